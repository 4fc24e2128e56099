package packed

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage/dag"
)

// Entry is what the block map says of one block.
type Entry struct {
	CID   cid.Cid
	Place Range // zero for a block without bytes
	// Links says that the block links to others. No walk needs to read one that does not.
	Links bool
}

// A slot has an offset of eight bytes, a length of four whose top bit is Links, and
// a CID padded with zeros. An empty one is all zeros.
type slot []byte

const (
	slotHead = 12
	linksBit = 1 << 31
)

func (s slot) empty() bool { return s[slotHead] == 0 } // no CID starts with a zero

func (s slot) holds(c cid.Cid) bool {
	key := c.KeyString()
	return len(key) <= len(s)-slotHead && string(s[slotHead:][:len(key)]) == key // no CID is the start of another
}

func (s slot) put(e Entry) {
	length := uint32(e.Place.Len())
	if e.Links {
		length |= linksBit
	}
	binary.BigEndian.PutUint64(s, e.Place.Start)
	binary.BigEndian.PutUint32(s[8:], length)
	copy(s[slotHead:], e.CID.KeyString())
}

func (s slot) place() Range {
	offset := binary.BigEndian.Uint64(s)
	return Range{offset, offset + uint64(binary.BigEndian.Uint32(s[8:])&^linksBit)}
}

func (s slot) links() bool { return binary.BigEndian.Uint32(s[8:])&linksBit != 0 }

// entry reads a slot that is not empty, in a space of some size.
func (s slot) entry(size uint64) (Entry, error) {
	n, c, err := cid.CidFromBytes(s[slotHead:])
	e := Entry{c, s.place(), s.links()}
	switch offset := e.Place.Start; {
	case err != nil || !isZero(s[slotHead+n:]):
		return e, malformed("its block map has something that is not a CID")
	case offset > size || e.Place.End > size || e.Place.Len() > dag.MaxBlockSize || e.Place.Len() == 0 && offset != 0:
		return e, malformed("its block map gives a block an impossible place")
	}
	return e, nil
}

// page is the slots that fit into pageSize bytes, and then zeros.
type page []byte

// slots yields each slot with its offset in the page.
func (p page) slots(width int) iter.Seq2[int, slot] {
	return func(yield func(int, slot) bool) {
		for at, size := 0, slotHead+width; at+size <= pageSize; at += size {
			if !yield(at, slot(p[at:at+size])) {
				return
			}
		}
	}
}

// find returns the slot that has a CID and its offset, or nil.
func (p page) find(width int, c cid.Cid) (int, slot) {
	for at, s := range p.slots(width) {
		if s.holds(c) {
			return at, s
		}
	}
	return 0, nil
}

// ErrMismatch reports a place whose bytes are not its block.
var ErrMismatch = errors.New("the bytes do not match the CID")

// Read returns the entry's block, verified.
func (e Entry) Read(space io.ReaderAt) (blocks.Block, error) {
	data := make([]byte, e.Place.Len())
	if len(data) > 0 {
		if err := readAt(space, data, e.Place.Start); err != nil {
			return nil, err
		}
	}
	if sum, err := e.CID.Prefix().Sum(data); err != nil || sum != e.CID {
		return nil, fmt.Errorf("block %s: %w", e.CID, ErrMismatch)
	}
	return blocks.NewBlockWithCid(data, e.CID)
}
