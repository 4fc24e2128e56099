package layout

import (
	"cmp"
	"context"
	"crypto/sha256"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// twinCheck tells whether a new file is one that is stored already.
type twinCheck struct {
	plain   rewrite
	profile unixfs.Profile
	first   cid.Cid // once it has been read
}

func (t *twinCheck) leaf(ctx context.Context, index uint64, buffer dpor.Column) (unixfs.Leaf, error) {
	column, err := t.plain.column(ctx, index, buffer)
	return unixfs.Leaf{Index: index, Digest: sha256.Sum256(column)}, cmp.Or(err, ctx.Err())
}

// root reads the whole file.
func (t *twinCheck) root(ctx context.Context) (_ cid.Cid, err error) {
	leaves, buffer := make([]unixfs.Leaf, t.plain.columns()), make(dpor.Column, t.plain.block)
	for index := range t.plain.columns() {
		if leaves[index], err = t.leaf(ctx, index, buffer); err != nil {
			return cid.Undef, err
		}
	}
	return unixfs.Update(ctx, nil, unixfs.File{BlockSize: uint32(t.plain.block), Profile: t.profile}, t.plain.size, leaves, nil)
}

// differs reads one block at most.
func (t *twinCheck) differs(ctx context.Context, known home.FirstLeaf, v deal.Version) bool {
	if known.Root != v.CID {
		return false
	}
	if !t.first.Defined() {
		leaf, err := t.leaf(ctx, 0, make(dpor.Column, t.plain.block))
		if err != nil {
			return false // root reports it
		}
		t.first = leaf.CID()
	}
	return t.first != known.Leaf
}

// rememberFirstLeaf makes a draft of the whole file leave its first leaf in the deal's record.
func rememberFirstLeaf(d *transfer.Draft) {
	var sent home.FirstLeaf
	link := d.Link
	d.Link = func(ctx context.Context, s *dealview.View, leaves []unixfs.Leaf) (cid.Cid, error) {
		root, err := link(ctx, s, leaves)
		sent = home.FirstLeaf{Root: root, Leaf: leaves[0].CID()}
		return root, err
	}
	d.Stored = func(s *dealview.View, _ deal.Version) {
		_ = s.Update(context.Background(), func(r *home.Record) error { // without it, a later store only reads more
			r.FirstLeaf = sent
			return nil
		})
	}
}
