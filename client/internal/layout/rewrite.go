package layout

import (
	"bytes"
	"context"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// patch is new content.
type patch interface {
	// apply writes what the patch has of the content from start on, and returns which part that is.
	apply(ctx context.Context, content []byte, start uint64) (from, to int, err error)
}

// rewrite is a change to a body: its new size, and the columns that a patch touches.
type rewrite struct {
	body
	patch   patch
	touched transfer.Spans
	bytes   uint64                      // of the patch, about
	steady  func(context.Context) error // see [transfer.Draft]
	root    cid.Cid                     // of a packed folder
}

// draft returns the version that the rewrite makes of base, with no way yet to send it.
// Linked is the file whose nodes the new one can keep.
func (r *rewrite) draft(base, linked deal.Version, layout deal.Layout) *transfer.Draft {
	d := &transfer.Draft{
		Base: base, Layout: layout, Size: r.storedSize(), Columns: r.columns(),
		Touched: r.touched, Changed: r.touched.Count(), Known: merkle.Nodes{}, Steady: r.steady,
	}
	d.Bytes = min(d.Size, d.Changed*uint64(r.block))
	if r.kind == "" {
		d.Bytes = min(d.Bytes, r.bytes)
	}
	d.Relabel(func(l *home.Label) {
		l.Encrypted = r.kind
		if r.kind == encryption.Folder {
			l.Root = r.root
		}
	})
	if layout == deal.Packed {
		d.CID = r.root
		return d
	}
	linked.Layout = layout
	d.Link = func(ctx context.Context, s *dealview.View, leaves []unixfs.Leaf) (cid.Cid, error) {
		root, err := unixfs.Update(ctx, s.Prover.Gateway, linked.UnixFS(r.block), d.Size, leaves, nil)
		return root, s.Prover.GatewayError(ctx, err)
	}
	return d
}

// whole returns the draft that sends every column of a patch that has all the content. It needs a fresh Edit.
func (r *rewrite) whole(base deal.Version, layout deal.Layout) *transfer.Draft {
	r.touched = r.all()
	d := r.draft(base, deal.Version{}, layout)
	d.Send = func(ctx context.Context, w *transfer.ColumnWriter) error { return r.sendNew(ctx, w, r.touched[0]) }
	return d
}

// content returns a rewrite that has all the content as that of a new deal.
func (r *rewrite) content(layout deal.Layout) Content {
	return Content{Draft: r.whole(deal.Version{}, layout), Encrypted: r.kind, Bind: r.bind}
}

// column makes a column from the patch alone.
func (r *rewrite) column(ctx context.Context, index uint64, buffer dpor.Column) (dpor.Column, error) {
	return r.encode(index, buffer, func(content []byte) error {
		_, _, err := r.patch.apply(ctx, content, r.part(index).Start)
		return err
	})
}

// send sends a column whose old content gets the patch. Both old and was are nil for a new column.
func (r *rewrite) send(ctx context.Context, w *transfer.ColumnWriter, index uint64, old dpor.Column, was []byte) error {
	return w.Put(index, old, r.columnLength(index), func(column dpor.Column) (from, to int, err error) {
		_, err = r.encode(index, column, func(content []byte) (err error) {
			copy(content, was)
			from, to, err = r.patch.apply(ctx, content, r.part(index).Start)
			return err
		})
		if r.kind != "" {
			return 0, len(column), err
		}
		return from, to, err
	})
}

// sendNew sends columns of which nothing old counts.
func (r *rewrite) sendNew(ctx context.Context, w *transfer.ColumnWriter, columns merkle.Span) error {
	for index := columns.First; index < columns.End; index++ {
		if err := r.send(ctx, w, index, nil, nil); err != nil {
			return err
		}
	}
	return nil
}

// change drafts the rewrite that plan returns, or returns nil if that changes nothing. A retired key stops it before any work.
func (d stored) change(ctx context.Context, grow Grower, plan func() (*rewrite, error)) (*transfer.Draft, error) {
	edit, err := transfer.EditOf(ctx, d.s, d.version)
	if err != nil {
		return nil, err
	}
	r, err := plan()
	if err != nil {
		return nil, err
	}
	// Where the end moves, a column changes in length, or in being the last, which its encryption shows.
	if edge := min(d.columns(), r.columns()) - 1; d.columnLength(edge) != r.columnLength(edge) || d.kind != "" && d.columns() != r.columns() {
		r.touched = r.touched.With(edge)
	}
	if len(r.touched) == 0 && r.size == d.size {
		if r.steady == nil {
			return nil, nil
		}
		return nil, r.steady(ctx)
	}
	draft := r.draft(d.version, d.version, d.version.Layout)
	draft.Edit = edit
	draft.Send = func(ctx context.Context, w *transfer.ColumnWriter) error { return d.sendRewrite(ctx, w, draft, r) }
	draft.Restart = func(ctx context.Context) (err error) {
		if draft.Edit, err = transfer.EditOf(ctx, d.s, d.version); err != nil {
			return err
		}
		return d.prepareResize(ctx, draft, r.touched)
	}
	if err := d.makeRoom(ctx, r, grow); err != nil {
		return nil, err
	}
	return draft, d.prepareResize(ctx, draft, r.touched)
}

// replace drafts a rewrite that has all the content, under new secrets. It reads none of the old columns.
func (d stored) replace(ctx context.Context, grow Grower, r *rewrite) (*transfer.Draft, error) {
	if err := d.makeRoom(ctx, r, grow); err != nil {
		return nil, err
	}
	draft := r.whole(d.version, d.version.Layout)
	return draft, draft.Afresh(ctx, d.s)
}

func (d stored) makeRoom(ctx context.Context, r *rewrite, grow Grower) error {
	if r.columns() <= d.s.State.Terms.Columns() {
		return nil
	}
	needed := units.Size(r.columns() * uint64(d.block))
	if r.root.Defined() {
		return grow(ctx, needed, withHeadroom(r.storedSize()))
	}
	return grow(ctx, needed, needed)
}

// prepareResize reads what a change in the number of columns depends on: the
// dropped ones, whose coefficients must be taken out of the keys, and the path
// of the last that stays.
func (d stored) prepareResize(ctx context.Context, draft *transfer.Draft, touched transfer.Spans) error {
	if draft.Columns == draft.Base.Columns {
		return nil
	}
	last := min(draft.Columns, draft.Base.Columns) - 1
	needed := merkle.Span{First: last, End: draft.Base.Columns}
	if n := len(touched); n > 0 && touched[n-1].First <= last && last < touched[n-1].End {
		needed.First++ // it is read anyway
	}
	progress := d.s.UI.Start("Reading what is cut off", needed.Len()*uint64(d.block))
	defer progress.Done()
	return transfer.Columns(ctx, d.s, draft.Base, needed, func(index uint64, p transfer.Checked) error {
		progress.Add(len(p.Data))
		switch {
		case p.Fault != nil:
			return p.Fault
		case index == last:
			return draft.Learn(index, p)
		}
		draft.Edit.Drop(index, p.Data)
		return nil
	})
}

func (d stored) sendRewrite(ctx context.Context, w *transfer.ColumnWriter, draft *transfer.Draft, r *rewrite) error {
	for _, span := range r.touched {
		existing := merkle.Span{First: span.First, End: max(span.First, min(span.End, draft.Base.Columns))}
		err := transfer.Columns(ctx, d.s, draft.Base, existing, func(index uint64, p transfer.Checked) error {
			if p.Fault != nil {
				return p.Fault
			}
			// The paths at a range's two ends hold every unchanged node beside it.
			if index == existing.First || index == existing.End-1 {
				if err := draft.Learn(index, p); err != nil {
					return err
				}
			}
			old := resize(p.Data, d.columnLength(index))
			was, err := d.decode(index, bytes.Clone(old))
			if err != nil {
				return err
			}
			return r.send(ctx, w, index, old, was)
		})
		if err != nil {
			return err
		}
		if err := r.sendNew(ctx, w, merkle.Span{First: existing.End, End: span.End}); err != nil {
			return err
		}
	}
	return nil
}
