package chain

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/units"
)

var (
	// ErrFeeCap means that gas costs more than max_fee_per_gas allows.
	ErrFeeCap = errors.New("max_fee_per_gas blocks the transaction")
	// ErrFunds means that the wallet cannot pay for a transaction.
	ErrFunds = errors.New("not enough funds")
)

// market is the going price of gas.
type market struct{ base, tip units.Amount }

// bid is what a transaction offers for a unit of gas.
type bid struct{ most, tip units.Amount }

func (n *Node) market(ctx context.Context) (market, error) {
	head, err := n.recentHead(ctx)
	if err != nil {
		return market{}, err
	}
	tip, err := request[hexutil.Big](ctx, n, "eth_maxPriorityFeePerGas")
	if refused(err) { // the method is not in every node
		return market{head.BaseFee, units.Gwei(1)}, nil
	}
	return market{head.BaseFee, units.Wei(tip.ToInt())}, err
}

// first returns a new transaction's bid, which lasts through a doubling of the base fee.
func (m market) first(limit units.Amount) (bid, error) {
	if limit.Less(m.base) {
		return bid{}, m.blocked(limit)
	}
	most := m.base.Times(2).Plus(m.tip).Min(limit)
	return bid{most, m.tip.Min(most)}, nil
}

// outbid reports whether a waiting transaction needs a higher bid. Mere delay
// raises the tip only to four times the going one: a halted chain is no reason
// to pay more.
func (m market) outbid(old bid, overdue bool) bool {
	return old.most.Less(m.base) || overdue && (old.most.Less(m.base.Plus(m.tip)) || old.tip.Less(m.tip.Times(4)))
}

// next returns the bid that replaces old. Nodes take a replacement only if both
// figures rise by a tenth.
func (m market) next(old bid, limit units.Amount) (bid, error) {
	raise := func(a units.Amount) units.Amount { return a.Times(9).Over(8).Max(units.Gwei(1).Over(1e9)) }
	tip := raise(old.tip).Max(m.tip)
	most := raise(old.most).Max(m.base.Times(2).Plus(tip)).Min(limit)
	if most.Less(m.base) || most.Less(raise(old.most)) {
		return bid{}, m.blocked(limit)
	}
	return bid{most, tip.Min(most)}, nil
}

func (m market) blocked(limit units.Amount) error {
	return fmt.Errorf("%w: it allows %s for a unit of gas, and the base fee is %s; raise it, or wait for fees to fall", ErrFeeCap, limit, m.base)
}
