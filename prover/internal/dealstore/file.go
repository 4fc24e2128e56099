package dealstore

import (
	"context"
	"errors"
	"fmt"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// rawColumns stores each column as a raw block. The columns are consecutive bytes.
type rawColumns struct {
	*upload
	leaves     []unixfs.Leaf
	lastLength uint32
	unhashed   *merkle.MultiBuffer // the columns of the last leaves, which still lack their digests
}

func (f *rawColumns) add(ctx context.Context, c wire.IncomingColumn) error {
	if len(f.leaves) > 0 && f.lastLength != uint32(f.old.BlockSize) {
		return invalid(errors.New("only the last block may be short"))
	}
	if f.unhashed == nil {
		f.unhashed = merkle.NewMultiBuffer(int(f.old.BlockSize), f.state.Terms.Columns()-c.Index)
	}
	column := f.unhashed.Add(int(c.Length))
	f.leaves, f.lastLength = append(f.leaves, unixfs.Leaf{Index: c.Index}), c.Length
	if !c.Whole() {
		clear(column)
		if c.Index < f.old.Version.Columns {
			old, err := f.deal.column(ctx, c.Index)
			if err != nil {
				return err
			}
			copy(column, old)
		}
	}
	if err := c.Fill(column); err != nil {
		return err
	}
	if f.unhashed.Full() {
		return f.stage(ctx)
	}
	return nil
}

// stage hashes the waiting columns side by side, and puts them in the batch.
func (f *rawColumns) stage(ctx context.Context) error {
	if f.unhashed == nil {
		return nil
	}
	defer f.unhashed.Reset()
	columns := f.unhashed.Messages()
	batch := make([]columnBlock, len(columns))
	for i, digest := range f.unhashed.Digests() {
		leaf := &f.leaves[len(f.leaves)-len(columns)+i]
		leaf.Digest = digest
		block, err := blocks.NewBlockWithCid(columns[i], leaf.CID())
		if err != nil {
			return err
		}
		batch[i] = columnBlock{block, leaf.Index}
	}
	return f.putColumns(ctx, batch...)
}

// end stages the last columns, and checks that all, sent or not, have the lengths that the size calls for.
func (f *rawColumns) end(ctx context.Context, shape wire.Shape) error {
	if err := f.stage(ctx); err != nil {
		return err
	}
	blockSize := uint64(f.old.BlockSize)
	if shape.Columns != f.old.BlockSize.Columns(shape.Size) {
		return invalid(fmt.Errorf("%d bytes do not make %d blocks", shape.Size, shape.Columns))
	}
	edges := []uint64{shape.Columns - 1}
	if before := f.old.Version.Columns; before > 0 && before < shape.Columns {
		edges = append(edges, before-1)
	}
	if n := len(f.leaves); n > 0 {
		edges = append(edges, f.leaves[n-1].Index)
	}
	for _, index := range edges {
		entry, _, err := f.batch.Get(storage.Slot{Kind: kindColumn, Index: index})
		if err != nil {
			return err
		}
		if uint64(entry.Length) != min(blockSize, shape.Size-index*blockSize) {
			return invalid(fmt.Errorf("its blocks do not make %d bytes", shape.Size))
		}
	}
	return nil
}

// fileLayout takes the columns for UnixFS leaves, and builds the nodes above
// them itself, so that the CID is known to be the file's.
type fileLayout struct {
	rawColumns
	kind deal.Layout
}

func (f *fileLayout) finish(ctx context.Context, shape wire.Shape) (cid.Cid, error) {
	if err := f.end(ctx, shape); err != nil {
		return cid.Undef, err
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
