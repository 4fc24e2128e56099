// Package intake joins the parts of an upload or a repair into one stream, which
// outlives the connections that bring them.
package intake

import (
	"context"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Keep is how long a stream that has stalled waits for its owner, unless its place is needed.
const Keep = time.Hour

// Job is what becomes of a stream.
type Job struct {
	Owner     common.Address
	Path      string // of the requests that bring the parts
	BlockSize dpor.BlockSize
	// Run reads the stream. It must return soon after its context ends.
	Run func(context.Context, *Stream) (wire.Outcome, error)
}

// Streams has at most one stream for each deal. It is safe for concurrent use,
// but the caller must not start two streams of one deal at once.
type Streams struct {
	// Grace is how long a stream may make no progress before it counts as stalled.
	Grace time.Duration

	mu     sync.Mutex
	byDeal map[common.Hash]*Stream
}

// Find returns a deal's stream, or nil. One that has finished stays for a while, in case its reply is lost.
func (s *Streams) Find(deal common.Hash) *Stream {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.byDeal[deal]
}

// Start runs a job for a deal that has no stream, until ctx ends at the latest.
// Running counts it for that long.
func (s *Streams) Start(ctx context.Context, running *sync.WaitGroup, deal common.Hash, id wire.StreamID, job Job) *Stream {
	ctx, stop := context.WithCancel(ctx)
	stream := newStream(id, job, s.Grace, stop)
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.byDeal == nil {
		s.byDeal = map[common.Hash]*Stream{}
	}
	s.byDeal[deal] = stream
	running.Go(func() {
		defer stop()
		outcome, err := job.Run(ctx, stream)
		stream.finish(outcome, err, ctx.Err() != nil)
		time.AfterFunc(wire.RequestLife, func() { s.forget(deal, stream) })
	})
	return stream
}

func (s *Streams) forget(deal common.Hash, stream *Stream) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.byDeal[deal] == stream {
		delete(s.byDeal, deal)
	}
}

// Drop ends a deal's stream, if it has one, and waits until its job has returned.
func (s *Streams) Drop(deal common.Hash) {
	if stream := s.Find(deal); stream != nil {
		stream.drop()
	}
}

// DropStalled ends the stream that has been stalled for longest, and reports whether there was one.
func (s *Streams) DropStalled() bool {
	var (
		worst   *Stream
		longest time.Duration
	)
	s.mu.Lock()
	for _, stream := range s.byDeal {
		if stalled := stream.stalledFor(); stalled > longest {
			worst, longest = stream, stalled
		}
	}
	s.mu.Unlock()
	if worst != nil {
		worst.drop()
	}
	return worst != nil
}
