package storage

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// Probes spend at most one part in verifyShare of the time on reading the index.
const verifyShare = 200

// An ownBucket changes a bucket only while that is the store's, so that nothing
// is written to, or taken as deleted from, the mount point of a disk that has gone.
type ownBucket struct {
	bucket Bucket
	store  storeID
}

// present gives ErrUnavailable unless the bucket can be read, and has the store's marker.
func (b ownBucket) present(ctx context.Context) error {
	switch m, err := readMarker(ctx, b.bucket); {
	case errors.Is(err, ErrNotFound):
		return fmt.Errorf("%w: it has no %s: check its location, and that its disk is mounted", ErrUnavailable, markerName)
	case err != nil:
		return unavailable(err)
	case b.store != "" && m.Store != b.store:
		return fmt.Errorf("%w: its %s is not this store's: check its location, and which disk is mounted", ErrUnavailable, markerName)
	}
	return nil
}

// unavailable hides what the cause wraps, which must not pass for lost data.
func unavailable(cause error) error {
	if cause == nil || errors.Is(cause, ErrUnavailable) || errors.Is(cause, ErrFull) || errors.Is(cause, context.Canceled) {
		return cause
	}
	return fmt.Errorf("%w: %s", ErrUnavailable, cause.Error())
}

func (b ownBucket) change(ctx context.Context, do func() error) error {
	if _, mounted := b.bucket.(diskBucket); mounted {
		if err := b.present(ctx); err != nil {
			return err
		}
	}
	err := do()
	if err == nil || errors.Is(err, ErrFull) || ctx.Err() != nil {
		return err
	}
	return fmt.Errorf("%w: %w", ErrUnavailable, err)
}

func (b ownBucket) put(ctx context.Context, name string, data []byte) error {
	return b.change(ctx, func() error { return b.bucket.Put(ctx, name, data) })
}

func (b ownBucket) remove(ctx context.Context, name string) error {
	return b.change(ctx, func() error { return b.bucket.Delete(ctx, name) })
}

// erase is remove for an object that no power cut may bring back.
func (b ownBucket) erase(ctx context.Context, name string) error {
	err := b.remove(ctx, name)
	if disk, ok := b.bucket.(diskBucket); ok && err == nil {
		return disk.sync()
	}
	return err
}

// Probe reports whether the store can take a change. It gives ErrIndex for a damaged
// index, all of which it reads unless it has lately, and ErrUnavailable or ErrFull unless
// the bucket is the store's and can be read and written. A read-only store tries no write.
func (s *Store) Probe(ctx context.Context) error {
	if err := s.db.checkPath(); err != nil {
		return err
	}
	if s.readOnly {
		return nil // Opening it has read the bucket.
	}
	if start := time.Now(); start.UnixNano() > s.verifyAfter.Load() {
		if err := s.db.View(verify); err != nil {
			return err
		}
		s.verifyAfter.Store(start.Add(verifyShare * time.Since(start)).UnixNano())
	}
	if err := s.own.present(ctx); err != nil {
		return err
	}
	return s.log.noteHead(ctx, true)
}

// Verify reads the whole index and the whole log, but no pack. A damaged index gives
// ErrIndex. A damaged log is written again from the index, and mended says so.
func (s *Store) Verify(ctx context.Context) (mended bool, err error) {
	if err := s.db.View(verify); err != nil || s.readOnly {
		return false, err
	}
	return s.log.mend(ctx)
}
