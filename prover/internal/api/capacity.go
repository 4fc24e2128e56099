package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// finalityWait is how long an upload waits for more capacity to become final. It is
// below the silence that an owner puts up with.
const finalityWait = 15 * time.Second

type finality interface {
	Final(ctx context.Context, depth uint32) (rpc.BlockNumber, error)
	Block(context.Context, rpc.BlockNumber) (rpc.Head, error)
	Deals(context.Context, rpc.BlockNumber, []deal.ID) ([]deal.State, error)
}

// safeCapacity returns the capacity up to which the prover may sign versions of a deal,
// of which it holds so much already. Without an addendum the contract takes no version
// above the capacity, not even from the prover. If a reorg undid the extension that a
// signed version needs, the prover could neither void with it nor answer for the one
// before. So there only the capacity of a final block counts.
func (a *API) safeCapacity(ctx context.Context, state deal.State, held units.Size) (safe units.Size, err error) {
	safe = state.Terms.Capacity
	if state.Terms.Addendum.Agreed || state.ExtensionNonce == 0 || held >= safe {
		return safe, nil
	}
	start := time.Now()
	err = a.Clock.Until(ctx, func() (bool, error) {
		final, err := a.finalCapacity(ctx, state)
		if err != nil {
			return false, err
		}
		safe = max(held, final)
		return safe >= state.Terms.Capacity || time.Since(start) > finalityWait, nil
	})
	if err != nil && ctx.Err() == nil && !errors.Is(err, rpc.ErrUnreachable) {
		a.Log.Warn("the node gives no state of a final block, so an extension counts once it is confirmed", "deal", state.ID, "cause", err)
		return state.Terms.Capacity, nil
	}
	return min(safe, state.Terms.Capacity), err
}

// finalCapacity returns a deal's capacity in the final block, which is 0 if it is not there yet.
func (a *API) finalCapacity(ctx context.Context, state deal.State) (units.Size, error) {
	final, err := a.Chain.Final(ctx, a.FinalityDepth)
	if err != nil {
		return 0, err
	}
	states, failure := a.Chain.Deals(ctx, final, []deal.ID{state.ID})
	if failure == nil {
		return states[0].Of(state.Hash).Terms.Capacity, nil
	}
	// A block from before the deal has no extension of it, and perhaps no contract.
	block, err := a.Chain.Block(ctx, final)
	if err == nil && block.Time.After(state.AcceptedAt) {
		err = failure
	}
	return 0, err
}

// notFinal explains an upload that fits a deal's capacity, and not yet its safe capacity.
func notFinal(err error, state deal.State, safe units.Size) error {
	if safe == state.Terms.Capacity || !errors.Is(err, dealstore.ErrCapacity) {
		return err
	}
	return wire.Refuse(http.StatusServiceUnavailable,
		fmt.Errorf("the extension of deal %d to %s is not final on the chain yet, and nothing was changed; run this again in some minutes", state.ID, state.Terms.Capacity))
}
