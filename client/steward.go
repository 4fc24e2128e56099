package client

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/copies"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/client/internal/upkeep"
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

func (h steward) Mend(ctx context.Context, id deal.ID, check func(deal.ID) bool, goes func(upkeep.Mended) bool) (all []upkeep.Mended, err error) {
	if err := h.client.renter.FinishOpenings(ctx); err != nil { // of new copies that were cut off
		return nil, err
	}
	landlord := claimant{h.client.renter, h.client, map[deal.ID]bool{}}
	_, outcomes, err := h.client.Deal(DealID(id)).Copies().mend(ctx, mending{
		check: func(c *copies.Copy) bool { return check(c.State.ID) },
		goes: func(o *copies.Outcome) bool {
			landlord.atFault[o.State.ID] = !o.Sound()
			return goes(mendedCopy(o))
		},
		landlord: landlord,
	})
	for _, o := range outcomes {
		all = append(all, mendedCopy(o))
	}
	return all, err
}

func mendedCopy(o *copies.Outcome) upkeep.Mended {
	m := upkeep.Mended{
		Deal: o.State.ID, URL: o.Record.ProverURL, Condition: o.Condition, Trouble: cmp.Or(o.Err, o.Damage),
		Blocks: o.Blocks, Audited: o.Audited, Added: o.Added, Dropped: o.Dropped,
	}
	if m.Trouble == nil && !o.Sound() {
		m.Trouble = fmt.Errorf("it is %s", o.Condition)
	}
	return m
}

// claimant demands a piece of a copy at fault before giving it up, if it has no proofs whose lack would forfeit the collateral.
type claimant struct {
	rental.Renter
	client  *Client
	atFault map[deal.ID]bool
}

// Store renews in the same step a copy that would be due for that at once. Otherwise a refusal could replace it again and again.
func (c claimant) Store(ctx context.Context, content layout.Content, options rental.Options, provers []rental.Prover) ([]rental.Opened, error) {
	policy := c.Config.Watch
	if due := c.Clock.Soon().Add(policy.RenewBefore.Std()); !options.Until.IsZero() && options.Until.Before(due) {
		options.Until = due.Add(policy.RenewFor.Std()).Truncate(time.Second)
	}
	return c.Renter.Store(ctx, content, options, provers)
}

func (c claimant) GiveNotice(ctx context.Context, s *dealview.View) error {
	if c.atFault[s.State.ID] && !s.State.Terms.Proven() && s.State.Demand.Status != deal.Open {
		unlock, err := s.Folder.TryLock(home.DemandLock)
		if err == nil {
			err = audit.DemandAny(ctx, s, c.client.chain)
			unlock()
		}
		if err != nil {
			s.UI.Note(fmt.Sprintf("Deal %d gets no demand, so its prover may keep its collateral: %v", s.State.ID, err))
		}
	}
	return c.Renter.GiveNotice(ctx, s)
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
