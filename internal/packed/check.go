package packed

import (
	"context"
	"io"
	"iter"
	"slices"
	"sync"

	blocks "github.com/ipfs/go-block-format"
)

// Check returns the block map of a space from someone who is not trusted, if the space holds exactly the
// DAG under its root: each block once and in its place, no other, and zeros in the holes.
//
// Old is nil, or the checked block map of a space from which this one differs only in the changed ranges,
// which are merged and include all beyond the old size. Check then reads, beside the block map and the
// blocks with links, only what the change can have spoilt. It reads each block once, by rising offset.
func Check(ctx context.Context, space io.ReaderAt, size uint64, old *BlockMap, changed Ranges) (*BlockMap, error) {
	m, err := ReadBlockMap(space, size)
	if err != nil {
		return nil, err
	}
	if old == nil {
		changed = Ranges{{0, size}}
	}
	g := newGraph(m)
	if err := m.checkBlocks(ctx, space, old, changed, g); err != nil {
		return nil, err
	}
	if err := m.checkHoles(space, old, changed); err != nil {
		return nil, err
	}
	if err := g.finish(ctx); err != nil {
		return nil, err
	}
	return m, nil
}

// Glancer is a space that can also be read in a cheaper way, which need not give the right bytes.
// [Check] tries that first for a block that it has seen before.
type Glancer interface {
	// Glance returns a reader that is safe for concurrent use.
	Glance() io.ReaderAt
}

// glancesAtOnce hides the latency of a space that lies in an object store.
const glancesAtOnce = 16

// visit is a block that a check must read.
type visit struct {
	Entry
	at    position
	known bool         // the old space had it, in the same place
	block blocks.Block // if a glance has found it
}

// checkBlocks enters into the graph each block that has links, or that the change can have spoilt.
func (m *BlockMap) checkBlocks(ctx context.Context, space io.ReaderAt, old *BlockMap, changed Ranges, g *graph) error {
	var waiting []visit
	for at := range m.byOffset() {
		v := visit{Entry: m.entryAt(at), at: at}
		if v.known = old.has(v.Entry, at) && !changed.touches(v.Place); v.known && !v.Links {
			continue
		}
		if waiting = append(waiting, v); len(waiting) == glancesAtOnce {
			if err := enterAll(ctx, space, waiting, g); err != nil {
				return err
			}
			waiting = waiting[:0]
		}
	}
	return enterAll(ctx, space, waiting, g)
}

func enterAll(ctx context.Context, space io.ReaderAt, visits []visit, g *graph) (err error) {
	if glancer, ok := space.(Glancer); ok {
		var group sync.WaitGroup
		for i, v := range visits {
			if v.known {
				group.Go(func() { visits[i].block, _ = v.Read(glancer.Glance()) }) // after a failure it is read in earnest
			}
		}
		group.Wait()
	}
	for _, v := range visits {
		if err := g.admit(ctx, v.CID); err != nil {
			return err
		}
		if v.block == nil {
			if v.block, err = v.Read(space); err != nil {
				return err
			}
		}
		if err := g.enter(ctx, v.at, v.block, v.Links); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// byOffset yields the slot of each block, with the blocks that have no bytes last.
func (m *BlockMap) byOffset() iter.Seq[position] {
	return func(yield func(position) bool) {
		for _, x := range m.extents {
			if x.slot != noSlot && !yield(position{int(x.table), int(x.slot)}) {
				return
			}
		}
		for at, s := range m.slots() {
			if !s.empty() && s.place().Len() == 0 && !yield(at) {
				return
			}
		}
	}
}

// has reports whether the block map, which may be nil, has this very entry. It is likely to be at a position.
func (m *BlockMap) has(e Entry, likely position) bool {
	if m != nil && likely.table < len(m.tables) && likely.offset < len(m.tables[likely.table]) && m.isSlot(likely) {
		if s := m.slotAt(likely); s.holds(e.CID) {
			return s.place() == e.Place && s.links() == e.Links
		}
	}
	before, ok := m.Lookup(e.CID)
	return ok && before == e
}

func (m *BlockMap) isSlot(p position) bool {
	within, size := p.offset%pageSize, slotHead+m.width
	return within%size == 0 && within+size <= pageSize
}

func (m *BlockMap) checkHoles(space io.ReaderAt, old *BlockMap, changed Ranges) error {
	buffer := make([]byte, 64<<10)
	for hole := range m.Holes() {
		suspect := slices.Collect(changed.Within(hole))
		if old != nil {
			suspect = append(suspect, old.Used(hole)...)
		}
		for _, r := range Ranges(suspect).Merged() {
			for ; r.Len() > 0; r.Start += min(r.Len(), uint64(len(buffer))) {
				part := buffer[:min(r.Len(), uint64(len(buffer)))]
				if err := readAt(space, part, r.Start); err != nil {
					return err
				}
				if !isZero(part) {
					return malformed("a hole is not all zeros")
				}
			}
		}
	}
	return nil
}
