package challenger

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// maxVoids bounds how often one command asks again after a void. Each takes
	// a later version that we signed.
	maxVoids = 16
	// recent is how long after its deadline an unfinished challenge still counts
	// as this audit, and not as old news.
	recent = 10 * time.Minute
	// shortWait is how long a command waits for its turn without being asked to.
	shortWait = 15 * time.Second
)

var errVoided = errors.New("the prover voided the request with a later version")

// Audit is the outcome of one challenge, as the chain has it.
type Audit struct {
	Deal      deal.ID `json:"deal"`
	Challenge uint32  `json:"challenge"`
	Verdict   string  `json:"verdict"` // pass, fail or missed
	Reason    string  `json:"reason"`
	Detail    string  `json:"detail"` // the reason, for people
	Gas       uint64  `json:"gas"`    // of all its transactions
	CID       string  `json:"cid"`

	root       common.Hash
	transcript dpor.Transcript // if this command checked the answer
}

// Passed reports whether the prover has every byte.
func (a Audit) Passed() bool { return a.Verdict == deal.Passed.String() }

// Audit challenges the prover, checks its answer and records the verdict. It
// first finishes an audit that an earlier command left. A fail or a miss is a
// result and no error.
func (c *Client) Audit(ctx context.Context, id deal.ID) (Audit, error) {
	s, unlock, err := c.session(ctx, id, lockAudit)
	if err != nil {
		return Audit{}, err
	}
	defer unlock()
	if result, done, err := s.resumeAudit(ctx); done || err != nil {
		return result, err
	}
	return s.audit(ctx, shortWait)
}

// resumeAudit finishes an earlier command's challenge. Done says that its
// outcome stands for this audit too.
func (s *session) resumeAudit(ctx context.Context) (result Audit, done bool, err error) {
	if err := s.recheck(ctx); err != nil {
		return result, false, err
	}
	if err := s.catchUp(ctx); err != nil {
		return result, false, err
	}
	last := s.state.Challenge
	ours := s.record.Audit != nil && dpor.Point(s.record.Audit.Point) == last.Point
	if last.Status != deal.Open && (s.state.Status != deal.Active || last.Status != deal.Answered && !ours) {
		return result, false, nil
	}
	if !ours { // this wallet posted it from another home, or before a restore
		err := s.update(ctx, func(r *record) error {
			r.Audit = &openAudit{Point: common.Hash(last.Point), Sequence: last.Sequence}
			return nil
		})
		if err != nil {
			return result, false, err
		}
	}
	s.ui.Note(fmt.Sprintf("Finishing challenge %d, which an earlier command posted.", last.Number))
	result, err = s.follow(ctx, last.Point, last.Number)
	old := s.Oracle.Soon().Sub(last.Deadline) > recent
	switch {
	case errors.Is(err, errVoided), errors.Is(err, errUncheckable), errors.Is(err, errUnverified) && last.Status == deal.Answered:
		return result, false, nil // a new challenge may take its place
	case err != nil || !result.Passed():
		return result, true, err
	}
	current, _ := s.record.current(s.state.Version)
	stale := old || current.Root != result.root
	return result, !stale || s.state.NextChallengeAt.Sub(s.Oracle.Soon()) > shortWait, nil
}

// audit runs a new challenge, after waiting at most patience for its turn.
func (s *session) audit(ctx context.Context, patience time.Duration) (Audit, error) {
	for voids := 0; ; voids++ {
		point, err := s.challenge(ctx, patience)
		if err != nil {
			return Audit{}, err
		}
		result, err := s.follow(ctx, point, s.state.Challenge.Number+1)
		if !errors.Is(err, errVoided) || voids == maxVoids {
			return result, err
		}
	}
}

// awaitTurn waits until the terms allow the next challenge or demand.
func (s *session) awaitTurn(ctx context.Context, what string, at func(deal.State) time.Time, patience time.Duration) error {
	return s.Oracle.Until(ctx, func() (bool, error) {
		if err := errors.Join(s.reload(ctx), s.requireActive()); err != nil {
			return false, err
		}
		if !s.Oracle.Now().Before(s.state.ClosesAt) {
			return false, fmt.Errorf("the term of deal %d is over; close settles it", s.state.ID)
		}
		wait := at(s.state).Sub(s.Oracle.Soon())
		if wait > patience {
			return false, fmt.Errorf("%w: the terms allow the next %s of deal %d at %s; try again then", errTooSoon, what, s.state.ID, units.Date(at(s.state)))
		}
		return wait <= 0, nil
	})
}

var errTooSoon = errors.New("too soon")

// challenge posts a fresh point for the current version. It leaves s.state as
// it was just before.
func (s *session) challenge(ctx context.Context, patience time.Duration) (point dpor.Point, err error) {
	for start := time.Now(); ; {
		if err := s.awaitTurn(ctx, "audit", func(state deal.State) time.Time { return state.NextChallengeAt }, patience); err != nil {
			return point, err
		}
		v, err := s.current(ctx)
		if err != nil {
			return point, err
		}
		point, err = s.drawPoint(ctx, v)
		var receipt chain.Receipt
		if err == nil {
			receipt, err = s.Oracle.Challenge(ctx, s.state, point, v)
		}
		if err == nil {
			return point, s.update(ctx, func(r *record) error {
				r.Audit.Gas = receipt.Gas
				return nil
			})
		}
		// A write may have come in between, or our clock be a little ahead of the chain's.
		if !errors.Is(err, errChanged) && !errors.Is(err, chain.ErrReverted) || time.Since(start) > shortWait {
			return point, err
		}
		if err := s.Oracle.Pause(ctx); err != nil {
			return point, err
		}
	}
}

// drawPoint draws r, and pins the version so that no write deletes its secrets.
func (s *session) drawPoint(ctx context.Context, v deal.SignedVersion) (dpor.Point, error) {
	owner, err := s.secrets(ctx, v)
	if err != nil {
		if later, _ := s.record.current(s.state.Version); later.Sequence > v.Sequence {
			err = errChanged
		}
		return dpor.Point{}, err
	}
	point, err := owner.Challenge()
	if err != nil {
		return point, err
	}
	return point, s.update(ctx, func(r *record) error {
		if _, ok := r.version(v.Sequence); !ok {
			return errChanged
		}
		r.Audit = &openAudit{Point: common.Hash(point), Sequence: v.Sequence}
		r.prune()
		return nil
	})
}

// follow does whatever the challenge's state calls for, until it has an
// outcome. A reorg only sets it back some steps.
func (s *session) follow(ctx context.Context, point dpor.Point, number uint32) (Audit, error) {
	v, _ := s.record.version(s.record.Audit.Sequence)
	result := Audit{Deal: s.state.ID, Challenge: number, CID: v.CID.String(), root: v.Root}
	var own, answer uint64 // gas
	err := s.Oracle.Until(ctx, func() (bool, error) {
		if err := s.Oracle.Nudge(ctx); err != nil {
			return false, err
		}
		state, err := s.Oracle.ConfirmedDeal(ctx, s.state.ID)
		if err != nil || state.Hash != s.state.Hash {
			return false, err
		}
		var receipt chain.Receipt
		switch s.state = state; {
		case state.Challenge.Point != point && (state.Challenge.Number >= number || state.Status == deal.Ended):
			return false, fmt.Errorf("challenge %d was lost to a reorg, or to another home of this wallet; audit again", number)
		case state.Challenge.Point != point:
		case state.Challenge.Overdue(s.Oracle.Soon()):
			receipt, err = s.Oracle.ExpireChallenge(ctx, state)
		case state.Challenge.Status == deal.Answered:
			var checked checkedAnswer
			if checked, err = s.check(ctx); err == nil {
				answer, result.transcript = checked.gas, checked.transcript
				receipt, err = s.Oracle.Verdict(ctx, state, checked.reason)
			}
		default:
			return state.Challenge.Status != deal.Open, nil
		}
		if own += receipt.Gas; errors.Is(err, chain.ErrReverted) {
			err = nil
		}
		return false, err
	})
	if err != nil {
		return result, err
	}
	result.Gas = s.record.Audit.Gas + answer + own
	if err := s.update(ctx, func(r *record) error {
		r.Audit = nil
		r.prune()
		return nil
	}); err != nil {
		return result, err
	}
	return result, s.describeOutcome(&result)
}

func (s *session) describeOutcome(result *Audit) error {
	c := s.state.Challenge
	result.Verdict = c.Status.String()
	switch c.Status {
	case deal.Passed:
		result.Detail = deal.NoFault.Explain()
	case deal.Failed:
		result.Reason, result.Detail = c.Reason.String(), c.Reason.Explain()
	case deal.Missed:
		result.Reason = "no-answer"
		result.Detail = fmt.Sprintf("no answer came within %s, which costs the prover a tenth of its collateral", s.state.Terms.ChallengeWindow)
		if s.state.Status == deal.Ended {
			result.Detail = "no answer came, and the deal has ended: " + s.state.EndReason.String()
		}
	case deal.Voided:
		return errVoided
	default:
		return s.requireActive()
	}
	return nil
}
