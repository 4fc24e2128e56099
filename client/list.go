package client

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Status is the stage of a deal's life.
type Status string

// The stages, in order.
const (
	Proposed Status = "proposed"
	Active   Status = "active"
	Ended    Status = "ended"
)

// DealInfo describes a deal as it stands.
type DealInfo struct {
	Deal     DealID      `json:"deal"`
	Hash     common.Hash `json:"deal_hash"`
	Status   Status      `json:"status"`
	Standing string      `json:"standing"` // a few words for people
	CID      string      `json:"cid"`
	Size     uint64      `json:"size"`
	Capacity uint64      `json:"capacity"`
	End      time.Time   `json:"end"`
	// The audits, by their verdict.
	Passes uint32 `json:"passes"`
	Fails  uint32 `json:"fails"`
	Misses uint32 `json:"misses"`

	Escrow     Amount `json:"escrow"`      // all that was paid in for rent
	RentEarned Amount `json:"rent_earned"` // the prover's part of that so far
	Collateral Amount `json:"collateral"`  // what the prover still has at stake

	Name       string         `json:"name"`
	Prover     common.Address `json:"prover"`
	ProverURL  string         `json:"prover_url"`
	KeyRetired bool           `json:"key_retired"` // see [ErrRetired]

	// ProofPeriod is in seconds, and 0 in a deal without proofs.
	ProofPeriod uint64     `json:"proof_period_seconds"`
	ProvenAt    *time.Time `json:"proven_at"`  // as of when the newest proof shows the data; nil if never
	AuditedAt   *time.Time `json:"audited_at"` // of the last pass that this home knows of; nil if never
	Anchored    bool       `json:"anchored"`   // the chain has the newest version; see [Deal.Anchor]
	// ProverNotice is the notice, in seconds, with which the prover may leave. It is nil if the prover may not.
	ProverNotice  *uint64 `json:"prover_notice_seconds"`
	ProverLeaving bool    `json:"prover_leaving"` // it has given that notice
	CollateralDue Amount  `json:"collateral_due"` // what the prover has yet to pay in for added capacity
	Encrypted     bool    `json:"encrypted"`      // the CID is then that of the ciphertext
	// Copy is how the deal stands among its [Copies], as far as the home knows, and CopiesWanted how many
	// of them there should be. Both are zero for a deal that stands alone.
	Copy         Condition `json:"copy,omitempty"`
	CopiesWanted int       `json:"copies_wanted,omitempty"`
}

func describe(state deal.State, r home.Record, now time.Time) DealInfo {
	v, _ := r.Binding(state.Version)
	s := state.Summary(v.Version, r.Audits, now)
	info := DealInfo{
		Deal: DealID(s.Deal), Hash: s.Hash, Status: Status(s.Status), Standing: s.Standing, CID: s.CID, Size: contentSize(state, r, v.Version), Capacity: s.Capacity, End: s.End,
		Passes: s.Passes, Fails: s.Fails, Misses: s.Misses, Escrow: Amount{s.Escrow}, RentEarned: Amount{s.RentEarned}, Collateral: Amount{s.Collateral},
		Name: r.Name, Prover: state.Prover, ProverURL: string(r.ProverURL), KeyRetired: v.KeyNumber != 0 && r.Retired(v.KeyNumber, state.Tally),
		ProofPeriod: s.ProofPeriod, ProvenAt: s.ProvenAt, AuditedAt: s.AuditedAt, Anchored: s.Anchored,
		ProverLeaving: state.ProverLeaving, CollateralDue: Amount{state.CollateralDue}, Encrypted: r.Encrypted != "",
	}
	if a := state.Terms.Addendum; a.Agreed {
		info.ProverNotice = new(a.ProverNotice.Seconds())
	}
	if info.KeyRetired && state.Status == deal.Active && !state.ProofOverdue(now) && !state.Lapsed(now) {
		info.Standing = "needs rekey"
	}
	return info
}

// describeAmong is describe with what a deal's copies say of it.
func describeAmong(known catalog.Catalog, d catalog.Entry, now time.Time) DealInfo {
	info := describe(d.State, d.Record, now)
	if !d.Record.InSet() || d.Status != deal.Active {
		return info
	}
	set := known.CopiesOf(d.ID)
	info.Copy, info.CopiesWanted = Condition(volume.Known(set)[d.ID]), d.Record.Copies
	switch {
	case !set.Kept().Has(d.ID) && info.Copy != Diverged:
		info.Copy = Dropped
	case (info.Copy == Behind || info.Copy == Diverged) && slices.Contains([]string{"passing", "active", "changed since checked"}, info.Standing):
		info.Standing = string(info.Copy)
	}
	return info
}

// Listing is a home's money and deals.
type Listing struct {
	Address common.Address `json:"address"`
	Balance Amount         `json:"balance"`
	Owed    Amount         `json:"withdrawable"`
	Deals   []DealInfo     `json:"deals"`
}

// List describes every deal of the home.
func (c *Client) List(ctx context.Context) (l Listing, err error) {
	l = Listing{Address: c.chain.Address(), Deals: []DealInfo{}}
	if l.Balance.sum, err = c.chain.Balance(ctx, l.Address); err != nil {
		return l, err
	}
	if l.Owed.sum, err = c.chain.Owed(ctx, l.Address); err != nil {
		return l, err
	}
	known, err := c.catalog(ctx)
	for _, d := range known {
		l.Deals = append(l.Deals, describeAmong(known, d, c.chain.Soon()))
	}
	return l, err
}

// catalog goes by the chain's list, since a reorg may have changed the numbers that the home knows.
func (c *Client) catalog(ctx context.Context) (catalog.Catalog, error) {
	states, err := c.chain.DealsOf(ctx, c.chain.Address())
	if err != nil {
		return nil, err
	}
	records, err := c.owner.Home.Records()
	if err != nil {
		return nil, err
	}
	var known []catalog.Entry
	byHash := map[common.Hash]home.Record{}
	for _, r := range records {
		byHash[r.Hash] = r
	}
	for _, state := range states {
		if r, ok := byHash[state.Hash]; ok {
			known = append(known, catalog.Entry{State: state, Record: r})
		}
	}
	return catalog.New(known), nil
}

// Event is one thing that the chain has recorded of a deal.
type Event struct {
	Time        time.Time   `json:"time"`
	Block       uint64      `json:"block"`
	Transaction common.Hash `json:"transaction"`
	Kind        string      `json:"event"` // such as "opened", "challenge" or "verdict"
	Challenge   uint32      `json:"challenge,omitempty"`
	Demand      uint32      `json:"demand,omitempty"`
	Sequence    uint64      `json:"sequence,omitempty"`
	Verdict     Verdict     `json:"verdict,omitempty"`
	Reason      string      `json:"reason,omitempty"` // of a verdict, or of the end
	Text        string      `json:"text"`             // all of it, for people
	Call        uint32      `json:"call,omitempty"`
	ProvenAt    time.Time   `json:"proven_at,omitzero"` // as of when a proof shows the data
}

// History is a deal and its events, oldest first.
type History struct {
	DealInfo
	Events []Event `json:"events"`
	// Missing is empty if the history is whole. Otherwise the node does not show events that
	// the deal's state tells of. The state does not count every kind, so more may be missing.
	Missing []MissingEvents `json:"missing"`
}

// MissingEvents counts the events of one kind that a [History] lacks.
type MissingEvents struct {
	What  string `json:"what"` // such as "opening", "challenge" or "extension or notice"
	Count uint64 `json:"count"`
}

// History reads the deal's events from the chain's logs, as far as the node keeps them.
func (d *Deal) History(ctx context.Context) (h History, err error) {
	err = d.client.owner.WithoutProver(ctx, d.id, home.NoLock, func(s *dealview.View) error {
		events, err := d.client.chain.History(ctx, s.State)
		h.DealInfo = describe(s.State, s.Record, s.Clock.Soon())
		h.Events, h.Missing = []Event{}, []MissingEvents{}
		for _, gap := range oracle.Missing(s.State, events) {
			h.Missing = append(h.Missing, MissingEvents(gap))
		}
		for _, e := range events {
			h.Events = append(h.Events, Event{e.Time, e.Block, e.Transaction, e.Kind, e.Challenge, e.Demand, uint64(e.Sequence), Verdict(e.Verdict), e.Reason, e.Text, e.Call, e.ProvenAt})
		}
		return err
	})
	return h, err
}
