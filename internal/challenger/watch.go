package challenger

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Watch audits every active deal of the home, those stored later too, until ctx
// ends. Each audit comes between a half and one and a half intervals after the
// last, at a time that the prover cannot foresee.
func (c *Client) Watch(ctx context.Context, log *slog.Logger) {
	w := &watcher{Client: c, log: log, watched: map[common.Hash]*watched{}}
	defer w.audits.Wait()
	log.Info("watching the home's deals", "interval", c.config.Watch.Interval.String())
	for failing := false; ; {
		err := w.survey(ctx)
		if err != nil && !failing && ctx.Err() == nil {
			w.trouble(ctx, 0, fmt.Errorf("cannot list the deals, and will keep trying: %w", err))
		}
		failing = err != nil
		if chain.Sleep(ctx, min(c.config.Watch.Interval.Std()/2, time.Minute)) != nil {
			return
		}
	}
}

type watcher struct {
	*Client
	log     *slog.Logger
	watched map[common.Hash]*watched
	audits  sync.WaitGroup
}

type watched struct {
	id        deal.ID
	stop      context.CancelFunc
	warnedEnd time.Time
}

// survey starts and stops the deals' audits, and warns of ending terms.
func (w *watcher) survey(ctx context.Context) error {
	deals, err := w.deals(ctx)
	now := w.Oracle.Soon()
	for _, l := range deals {
		one, live := w.watched[l.Hash], l.state.Status == deal.Active && now.Before(l.state.ClosesAt)
		if one != nil && (!live || one.id != l.Deal) {
			one.stop()
			delete(w.watched, l.Hash)
			w.log.Info("stopped watching a deal", "deal", one.id, "standing", l.Standing)
			one = nil
		}
		if !live {
			continue
		}
		if one == nil {
			waiting, stop := context.WithCancel(ctx)
			one = &watched{id: l.Deal, stop: stop}
			w.watched[l.Hash] = one
			w.audits.Go(func() { w.keepAuditing(ctx, waiting, l.Deal) })
		}
		if left := l.End.Sub(now); left < w.config.Watch.WarnBefore.Std() && !l.state.NoticeGiven && !one.warnedEnd.Equal(l.End) {
			one.warnedEnd = l.End
			text := fmt.Sprintf("the term runs out in %s, at %s; extend keeps the data stored", units.Duration(left), units.Date(l.End))
			w.log.Warn(text, "deal", l.Deal)
			w.notifyTrouble(ctx, Notice{Event: "ending", Deal: l.Deal, Detail: text})
		}
	}
	return err
}

// keepAuditing audits until waiting ends. An audit in progress goes on until ctx does.
func (w *watcher) keepAuditing(ctx, waiting context.Context, id deal.ID) {
	interval := w.config.Watch.Interval.Std()
	var lastTrouble string
	// The first audit may come at once, so that restarts cannot put it off for ever.
	for least := time.Duration(0); ; least = interval / 2 {
		extra, err := below(uint64(interval))
		if err != nil || chain.Sleep(waiting, least+time.Duration(extra)) != nil {
			return
		}
		result, err := w.Audit(ctx, id)
		switch {
		case ctx.Err() != nil:
			return
		case errors.Is(err, errTooSoon):
			w.log.Info("skipped an audit; the interval is shorter than the terms allow", "deal", id)
		case errors.Is(err, errUnverified):
			w.log.Error(err.Error(), "deal", id)
			w.notify(ctx, Notice{Event: "unverified", Deal: id, Challenge: result.Challenge, Detail: err.Error()})
		case err != nil && err.Error() != lastTrouble:
			lastTrouble = err.Error()
			w.trouble(ctx, id, err)
		case err == nil:
			lastTrouble = ""
			w.report(ctx, result)
		}
	}
}

func (w *watcher) report(ctx context.Context, result Audit) {
	log := w.log.With("deal", result.Deal, "challenge", result.Challenge, "verdict", result.Verdict, "gas", result.Gas)
	if result.Passed() {
		log.Info("audited a deal")
		return
	}
	log.Error("audited a deal", "reason", result.Reason, "detail", result.Detail)
	w.notify(ctx, Notice{
		Event: result.Verdict, Deal: result.Deal, Challenge: result.Challenge, Verdict: result.Verdict, Reason: result.Reason, Detail: result.Detail,
	})
}

func (w *watcher) trouble(ctx context.Context, id deal.ID, err error) {
	w.log.Warn(err.Error(), "deal", id)
	w.notifyTrouble(ctx, Notice{Event: "error", Deal: id, Detail: err.Error()})
}
