package storage

import (
	"context"
	"time"

	bolt "go.etcd.io/bbolt"
	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/internal/directio"
)

// A packer gathers the blocks of one pack in memory. It must be released.
type packer struct {
	data   []byte
	places map[hashKey]place // with no PackID yet
	mapped bool              // data is a memory map
}

func (p *packer) fits(size int) bool {
	return len(p.data)+size <= packSize && len(p.places) < maxStageBlocks
}

// add copies in a block that fits.
func (p *packer) add(hash hashKey, data []byte) {
	if p.places == nil {
		p.places = map[hashKey]place{}
	}
	if need := len(p.data) + len(data); need > cap(p.data) && need > packSize/8 {
		// On the heap a large buffer would cost twice its size, in the collector's headroom.
		if buffer, err := unix.Mmap(-1, 0, packSize, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON); err == nil {
			directio.AdviseHugePages(buffer)
			p.data, p.mapped = append(buffer[:0], p.data...), true
		}
	}
	p.places[hash] = place{offset: uint64(len(p.data)), length: uint64(len(data))}
	p.data = append(p.data, data...)
}

// reset empties the packer, and keeps its buffer.
func (p *packer) reset() { p.data, p.places = p.data[:0], nil }

func (p *packer) release() {
	if p.mapped {
		_ = unix.Munmap(p.data[:packSize]) // It fails only for what was never mapped.
	}
	*p = packer{}
}

// writePack puts a pack in the bucket, and then runs a change that may settle
// blocks in it. If that fails, the pack is taken away again.
func (s *Store) writePack(ctx context.Context, p *packer, apply func(c *change, placeOf func(hashKey) place) error) error {
	if s.readOnly {
		return errReadOnly
	}
	id := PackID(s.newID())
	placeOf := func(hash hashKey) place {
		if at := p.places[hash]; at.length > 0 {
			return place{id, at.offset, at.length}
		}
		return place{}
	}
	if len(p.data) == 0 {
		return s.update(func(c *change) error { return apply(c, placeOf) })
	}
	err := s.own.put(ctx, id.Name(), p.data)
	if err == nil {
		err = s.update(func(c *change) error {
			c.packs[id] = &packRecord{size: uint64(len(p.data))}
			return apply(c, placeOf)
		})
	}
	if err != nil {
		s.removeOrphan(id)
	}
	return err
}

// removeOrphan deletes a pack whose change failed, unless the change reached the
// index or the log all the same. If that does not work quickly, the next Open does it.
func (s *Store) removeOrphan(id PackID) {
	s.writing.Lock()
	logged := s.log.doubtful != nil
	s.writing.Unlock()
	var indexed bool
	err := s.db.View(func(tx *bolt.Tx) error { indexed = tx.Bucket(packsBucket).Get(number(id)) != nil; return nil })
	if err == nil && !indexed && !logged {
		ctx, cancel := context.WithTimeout(s.life, 2*time.Second)
		defer cancel()
		_ = s.own.remove(ctx, id.Name())
	}
}
