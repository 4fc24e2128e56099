package storage

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	bolt "go.etcd.io/bbolt"
)

// Reindex builds the index at indexPath anew from the bucket alone, with every
// change that was committed. It reads no pack and changes nothing in the bucket,
// and whatever file is at indexPath stays until the new one is whole.
//
// It returns the packs that no table needs. The store never deletes those.
// A log that is not whole gives ErrDamaged, and an open store ErrBusy.
func Reindex(ctx context.Context, indexPath string, b Bucket) (unused []PackID, err error) {
	m, err := readMarker(ctx, b)
	if errors.Is(err, ErrNotFound) {
		return nil, fmt.Errorf("%w: it has no %s: mount the disk, correct the location or finish the move; if only that object is lost, create an empty one", ErrUnavailable, markerName)
	} else if err != nil {
		return nil, err
	}
	oldHead, release, err := holdOldIndex(indexPath, m.Store)
	if err != nil {
		return nil, err
	}
	defer release()
	found, err := listBucket(ctx, b)
	if err != nil {
		return nil, err
	}
	if found.head < oldHead {
		return nil, fmt.Errorf("the log is %w: it lacks %s, which the present index has: keep that index, and opening it mends the log; or move it away to give up the newest changes", ErrDamaged, logName{id: oldHead})
	}
	if err := checkHead(ctx, b, found.head); err != nil {
		return nil, err
	}
	fresh := indexPath + ".new"
	if err := errors.Join(makeDir(filepath.Dir(indexPath)), unlessMissing(os.Remove(fresh))); err != nil {
		return nil, markFull(err)
	}
	defer os.Remove(fresh)
	r := reindexing{bucket: b, marked: m.Store, found: found}
	if unused, err = r.build(ctx, fresh); errors.Is(err, ErrDamaged) {
		return nil, fmt.Errorf("%w: put that object or a current index back from a backup; or, to give up all changes from it on, move it, the later .log objects and %s away", err, headName)
	} else if err != nil {
		return nil, markFull(err)
	}
	if err := os.Rename(fresh, indexPath); err != nil {
		return nil, err
	}
	return unused, syncDir(filepath.Dir(indexPath))
}

// holdOldIndex locks the index that is to be replaced, and returns its newest record, if it can be read.
func holdOldIndex(path string, id storeID) (head logID, release func(), err error) {
	if info, err := os.Stat(path); err != nil || info.Size() == 0 {
		return 0, func() {}, unlessMissing(err)
	}
	old, err := openIndex(path, true)
	if errors.Is(err, ErrIndex) {
		return 0, func() {}, nil
	} else if err != nil {
		return 0, nil, fmt.Errorf("index %s: %w", path, err)
	}
	err = old.View(func(tx *bolt.Tx) error {
		theirs, err := readIdentity(tx)
		if err != nil || theirs == "" {
			return err
		}
		if id != "" && theirs != id && verify(tx) == nil && !isEmpty(tx.Bucket(tablesBucket).Cursor()) {
			return errors.New("it belongs to another bucket: correct the bucket's location, or move the index away")
		}
		if theirs == id {
			head = logID(fact(tx, headKey))
		}
		return nil
	})
	if err != nil && !errors.Is(err, ErrIndex) {
		return 0, nil, errors.Join(fmt.Errorf("index %s: %w", path, err), old.Close())
	}
	return head, func() { old.Close() }, nil
}

// A reindexing builds an index from a bucket's log.
type reindexing struct {
	bucket Bucket
	marked storeID // by the bucket's marker, which may be empty
	found  listing
}

// chain returns the newest base and the records since, in their order, and whose they are.
func (r reindexing) chain(ctx context.Context) (names []logName, owner storeID, err error) {
	for id := r.found.head; id != 0; {
		name := logName{id: id, base: true}
		_, name.base = r.found.log[name]
		o, err := readLogObject(ctx, r.bucket, name, r.found.log)
		if err != nil {
			return nil, "", err
		}
		names, id = append(names, name), o.previous
		if name.base {
			slices.Reverse(names)
			return names, o.store, nil
		}
	}
	return nil, "", errors.New("the bucket has no whole log, since its store was never opened to the end by this version of the program: put the index back, and open it once")
}

// build writes a durable index at path, and returns the packs that no table needs.
func (r reindexing) build(ctx context.Context, path string) (unused []PackID, err error) {
	names, owner, err := r.chain(ctx)
	if err != nil {
		return nil, err
	}
	if r.marked != "" && r.marked != owner {
		return nil, fmt.Errorf("the bucket's %s and its log are of different stores: if the log is the right one, empty that object", markerName)
	}
	db, err := openIndex(path, false)
	if err != nil {
		return nil, err
	}
	s := newStore(ctx, db, r.bucket)
	defer func() { err = errors.Join(err, s.Close()) }()
	db.bolt.NoSync, s.own.store = true, owner
	s.lastID.Store(r.found.last)
	if err := db.Update(func(tx *bolt.Tx) error { return layOut(tx, owner, r.found.last) }); err != nil {
		return nil, err
	}
	for _, name := range names {
		if err := r.replay(ctx, s, name); err != nil {
			return nil, err
		}
	}
	db.bolt.NoSync = false // So this last change makes all of them durable.
	err = db.Update(func(tx *bolt.Tx) error {
		unused = slices.DeleteFunc(slices.Sorted(maps.Keys(r.found.packs)), func(id PackID) bool { return tx.Bucket(packsBucket).Get(number(id)) != nil })
		return nil
	})
	return unused, err
}

// replay applies a record or a base to the new index, in one change for each part.
func (r reindexing) replay(ctx context.Context, s *Store, name logName) error {
	sizes, err := r.found.eachPart(ctx, r.bucket, name, func(o logObject) error {
		return s.update(func(c *change) error { return c.replay(o, r.found) })
	})
	if err != nil {
		return err
	}
	return s.db.Update(func(tx *bolt.Tx) error { return noteReplayed(tx, name, sizes) })
}

func noteReplayed(tx *bolt.Tx, name logName, sizes map[logName]uint64) error {
	// A block that seems freed may have been kept by a batch, whose record comes later.
	if err := tx.DeleteBucket(garbageBucket); err != nil {
		return err
	}
	if _, err := tx.CreateBucket(garbageBucket); err != nil {
		return err
	}
	if err := advance(tx, name.id, sizes); err != nil || !name.base {
		return err
	}
	return errors.Join(setFact(tx, baseKey, fact(tx, tailKey)), setFact(tx, tailKey, uint64(0)))
}
