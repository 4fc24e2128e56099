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

// fingerprints returns those of a block map's blocks, sorted. It never returns nil.
func fingerprints(m *packed.BlockMap) []fingerprint {
	prints := make([]fingerprint, 0, m.Blocks())
	for e := range m.Entries() {
		prints = append(prints, fingerprintOf(e.CID))
	}
	slices.Sort(prints)
	return slices.Compact(prints)
}

const shelfBits = 12

func (p fingerprint) shelf() int { return int(p >> (64 - shelfBits)) }

// finder says which packed deals may have a block, at eight bytes of memory for each.
// It is made from the stored block maps when it is first asked.
type finder struct {
	filling sync.Mutex
	filled  atomic.Bool

	mu      sync.RWMutex
	shelves [1 << shelfBits][]card
	holders map[holder]*Deal
	last    holder
}

// holder numbers the deals in a finder, from 1.
type holder uint32

type card struct {
	print  uint32 // the fingerprint's low bits
	holder holder
}

// fill reads the block maps, the first time. One that is damaged does not keep the others from being served.
func (f *finder) fill(deals func() []*Deal) error {
	if f.filled.Load() {
		return nil
	}
	f.filling.Lock()
	defer f.filling.Unlock()
	if f.filled.Load() {
		return nil
	}
	for _, d := range deals() {
		if d.Record().Version.Layout != deal.Packed || d.holder.Load() != 0 {
			continue
		}
		err := folderOf(d).withBlockMap(func(m *packed.BlockMap) { f.replace(d, fingerprints(m)) })
		if err != nil && !errors.Is(err, storage.ErrIndex) {
			return err
		}
	}
	f.filled.Store(true)
	return nil
}

// update takes in a version that has just been committed.
func (f *finder) update(d *Deal, prints []fingerprint) {
	d.mu.RLock()
	defer d.mu.RUnlock()
	if !d.dropped {
		f.replace(d, prints)
	}
}

// replace sets a deal's sorted fingerprints; nil takes the deal out. A block that stays is never missed meanwhile.
func (f *finder) replace(d *Deal, prints []fingerprint) {
	h, isNew := f.enrol(d, prints != nil)
	if h == 0 {
		return
	}
	for i := range f.shelves {
		f.mu.Lock()
		shelf := f.shelves[i]
		if !isNew {
			shelf = slices.DeleteFunc(shelf, func(old card) bool { return old.holder == h })
		}
		for ; len(prints) > 0 && prints[0].shelf() == i; prints = prints[1:] {
			shelf = append(shelf, card{uint32(prints[0]), h})
		}
		if len(shelf) < cap(shelf)/4 {
			shelf = append([]card(nil), shelf...)
		}
		f.shelves[i] = shelf
		f.mu.Unlock()
	}
}

// enrol returns a deal's number, which is 0 if it neither has nor needs one.
func (f *finder) enrol(d *Deal, stays bool) (h holder, isNew bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	switch h = holder(d.holder.Load()); {
	case !stays:
		delete(f.holders, h)
	case h == 0:
		if f.holders == nil {
			f.holders = map[holder]*Deal{}
		}
		f.last++
		f.holders[f.last] = d
		d.holder.Store(uint32(f.last))
		return f.last, true
	}
	return h, false
}

// candidates returns every deal that has a block, and rarely one that does not.
func (f *finder) candidates(block cid.Cid) (deals []*Deal) {
	p := fingerprintOf(block)
	f.mu.RLock()
	defer f.mu.RUnlock()
	for _, found := range f.shelves[p.shelf()] {
		if found.print == uint32(p) && f.holders[found.holder] != nil {
			deals = append(deals, f.holders[found.holder])
		}
	}
	return deals
}
