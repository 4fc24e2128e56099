package client

import (
	"context"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/internal/units"
)

// ExtendOptions says what more to buy. Either may be zero.
type ExtendOptions struct {
	By       time.Duration // how long to put the end off
	Capacity uint64        // the least capacity to have, in bytes
}

// Extended is the outcome of an extension.
type Extended struct {
	Deal     DealID    `json:"deal"`
	End      time.Time `json:"end"`
	Capacity uint64    `json:"capacity"`
	Cost     Amount    `json:"cost"` // the rent that was added, and one fee if the collateral rose
	Gas      uint64    `json:"gas"`
}

// Extend buys more time or more capacity, at the prover's present prices. What is paid for keeps its price.
func (d *Deal) Extend(ctx context.Context, options ExtendOptions) (Extended, error) {
	var e rental.Extended
	err := withDeal(ctx, d, home.WriteLock, func(s *dealview.View) (err error) {
		e, err = d.client.renter.Extend(ctx, s, units.Duration(options.By), units.Size(options.Capacity))
		return err
	})
	return Extended{DealID(d.id), e.End, e.Capacity, Amount{e.Cost}, e.Gas}, err
}

// Ending is how far a deal has come towards its end.
type Ending struct {
	Deal   DealID    `json:"deal"`
	Status Status    `json:"status"`
	End    time.Time `json:"end"`
	Payout *Payout   `json:"payout,omitempty"` // once it has ended
}

// End takes the deal as far towards its end as the terms allow now: it cancels a
// proposal, gives notice on an active deal, and settles once that has run out.
// A deal whose proofs have lapsed it settles at once, which gives the owner the
// collateral. It says first how long the prover keeps the data after that.
func (d *Deal) End(ctx context.Context) (Ending, error) {
	closed, err := d.client.renter.Close(ctx, d.id)
	return Ending{DealID(d.id), Status(closed.Status), closed.End, payoutOf(closed.Payout)}, err
}

// Relocate sets the URL at which the deal's prover is reached, once the prover
// there has shown the deal.
func (d *Deal) Relocate(ctx context.Context, proverURL string) error {
	var at units.URL
	if err := at.UnmarshalText([]byte(proverURL)); err != nil {
		return fmt.Errorf("the URL was not changed: %w", err)
	}
	return d.client.owner.WithoutProver(ctx, d.id, home.NoLock, func(s *dealview.View) error {
		s.Record.Listed = false // the owner names this one
		if err := s.Reach(at); err != nil {
			return err
		}
		if err := s.AskProver(ctx); err != nil {
			return fmt.Errorf("the URL was not changed: %w", err)
		}
		return s.Note(ctx, func(r *home.Record) { r.ProverURL, r.Listed = at, false })
	})
}
