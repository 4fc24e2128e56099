package home

import (
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Tag is the start of a deal's hash, which tells it from an owner's other deals.
type Tag [8]byte

// TagOf returns the tag of the deal with a hash.
func TagOf(hash common.Hash) Tag { return Tag(hash[:]) }

// MarshalText writes the tag in hexadecimal.
func (t Tag) MarshalText() ([]byte, error) { return hexutil.Bytes(t[:]).MarshalText() }

// UnmarshalText reads what MarshalText writes.
func (t *Tag) UnmarshalText(text []byte) error { return hexutil.UnmarshalFixedText("tag", text, t[:]) }

// Revision numbers the states of the content that several deals are copies of. Versions of
// one revision have the same content, and a later revision has a higher number.
type Revision uint64

// Next returns a later revision. It goes by the clock, so that none is used twice even after a restore.
func (r Revision) Next(now time.Time) Revision { return Revision(deal.Sequence(r).Next(now)) }

// Time returns about when the revision was made.
func (r Revision) Time() time.Time { return time.UnixMilli(int64(r)) }

// Membership makes a deal one of a set of copies. It is zero for a deal that stands alone.
type Membership struct {
	Set    Tag `json:"set,omitzero"`     // that of the set's first deal
	Copies int `json:"copies,omitempty"` // how many the owner wants
	// Members has the set's deals, so that a restore knows those whose provers are silent. A revision other
	// than 0 is a doubt: the set was changed from that one on, without word of what the member had.
	Members map[Tag]Revision `json:"members,omitempty"`
}

// InSet reports whether the deal is one of a set of copies.
func (m Membership) InSet() bool { return m.Set != Tag{} }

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
