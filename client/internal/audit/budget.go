package audit

import (
	"context"
	"fmt"
	"math/big"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/units"
)

// bound is the most that requests of one kind cost the owner. It allows for a doubling of
// the price of gas, as their transactions' bids do.
type bound struct {
	each   units.Amount // the fee and the gas of one request
	ending units.Amount // the gas of recording a miss, after which no request follows
}

// boundOf returns the bound at the present prices, for requests that take these steps of the owner's.
func boundOf(ctx context.Context, s *dealview.View, chain Follower, steps ...gas.Step) (bound, error) {
	prices, err := chain.Prices(ctx)
	prices = prices.Doubled()
	return bound{s.State.Terms.Fee.Plus(prices.Of(steps...)), prices.Of(gas.End)}, err
}

// of returns the most that n requests cost.
func (b bound) of(n uint64) units.Amount { return b.each.Times(n).Plus(b.ending) }

// affordable returns how many requests a budget allows, up to a limit.
func (b bound) affordable(budget units.Amount, limit uint64) uint64 {
	switch {
	case budget.Less(b.of(1)):
		return 0
	case !budget.Less(b.of(limit)):
		return limit
	}
	return new(big.Int).Quo(budget.Minus(b.ending).Int(), b.each.Int()).Uint64()
}

// errDearer means that gas has risen since the owner agreed to a cost.
func errDearer(agreed units.Amount) error {
	return fault.As(fault.ErrLimit, fmt.Errorf("gas has risen so far that going on could cost more than the %s that was agreed; run the command again", agreed))
}
