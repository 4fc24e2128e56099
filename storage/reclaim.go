package storage

import (
	"bytes"
	"context"
	"sync"

	bolt "go.etcd.io/bbolt"
)

// Hold keeps all bytes that are now in use where they are, until release is
// called, so that extents taken in the meantime stay good. Commits go on, and
// the space that they free is given back later.
func (s *Store) Hold() (release func()) { return s.garbage.hold() }

// garbage gives the bucket back the space that changes have freed in the index, once
// no hold can see it.
type garbage struct {
	store *Store

	reclaiming sync.Mutex // held while space is given back to the bucket

	mu        sync.Mutex     // no other lock is taken under it
	committed uint64         // the last write transaction
	holds     map[uint64]int // the number of holds taken after each transaction
	reclaimed []byte         // the last key of the garbage that was dealt with
}

// noteCommit tells of a write transaction that has ended, whose garbage later holds cannot see.
func (g *garbage) noteCommit(transaction uint64) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.committed = transaction
}

func (g *garbage) hold() (release func()) {
	g.mu.Lock()
	defer g.mu.Unlock()
	since := g.committed
	g.holds[since]++
	return sync.OnceFunc(func() {
		g.mu.Lock()
		defer g.mu.Unlock()
		if g.holds[since]--; g.holds[since] == 0 {
			delete(g.holds, since)
		}
		if g.committed != since {
			g.store.janitor.call()
		}
	})
}

// reclaim gives the bucket back the garbage that no hold can see. Doing so
// twice is harmless, so the index learns of it only with its next change.
func (g *garbage) reclaim(ctx context.Context, patient bool) error {
	if patient {
		g.reclaiming.Lock()
	} else if !g.reclaiming.TryLock() {
		g.store.janitor.call()
		return nil
	}
	defer g.reclaiming.Unlock()
	for {
		places, last, err := g.next()
		if err != nil || len(places) == 0 {
			return err
		}
		for _, at := range places {
			if at.length == 0 {
				if err := g.store.own.remove(ctx, at.pack.Name()); err != nil {
					return err
				}
			} else if disk, ok := g.store.bucket.(diskBucket); ok {
				// Where holes cannot be made, Compact frees the space.
				_ = disk.punchHole(at.pack.Name(), int64(at.offset), int64(at.length))
			}
		}
		g.mu.Lock()
		g.reclaimed = last
		g.mu.Unlock()
	}
}

func (g *garbage) next() (places []place, lastKey []byte, err error) {
	g.mu.Lock()
	done, horizon := g.reclaimed, g.committed
	for since := range g.holds {
		horizon = min(horizon, since)
	}
	g.mu.Unlock()
	err = g.store.db.View(func(tx *bolt.Tx) error {
		c := tx.Bucket(garbageBucket).Cursor()
		for k, v := c.Seek(done); k != nil && len(places) < tidyStep; k, v = c.Next() {
			if len(k) != 24 || len(v) != 8 {
				return errBadRecord
			}
			if parseNumber(k[:8]) > horizon {
				break
			}
			if !bytes.Equal(k, done) {
				places = append(places, place{PackID(parseNumber(k[8:16])), parseNumber(k[16:]), parseNumber(v)})
				lastKey = append(lastKey[:0], k...)
			}
		}
		return nil
	})
	return places, lastKey, err
}

// forget removes some records of garbage that is gone.
func (g *garbage) forget(tx *bolt.Tx) error {
	g.mu.Lock()
	done := string(g.reclaimed)
	g.mu.Unlock()
	records := tx.Bucket(garbageBucket)
	for _, key := range firstKeys(records, tidyStep) {
		if key > done {
			break
		}
		if err := records.Delete([]byte(key)); err != nil {
			return err
		}
	}
	return nil
}
