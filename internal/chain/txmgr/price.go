package txmgr

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// leastMargin covers a storage slot that empties between the estimate and the block, at its price before Amsterdam.
	leastMargin = 30_000
	// pricesWait bounds the wait for figures that a transaction can do without.
	pricesWait = 5 * time.Second
)

// quote is a call's gas and bid, and the most that it can then cost.
type quote struct {
	limit uint64
	offer bid
	most  units.Amount
}

// price works out a call's quote, and checks that the wallet can pay.
func (m *Manager) price(ctx context.Context, call rpc.Call) (q quote, err error) {
	going, err := m.node.Fees(ctx)
	if err != nil {
		return q, err
	}
	balance, err := m.node.Balance(ctx, m.wallet.Address())
	if err != nil {
		return q, err
	}
	short := func(need units.Amount) error {
		return fmt.Errorf("%w: the wallet %s holds %s and needs at least %s; send it more", ErrFunds, m.wallet, balance, need)
	}
	const leastGas = 12_000 // of any transaction, under any fork's rules
	if need := call.Value.Plus(going.Base.Times(leastGas)); balance.Less(need) {
		return q, short(need)
	}
	prices := m.prices(ctx)
	if q.limit, err = m.gasLimit(ctx, call, prices.Rules); err != nil {
		return q, err
	}
	if q.offer, err = market(going).first(m.config.MaxFeePerGas); err != nil {
		return q, err
	}
	if q.most = mostCost(call, q.limit, q.offer, prices); balance.Less(q.most) {
		return q, short(q.most)
	}
	return q, nil
}

// prices returns the chain's prices, or zero ones if they are not to be had. The node
// has the last word on funds anyway.
func (m *Manager) prices(ctx context.Context) (prices gas.Prices) {
	if m.config.Prices != nil {
		ctx, cancel := context.WithTimeout(ctx, pricesWait)
		defer cancel()
		prices, _ = m.config.Prices(ctx)
	}
	return prices
}

// gasLimit returns a call's estimate with a margin.
func (m *Manager) gasLimit(ctx context.Context, call rpc.Call, rules gas.Rules) (uint64, error) {
	estimate, err := m.node.EstimateGas(ctx, m.wallet.Address(), call)
	margin := max(leastMargin, rules.NewSlot+rules.NewSlot/4)
	if estimate > params.MaxTxGas { // the chain has no such cap, but its blocks have theirs
		return estimate + margin, err
	}
	return min(estimate+estimate/8+margin, params.MaxTxGas), err
}

// mostCost returns what a node wants the wallet to hold for a transaction, a rollup's fees included.
func mostCost(call rpc.Call, limit uint64, offer bid, prices gas.Prices) units.Amount {
	data := prices.PerKibibyte.Times(uint64(len(call.Data))).Over(1024)
	return call.Value.Plus(offer.most.Times(limit)).Plus(data).Plus(prices.PerTransaction)
}
