package watch

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// anchorRetry is the longest pause after an anchor that failed.
const anchorRetry = 10 * time.Minute

// proofWatch is what the watcher remembers of an active deal with an addendum.
type proofWatch struct {
	period                   time.Duration
	lapsed, overdue, leaving reminder

	onChain   deal.Sequence
	anchorAt  time.Time // zero while the chain has the newest version
	anchoring atomic.Bool
}

// surveyProofs raises the alarms that a deal's addendum calls for, and anchors it in time.
func (w *Watcher) surveyProofs(ctx context.Context, d Deal, now time.Time) {
	if d.Status != deal.Active || d.Dropped || !d.Terms.Addendum.Agreed {
		delete(w.proofs, d.Hash)
		return
	}
	one := w.proofs[d.Hash]
	if one == nil {
		one = &proofWatch{period: d.Terms.Addendum.ProofPeriod.Std()}
		w.proofs[d.Hash] = one
	}
	alarm := func(repeats *reminder, event string, about time.Time, format string) {
		if repeats.due(about, w.Config.Interval.Std()) {
			w.alarm(ctx, Notice{Event: event, Deal: d.ID, Detail: fmt.Sprintf(format, units.Date(about))})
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
	if d.Terms.Proven() && one.anchorDue(d, now) && one.anchoring.CompareAndSwap(false, true) {
		one.anchorAt = now.Add(min(one.period, anchorRetry))
		w.audits.Go(func() {
			defer one.anchoring.Store(false)
			w.anchor(ctx, d.ID)
		})
	}
}

// anchorDue reports whether the chain has lacked a version for a period. That counts
// from the first such version seen, so that further writes cannot put it off.
func (p *proofWatch) anchorDue(d Deal, now time.Time) bool {
	if p.onChain != d.Version.Sequence {
		p.onChain, p.anchorAt = d.Version.Sequence, time.Time{}
	}
	if d.Newest <= d.Version.Sequence || !now.Before(d.ClosesAt) && !d.OwesProof() {
		return false
	}
	if p.anchorAt.IsZero() {
		// A version's number is the time of its signing, unless a clock was ahead.
		p.anchorAt = time.UnixMilli(int64(min(d.Newest, deal.Sequence(now.UnixMilli())))).Add(p.period)
	}
	return !now.Before(p.anchorAt)
}

func (w *Watcher) anchor(ctx context.Context, id deal.ID) {
	switch err := w.Anchor(ctx, id); {
	case err == nil:
		w.Log.Info("anchored the newest version", "deal", id)
	case ctx.Err() == nil:
		w.trouble(ctx, id, fmt.Errorf("cannot anchor the newest version, and will try again: %w", err))
	}
}
