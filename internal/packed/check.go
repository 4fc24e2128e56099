package packed

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/vespo-oracle/oracle/storage/dag"
)

// Check returns the manifest of a space from someone who is not trusted, if the space holds exactly the
// DAG under its root: each block once and in its place, no other, and zeros in the holes.
//
// Old is nil, or the checked manifest of a space from which this one differs only in the changed ranges,
// which are merged and include all beyond the old size. Check then reads, beside the manifest and the
// blocks with links, only what the change can have spoilt.
func Check(ctx context.Context, space io.ReaderAt, size uint64, old *Manifest, changed Ranges) (*Manifest, error) {
	m, err := ReadManifest(space, size)
	if err != nil {
		return nil, err
	}
	if old == nil {
		changed = Ranges{{0, size}}
	}
	if err := m.checkBlocks(ctx, space, old, changed); err != nil {
		return nil, err
	}
	if err := m.checkHoles(space, old, changed); err != nil {
		return nil, err
	}
	reached := 0
	err = walk(ctx, m, m.Getter(space), m.root, func(Entry, bool) error {
		reached++
		return nil
	})
	if err == nil && reached != m.blocks {
		err = malformed("its manifest has a block that is not in the DAG")
	}
	if err != nil {
		return nil, err
	}
	return m, nil
}

// checkBlocks goes by rising offset, so that the space is read once from start to end.
func (m *Manifest) checkBlocks(ctx context.Context, space io.ReaderAt, old *Manifest, changed Ranges) error {
	check := func(e Entry) error {
		if before, ok := old.Lookup(e.CID); ok && before == e && !changed.touches(e.Place) {
			return nil
		}
		block, err := e.Read(space)
		if err != nil {
			return err
		}
		links, err := dag.Links(block)
		if err != nil || e.Links != (len(links) > 0) {
			return malformed(fmt.Sprintf("block %s cannot be decoded, or its entry is wrong about its links", e.CID))
		}
		return ctx.Err()
	}
	for _, x := range m.extents {
		if x.slot != noSlot {
			if err := check(m.entryAt(position{int(x.table), int(x.slot)})); err != nil {
				return err
			}
		}
	}
	for e := range m.Entries() {
		if e.Place.Len() == 0 {
			if err := check(e); err != nil {
				return err
			}
		}
	}
	return nil
}

func (m *Manifest) checkHoles(space io.ReaderAt, old *Manifest, changed Ranges) error {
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
