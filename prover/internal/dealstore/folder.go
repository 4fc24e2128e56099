package dealstore

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// manifestPage is how much of a block map each slot of its copy has, after the one with the header.
const blockMapPage = 4096

// stageBlockMap brings the table's copy of a packed deal's block map up to date. The copy is on
// the local disk wherever the columns are, and outlives damage to them.
func stageBlockMap(batch *storage.Batch, m *packed.BlockMap) error {
	encoded, err := m.MarshalBinary()
	if err != nil {
		return err
	}
	parts := slices.AppendSeq([][]byte{encoded[:packed.HeaderSize]}, slices.Chunk(encoded[packed.HeaderSize:], blockMapPage))
	for i, part := range parts {
		slot := storage.Slot{Kind: kindPacked, Index: uint64(i)}
		if old, _, err := batch.Get(slot); err == nil && bytes.Equal(old.Value, part) {
			continue
		}
		if err := batch.Put(slot, storage.Entry{Value: part}); err != nil {
			return err
		}
	}
	batch.Truncate(kindPacked, uint64(len(parts)))
	return nil
}

// folder reads the current version of a packed deal.
type folder struct{ deal *Deal }

func folderOf(d *Deal) folder { return folder{d} }

// block map needs the caller to keep commits of a version away.
func (f folder) blockMap() (*packed.BlockMap, error) {
	var pages []io.Reader
	err := f.deal.table.Range(kindPacked, 0, math.MaxUint64, func(_ uint64, entry storage.Entry) error {
		pages = append(pages, bytes.NewReader(entry.Value))
		return nil
	})
	if err != nil {
		return nil, err
	}
	m, err := packed.ReadMarshaled(io.MultiReader(pages...), f.deal.Record().Version.Size)
	if err != nil {
		return nil, f.damagedCopy(err)
	}
	return m, nil
}

func (f folder) damagedCopy(cause error) error {
	return fmt.Errorf("the block map of deal %d: %w: %w", f.deal.Record().ID, storage.ErrIndex, cause)
}

// withBlockMap calls use while no other version can come, unless the deal has been freed.
func (f folder) withBlockMap(use func(*packed.BlockMap)) error {
	f.deal.mu.RLock()
	defer f.deal.mu.RUnlock()
	if f.deal.dropped {
		return nil
	}
	m, err := f.blockMap()
	if err == nil {
		use(m)
	}
	return err
}

// withEntry calls use with the entry for a CID's multihash, while no other version
// can come. The error is [storage.ErrNotFound] if there is none.
func (f folder) withEntry(c cid.Cid, use func(packed.Entry) error) error {
	f.deal.mu.RLock()
	defer f.deal.mu.RUnlock()
	if f.deal.dropped {
		return storage.ErrNotFound
	}
	index, err := packed.OpenIndex(blockMapCopy{f.deal.table}, f.deal.Record().Version.Size)
	if err != nil {
		return f.damagedCopy(err)
	}
	e, err := index.Find(c)
	if errors.Is(err, dag.ErrMissing) {
		return storage.ErrNotFound
	} else if err != nil {
		return f.damagedCopy(err)
	}
	return use(e)
}

// readBlock reads only the block's own bytes, so it costs little, and damage beside them does not matter.
func (f folder) readBlock(ctx context.Context, c cid.Cid) (block blocks.Block, err error) {
	defer f.deal.store.Blocks.Hold()()
	err = f.withEntry(c, func(e packed.Entry) (err error) {
		e.CID = c
		block, err = e.Read(f.space(ctx))
		return err
	})
	if errors.Is(err, packed.ErrMismatch) {
		return nil, fmt.Errorf("%w: %w", storage.ErrDamaged, err)
	}
	return block, err
}

// space reads the columns' bytes unverified. What is lost reads as zeros.
func (f folder) space(ctx context.Context) io.ReaderAt { return storedSpace{ctx, f.deal} }

type storedSpace struct {
	ctx  context.Context
	deal *Deal
}

func (s storedSpace) ReadAt(out []byte, offset int64) (n int, err error) {
	blockSize := uint64(s.deal.Record().BlockSize)
	first, end := uint64(offset)/blockSize, (uint64(offset)+uint64(len(out))+blockSize-1)/blockSize
	all, err := s.deal.table.Extents(kindColumn, first, end)
	if err != nil {
		return 0, err
	}
	// The first and the last column are cut down to the wanted bytes.
	skip := uint32(uint64(offset) % blockSize)
	for index := first; index < end; skip = 0 {
		count := max(1, uint64(len(out)-n)/blockSize)
		if skip > 0 {
			count = 1
		}
		extents, length := Extents(all).Slice(index, index+count), min(int(blockSize)-int(skip), len(out)-n)
		if count == 1 {
			e := &extents[0]
			e.Offset, e.Length, e.Step = e.Offset+skip, uint32(length), 0
		}
		stream := storage.OpenExtents(s.ctx, s.deal.store.Bucket, extents, length, nil)
		read, err := io.ReadFull(stream, out[n:][:int(count)*length])
		if n, err = n+read, errors.Join(err, stream.Close()); err != nil {
			return n, err
		}
		index += count
	}
	return n, nil
}

// manifestCopy reads the header or one page of a marshaled block map.
type blockMapCopy struct{ table storage.Table }

func (c blockMapCopy) ReadAt(out []byte, offset int64) (int, error) {
	entry, _, err := c.table.Get(storage.Slot{Kind: kindPacked, Index: uint64(offset+blockMapPage-1) / blockMapPage})
	if err != nil {
		return 0, err
	}
	return bytes.NewReader(entry.Value).ReadAt(out, 0)
}
