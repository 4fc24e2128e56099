package dealstore

import (
	"errors"
	"hash/maphash"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage"
)

// A fingerprint stands for a multihash. The seed is secret, so no one can make two collide.
type fingerprint uint64

var fingerprintSeed = maphash.MakeSeed()

func fingerprintOf(c cid.Cid) fingerprint {
	key := c.KeyString()
	if c.Version() != 0 {
		key = string(c.Hash())
	}
	return fingerprint(maphash.String(fingerprintSeed, key))
}

// fingerprints returns those of a manifest's blocks, sorted. It never returns nil.
func fingerprints(m *packed.Manifest) []fingerprint {
	prints := make([]fingerprint, 0, m.Blocks())
	for e := range m.Entries() {
		prints = append(prints, fingerprintOf(e.CID))
	}
	slices.Sort(prints)
	return slices.Compact(prints)
}

const shelfBits = 12

func (p fingerprint) shelf() int { return int(p >> (64 - shelfBits)) }

// catalog says which packed deals may have a block, at eight bytes of memory for each.
// It is made from the stored manifests when it is first asked.
type catalog struct {
	filling sync.Mutex
	filled  atomic.Bool

	mu      sync.RWMutex
	shelves [1 << shelfBits][]card
	holders map[holder]*Deal
	last    holder
}

// holder numbers the deals in a catalog, from 1.
type holder uint32

type card struct {
	print  uint32 // the fingerprint's low bits
	holder holder
}

// fill reads the manifests, the first time. One that is damaged does not keep the others from being served.
func (c *catalog) fill(deals func() []*Deal) error {
	if c.filled.Load() {
		return nil
	}
	c.filling.Lock()
	defer c.filling.Unlock()
	if c.filled.Load() {
		return nil
	}
	for _, d := range deals() {
		if d.Record().Version.Layout != deal.Packed || d.holder.Load() != 0 {
			continue
		}
		err := folderOf(d).withManifest(func(m *packed.Manifest) { c.replace(d, fingerprints(m)) })
		if err != nil && !errors.Is(err, storage.ErrIndex) {
			return err
		}
	}
	c.filled.Store(true)
	return nil
}

// update takes in a version that has just been committed.
func (c *catalog) update(d *Deal, prints []fingerprint) {
	d.mu.RLock()
	defer d.mu.RUnlock()
	if !d.dropped {
		c.replace(d, prints)
	}
}

// replace sets a deal's sorted fingerprints; nil takes the deal out. A block that stays is never missed meanwhile.
func (c *catalog) replace(d *Deal, prints []fingerprint) {
	h, isNew := c.enrol(d, prints != nil)
	if h == 0 {
		return
	}
	for i := range c.shelves {
		c.mu.Lock()
		shelf := c.shelves[i]
		if !isNew {
			shelf = slices.DeleteFunc(shelf, func(old card) bool { return old.holder == h })
		}
		for ; len(prints) > 0 && prints[0].shelf() == i; prints = prints[1:] {
			shelf = append(shelf, card{uint32(prints[0]), h})
		}
		if len(shelf) < cap(shelf)/4 {
			shelf = append([]card(nil), shelf...)
		}
		c.shelves[i] = shelf
		c.mu.Unlock()
	}
}

// enrol returns a deal's number, which is 0 if it neither has nor needs one.
func (c *catalog) enrol(d *Deal, stays bool) (h holder, isNew bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch h = holder(d.holder.Load()); {
	case !stays:
		delete(c.holders, h)
	case h == 0:
		if c.holders == nil {
			c.holders = map[holder]*Deal{}
		}
		c.last++
		c.holders[c.last] = d
		d.holder.Store(uint32(c.last))
		return c.last, true
	}
	return h, false
}

// candidates returns every deal that has a block, and rarely one that does not.
func (c *catalog) candidates(block cid.Cid) (deals []*Deal) {
	p := fingerprintOf(block)
	c.mu.RLock()
	defer c.mu.RUnlock()
	for _, found := range c.shelves[p.shelf()] {
		if found.print == uint32(p) && c.holders[found.holder] != nil {
			deals = append(deals, c.holders[found.holder])
		}
	}
	return deals
}
