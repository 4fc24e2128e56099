// Package watch audits deals at times that their provers cannot foresee, and
// raises an alarm when one does not pass or a proof does not come.
package watch

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Deal is a deal's state, with what the home knows beyond it.
type Deal struct {
	deal.State
	Newest  deal.Sequence // the version that the prover is bound to
	Audits  deal.Audits
	Dropped bool // other copies have taken its place
}

// Watcher keeps auditing a home's deals.
type Watcher struct {
	Config config.Watch
	// List returns each of the home's deals. Audit audits one, Rekey replaces its key, and Anchor
	// puts its newest version on the chain. Audit is nil if something else does the audits.
	List   func(context.Context) ([]Deal, error)
	Anchor func(context.Context, deal.ID) error
	Rekey  func(context.Context, deal.ID) error
	Audit  func(context.Context, deal.ID) (audit.Result, error)
	Clock  interface{ Soon() time.Time }
	Log    *slog.Logger
	// CommandOutput, unless nil, gets what the configured command prints.
	CommandOutput io.Writer

	watched map[common.Hash]*watched
	proofs  map[common.Hash]*proofWatch
	audits  sync.WaitGroup
}

// Run audits every active deal of the home, those stored later too, until ctx
// ends. Each audit comes between a half and one and a half intervals after the
// last, at a time that the prover cannot foresee.
func (w *Watcher) Run(ctx context.Context) {
	w.watched, w.proofs = map[common.Hash]*watched{}, map[common.Hash]*proofWatch{}
	defer w.audits.Wait()
	w.Log.Info("watching the home's deals", "interval", w.Config.Interval.String())
	var failing reminder
	for {
		if err := w.survey(ctx, func(waiting context.Context, id deal.ID) { w.keepAuditing(ctx, waiting, id) }); err == nil {
			failing = reminder{}
		} else if ctx.Err() == nil && failing.due(time.Time{}, w.Config.Interval.Std()) {
			w.trouble(ctx, 0, fmt.Errorf("cannot list the deals, and will keep trying: %w", err))
		}
		if retry.Sleep(ctx, w.pause()) != nil {
			return
		}
	}
}

// Once audits every active deal now, and raises the alarms that stand.
func (w *Watcher) Once(ctx context.Context) error {
	w.watched, w.proofs = map[common.Hash]*watched{}, map[common.Hash]*proofWatch{}
	defer w.audits.Wait()
	return w.survey(ctx, func(_ context.Context, id deal.ID) { w.auditOnce(ctx, id, nil) })
}

// pause is the time between two surveys.
func (w *Watcher) pause() time.Duration {
	pause := min(w.Config.Interval.Std()/2, time.Minute)
	for _, one := range w.proofs {
		if one.period > 0 {
			pause = min(pause, one.period/2)
		}
	}
	return pause
}

type watched struct {
	id     deal.ID
	stop   context.CancelFunc
	ending reminder
}

// survey starts and stops the deals' audits, and warns of ending terms.
func (w *Watcher) survey(ctx context.Context, audit func(waiting context.Context, id deal.ID)) error {
	deals, err := w.List(ctx)
	now := w.Clock.Soon()
	for _, l := range deals {
		w.surveyProofs(ctx, l, now)
		one, live := w.watched[l.Hash], l.Status == deal.Active && !l.Dropped && now.Before(l.ClosesAt)
		if one != nil && (!live || one.id != l.ID) {
			one.stop()
			delete(w.watched, l.Hash)
			w.Log.Info("stopped watching a deal", "deal", one.id, "standing", l.Standing(l.Newest, l.Audits, now))
			one = nil
		}
		if !live {
			continue
		}
		if one == nil {
			waiting, stop := context.WithCancel(ctx)
			one = &watched{id: l.ID, stop: stop}
			w.watched[l.Hash] = one
			if w.Audit != nil {
				w.audits.Go(func() { audit(waiting, l.ID) })
			}
		}
		if left := l.Terms.End.Sub(now); left < w.Config.WarnBefore.Std() && !l.NoticeGiven && one.ending.due(l.Terms.End, units.Day.Std()) {
			text := fmt.Sprintf("the term runs out in %s, at %s; extend keeps the data stored", units.Duration(left), units.Date(l.Terms.End))
			w.Log.Warn(text, "deal", l.ID)
			w.notifyTrouble(ctx, Notice{Event: "ending", Deal: l.ID, Detail: text})
		}
	}
	return err
}

func (w *Watcher) trouble(ctx context.Context, id deal.ID, err error) {
	w.Log.Warn(err.Error(), "deal", id)
	w.notifyTrouble(ctx, Notice{Event: "error", Deal: id, Detail: err.Error()})
}
