package storage

import (
	"context"
	"errors"
	"fmt"

	bolt "go.etcd.io/bbolt"
)

var errStale = fmt.Errorf("%w: it is older than the bucket, and lacks changes that were made since", ErrIndex)

// checkAge refuses an old copy of the index. It returns the record that a crash
// has kept from reaching the index, or 0.
func (s *Store) checkAge(ctx context.Context, found listing) (missed logID, err error) {
	var head, last uint64
	if err := s.db.View(func(tx *bolt.Tx) error {
		head, last = fact(tx, headKey), fact(tx, lastIDKey)
		return nil
	}); err != nil {
		return 0, err
	}
	if uint64(found.head) <= last {
		return 0, nil // The index has that record, or has seen its change fail.
	}
	o, err := readLogObject(ctx, s.bucket, logName{id: found.head}, found.log)
	if errors.Is(err, ErrDamaged) || err == nil && (uint64(o.previous) != head || s.readOnly) {
		return 0, errStale
	}
	return found.head, err
}

// comparePacks counts the index's packs that the bucket has, and those that it lacks.
func (s *Store) comparePacks(found listing) (present, missing int, err error) {
	err = s.db.View(func(tx *bolt.Tx) error {
		return eachPack(tx, func(id PackID, _ packRecord) {
			if _, ok := found.packs[id]; ok {
				present++
			} else {
				missing++
			}
		})
	})
	return present, missing, err
}

// catchUp applies the record that the index has missed.
func (s *Store) catchUp(ctx context.Context, id logID, found listing) error {
	return s.updateToFree(func(c *change, _ int) error {
		sizes, err := found.eachPart(ctx, s.bucket, logName{id: id}, func(o logObject) error { return c.replay(o, found) })
		if err != nil {
			return err
		}
		return advance(c.tx, id, sizes)
	})
}

// completeLog gives the bucket a new base if its log lacks any object, as that of a
// new or migrated store does. Then it deletes the objects that do not count.
func (s *Store) completeLog(ctx context.Context, found listing) error {
	known, err := s.knownLog()
	if err != nil {
		return err
	}
	for name, size := range known {
		if found.log[name] != size {
			s.logBroken.Store(true)
		}
	}
	if err := s.renewBase(ctx); err != nil {
		return err
	}
	for name := range found.log {
		if _, counts := known[name]; !counts {
			if err := s.own.erase(ctx, name.String()); err != nil {
				return err
			}
		}
	}
	return nil
}

// removeOrphans deletes the packs of changes that a crash cut off. The log, with
// which the index agrees, has no use for them. Of the packs that were there when the
// log began or the index was rebuilt it cannot say that for certain, so those stay.
func (s *Store) removeOrphans(ctx context.Context, found listing) error {
	if disk, ok := s.bucket.(diskBucket); ok {
		if err := disk.removeTemporaries(); err != nil {
			return err
		}
	}
	var (
		orphans []PackID
		ahead   bool
	)
	err := s.db.View(func(tx *bolt.Tx) error {
		ahead = fact(tx, headKey) > uint64(found.head)
		for id := range found.packs {
			if uint64(id) > fact(tx, floorKey) && tx.Bucket(packsBucket).Get(number(id)) == nil {
				orphans = append(orphans, id)
			}
		}
		return nil
	})
	if err == nil && ahead { // The bucket may be an old copy, whose packs are all that is left.
		return s.updateToFree(func(c *change, _ int) error { return setFact(c.tx, floorKey, max(found.last, fact(c.tx, floorKey))) })
	}
	for _, id := range orphans {
		if err == nil {
			err = s.own.remove(ctx, id.Name())
		}
	}
	return err
}
