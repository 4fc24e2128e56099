package home

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// ShortHash is the start of a deal's hash, which tells it from an owner's other deals.
type ShortHash [8]byte

// ShortHashOf returns that of the deal with a hash.
func ShortHashOf(hash common.Hash) ShortHash { return ShortHash(hash[:]) }

// MarshalText writes it in hexadecimal.
func (h ShortHash) MarshalText() ([]byte, error) { return hexutil.Bytes(h[:]).MarshalText() }

// UnmarshalText reads what MarshalText writes.
func (h *ShortHash) UnmarshalText(text []byte) error {
	return hexutil.UnmarshalFixedText("short hash", text, h[:])
}

// Revision numbers the states of the content that several deals are copies of. Versions of
// one revision have the same content, and a later revision has a higher number.
type Revision uint64

// Next returns a later revision. It goes by the clock, so that none is used twice even after a restore.
func (r Revision) Next(now time.Time) Revision { return Revision(deal.Sequence(r).Next(now)) }

// Time returns about when the revision was made.
func (r Revision) Time() time.Time { return time.UnixMilli(int64(r)) }

// Membership makes a deal one of a set of copies. It is zero for a deal that stands alone.
type Membership struct {
	Set    ShortHash `json:"set,omitzero"`     // that of the set's first deal
	Copies int       `json:"copies,omitempty"` // how many the owner wants
	// Members has the set's deals, so that a restore knows those whose provers are silent. A revision other
	// than 0 is a doubt: the set was changed from that one on, without word of what the member had.
	Members map[ShortHash]Revision `json:"members,omitempty"`
}

// InSet reports whether the deal is one of a set of copies.
func (m Membership) InSet() bool { return m.Set != ShortHash{} }

// Missed is the columns in which a copy of one revision may differ from the set's later ones. It is written
// before a change is sent, and so holds whether that arrives, leading to Next, or leaves the set at Last.
type Missed struct {
	From    Revision      `json:"from"`
	Last    Revision      `json:"last"`
	Next    Revision      `json:"next"`
	Columns []merkle.Span `json:"columns"`
}

// Leads reports whether the columns are all that differs between two revisions.
func (m *Missed) Leads(from, to Revision) bool {
	return m != nil && m.From == from && (m.Last == to || m.Next == to)
}

// Recognize completes a restore: a deal whose prover is silent joins the set that lists it.
func (h Home) Recognize(ctx context.Context) error {
	records, err := h.Records()
	if err != nil {
		return err
	}
	listedBy := map[ShortHash]*Record{}
	for i := range slices.Backward(records) {
		for member := range records[i].Members {
			listedBy[member] = &records[i]
		}
	}
	for _, silent := range records {
		known := listedBy[ShortHashOf(silent.Hash)]
		if silent.InSet() || known == nil {
			continue
		}
		if _, err := h.Folder(silent.Hash).Update(ctx, nil, func(r *Record) error {
			r.Name, r.NamedAt, r.Encrypted = known.Name, known.NamedAt, known.Encrypted
			r.Membership = Membership{Set: known.Set, Copies: known.Copies}
			return nil
		}); err != nil {
			return err
		}
	}
	return nil
}
