// Package monitor shows a prover to its operator: as a status, a page, metrics
// and a health check.
package monitor

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/admission"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/ledger"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
	"github.com/vespo-oracle/oracle/prover/internal/tracker"
)

// statusFormat is the format of a [Status].
const statusFormat durable.Format = 1

// Status is a prover at one moment. The status command, the status page and the
// metrics all show it.
type Status struct {
	Format durable.Format `json:"format"`
	deal.Domain
	Address    common.Address     `json:"address"`
	Running    bool               `json:"running"`
	URL        string             `json:"url,omitempty"`
	Multiaddrs []string           `json:"multiaddrs,omitempty"`
	Workers    int                `json:"workers"`
	Block      uint64             `json:"block"`
	BlockTime  time.Time          `json:"block_time"`
	Now        time.Time          `json:"now"` // by the chain's clock
	Balance    units.Amount       `json:"balance"`
	Owed       units.Amount       `json:"withdrawable"`
	Rent       units.Amount       `json:"collectable_rent"` // which proofs have earned, and withdraw adds
	Capacity   uint64             `json:"capacity"`
	Reserved   uint64             `json:"reserved"`
	Stored     uint64             `json:"stored"`
	DiskFree   *uint64            `json:"disk_free,omitempty"` // not known for S3
	Books      *ledger.Books      `json:"books"`               // nil before the first run, and if the ledger cannot be read
	Offer      *Offer             `json:"offer"`               // nil from an older daemon
	Problems   []problems.Problem `json:"problems"`
	Deals      []DealStatus       `json:"deals"`
}

// DealStatus is one deal of a [Status].
type DealStatus struct {
	deal.Summary
	Owner      common.Address `json:"owner"`
	FeesEarned units.Amount   `json:"fees_earned"` // for responses, and for setting up
	Window     uint64         `json:"challenge_window_seconds"`
	Deadline   time.Time      `json:"deadline,omitzero"` // the nearest of the open challenge's, demand's and call's
	ProofDue   time.Time      `json:"proof_due,omitzero"`
	Overdue    bool           `json:"proof_overdue"`
	KeptUntil  time.Time      `json:"kept_until,omitzero"` // for a deal that has ended
	LastScrub  time.Time      `json:"last_scrub,omitzero"`
	LostBlocks uint64         `json:"blocks_lost"`
	Blocked    bool           `json:"blocked"` // for the public, wholly or in part

	stored *dealstore.Deal
}

// Healthy reports whether nothing stands in the way of every deal.
func (s Status) Healthy() bool { return !slices.ContainsFunc(s.Problems, problems.Problem.Threat) }

// Monitor reads the daemon's other parts. Set its fields before the first call.
type Monitor struct {
	Domain      deal.Domain
	Address     common.Address
	DiskReserve units.Size
	Blocked     func(deal common.Hash) bool

	Store    *dealstore.Store
	Problems *problems.Set
	Ledger   *ledger.Ledger
	Clock    interface{ Now() time.Time }
	Chain    interface {
		View() tracker.View
		State(common.Hash) deal.State
		States() []deal.State
	}
	Desk interface {
		Reserved() units.Size
		Settings() admission.Config
		Offer() wire.Offer
	}
	Scrubs interface {
		Stored(*dealstore.Deal) (dealstore.ScrubRecord, error)
	}
	Tasks interface{ Failing(cause error) bool }
	// Serving says how the daemon can be reached. It is nil if none is running.
	Serving func() Serving
}

// Serving is where a daemon listens, and who helps it.
type Serving struct {
	URL        string
	Multiaddrs []string
	Workers    int
}

// Status returns the prover's status now.
func (m *Monitor) Status() Status {
	now, view, settings := m.Clock.Now(), m.Chain.View(), m.Desk.Settings()
	s := Status{
		Format: statusFormat, Domain: m.Domain, Address: m.Address, Now: now.UTC(),
		Block: uint64(view.Head.Number), BlockTime: view.Head.Time.UTC(), Balance: view.Account.Balance, Owed: view.Account.Owed,
		Capacity: uint64(settings.Capacity), Reserved: uint64(m.Desk.Reserved()), Deals: []DealStatus{},
		Offer: &Offer{m.Desk.Offer(), len(settings.Owners)},
	}
	if m.Serving != nil {
		at := m.Serving()
		s.Running, s.URL, s.Multiaddrs, s.Workers = true, at.URL, at.Multiaddrs, at.Workers
	}
	if free, known := m.Store.DiskFree(); known {
		s.DiskFree = new(uint64(free))
	}
	for _, d := range m.Store.Deals() {
		s.Deals = append(s.Deals, m.dealStatus(d, now))
		s.Rent = s.Rent.Plus(m.Chain.State(d.Hash).RentToCollect())
		s.Stored += d.Record().Version.Size
	}
	var err error
	if s.Books, err = m.Ledger.Books(m.Chain.States); err != nil {
		m.Problems.Update(problems.Ledger, 0, err)
	}
	s.Problems = m.problems() // last, since describing a deal can find damage
	return s
}

func (m *Monitor) dealStatus(d *dealstore.Deal, now time.Time) DealStatus {
	record := d.Record()
	state := m.Chain.State(d.Hash)
	state.ID, state.Hash = record.ID, d.Hash // even before the chain has been read
	scrubbed, _ := m.Scrubs.Stored(d)        // the scrub that this causes reports an error
	var audits deal.Audits
	if state.Challenge.Status != deal.Passed && state.Tally.Passes > 0 {
		audits, _ = d.Audits() // the next answer reports an error
	}
	s := DealStatus{
		Summary: state.Summary(record.Version.Version, audits, now), Owner: record.Owner, Blocked: m.Blocked(d.Hash), stored: d,
		FeesEarned: ledger.Of(state).Fees,
		Window:     state.Terms.ChallengeWindow.Seconds(), LastScrub: scrubbed.Time, LostBlocks: scrubbed.LostCount,
	}
	if state.Status == deal.Ended {
		s.KeptUntil = m.Desk.Settings().KeptUntil(state).UTC()
	}
	if state.OwesProof() {
		s.ProofDue, s.Overdue = state.ProofDueAt().UTC(), state.ProofOverdue(now)
	}
	if s.Standing == "passing" && scrubbed.Damage() != nil {
		s.Standing = "damaged"
	}
	for _, request := range []deal.Request{state.Challenge.Request, state.Demand.Request, state.Proofs.Call.Request} {
		if request.Status == deal.Open && (s.Deadline.IsZero() || request.Deadline.Before(s.Deadline)) {
			s.Deadline = request.Deadline.UTC()
		}
	}
	return s
}
