package storage

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	bolt "go.etcd.io/bbolt"
)

// A change is a write transaction on the index. It gathers reference counts in
// memory and acts on them at its end, so a count may pass through zero.
type change struct {
	tx     *bolt.Tx
	pins   map[hashKey]int
	blocks map[hashKey]*blockRecord
	packs  map[PackID]*packRecord
	freed  []place

	store     *Store
	sum       uint64     // what the change adds to the index's sum
	record    *logWriter // nil while there is nothing to log
	replaying bool       // the change comes from the log
}

var errReadOnly = errors.New("the store is open for reading only")

// update runs apply as one atomic, durable change.
func (s *Store) update(apply func(*change) error) error {
	if s.readOnly {
		return errReadOnly
	}
	s.writing.Lock()
	defer s.writing.Unlock()
	if err := s.log.retract(); err != nil {
		return err
	}
	var (
		id      uint64
		baseDue bool
	)
	c := &change{store: s, pins: s.pins, blocks: map[hashKey]*blockRecord{}, packs: map[PackID]*packRecord{}}
	err := s.db.Update(func(tx *bolt.Tx) error {
		id, c.tx = uint64(tx.ID()), tx
		if err := s.garbage.forget(tx); err != nil {
			return err
		}
		if err := apply(c); err != nil {
			return err
		}
		if err := c.writeBlocks(); err != nil {
			return err
		}
		if err := c.writePacks(); err != nil {
			return err
		}
		if err := c.finishLog(); err != nil {
			return err
		}
		baseDue = c.record != nil && baseIsDue(tx)
		return errors.Join(setFact(tx, sumKey, fact(tx, sumKey)+c.sum), setFact(tx, lastIDKey, s.lastID.Load()))
	})
	if err != nil {
		s.log.doubt(c.record)
		return markFull(err)
	}
	s.garbage.noteCommit(id)
	if baseDue {
		s.janitor.call()
	}
	return nil
}

// put sets a record that counts in the index's sum, or removes it if value is nil.
func (c *change) put(b *bolt.Bucket, scope slotSetID, key, value []byte) error {
	c.sum += weigh(scope, key, value) - weigh(scope, key, b.Get(key))
	if value == nil {
		return b.Delete(key)
	}
	return b.Put(key, value)
}

// name makes a slot set a table, or removes the table if id is 0.
func (c *change) name(table tableKey, id slotSetID) error {
	tables := c.tx.Bucket(tablesBucket)
	if id == 0 {
		return c.put(tables, tablesScope, []byte(table), nil)
	}
	return errors.Join(c.put(tables, tablesScope, []byte(table), number(id)), c.tx.Bucket(looseBucket).Delete(number(id)))
}

// tableSlots opens a table's slot set, or a new one if it has none.
func (c *change) tableSlots(table tableKey) (slotSet, error) {
	id := Table{c.store, table}.slotSet(c.tx)
	if id == 0 {
		id = slotSetID(c.store.newID())
	}
	return c.slotSet(id)
}

func lookUp(blocks *bolt.Cursor, hash hashKey) (blockRecord, error) {
	k, v := blocks.Seek([]byte(hash))
	if k == nil || hashKey(k) != hash {
		return blockRecord{}, ErrNotFound
	}
	return decodeBlockRecord(v)
}

// block returns the record of an indexed block, to be changed in place.
func (c *change) block(hash hashKey) (*blockRecord, error) {
	if r := c.blocks[hash]; r != nil {
		return r, nil
	}
	r, err := lookUp(c.tx.Bucket(blocksBucket).Cursor(), hash)
	if err != nil {
		return nil, err
	}
	c.blocks[hash] = &r
	return &r, nil
}

// settle records a block's place in a new pack, and frees any earlier copy.
func (c *change) settle(hash hashKey, at place) error {
	r, err := c.block(hash)
	if errors.Is(err, ErrNotFound) {
		r = new(blockRecord)
		c.blocks[hash] = r
	} else if err != nil {
		return err
	}
	if r.length > 0 && !c.replaying {
		c.log().add(op{code: opMove, key: []byte(hash), at: at})
	}
	c.free(r.place)
	r.place = at
	if at.length > 0 {
		c.packs[at.pack].live += at.length
		c.packs[at.pack].blocks++
	}
	return nil
}

func (c *change) free(at place) {
	if at.length > 0 {
		c.freed = append(c.freed, at)
	}
}

// count adds one reference, or takes one away, for the block of an encoded entry.
func (c *change) count(entry []byte, delta int) error {
	e, err := decodeEntry(entry)
	if err != nil || !e.Block.Defined() {
		return err
	}
	r, err := c.block(hashOf(e.Block))
	if err != nil {
		return fmt.Errorf("block %s: %w", e.Block, err)
	}
	if delta < 0 && r.refs == 0 {
		return errBadRecord
	}
	r.refs += uint64(delta)
	return nil
}

func (c *change) writeBlocks() error {
	index := c.tx.Bucket(blocksBucket)
	for _, hash := range slices.Sorted(maps.Keys(c.blocks)) {
		var err error
		switch r, key := c.blocks[hash], []byte(hash); {
		case r.refs > 0:
			err = c.put(index, blocksScope, key, r.encode())
		case c.pins[hash] > 0:
			err = errors.Join(c.put(index, blocksScope, key, r.encode()), c.tx.Bucket(unusedBucket).Put(key, nil))
		default:
			c.free(r.place)
			err = c.put(index, blocksScope, key, nil)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// writePacks accounts for the freed places, and lists as garbage the packs left
// empty and the holes in the others.
func (c *change) writePacks() error {
	index := c.tx.Bucket(packsBucket)
	slices.SortFunc(c.freed, comparePlaces)
	var garbage []place
	for _, at := range c.freed {
		if c.packs[at.pack] == nil {
			r, err := decodePackRecord(index.Get(number(at.pack)))
			if err != nil {
				return err
			}
			c.packs[at.pack] = &r
		}
		c.packs[at.pack].live -= at.length
		c.packs[at.pack].blocks--
		if n := len(garbage) - 1; n >= 0 && garbage[n].pack == at.pack && garbage[n].offset+garbage[n].length == at.offset {
			garbage[n].length += at.length
		} else {
			garbage = append(garbage, at)
		}
	}
	garbage = slices.DeleteFunc(garbage, func(at place) bool { return c.packs[at.pack].blocks == 0 })
	for id, r := range c.packs {
		var err error
		if r.blocks == 0 {
			garbage = append(garbage, place{pack: id})
			err = index.Delete(number(id))
		} else {
			err = index.Put(number(id), r.encode())
		}
		if err != nil {
			return err
		}
	}
	for _, at := range garbage {
		key := slices.Concat(number(uint64(c.tx.ID())), number(at.pack), number(at.offset))
		if err := c.tx.Bucket(garbageBucket).Put(key, number(at.length)); err != nil {
			return err
		}
	}
	return nil
}

func comparePlaces(a, b place) int {
	return cmp.Or(cmp.Compare(a.pack, b.pack), cmp.Compare(a.offset, b.offset))
}
