package storage

import (
	"context"
	"errors"
	"fmt"

	"github.com/ipfs/boxo/blockstore"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
	bolt "go.etcd.io/bbolt"

	"github.com/vespo-oracle/oracle/storage/internal/block"
)

// pinTable keeps the blocks that came through the Blockstore, by multihash.
const pinTable tableKey = "p"

// Blockstore returns the store as a boxo blockstore. It finds blocks by
// multihash and verifies them on the way in and out; a damaged one is reported
// as not found. Put keeps a block until DeleteBlock, which never removes one
// that a table refers to.
func (s *Store) Blockstore() blockstore.Blockstore { return boxoStore{s} }

type boxoStore struct{ store *Store }

// forBoxo makes a loss the error that boxo looks for.
func forBoxo(c cid.Cid, err error) error {
	if errors.Is(err, ErrDamaged) {
		return fmt.Errorf("%w: %w", ipld.ErrNotFound{Cid: c}, ErrDamaged)
	} else if errors.Is(err, ErrNotFound) {
		return ipld.ErrNotFound{Cid: c}
	}
	return err
}

func (bs boxoStore) Get(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	b, err := bs.store.ReadBlock(ctx, c)
	return b, forBoxo(c, err)
}

func (bs boxoStore) GetSize(_ context.Context, c cid.Cid) (int, error) {
	if !c.Defined() {
		return -1, ipld.ErrNotFound{Cid: c}
	}
	if b, ok := block.Inline(c); ok {
		return len(b.RawData()), nil
	}
	at, err := bs.store.locate(hashOf(c))
	if err != nil {
		return -1, forBoxo(c, err)
	}
	return int(at.length), nil
}

func (bs boxoStore) Has(ctx context.Context, c cid.Cid) (bool, error) {
	_, err := bs.GetSize(ctx, c)
	if ipld.IsNotFound(err) {
		return false, nil
	}
	return err == nil, err
}

func (bs boxoStore) Put(ctx context.Context, b blocks.Block) error {
	return bs.PutMany(ctx, []blocks.Block{b})
}

func (bs boxoStore) PutMany(ctx context.Context, all []blocks.Block) error {
	batch := Table{bs.store, pinTable}.begin()
	defer batch.Abort(ctx)
	for _, b := range all {
		if _, err := block.Verify(b.Cid(), b.RawData()); err != nil {
			return err
		}
		if err := batch.AddBlock(ctx, b); err != nil {
			return err
		}
		if err := batch.put(slotKey(hashOf(b.Cid())), Entry{Block: b.Cid()}); err != nil {
			return err
		}
	}
	return batch.Commit(ctx)
}

func (bs boxoStore) DeleteBlock(ctx context.Context, c cid.Cid) error {
	if !c.Defined() {
		return nil
	}
	batch := Table{bs.store, pinTable}.begin()
	batch.delete(slotKey(hashOf(c)))
	return batch.Commit(ctx)
}

func (bs boxoStore) AllKeysChan(ctx context.Context) (<-chan cid.Cid, error) {
	keys, _, err := bs.AllKeysChanWithErr(ctx)
	return keys, err
}

// AllKeysChanWithErr implements blockstore.AllKeysChanWithErrer.
func (bs boxoStore) AllKeysChanWithErr(ctx context.Context) (<-chan cid.Cid, func() error, error) {
	var err error
	keys, done := make(chan cid.Cid), make(chan struct{})
	go func() {
		defer close(done)
		defer close(keys)
		err = bs.store.eachBlock(ctx, func(hash hashKey, _ place) error {
			select {
			case keys <- hash.rawCID():
				return nil
			case <-ctx.Done():
				return ctx.Err()
			}
		})
	}()
	return keys, func() error { <-done; return err }, nil
}

func (hash hashKey) rawCID() cid.Cid { return cid.NewCidV1(cid.Raw, []byte(hash)) }

// A placedBlock is a row of the block index.
type placedBlock struct {
	hash hashKey
	at   place
}

// eachBlock visits every indexed block, outside any transaction.
func (s *Store) eachBlock(ctx context.Context, visit func(hashKey, place) error) error {
	var page []placedBlock
	for next := []byte{}; next != nil; {
		page = page[:0]
		if err := s.db.View(func(tx *bolt.Tx) error {
			c := tx.Bucket(blocksBucket).Cursor()
			k, v := c.Seek(next)
			for ; k != nil && len(page) < tidyStep; k, v = c.Next() {
				r, err := decodeBlockRecord(v)
				if err != nil {
					return err
				}
				page = append(page, placedBlock{hashKey(k), r.place})
			}
			next = append([]byte(nil), k...)
			return ctx.Err()
		}); err != nil {
			return err
		}
		for _, b := range page {
			if err := visit(b.hash, b.at); err != nil {
				return err
			}
		}
	}
	return nil
}
