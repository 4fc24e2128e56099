package upkeep

import (
	"context"
	"errors"
	"fmt"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// auditOnce is a deal's turn without maintenance: an audit on the chain. It returns the alarm that stands after it, and has raised that.
func (k *Keeper) auditOnce(ctx context.Context, e catalog.Entry, standing *Notice) *Notice {
	result, err := k.Auditor.AuditOnChain(ctx, e.ID)
	if ctx.Err() != nil {
		return nil
	}
	if !errors.Is(err, fault.ErrTooSoon) {
		k.noteAudit(ctx, e, result, err)
	}
	switch {
	case err == nil:
		failure := k.report(ctx, result)
		if result.Reason == deal.CertificateRejected.String() {
			return k.rekey(ctx, e.ID, failure)
		}
		return failure
	case errors.Is(err, fault.ErrRetired):
		return k.rekey(ctx, e.ID, nil)
	case errors.Is(err, audit.ErrUnverified):
		return k.alarm(ctx, Notice{Event: "unverified", Deal: e.ID, Challenge: result.Challenge, Detail: k.Wording.Explain(err)})
	case errors.Is(err, audit.ErrSpared):
		return k.alarm(ctx, Notice{Event: "last-miss", Deal: e.ID, Challenge: result.Challenge, Detail: k.Wording.Explain(err)})
	case errors.Is(err, fault.ErrTooSoon):
		k.Log.Info("skipped an audit; the interval is shorter than the terms allow", "deal", e.ID)
	default:
		k.trouble(ctx, e.ID, err)
	}
	if standing != nil {
		k.alarm(ctx, *standing)
	}
	return standing
}

// noteAudit writes down how an audit went, for the owner's page.
func (k *Keeper) noteAudit(ctx context.Context, e catalog.Entry, result audit.Result, trouble error) {
	now := k.Clock.Soon().UTC()
	err := k.Book.Note(ctx, home.ShortHashOf(e.Hash), func(n *journal.Notes) {
		if trouble == nil {
			n.Checks = append(n.Checks, journal.Check{Time: now, Outcome: result.Verdict, OnChain: true})
		}
		if trouble == nil && !result.Passed() {
			trouble = fmt.Errorf("an audit on the chain did not pass: %s", result.Detail)
		}
		k.stand(n, trouble)
	})
	if err != nil {
		k.Log.Warn("the page will lack an audit", "deal", e.ID, "cause", err)
	}
}

// rekey replaces a retired key, so that audits can go on. Only a pass clears the failure that retired it.
func (k *Keeper) rekey(ctx context.Context, id deal.ID, failure *Notice) *Notice {
	switch err := k.Auditor.Rekey(ctx, id); {
	case err == nil:
		k.Log.Info("replaced the retired audit key", "deal", id)
	case ctx.Err() == nil:
		return k.alarm(ctx, Notice{Event: "key-retired", Deal: id, Detail: fmt.Sprintf(
			"the deal cannot be audited, since its key has rejected a certificate and rekey fails: %s; watch will try again, and dispute claims the collateral", k.Wording.Explain(err))})
	}
	return failure
}

// report returns the alarm that it has raised, or nil after a pass.
func (k *Keeper) report(ctx context.Context, result audit.Result) *Notice {
	log := k.Log.With("deal", result.Deal, "challenge", result.Challenge, "verdict", result.Verdict, "gas", result.Gas)
	if result.Passed() {
		log.Info("audited a deal")
		return nil
	}
	log.Error("audited a deal", "reason", result.Reason, "detail", result.Detail)
	n := Notice{Event: result.Verdict, Deal: result.Deal, Challenge: result.Challenge, Verdict: result.Verdict, Reason: result.Reason, Detail: result.Detail}
	k.Notify(ctx, n)
	return &n
}
