package dealstore

import (
	"context"
	"errors"
	"fmt"

	"github.com/ipfs/boxo/blockstore"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"

	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage"
)

// ReadBlock is [storage.Store.ReadBlock], and also finds the blocks inside packed deals.
// Any whole copy will do, so one deal's damage spoils nothing for another.
func (s *Store) ReadBlock(ctx context.Context, c cid.Cid) (block blocks.Block, err error) {
	if s.Blocks == nil {
		return nil, storage.ErrNotFound
	}
	if block, err = s.Blocks.ReadBlock(ctx, c); !isAbsent(err) {
		return block, err
	}
	err = s.inFolders(c, err, func(f folder) (err error) {
		block, err = f.readBlock(ctx, c)
		return err
	})
	return block, err
}

func isAbsent(err error) bool {
	return errors.Is(err, storage.ErrNotFound) || errors.Is(err, storage.ErrDamaged)
}

// inFolders tries the packed deals that may have a block. If all fail, it returns the last
// failure that is more than an absence, or else the one that it was given.
func (s *Store) inFolders(c cid.Cid, failure error, try func(folder) error) error {
	if !c.Defined() {
		return failure
	}
	if err := s.finder.fill(s.Deals); err != nil {
		return err
	}
	for _, d := range s.finder.candidates(c) {
		if err := try(folderOf(d)); err == nil {
			return nil
		} else if !errors.Is(err, storage.ErrNotFound) {
			failure = err
		}
	}
	return failure
}

// withPacked adds the blocks inside packed deals to the store's own.
type withPacked struct {
	blockstore.Blockstore
	store *Store
}

func (b withPacked) Get(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	block, err := b.store.ReadBlock(ctx, c)
	switch {
	case errors.Is(err, storage.ErrDamaged):
		return nil, fmt.Errorf("%w: %w", ipld.ErrNotFound{Cid: c}, storage.ErrDamaged)
	case errors.Is(err, storage.ErrNotFound):
		return nil, ipld.ErrNotFound{Cid: c}
	}
	return block, err
}

func (b withPacked) GetSize(ctx context.Context, c cid.Cid) (size int, err error) {
	if size, err = b.Blockstore.GetSize(ctx, c); !ipld.IsNotFound(err) {
		return size, err
	}
	err = b.store.inFolders(c, err, func(f folder) error {
		return f.withEntry(c, func(e packed.Entry) error {
			size = int(e.Place.Len())
			return nil
		})
	})
	return size, err
}

func (b withPacked) Has(ctx context.Context, c cid.Cid) (bool, error) {
	_, err := b.GetSize(ctx, c)
	if ipld.IsNotFound(err) {
		return false, nil
	}
	return err == nil, err
}
