package dealstore

import (
	"context"
	"errors"
	"io"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
)

// packedLayout takes the columns for a space of package packed, and checks that
// this has exactly the blocks under its root.
type packedLayout struct {
	rawColumns
	changed packed.Ranges
}

func (p *packedLayout) add(ctx context.Context, c wire.IncomingColumn) error {
	start := c.Index*uint64(p.old.BlockSize) + uint64(c.Offset)
	p.changed = append(p.changed, packed.Range{Start: start, End: start + uint64(c.Size)})
	return p.rawColumns.add(ctx, c)
}

func (p *packedLayout) finish(ctx context.Context, shape wire.Shape) (cid.Cid, error) {
	if err := p.end(ctx, shape); err != nil {
		return cid.Undef, err
	}
	before := p.old.Version
	changed := append(p.changed, packed.Range{Start: min(before.Size, shape.Size), End: shape.Size}).Merged()
	if len(changed) == 0 && shape.Size == before.Size && before.Sequence != 0 {
		return before.CID, nil
	}
	var old *packed.BlockMap
	if len(changed) == 0 || changed[0].Len() < shape.Size {
		old, _ = folderOf(p.deal).blockMap() // without it, all is checked
	}
	space := &stagedSpace{ctx: ctx, upload: p.upload}
	m, err := packed.Check(ctx, space, shape.Size, old, changed)
	switch {
	case ctx.Err() != nil:
		return cid.Undef, context.Cause(ctx)
	case space.failure != nil:
		return cid.Undef, space.failure
	case err != nil:
		return cid.Undef, invalid(err)
	}
	p.prints = fingerprints(m)
	return m.Root(), stageBlockMap(p.batch, m)
}

// stagedSpace reads the columns as an upload would leave them, verified.
type stagedSpace struct {
	ctx context.Context
	*upload
	index   uint64
	column  []byte // the one that was read last
	failure error  // our own, as opposed to the sender's
}

// Glance implements [packed.Glancer]: a block that has not changed still lies in the old columns.
func (s *stagedSpace) Glance() io.ReaderAt { return folderOf(s.deal).space(s.ctx) }

func (s *stagedSpace) ReadAt(out []byte, offset int64) (n int, err error) {
	for blockSize := uint64(s.old.BlockSize); n < len(out); {
		at := uint64(offset) + uint64(n)
		if err := s.load(at / blockSize); err != nil {
			s.failure = err
			return n, err
		}
		if at%blockSize >= uint64(len(s.column)) {
			return n, io.EOF
		}
		n += copy(out[n:], s.column[at%blockSize:])
	}
	return n, nil
}

func (s *stagedSpace) load(index uint64) error {
	if s.column != nil && s.index == index {
		return nil
	}
	entry, _, err := s.batch.Get(storage.Slot{Kind: kindColumn, Index: index})
	if err = errors.Join(err, s.ctx.Err()); err != nil {
		return err
	}
	block, err := s.batch.ReadBlock(s.ctx, entry.Block)
	if err != nil {
		return err
	}
	s.index, s.column = index, block.RawData()
	return nil
}
