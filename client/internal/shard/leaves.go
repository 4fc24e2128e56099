package shard

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"io"
	"path/filepath"
	"sync"

	blocks "github.com/ipfs/go-block-format"
	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// leaves reads a file's columns as IPFS does: as the blocks that its nodes name.
type leaves struct {
	file          unixfs.File
	nodes, source dag.Getter
}

func (d *stored) leaves(nodes dag.Getter) leaves {
	return leaves{d.head.Version.UnixFS(d.s.State.Terms.BlockSize), nodes, d.s.Prover.Gateway}
}

func (l leaves) shape() Shape { return Shape{l.file.Size, uint64(l.file.BlockSize)} }

func (l leaves) walk(ctx context.Context, visit func(unixfs.Leaf) error) error {
	return l.file.Walk(ctx, l.nodes, visit)
}

// read is [Reader.Read], with several requests at once. It goes on past a block that it cannot have if unserved returns nil for the cause.
func (l leaves) read(ctx context.Context, wanted Spans, got Sink, unserved func(error) error) (missing Spans, err error) {
	var mu sync.Mutex // for got, unserved and all below
	var served Spans  // in no order
	var failure error // which ends no request, since other reads may wait for the same nodes
	take := func(index uint64, block blocks.Block, err error) {
		mu.Lock()
		defer mu.Unlock()
		switch {
		case failure != nil:
		case err != nil:
			failure = unserved(err)
		case uint64(len(block.RawData())) != l.shape().Part(index).Len():
			failure = errShape
		default:
			served, failure = served.Add(Single(index)), got(index, bytes.Clone(block.RawData()))
		}
	}
	var requests errgroup.Group
	requests.SetLimit(remote.Connections)
	for _, span := range wanted {
		err := l.file.WalkRange(ctx, l.nodes, span.First, span.End, func(leaf unixfs.Leaf) error {
			requests.Go(func() error {
				block, err := l.source.ReadBlock(ctx, leaf.CID())
				take(leaf.Index, block, err)
				return nil
			})
			mu.Lock()
			defer mu.Unlock()
			return failure
		})
		if err != nil {
			take(0, nil, err)
			break
		}
	}
	_ = requests.Wait() // they have no errors of their own
	return wanted.Minus(served.Union(nil)), cmp.Or(ctx.Err(), failure)
}

func (d *stored) Differ(ctx context.Context, own *io.SectionReader) (Spans, error) {
	return d.differ(ctx, d.s.Prover.Gateway, own)
}

func (d *stored) differ(ctx context.Context, nodes dag.Getter, own *io.SectionReader) (differing Spans, err error) {
	shape, buffer := d.head.Resized(uint64(own.Size())), make([]byte, d.head.Unit)
	progress := d.s.UI.Start("Comparing", min(shape.Size, d.head.Size))
	defer progress.Done()
	var compared uint64
	var unread error
	err = d.leaves(nodes).walk(ctx, func(leaf unixfs.Leaf) error {
		if leaf.Index >= shape.Columns() {
			return nil
		}
		ours := buffer[:shape.Part(leaf.Index).Len()]
		switch err := readFull(own, ours, leaf.Index*shape.Unit); {
		case err != nil && !errors.Is(err, io.EOF):
			unread = err
			return err
		case err != nil || sha256.Sum256(ours) != leaf.Digest:
			differing = differing.Add(Single(leaf.Index))
		}
		compared++
		progress.Add(len(ours))
		return nil
	})
	return differing.Add(merkle.Span{First: compared, End: shape.Columns()}), cmp.Or(unread, d.s.Prover.GatewayError(ctx, err))
}

// streamFrom is the size from which one stream of a file's columns is quicker than a request for each.
const streamFrom = 16 << 20

// leafwise is a file that is being fetched, by one reader. Its columns can also be had from the gateway, as its leaves.
// The nodes above those are kept, since a later fetch needs them to trust what this one leaves, and the prover may be gone by then.
type leafwise struct {
	*stored
	walked    bool
	noGateway bool // it has refused, or stayed out of reach, and is not asked again
}

func (l *leafwise) nodes(ctx context.Context) (*dag.Source, error) {
	return dag.ResumeSpool(ctx, l.s.Prover.Gateway, l.head.Root, filepath.Join(l.fetch.Work, "blocks"))
}

func (l *leafwise) Differ(ctx context.Context, own *io.SectionReader) (Spans, error) {
	nodes, err := l.nodes(ctx)
	if err != nil {
		return l.head.All(), err
	}
	defer nodes.Close()
	return l.differ(ctx, nodes, own)
}

func (l *leafwise) Read(ctx context.Context, wanted Spans, got Sink) (missing Spans, err error) {
	if l.fetch.Shared && l.walked {
		return l.stored.Read(ctx, wanted, got)
	}
	nodes, err := l.nodes(ctx)
	if err != nil {
		return nil, err
	}
	defer nodes.Close()
	keepNodes := func(ctx context.Context) { _ = l.leaves(nodes).walk(ctx, func(unixfs.Leaf) error { return nil }) }
	switch {
	case l.fetch.Shared: // the other copies go on meanwhile
		l.walked = true
		keepNodes(ctx)
		return l.stored.Read(ctx, wanted, got)
	case l.head.Size < streamFrom:
		if missing, err = l.readLeaves(ctx, nodes, wanted, got); err != nil {
			return missing, err
		}
		return l.stored.Read(ctx, missing, got)
	}
	var walking sync.WaitGroup
	beside, stop := context.WithCancel(ctx)
	walking.Go(func() { keepNodes(beside) })
	missing, err = l.stored.Read(ctx, wanted, got)
	stop()
	walking.Wait()
	if err != nil {
		return missing, err
	}
	return l.readLeaves(ctx, nodes, missing, got)
}

// readLeaves is Read from the gateway.
func (l *leafwise) readLeaves(ctx context.Context, nodes dag.Getter, wanted Spans, got Sink) (Spans, error) {
	if l.noGateway {
		return wanted, nil
	}
	missing, err := l.leaves(nodes).read(ctx, wanted, got, func(err error) error {
		if errors.Is(err, gateway.ErrNotServed) && !errors.Is(err, gateway.ErrRefused) {
			return nil
		}
		l.noGateway = true
		return l.s.Prover.GatewayError(ctx, err)
	})
	if errors.Is(err, gateway.ErrRefused) { // it may still serve columns
		err = nil
	}
	return missing, err
}
