package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// file is a single file. Its columns are its consecutive blocks, and also its UnixFS leaves.
type file struct{ stored }

// NewFile returns the content of a new file deal.
func NewFile(in *hostio.Input, block dpor.BlockSize, profile unixfs.Profile, encrypt bool) Content {
	r := overlaid(body{size: in.Size, block: block}, overlay{in: in})
	plain := *r
	if encrypt {
		r.kind = encryption.File
	}
	content := r.content(deal.FileLayout(profile))
	twin := &twinCheck{plain: plain, profile: profile}
	content.Root = twin.root
	if !encrypt {
		content.Differs = twin.differs
		rememberFirstLeaf(content.Draft)
	}
	return content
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
		missing, err := f.download(ctx, spool, out, request.Salvage)
		if err != nil {
			return false, err
		}
		if fetched.Recovered, missing, err = f.complete(ctx, missing, f.columnsIn(out), request); err != nil {
			return false, err
		}
		if missing.Count() == f.version.Columns {
			return false, f.nothingLeft(ctx, "any of it")
		}
		for _, span := range missing {
			first, end := f.part(span.First).Start, f.part(span.End-1).End
			fetched.Missing = append(fetched.Missing, dag.Gap{Path: ".", Offset: first, Length: end - first})
		}
		return len(missing) == 0, out.Truncate(int64(f.size))
	})
	return fetched, err
}

func (f file) fetchCAR(ctx context.Context, spool *dag.Source, request Request) (Fetched, error) {
	fetched, err := f.writeDAG(ctx, spool, f.version.CID, request)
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
	end := f.size
	switch {
	case offset > end || length != nil && *length > end-offset:
		if f.s.Superseded(ctx, f.version) {
			return fault.ErrChanged
		}
		return fmt.Errorf("the range passes the end of deal %d, which has %d bytes; lower the offset or the length", f.s.State.ID, end)
	case length != nil:
		end = offset + *length
	}
	begun := false
	err := f.readRange(ctx, packed.Range{Start: offset, End: end}, func(data []byte) error {
		begun = true
		_, err := out.Write(data)
		return err
	})
	if begun && errors.Is(err, fault.ErrChanged) { // to start again would mix two versions
		return fmt.Errorf("deal %d was changed while it was being read, so the output is incomplete; read it again", f.s.State.ID)
	}
	return err
}

// readRange downloads only the pieces of a range, or its whole columns if they are encrypted or have copies.
func (f file) readRange(ctx context.Context, wanted packed.Range, got func([]byte) error) error {
	deliver := func(data []byte, have packed.Range) error {
		part := have.Within(wanted)
		return got(data[part.Start-have.Start : part.End-have.Start])
	}
	if len(f.others) > 0 {
		from := &stream{from: f.stored, wanted: transfer.Spans{}.Add(f.covering(wanted))}
		for index := range from.wanted.All() {
			content, err := from.content(ctx, index)
			if err == nil {
				err = deliver(content, f.part(index))
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
	if f.kind != "" {
		return transfer.Columns(ctx, f.s, f.version, f.covering(wanted), func(index uint64, p transfer.Checked) error {
			if p.Fault != nil {
				return p.Fault
			}
			content, err := f.decode(index, p.Data)
			if err != nil {
				return err
			}
			return deliver(content, f.part(index))
		})
	}
	pieces := merkle.Span{First: wanted.Start / dpor.PieceSize, End: (wanted.End + dpor.PieceSize - 1) / dpor.PieceSize}
	return transfer.Pieces(ctx, f.s, f.version, pieces, func(p transfer.Checked) error {
		if p.Fault != nil {
			return p.Fault
		}
		have := packed.Range{Start: p.Span.First * dpor.PieceSize, End: min(wanted.End, p.Span.End*dpor.PieceSize)}
		return deliver(resize(p.Data, int(have.Len())), have)
	})
}

func (f file) List(context.Context, string, func(dag.Entry) error) error {
	return fmt.Errorf("deal %d is a single file of %s, and no folder; fetch or read gets it", f.s.State.ID, units.Size(f.size))
}

func (b body) Padding(context.Context, transfer.Spans) Padding { return b }

func (b body) DataPieces(column uint64) uint64 {
	return uint64(max(1, (b.columnLength(column)+dpor.PieceSize-1)/dpor.PieceSize))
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
