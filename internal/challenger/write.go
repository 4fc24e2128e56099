package challenger

import (
	"context"
	"crypto/sha256"
	"fmt"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// overlay is new bytes for a file: an input, placed at an offset.
type overlay struct {
	in     *Input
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
	return from, to, o.in.readAt(column[from:to], first-o.offset)
}

// overwrite feeds a column whose old bytes, or nil, get an overlay.
func (f *feeder) overwrite(index uint64, old dpor.Column, o overlay) error {
	return f.put(index, old, columnLength(f.block, f.draft.size, index), func(column dpor.Column) (from, to int, err error) {
		copy(column, old)
		return o.fill(column, index*uint64(f.block))
	})
}

// appendFile feeds columns that the deal does not have yet.
func (f *feeder) appendFile(columns merkle.Span, o overlay) error {
	for index := columns.First; index < columns.End; index++ {
		if err := f.overwrite(index, nil, o); err != nil {
			return err
		}
	}
	return nil
}

// rewrite is a change to a file: its new size, and the columns that an overlay touches.
type rewrite struct {
	overlay
	size    uint64
	touched spans
}

// Write puts the input at an offset of a file deal, or at its end if offset is nil.
func (c *Client) Write(ctx context.Context, id deal.ID, offset *uint64, in *Input) (Stored, error) {
	return c.change(ctx, id, func(s *session, old deal.Version) (rewrite, error) {
		r := rewrite{overlay: overlay{in, old.Size}}
		if offset != nil {
			r.offset = *offset
		}
		if r.offset > old.Size {
			return r, fmt.Errorf("the offset %d is past the end of deal %d, which has %d bytes; use a lower one, or append", r.offset, id, old.Size)
		}
		r.size = max(old.Size, r.offset+in.Size)
		if block := s.state.Terms.BlockSize; in.Size > 0 {
			r.touched = spans{{First: r.offset / uint64(block), End: block.Columns(r.offset + in.Size)}}
		}
		return r, nil
	})
}

// Sync makes a file deal equal to the input. It compares blocks by their CIDs,
// and sends only those that differ.
func (c *Client) Sync(ctx context.Context, id deal.ID, in *Input) (Stored, error) {
	return c.change(ctx, id, func(s *session, old deal.Version) (rewrite, error) {
		r, block := rewrite{overlay: overlay{in: in}, size: in.Size}, s.state.Terms.BlockSize
		columns := block.Columns(in.Size)
		progress := c.ui.Progress("Comparing", min(in.Size, old.Size))
		defer progress.Done()
		buffer := make(dpor.Column, block)
		var own error
		err := unixfs.File{Root: old.CID, Size: old.Size, BlockSize: uint32(block)}.Walk(ctx, s.prover.gateway, func(leaf unixfs.Leaf) error {
			if leaf.Index >= columns {
				return nil
			}
			local := buffer[:columnLength(block, in.Size, leaf.Index)]
			if _, _, own = r.fill(local, leaf.Index*uint64(block)); own == nil && sha256.Sum256(local) != leaf.Digest {
				r.touched = r.touched.add(single(leaf.Index))
			}
			progress.Add(len(local))
			return own
		})
		if own != nil {
			return r, own
		}
		r.touched = r.touched.add(merkle.Span{First: min(old.Columns, columns), End: columns})
		return r, s.gatewayError(ctx, err)
	})
}

// change makes and uploads the rewrite that plan derives from the current version.
func (c *Client) change(ctx context.Context, id deal.ID, plan func(*session, deal.Version) (rewrite, error)) (Stored, error) {
	s, old, unlock, err := c.writeSession(ctx, id)
	if err != nil {
		return Stored{}, err
	}
	defer unlock()
	if old.Layout != deal.File {
		return Stored{}, fmt.Errorf("deal %d holds a DAG under a fixed CID, which any change would break; store the new data as a deal of its own", id)
	}
	owner, err := s.secrets(ctx, old)
	if err != nil {
		return Stored{}, err
	}
	r, err := plan(s, old.Version)
	if err != nil || len(r.touched) == 0 && r.size == old.Size {
		return s.stored(old, 0, 0), err
	}
	block := s.state.Terms.BlockSize
	d := &draft{
		base: old.Version, layout: deal.File, size: r.size, columns: block.Columns(r.size),
		edit: owner.Edit(), changed: r.touched.count(), known: merkle.Nodes{},
	}
	var extended Extended
	if d.columns > s.state.Terms.Columns() {
		if extended, err = s.extend(ctx, 0, units.Size(d.columns*uint64(block)), false); err != nil {
			return Stored{}, err
		}
	}
	if err := s.prepareResize(ctx, d, r.touched); err != nil {
		return Stored{}, err
	}
	d.feed = func(ctx context.Context, f *feeder) error { return s.feedRewrite(ctx, f, r) }
	v, err := s.upload(ctx, d, min(r.in.Size, d.changed*uint64(block)))
	return s.stored(v, d.changed, extended.Gas), err
}

// writeSession takes an active deal's write lock, and returns the version on
// which a write, a rekey or a repair can build.
func (c *Client) writeSession(ctx context.Context, id deal.ID) (s *session, base deal.SignedVersion, unlock func(), err error) {
	if s, unlock, err = c.session(ctx, id, lockWrite); err != nil {
		return nil, base, nil, err
	}
	if err = s.requireActive(); err == nil {
		base, err = s.agreed(ctx)
	}
	if err != nil {
		unlock()
	}
	return s, base, unlock, err
}

// learn keeps the nodes on a verified column's path.
func (d *draft) learn(index uint64, p proven) error {
	return d.known.Learn(merkle.Position{Index: index, Size: d.base.Columns}, p.hash, p.Path, merkle.Hash(d.base.Root))
}

// prepareResize reads what a change in the number of columns depends on: the
// dropped ones, whose coefficients must be taken out of the keys, and the path
// of the last that stays.
func (s *session) prepareResize(ctx context.Context, d *draft, touched spans) error {
	if d.columns == d.base.Columns {
		return nil
	}
	last := min(d.columns, d.base.Columns) - 1
	needed := merkle.Span{First: last, End: d.base.Columns}
	if n := len(touched); n > 0 && touched[n-1].First <= last && last < touched[n-1].End {
		needed.First++ // it is read anyway
	}
	progress := s.ui.Progress("Reading what is cut off", needed.Len()*uint64(s.state.Terms.BlockSize))
	defer progress.Done()
	return s.columns(ctx, d.base, needed, func(index uint64, p proven) error {
		progress.Add(len(p.Data))
		switch {
		case p.fault != nil:
			return p.fault
		case index == last:
			return d.learn(index, p)
		}
		d.edit.Replace(index, p.Data, nil)
		return nil
	})
}

func (s *session) feedRewrite(ctx context.Context, f *feeder, r rewrite) error {
	d := f.draft
	for _, span := range r.touched {
		existing := merkle.Span{First: span.First, End: max(span.First, min(span.End, d.base.Columns))}
		err := s.columns(ctx, d.base, existing, func(index uint64, p proven) error {
			if p.fault != nil {
				return p.fault
			}
			// The paths at a range's two ends hold every unchanged node beside it.
			if index == existing.First || index == existing.End-1 {
				if err := d.learn(index, p); err != nil {
					return err
				}
			}
			return f.overwrite(index, p.Data, r.overlay)
		})
		if err != nil {
			return err
		}
		if err := f.appendFile(merkle.Span{First: existing.End, End: span.End}, r.overlay); err != nil {
			return err
		}
	}
	return nil
}
