package deal

import (
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/internal/units"
)

// auditLife is how long a passed audit counts as news of the data.
const auditLife = 30 * units.Day

// Check is a passed audit or an accepted proof: which version was whole, and when.
type Check struct {
	Sequence Sequence  `json:"sequence"`
	Time     time.Time `json:"time"`
}

// Audits is what a party remembers of a deal's audits. The chain's state has only
// the latest challenge, and nothing of the audits off the chain.
type Audits struct {
	Passed   Check     `json:"passed,omitzero"`
	FailedAt time.Time `json:"failed_at,omitzero"`
}

// With adds the verdict on the chain's latest challenge, if it is news.
func (a Audits) With(s State) Audits {
	asked := s.Challenge.Deadline.Add(-s.Terms.ChallengeWindow.Std())
	switch {
	case s.Challenge.Status == Passed && !asked.Before(a.Passed.Time):
		a.Passed = Check{s.Challenge.Sequence, asked}
		if !a.FailedAt.After(asked) {
			a.FailedAt = time.Time{}
		}
	case s.Challenge.Status == Failed && asked.After(a.FailedAt):
		a.FailedAt = asked
	}
	return a
}

// Failing reports whether no pass has come since the last failure.
func (a Audits) Failing() bool { return !a.FailedAt.IsZero() && !a.Passed.Time.After(a.FailedAt) }

// Standing says in a few words where a deal stands, for a party that holds the version newest.
func (s State) Standing(newest Sequence, audits Audits, now time.Time) string {
	audits = audits.With(s)
	switch {
	case s.Status == Ended:
		return "ended: " + s.EndReason.String()
	case s.Status != Active:
		return s.Status.String()
	case s.Lapsed(now):
		return "proofs lapsed"
	case s.Demand.Status == Open:
		return "demand open"
	case s.Proofs.Call.Status == Open:
		return "call open"
	case s.ProofOverdue(now):
		return "proof overdue"
	case !now.Before(s.ClosesAt):
		return "term over"
	case s.Challenge.Status == Open:
		return "challenge open"
	case s.Tally.MissesInARow > 0:
		return fmt.Sprintf("missed %d in a row", s.Tally.MissesInARow)
	case audits.Failing():
		return "failing"
	case s.NoticeGiven:
		return "closing"
	case s.ProverLeaving:
		return "prover leaving"
	}
	return s.freshness(max(newest, s.Version.Sequence), audits.Passed, now)
}

// freshness is "passing" only if this very version was checked, and not long ago.
// The proof of a deal that is not overdue is as recent as its terms ask.
func (s State) freshness(newest Sequence, audit Check, now time.Time) string {
	proof, last := s.Proofs.Newest, time.Time{}
	for _, check := range []Check{proof, audit} {
		if check.Sequence == newest && check.Time.After(last) {
			last = check.Time
		}
	}
	life := auditLife
	if proof.Sequence == newest {
		life = max(life, min(s.Terms.Addendum.ProofPeriod+s.Terms.DemandWindow, 3*auditLife))
	}
	switch age := now.Sub(last); {
	case proof.Time.IsZero() && audit.Time.IsZero():
		return "active"
	case last.IsZero():
		return "changed since checked"
	case age > life.Std():
		return fmt.Sprintf("unchecked for %d days", age/units.Day.Std())
	}
	return "passing"
}
