package storage

import (
	"context"
	"os"
	"testing"
)

// ObserveSyncs tells of each file and folder whose content has just become durable, until the test ends.
func ObserveSyncs(tb testing.TB, observe func(*os.File)) {
	before := synced
	synced = observe
	tb.Cleanup(func() { synced = before })
}

// RenewBase writes a new base, whether or not one is due.
func RenewBase(ctx context.Context, s *Store) error {
	s.log.broken.Store(true)
	return s.log.renewBase(ctx)
}
