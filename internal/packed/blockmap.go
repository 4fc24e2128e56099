package packed

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"iter"
	"slices"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage/dag"
)

// BlockMap is a space's header and all its entries, in memory. Together with the blocks it
// fixes every byte of the space. It does not change, and is safe for concurrent use.
type BlockMap struct {
	header
	tables  [][]byte // of the segments
	extents []extent // all that is not a hole, by rising offset
	blocks  int
}

// extent is the header, a segment or a block that has bytes.
type extent struct {
	Range
	table int32 // the segment, or the one with the block's slot; isHeader for the header
	slot  int32 // the offset of the block's slot, or noSlot
}

const isHeader, noSlot = -1, -1

// ReadBlockMap reads the block map of a space of some size. It checks the form, and
// that nothing overlaps. [Check] shows that the entries are those of the DAG.
func ReadBlockMap(space io.ReaderAt, size uint64) (*BlockMap, error) {
	h, err := readHeader(space, size)
	if err != nil {
		return nil, err
	}
	m := &BlockMap{header: h}
	for _, s := range h.segments {
		table := make([]byte, s.place().Len())
		if err := readAt(space, table, s.offset); err != nil {
			return nil, err
		}
		m.tables = append(m.tables, table)
	}
	if err := m.checkSlots(size); err != nil {
		return nil, err
	}
	if err := m.survey(); err != nil {
		return nil, err
	}
	if m.Size() != size {
		return nil, malformed("it ends with a hole")
	}
	return m, nil
}

// position is that of a slot in the block map.
type position struct{ table, offset int }

func (m *BlockMap) slotAt(p position) slot { return m.tables[p.table][p.offset:][:slotHead+m.width] }

func (m *BlockMap) slots() iter.Seq2[position, slot] {
	return func(yield func(position, slot) bool) {
		for i, table := range m.tables {
			for start := 0; start < len(table); start += pageSize {
				for at, s := range page(table[start:]).slots(m.width) {
					if !yield(position{i, start + at}, s) {
						return
					}
				}
			}
		}
	}
}

func (m *BlockMap) checkSlots(size uint64) error {
	for _, table := range m.tables {
		for p := range slices.Chunk(table, pageSize) {
			if !isZero(p[pageSize-pageSize%(slotHead+m.width):]) {
				return malformed("a page of its block map has padding that is not zero")
			}
		}
	}
	for at, s := range m.slots() {
		if isZero(s) {
			continue
		}
		e, err := s.entry(size)
		if err != nil {
			return err
		}
		if first, ok := m.find(e.CID); !ok || first != at {
			return malformed("its block map has a block twice, or in the wrong page")
		}
	}
	return nil
}

// survey lists the extents, from slots that are known to be well formed.
func (m *BlockMap) survey() error {
	m.extents, m.blocks = []extent{{Range{0, uint64(HeaderSize)}, isHeader, noSlot}}, 0
	for i, s := range m.segments {
		m.extents = append(m.extents, extent{s.place(), int32(i), noSlot})
	}
	for at, s := range m.slots() {
		if s.empty() {
			continue
		}
		if m.blocks++; m.blocks > dag.MaxBlocks {
			return fmt.Errorf("%w: it has more than %d blocks", dag.ErrLimit, dag.MaxBlocks)
		}
		if place := s.place(); place.Len() > 0 {
			m.extents = append(m.extents, extent{place, int32(at.table), int32(at.offset)})
		}
	}
	slices.SortFunc(m.extents, func(a, b extent) int { return cmp.Compare(a.Start, b.Start) })
	for i, x := range m.extents[1:] {
		if x.Start < m.extents[i].End {
			return malformed("two of its parts overlap")
		}
	}
	return nil
}

func (m *BlockMap) find(c cid.Cid) (position, bool) {
	for i, table := range m.tables {
		start := m.home(i, c)
		if at, s := page(table[start:]).find(m.width, c); s != nil {
			return position{i, start + at}, true
		}
	}
	return position{}, false
}

func (m *BlockMap) entryAt(p position) Entry {
	e, _ := m.slotAt(p).entry(maxSize) // it has been checked, or made here
	return e
}

// Lookup returns a block's entry. A nil BlockMap has none.
func (m *BlockMap) Lookup(c cid.Cid) (Entry, bool) {
	if m == nil {
		return Entry{}, false
	}
	at, ok := m.find(c)
	if !ok {
		return Entry{}, false
	}
	return m.entryAt(at), true
}

// Entries yields every entry, in an order that the block map alone fixes.
func (m *BlockMap) Entries() iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for at, s := range m.slots() {
			if !s.empty() && !yield(m.entryAt(at)) {
				return
			}
		}
	}
}

// Blocks returns the number of entries.
func (m *BlockMap) Blocks() int { return m.blocks }

// Size returns the length of the space.
func (m *BlockMap) Size() uint64 { return m.extents[len(m.extents)-1].End }

// Holes yields the ranges that nothing uses, which are zeros, in rising order.
func (m *BlockMap) Holes() iter.Seq[Range] {
	return func(yield func(Range) bool) {
		for i, x := range m.extents[1:] {
			if hole := (Range{m.extents[i].End, x.Start}); hole.Len() > 0 && !yield(hole) {
				return
			}
		}
	}
}

// Getter returns a reader of the blocks in the block map's space.
func (m *BlockMap) Getter(space io.ReaderAt) dag.Getter { return getter{m, space} }

type getter struct {
	blockMap *BlockMap
	space    io.ReaderAt
}

func (g getter) ReadBlock(_ context.Context, c cid.Cid) (blocks.Block, error) {
	e, ok := g.blockMap.Lookup(c)
	if !ok {
		return nil, fmt.Errorf("block %s is %w from the packed folder", c, dag.ErrMissing)
	}
	return e.Read(g.space)
}

// MarshalBinary returns the header and the segments, end to end.
func (m *BlockMap) MarshalBinary() ([]byte, error) {
	return slices.Concat(append([][]byte{m.encode()}, m.tables...)...), nil
}

// UnmarshalBlockMap reads what MarshalBinary wrote of a space of some size.
func UnmarshalBlockMap(encoded []byte, size uint64) (*BlockMap, error) {
	return ReadMarshaled(bytes.NewReader(encoded), size)
}

// ReadMarshaled is [UnmarshalBlockMap] for a stream.
func ReadMarshaled(encoded io.Reader, size uint64) (*BlockMap, error) {
	return ReadBlockMap(&inTurn{encoded}, size)
}

// inTurn answers each read with the next bytes, since ReadBlockMap asks for the parts in their order.
type inTurn struct{ io.Reader }

func (t *inTurn) ReadAt(p []byte, _ int64) (int, error) { return io.ReadFull(t.Reader, p) }
