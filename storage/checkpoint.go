package storage

import (
	"context"
	"errors"
	"fmt"

	bolt "go.etcd.io/bbolt"
)

const (
	// A new base is due when the later records cost minTail and an eighth of the old one.
	minTail   = 256 << 10
	tailShare = 8
	// entryCost is about what a slot takes in a base.
	entryCost = 64
)

func baseIsDue(tx *bolt.Tx) bool {
	base := fact(tx, baseKey)
	return base == 0 || fact(tx, tailKey) > minTail+base/tailShare
}

// renewBase writes a new base if the log is incomplete, damaged or long, and
// deletes all that came before. The store stays in use meanwhile.
func (l *bucketLog) renewBase(ctx context.Context) error {
	l.basing.Lock()
	defer l.basing.Unlock()
	due := l.broken.Load()
	if err := l.store.db.View(func(tx *bolt.Tx) error { due = due || baseIsDue(tx); return nil }); err != nil || !due {
		return err
	}
	w, covered, err := l.writeBase(ctx)
	if err != nil {
		if w != nil && w.sizes[w.name] == 0 { // With its last part it may be whole, and the only one.
			for name := range w.sizes {
				_ = l.store.own.remove(ctx, name.String()) // The next base clears away what stays.
			}
		}
		return fmt.Errorf("writing the bucket's copy of the index: %w", err)
	}
	superseded := func(name logName) bool { return name.id < w.name.id || name.id == w.name.id && !name.base }
	if err := l.store.update(func(c *change) error {
		known := c.tx.Bucket(logBucket)
		for _, key := range firstKeys(known, int(^uint(0)>>1)) {
			if name, _ := parseLogName(key); superseded(name) {
				if err := known.Delete([]byte(key)); err != nil {
					return err
				}
			}
		}
		cost, err := register(c.tx, w.sizes)
		return errors.Join(err, setFact(c.tx, baseKey, cost), setFact(c.tx, tailKey, fact(c.tx, tailKey)-covered))
	}); err != nil {
		return err
	}
	l.broken.Store(false)
	found, err := listBucket(ctx, l.store.bucket)
	for name := range found.log {
		if err == nil && superseded(name) {
			err = l.store.own.remove(ctx, name.String())
		}
	}
	return err
}

// writeBase also returns the cost of the records that the base covers.
func (l *bucketLog) writeBase(ctx context.Context) (w *logWriter, covered uint64, err error) {
	// A record of its own gives the base a name that no earlier one had.
	if err := l.store.update(func(c *change) error { c.log(); return nil }); err != nil {
		return nil, 0, err
	}
	err = l.store.db.View(func(tx *bolt.Tx) error {
		// Damage in the index must not spread to its only other copy.
		if err := verify(tx); err != nil {
			return err
		}
		w, covered = l.newWriter(ctx, logName{id: logID(fact(tx, headKey)), base: true}, 0), fact(tx, tailKey)
		blocks := tx.Bucket(blocksBucket).Cursor()
		locate := func(hash hashKey) (blockRecord, error) { return lookUp(blocks, hash) }
		if err := tx.Bucket(tablesBucket).ForEach(func(table, id []byte) error {
			w.add(op{code: opTable, key: table})
			return slotSetEntries(tx, slotSetID(parseNumber(id))).ForEach(func(k, v []byte) error { return w.addEntry(k, v, locate) })
		}); err != nil {
			return err
		}
		return w.finish()
	})
	return w, covered, err
}

// known returns the objects of the log that the index counts on, with their sizes.
func (l *bucketLog) known() (map[logName]uint64, error) {
	sizes := map[logName]uint64{}
	return sizes, l.store.db.View(func(tx *bolt.Tx) error {
		return tx.Bucket(logBucket).ForEach(func(k, v []byte) error {
			name, ok := parseLogName(string(k))
			sizes[name] = parseNumber(v)
			if !ok {
				return errBadRecord
			}
			return nil
		})
	})
}

// mend reads the whole log, and writes it again if it is damaged.
func (l *bucketLog) mend(ctx context.Context) (mended bool, err error) {
	if err := l.check(ctx); err != nil {
		return false, err
	}
	broken := l.broken.Load()
	err = l.renewBase(ctx)
	return broken && err == nil, err
}

// check reads the whole log, and notes if it needs a new base.
func (l *bucketLog) check(ctx context.Context) error {
	l.basing.Lock()
	defer l.basing.Unlock()
	sizes, err := l.known()
	if err != nil {
		return err
	}
	for name := range sizes {
		if _, err := readLogObject(ctx, l.store.bucket, name, sizes); errors.Is(err, ErrDamaged) {
			if err := l.store.own.present(ctx); err != nil {
				return err
			}
			l.broken.Store(true)
			return nil
		} else if err != nil {
			return err
		}
	}
	return nil
}
