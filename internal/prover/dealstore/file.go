package dealstore

import (
	"context"
	"errors"
	"fmt"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// fileLayout stores each column as a UnixFS leaf, and builds the nodes above
// them itself, so that the CID is known to be the file's.
type fileLayout struct {
	*upload
	kind       deal.Layout
	leaves     []unixfs.Leaf
	lastLength uint32
}

func (f *fileLayout) add(ctx context.Context, c wire.Column) error {
	if len(f.leaves) > 0 && f.lastLength != uint32(f.old.BlockSize) {
		return invalid(errors.New("only a file's last block may be short"))
	}
	column := dpor.Column(c.Data)
	if !c.Whole() {
		column = make(dpor.Column, c.Length)
		if c.Index < f.old.Version.Columns {
			old, err := f.deal.column(ctx, c.Index)
			if err != nil {
				return err
			}
			copy(column, old)
		}
		copy(column[c.Offset:], c.Data)
	}
	block, leaf := rawBlock(column)
	leaf.Index = c.Index
	f.leaves, f.lastLength = append(f.leaves, leaf), c.Length
	if err := f.batch.AddBlock(ctx, block); err != nil {
		return err
	}
	return f.putColumn(ctx, c.Index, block.Cid(), 0, column)
}

func (f *fileLayout) finish(ctx context.Context, shape wire.Shape) (cid.Cid, error) {
	blockSize := uint64(f.old.BlockSize)
	if shape.Columns != f.old.BlockSize.Columns(shape.Size) {
		return cid.Undef, invalid(fmt.Errorf("%d bytes do not make %d blocks", shape.Size, shape.Columns))
	}
	if n := len(f.leaves); n > 0 && uint64(f.lastLength) != min(blockSize, shape.Size-f.leaves[n-1].Index*blockSize) {
		return cid.Undef, invalid(fmt.Errorf("its blocks do not make %d bytes", shape.Size))
	}
	old := f.old.Version.Version
	old.Layout = f.kind // which the first upload decides
	file := old.UnixFS(f.old.BlockSize)
	var stored error
	root, err := unixfs.Update(ctx, f.batch, file, shape.Size, f.leaves, func(level int, index uint64, node blocks.Block) error {
		if stored = f.batch.AddBlock(ctx, node); stored == nil {
			stored = f.batch.Put(storage.Slot{Kind: kindUnixFS + storage.Kind(level), Index: index}, storage.Entry{Block: node.Cid()})
		}
		return stored
	})
	if err != nil && stored == nil && !errors.Is(err, storage.ErrDamaged) && ctx.Err() == nil {
		err = invalid(err)
	}
	counts := append(file.Profile.Levels(shape.Columns), make([]uint64, unixFSDepth)...)
	for level := 1; level <= unixFSDepth; level++ {
		f.batch.Truncate(kindUnixFS+storage.Kind(level), counts[level-1])
	}
	return root, err
}
