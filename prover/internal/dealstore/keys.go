package dealstore

import (
	"context"
	"crypto/sha256"
	"errors"
	"slices"

	blocks "github.com/ipfs/go-block-format"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// pageSize is the size of the blocks into which audit keys are cut. As blocks
// they get checksums, atomic updates and any bucket, just as the data does.
const pageSize = 32 << 10

// ErrKeysDamaged means that a page of audit keys, a tag or the powers are not as they were stored.
var ErrKeysDamaged = errors.New("the prover's audit keys are damaged; run rekey")

func pages(size int64) uint64 { return uint64((size + pageSize - 1) / pageSize) }

func keyKind(section dpor.Section) storage.Kind {
	return kindKeys + storage.Kind(slices.Index(dpor.Sections(), section))
}

// rawBlock makes a raw SHA-256 block of data, without copying it.
func rawBlock(data []byte) (blocks.Block, unixfs.Leaf) {
	leaf := unixfs.Leaf{Digest: sha256.Sum256(data)}
	block, _ := blocks.NewBlockWithCid(data, leaf.CID()) // fails only in a debugging mode
	return block, leaf
}

// keyEditor is a [dpor.KeyStore] that stages changed pages in a batch. Writes
// rise within a section, so one open page for each is enough.
type keyEditor struct {
	batch *storage.Batch
	open  map[dpor.Section]*page
}

type page struct {
	slot  storage.Slot
	data  []byte
	dirty bool
}

// page returns the page that holds an offset. One that does not exist is empty.
func (e *keyEditor) page(ctx context.Context, section dpor.Section, offset int64) (*page, error) {
	slot := storage.Slot{Kind: keyKind(section), Index: uint64(offset / pageSize)}
	if p := e.open[section]; p != nil && p.slot == slot {
		return p, nil
	}
	if err := e.closePage(ctx, section); err != nil {
		return nil, err
	}
	p := &page{slot: slot, data: make([]byte, 0, pageSize)}
	entry, ok, err := e.batch.Get(slot)
	if err != nil {
		return nil, err
	}
	if ok {
		block, err := e.batch.ReadBlock(ctx, entry.Block)
		if errors.Is(err, storage.ErrDamaged) {
			return nil, ErrKeysDamaged
		}
		if err != nil {
			return nil, err
		}
		p.data = append(p.data, block.RawData()...)
	}
	e.open[section] = p
	return p, nil
}

func (e *keyEditor) closePage(ctx context.Context, section dpor.Section) error {
	p := e.open[section]
	delete(e.open, section)
	if p == nil || !p.dirty {
		return nil
	}
	block, _ := rawBlock(p.data)
	if err := e.batch.AddBlock(ctx, block); err != nil {
		return err
	}
	return e.batch.Put(p.slot, storage.Entry{Block: block.Cid()})
}

func (e *keyEditor) ReadKeys(ctx context.Context, section dpor.Section, out []byte, offset int64) error {
	for len(out) > 0 {
		p, err := e.page(ctx, section, offset)
		if err != nil {
			return err
		}
		n := copy(out, p.data[offset%pageSize:pageSize])
		out, offset = out[n:], offset+int64(n)
	}
	return nil
}

func (e *keyEditor) WriteKeys(ctx context.Context, section dpor.Section, in []byte, offset int64) error {
	for len(in) > 0 {
		p, err := e.page(ctx, section, offset)
		if err != nil {
			return err
		}
		start := int(offset % pageSize)
		n := copy(p.data[start:pageSize], in)
		p.data, p.dirty = p.data[:max(len(p.data), start+n)], true
		in, offset = in[n:], offset+int64(n)
	}
	return nil
}

// finish stages the open pages, and drops those past the end of each section.
func (e *keyEditor) finish(ctx context.Context, header dpor.KeyHeader) error {
	for _, section := range dpor.Sections() {
		if err := e.closePage(ctx, section); err != nil {
			return err
		}
		e.batch.Truncate(keyKind(section), pages(header.SectionSize(section)))
	}
	return nil
}
