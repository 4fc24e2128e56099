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
func (o *opening) checkAge(ctx context.Context) (missed logID, err error) {
	var head, last uint64
	if err := o.store.db.View(func(tx *bolt.Tx) error {
		head, last = fact(tx, headKey), fact(tx, lastIDKey)
		return nil
	}); err != nil {
		return 0, err
	}
	if uint64(o.found.head) <= last {
		return 0, nil // The index has that record, or has seen its change fail.
	}
	newest, err := readLogObject(ctx, o.store.bucket, logName{id: o.found.head}, o.found.log)
	if errors.Is(err, ErrDamaged) || err == nil && (uint64(newest.previous) != head || o.store.readOnly) {
		return 0, errStale
	}
	return o.found.head, err
}

// comparePacks counts the index's packs that the bucket has, and those that it lacks.
func (o *opening) comparePacks() (present, missing int, err error) {
	err = o.store.db.View(func(tx *bolt.Tx) error {
		return eachPack(tx, func(id PackID, _ packRecord) {
			if _, ok := o.found.packs[id]; ok {
				present++
			} else {
				missing++
			}
		})
	})
	return present, missing, err
}

// removeOrphans deletes the packs of changes that a crash cut off. The log, with
// which the index agrees, has no use for them. Of the packs that were there when the
// log began or the index was rebuilt it cannot say that for certain, so those stay.
func (o *opening) removeOrphans(ctx context.Context) error {
	if disk, ok := o.store.bucket.(diskBucket); ok {
		if err := disk.removeTemporaries(); err != nil {
			return err
		}
	}
	var (
		orphans []PackID
		ahead   bool
	)
	err := o.store.db.View(func(tx *bolt.Tx) error {
		ahead = fact(tx, headKey) > uint64(o.found.head)
		for id := range o.found.packs {
			if uint64(id) > fact(tx, floorKey) && tx.Bucket(packsBucket).Get(number(id)) == nil {
				orphans = append(orphans, id)
			}
		}
		return nil
	})
	if err == nil && ahead { // The bucket may be an old copy, whose packs are all that is left.
		return o.store.janitor.updateToFree(func(c *change, _ int) error { return setFact(c.tx, floorKey, max(o.found.last, fact(c.tx, floorKey))) })
	}
	for _, id := range orphans {
		if err == nil {
			err = o.store.own.remove(ctx, id.Name())
		}
	}
	return err
}
