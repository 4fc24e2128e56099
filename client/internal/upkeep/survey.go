package upkeep

import (
	"cmp"
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// anchorRetry is the longest pause after an anchor that failed.
const anchorRetry = 10 * time.Minute

// surveyor raises the alarms that the chain's state calls for, and anchors versions in time.
type surveyor struct {
	*Keeper
	work    *sync.WaitGroup
	running sync.Mutex
	deals   map[common.Hash]*surveyed
}

// surveyed is what is remembered of an active deal.
type surveyed struct {
	live                             bool
	ending, lapsed, overdue, leaving reminder

	onChain   deal.Sequence
	anchorAt  time.Time // zero while the chain has the newest version
	anchoring atomic.Bool
}

// reminder spaces the repeats of an alarm whose cause lasts.
type reminder struct{ about, raised time.Time }

// due reports whether the alarm is about a new moment, or was last raised so long ago.
func (r *reminder) due(about time.Time, every time.Duration) bool {
	if r.about.Equal(about) && time.Since(r.raised) < every {
		return false
	}
	*r = reminder{about, time.Now()}
	return true
}

func running(e catalog.Entry) bool { return e.Status == deal.Active && !e.Record.Dropped }

func (s *surveyor) survey(ctx context.Context, known catalog.Catalog) {
	now := s.Clock.Soon()
	for _, e := range known {
		one := cmp.Or(s.deals[e.Hash], new(surveyed))
		newest, _ := e.Record.Binding(e.Version)
		live := running(e) && now.Before(e.ClosesAt)
		if one.live && !live {
			s.Log.Info("stopped watching a deal", "deal", e.ID, "standing", e.Standing(newest.Sequence, e.Record.Audits, now))
		}
		if !running(e) {
			delete(s.deals, e.Hash)
			continue
		}
		s.deals[e.Hash], one.live = one, live
		if e.Terms.Addendum.Agreed {
			s.surveyProofs(ctx, one, e.State, now)
		}
		if e.Terms.Proven() && one.anchorDue(e.State, newest.Sequence, now) && one.anchoring.CompareAndSwap(false, true) {
			one.anchorAt = now.Add(min(e.Terms.Addendum.ProofPeriod.Std(), anchorRetry))
			s.work.Go(func() {
				defer one.anchoring.Store(false)
				s.anchor(ctx, e.ID)
			})
		}
		if left := e.Terms.End.Sub(now); live && left < s.Policy.WarnBefore.Std() && !e.NoticeGiven && one.ending.due(e.Terms.End, units.Day.Std()) {
			s.warn(ctx, Notice{Event: "ending", Deal: e.ID, Detail: fmt.Sprintf("the term runs out in %s, at %s; extend keeps the data stored", units.Duration(left), units.Date(e.Terms.End))})
		}
	}
}

// surveyProofs raises the alarms that a deal's addendum calls for.
func (s *surveyor) surveyProofs(ctx context.Context, one *surveyed, d deal.State, now time.Time) {
	alarm := func(repeats *reminder, event string, about time.Time, format string) {
		if repeats.due(about, s.Policy.Interval.Std()) {
			s.alarm(ctx, Notice{Event: event, Deal: d.ID, Detail: fmt.Sprintf(format, units.Date(about))})
		}
	}
	switch {
	case d.Lapsed(now):
		alarm(&one.lapsed, "proofs-lapsed", d.Proofs.Since, "the proofs have lapsed, with none since %s; fetch what you can, and then close takes the collateral")
	case d.ProofOverdue(now):
		alarm(&one.overdue, "proof-overdue", d.ProofDueAt(), "the proof that was due at %s is overdue; dispute finds out whether the data is there")
	}
	if d.ProverLeaving {
		alarm(&one.leaving, "prover-notice", d.Terms.End, "the prover has given notice; fetch the data before %s")
	}
}

// anchorDue reports whether the chain has lacked a version for a period. That counts
// from the first such version seen, so that further writes cannot put it off.
func (p *surveyed) anchorDue(d deal.State, newest deal.Sequence, now time.Time) bool {
	if p.onChain != d.Version.Sequence {
		p.onChain, p.anchorAt = d.Version.Sequence, time.Time{}
	}
	if newest <= d.Version.Sequence || !now.Before(d.ClosesAt) && !d.OwesProof() {
		return false
	}
	if p.anchorAt.IsZero() {
		// A version's number is the time of its signing, unless a clock was ahead.
		p.anchorAt = time.UnixMilli(int64(min(newest, deal.Sequence(now.UnixMilli())))).Add(d.Terms.Addendum.ProofPeriod.Std())
	}
	return !now.Before(p.anchorAt)
}

func (s *surveyor) anchor(ctx context.Context, id deal.ID) {
	if s.Policy.Maintain {
		ctx = s.Budget.Half(ctx)
	}
	switch err := s.Auditor.Anchor(ctx, id); {
	case err == nil:
		s.Log.Info("anchored the newest version", "deal", id)
	case ctx.Err() == nil:
		s.trouble(ctx, id, fmt.Errorf("cannot anchor the newest version, and will try again: %w", err))
	}
}
