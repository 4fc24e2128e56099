package audit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/legacy"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// DisputeOptions bounds a dispute.
type DisputeOptions struct {
	Demands uint64
	Budget  units.Amount
}

// The outcomes of a dispute.
const (
	DisputeServed   = "served"   // the prover serves every block
	DisputeAnswered = "answered" // it withholds some, and met every demand
	DisputeMissed   = "missed"   // it missed a demand, a call or its proofs, which ended the deal
)

// DisputeResult is the outcome of a dispute.
type DisputeResult struct {
	Deal     deal.ID
	Outcome  string
	Unserved uint64
	Calls    uint64
	Demands  uint64
	Ending   deal.EndReason
	Gas      uint64 // the owner's
	Payout   *deal.Payout
}

// Demander is the contract's side of a dispute.
type Demander interface {
	Caller
	Demand(ctx context.Context, s deal.State, piece uint64, v deal.SignedVersion) (rpc.Receipt, error)
	ExpireDemand(context.Context, deal.State) (rpc.Receipt, error)
	Settle(context.Context, deal.ID) (rpc.Receipt, error)
}

type disputer struct {
	*dealview.View
	chain   Demander
	calls   *caller
	options DisputeOptions // less what has been spent
	result  DisputeResult
	proved  deal.Sequence // the newest version that a call of this dispute has had proved
}

// Dispute finds the blocks that the prover will not serve, and demands random
// pieces of them on the chain. In a proven deal it calls for a proof before that,
// and ends a deal whose proofs have lapsed. It first finishes a demand or a call
// that is still open. The caller has taken the demand lock.
func Dispute(ctx context.Context, s *dealview.View, chain Demander, options DisputeOptions) (DisputeResult, error) {
	d := &disputer{View: s, chain: chain, calls: &caller{View: s, chain: chain}, options: options, result: DisputeResult{Deal: s.State.ID}}
	err := d.run(ctx)
	d.result.Gas += d.calls.gas
	return d.result, err
}

func (d *disputer) run(ctx context.Context) error {
	if err := d.CatchUp(ctx); err != nil {
		return err
	}
	if err := d.settleLapsed(ctx); err != nil {
		return err
	}
	if err := d.resume(ctx); err != nil {
		return err
	}
	if !d.forfeited() {
		if err := d.RequireActive(); err != nil {
			return err
		}
		if err := d.RetryChanged(ctx, func(v deal.SignedVersion) error { return d.dispute(ctx, v) }); err != nil {
			return err
		}
	}
	if d.forfeited() {
		d.result.Outcome, d.result.Ending, d.result.Payout = DisputeMissed, d.State.EndReason, new(d.State.Payout())
		return nil
	}
	if d.result.Outcome == DisputeAnswered {
		if err := d.ConfirmProver(ctx); err != nil {
			return fmt.Errorf("the prover answered %s on the chain, and keeps its collateral: %w", units.Count(d.result.Demands, "demand"), err)
		}
	}
	return nil
}

// forfeited reports whether the deal has ended in one of the ways that a dispute leads to.
func (d *disputer) forfeited() bool {
	return slices.Contains([]deal.EndReason{deal.DemandMissed, deal.CallMissed, deal.ProofsMissed}, d.State.EndReason)
}

// settleLapsed ends a deal whose proofs have lapsed, unless the budget does not
// cover that, or all the data is there: the end would have it deleted.
func (d *disputer) settleLapsed(ctx context.Context) error {
	if !d.State.Lapsed(d.Clock.Soon()) {
		return nil
	}
	requests, err := boundOf(ctx, d.View, d.chain)
	if err != nil {
		return err
	}
	if d.options.Budget.Less(requests.ending) {
		return fault.Prover(hint.With(fmt.Errorf("the proofs of deal %d have lapsed", d.State.ID),
			"close ends it, and so does a dispute with some %s, of "+requests.ending.String()+" or more", hint.DisputeBudget))
	}
	v, err := d.Binding(ctx)
	if err != nil {
		return err
	}
	unserved, err := d.gather(ctx, v.Version, shard.Spans{merkle.Span{End: v.Columns}})
	if err != nil {
		return err
	}
	if len(unserved) == 0 {
		return fault.Prover(fmt.Errorf("the proofs of deal %d have lapsed, yet every block is served; fetch the data, and then close the deal to take the collateral", d.State.ID))
	}
	if err := d.UI.Confirm(ctx, d.Forfeiture(ctx, d.State)); err != nil {
		return err
	}
	return followState(ctx, d.View, d.chain, func(state deal.State) (bool, error) {
		if !state.Lapsed(d.Clock.Soon()) { // it has ended, or a late proof was first
			return true, nil
		}
		receipt, err := d.chain.Settle(ctx, state.ID)
		d.result.Gas += receipt.Gas
		return false, err
	})
}

func (d *disputer) resume(ctx context.Context) error {
	if call := d.State.Proofs.Call; call.Status == deal.Open {
		if err := takeUp(ctx, d.View, "Call", call.Number, deal.CallMissed); err != nil {
			return err
		}
		d.result.Calls++
		if err := d.calls.follow(ctx, call.Number); err != nil {
			return err
		}
		d.proved = d.State.Proofs.Newest.Sequence
	}
	if d.State.Demand.Status == deal.Open {
		if err := takeUp(ctx, d.View, "Demand", d.State.Demand.Number, deal.DemandMissed); err != nil {
			return err
		}
		d.result.Demands++
		if err := d.followDemand(ctx, d.State.Demand.Number); !errors.Is(err, fault.ErrChanged) {
			return err
		}
	}
	return nil
}

func (d *disputer) dispute(ctx context.Context, v deal.SignedVersion) error {
	unserved, err := d.gather(ctx, v.Version, shard.Spans{merkle.Span{End: v.Columns}})
	if err != nil || len(unserved) == 0 {
		return err
	}
	if d.needsCall(v.Sequence) {
		if err := d.call(ctx, v); err != nil || d.forfeited() {
			return err
		}
		// The prover may have healed the data in order to prove it.
		if unserved, err = d.gather(ctx, v.Version, unserved); err != nil || len(unserved) == 0 {
			return err
		}
	}
	return d.demand(ctx, v, dataPiecesOf(ctx, d.View, v.Version, unserved), unserved)
}

// gather returns those of the wanted columns that the prover does not serve.
func (d *disputer) gather(ctx context.Context, v deal.Version, wanted shard.Spans) (shard.Spans, error) {
	progress := d.UI.Start("Checking", min(v.Size, wanted.Count()*uint64(d.State.Terms.BlockSize)))
	defer progress.Done()
	// A prover must not be able to run out the clock by serving slowly.
	within := min(d.State.Terms.DemandWindow.Std(), max(d.State.ClosesAt.Sub(d.Clock.Soon())/2, time.Second))
	if d.State.Lapsed(d.Clock.Soon()) { // there is no clock left to run out
		within = d.State.Terms.DemandWindow.Std()
	}
	downloading, cancel := context.WithTimeout(ctx, within)
	defer cancel()
	unserved, err := shard.Collect(downloading, d.View, v, wanted, func(_ uint64, data []byte) error {
		progress.Add(len(data))
		return nil
	})
	if errors.Is(err, fault.ErrUnreachable) { // what comes too late, or not at all, is not served
		err = ctx.Err()
	}
	d.result.Unserved, d.result.Outcome = unserved.Count(), DisputeServed
	if len(unserved) > 0 {
		d.result.Outcome = DisputeAnswered
	}
	return unserved, err
}

// needsCall reports whether a proof must come before any demand. While the terms allow
// no further call, the last one stands for it if it proved the version.
func (d *disputer) needsCall(version deal.Sequence) bool {
	switch next := d.State.Proofs.NextCallAt; {
	case !d.State.Terms.Proven() || d.proved >= version:
		return false
	case d.State.ClosesAt.Sub(d.Clock.Soon()) <= d.State.Terms.DemandWindow.Std():
		return false // its proof could come too late for any demand, and the end needs a proof anyway
	case next.Sub(d.Clock.Soon()) <= dealview.ShortWait:
		return true
	default:
		return !answeredFor(d.State, version) && next.Before(d.State.ClosesAt)
	}
}

func (d *disputer) call(ctx context.Context, v deal.SignedVersion) error {
	calls, err := boundOf(ctx, d.View, d.chain, gas.Call)
	if err != nil {
		return err
	}
	cost, missing := calls.of(1), units.Count(d.result.Unserved, "block")
	if d.options.Budget.Less(cost) {
		return fault.Prover(hint.With(fmt.Errorf("it does not serve %s, and a call for a proof costs up to %s", missing, cost), "raise %s", hint.DisputeBudget))
	}
	if next := d.State.Proofs.NextCallAt; next.Sub(d.Clock.Soon()) > dealview.ShortWait {
		d.UI.Note(fmt.Sprintf("The terms allow the next call for a proof at %s. You can stop waiting, and run dispute again then.", units.Date(next)))
	}
	err = d.calls.prove(ctx, v, math.MaxInt64, func() error {
		// The turn may have been long in coming.
		if calls, err := boundOf(ctx, d.View, d.chain, gas.Call); err != nil || d.options.Budget.Less(calls.of(1)) {
			return cmp.Or(err, errDearer(d.options.Budget))
		}
		d.options.Budget = d.options.Budget.Minus(d.State.Terms.Fee)
		return d.UI.Confirm(ctx, fmt.Sprintf("The prover does not serve %s. %s", missing, describeCall(ctx, d.View)))
	})
	d.options.Budget, d.calls.cost = d.options.Budget.Minus(d.calls.cost), units.Amount{}
	if err == nil {
		d.result.Calls, d.proved = d.result.Calls+1, d.State.Proofs.Newest.Sequence
	}
	return err
}

func (d *disputer) demand(ctx context.Context, v deal.SignedVersion, pieces dataPieces, unserved shard.Spans) error {
	result := &d.result
	demands, err := boundOf(ctx, d.View, d.chain, gas.Demand)
	if err != nil {
		return err
	}
	most := demands.affordable(d.options.Budget, d.options.Demands)
	if most == 0 {
		return fault.Prover(hint.With(fmt.Errorf("it does not serve %s, and a demand costs up to %s", units.Count(result.Unserved, "block"), demands.of(1)),
			"raise %s or %s", hint.DisputeBudget, hint.Demands))
	}
	if err := d.UI.Confirm(ctx, fmt.Sprintf("The prover does not serve %d of %s. Up to %s will cost at most %s. A missed demand ends the deal, and the collateral is yours. %s",
		result.Unserved, units.Count(v.Columns, "block"), units.Count(most, "demand"), demands.of(most), d.Fate(ctx, d.State, deal.DemandMissed))); err != nil {
		return err
	}
	agreed := demands.of(most)
	for left := agreed; result.Demands < most && d.State.Status == deal.Active; {
		piece, err := randomPiece(unserved, pieces, d.State.Terms.BlockSize)
		if err != nil {
			return err
		}
		if err := awaitTurn(ctx, d.View, "demand", func(state deal.State) time.Time { return state.NextDemandAt }, math.MaxInt64); err != nil {
			return err
		}
		if d.State.Version.Sequence > v.Sequence {
			return fault.ErrChanged
		}
		if now, err := boundOf(ctx, d.View, d.chain, gas.Demand); err != nil || left.Less(now.of(1)) {
			return cmp.Or(err, errDearer(agreed))
		}
		receipt, err := d.chain.Demand(ctx, d.State, piece, v)
		if err != nil {
			return err
		}
		spent := d.State.Terms.Fee.Plus(receipt.Cost)
		left, d.options.Budget = left.Minus(spent), d.options.Budget.Minus(spent)
		result.Demands, result.Gas = result.Demands+1, result.Gas+receipt.Gas
		if err := d.followDemand(ctx, d.State.Demand.Number+1); err != nil {
			return err
		}
	}
	return nil
}

// DemandAny demands a random piece of all the data, and does not wait for it. The caller has taken the demand lock.
func DemandAny(ctx context.Context, s *dealview.View, chain Demander) error {
	if err := s.CatchUp(ctx); err != nil {
		return err
	}
	v, err := s.Binding(ctx)
	if err != nil || v.Columns == 0 {
		return err
	}
	all := shard.Spans{merkle.Span{End: v.Columns}}
	piece, err := randomPiece(all, dataPiecesOf(ctx, s, v.Version, all), s.State.Terms.BlockSize)
	if err == nil {
		_, err = chain.Demand(ctx, s.State, piece, v)
	}
	return err
}

// dataPieces returns how many of a column's first pieces are data. The rest is padding, which anybody can produce.
type dataPieces func(column uint64) uint64

func dataPiecesOf(ctx context.Context, s *dealview.View, v deal.Version, unserved shard.Spans) dataPieces {
	if v.Layout == deal.DAG {
		return legacy.DataPieces(ctx, s, v, unserved)
	}
	shape := shard.Shape{Size: v.Size, Unit: uint64(s.State.Terms.BlockSize)}
	return func(column uint64) uint64 { return max(1, (shape.Part(column).Len()+dpor.PieceSize-1)/dpor.PieceSize) }
}

// randomPiece draws a column, and then a piece of it. It avoids the padding that is known.
func randomPiece(among shard.Spans, pieces dataPieces, block dpor.BlockSize) (uint64, error) {
	var withData shard.Spans
	for column := range among.All() {
		if pieces(column) > 0 {
			withData = withData.Add(shard.Single(column))
		}
	}
	if len(withData) > 0 {
		among = withData
	}
	draw, err := Below(among.Count())
	if err != nil {
		return 0, err
	}
	for ; draw >= among[0].Len(); among = among[1:] {
		draw -= among[0].Len()
	}
	column := among[0].First + draw
	piece, err := Below(max(1, pieces(column)))
	return column*wire.PiecesPerColumn(block) + piece, err
}

// followDemand waits for a demand's answer, and records a miss if none comes.
func (d *disputer) followDemand(ctx context.Context, number uint32) error {
	noted := false
	return followState(ctx, d.View, d.chain, func(state deal.State) (bool, error) {
		switch demand := state.Demand; {
		case demand.Number < number:
			return state.Status == deal.Ended, nil
		case demand.Status == deal.Voided:
			d.result.Demands-- // it tested nothing
			return true, fault.ErrChanged
		case demand.Status != deal.Open:
			d.UI.Note(fmt.Sprintf("Demand %d: %s.", demand.Number, demand.Status))
			return true, nil
		case demand.Overdue(d.Clock.Soon()):
			receipt, err := d.chain.ExpireDemand(ctx, state)
			d.result.Gas += receipt.Gas
			return false, err
		case !noted:
			noted = true
			d.Nudge(ctx)
			d.UI.Note(fmt.Sprintf("Demand %d for piece %d is due by %s. You can stop waiting, and run dispute again then.",
				demand.Number, demand.Piece, units.Date(demand.Deadline)))
		}
		return false, nil
	})
}
