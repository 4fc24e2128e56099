// Package dealstore keeps a prover's deals in a block store: their columns,
// Merkle trees, audit keys, tags, parity, signed versions and recent answers. It knows
// nothing of the chain or of HTTP servers.
package dealstore

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage"
)

// Store is all the deals in a store.
type Store struct {
	Blocks *storage.Store
	Bucket storage.Bucket
	// Parity is how many parity vectors a proven deal keeps. Set it before the first upload or scrub.
	Parity int
	// ParityLost, unless it is nil, hears of a deal that a write has left with fewer vectors. A scrub renews them.
	ParityLost func(common.Hash)

	powers   powersShelf
	unsaved  unsavedAnswers
	finder   finder
	used     atomic.Uint64
	versions atomic.Uint64 // see [Changes]

	mu        sync.Mutex
	deals     map[common.Hash]*Deal
	receiving sync.Map // the hashes of the deals with an upload in progress
}

// Open loads the deals of a store.
func Open(ctx context.Context, indexPath string, bucket storage.Bucket) (*Store, error) {
	store, err := storage.Open(ctx, indexPath, bucket)
	if err != nil {
		return nil, err
	}
	return withDeals(store, bucket)
}

// OpenReadOnly is Open for a command that only looks. If there is no store yet, or
// bucket is nil, the result has no deals, and nil for Blocks.
func OpenReadOnly(ctx context.Context, indexPath string, bucket storage.Bucket) (*Store, error) {
	if bucket == nil {
		return new(Store), nil
	}
	store, err := storage.OpenReadOnly(ctx, indexPath, bucket)
	if errors.Is(err, storage.ErrNotFound) {
		return &Store{Bucket: bucket}, nil
	} else if err != nil {
		return nil, err
	}
	return withDeals(store, bucket)
}

func withDeals(store *storage.Store, bucket storage.Bucket) (*Store, error) {
	s := &Store{Blocks: store, Bucket: bucket, deals: map[common.Hash]*Deal{}}
	s.powers.blocks = store
	if err := s.load(); err != nil {
		return nil, errors.Join(err, store.Close())
	}
	return s, nil
}

func (s *Store) load() error {
	names, err := s.Blocks.Tables()
	if err != nil {
		return err
	}
	for _, name := range names {
		var hash common.Hash
		if hash.UnmarshalText([]byte(name)) != nil {
			continue // not a deal's table
		}
		d := s.newDeal(hash)
		if err := d.load(); err != nil {
			return fmt.Errorf("deal %s: %w", hash, err)
		}
		s.deals[hash] = d
	}
	return nil
}

func (s *Store) newDeal(hash common.Hash) *Deal {
	return &Deal{Hash: hash, store: s, table: s.Blocks.Table(storage.TableName(hash.Hex()))}
}

// Close closes the store.
func (s *Store) Close() error {
	if s.Blocks == nil {
		return nil
	}
	return s.Blocks.Close()
}

// Deal returns the deal with a hash, or nil.
func (s *Store) Deal(hash common.Hash) *Deal {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.deals[hash]
}

// Deals returns every deal, by rising number.
func (s *Store) Deals() []*Deal {
	s.mu.Lock()
	deals := slices.Collect(maps.Values(s.deals))
	s.mu.Unlock()
	slices.SortFunc(deals, func(a, b *Deal) int { return cmp.Compare(a.Record().ID, b.Record().ID) })
	return deals
}

// Drop forgets a deal, and frees the blocks that no other deal has.
func (s *Store) Drop(ctx context.Context, hash common.Hash) error {
	d := s.Deal(hash)
	if d == nil {
		return nil
	}
	d.mu.Lock()
	d.dropped = true
	d.mu.Unlock()
	s.finder.replace(d, nil)
	if err := s.Blocks.Drop(ctx, storage.TableName(d.Hash.Hex())); err != nil {
		return err
	}
	s.mu.Lock()
	delete(s.deals, d.Hash)
	s.mu.Unlock()
	s.unsaved.forget(d.Hash)
	return s.powers.sweep(ctx, s.Deals)
}

// Has reports whether the store has the deal with a hash.
func (s *Store) Has(hash common.Hash) bool { return s.Deal(hash) != nil }

// DiskFree returns the free space of the bucket, if that is a folder.
func (s *Store) DiskFree() (free units.Size, known bool) {
	folder, ok := s.Bucket.(*storage.Folder)
	if !ok {
		return 0, false
	}
	bytes, err := folder.Free()
	return units.Size(bytes), err == nil
}

// Used returns the live bytes in the store when it was last measured. An old
// figure after growth only makes the free capacity look smaller.
func (s *Store) Used() units.Size { return units.Size(s.used.Load()) }

// Measure brings Used up to date.
func (s *Store) Measure() error {
	if s.Blocks == nil {
		return nil
	}
	usage, err := s.Blocks.Usage()
	if err == nil {
		s.used.Store(usage.LiveBytes)
	}
	return err
}
