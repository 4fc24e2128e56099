package layout

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/local"
	"github.com/vespo-oracle/oracle/client/internal/session"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// overlay is new bytes for a file: an input, placed at an offset.
type overlay struct {
	in     *local.Input
	offset uint64
}

// fill writes the overlay's part of a column, which starts at the given offset
// of the file, and returns which part that is.
func (o overlay) fill(column dpor.Column, start uint64) (from, to int, err error) {
	first, end := max(start, o.offset), min(start+uint64(len(column)), o.offset+o.in.Size)
	if first >= end {
		return 0, 0, nil
	}
	from, to = int(first-start), int(end-start)
	_, err = o.in.ReadAt(column[from:to], int64(first-o.offset))
	return from, to, err
}

// rewrite is a change to a file: its new size, and the columns that an overlay touches.
type rewrite struct {
	overlay
	block   dpor.BlockSize
	size    uint64
	touched transfer.Spans
}

// draft returns the version that the rewrite makes of base, with no way yet to send it.
func (r rewrite) draft(base deal.Version, layout deal.Layout) *transfer.Draft {
	changed, old := r.touched.Count(), base
	old.Layout = layout // which a new file has no base to take from
	return &transfer.Draft{
		Base: base, Layout: layout, Size: r.size, Columns: r.block.Columns(r.size),
		Changed: changed, Bytes: min(r.in.Size, changed*uint64(r.block)), Known: merkle.Nodes{}, Steady: r.in.Steady,
		Link: func(ctx context.Context, s *session.Session, leaves []unixfs.Leaf) (cid.Cid, error) {
			root, err := unixfs.Update(ctx, s.Prover.Gateway, old.UnixFS(r.block), r.size, leaves, nil)
			return root, s.Prover.GatewayError(ctx, err)
		},
	}
}

// send sends a column whose old bytes, or nil, get the overlay.
func (r rewrite) send(w *transfer.ColumnWriter, index uint64, old dpor.Column) error {
	return w.Put(index, old, columnLength(r.block, r.size, index), func(column dpor.Column) (from, to int, err error) {
		copy(column, old)
		return r.fill(column, index*uint64(r.block))
	})
}

// sendNew sends columns that the deal does not have yet.
func (r rewrite) sendNew(w *transfer.ColumnWriter, columns merkle.Span) error {
	for index := columns.First; index < columns.End; index++ {
		if err := r.send(w, index, nil); err != nil {
			return err
		}
	}
	return nil
}

func (f file) Write(ctx context.Context, offset *uint64, in *local.Input, grow Grower) (*transfer.Draft, error) {
	if offset == nil {
		if done, err := f.appended(ctx, in); done || err != nil {
			return nil, err
		}
	}
	return f.change(ctx, grow, func() (rewrite, error) {
		r := rewrite{overlay: overlay{in, f.version.Size}, block: f.block}
		if offset != nil {
			r.offset = *offset
		}
		if r.offset > f.version.Size {
			return r, fmt.Errorf("the offset %d is past the end of deal %d, which has %d bytes; use a lower one, or append", r.offset, f.s.State.ID, f.version.Size)
		}
		r.size = max(f.version.Size, r.offset+in.Size)
		if in.Size > 0 {
			r.touched = transfer.Spans{{First: r.offset / uint64(f.block), End: f.block.Columns(r.offset + in.Size)}}
		}
		return r, nil
	})
}

// appended reports whether an interrupted command has appended this very input, and never said so.
func (f file) appended(ctx context.Context, in *local.Input) (bool, error) {
	before, ok := transfer.Unreported(f.s, f.version)
	if !ok || in.Size == 0 || before+in.Size != f.version.Size {
		return false, nil
	}
	ours, theirs := sha256.New(), sha256.New()
	if _, err := io.Copy(ours, io.NewSectionReader(in, 0, int64(in.Size))); err != nil {
		return false, err
	}
	if err := f.Read(ctx, before, nil, theirs); err != nil || !bytes.Equal(ours.Sum(nil), theirs.Sum(nil)) {
		return false, err
	}
	transfer.Forget(f.s)
	f.s.UI.Note("The interrupted command had appended this already, so it is not appended again.")
	return true, nil
}

// Sync compares blocks by their CIDs, and sends only those that differ.
func (f file) Sync(ctx context.Context, in *local.Input, grow Grower) (*transfer.Draft, error) {
	return f.change(ctx, grow, func() (rewrite, error) {
		r, columns := rewrite{overlay: overlay{in: in}, block: f.block, size: in.Size}, f.block.Columns(in.Size)
		progress := f.s.UI.Start("Comparing", min(in.Size, f.version.Size))
		defer progress.Done()
		buffer := make(dpor.Column, f.block)
		var own error
		err := f.unixFS().Walk(ctx, f.s.Prover.Gateway, func(leaf unixfs.Leaf) error {
			if leaf.Index >= columns {
				return nil
			}
			ours := buffer[:columnLength(f.block, in.Size, leaf.Index)]
			if _, _, own = r.fill(ours, leaf.Index*uint64(f.block)); own == nil && sha256.Sum256(ours) != leaf.Digest {
				r.touched = r.touched.Add(transfer.Single(leaf.Index))
			}
			progress.Add(len(ours))
			return own
		})
		if own != nil {
			return r, own
		}
		r.touched = r.touched.Add(merkle.Span{First: min(f.version.Columns, columns), End: columns})
		return r, f.s.Prover.GatewayError(ctx, err)
	})
}

// change drafts the rewrite that plan returns. A retired key stops it before any work.
func (f file) change(ctx context.Context, grow Grower, plan func() (rewrite, error)) (*transfer.Draft, error) {
	edit, err := transfer.EditOf(ctx, f.s, f.version)
	if err != nil {
		return nil, err
	}
	r, err := plan()
	if err != nil {
		return nil, err
	}
	if len(r.touched) == 0 && r.size == f.version.Size {
		return nil, r.in.Steady(ctx)
	}
	d := r.draft(f.version, f.version.Layout)
	d.Edit = edit
	d.Send = func(ctx context.Context, w *transfer.ColumnWriter) error { return f.sendRewrite(ctx, w, d, r) }
	d.Restart = func(ctx context.Context) (err error) {
		if d.Edit, err = transfer.EditOf(ctx, f.s, f.version); err != nil {
			return err
		}
		return f.prepareResize(ctx, d, r.touched)
	}
	if d.Columns > f.s.State.Terms.Columns() {
		if err := grow(ctx, units.Size(d.Columns*uint64(f.block))); err != nil {
			return nil, err
		}
	}
	return d, f.prepareResize(ctx, d, r.touched)
}

// prepareResize reads what a change in the number of columns depends on: the
// dropped ones, whose coefficients must be taken out of the keys, and the path
// of the last that stays.
func (f file) prepareResize(ctx context.Context, d *transfer.Draft, touched transfer.Spans) error {
	if d.Columns == d.Base.Columns {
		return nil
	}
	last := min(d.Columns, d.Base.Columns) - 1
	needed := merkle.Span{First: last, End: d.Base.Columns}
	if n := len(touched); n > 0 && touched[n-1].First <= last && last < touched[n-1].End {
		needed.First++ // it is read anyway
	}
	progress := f.s.UI.Start("Reading what is cut off", needed.Len()*uint64(f.block))
	defer progress.Done()
	return transfer.Columns(ctx, f.s, d.Base, needed, func(index uint64, p transfer.Checked) error {
		progress.Add(len(p.Data))
		switch {
		case p.Fault != nil:
			return p.Fault
		case index == last:
			return d.Learn(index, p)
		}
		d.Edit.Drop(index, p.Data)
		return nil
	})
}

func (f file) sendRewrite(ctx context.Context, w *transfer.ColumnWriter, d *transfer.Draft, r rewrite) error {
	for _, span := range r.touched {
		existing := merkle.Span{First: span.First, End: max(span.First, min(span.End, d.Base.Columns))}
		err := transfer.Columns(ctx, f.s, d.Base, existing, func(index uint64, p transfer.Checked) error {
			if p.Fault != nil {
				return p.Fault
			}
			// The paths at a range's two ends hold every unchanged node beside it.
			if index == existing.First || index == existing.End-1 {
				if err := d.Learn(index, p); err != nil {
					return err
				}
			}
			return r.send(w, index, resize(p.Data, columnLength(f.block, d.Base.Size, index)))
		})
		if err != nil {
			return err
		}
		if err := r.sendNew(w, merkle.Span{First: existing.End, End: span.End}); err != nil {
			return err
		}
	}
	return nil
}
