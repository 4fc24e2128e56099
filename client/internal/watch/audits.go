package watch

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
)

// keepAuditing audits until waiting ends. An audit in progress goes on until ctx does.
func (w *Watcher) keepAuditing(ctx, waiting context.Context, id deal.ID) {
	interval := w.Config.Interval.Std()
	var standing *Notice // the alarm that no audit has cleared yet
	// The first audit may come at once, so that restarts cannot put it off for ever.
	for least := time.Duration(0); ; least = interval / 2 {
		extra, err := audit.Below(uint64(interval))
		if err != nil || retry.Sleep(waiting, least+time.Duration(extra)) != nil {
			return
		}
		standing = w.auditOnce(ctx, id, standing)
	}
}

// auditOnce returns the alarm that stands after it, and has raised that.
func (w *Watcher) auditOnce(ctx context.Context, id deal.ID, standing *Notice) *Notice {
	result, err := w.Audit(ctx, id)
	switch {
	case ctx.Err() != nil:
		return nil
	case err == nil:
		failure := w.report(ctx, result)
		if result.Reason == deal.CertificateRejected.String() {
			return w.rekey(ctx, id, failure)
		}
		return failure
	case errors.Is(err, fault.ErrRetired):
		return w.rekey(ctx, id, nil)
	case errors.Is(err, audit.ErrUnverified):
		return w.alarm(ctx, Notice{Event: "unverified", Deal: id, Challenge: result.Challenge, Detail: err.Error()})
	case errors.Is(err, audit.ErrSpared):
		return w.alarm(ctx, Notice{Event: "last-miss", Deal: id, Challenge: result.Challenge, Detail: err.Error()})
	case errors.Is(err, fault.ErrTooSoon):
		w.Log.Info("skipped an audit; the interval is shorter than the terms allow", "deal", id)
	default:
		w.trouble(ctx, id, err)
	}
	if standing != nil {
		w.alarm(ctx, *standing)
	}
	return standing
}

// rekey replaces a retired key, so that audits can go on. Only a pass clears the failure that retired it.
func (w *Watcher) rekey(ctx context.Context, id deal.ID, failure *Notice) *Notice {
	switch err := w.Rekey(ctx, id); {
	case err == nil:
		w.Log.Info("replaced the retired audit key", "deal", id)
	case ctx.Err() == nil:
		return w.alarm(ctx, Notice{Event: "key-retired", Deal: id, Detail: fmt.Sprintf(
			"the deal cannot be audited, since its key has rejected a certificate and rekey fails: %v; watch will try again, and dispute claims the collateral", err)})
	}
	return failure
}

// report returns the alarm that it has raised, or nil after a pass.
func (w *Watcher) report(ctx context.Context, result audit.Result) *Notice {
	log := w.Log.With("deal", result.Deal, "challenge", result.Challenge, "verdict", result.Verdict, "gas", result.Gas)
	if result.Passed() {
		log.Info("audited a deal")
		return nil
	}
	log.Error("audited a deal", "reason", result.Reason, "detail", result.Detail)
	n := Notice{Event: result.Verdict, Deal: result.Deal, Challenge: result.Challenge, Verdict: result.Verdict, Reason: result.Reason, Detail: result.Detail}
	w.notify(ctx, n)
	return &n
}

// Alarm logs a notice, and sends it to the webhook and the command.
func (w *Watcher) Alarm(ctx context.Context, n Notice) {
	w.Log.Error(n.Detail, "deal", n.Deal)
	w.notify(ctx, n)
}

func (w *Watcher) alarm(ctx context.Context, n Notice) *Notice {
	w.Alarm(ctx, n)
	return &n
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
