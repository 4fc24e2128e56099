package legacy

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"sync"
	"sync/atomic"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
)

// Fetch takes each block from the gateway or from the deal's columns, and falls back on audits.
func (d Fixed) Fetch(ctx context.Context, request content.Request) (content.Fetched, error) {
	root, prover := d.Volume.Head().CID, &dagBlocks{volume: d.Volume, salvage: request.Salvage}
	source, err := request.Spool(ctx, prover, root)
	if err != nil {
		return content.Fetched{}, err
	}
	defer source.Close()
	if request.Salvage {
		// Without the manifest only the gateway is left, and what is missing is still listed.
		prover.locate(ctx)
		if errors.Is(prover.failure, fault.ErrChanged) {
			return content.Fetched{}, prover.failure
		}
		return d.Salvage(ctx, source, root, prover.list.CIDs(), request)
	}
	fetched, err := d.Extract(ctx, source, root, request)
	if !errors.Is(err, dag.ErrMissing) {
		return fetched, err
	}
	return d.recover(ctx, source, prover.list, request)
}

// dagBlocks gets a DAG's blocks from its prover. One that the prover withholds is [dag.ErrMissing].
type dagBlocks struct {
	volume  volume.Reader
	salvage bool
	// A gateway that has stayed out of reach is not asked again.
	noGateway atomic.Bool

	mu      sync.Mutex // for all below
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
		block, err := b.volume.ReadBlock(ctx, c)
		switch {
		case err == nil || ctx.Err() != nil:
			return block, cmp.Or(ctx.Err(), err)
		case !errors.Is(err, gateway.ErrNotServed) && !b.salvage:
			return nil, err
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
	if b.failure == nil || errors.Is(b.failure, errWithheld) || b.salvage && errors.Is(b.failure, fault.ErrUnreachable) {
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
	head := b.volume.Head()
	if b.list, b.failure = readManifest(ctx, b.volume, head.Columns()); b.failure == nil {
		b.places = placesOf(b.list, head.Unit)
	}
}

func placesOf(m *dag.Manifest, block uint64) map[cid.Cid]blockPlace {
	places := map[cid.Cid]blockPlace{}
	for column := range m.List(uint32(block)) {
		first := column.Index - uint64(column.Offset/uint32(block))
		places[column.Block] = blockPlace{merkle.Span{First: first, End: column.Index + 1}, column.Offset + column.Length}
	}
	return places
}

// fromColumns returns nil if the prover withholds one of the block's columns.
func (b *dagBlocks) fromColumns(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	head := b.volume.Head()
	place, listed := b.places[c]
	if !listed {
		return nil, fmt.Errorf("the manifest of %s lacks block %s; use your own copy", head.Name, c)
	}
	data := make([]byte, place.length)
	withheld, err := b.volume.Read(ctx, shard.Spans{place.columns}, func(index uint64, column []byte) error {
		copy(data[(index-place.columns.First)*head.Unit:], column)
		return nil
	})
	if err != nil || len(withheld) > 0 {
		return nil, err
	}
	return blocks.NewBlockWithCid(data, c) // the spool verifies it
}

// recover lays out all the deal's columns, which audits need in order to give the withheld ones.
func (d Fixed) recover(ctx context.Context, served *dag.Source, m *dag.Manifest, request content.Request) (content.Fetched, error) {
	columns, err := d.Scratch.ScratchFile()
	if err != nil {
		return content.Fetched{}, err
	}
	defer columns.Close()
	head := d.Volume.Head()
	if err := columns.Truncate(int64(head.Size)); err != nil {
		return content.Fetched{}, err
	}
	missing := head.All()
	if m != nil {
		if missing, err = layOut(ctx, served, m, head.Shape, columns); err != nil {
			return content.Fetched{}, err
		}
	}
	_ = served.Close() // to stop its fetching ahead, which would get in the way of the audits
	recovered, err := d.Volume.Recover(ctx, missing, columns)
	if err != nil {
		return content.Fetched{}, err
	}
	source, err := dag.OpenColumns(columns, uint32(head.Unit))
	if err != nil {
		return content.Fetched{}, err
	}
	fetched, err := d.Extract(ctx, source, head.CID, request)
	fetched.Recovered = recovered
	return fetched, errors.Join(err, source.Close())
}

// layOut writes the columns of the blocks that are served, and returns the others.
func layOut(ctx context.Context, served dag.Getter, m *dag.Manifest, shape shard.Shape, out *os.File) (missing shard.Spans, err error) {
	if _, err := out.WriteAt(m.Bytes(), 0); err != nil {
		return nil, err
	}
	own, lost := shape.Resized(uint64(len(m.Bytes()))).Columns(), false
	for column := range m.List(uint32(shape.Unit)) {
		if column.Index >= own && column.Offset == 0 {
			block, err := served.ReadBlock(ctx, column.Block)
			if err == nil {
				_, err = out.WriteAt(block.RawData(), int64(column.Index*shape.Unit))
			}
			if lost = errors.Is(err, dag.ErrMissing); err != nil && !lost {
				return nil, err
			}
		}
		if lost {
			missing = missing.Add(shard.Single(column.Index))
		}
	}
	return missing, nil
}
