package blocklist

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/boxo/blockstore"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"

	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// Withholds reports whether the public may not have a block.
func (l *List) Withholds(ctx context.Context, c cid.Cid) (bool, error) {
	v, err := l.now(ctx)
	return err != nil || len(v.shares)+len(v.ofCIDs) > 0 && v.withholds(markOf(c)), err
}

// Closed reports whether only its owner may have a deal's pieces and vectors: it is
// blocked, or has a block under a blocked CID.
func (l *List) Closed(ctx context.Context, hash common.Hash) (bool, error) {
	v, err := l.now(ctx)
	return err != nil || v.shares[hash].closed, err
}

// Seen is Closed as of the last look at the store, for display. It never waits.
func (l *List) Seen(hash common.Hash) (closed bool) {
	v := l.view.Load()
	return v != nil && v.shares[hash].closed
}

// Allows reports whether a deal's owner may have a block: the public may, or it is the deal's own.
func (l *List) Allows(ctx context.Context, d *dealstore.Deal, c cid.Cid) (bool, error) {
	v, err := l.now(ctx)
	if err != nil {
		return false, err
	}
	m := markOf(c)
	own := !v.withholds(m) || v.shares[d.Hash].data[m]
	if !own {
		contents, compare := dealstore.ContentsOf(d), func(has cid.Cid) { own = own || markOf(has) == m }
		err = errors.Join(contents.Vectors(compare), contents.Containers(compare))
	}
	return own, err
}

// Public returns the store's blocks without those that are withheld, for which
// reading fails with the error that refusal gives.
func (l *List) Public(refusal func(cid.Cid) error) blockstore.Blockstore {
	return public{l.store.Blockstore(), l, refusal}
}

// Absent is the refusal that makes a block seem not to be stored.
func Absent(c cid.Cid) error { return ipld.ErrNotFound{Cid: c} }

// public asks the list after each read, so that it knows of a write that brought the block.
type public struct {
	blockstore.Blockstore
	list    *List
	refusal func(cid.Cid) error
}

func (p public) check(ctx context.Context, c cid.Cid) error {
	withheld, err := p.list.Withholds(ctx, c)
	if withheld && err == nil {
		return p.refusal(c)
	}
	return err
}

func (p public) Get(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if refused := p.check(ctx, c); refused != nil { // afterwards, a write may have taken the block off the list
		return nil, refused
	}
	block, err := p.Blockstore.Get(ctx, c)
	if refused := p.check(ctx, c); refused != nil {
		return nil, refused
	}
	return block, err
}

func (p public) GetSize(ctx context.Context, c cid.Cid) (int, error) {
	size, err := p.Blockstore.GetSize(ctx, c)
	if refused := p.check(ctx, c); refused != nil {
		return -1, refused
	}
	return size, err
}

func (p public) Has(ctx context.Context, c cid.Cid) (bool, error) {
	has, err := p.Blockstore.Has(ctx, c)
	if !has {
		return false, err
	}
	withheld, err := p.list.Withholds(ctx, c)
	return !withheld, err
}
