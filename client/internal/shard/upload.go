package shard

import (
	"context"
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// upload is a version in the making. It writes its change as often as it takes to get it to the prover.
type upload struct {
	*stored
	change  Change
	base    deal.Version // zero for a deal's first
	next    deal.Version // but for what signing fills in
	touched Spans
	secrets *dpor.Owner // nil unless they are new

	// These are of the present try.
	edit      *edit
	spent     bool         // edit has seen some of the columns
	known     merkle.Nodes // those of the old tree that the new root needs
	firstLeaf cid.Cid
	signed    deal.SignedVersion
}

// Commit builds on what the prover holds of an earlier try with the same input.
func (d *stored) Commit(ctx context.Context, c Change) (uint64, error) {
	u, err := d.begin(ctx, c)
	if err != nil {
		return 0, err
	}
	err = u.send(ctx)
	if !Interrupted(ctx, err) && (err != nil || !c.Unreported) {
		Forget(d.s)
	}
	if err != nil {
		return 0, err
	}
	if u.base.Sequence == 0 && u.firstLeaf.Defined() {
		_ = d.s.Note(ctx, func(r *home.Record) { // without it, a later store only reads more
			r.FirstLeaf = home.FirstLeaf{Root: u.next.CID, Leaf: u.firstLeaf}
		})
	}
	d.head = storedOf(d.s, u.signed.Version).head
	return u.touched.Count(), nil
}

// Interrupted reports whether a commit that ended with an error can be resumed.
func Interrupted(ctx context.Context, err error) bool {
	return err != nil && (ctx.Err() != nil || remote.Passing(err))
}

func (d *stored) begin(ctx context.Context, c Change) (u *upload, err error) {
	block := d.s.State.Terms.BlockSize
	u = &upload{stored: d, change: c, base: d.head.Version, next: d.head.Version, touched: c.Touched(d.head.Shape), known: merkle.Nodes{}}
	if c.Padded != nil {
		u.touched = Spans{{End: c.Padded.Columns}}
	}
	if !c.Keeps(d.head.Shape) {
		u.next = deal.Version{Size: c.Size, Columns: c.Footprint(block, false).Columns, Layout: c.Layout, CID: c.Root, KeyNumber: u.base.KeyNumber}
	}
	u.next.Deal = d.s.State.Hash
	if c.Anew || c.Rekey {
		if u.secrets, err = dpor.NewOwner(ctx, block); err != nil {
			return nil, err
		}
	}
	return u, u.start(ctx)
}

// start makes the edit as it must be before the touched columns are written.
func (u *upload) start(ctx context.Context) (err error) {
	if u.secrets != nil {
		u.edit, err = freshEdit(u.s, u.secrets)
	} else {
		u.edit, err = editOf(ctx, u.s, u.base)
	}
	switch {
	case err != nil || u.change.Anew:
		return err
	case u.change.Rekey:
		return u.readOld(ctx, "Reading", merkle.Span{End: u.base.Columns}, func(index uint64, p checked) error {
			u.edit.replace(index, nil, p.Data)
			return nil
		})
	case u.next.Columns == u.base.Columns:
		return nil
	}
	// The dropped columns must be taken out of the keys, and the new root needs the path of the last that stays.
	last := min(u.next.Columns, u.base.Columns) - 1
	needed := merkle.Span{First: last, End: u.base.Columns}
	if u.touched.Has(last) {
		needed.First++ // it is read anyway
	}
	return u.readOld(ctx, "Reading what is cut off", needed, func(index uint64, p checked) error {
		if index == last {
			return u.learn(index, p)
		}
		u.edit.drop(index, p.Data)
		return nil
	})
}

// readOld visits columns of the base, which must all be served. It shows its progress as a task, unless that is empty.
func (u *upload) readOld(ctx context.Context, task string, span merkle.Span, visit func(uint64, checked) error) error {
	tell := u.s.UI
	if task == "" {
		tell.OnProgress = nil
	}
	progress := tell.Start(task, min(u.base.Size, span.Len()*u.head.Unit))
	defer progress.Done()
	return columns(ctx, u.s, u.base, span, func(index uint64, p checked) error {
		progress.Add(len(p.Data))
		if p.Fault != nil {
			return p.Fault
		}
		return visit(index, p)
	})
}

// learn keeps the nodes on the path of one of the base's columns.
func (u *upload) learn(index uint64, p checked) error {
	return u.known.Learn(merkle.Position{Index: index, Size: u.base.Columns}, p.Node, p.Path, merkle.Hash(u.base.Root))
}

// writeColumns writes the touched columns, and works out the next version's root and CID from them.
func (u *upload) writeColumns(ctx context.Context, frames *wire.Writer, task string) error {
	if u.change.Keeps(u.head.Shape) {
		return nil
	}
	total := u.change.Size
	if !u.change.Anew {
		total = 0
		for _, r := range u.change.Dirty {
			total += r.Len()
		}
	}
	progress := u.s.UI.Start(task, total)
	defer progress.Done()
	w := newColumnWriter(u, frames, progress)
	u.spent = true
	err := u.fill(ctx, w)
	w.finish()
	if err != nil {
		return err
	}
	root, err := u.known.Lookup().Update(u.next.Columns, w.changes, nil)
	u.next.Root = common.Hash(root)
	if err != nil || !u.next.Layout.IsFile() {
		return err
	}
	old := u.base // whose nodes the new file keeps where it can
	if u.change.Anew {
		old, u.firstLeaf = deal.Version{Layout: u.next.Layout}, w.leaves[0].CID()
	}
	u.next.CID, err = unixfs.Update(ctx, u.s.Prover.Gateway, old.UnixFS(w.block), u.next.Size, w.leaves, nil)
	if err == nil && u.change.Root.Defined() && u.next.CID != u.change.Root {
		return fmt.Errorf("the copy would be %s, and not %s", u.next.CID, u.change.Root)
	}
	return u.s.Prover.GatewayError(ctx, err)
}

func (u *upload) fill(ctx context.Context, w *columnWriter) error {
	if u.change.Padded != nil {
		return w.putAll(u.change.Padded.All(ctx))
	}
	shape := u.head.Resized(u.change.Size)
	put := func(index uint64, old dpor.Column) error {
		part := shape.Part(index)
		return w.put(index, old, int(part.Len()), func(column dpor.Column) (from, to int, err error) { return u.change.Fill(column, old, part.Start) })
	}
	for _, span := range u.touched {
		existing := merkle.Span{First: span.First, End: span.First}
		if !u.change.Anew {
			existing.End = max(span.First, min(span.End, u.base.Columns))
		}
		err := u.readOld(ctx, "", existing, func(index uint64, p checked) error {
			// The paths at a range's two ends hold every unchanged node beside it.
			if index == existing.First || index == existing.End-1 {
				if err := u.learn(index, p); err != nil {
					return err
				}
			}
			return put(index, resize(p.Data, u.head.Part(index).Len()))
		})
		for index := existing.End; index < span.End && err == nil; index++ {
			err = put(index, nil)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// rehearsal is a new deal to which a commit sends nothing, and only notes the version that it would make.
type rehearsal struct {
	*stored
	next deal.Version
}

func (r *rehearsal) Commit(ctx context.Context, c Change) (uint64, error) {
	u, err := r.begin(ctx, c)
	if err == nil {
		err = u.writeColumns(ctx, wire.Continue(io.Discard), "Comparing")
		r.next = u.next
	}
	return 0, err
}

// Holds reports whether a deal's version has the content of a first change.
func Holds(ctx context.Context, s *dealview.View, v deal.Version, first Change) (bool, error) {
	r := &rehearsal{stored: storedOf(s, deal.Version{})}
	blank, err := unsealed(s, r)
	if err == nil {
		_, err = blank.Commit(ctx, first)
	}
	return r.next.CID == v.CID && r.next.Root == v.Root, err
}
