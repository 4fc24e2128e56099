// Package scrub decides when a prover checks a deal's blocks against their CIDs,
// and tells the operator what it found.
package scrub

import (
	"context"
	"fmt"
	"log/slog"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/edf"
	"github.com/vespo-oracle/oracle/prover/internal/perdeal"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// namedBlocks is how many healed blocks, and how many lost ones, one scrub names in the log.
const namedBlocks = 16

// Scrubber runs the scrubs of a store's deals, and remembers their results. Set its
// fields before the first call. It is safe for concurrent use.
type Scrubber struct {
	Store *dealstore.Store
	// Every is the time between a deal's scheduled scrubs, or 0 for none.
	Every units.Duration
	// HealFrom has the addresses of gateways and peers to ask for damaged blocks.
	HealFrom []string
	// States gives the chain's last state of a deal.
	States   interface{ State(common.Hash) deal.State }
	Healed   interface{ Add(blocks float64) }
	Problems *problems.Set
	Queue    *edf.Queue
	Log      *slog.Logger

	deals perdeal.Map[memory]
}

// memory is what a Scrubber knows of a deal. All of it can be lost.
type memory struct {
	stored  *dealstore.ScrubRecord // a copy of the store's, or nil
	last    wire.Scrub             // with its lists of blocks
	lastAt  time.Time              // when that started
	suspect bool                   // an answer met a block that it could not read
}

// Forget drops what is remembered of a deal that is gone.
func (s *Scrubber) Forget(hash common.Hash) { s.deals.Delete(hash) }

// Suspect makes a scrub due, since a block could not be read.
func (s *Scrubber) Suspect(hash common.Hash) {
	s.deals.Update(hash, func(m *memory) { m.suspect = true })
}

// Due reports whether a verdict has failed, a block was unreadable, or the
// schedule has come round since the deal's last scrub.
func (s *Scrubber) Due(state deal.State) bool {
	d := s.Store.Deal(state.Hash)
	if d == nil {
		return false
	}
	last, err := s.Stored(d)
	if err != nil {
		return true // the scrub reports the error
	}
	since := last.Time
	if since.IsZero() {
		since = d.Record().Since
	}
	return s.deals.Get(d.Hash).suspect || state.Tally.Fails > last.Fails || s.Every > 0 && time.Since(since) > s.Every.Std()
}

// Stored returns a deal's latest scrub, even one from before a restart, without its lists of blocks.
func (s *Scrubber) Stored(d *dealstore.Deal) (dealstore.ScrubRecord, error) {
	if known := s.deals.Get(d.Hash).stored; known != nil {
		return *known, nil
	}
	last, err := d.LastScrub()
	if err == nil {
		s.deals.Update(d.Hash, func(m *memory) { m.stored = &last })
		s.Problems.Update(problemDamage, d.Record().ID, last.Damage())
	}
	return last, err
}

const problemDamage problems.Kind = "damage"

// Last returns a deal's latest scrub by this Scrubber, which is zero if there is none.
func (s *Scrubber) Last(hash common.Hash) wire.Scrub { return s.deals.Get(hash).last }

// Scrub checks and heals one deal, after the scrubs that were asked for earlier.
// One that started since notBefore will do instead.
func (s *Scrubber) Scrub(ctx context.Context, hash common.Hash, notBefore time.Time) (wire.Scrub, error) {
	leave, err := s.Queue.Enter(ctx, time.Now(), time.Hour)
	if err != nil {
		return wire.Scrub{}, err
	}
	defer leave()
	if m := s.deals.Get(hash); m.lastAt.After(notBefore) {
		return m.last, nil
	}
	return s.ScrubNow(ctx, hash)
}

// ScrubNow is Scrub without the wait.
func (s *Scrubber) ScrubNow(ctx context.Context, hash common.Hash) (wire.Scrub, error) {
	d := s.Store.Deal(hash)
	if d == nil {
		return wire.Scrub{}, dealstore.ErrSuperseded
	}
	var suspect bool
	s.deals.Update(hash, func(m *memory) { suspect, m.suspect = m.suspect, false })
	start := time.Now()
	before, _ := s.Stored(d) // the scrub reports an error
	report, err := Once(ctx, d, s.HealFrom, s.States.State(hash).Tally.Fails)
	if err != nil {
		if suspect { // it stays due, as for when the store is back
			s.Suspect(hash)
		}
		return wire.Scrub{}, err
	}
	s.deals.Update(hash, func(m *memory) { m.stored, m.last, m.lastAt = nil, report, start })
	s.Healed.Add(float64(report.HealedCount))
	for what, found := range map[string][]wire.Place{"healed a damaged block": report.Healed, "a block is lost, and could not be healed": report.Lost} {
		for _, block := range found[:min(len(found), namedBlocks)] {
			s.Log.Warn(what, "deal", report.Deal, "block", block.Column, "cid", block.CID)
		}
	}
	s.Log.Info("scrubbed a deal", "deal", report.Deal, "checked", report.Checked, "healed", report.HealedCount, "lost", report.LostCount)
	s.Problems.Update(problemDamage, report.Deal, report.Damage())
	return report, s.tellOthers(d, report.HealedCount > 0 || report.LostCount < before.LostCount)
}

// tellOthers names the deals that share a deal's lost blocks, and makes their scrubs
// due. If blocks were mended, it does that for the damaged deals, which may share those.
func (s *Scrubber) tellOthers(d *dealstore.Deal, mended bool) error {
	sharing, err := s.Store.SharingLosses(d)
	if err != nil || !mended && len(sharing) == 0 {
		return err
	}
	for _, other := range s.Store.Deals() {
		last, err := s.Stored(other)
		if err != nil {
			return err
		}
		id, shares := other.Record().ID, slices.Contains(sharing, other)
		if shares {
			s.Log.Warn("a lost block is shared with another deal", "deal", id, "with", d.Record().ID)
		}
		if shares && last.LostCount == 0 {
			s.Problems.Update(problemDamage, id, fmt.Errorf("it shares a lost block with deal %d; ask either owner to run repair", d.Record().ID))
			s.Suspect(other.Hash)
		} else if mended && other != d && last.LostCount > 0 {
			s.Suspect(other.Hash)
		}
	}
	return nil
}

// Once scrubs a deal without a Scrubber. Fails is the deal's count of failed verdicts, if that is known.
func Once(ctx context.Context, d *dealstore.Deal, healFrom []string, fails uint32) (wire.Scrub, error) {
	peers, closePeers := openPeers(healFrom)
	defer closePeers()
	return d.Scrub(ctx, peers, fails)
}

// Each scrubs the deal with a number and those that share its lost blocks, or every deal if id is 0.
func Each(store *dealstore.Store, id deal.ID, scrub func(*dealstore.Deal) (wire.Scrub, error)) ([]wire.Scrub, error) {
	deals := slices.DeleteFunc(store.Deals(), func(d *dealstore.Deal) bool { return id != 0 && d.Record().ID != id })
	if id != 0 && len(deals) == 0 {
		return nil, fmt.Errorf("this prover does not hold deal %d; status lists its deals", id)
	}
	reports := []wire.Scrub{}
	for i := 0; i < len(deals); i++ {
		report, err := scrub(deals[i])
		if err == nil && id != 0 && i == 0 {
			var sharing []*dealstore.Deal
			sharing, err = store.SharingLosses(deals[i])
			deals = append(deals, sharing...)
		}
		if err != nil {
			return nil, fmt.Errorf("deal %d: %w", deals[i].Record().ID, err)
		}
		reports = append(reports, report)
	}
	return reports, nil
}
