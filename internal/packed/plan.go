package packed

import (
	"context"
	"fmt"
	"slices"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage/dag"
)

// Change leads from one space to the next.
type Change struct {
	BlockMap *BlockMap // the new one
	// Dirty is all that may differ within the new size, and all beyond the old size.
	Dirty Ranges
	// Moved says that every block may have a new place, so that rendering Dirty needs the old blocks
	// too. Otherwise it needs only those that are new.
	Moved bool
}

// Plan lays out the DAG under root. If old is not nil, the blocks that it has stay where they are,
// with their entries, and new ones go into holes or at the end. Once a quarter of the space would be
// wasted, all is laid out afresh. Get need not have the old blocks that are without links.
// The result depends only on old and root. Progress, unless nil, is told of each new block.
func Plan(ctx context.Context, old *BlockMap, root cid.Cid, get dag.Getter, progress func(bytes int)) (Change, error) {
	if root.ByteLen() > maxRoot {
		return Change{}, fmt.Errorf("%w: the root's CID has over %d bytes; use a root that is not inlined", dag.ErrLimit, maxRoot)
	}
	var all, added []Entry
	width, used := minWidth, uint64(HeaderSize)
	err := walk(ctx, old, get, root, func(e Entry, isKnown bool) error {
		if width, used, all = max(width, e.CID.ByteLen()), used+e.Place.Len(), append(all, e); width > maxWidth {
			return fmt.Errorf("%w: the CID %s has over %d bytes", dag.ErrLimit, e.CID, maxWidth)
		}
		if !isKnown && progress != nil {
			progress(int(e.Place.Len()))
		}
		if !isKnown && old != nil {
			added = append(added, e)
		}
		return nil
	})
	if err != nil {
		return Change{}, err
	}
	if old != nil && width <= old.width {
		change, err := edit(old, root, all, added)
		least := used + uint64(pagesFor(len(all), width))*pageSize
		if err == nil && change.BlockMap.Size()*3 <= least*4 {
			return change, nil
		}
	}
	b := &builder{BlockMap: &BlockMap{header: header{root: root, width: width}}, room: allocator{end: uint64(HeaderSize)}}
	if err := b.add(all); err != nil {
		return Change{}, err
	}
	return Change{b.BlockMap, Ranges{{0, b.Size()}}, old != nil}, nil
}

// edit keeps those of old's blocks that are among all.
func edit(old *BlockMap, root cid.Cid, all, added []Entry) (Change, error) {
	b := &builder{BlockMap: &BlockMap{header: header{root, old.width, slices.Clone(old.segments)}}}
	for _, table := range old.tables {
		b.tables = append(b.tables, make([]byte, len(table)))
	}
	for _, e := range all {
		if at, ok := old.find(e.CID); ok {
			copy(b.slotAt(at), old.slotAt(at))
		}
	}
	var freed Ranges
	for at, s := range old.slots() {
		if !s.empty() && b.slotAt(at).empty() {
			freed = append(freed, old.entryAt(at).Place)
			b.touch(at)
		}
	}
	if err := b.survey(); err != nil {
		return Change{}, err
	}
	freed, b.room.end = freed.Merged(), b.Size()
	// The holes that have just opened come last, and so are taken first: their bytes change anyway.
	for _, fresh := range []bool{false, true} {
		for hole := range b.Holes() {
			if freed.touches(hole) == fresh {
				b.room.free(hole)
			}
		}
	}
	if err := b.add(added); err != nil {
		return Change{}, err
	}
	dirty := slices.Concat(b.dirty, freed, Ranges{{0, uint64(HeaderSize)}, {min(old.Size(), b.Size()), b.Size()}}).Merged()
	return Change{BlockMap: b.BlockMap, Dirty: slices.Collect(dirty.Within(Range{0, b.Size()}))}, nil
}

// builder adds entries to a block map that no one else has yet.
type builder struct {
	*BlockMap
	room  allocator
	dirty Ranges
}

func (b *builder) touch(at position) {
	start := b.segments[at.table].offset + uint64(at.offset)
	b.dirty = append(b.dirty, Range{start, start + uint64(slotHead+b.width)})
}

// pagesFor returns how many pages n entries fill to four fifths, at which few pages overflow.
func pagesFor(n, width int) uint32 {
	perPage := pageSize / (slotHead + width) * 4 / 5
	return uint32((n + perPage - 1) / perPage)
}

// add gives each entry a slot, and then a place of the length that it has.
func (b *builder) add(entries []Entry) error {
	slots, waiting := make([]position, len(entries)), make([]int, len(entries))
	for i := range waiting {
		waiting[i] = i
	}
	for table := 0; len(waiting) > 0; table++ {
		if table == len(b.tables) {
			if err := b.grow(len(waiting)); err != nil {
				return err
			}
		}
		waiting = slices.DeleteFunc(waiting, func(i int) (found bool) {
			slots[i], found = b.takeSlot(table, entries[i].CID)
			return found
		})
	}
	for i, e := range entries {
		e.Place = b.room.take(e.Place.Len())
		b.slotAt(slots[i]).put(e)
		b.touch(slots[i])
		b.dirty = append(b.dirty, e.Place)
	}
	return b.survey()
}

func (b *builder) takeSlot(table int, c cid.Cid) (position, bool) {
	start := b.home(table, c)
	for at, s := range page(b.tables[table][start:]).slots(b.width) {
		if s.empty() {
			s.put(Entry{CID: c})
			return position{table, start + at}, true
		}
	}
	return position{}, false
}

// grow adds a segment for n entries. Each is at least twice the last one's least, so there are few.
func (b *builder) grow(n int) error {
	pages := max(uint64(pagesFor(n, b.width)), 1<<len(b.segments)/2)
	total := pages
	for _, s := range b.segments {
		total += uint64(s.pages)
	}
	if total > maxPages {
		return fmt.Errorf("%w: its block map would pass %d MiB, so store it in parts", dag.ErrLimit, maxPages*pageSize>>20)
	}
	place := b.room.take(pages * pageSize)
	b.segments, b.tables = append(b.segments, segment{place.Start, uint32(pages)}), append(b.tables, make([]byte, place.Len()))
	return nil
}
