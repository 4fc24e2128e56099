package storage

import (
	"fmt"

	bolt "go.etcd.io/bbolt"
)

// This file has all that only a store of format 1 needs. Its bucket has no log, and
// its index no checksum.

const (
	unloggedVersion = 1
	// maxOrphans is more packs than are ever on their way to the bucket at a crash.
	maxOrphans = 64
)

func isUnlogged(tx *bolt.Tx) bool { return fact(tx, versionKey) == unloggedVersion }

// migrate refuses an old copy of an index of format 1. Unless the store is read-only, it
// then brings the index to the present format, which shuts out programs that keep no log.
//
// That leaves a store whose marker is out of date and whose log lacks a base. Every
// opening mends both, so a crash at any step does no harm.
func (o *opening) migrate() error {
	if err := o.checkAgeWithoutLog(); err != nil || o.store.readOnly {
		return err
	}
	return o.store.db.Update(func(tx *bolt.Tx) error { return layOut(tx, o.store.own.store, o.found.last) })
}

// checkAgeWithoutLog goes by the packs. A crash leaves a few new ones, and takes none away.
func (o *opening) checkAgeWithoutLog() error {
	if o.found.head != 0 {
		return errStale
	}
	last, newer := o.store.lastID.Load(), 0
	for id := range o.found.packs {
		if uint64(id) > last {
			newer++
		}
	}
	_, missing, err := o.comparePacks()
	if err == nil && (newer > maxOrphans || newer > 0 && missing > 0) {
		return fmt.Errorf("the bucket has %d packs newer than this index, and no log yet: put the current index back, or move those packs away to give them up", newer)
	}
	return err
}
