package packed

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"sort"

	blocks "github.com/ipfs/go-block-format"

	"github.com/vespo-oracle/oracle/storage/dag"
)

// Renderer makes a space's bytes from its block map and its blocks. It is for one goroutine.
type Renderer struct {
	blockMap *BlockMap
	get      dag.Getter
	last     blocks.Block // which the next range often goes on with
}

// Renderer returns a Renderer that reads the blocks from get.
func (m *BlockMap) Renderer(get dag.Getter) *Renderer { return &Renderer{blockMap: m, get: get} }

// Render fills out with the bytes from an offset on. Past the end they are zeros.
func (r *Renderer) Render(ctx context.Context, out []byte, offset uint64) error {
	clear(out)
	wanted := Range{offset, offset + uint64(len(out))}
	for _, x := range r.blockMap.overlapping(wanted) {
		data, err := r.bytesOf(ctx, x)
		if err != nil {
			return err
		}
		part := x.Within(wanted)
		copy(out[part.Start-offset:], data[part.Start-x.Start:part.End-x.Start])
	}
	return nil
}

func (r *Renderer) bytesOf(ctx context.Context, x extent) ([]byte, error) {
	switch {
	case x.table == isHeader:
		return r.blockMap.encode(), nil
	case x.slot == noSlot:
		return r.blockMap.tables[x.table], nil
	}
	c := r.blockMap.entryAt(position{int(x.table), int(x.slot)}).CID
	if r.last == nil || r.last.Cid() != c {
		block, err := r.get.ReadBlock(ctx, c)
		if err != nil {
			return nil, err
		}
		r.last = block
	}
	if data := r.last.RawData(); uint64(len(data)) == x.Len() {
		return data, nil
	}
	return nil, malformed("its block map has the wrong length for a block")
}

// overlapping returns the extents that have bytes in a range.
func (m *BlockMap) overlapping(r Range) []extent {
	first := sort.Search(len(m.extents), func(i int) bool { return m.extents[i].End > r.Start })
	end := sort.Search(len(m.extents), func(i int) bool { return m.extents[i].Start >= r.End })
	return m.extents[first:max(first, end)]
}

// Used returns the bytes of a range that are no hole.
func (m *BlockMap) Used(r Range) (used Ranges) {
	for _, x := range m.overlapping(r) {
		used = append(used, x.Within(r))
	}
	return used.Merged()
}

// Ranges is some bytes of a space.
type Ranges []Range

// Merged sorts the ranges in place, and joins those that touch.
func (all Ranges) Merged() (merged Ranges) {
	slices.SortFunc(all, func(a, b Range) int { return cmp.Compare(a.Start, b.Start) })
	for _, r := range all {
		switch last := len(merged) - 1; {
		case r.Len() == 0:
		case last >= 0 && r.Start <= merged[last].End:
			merged[last].End = max(merged[last].End, r.End)
		default:
			merged = append(merged, r)
		}
	}
	return merged
}

// Within yields the parts of merged ranges that lie in r.
func (all Ranges) Within(r Range) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		for _, one := range all[sort.Search(len(all), func(i int) bool { return all[i].End > r.Start }):] {
			if part := one.Within(r); part.Len() == 0 || !yield(part) {
				return
			}
		}
	}
}

// touches reports whether merged ranges have a byte of r.
func (all Ranges) touches(r Range) bool {
	for range all.Within(r) {
		return true
	}
	return false
}
