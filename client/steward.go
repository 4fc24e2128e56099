package client

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/client/internal/upkeep"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// steward does for package upkeep what that decides on.
type steward struct {
	client   *Client
	lastMiss audit.LastMiss
}

func (h steward) auditing(ctx context.Context, id deal.ID, work func(*dealview.View) (audit.Result, error)) (result audit.Result, err error) {
	err = h.client.owner.With(ctx, id, home.AuditLock, func(s *dealview.View) (err error) {
		result, err = work(s)
		return err
	})
	return result, err
}

func (h steward) AuditOffChain(ctx context.Context, id deal.ID) (audit.Result, error) {
	return h.auditing(ctx, id, func(s *dealview.View) (audit.Result, error) { return audit.OffChain(ctx, s) })
}

func (h steward) AuditOnChain(ctx context.Context, id deal.ID) (audit.Result, error) {
	return h.client.audit(ctx, id, h.lastMiss)
}

func (h steward) Challenge(ctx context.Context, id deal.ID) error {
	return h.client.owner.With(ctx, id, home.AuditLock, func(s *dealview.View) error { return audit.Post(ctx, s, h.client.chain, h.lastMiss) })
}

func (h steward) Finish(ctx context.Context, id deal.ID) (audit.Result, error) {
	return h.auditing(ctx, id, func(s *dealview.View) (audit.Result, error) {
		return audit.Finish(ctx, s, h.client.chain, h.lastMiss)
	})
}

func (h steward) Rekey(ctx context.Context, id deal.ID) error {
	_, err := h.client.Deal(DealID(id)).Rekey(ctx)
	return err
}

func (h steward) Anchor(ctx context.Context, id deal.ID) error {
	_, err := h.client.Deal(DealID(id)).Anchor(ctx)
	return err
}

func (h steward) Mend(ctx context.Context, id deal.ID, check func(deal.ID) bool, goes func(upkeep.Mended) bool) (all []upkeep.Mended, err error) {
	if err := h.client.renter.FinishOpenings(ctx); err != nil { // of new copies that were cut off
		return nil, err
	}
	_, outcomes, err := h.client.Deal(DealID(id)).Copies().mend(ctx, mending{
		check: func(c *volume.Copy) bool { return check(c.ID()) },
		goes:  func(o *volume.Outcome) bool { return goes(mendedCopy(o)) },
	})
	for _, o := range outcomes {
		all = append(all, mendedCopy(o))
	}
	return all, err
}

func mendedCopy(o *volume.Outcome) upkeep.Mended {
	m := upkeep.Mended{
		Deal: o.ID(), URL: o.Entry().Record.ProverURL, Condition: o.Condition, Trouble: cmp.Or(o.Err, o.Damage),
		Blocks: o.Blocks, Audited: o.Audited, Added: o.Added, Dropped: o.Dropped,
	}
	if m.Trouble == nil && !o.Sound() {
		m.Trouble = fmt.Errorf("it is %s", o.Condition)
	}
	return m
}

func (h steward) Renew(ctx context.Context, id deal.ID, anyPrice bool) (end time.Time, cost units.Amount, err error) {
	policy := h.client.config.Watch
	var e rental.Extended
	err = h.client.owner.With(ctx, id, home.WriteLock, func(s *dealview.View) error {
		// A notice or another watcher may have come first, and an extension would take the notice back.
		if err := s.CatchUp(ctx); err != nil || s.State.NoticeGiven || s.State.Terms.End.Sub(s.Clock.Soon()) > policy.RenewBefore.Std() {
			return err
		}
		var err error
		if anyPrice {
			e, err = h.client.renter.Extend(ctx, s, policy.RenewFor, 0)
		} else {
			e, err = h.client.renter.Renew(ctx, s, policy.RenewFor)
		}
		return err
	})
	return e.End, e.Cost, err
}

func (h steward) Settle(ctx context.Context, id deal.ID) (deal.State, error) {
	_, err := h.client.chain.Settle(ctx, id)
	state, unread := h.client.owner.OwnDeal(ctx, id)
	if errors.Is(err, rpc.ErrReverted) { // the prover was first, or the chain's clock is behind ours
		err = nil
	}
	return state, cmp.Or(err, unread)
}

func (h steward) Collect(ctx context.Context) (units.Amount, error) {
	const leastGain = 10 // times the gas
	owed, err := h.client.chain.Owed(ctx, h.client.chain.Address())
	if err != nil || owed.IsZero() {
		return units.Amount{}, err
	}
	prices, err := h.client.chain.Prices(ctx)
	if err != nil || owed.Less(prices.Of(gas.Withdraw).Times(leastGain)) {
		return units.Amount{}, err
	}
	sent, err := h.client.chain.Withdraw(ctx, common.Address{})
	return sent.Amount, err
}
