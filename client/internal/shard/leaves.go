package shard

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"io"
	"path/filepath"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// walk visits the leaves of a version that is a file, which are its columns.
func (d *stored) walk(ctx context.Context, nodes unixfs.Getter, visit func(unixfs.Leaf) error) error {
	return d.head.Version.UnixFS(d.s.State.Terms.BlockSize).Walk(ctx, nodes, visit)
}

func (d *stored) Differ(ctx context.Context, own *io.SectionReader) (Spans, error) {
	return d.differ(ctx, d.s.Prover.Gateway, own)
}

func (d *stored) differ(ctx context.Context, nodes unixfs.Getter, own *io.SectionReader) (differing Spans, err error) {
	shape, buffer := d.head.Resized(uint64(own.Size())), make([]byte, d.head.Unit)
	progress := d.s.UI.Start("Comparing", min(shape.Size, d.head.Size))
	defer progress.Done()
	var compared uint64
	var unread error
	err = d.walk(ctx, nodes, func(leaf unixfs.Leaf) error {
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

// StreamFrom is the size from which one stream of a file's columns is quicker than a request for each.
const StreamFrom = 16 << 20

// leafwise is a file that is being fetched. Its columns can also be had from the gateway, as its leaves.
// The nodes above those are kept, since a later fetch needs them to trust what this one leaves, and the prover may be gone by then.
type leafwise struct {
	*stored
	noGateway atomic.Bool // it has stayed out of reach, and is not asked again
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
	nodes, err := l.nodes(ctx)
	if err != nil {
		return nil, err
	}
	defer nodes.Close()
	if l.head.Size < StreamFrom {
		if missing, err = l.readLeaves(ctx, nodes, wanted, got); err != nil {
			return missing, err
		}
		return l.stored.Read(ctx, missing, got)
	}
	var walking sync.WaitGroup
	beside, stop := context.WithCancel(ctx)
	walking.Go(func() { _ = l.walk(beside, nodes, func(unixfs.Leaf) error { return nil }) }) // only to keep them
	missing, err = l.stored.Read(ctx, wanted, got)
	stop()
	walking.Wait()
	if err != nil {
		return missing, err
	}
	return l.readLeaves(ctx, nodes, missing, got)
}

// readLeaves is Read from the gateway.
func (l *leafwise) readLeaves(ctx context.Context, nodes unixfs.Getter, wanted Spans, got Sink) (missing Spans, err error) {
	if len(wanted) == 0 || l.noGateway.Load() {
		return wanted, nil
	}
	var mu sync.Mutex // for got and all below
	var outage error
	var served Spans // in no order
	unserved := func(err error) {
		if !errors.Is(err, gateway.ErrNotServed) {
			outage = cmp.Or(outage, l.s.Prover.GatewayError(ctx, err))
		}
		if outage != nil || errors.Is(err, gateway.ErrRefused) {
			l.noGateway.Store(true)
		}
	}
	requests, asking := errgroup.WithContext(ctx)
	requests.SetLimit(remote.Connections)
	walkErr := l.walk(asking, nodes, func(leaf unixfs.Leaf) error {
		if wanted.Has(leaf.Index) && !l.noGateway.Load() {
			requests.Go(func() error {
				block, err := l.s.Prover.Gateway.ReadBlock(asking, leaf.CID())
				mu.Lock()
				defer mu.Unlock()
				if err != nil {
					unserved(err)
					return nil
				}
				served = append(served, Single(leaf.Index))
				return got(leaf.Index, resize(block.RawData(), l.head.Part(leaf.Index).Len()))
			})
		}
		return asking.Err()
	})
	if err := cmp.Or(requests.Wait(), ctx.Err()); err != nil {
		return nil, err
	}
	if walkErr != nil {
		unserved(walkErr)
	}
	return wanted.Minus(served.Union(nil)), outage
}
