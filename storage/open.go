package storage

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	bolt "go.etcd.io/bbolt"
)

// An opening checks that an index and a bucket belong together, and clears away what a
// crash has left. Nothing else uses the store meanwhile.
type opening struct {
	store *Store
	found listing // the bucket as it was at the start
}

func open(ctx context.Context, indexPath string, b Bucket, readOnly bool) (s *Store, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("%s: %w", indexPath, markFull(err))
		}
	}()
	info, err := os.Stat(indexPath)
	isNew := err != nil || info.Size() == 0
	if err = unlessMissing(err); err == nil && isNew {
		if err = checkNew(ctx, b, readOnly); err == nil {
			err = makeDir(filepath.Dir(indexPath))
		}
	}
	if err != nil {
		return nil, err
	}
	db, err := openIndex(indexPath, readOnly)
	if err != nil {
		if isNew && !errors.Is(err, ErrBusy) {
			os.Remove(indexPath) // Half a header would pass for a damaged index.
		}
		return nil, err
	}
	s = newStore(ctx, db, b)
	s.readOnly, s.janitor.reserve = readOnly, reserve(indexPath+".reserve")
	if err := (&opening{store: s}).start(ctx); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

func checkNew(ctx context.Context, b Bucket, readOnly bool) error {
	if err := checkUnused(ctx, b); err != nil || !readOnly {
		return err
	}
	return ErrNotFound
}

func (o *opening) start(ctx context.Context) error {
	s := o.store
	version, err := o.loadIndex()
	if err == nil && version == 0 {
		err = o.create(ctx)
	}
	if err != nil {
		return err
	}
	if o.found, err = listBucket(ctx, s.bucket); err != nil {
		return err
	}
	marked, err := o.checkPair(ctx)
	if err != nil {
		return err
	}
	var missed logID
	if version == unloggedVersion {
		err = o.migrate()
	} else {
		missed, err = o.checkAge(ctx)
	}
	if err != nil || s.readOnly {
		return err
	}
	s.lastID.Store(max(s.lastID.Load(), o.found.last))
	if !marked {
		err = s.bucket.Put(ctx, markerName, marker{formatVersion, s.own.store}.encode())
	}
	if err == nil && missed != 0 {
		err = s.log.catchUp(ctx, missed, o.found)
	}
	if err != nil {
		return err
	}
	// A store too full to be tidied can still be read.
	for _, step := range []func() error{
		func() error { return o.removeOrphans(ctx) },
		func() error { return s.log.complete(ctx, o.found) },
		func() error { return s.janitor.tidy(ctx) },
	} {
		if err := step(); errors.Is(err, ErrFull) {
			s.janitor.call()
		} else if err != nil {
			return err
		}
	}
	s.janitor.start()
	return nil
}

func (o *opening) create(ctx context.Context) error {
	if err := checkNew(ctx, o.store.bucket, o.store.readOnly); err != nil {
		return err
	}
	o.store.own.store = storeID(rand.Text())
	if err := o.store.db.Update(func(tx *bolt.Tx) error { return layOut(tx, o.store.own.store, 0) }); err != nil {
		return err
	}
	return syncDir(filepath.Dir(o.store.db.file.Name()))
}
