package storage

import (
	"context"
	"errors"
	"fmt"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	bolt "go.etcd.io/bbolt"

	"github.com/vespo-oracle/oracle/storage/internal/block"
)

func (s *Store) locate(hash hashKey) (at place, err error) {
	err = s.db.View(func(tx *bolt.Tx) error {
		r, err := lookUp(tx.Bucket(blocksBucket).Cursor(), hash)
		at = r.place
		return err
	})
	return at, err
}

// ReadBlock returns a block, verified against its CID. The error is ErrNotFound
// if the index does not have it, and ErrDamaged if its bytes are wrong or gone.
func (s *Store) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if b, ok := block.Inline(c); ok {
		return b, nil
	}
	return s.readStored(ctx, c)
}

func (s *Store) readStored(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if !c.Defined() {
		return nil, fmt.Errorf("a block with no CID: %w", ErrNotFound)
	}
	var (
		tried  place
		damage error
	)
	// A block that seems damaged may only have been moved or freed during the read.
	for {
		at, err := s.locate(hashOf(c))
		if err != nil {
			return nil, fmt.Errorf("block %s: %w", c, err)
		}
		if damage != nil && at == tried {
			return nil, damage
		}
		b, err := s.readPlace(ctx, c, at)
		if !errors.Is(err, ErrDamaged) {
			return b, err
		}
		tried, damage = at, err
	}
}

func (s *Store) readPlace(ctx context.Context, c cid.Cid, at place) (blocks.Block, error) {
	data := make([]byte, at.length)
	_, err := readAt(ctx, s.bucket, at.pack.Name(), int64(at.offset), data)
	if isLoss(err) {
		// A disk that has gone must not pass for lost data.
		if err := s.own.present(ctx); err != nil {
			return nil, fmt.Errorf("block %s: %w", c, err)
		}
	}
	switch {
	case errors.Is(err, ErrNotFound):
		return nil, fmt.Errorf("block %s is %w: pack %s is missing", c, ErrDamaged, at.pack.Name())
	case err != nil:
		return nil, fmt.Errorf("block %s in pack %s: %w", c, at.pack.Name(), err)
	}
	return verifyStored(c, data)
}

func verifyStored(c cid.Cid, data []byte) (blocks.Block, error) {
	b, err := block.Verify(c, data)
	if errors.Is(err, block.ErrMismatch) {
		return nil, fmt.Errorf("block %s is %w: %w", c, ErrDamaged, block.ErrMismatch)
	}
	return b, err
}

// Repair verifies a block, and stores it in place of a damaged or lost copy. It
// leaves an intact copy alone, and gives ErrNotFound for a block not in the index.
func (s *Store) Repair(ctx context.Context, b blocks.Block) error {
	if _, err := block.Verify(b.Cid(), b.RawData()); err != nil {
		return err
	}
	if _, err := s.readStored(ctx, b.Cid()); !errors.Is(err, ErrDamaged) {
		return err
	}
	var p packer
	defer p.release()
	hash := hashOf(b.Cid())
	p.add(hash, b.RawData())
	if err := s.writePack(ctx, &p, func(c *change, placeOf func(hashKey) place) error {
		return c.settle(hash, placeOf(hash))
	}); err != nil {
		return err
	}
	if s.garbage.reclaim(ctx, false) != nil {
		s.janitor.call()
	}
	return nil
}
