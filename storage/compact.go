package storage

import (
	"context"
	"slices"

	bolt "go.etcd.io/bbolt"
)

const (
	tinyPack      = packSize / 16
	manyTinyPacks = 16
	// roundBlocks bounds the blocks that one scan of the index picks to be moved.
	roundBlocks = 1 << 17
)

// Compact rewrites the packs that are less than half live, and merges tiny ones
// once there are many. It is what frees part of a pack in a bucket that cannot
// punch holes. The store stays in use meanwhile. Damaged blocks are not moved.
func (s *Store) Compact(ctx context.Context) error {
	if s.readOnly {
		return errReadOnly
	}
	k := compaction{store: s}
	defer k.pack.release()
	rounds, err := k.plan()
	if err != nil {
		return err
	}
	for _, packs := range rounds {
		var live []placedBlock
		if err := s.eachBlock(ctx, func(hash hashKey, at place) error {
			if packs[at.pack] {
				live = append(live, placedBlock{hash, at})
			}
			return nil
		}); err != nil {
			return err
		}
		slices.SortFunc(live, func(a, b placedBlock) int { return comparePlaces(a.at, b.at) })
		for len(live) > 0 {
			n, size := 0, uint64(0)
			for ; n < min(len(live), maxStageBlocks) && size+live[n].at.length <= packSize; n++ {
				size += live[n].at.length
			}
			if err := k.repack(ctx, live[:n]); err != nil {
				return err
			}
			live = live[n:]
		}
	}
	return s.janitor.tidy(ctx)
}

// A compaction is one run of Compact.
type compaction struct {
	store *Store
	pack  packer // its buffer serves each new pack in turn
}

// plan picks the packs to rewrite, in sets small enough for memory.
func (k *compaction) plan() (rounds []map[PackID]bool, err error) {
	// A pack that was closed for its number of blocks is as large as it can be.
	isTiny := func(r packRecord) bool { return r.size < tinyPack && r.blocks < maxStageBlocks/2 }
	err = k.store.db.View(func(tx *bolt.Tx) error {
		tiny, blocksLeft := 0, uint64(0)
		if err := eachPack(tx, func(_ PackID, r packRecord) {
			if isTiny(r) {
				tiny++
			}
		}); err != nil {
			return err
		}
		return eachPack(tx, func(id PackID, r packRecord) {
			if 2*r.live >= r.size && (tiny < manyTinyPacks || !isTiny(r)) {
				return
			}
			if r.blocks > blocksLeft {
				rounds, blocksLeft = append(rounds, map[PackID]bool{}), roundBlocks
			}
			rounds[len(rounds)-1][id] = true
			blocksLeft -= r.blocks
		})
	})
	return rounds, err
}

// repack copies blocks, given in the order of their places, into one new pack.
func (k *compaction) repack(ctx context.Context, live []placedBlock) error {
	p := &k.pack
	p.reset()
	extents := make([]Extent, len(live))
	for i, b := range live {
		extents[i] = Extent{Count: 1, Pack: b.at.pack, Offset: uint32(b.at.offset), Length: uint32(b.at.length)}
	}
	r := extentReader{ctx: ctx, bucket: k.store.bucket}
	defer r.Close()
	buffer := make([]byte, MaxBlockSize)
	for i, b := range live {
		data := buffer[:b.at.length]
		r.extents = extents[i:]
		_, err := r.readPack(data, int64(b.at.offset))
		if err == nil {
			_, err = verifyStored(b.hash.rawCID(), data)
		}
		if err == nil {
			p.add(b.hash, data)
		} else if !isLoss(err) {
			return err
		}
	}
	if len(p.places) == 0 {
		return nil
	}
	if err := k.store.writePack(ctx, p, func(c *change, placeOf func(hashKey) place) error {
		for hash := range p.places {
			// A block that was freed in the meantime has no reference, and is freed again.
			if err := c.settle(hash, placeOf(hash)); err != nil {
				return err
			}
		}
		return nil
	}); err != nil {
		return err
	}
	return k.store.garbage.reclaim(ctx, true)
}
