package dealstore

import (
	"math"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Contents lists the blocks from which a deal's data can be learned.
type Contents struct{ deal *Deal }

// ContentsOf returns a deal's contents, as they are at each later call.
func ContentsOf(d *Deal) Contents { return Contents{d} }

// Stamp differs after each change to a deal's contents. Its Sequence does only
// after a change to the data.
type Stamp struct {
	Sequence deal.Sequence
	commits  uint64
	unsaved  common.Hash
}

// Stamp waits for a commit in progress, so it covers every block of the deal that could be read before.
func (c Contents) Stamp() Stamp {
	unsaved, _ := c.deal.store.unsaved.answer(c.deal.Hash)
	c.deal.mu.RLock()
	defer c.deal.mu.RUnlock()
	return Stamp{c.deal.Record().Version.Sequence, c.deal.commits, unsaved.VectorDigest}
}

// Changes returns a number that moves before a new version's pieces can be read, and
// again once [Store.Deals] has its deal.
func (s *Store) Changes() uint64 { return s.versions.Load() }

// Containers visits the columns of a packed deal, which have its blocks inside them. Other deals have none.
func (c Contents) Containers(visit func(cid.Cid)) error {
	if c.deal.Record().Version.Layout != deal.Packed {
		return nil
	}
	return c.each(visit, kindColumn)
}

// Data visits the blocks of the deal's DAG.
func (c Contents) Data(visit func(cid.Cid)) error {
	if c.deal.Record().Version.Layout == deal.Packed {
		return folderOf(c.deal).withBlockMap(func(m *packed.BlockMap) {
			for e := range m.Entries() {
				visit(e.CID)
			}
		})
	}
	kinds := []storage.Kind{kindColumn}
	for level := range storage.Kind(unixFSDepth) {
		kinds = append(kinds, kindUnixFS+1+level)
	}
	return c.each(visit, kinds...)
}

// Vectors visits the vectors of answers and of parity, which are sums of the columns.
func (c Contents) Vectors(visit func(cid.Cid)) error {
	if unsaved, ok := c.deal.store.unsaved.answer(c.deal.Hash); ok {
		visit(unixfs.Leaf{Digest: unsaved.VectorDigest}.CID())
	}
	return c.each(visit, kindAnswer, kindParity)
}

func (c Contents) each(visit func(cid.Cid), kinds ...storage.Kind) error {
	for _, kind := range kinds {
		err := c.deal.table.Range(kind, 0, math.MaxUint64, func(_ uint64, entry storage.Entry) error {
			if entry.Block.Defined() {
				visit(entry.Block)
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}
