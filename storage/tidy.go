package storage

import (
	"context"
	"crypto/rand"
	"errors"
	"os"
	"sync"
	"time"

	bolt "go.etcd.io/bbolt"
)

// tidyStep is how many records one transaction of tidying deals with.
const tidyStep = 1024

// A janitor frees in the index what no table and no open batch needs. What a caller
// cannot wait for, it does in the background.
type janitor struct {
	store   *Store
	reserve reserve
	wake    chan struct{}
	running sync.WaitGroup
}

// start runs the janitor until the store is closed.
func (j *janitor) start() {
	j.running.Go(func() {
		j.run()
		ctx, cancel := context.WithTimeout(context.WithoutCancel(j.store.life), 2*time.Second)
		defer cancel()
		_ = j.store.log.noteHead(ctx, false) // The log is whole without it.
	})
}

func (j *janitor) call() {
	select {
	case j.wake <- struct{}{}:
	default:
	}
}

// run tidies whenever it is called, and keeps trying until that works.
func (j *janitor) run() {
	var retry <-chan time.Time
	for {
		select {
		case <-j.store.life.Done():
			return
		case <-j.wake:
		case <-retry:
		}
		retry = nil
		if j.tidy(j.store.life) != nil || j.store.log.renewBase(j.store.life) != nil {
			retry = time.After(10 * time.Second)
		}
	}
}

// tidy frees everything that no table and no open batch needs.
func (j *janitor) tidy(ctx context.Context) error {
	if err := j.store.log.recordDrops(); err != nil && !errors.Is(err, ErrFull) {
		return err
	}
	var abandoned []slotSetID
	if err := j.store.db.View(func(tx *bolt.Tx) error {
		j.store.mu.Lock()
		defer j.store.mu.Unlock()
		return tx.Bucket(looseBucket).ForEach(func(k, _ []byte) error {
			if id := slotSetID(parseNumber(k)); !j.store.staging[id] {
				abandoned = append(abandoned, id)
			}
			return nil
		})
	}); err != nil {
		return err
	}
	if err := j.tidySlotSets(ctx, abandoned, true); err != nil {
		return err
	}
	return j.store.log.recordDrops()
}

// tidySlotSets empties those of the slot sets that are loose, and frees what that and
// earlier changes have left unused. Unless patient, it leaves the last step to
// the janitor when someone else is at it.
func (j *janitor) tidySlotSets(ctx context.Context, ids []slotSetID, patient bool) error {
	for _, id := range ids {
		isLoose := func(tx *bolt.Tx) bool {
			k, _ := tx.Bucket(looseBucket).Cursor().Seek(number(id))
			return k != nil && slotSetID(parseNumber(k)) == id
		}
		if err := j.freeWhile(ctx, isLoose, patient, func(c *change, limit int) error {
			a, err := c.slotSet(id)
			if err != nil {
				return err
			}
			return a.drain(limit)
		}); err != nil {
			return err
		}
	}
	hasUnused := func(tx *bolt.Tx) bool { return len(unpinnedUnused(tx, j.store.pins, 1)) > 0 }
	if err := j.freeWhile(ctx, hasUnused, patient, (*change).freeUnused); err != nil {
		return err
	}
	if err := j.store.garbage.reclaim(ctx, patient); err != nil {
		return err
	}
	j.reserve.take()
	return nil
}

// freeWhile repeats a step of freeing as long as it is due. Both functions run
// with the writing lock held.
func (j *janitor) freeWhile(ctx context.Context, due func(*bolt.Tx) bool, patient bool, step func(c *change, limit int) error) error {
	for {
		var more bool
		j.store.writing.Lock()
		err := j.store.db.View(func(tx *bolt.Tx) error { more = due(tx); return nil })
		j.store.writing.Unlock()
		if err != nil || !more {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := j.updateToFree(func(c *change, limit int) error {
			if !due(c.tx) {
				return nil
			}
			return step(c, limit)
		}); err != nil {
			return err
		}
		if err := j.store.garbage.reclaim(ctx, patient); err != nil {
			return err
		}
	}
}

func unpinnedUnused(tx *bolt.Tx, pins map[hashKey]int, limit int) (hashes []hashKey) {
	c := tx.Bucket(unusedBucket).Cursor()
	for k, _ := c.First(); k != nil && len(hashes) < limit; k, _ = c.Next() {
		if pins[hashKey(k)] == 0 {
			hashes = append(hashes, hashKey(k))
		}
	}
	return hashes
}

func (c *change) freeUnused(limit int) error {
	for _, hash := range unpinnedUnused(c.tx, c.pins, limit) {
		// A change frees each block that it has looked at and that has no reference.
		if _, err := c.block(hash); err != nil && !errors.Is(err, ErrNotFound) {
			return err
		}
		if err := c.tx.Bucket(unusedBucket).Delete([]byte(hash)); err != nil {
			return err
		}
	}
	return nil
}

// updateToFree is update for a change that leads to free space. Even that needs
// room in the index, so on a full disk it spends the reserve and takes smaller steps.
func (j *janitor) updateToFree(step func(c *change, limit int) error) (err error) {
	for _, limit := range []int{tidyStep, 32, 1} {
		if err = j.store.update(func(c *change) error { return step(c, limit) }); !errors.Is(err, ErrFull) {
			break
		}
		j.reserve.spend()
	}
	return err
}

// A reserve is the path of a file that sets disk space aside for the index.
type reserve string

const reserveSize = 512 << 10

// take sets the space aside if there is any.
func (r reserve) take() {
	if info, err := os.Stat(string(r)); err == nil && info.Size() == reserveSize {
		return
	}
	filler := make([]byte, reserveSize)
	rand.Read(filler) // Zeros would take no room on a compressing file system.
	if os.WriteFile(string(r), filler, 0o600) != nil {
		r.spend()
	}
}

func (r reserve) spend() { os.Remove(string(r)) }
