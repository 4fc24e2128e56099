package storage

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	bolt "go.etcd.io/bbolt"
)

// A bucketLog keeps the bucket's copy of the index in step with the index.
type bucketLog struct {
	store *Store

	// doubtful is the record of a failed change, until it is retracted. The store's writing lock guards it.
	doubtful *logWriter

	basing sync.Mutex    // held while the log is checked, or gets a new base; taken before the writing lock
	noted  atomic.Uint64 // the record that the bucket was last told of as the newest
	broken atomic.Bool   // an object of the log is damaged or missing
}

func (l *bucketLog) newWriter(ctx context.Context, name logName, previous logID) *logWriter {
	return &logWriter{ctx: ctx, bucket: l.store.own, name: name, object: logObject{store: l.store.own.store, previous: previous}, sizes: map[logName]uint64{}}
}

// doubt tells of a change that has failed, whose record, if it has one, may be in the
// bucket. The caller holds the writing lock.
func (l *bucketLog) doubt(record *logWriter) {
	if record != nil && len(record.sizes) > 0 {
		l.doubtful = record
		_ = l.retract() // The next change tries again.
	}
}

// retract takes the record of a failed change out of the bucket. Until that has worked
// the record may yet count, so nothing may change or be freed. The caller holds the writing lock.
func (l *bucketLog) retract() error {
	w := l.doubtful
	if w == nil {
		return nil
	}
	var head logID
	if err := l.store.db.View(func(tx *bolt.Tx) error { head = logID(fact(tx, headKey)); return nil }); err != nil {
		return err
	}
	if head != w.name.id {
		ctx, cancel := context.WithTimeout(l.store.life, 5*time.Second)
		defer cancel()
		for part := range uint64(len(w.sizes)) + 1 {
			if err := l.store.own.erase(ctx, logName{id: w.name.id, part: part}.String()); err != nil {
				return fmt.Errorf("taking a failed change out of the log: %w", err)
			}
		}
	}
	l.doubtful = nil
	return nil
}

// recordDrops logs the tables that were dropped since the last record. Dropping does
// not wait for that, since on a full disk it has to make the room for its own record.
func (l *bucketLog) recordDrops() error {
	var due bool
	if err := l.store.db.View(func(tx *bolt.Tx) error { due = !isEmpty(tx.Bucket(droppedBucket).Cursor()); return nil }); err != nil || !due {
		return err
	}
	return l.store.update(func(c *change) error { c.log(); return nil })
}

// catchUp applies the record that the index has missed.
func (l *bucketLog) catchUp(ctx context.Context, id logID, found listing) error {
	return l.store.janitor.updateToFree(func(c *change, _ int) error {
		sizes, err := found.eachPart(ctx, l.store.bucket, logName{id: id}, func(o logObject) error { return c.replay(o, found) })
		if err != nil {
			return err
		}
		return advance(c.tx, id, sizes)
	})
}

// complete gives the bucket a new base if its log lacks any object, as that of a
// new or migrated store does. Then it deletes the objects that do not count.
func (l *bucketLog) complete(ctx context.Context, found listing) error {
	known, err := l.known()
	if err != nil {
		return err
	}
	for name, size := range known {
		if found.log[name] != size {
			l.broken.Store(true)
		}
	}
	if err := l.renewBase(ctx); err != nil {
		return err
	}
	for name := range found.log {
		if _, counts := known[name]; !counts {
			if err := l.store.own.erase(ctx, name.String()); err != nil {
				return err
			}
		}
	}
	return nil
}
