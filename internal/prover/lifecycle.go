package prover

import (
	"context"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

func (d *Daemon) accept(ctx context.Context, h holdingState) error {
	version := h.Record().Version
	receipt, err := d.oracle.Accept(ctx, h.State, version)
	if err == nil {
		d.log.Info("accepted a deal", "deal", h.ID, "cid", version.CID, "size", version.Size, "collateral", h.Terms.Collateral.String(), "gas", receipt.Gas)
	}
	return err
}

func (d *Daemon) settle(ctx context.Context, h holdingState) error {
	receipt, err := d.oracle.Settle(ctx, h.ID)
	if err == nil {
		d.log.Info("settled a deal", "deal", h.ID, "gas", receipt.Gas)
	}
	return err
}

// free drops an ended deal, once no reorg can bring it back.
func (d *Daemon) free(ctx context.Context, h holdingState) error {
	final, err := d.oracle.Final(ctx, d.config.FinalityDepth)
	if err != nil {
		return err
	}
	if final < chain.BlockNumber(h.EndedBlock) {
		return errLater
	}
	// Read again: the end that we saw may have been undone before that block became final.
	now, err := d.oracle.Deal(ctx, h.ID)
	if err != nil {
		return err
	}
	if now.Hash != h.Deal.Hash || now.Status != deal.Ended || final < chain.BlockNumber(now.EndedBlock) {
		return errLater
	}
	return d.drop(ctx, h, now.EndReason.String())
}

func (d *Daemon) drop(ctx context.Context, h holdingState, why string) error {
	if err := d.shelf.Drop(ctx, h.Deal); err != nil {
		return err
	}
	d.mu.Lock()
	delete(d.tracked, h.Deal.Hash)
	d.mu.Unlock()
	d.problems.forget(h.ID)
	d.announce(ctx)
	d.measureStore()
	d.log.Info("freed an ended deal's blocks", "deal", h.ID, "reason", why)
	return nil
}

// locate finds a deal whose number a reorg has changed. One that is not on the
// chain at all is kept until its term is over in a final block, since the node
// may only be behind, or the opening may be mined again.
func (d *Daemon) locate(ctx context.Context, h holdingState) error {
	id, err := d.oracle.Number(ctx, h.Deal.Hash)
	if err != nil {
		return err
	}
	if id != 0 {
		d.problems.forget(h.ID)
		d.log.Info("a deal is back on the chain", "deal", id, "was", h.ID)
		return h.Renumber(ctx, id)
	}
	number, err := d.oracle.Final(ctx, d.config.FinalityDepth)
	if err != nil {
		return err
	}
	final, err := d.oracle.Block(ctx, number)
	if err != nil {
		return err
	}
	if end := h.Record().End; final.Time.Before(end) {
		return fmt.Errorf("the deal is not on the chain; the node may be behind, so its blocks stay until %s", units.Date(end))
	}
	return d.drop(ctx, h, "not on the chain")
}

// missed returns what a live deal has missed, or nil.
func missed(s deal.State, now time.Time) error {
	switch {
	case s.Demand.Overdue(now):
		return fmt.Errorf("demand %d is overdue, which forfeits the collateral", s.Demand.Number)
	case s.Challenge.Overdue(now):
		return fmt.Errorf("challenge %d was not answered in time", s.Challenge.Number)
	case s.Status == deal.Active && s.Tally.MissesInARow > 0:
		return fmt.Errorf("%s missed in a row; the third ends the deal", units.Count(uint32(s.Tally.MissesInARow), "challenge"))
	}
	return nil
}
