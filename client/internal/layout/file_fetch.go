package layout

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"os"
	"slices"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/directio"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

const (
	// fetchers is how many blocks are asked for at once.
	fetchers = remote.Connections
	// buffers lets one be filled while the other is hashed and written. More would not fit the cache.
	buffers    = 2
	flushEvery = 16 << 20
	// streamFrom is the size from which one stream of columns is quicker than a request for each block.
	streamFrom = 16 << 20
)

// leafFetch is the download of a file's leaves from the gateway.
type leafFetch struct {
	stored
	earlier  leftover
	out      *os.File
	progress *ui.Task
	leaves   chan unixfs.Leaf
	salvage  bool
	// A gateway that has stayed out of reach is not asked again.
	noGateway atomic.Bool

	mu    sync.Mutex
	holes transfer.Spans // in no order
}

// download writes what out does not have yet, and returns the columns that were not served.
func (f file) download(ctx context.Context, nodes unixfs.Getter, out *os.File, salvage bool) (transfer.Spans, error) {
	if len(f.others) > 0 || f.size >= streamFrom {
		missing, err := f.fetchColumns(ctx, nodes, out)
		if errors.Is(err, fault.ErrUnreachable) && salvage && ctx.Err() == nil {
			return missing, nil
		}
		if err != nil || len(missing) == 0 || len(f.others) > 0 {
			return missing, err
		}
	}
	return f.fetchLeaves(ctx, nodes, out, salvage)
}

// fetchColumns is fetchLeaves by columns, from all the copies.
func (f file) fetchColumns(ctx context.Context, nodes unixfs.Getter, out *os.File) (transfer.Spans, error) {
	info, err := out.Stat()
	if err != nil {
		return nil, err
	}
	progress := f.s.UI.Start("Fetching", f.size)
	defer progress.Done()
	earlier := leftover{f.body, out, info.Size(), progress}
	var wanted transfer.Spans
	var checked uint64
	if earlier.had > 0 {
		buffer := make([]byte, f.block)
		_ = f.unixFS().Walk(ctx, nodes, func(leaf unixfs.Leaf) error { // what it does not reach is downloaded
			if !earlier.has(leaf, buffer) {
				wanted = wanted.Add(transfer.Single(leaf.Index))
			}
			checked++
			return nil
		})
	} else {
		// A later fetch needs the nodes to trust what this one leaves, and the prover may be gone by then.
		var walking sync.WaitGroup
		beside, stop := context.WithCancel(ctx)
		walking.Go(func() { _ = f.unixFS().Walk(beside, nodes, func(unixfs.Leaf) error { return nil }) })
		defer walking.Wait()
		defer stop()
	}
	writer := directio.NewWriter(out)
	missing, err := f.collect(ctx, wanted.Add(merkle.Span{First: checked, End: f.columns()}), func(index uint64, content []byte) error {
		progress.Add(len(content))
		_, err := writer.WriteAt(content, int64(f.part(index).Start))
		if (index+1)*uint64(f.block)%flushEvery == 0 {
			hostio.WriteBehind(out)
		}
		return err
	})
	return missing, cmp.Or(writer.Close(), err)
}

// fetchLeaves writes the blocks that the gateway serves and that out does not have yet, and returns the others.
func (f file) fetchLeaves(ctx context.Context, nodes unixfs.Getter, out *os.File, salvage bool) (transfer.Spans, error) {
	s, v := f.s, f.version
	info, err := out.Stat()
	if err != nil {
		return nil, err
	}
	had := min(info.Size(), int64(f.size))
	if err := out.Truncate(had); err != nil {
		return nil, err
	}
	progress := s.UI.Start("Fetching", v.Size)
	defer progress.Done()
	l := &leafFetch{stored: f.stored, earlier: leftover{f.body, out, had, progress}, out: out, salvage: salvage, progress: progress, leaves: make(chan unixfs.Leaf, 256)}
	workers, working := errgroup.WithContext(ctx)
	for range min(buffers, v.Columns) {
		workers.Go(func() error { return l.work(working) })
	}
	var listed uint64
	walkErr := f.unixFS().Walk(working, nodes, func(leaf unixfs.Leaf) error {
		select {
		case l.leaves <- leaf:
			listed++
			return nil
		case <-working.Done():
			return working.Err()
		}
	})
	close(l.leaves)
	if err := workers.Wait(); err != nil {
		return nil, err
	}
	if walkErr != nil && !l.canDoWithout(ctx, walkErr) {
		return nil, s.Prover.GatewayError(ctx, walkErr)
	}
	slices.SortFunc(l.holes, func(a, b merkle.Span) int { return cmp.Compare(a.First, b.First) })
	var missing transfer.Spans
	for _, hole := range append(l.holes, merkle.Span{First: listed, End: v.Columns}) {
		missing = missing.Add(hole)
	}
	return missing, nil
}

// canDoWithout reports whether to go on after a gateway's error, and to ask for columns instead.
func (l *leafFetch) canDoWithout(ctx context.Context, err error) bool {
	if !errors.Is(err, gateway.ErrNotServed) || errors.Is(err, gateway.ErrRefused) {
		l.noGateway.Store(true)
	}
	return ctx.Err() == nil && (l.salvage || errors.Is(err, gateway.ErrNotServed))
}

// leftover is what an earlier fetch has left in a file.
type leftover struct {
	body
	out      *os.File
	had      int64 // its bytes of content
	progress *ui.Task
}

// has reports whether a leaf is in its place, and then counts it as progress.
func (l leftover) has(leaf unixfs.Leaf, buffer []byte) bool {
	data := buffer[:l.columnLength(leaf.Index)]
	if int64(l.part(leaf.Index).Start) >= l.had {
		return false
	}
	if _, err := l.columnsIn(l.out).ReadAt(data, int64(leaf.Index)*int64(l.block)); err != nil || sha256.Sum256(data) != leaf.Digest {
		return false
	}
	l.progress.Add(len(data))
	return true
}

func (l *leafFetch) work(ctx context.Context) error {
	buffer := merkle.NewMultiBuffer(int(l.block), l.version.Columns)
	var asked []unixfs.Leaf
	old := make([]byte, min(l.earlier.had, 1)*int64(l.block))
	for leaf := range l.leaves {
		if l.earlier.had > 0 && l.earlier.has(leaf, old) {
			continue
		}
		asked = append(asked, leaf)
		buffer.Add(l.columnLength(leaf.Index))
		if buffer.Full() {
			if err := l.fill(ctx, buffer, asked); err != nil {
				return err
			}
			asked = asked[:0]
		}
	}
	return l.fill(ctx, buffer, asked)
}

// fill downloads the buffer's blocks, and keeps them. What is not served fails its
// check like any other wrong bytes.
func (l *leafFetch) fill(ctx context.Context, buffer *merkle.MultiBuffer, asked []unixfs.Leaf) error {
	requests, asking := errgroup.WithContext(ctx)
	requests.SetLimit(fetchers / buffers)
	for i, place := range buffer.Messages() {
		requests.Go(func() error {
			if l.noGateway.Load() {
				return nil
			}
			if err := l.s.Prover.Gateway.ReadUnverified(asking, asked[i].CID(), place); err != nil && !l.canDoWithout(asking, err) {
				return err
			}
			return nil
		})
	}
	if err := requests.Wait(); err != nil {
		return l.s.Prover.GatewayError(ctx, err)
	}
	return l.keep(buffer, asked)
}

// keep writes those of the buffer's blocks that match their CIDs, and empties it.
func (l *leafFetch) keep(buffer *merkle.MultiBuffer, asked []unixfs.Leaf) error {
	defer buffer.Reset()
	for i, digest := range buffer.Digests() {
		leaf, data := asked[i], buffer.Messages()[i]
		l.progress.Add(len(data))
		if digest != leaf.Digest {
			l.mu.Lock()
			l.holes = l.holes.Add(transfer.Single(leaf.Index))
			l.mu.Unlock()
		} else if _, err := l.columnsIn(l.out).WriteAt(data, int64(leaf.Index)*int64(l.block)); err != nil {
			return err
		} else if leaf.Index*uint64(len(data))%flushEvery == flushEvery-uint64(len(data)) {
			hostio.WriteBehind(l.out)
		}
	}
	return nil
}
