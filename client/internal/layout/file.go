package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/local"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// file is a plain file. Its columns are its consecutive blocks, and also its UnixFS leaves.
type file struct{ stored }

// NewFile returns the content of a new file deal.
func NewFile(in *local.Input, block dpor.BlockSize, profile unixfs.Profile) Content {
	columns := block.Columns(in.Size)
	r := rewrite{overlay: overlay{in: in}, block: block, size: in.Size, touched: transfer.Spans{{End: columns}}}
	d := r.draft(deal.Version{}, deal.FileLayout(profile))
	d.Send = func(_ context.Context, w *transfer.ColumnWriter) error {
		return r.sendNew(w, merkle.Span{End: columns})
	}
	return Content{Draft: d}
}

func (f file) unixFS() unixfs.File { return f.version.UnixFS(f.block) }

func (f file) Fetch(ctx context.Context, request Request) (fetched Fetched, err error) {
	if request.Path != "" {
		return fetched, fmt.Errorf("deal %d is a single file; leave out FetchOptions.Path", f.s.State.ID)
	}
	spool, err := f.resumeSpool(ctx, f.s.Prover.Gateway, request)
	if err != nil {
		return fetched, err
	}
	defer spool.Close()
	if request.CAR {
		return f.fetchCAR(ctx, spool, request)
	}
	fetched.Path, err = request.Output.Fill(func(out *os.File) (whole bool, err error) {
		missing, err := f.fetchLeaves(ctx, spool, out, request.Salvage)
		if err != nil {
			return false, err
		}
		if fetched.Recovered, missing, err = f.complete(ctx, missing, out, request); err != nil {
			return false, err
		}
		if missing.Count() == f.version.Columns {
			return false, f.nothingLeft(ctx, "any of it")
		}
		for _, span := range missing {
			first, end := span.First*uint64(f.block), min(span.End*uint64(f.block), f.version.Size)
			fetched.Missing = append(fetched.Missing, dag.Gap{Path: ".", Offset: first, Length: end - first})
		}
		return len(missing) == 0, out.Truncate(int64(f.version.Size))
	})
	return fetched, err
}

func (f file) fetchCAR(ctx context.Context, spool *dag.Source, request Request) (Fetched, error) {
	fetched, err := f.writeDAG(ctx, spool, request)
	switch {
	case !errors.Is(err, gateway.ErrNotServed):
		return fetched, err
	case errors.Is(err, gateway.ErrRefused):
		return fetched, f.s.Prover.GatewayError(ctx, err)
	case f.s.Superseded(ctx, f.version):
		return fetched, fault.ErrChanged
	}
	return fetched, cmp.Or(f.s.ConfirmProver(ctx),
		fault.Prover(fmt.Errorf("%w; without FetchOptions.CAR, fetch can recover withheld blocks, and FetchOptions.Salvage delivers the rest", err)))
}

func (f file) Read(ctx context.Context, offset uint64, length *uint64, out io.Writer) error {
	end := f.version.Size
	switch {
	case offset > end || length != nil && *length > end-offset:
		if f.s.Superseded(ctx, f.version) {
			return fault.ErrChanged
		}
		return fmt.Errorf("the range passes the end of deal %d, which has %d bytes; lower the offset or the length", f.s.State.ID, end)
	case length != nil:
		end = offset + *length
	}
	pieces := merkle.Span{First: offset / dpor.PieceSize, End: (end + dpor.PieceSize - 1) / dpor.PieceSize}
	begun := false
	err := transfer.Pieces(ctx, f.s, f.version, pieces, func(p transfer.Checked) error {
		if p.Fault != nil {
			return p.Fault
		}
		start := p.Span.First * dpor.PieceSize
		data := resize(p.Data, int(min(end, p.Span.End*dpor.PieceSize)-start))
		begun = true
		_, err := out.Write(data[max(offset, start)-start:])
		return err
	})
	if begun && errors.Is(err, fault.ErrChanged) { // to start again would mix two versions
		return fmt.Errorf("deal %d was changed while it was being read, so the output is incomplete; read it again", f.s.State.ID)
	}
	return err
}

func (f file) Padding(context.Context, transfer.Spans) Padding { return f }

func (f file) DataPieces(column uint64) uint64 {
	return uint64(max(1, (columnLength(f.block, f.version.Size, column)+dpor.PieceSize-1)/dpor.PieceSize))
}

// columnLength returns how many of a file's bytes are in a column.
func columnLength(block dpor.BlockSize, size, index uint64) int {
	return int(min(uint64(block), size-min(size, index*uint64(block))))
}

// resize cuts data, or extends it with zeros. The result is never nil.
func resize(data dpor.Column, length int) dpor.Column {
	if len(data) >= length && data != nil {
		return data[:length]
	}
	return append(append(make(dpor.Column, 0, length), data...), make([]byte, length-len(data))...)
}
