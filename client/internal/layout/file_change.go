package layout

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io"

	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// overlay is new bytes for a file: an input, placed at an offset.
type overlay struct {
	in     *hostio.Input
	offset uint64
}

func (o overlay) apply(_ context.Context, content []byte, start uint64) (from, to int, err error) {
	first, end := max(start, o.offset), min(start+uint64(len(content)), o.offset+o.in.Size)
	if first >= end {
		return 0, 0, nil
	}
	from, to = int(first-start), int(end-start)
	_, err = o.in.ReadAt(content[from:to], int64(first-o.offset))
	return from, to, err
}

// overlaid returns the rewrite that leads to a body by an overlay, with no column touched yet.
func overlaid(b body, o overlay) *rewrite {
	return &rewrite{body: b, patch: o, bytes: o.in.Size, steady: o.in.Steady}
}

func (f file) Write(ctx context.Context, offset *uint64, in *hostio.Input, grow Grower) (*transfer.Draft, error) {
	if offset == nil {
		if done, err := f.appended(ctx, in); done || err != nil {
			return nil, err
		}
	}
	at := *cmp.Or(offset, &f.size)
	return f.change(ctx, grow, func() (*rewrite, error) {
		if at > f.size {
			return nil, fmt.Errorf("the offset %d is past the end of deal %d, which has %d bytes; use a lower one, or append", at, f.s.State.ID, f.size)
		}
		r := overlaid(f.resized(max(f.size, at+in.Size)), overlay{in, at})
		r.touched = r.touched.Add(r.covering(packed.Range{Start: at, End: at + in.Size}))
		return r, nil
	})
}

// appended reports whether an interrupted command has appended this very input, and never said so.
func (f file) appended(ctx context.Context, in *hostio.Input) (bool, error) {
	before, ok := transfer.Unreported(f.s, f.version)
	if !ok || in.Size == 0 || in.Size > f.size || f.resized(f.size-in.Size).storedSize() != before {
		return false, nil
	}
	ours, theirs := sha256.New(), sha256.New()
	if _, err := io.Copy(ours, io.NewSectionReader(in, 0, int64(in.Size))); err != nil {
		return false, err
	}
	if err := f.Read(ctx, f.size-in.Size, nil, theirs); err != nil || !bytes.Equal(ours.Sum(nil), theirs.Sum(nil)) {
		return false, err
	}
	transfer.Forget(f.s)
	f.s.UI.Note("The interrupted command had appended this already, so it is not appended again.")
	return true, nil
}

// Sync compares blocks by their CIDs, and sends only those that differ.
func (f file) Sync(ctx context.Context, in *hostio.Input, grow Grower) (*transfer.Draft, error) {
	return f.change(ctx, grow, func() (*rewrite, error) {
		r := overlaid(f.resized(in.Size), overlay{in: in})
		return r, f.compare(ctx, r)
	})
}

// compare touches the columns in which a rewrite that has all the content differs from the file.
func (f file) compare(ctx context.Context, r *rewrite) error {
	progress := f.s.UI.Start("Comparing", min(r.storedSize(), f.version.Size))
	defer progress.Done()
	buffer := make(dpor.Column, f.block)
	var own error
	err := f.unixFS().Walk(ctx, f.s.Prover.Gateway, func(leaf unixfs.Leaf) error {
		if leaf.Index >= r.columns() {
			return nil
		}
		var ours dpor.Column
		if ours, own = r.column(ctx, leaf.Index, buffer); own == nil && sha256.Sum256(ours) != leaf.Digest {
			r.touched = r.touched.Add(transfer.Single(leaf.Index))
		}
		progress.Add(len(ours))
		return own
	})
	r.touched = r.touched.Add(merkle.Span{First: min(f.version.Columns, r.columns()), End: r.columns()})
	return cmp.Or(own, f.s.Prover.GatewayError(ctx, err))
}

func (f file) SyncTree(context.Context, func(Earlier) (*DAG, error), bool, Grower) (*transfer.Draft, error) {
	return nil, fmt.Errorf("deal %d holds a single file; sync it with a file, or store the folder as a deal of its own", f.s.State.ID)
}
