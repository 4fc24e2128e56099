// Package holding keeps a prover's deals in a block store: their columns,
// Merkle trees, audit keys, signed versions and recent answers. It knows
// nothing of the chain or of HTTP servers.
package holding

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/storage"
)

// Shelf is all the deals in a store.
type Shelf struct {
	Store  *storage.Store
	Bucket storage.Bucket

	spares spares

	mu        sync.Mutex
	deals     map[common.Hash]*Deal
	receiving sync.Map // the hashes of the deals with an upload in progress
}

// Open loads the deals of a store.
func Open(ctx context.Context, indexPath string, bucket storage.Bucket) (*Shelf, error) {
	store, err := storage.Open(ctx, indexPath, bucket)
	if err != nil {
		return nil, err
	}
	s := &Shelf{Store: store, Bucket: bucket, deals: map[common.Hash]*Deal{}}
	if err := s.load(); err != nil {
		return nil, errors.Join(err, store.Close())
	}
	return s, nil
}

func (s *Shelf) load() error {
	names, err := s.Store.Tables()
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

func (s *Shelf) newDeal(hash common.Hash) *Deal {
	return &Deal{Hash: hash, shelf: s, table: s.Store.Table(storage.TableName(hash.Hex()))}
}

// Close closes the store.
func (s *Shelf) Close() error { return s.Store.Close() }

// Deal returns the deal with a hash, or nil.
func (s *Shelf) Deal(hash common.Hash) *Deal {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.deals[hash]
}

// Deals returns every deal, by rising number.
func (s *Shelf) Deals() []*Deal {
	s.mu.Lock()
	deals := slices.Collect(maps.Values(s.deals))
	s.mu.Unlock()
	slices.SortFunc(deals, func(a, b *Deal) int { return cmp.Compare(a.Record().ID, b.Record().ID) })
	return deals
}

// Drop forgets a deal, and frees the blocks that no other deal has.
func (s *Shelf) Drop(ctx context.Context, d *Deal) error {
	d.mu.Lock()
	d.dropped = true
	d.mu.Unlock()
	if err := s.Store.Drop(ctx, storage.TableName(d.Hash.Hex())); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.deals, d.Hash)
	s.spares.forget(d.Hash)
	return nil
}
