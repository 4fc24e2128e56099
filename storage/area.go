package storage

import (
	"errors"

	bolt "go.etcd.io/bbolt"
)

// An area is a set of encoded entries, open for change. Each entry holds a
// reference to its block. The bbolt sequence number counts the entries.
type area struct {
	id      areaID
	change  *change
	entries *bolt.Bucket
}

// area opens an area, creating it as a loose one if it does not exist.
func (c *change) area(id areaID) (a area, err error) {
	a = area{id, c, areaEntries(c.tx, id)}
	if a.entries == nil {
		if a.entries, err = c.tx.Bucket(areasBucket).CreateBucket(number(id)); err != nil {
			return a, err
		}
		err = c.tx.Bucket(looseBucket).Put(number(id), nil)
	}
	a.entries.FillPercent = 1 // Slots come in rising order, and keep their size.
	return a, err
}

// areaEntries returns nil for an area that does not exist.
func areaEntries(tx *bolt.Tx, id areaID) *bolt.Bucket {
	return tx.Bucket(areasBucket).Bucket(number(id))
}

func (a area) len() uint64 { return a.entries.Sequence() }

func (a area) get(key slotKey) []byte { return a.entries.Get([]byte(key)) }

// set replaces an entry, or removes it if entry is nil.
func (a area) set(key slotKey, entry []byte) error {
	n := a.len()
	if old := a.get(key); old != nil {
		if err := a.change.count(old, -1); err != nil {
			return err
		}
		n--
	}
	if entry == nil {
		return errors.Join(a.entries.Delete([]byte(key)), a.entries.SetSequence(n))
	}
	return errors.Join(a.change.count(entry, +1), a.entries.Put([]byte(key), entry), a.entries.SetSequence(n+1))
}

// keysFrom lists the keys of one kind from a slot up.
func (a area) keysFrom(first Slot) (keys []slotKey) {
	c := a.entries.Cursor()
	for k, _ := c.Seek([]byte(first.key())); k != nil && Kind(k[0]) == first.Kind; k, _ = c.Next() {
		keys = append(keys, slotKey(k))
	}
	return keys
}

// absorb moves another area's entries into a, and removes that area. Where both
// have a slot, the other's entry stays only if it is the newer.
func (a area) absorb(other area, otherIsNewer bool) error {
	if err := other.entries.ForEach(func(k, v []byte) error {
		if err := a.change.count(v, -1); err != nil {
			return err
		}
		if !otherIsNewer && a.get(slotKey(k)) != nil {
			return nil
		}
		return a.set(slotKey(k), v)
	}); err != nil {
		return err
	}
	return other.remove()
}

// drain removes up to limit entries, and the area itself once it is empty.
func (a area) drain(limit int) error {
	keys := firstKeys(a.entries, limit)
	for _, key := range keys {
		if err := a.set(slotKey(key), nil); err != nil {
			return err
		}
	}
	if len(keys) < limit {
		return a.remove()
	}
	return nil
}

// remove deletes an area whose references have been given up.
func (a area) remove() error {
	tx := a.change.tx
	return errors.Join(tx.Bucket(areasBucket).DeleteBucket(number(a.id)), tx.Bucket(looseBucket).Delete(number(a.id)))
}

func firstKeys(b *bolt.Bucket, limit int) (keys []string) {
	c := b.Cursor()
	for k, _ := c.First(); k != nil && len(keys) < limit; k, _ = c.Next() {
		keys = append(keys, string(k))
	}
	return keys
}
