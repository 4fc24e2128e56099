package challenger

import (
	"cmp"
	"context"
	"errors"
	"os"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

const (
	// fetchers is how many blocks are asked for at once.
	fetchers = 8
	// slabs lets one be filled while the other is hashed and written. More would not fit the cache.
	slabs      = 2
	flushEvery = 16 << 20
)

// leafFetch is the download of a file's leaves from the gateway.
type leafFetch struct {
	*session
	version  deal.Version
	out      *os.File
	progress Progress
	leaves   chan unixfs.Leaf

	mu    sync.Mutex
	holes spans // in no order
}

// fetchLeaves writes the blocks that the gateway serves, and returns the others.
func (s *session) fetchLeaves(ctx context.Context, v deal.Version, out *os.File) (spans, error) {
	block := s.state.Terms.BlockSize
	f := &leafFetch{session: s, version: v, out: out, progress: s.ui.Progress("Fetching", v.Size), leaves: make(chan unixfs.Leaf, 256)}
	defer f.progress.Done()
	workers, working := errgroup.WithContext(ctx)
	for range min(slabs, v.Columns) {
		workers.Go(func() error { return f.work(working) })
	}
	var listed uint64
	walkErr := unixfs.File{Root: v.CID, Size: v.Size, BlockSize: uint32(block)}.Walk(working, s.prover.gateway, func(leaf unixfs.Leaf) error {
		select {
		case f.leaves <- leaf:
			listed++
			return nil
		case <-working.Done():
			return working.Err()
		}
	})
	close(f.leaves)
	if err := workers.Wait(); err != nil {
		return nil, err
	}
	if walkErr != nil && !errors.Is(walkErr, gateway.ErrNotServed) {
		return nil, s.gatewayError(ctx, walkErr)
	}
	slices.SortFunc(f.holes, func(a, b merkle.Span) int { return cmp.Compare(a.First, b.First) })
	var missing spans
	for _, hole := range append(f.holes, merkle.Span{First: listed, End: v.Columns}) {
		missing = missing.add(hole)
	}
	return missing, nil
}

func (f *leafFetch) work(ctx context.Context) error {
	slab := merkle.NewSlab(int(f.state.Terms.BlockSize), f.version.Columns)
	var asked []unixfs.Leaf
	for leaf := range f.leaves {
		asked = append(asked, leaf)
		if slab.Add(columnLength(f.state.Terms.BlockSize, f.version.Size, leaf.Index)); slab.Full() {
			if err := f.fill(ctx, slab, asked); err != nil {
				return err
			}
			asked = asked[:0]
		}
	}
	return f.fill(ctx, slab, asked)
}

// fill downloads the slab's blocks, and keeps them. What is not served fails its
// check like any other wrong bytes.
func (f *leafFetch) fill(ctx context.Context, slab *merkle.Slab, asked []unixfs.Leaf) error {
	requests, asking := errgroup.WithContext(ctx)
	requests.SetLimit(fetchers / slabs)
	for i, place := range slab.Messages() {
		requests.Go(func() error {
			if err := f.prover.gateway.ReadUnverified(asking, asked[i].CID(), place); !errors.Is(err, gateway.ErrNotServed) {
				return err
			}
			return nil
		})
	}
	if err := requests.Wait(); err != nil {
		return f.gatewayError(ctx, err)
	}
	return f.keep(slab, asked)
}

// keep writes those of the slab's blocks that match their CIDs, and empties it.
func (f *leafFetch) keep(slab *merkle.Slab, asked []unixfs.Leaf) error {
	defer slab.Reset()
	for i, digest := range slab.Digests() {
		leaf, data := asked[i], slab.Messages()[i]
		if f.progress.Add(len(data)); digest != leaf.Digest {
			f.mu.Lock()
			f.holes = f.holes.add(single(leaf.Index))
			f.mu.Unlock()
		} else if _, err := f.out.WriteAt(data, int64(leaf.Index)*int64(f.state.Terms.BlockSize)); err != nil {
			return err
		} else if leaf.Index*uint64(len(data))%flushEvery == flushEvery-uint64(len(data)) {
			writeBehind(f.out)
		}
	}
	return nil
}
