package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
)

// Fetch takes each block from the gateway or from the deal's columns, and falls back on audits.
func (d fixedDAG) Fetch(ctx context.Context, request Request) (Fetched, error) {
	prover := &dagBlocks{fixedDAG: d, request: request}
	source, err := d.resumeSpool(ctx, prover, request)
	if err != nil {
		return Fetched{}, err
	}
	defer source.Close()
	if request.Salvage {
		// Without the manifest only the gateway is left, and what is missing is still listed.
		prover.locate(ctx)
		if errors.Is(prover.failure, fault.ErrChanged) {
			return Fetched{}, prover.failure
		}
		return d.salvage(ctx, source, d.version.CID, prover.list.CIDs(), request)
	}
	fetched, err := d.writeDAG(ctx, source, d.version.CID, request)
	if !errors.Is(err, dag.ErrMissing) {
		return fetched, err
	}
	return d.recover(ctx, source, prover.list, request)
}

func (d stored) resumeSpool(ctx context.Context, remote dag.Getter, request Request) (*dag.Source, error) {
	return dag.ResumeSpool(ctx, remote, d.version.CID, filepath.Join(request.Output.Work, "blocks"))
}

// dagBlocks gets a DAG's blocks from its prover. One that the prover withholds is [dag.ErrMissing].
type dagBlocks struct {
	fixedDAG
	request Request
	// A gateway that has stayed out of reach is not asked again.
	noGateway atomic.Bool

	mu      sync.Mutex // for all below, and for the view
	asked   bool
	list    *dag.Manifest
	places  map[cid.Cid]blockPlace
	failure error // why there are no more columns
}

type blockPlace struct {
	columns merkle.Span
	length  uint32
}

func (b *dagBlocks) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if !b.noGateway.Load() {
		block, err := b.s.Prover.Gateway.ReadBlock(ctx, c)
		switch {
		case err == nil || ctx.Err() != nil:
			return block, cmp.Or(ctx.Err(), err)
		case !errors.Is(err, gateway.ErrNotServed) && !b.request.Salvage:
			return nil, b.s.Prover.GatewayError(ctx, err)
		case !errors.Is(err, gateway.ErrNotServed) || errors.Is(err, gateway.ErrRefused):
			b.noGateway.Store(true)
		}
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.locate(ctx)
	if b.failure == nil {
		block, err := b.fromColumns(ctx, c)
		if block != nil || ctx.Err() != nil {
			return block, ctx.Err()
		}
		b.failure = err
	}
	if b.failure == nil || errors.Is(b.failure, errWithheld) || b.request.Salvage && errors.Is(b.failure, fault.ErrUnreachable) {
		return nil, cmp.Or(ctx.Err(), fmt.Errorf("block %s is %w", c, dag.ErrMissing))
	}
	return nil, b.failure
}

// locate reads the manifest, once.
func (b *dagBlocks) locate(ctx context.Context) {
	if b.asked {
		return
	}
	b.asked, b.places = true, map[cid.Cid]blockPlace{}
	if b.list, b.failure = b.manifest(ctx, b.version.Columns); b.failure == nil {
		b.places = placesOf(b.list, b.block)
	}
}

func placesOf(m *dag.Manifest, block dpor.BlockSize) map[cid.Cid]blockPlace {
	places := map[cid.Cid]blockPlace{}
	for column := range m.List(uint32(block)) {
		first := column.Index - uint64(column.Offset/uint32(block))
		places[column.Block] = blockPlace{merkle.Span{First: first, End: column.Index + 1}, column.Offset + column.Length}
	}
	return places
}

// fromColumns returns nil if the prover withholds one of the block's columns.
func (b *dagBlocks) fromColumns(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	place, listed := b.places[c]
	if !listed {
		return nil, fmt.Errorf("the manifest of deal %d lacks block %s; use your own copy", b.s.State.ID, c)
	}
	data := make([]byte, place.length)
	withheld, err := transfer.Collect(ctx, b.s, b.version, transfer.Spans{place.columns}, func(index uint64, column dpor.Column) error {
		copy(data[(index-place.columns.First)*uint64(b.block):], column)
		return nil
	})
	if err != nil || len(withheld) > 0 {
		return nil, err
	}
	return blocks.NewBlockWithCid(data, c) // the spool verifies it
}

// recover lays out all the deal's columns, which audits need in order to give the withheld ones.
func (d fixedDAG) recover(ctx context.Context, served *dag.Source, m *dag.Manifest, request Request) (Fetched, error) {
	columns, err := d.s.Home.ScratchFile()
	if err != nil {
		return Fetched{}, err
	}
	defer columns.Close()
	if err := columns.Truncate(int64(d.version.Columns) * int64(d.block)); err != nil {
		return Fetched{}, err
	}
	missing := transfer.Spans{{End: d.version.Columns}}
	if m != nil {
		if missing, err = d.layOut(ctx, served, m, columns); err != nil {
			return Fetched{}, err
		}
	}
	_ = served.Close() // which stops its fetching ahead, since that uses the view too
	recovered, _, err := d.complete(ctx, missing, columns, request)
	if err != nil {
		return Fetched{}, err
	}
	source, err := dag.OpenColumns(columns, uint32(d.block))
	if err != nil {
		return Fetched{}, err
	}
	fetched, err := d.writeDAG(ctx, source, d.version.CID, request)
	fetched.Recovered = recovered
	return fetched, errors.Join(err, source.Close())
}

// layOut writes the columns of the blocks that are served, and returns the others.
func (d fixedDAG) layOut(ctx context.Context, served dag.Getter, m *dag.Manifest, out *os.File) (missing transfer.Spans, err error) {
	if _, err := out.WriteAt(m.Bytes(), 0); err != nil {
		return nil, err
	}
	own, lost := d.block.Columns(uint64(len(m.Bytes()))), false
	for column := range m.List(uint32(d.block)) {
		if column.Index >= own && column.Offset == 0 {
			block, err := served.ReadBlock(ctx, column.Block)
			if err == nil {
				_, err = out.WriteAt(block.RawData(), int64(column.Index)*int64(d.block))
			}
			if lost = errors.Is(err, dag.ErrMissing); err != nil && !lost {
				return nil, err
			}
		}
		if lost {
			missing = missing.Add(transfer.Single(column.Index))
		}
	}
	return missing, nil
}

// writeDAG writes the DAG under top, or a path in it, as files or as a CAR.
func (d stored) writeDAG(ctx context.Context, source dag.Getter, top cid.Cid, request Request) (fetched Fetched, err error) {
	progress := d.s.UI.Start("Fetching", 0)
	defer progress.Done()
	root, err := dag.Resolve(ctx, source, top, request.Path)
	if err != nil {
		return fetched, err
	}
	if !request.CAR {
		return extract(ctx, source, root, request, func(path string) ([]dag.Gap, error) { return nil, dag.Extract(ctx, source, root, "", path) })
	}
	fetched.Path, err = request.Output.Fill(afresh(func(out *os.File) (bool, error) {
		return true, dag.WriteCAR(ctx, source, root, io.MultiWriter(out, progress))
	}))
	return fetched, err
}

// salvage is writeDAG for what is left. All lists the blocks of the DAG, if that is known.
func (d stored) salvage(ctx context.Context, source dag.Getter, top cid.Cid, all iter.Seq[cid.Cid], request Request) (Fetched, error) {
	progress := d.s.UI.Start("Salvaging", 0)
	defer progress.Done()
	root, err := dag.Resolve(ctx, source, top, request.Path)
	if errors.Is(err, dag.ErrMissing) {
		return Fetched{}, d.nothingLeft(ctx, "a folder on the way to "+request.Path)
	} else if err != nil {
		return Fetched{}, err
	}
	if root != top {
		all = nil // what has lost its name may belong anywhere
	}
	return extract(ctx, source, root, request, func(path string) ([]dag.Gap, error) {
		gaps, err := dag.SalvageAmong(ctx, source, root, all, path)
		if _, absent := os.Lstat(path); err == nil && absent != nil {
			err = d.nothingLeft(ctx, "any of it")
		}
		return gaps, err
	})
}

// extract sends a file to the output as a file deal goes, and has build make anything else.
func extract(ctx context.Context, source dag.Getter, root cid.Cid, request Request, build func(path string) ([]dag.Gap, error)) (fetched Fetched, err error) {
	switch _, err = dag.ExtractFile(ctx, source, root, nil, false); {
	case err == nil:
		fetched.Path, err = request.Output.Fill(afresh(func(out *os.File) (whole bool, err error) {
			fetched.Missing, err = dag.ExtractFile(ctx, source, root, out, request.Salvage)
			return len(fetched.Missing) == 0, err
		}))
	case errors.Is(err, dag.ErrNotFile), errors.Is(err, dag.ErrMissing) && request.Salvage:
		fetched.Path, err = request.Output.Build(func(path string) (err error) {
			fetched.Missing, err = build(path)
			return err
		})
	}
	if errors.Is(err, dag.ErrNotUnixFS) {
		err = fmt.Errorf("%w; fetch it with FetchOptions.CAR", err)
	}
	return fetched, err
}

// afresh is for a file that is made from the spool, so that nothing in it is worth keeping.
func afresh(fill hostio.Filler) hostio.Filler {
	return func(out *os.File) (bool, error) {
		if err := out.Truncate(0); err != nil {
			return false, err
		}
		whole, err := fill(out)
		if err != nil {
			err = errors.Join(err, out.Truncate(0))
		}
		return whole, err
	}
}
