// Package duties does what the chain's state calls for, by its deadline. It keeps
// no queue: each round derives what is due afresh, so a restart, a reorg or a
// lost reply costs nothing but time.
package duties

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// Stored is what the duties need of a stored deal. [dealstore.Deal] documents the methods.
type Stored interface {
	Record() dealstore.Record
	Renumber(context.Context, deal.ID) error
	answers
	data
	proofs
}

type proofs interface {
	BeginProof(context.Context, public.Point) (p dealstore.Proving, release func(), err error)
	Powers() (public.Powers, error)
}

type answers interface {
	LatestAnswer() (dealstore.Answer, error)
	SaveAnswer(ctx context.Context, s deal.State, root common.Hash, answer dpor.Answer, took time.Duration, parity int) (dealstore.Answer, error)
	NoteOutcome(ctx context.Context, s deal.State, parity int) (news bool, err error)
}

type data interface {
	Snapshot(deal.Sequence) (snapshot dealstore.Snapshot, release func(), err error)
	Run(context.Context, deal.Sequence, merkle.Span) (wire.Run, error)
	BlockAt(column uint64) cid.Cid
}

// Deal pairs a deal's state on the chain with what the prover has stored of it.
type Deal struct {
	deal.State
	Stored
}

// Clock is the chain's time. [rpc.Node] documents the methods.
type Clock interface {
	Now() time.Time
	Soon() time.Time
}

// Scrubber checks and heals deals. Package scrub documents the methods.
type Scrubber interface {
	Due(deal.State) bool
	Suspect(common.Hash)
	Last(common.Hash) wire.Scrub
	Scrub(ctx context.Context, hash common.Hash, notBefore time.Time) (wire.Scrub, error)
	ScrubNow(context.Context, common.Hash) (wire.Scrub, error)
}

// Dispatcher starts whatever a deal's state calls for.
type Dispatcher struct {
	Runner    *Runner
	Lifecycle *Lifecycle
	Responder *Responder
	Prover    *Prover
	Scrubber  Scrubber
	Clock     Clock
}

// Dispatch starts each of a deal's tasks that is due. An answer is bound to its
// challenge, so the state needs no confirmations.
func (p Dispatcher) Dispatch(ctx context.Context, d Deal) {
	now, soon := p.Clock.Now(), p.Clock.Soon()
	active, proposed := d.Status == deal.Active, d.Status == deal.Proposed
	called := d.Proofs.Call.Status == deal.Open && !d.Proofs.Call.Overdue(now) // its proof is a standing one too
	for _, duty := range []struct {
		task Task
		due  bool
		work Work
	}{
		{taskLocate, d.Status == deal.Unknown, p.Lifecycle.locate},
		{taskAccept, proposed && now.Before(d.Terms.End), p.Lifecycle.accept},
		{taskChallenge, d.Challenge.Status == deal.Open && !d.Challenge.Overdue(now), p.Responder.answerChallenge},
		{taskConcede, p.outOfTime(d, now), p.Responder.concede},
		{taskDemand, d.Demand.Status == deal.Open && !d.Demand.Overdue(now), p.Responder.answerDemand},
		{taskCall, called, p.Prover.answerCall},
		{taskProve, !called && d.OwesProof() && !soon.Before(d.ProofDueAt()), p.Prover.proveStanding},
		{taskCollateral, active && !d.CollateralDue.IsZero(), p.Lifecycle.addCollateral},
		{taskOutcome, active && d.Challenge.Status > deal.Answered && d.Challenge != p.Responder.deals.Get(d.Hash).noted, p.Responder.noteOutcome},
		{taskScrub, active && p.Scrubber.Due(d.State), p.scrub},
		{taskSettle, active && p.settleable(d, soon), p.Lifecycle.settle},
		{taskFree, d.Expired(now) || d.Status == deal.Ended && !p.Lifecycle.keeps(d.State, now), p.Lifecycle.free},
	} {
		p.Runner.Ensure(ctx, d, duty.task, duty.due, duty.work)
	}
	p.Lifecycle.logChanges(d.State)
	ReportMissed(p.Runner.Problems, d.State, now)
}

// Forget drops what is remembered of a deal that is gone.
func (p Dispatcher) Forget(hash common.Hash) {
	p.Runner.forget(hash)
	p.Lifecycle.agreed.Delete(hash)
	p.Responder.deals.Delete(hash)
	p.Prover.failures.Delete(hash)
	p.Prover.unsent.Delete(hash)
}

// settleable reports whether it is time to settle. Settling a deal that owes a proof
// forfeits the collateral. So that waits until the data is known
// to be lost, and the owner has had a further demand window to repair it.
func (p Dispatcher) settleable(d Deal, soon time.Time) bool {
	if d.OwesProof() {
		return p.Prover.givenUp(d) && !soon.Before(d.SettleableAt.Add(d.Terms.DemandWindow.Std()))
	}
	return !soon.Before(d.SettleableAt)
}

// outOfTime reports whether the open challenge is in the last eighth of its
// window, and has been worked on in vain for longer than there is left.
func (p Dispatcher) outOfTime(d Deal, now time.Time) bool {
	left := d.Challenge.Deadline.Sub(now)
	if d.Challenge.Status != deal.Open || left < 0 || left > d.Terms.ChallengeWindow.Std()/8 {
		return false
	}
	since, trying := p.Runner.tryingSince(d.Hash, taskChallenge)
	return trying && p.Responder.deals.Get(d.Hash).ready != d.Challenge && now.Sub(since) > left
}

func (p Dispatcher) scrub(ctx context.Context, d Deal) error {
	_, err := p.Scrubber.Scrub(ctx, d.Hash, time.Now())
	return err
}

// ReportMissed makes a problem of whatever a live deal has missed.
func ReportMissed(to *problems.Set, s deal.State, now time.Time) {
	to.Update("missed", s.ID, missed(s, now))
}

func missed(s deal.State, now time.Time) error {
	switch {
	case s.Demand.Overdue(now):
		return fmt.Errorf("demand %d is overdue, which forfeits the collateral", s.Demand.Number)
	case s.Proofs.Call.Overdue(now):
		return fmt.Errorf("call %d for a proof is overdue, which forfeits the collateral", s.Proofs.Call.Number)
	case s.ProofOverdue(now):
		return fmt.Errorf("no proof since %s, so the deal earns no rent and is losing its collateral", units.Date(s.Proofs.Since))
	case s.Challenge.Overdue(now):
		return fmt.Errorf("challenge %d was not answered in time", s.Challenge.Number)
	case s.Status == deal.Active && s.Tally.MissesInARow > 0:
		return fmt.Errorf("%s missed in a row; the third ends the deal", units.Count(uint32(s.Tally.MissesInARow), "challenge"))
	}
	return nil
}
