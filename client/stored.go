package client

import (
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Stored is the version that a deal has after a store or a change.
type Stored struct {
	Deal     DealID `json:"deal"`
	CID      string `json:"cid"`
	Size     uint64 `json:"size"`
	Sequence uint64 `json:"sequence"` // a later version has a higher one
	Blocks   uint64 `json:"blocks_sent"`
	Gas      uint64 `json:"gas"` // the owner's
	// ProofPeriod is in seconds, and 0 in a deal without proofs.
	ProofPeriod uint64 `json:"proof_period_seconds"`
	Anchored    bool   `json:"anchored"` // the chain has this version
	// Moved is nil unless a folder changed while it was read. It is a pointer so that a Stored can be compared.
	Moved *Movements `json:"moved,omitempty"`
	// Skipped is nil unless something in a folder could not be stored or read, and the caller asked to go on.
	Skipped *Movements `json:"skipped,omitempty"`
	// Copies has the deals that hold this data, and Behind the copies that lack it. Both are nil for a deal that stands alone.
	Copies    *DealIDs `json:"copies,omitempty"`
	Behind    *DealIDs `json:"behind,omitempty"`
	Name      string   `json:"name"`
	Encrypted bool     `json:"encrypted"` // the CID is then that of the ciphertext
}

// DealIDs is the numbers of some deals.
type DealIDs []DealID

// Movements lists the names in a folder that were not stored as they are.
type Movements []Movement

// Movement is one such name.
type Movement struct {
	Path    string `json:"path"`
	Detail  string `json:"detail"`   // in words for people
	LeftOut bool   `json:"left_out"` // the deal does not have it
}

func stored(e catalog.Entry, head shard.Head, blocks uint64) Stored {
	v := head.Version
	return Stored{
		Deal: DealID(e.ID), CID: v.CID.String(), Size: contentSize(e.State, e.Record, v), Sequence: uint64(v.Sequence), Blocks: blocks,
		ProofPeriod: e.Terms.Addendum.ProofPeriod.Seconds(), Anchored: v.Sequence <= e.Version.Sequence, Name: e.Record.Name, Encrypted: head.Encrypted,
	}
}

// contentSize returns a version's size without what encryption adds.
func contentSize(state deal.State, r home.Record, v deal.Version) uint64 {
	if size, err := encryption.ContentSize(v.Size, state.Terms.BlockSize); r.Encrypted != "" && err == nil {
		return size
	}
	return v.Size
}

// with adds what an import has found.
func (s Stored) with(found content.Findings) Stored {
	var moved, skipped Movements
	for _, m := range found.Moved {
		moved = append(moved, Movement{m.Path, string(m.How), m.How == dag.Vanished || m.How == dag.Restless})
	}
	for _, one := range found.Skipped {
		skipped = append(skipped, Movement{one.Path, one.Why.Error(), !one.Kept})
	}
	if len(moved) > 0 {
		s.Moved = &moved
	}
	if len(skipped) > 0 {
		s.Skipped = &skipped
	}
	return s
}
