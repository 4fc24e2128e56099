package audit

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Follower is what it takes to wait for the outcome of a challenge or a demand.
type Follower interface {
	ConfirmedDeal(context.Context, deal.ID) (deal.State, error)
	Resubmit(context.Context) error
	Prices(context.Context) (gas.Prices, error)
}

// awaitTurn waits for at most maxWait until the terms allow the next challenge or demand.
func awaitTurn(ctx context.Context, s *dealview.View, what string, at func(deal.State) time.Time, maxWait time.Duration) error {
	return s.Clock.Until(ctx, func() (bool, error) {
		if err := errors.Join(s.Reload(ctx), s.RequireActive()); err != nil {
			return false, err
		}
		if !s.Clock.Now().Before(s.State.ClosesAt) {
			return false, fmt.Errorf("the term of deal %d is over; close settles it", s.State.ID)
		}
		wait := at(s.State).Sub(s.Clock.Soon())
		if wait > maxWait {
			return false, fmt.Errorf("%w: the terms allow the next %s of deal %d at %s; try again then", fault.ErrTooSoon, what, s.State.ID, units.Date(at(s.State)))
		}
		return wait <= 0, nil
	})
}

// followState calls step with each confirmed state of the deal, which it also
// puts in the view, until step is done. A revert is no error: the state has
// moved on, and the next step sees that.
func followState(ctx context.Context, s *dealview.View, chain Follower, step func(deal.State) (done bool, err error)) error {
	return s.Clock.Until(ctx, func() (bool, error) {
		if err := chain.Resubmit(ctx); err != nil {
			return false, err
		}
		state, err := chain.ConfirmedDeal(ctx, s.State.ID)
		if err != nil || state.Hash != s.State.Hash {
			return false, err
		}
		s.State = state
		done, err := step(state)
		if errors.Is(err, rpc.ErrReverted) {
			return false, nil
		}
		return done, err
	})
}

// Below returns a number under n that the prover cannot foresee.
func Below(n uint64) (uint64, error) {
	drawn, err := rand.Int(rand.Reader, new(big.Int).SetUint64(n))
	if err != nil {
		return 0, err
	}
	return drawn.Uint64(), nil
}
