package prover

import (
	"context"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// scrubDue reports whether a verdict has failed, a block was unreadable, or the
// schedule has come round since the deal's last scrub.
func (d *Daemon) scrubDue(h holdingState) (due bool) {
	checkup, err := d.lastCheckup(h.Deal)
	if err != nil {
		return true // the scrub reports the error
	}
	since := checkup.Time
	if since.IsZero() {
		since = h.Record().Since
	}
	d.with(h.Deal.Hash, func(t *tracked) { due = t.suspect })
	return due || h.Tally.Fails > checkup.Fails || d.config.ScrubEvery > 0 && time.Since(since) > d.config.ScrubEvery.Std()
}

func (d *Daemon) lastCheckup(held *holding.Deal) (holding.Checkup, error) {
	var known *holding.Checkup
	d.with(held.Hash, func(t *tracked) { known = t.checkup })
	if known != nil {
		return *known, nil
	}
	checkup, err := held.LastCheckup()
	if err == nil {
		d.with(held.Hash, func(t *tracked) { t.checkup = &checkup })
		d.problems.set("damage", held.Record().ID, checkup.Damage())
	}
	return checkup, err
}

func (d *Daemon) scheduledScrub(ctx context.Context, h holdingState) error {
	_, err := d.scrub(ctx, h.Deal, time.Now())
	return err
}

// scrub checks and heals one deal, after the scrubs that were asked for earlier.
// One that started since notBefore will do instead.
func (d *Daemon) scrub(ctx context.Context, held *holding.Deal, notBefore time.Time) (wire.Scrub, error) {
	leave, err := d.scrubs.enter(ctx, time.Now(), time.Hour)
	if err != nil {
		return wire.Scrub{}, err
	}
	defer leave()
	var (
		last   wire.Scrub
		recent bool
	)
	d.with(held.Hash, func(t *tracked) { last, recent = t.lastScrub, t.lastScrubAt.After(notBefore) })
	if recent {
		return last, nil
	}
	return d.scrubNow(ctx, held)
}

func (d *Daemon) scrubNow(ctx context.Context, held *holding.Deal) (wire.Scrub, error) {
	var state deal.State
	d.with(held.Hash, func(t *tracked) { state, t.suspect = t.state, false })
	start := time.Now()
	peers, closePeers := openPeers(d.config.IPFS)
	defer closePeers()
	report, err := held.Scrub(ctx, peers, state.Tally.Fails)
	if err != nil {
		return wire.Scrub{}, err
	}
	d.with(held.Hash, func(t *tracked) { t.checkup, t.lastScrub, t.lastScrubAt = nil, report, start })
	d.metrics.healed.Add(float64(report.HealedCount))
	for what, found := range map[string][]wire.Place{"healed a damaged block": report.Healed, "a block is lost, and could not be healed": report.Lost} {
		for _, block := range found[:min(len(found), namedLosses)] {
			d.log.Warn(what, "deal", report.Deal, "block", block.Column, "cid", block.CID)
		}
	}
	d.log.Info("scrubbed a deal", "deal", report.Deal, "checked", report.Checked, "healed", report.HealedCount, "lost", report.LostCount)
	d.problems.set("damage", report.Deal, report.Damage())
	return report, nil
}

// scrubAll scrubs the deal with a number, or every deal if id is 0.
func scrubAll(shelf *holding.Shelf, id deal.ID, scrub func(*holding.Deal) (wire.Scrub, error)) ([]wire.Scrub, error) {
	reports := []wire.Scrub{}
	for _, held := range shelf.Deals() {
		if id != 0 && held.Record().ID != id {
			continue
		}
		report, err := scrub(held)
		if err != nil {
			return nil, fmt.Errorf("deal %d: %w", held.Record().ID, err)
		}
		reports = append(reports, report)
	}
	if id != 0 && len(reports) == 0 {
		return nil, fmt.Errorf("this prover does not hold deal %d; status lists its deals", id)
	}
	return reports, nil
}
