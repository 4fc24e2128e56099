package chain

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/units"
)

// price works out a call's gas and bid, and checks that the wallet can pay.
func (s *Sender) price(ctx context.Context, call Call) (gas uint64, offer bid, err error) {
	going, err := s.node.market(ctx)
	if err != nil {
		return 0, bid{}, err
	}
	balance, err := s.node.Balance(ctx, s.wallet.Address())
	if err != nil {
		return 0, bid{}, err
	}
	short := func(need units.Amount) error {
		return fmt.Errorf("%w: the wallet %s holds %s and needs at least %s; send it more", ErrFunds, s.wallet, balance, need)
	}
	const leastGas = 21_000
	if need := call.Value.Plus(going.base.Times(leastGas)); balance.Less(need) {
		return 0, bid{}, short(need)
	}
	if gas, err = s.estimate(ctx, call); err != nil {
		return 0, bid{}, err
	}
	gas += gas/8 + gasMargin
	if offer, err = going.first(s.settings.MaxFeePerGas); err != nil {
		return 0, bid{}, err
	}
	if need := call.Value.Plus(offer.most.Times(gas)); balance.Less(need) {
		return 0, bid{}, short(need)
	}
	return gas, offer, nil
}

// estimate runs the call in the pending block, whose time is the present even
// on a chain that mines on demand.
func (s *Sender) estimate(ctx context.Context, call Call) (uint64, error) {
	gas, err := request[hexutil.Uint64](ctx, s.node, "eth_estimateGas", call.from(s.wallet.Address()), "pending")
	if refused(err) && !says(err, "revert") { // not every node has a pending block
		gas, err = request[hexutil.Uint64](ctx, s.node, "eth_estimateGas", call.from(s.wallet.Address()))
	}
	return uint64(gas), explainRevert(err)
}

// message is a call as eth_call and eth_estimateGas take it.
type message struct {
	From  common.Address  `json:"from"`
	To    *common.Address `json:"to,omitempty"`
	Data  hexutil.Bytes   `json:"data"`
	Value *hexutil.Big    `json:"value"`
}

func (c Call) from(sender common.Address) message {
	return message{sender, c.To, c.Data, (*hexutil.Big)(c.Value.Int())}
}
