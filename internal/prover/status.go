package prover

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Status is a prover at one moment. The status command, the status page and the
// metrics all show it.
type Status struct {
	Format durable.Format `json:"format"`
	deal.Domain
	Address    common.Address `json:"address"`
	Running    bool           `json:"running"`
	URL        string         `json:"url,omitempty"`
	Multiaddrs []string       `json:"multiaddrs,omitempty"`
	Workers    int            `json:"workers"`
	Block      uint64         `json:"block"`
	BlockTime  time.Time      `json:"block_time"`
	Now        time.Time      `json:"now"` // by the chain's clock
	Balance    units.Amount   `json:"balance"`
	Owed       units.Amount   `json:"withdrawable"`
	Capacity   uint64         `json:"capacity"`
	Reserved   uint64         `json:"reserved"`
	Stored     uint64         `json:"stored"`
	DiskFree   *uint64        `json:"disk_free,omitempty"` // not known for S3
	Problems   []Problem      `json:"problems"`
	Deals      []DealStatus   `json:"deals"`
}

// DealStatus is one deal of a [Status].
type DealStatus struct {
	deal.Summary
	Owner      common.Address `json:"owner"`
	FeesEarned units.Amount   `json:"fees_earned"` // for the challenges that got a verdict
	Window     uint64         `json:"challenge_window_seconds"`
	Deadline   time.Time      `json:"deadline,omitzero"` // the nearer of the open challenge's and demand's
	LastScrub  time.Time      `json:"last_scrub,omitzero"`
	LostBlocks uint64         `json:"blocks_lost"`

	held *holding.Deal
}

// Healthy reports whether nothing stands in the way of every deal.
func (s Status) Healthy() bool { return len(s.Problems) == 0 || s.Problems[0].Deal != 0 }

func (d *Daemon) status() Status {
	now := d.oracle.Now()
	s := Status{
		Format: controlFormat, Domain: d.oracle.Domain, Address: d.wallet.Address(), Now: now.UTC(),
		Running: d.url != "", URL: d.url, Multiaddrs: d.multiaddrs(), Workers: d.Workers(),
		Capacity: uint64(d.config.Offer.Capacity), Deals: []DealStatus{},
	}
	if free, known := d.diskFree(); known {
		s.DiskFree = new(uint64(free))
	}
	for _, held := range d.shelf.Deals() {
		s.Deals = append(s.Deals, d.dealStatus(held, now))
		s.Stored += held.Record().Version.Size
	}
	s.Problems = d.problems.list()
	d.mu.Lock()
	defer d.mu.Unlock()
	s.Reserved = uint64(d.load(common.Hash{}, 0).capacity)
	s.Block, s.BlockTime, s.Balance, s.Owed = uint64(d.view.head.Number), d.view.head.Time.UTC(), d.view.balance, d.view.owed
	return s
}

func (d *Daemon) dealStatus(held *holding.Deal, now time.Time) DealStatus {
	record := held.Record()
	var state deal.State
	d.with(held.Hash, func(t *tracked) { state = t.state })
	state.ID, state.Hash = record.ID, held.Hash // even before the chain has been read
	checkup, _ := d.lastCheckup(held)           // the scrub that this causes reports an error
	s := DealStatus{
		Summary: state.Summary(record.Version.Version, now), Owner: record.Owner, held: held,
		FeesEarned: state.Terms.Fee.Times(uint64(state.Tally.Passes) + uint64(state.Tally.Fails)),
		Window:     state.Terms.ChallengeWindow.Seconds(), LastScrub: checkup.Time, LostBlocks: checkup.LostCount,
	}
	for _, request := range []deal.Request{state.Challenge.Request, state.Demand.Request} {
		if request.Status == deal.Open && (s.Deadline.IsZero() || request.Deadline.Before(s.Deadline)) {
			s.Deadline = request.Deadline.UTC()
		}
	}
	return s
}
