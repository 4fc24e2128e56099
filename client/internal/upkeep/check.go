package upkeep

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/deal"
)

func (r *round) finish(ctx context.Context) {
	due := r.due(Finish)
	for _, c := range r.Copies {
		var err error
		if slices.ContainsFunc(due, func(d Copy) bool { return d.ID == c.ID }) {
			var result audit.Result
			if result, err = r.Auditor.Finish(ctx, c.ID); err == nil && result.Verdict != "" {
				_ = r.judged(ctx, c, result, true) // the audit that follows says how the copy stands now
			}
		}
		r.tried(ctx, c, Finish, err)
	}
}

func (r *round) audit(ctx context.Context) {
	var audits sync.WaitGroup
	for _, c := range r.live(r.Clock.Soon()) {
		audits.Go(func() {
			checked, trouble := r.check(ctx, c)
			if checked {
				r.stands(ctx, c, trouble)
			}
			r.mu.Lock()
			defer r.mu.Unlock()
			if trouble != nil {
				r.failed[c.ID] = true
			} else if checked && c.Condition == volume.Current {
				r.passed[c.ID] = true
			}
		})
	}
	audits.Wait()
}

// check audits a copy off the chain, and on it if that does not pass. Checked is false if the terms allow no audit now.
func (r *round) check(ctx context.Context, c Copy) (checked bool, trouble error) {
	result, err := r.Auditor.AuditOffChain(ctx, c.ID)
	if errors.Is(err, fault.ErrRetired) && r.tried(ctx, c, Rekey, r.Auditor.Rekey(ctx, c.ID)) {
		r.tell(ctx, c.ID, "replaced the retired audit key")
		result, err = r.Auditor.AuditOffChain(ctx, c.ID)
	}
	now := r.Clock.Soon()
	mayChallenge := c.Challenge.Status != deal.Open && !now.Before(c.NextChallengeAt) &&
		now.Sub(c.Challenge.Deadline.Add(-c.Terms.ChallengeWindow.Std())) >= r.Policy.Interval.Std()/2
	// A prover that only ever asks for patience must not escape its audits.
	excused := errors.Is(err, fault.ErrChanged) || errors.Is(err, fault.ErrTooSoon)
	switch {
	case ctx.Err() != nil || excused && !c.Unchecked(r.Policy, now):
		return false, nil
	case err == nil:
		r.tried(ctx, c, Rekey, nil)
		// A rejected certificate retires the key, which then cannot serve on the chain either.
		if trouble = r.judged(ctx, c, result, false); trouble != nil && mayChallenge && result.Reason != deal.CertificateRejected.String() {
			_, _ = r.onChain(ctx, c) // for the record; the trouble stands until a repair has passed
		}
		return true, trouble
	case excused || errors.Is(err, remote.ErrNoRoute):
		if !mayChallenge {
			return false, nil
		}
		return r.onChain(ctx, c)
	}
	r.checked(ctx, c, journal.Unanswered, false)
	if c.Trouble == "" {
		r.raise(ctx, Notice{Event: "unanswered", Deal: c.ID, Detail: "an audit off the chain came to no verdict: " + r.oneLine(err)})
	}
	if mayChallenge && !errors.Is(err, fault.ErrRetired) {
		r.challenge(ctx, c)
	}
	return true, err
}

func (r *round) challenge(ctx context.Context, c Copy) {
	switch err := r.Auditor.Challenge(r.Budget.Half(ctx), c.ID); {
	case errors.Is(err, audit.ErrSpared):
		r.Log.Warn(err.Error(), "name", r.Name, "deal", c.ID)
	case r.tried(ctx, c, Audit, err):
		r.tell(ctx, c.ID, fmt.Sprintf("challenged the prover on the chain, with %s to answer", c.Terms.ChallengeWindow))
	}
}

func (r *round) onChain(ctx context.Context, c Copy) (checked bool, trouble error) {
	result, err := r.Auditor.AuditOnChain(r.Budget.Half(ctx), c.ID)
	if !r.tried(ctx, c, Audit, err) {
		return false, nil
	}
	return true, r.judged(ctx, c, result, true)
}

// checked adds an audit to a copy's timeline.
func (r *round) checked(ctx context.Context, c Copy, outcome string, onChain bool) {
	r.note(ctx, c, func(n *journal.Notes) {
		n.Checks = append(n.Checks, journal.Check{Time: r.Clock.Soon().UTC(), Outcome: outcome, OnChain: onChain})
	})
}

// judged records a verdict, and returns the trouble that it shows.
func (r *round) judged(ctx context.Context, c Copy, result audit.Result, onChain bool) error {
	r.checked(ctx, c, result.Verdict, onChain)
	where := map[bool]string{true: "on the chain", false: "off the chain"}[onChain]
	if result.Passed() {
		r.Log.Info("audited a deal "+where, "name", r.Name, "deal", c.ID, "verdict", result.Verdict)
		return nil
	}
	n := Notice{Event: result.Verdict, Deal: c.ID, Challenge: result.Challenge, Verdict: result.Verdict, Reason: result.Reason, Detail: fmt.Sprintf("an audit %s did not pass: %s", where, result.Detail)}
	if onChain || c.Trouble == "" {
		r.raise(ctx, n)
	}
	return errors.New(n.Detail)
}
