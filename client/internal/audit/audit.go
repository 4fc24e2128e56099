// Package audit holds a prover to account: it challenges, reaches a verdict, calls
// for proofs, recovers withheld data from answers, and demands pieces in a dispute.
package audit

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// recent is how long after its deadline an unfinished challenge still counts as
// this audit, and not as old news.
const recent = 10 * time.Minute

var errVoided = errors.New("the prover voided the request with a later version")

// Challenger is the contract's side of an audit.
type Challenger interface {
	Follower
	Challenge(context.Context, deal.State, dpor.Point, deal.SignedVersion) (rpc.Receipt, error)
	PostedAnswer(context.Context, deal.State) (oracle.Answer, common.Hash, error)
	Receipt(context.Context, common.Hash) (*rpc.Receipt, error)
	Verdict(context.Context, deal.State, deal.Reason) (rpc.Receipt, error)
	ExpireChallenge(context.Context, deal.State) (rpc.Receipt, error)
}

// Result is the outcome of one challenge, as the chain has it.
type Result struct {
	Deal      deal.ID
	Challenge uint32
	Verdict   string // pass, fail or missed
	Reason    string
	Detail    string // the reason, for people
	Gas       uint64 // of all its transactions
	CID       string

	root       common.Hash
	transcript dpor.Transcript // if this command checked the answer
}

// Passed reports whether the prover has every byte.
func (r Result) Passed() bool { return r.Verdict == deal.Passed.String() }

// auditor audits one deal, whose audit lock its caller has taken.
type auditor struct {
	*dealview.View
	chain    Challenger
	lastMiss LastMiss
}

// Run challenges the prover, checks its answer and records the verdict. It first
// finishes an audit that an earlier command left. A fail or a miss is a result
// and no error. The caller has taken the audit lock.
func Run(ctx context.Context, s *dealview.View, chain Challenger, lastMiss LastMiss) (Result, error) {
	a := auditor{s, chain, lastMiss}
	earlier, done, err := a.resume(ctx)
	if done || err != nil {
		return earlier, err
	}
	result, err := a.audit(ctx, dealview.ShortWait)
	if earlier.Passed() && errors.Is(err, fault.ErrTooSoon) {
		err = fmt.Errorf("challenge %d passed, but it shows nothing of the data as it is now, and it is %w, or audit off the chain", earlier.Challenge, err)
	}
	return result, err
}

// Post is the first half of [Run], for a caller that cannot wait for a silent prover. The caller has taken the audit lock.
func Post(ctx context.Context, s *dealview.View, chain Challenger, lastMiss LastMiss) error {
	if err := recheck(ctx, s); err != nil {
		return err
	}
	if err := s.CatchUp(ctx); err != nil {
		return err
	}
	_, err := auditor{s, chain, lastMiss}.challenge(ctx, 0)
	return err
}

// Finish is the second half, for a challenge that is answered or overdue. The result has no verdict if there is none to give.
func Finish(ctx context.Context, s *dealview.View, chain Challenger, lastMiss LastMiss) (Result, error) {
	result, _, err := auditor{s, chain, lastMiss}.resume(ctx)
	return result, err
}

// resume finishes an earlier command's challenge. Done says that its
// outcome stands for this audit too.
func (a auditor) resume(ctx context.Context) (result Result, done bool, err error) {
	if err := recheck(ctx, a.View); err != nil {
		return result, false, err
	}
	if err := a.CatchUp(ctx); err != nil {
		return result, false, err
	}
	last := a.State.Challenge
	ours := a.Record.Audit != nil && dpor.Point(a.Record.Audit.Point) == last.Point
	if last.Status != deal.Open && (a.State.Status != deal.Active || last.Status != deal.Answered && !ours) {
		return result, false, nil
	}
	if last.Status == deal.Open {
		if err := a.riskEnd(ctx, false); err != nil {
			return result, false, err
		}
	}
	if !ours { // this wallet posted it from another home, or before a restore
		err := a.Note(ctx, func(r *home.Record) {
			r.Audit = &home.OpenAudit{Point: common.Hash(last.Point), Sequence: last.Sequence}
		})
		if err != nil {
			return result, false, err
		}
	}
	a.UI.Note(fmt.Sprintf("Finishing challenge %d, which an earlier command posted.", last.Number))
	result, err = a.follow(ctx, last.Point, last.Number)
	old := a.Clock.Soon().Sub(last.Deadline) > recent
	switch {
	case errors.Is(err, errVoided), errors.Is(err, errUncheckable), errors.Is(err, ErrUnverified) && last.Status == deal.Answered:
		return result, false, nil // a new challenge may take its place
	case errors.Is(err, oracle.ErrNoLog) && last.Status == deal.Answered:
		a.UI.Note(fmt.Sprintf("Challenge %d gets no verdict, since %s.", last.Number, err))
		return result, false, nil
	case err != nil || !result.Passed():
		return result, true, err
	}
	// A pass stands only for the version that it checked.
	binding, err := a.Binding(ctx)
	return result, !old && binding.Sequence == last.Sequence, err
}

// audit runs a new challenge, after waiting at most maxWait for its turn.
func (a auditor) audit(ctx context.Context, maxWait time.Duration) (Result, error) {
	for voids := 0; ; voids++ {
		point, err := a.challenge(ctx, maxWait)
		if err != nil {
			return Result{}, err
		}
		a.Nudge(ctx)
		result, err := a.follow(ctx, point, a.State.Challenge.Number+1)
		if !errors.Is(err, errVoided) || voids == dealview.MaxVoids {
			return result, err
		}
	}
}

// challenge posts a fresh point for the binding version. It leaves the state as
// it was just before.
func (a auditor) challenge(ctx context.Context, maxWait time.Duration) (point dpor.Point, err error) {
	for start, warned := time.Now(), false; ; warned = true {
		if err := awaitTurn(ctx, a.View, "audit", func(state deal.State) time.Time { return state.NextChallengeAt }, maxWait); err != nil {
			return point, err
		}
		if !warned {
			if err := a.riskEnd(ctx, true); err != nil {
				return point, err
			}
		}
		v, err := a.Binding(ctx)
		if err != nil {
			return point, err
		}
		point, err = a.drawPoint(ctx, v)
		var receipt rpc.Receipt
		if err == nil {
			receipt, err = a.chain.Challenge(ctx, a.State, point, v)
		}
		if err == nil {
			return point, a.Note(ctx, func(r *home.Record) { r.Audit.Gas = receipt.Gas })
		}
		// A write may have come in between, or our clock be a little ahead of the chain's.
		if !errors.Is(err, fault.ErrChanged) && !errors.Is(err, rpc.ErrReverted) || time.Since(start) > dealview.ShortWait {
			return point, err
		}
		if err := a.Clock.Pause(ctx); err != nil {
			return point, err
		}
	}
}

// draw returns a version's secrets, and a fresh point.
func draw(ctx context.Context, s *dealview.View, v deal.Version) (owner *dpor.Owner, point dpor.Point, err error) {
	if owner, err = s.Secrets(ctx, v); err == nil {
		point, err = owner.Challenge()
	} else if later, _ := s.Record.Binding(s.State.Version); later.Sequence > v.Sequence {
		err = fault.ErrChanged
	}
	return owner, point, err
}

// drawPoint draws r, and pins the version so that no write deletes its secrets.
func (a auditor) drawPoint(ctx context.Context, v deal.SignedVersion) (dpor.Point, error) {
	_, point, err := draw(ctx, a.View, v.Version)
	if err != nil {
		return point, err
	}
	return point, a.Update(ctx, func(r *home.Record) error {
		if _, ok := r.Version(v.Sequence); !ok {
			return fault.ErrChanged
		}
		r.Audit = &home.OpenAudit{Point: common.Hash(point), Sequence: v.Sequence}
		r.Audits = r.Audits.With(a.State) // the chain is about to forget its last verdict
		r.Prune()
		return nil
	})
}

// follow does whatever the challenge's state calls for, until it has an
// outcome. A reorg only sets it back some steps.
func (a auditor) follow(ctx context.Context, point dpor.Point, number uint32) (Result, error) {
	v, _ := a.Record.Version(a.Record.Audit.Sequence)
	result := Result{Deal: a.State.ID, Challenge: number, CID: v.CID.String(), root: v.Root}
	var own, answer uint64 // gas
	err := followState(ctx, a.View, a.chain, func(state deal.State) (done bool, err error) {
		var receipt rpc.Receipt
		switch {
		case state.Challenge.Point != point && (state.Challenge.Number >= number || state.Status == deal.Ended):
			return false, fmt.Errorf("challenge %d was lost to a reorg, or to another home of this wallet; audit again", number)
		case state.Challenge.Point != point:
		case state.Challenge.Overdue(a.Clock.Soon()):
			receipt, err = a.expire(ctx)
		case state.Challenge.Status == deal.Answered:
			var checked checkedAnswer
			if checked, err = a.check(ctx); err == nil {
				answer, result.transcript = checked.gas, checked.transcript
				receipt, err = a.chain.Verdict(ctx, state, checked.reason)
			}
		default:
			return state.Challenge.Status != deal.Open, nil
		}
		own += receipt.Gas
		return false, err
	})
	if err != nil {
		return result, err
	}
	result.Gas = a.Record.Audit.Gas + answer + own
	if err := a.Note(ctx, func(r *home.Record) {
		r.Audit, r.Audits = nil, withVerdict(r.Audits, a.State)
		r.Prune()
	}); err != nil {
		return result, err
	}
	err = a.describeOutcome(&result)
	if newest, _ := a.Record.Binding(a.State.Version); newest.Sequence > v.Sequence && a.State.Challenge.Status != deal.Missed {
		result.Detail += "; that is of an earlier version, and the newest has not been checked"
	}
	return result, err
}

// withVerdict adds the verdict that was just reached. The chain counts whole
// seconds, so a failure could otherwise look older than a pass off the chain before it.
func withVerdict(audits deal.Audits, state deal.State) deal.Audits {
	audits = audits.With(state)
	if state.Challenge.Status == deal.Failed && audits.FailedAt.Before(audits.Passed.Time) {
		audits.FailedAt = audits.Passed.Time
	}
	return audits
}

func (a auditor) describeOutcome(result *Result) error {
	c := a.State.Challenge
	result.Verdict = c.Status.String()
	switch c.Status {
	case deal.Passed:
		result.Detail = deal.NoFault.Explain()
	case deal.Failed:
		result.Reason, result.Detail = c.Reason.String(), c.Reason.Explain()
	case deal.Missed:
		result.Reason = "no-answer"
		result.Detail = fmt.Sprintf("no answer came within %s, which costs the prover a tenth of its collateral", a.State.Terms.ChallengeWindow)
		if a.State.Status == deal.Ended {
			result.Detail = "no answer came, and the deal has ended: " + a.State.EndReason.String()
		}
	case deal.Voided:
		return errVoided
	default:
		return a.RequireActive()
	}
	return nil
}
