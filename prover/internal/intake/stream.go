package intake

import (
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cespare/xxhash/v2"

	"github.com/vespo-oracle/oracle/internal/wire"
)

const (
	// queued is how many parts may wait for the job to read them.
	queued = 2
	// repeated is how many parts may come again while their first tries still wait.
	repeated = 4
	// keyTime is how long an owner may take for each column to work out its keys and
	// tags, during which it sends nothing.
	keyTime = 2 * time.Millisecond
)

// A buffer has one byte more than a part, to show a body that is too long.
type buffer [wire.PartSize + 1]byte

var buffers = sync.Pool{New: func() any { return new(buffer) }}

// part is the start of a buffer.
type part struct {
	buffer *buffer
	data   []byte
}

// Stream is the parts of one upload or repair.
type Stream struct {
	Job
	ID wire.StreamID

	grace    time.Duration
	stop     context.CancelFunc
	arriving chan struct{} // a place for each part that is in memory and not yet taken
	queue    chan part     // closed after the last part
	done     chan struct{}
	admitted atomic.Pointer[wire.Credential] // the last

	mu       sync.Mutex
	changed  chan struct{} // closed and replaced when a part is taken or read, and at the end
	digest   xxhash.Digest // of all that was taken
	progress wire.Progress
	finished bool
	err      error
	stallsAt time.Time
	expiry   *time.Timer
}

func newStream(id wire.StreamID, job Job, grace time.Duration, stop context.CancelFunc) *Stream {
	return &Stream{
		Job: job, ID: id, grace: grace, stop: stop,
		arriving: make(chan struct{}, wire.PartWindow+repeated), queue: make(chan part, queued), done: make(chan struct{}), changed: make(chan struct{}),
		digest: *xxhash.New(), progress: wire.Progress{Format: wire.Format, Stream: id},
		stallsAt: time.Now().Add(grace), expiry: time.AfterFunc(grace+Keep, stop),
	}
}

// None is the progress of a stream that the prover does not have.
func None() wire.Progress { return wire.Progress{Format: wire.Format} }

// Admit returns the verdict of check on a credential for the stream's deal and owner. Many parts
// in a row come with the same credential, so it does not check the last good one again.
func (s *Stream) Admit(c wire.Credential, check func() error) error {
	if last := s.admitted.Load(); last != nil && *last == c {
		return nil
	}
	err := check()
	if err == nil {
		s.admitted.Store(&c)
	}
	return err
}

// Held returns what an owner can build on, which is nothing if the job has failed.
func (s *Stream) Held() wire.Progress {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.finished && s.progress.Commit == nil { // the scrub of an earlier repair says nothing about a new one
		return None()
	}
	return s.progress
}

// Put offers a part, and waits for its turn. After the last part it also waits for the
// outcome. It waits no longer than [wire.Hold], so the progress may show neither.
// A part may come again, and then its body does not count.
func (s *Stream) Put(ctx context.Context, named wire.Part, body io.Reader) (wire.Progress, error) {
	select {
	case s.arriving <- struct{}{}:
		defer func() { <-s.arriving }()
	case <-time.After(wire.Hold):
		return s.report()
	case <-ctx.Done():
		return None(), ctx.Err()
	}
	p, err := readPart(body)
	if err != nil {
		return None(), err
	}
	for limit := time.After(wire.Hold); ; {
		wait, fits := s.offer(named, &p)
		if !fits {
			return None(), nil
		}
		if wait == nil {
			return s.report()
		}
		select {
		case <-wait:
		case <-limit:
			return s.report()
		case <-ctx.Done():
			return None(), ctx.Err()
		}
	}
}

// readPart tells the end of a body from a cut, which [io.ReadFull] would not.
func readPart(body io.Reader) (part, error) {
	b, size := buffers.Get().(*buffer), 0
	for size < len(b) {
		n, err := body.Read(b[size:])
		if size += n; errors.Is(err, io.EOF) && size < len(b) {
			return part{b, b[:size]}, nil
		} else if err != nil && size < len(b) {
			return part{}, err
		}
	}
	return part{}, fmt.Errorf("%w: a part has at most %d bytes", wire.ErrMalformed, wire.PartSize)
}

// offer takes a part if it is its turn. Wait is nil if there is nothing more to wait for.
func (s *Stream) offer(named wire.Part, p *part) (wait <-chan struct{}, fits bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	at := &s.progress
	if named.Index == at.Parts && !at.Ended && !s.finished && len(s.queue) < queued {
		digest := s.digest
		_, _ = digest.Write(p.data) // it never fails
		if wire.Checksum(digest.Sum64()) != named.Sum {
			return nil, false
		}
		s.digest = digest
		s.take(*p)
	}
	switch {
	case named.Index < at.Parts:
		return nil, true
	case at.Ended && (named.Index > at.Parts || named.Sum != wire.Checksum(s.digest.Sum64())):
		return nil, false
	case s.finished:
		return nil, true
	}
	return s.changed, true
}

func (s *Stream) take(p part) {
	s.queue <- p
	if len(p.data) < wire.PartSize {
		s.progress.Ended = true
		close(s.queue)
		s.expiry.Stop()
	} else {
		s.progress.Parts, s.progress.Sum = s.progress.Parts+1, wire.Checksum(s.digest.Sum64())
		allowed := s.grace + time.Duration(s.progress.Parts*wire.PartSize/uint64(s.BlockSize))*keyTime
		s.stallsAt = time.Now().Add(allowed)
		s.expiry.Reset(allowed + Keep)
	}
	s.announce()
}

// announce needs s.mu.
func (s *Stream) announce() {
	close(s.changed)
	s.changed = make(chan struct{})
}

func (s *Stream) report() (wire.Progress, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.progress, s.err
}

// finish keeps the job's result. A job that was stopped leaves none, so that its owner starts again.
func (s *Stream) finish(outcome wire.Outcome, err error, stopped bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case err == nil:
		s.progress.Outcome = outcome
	case stopped:
		s.progress = None()
	default:
		s.err = err
	}
	s.finished = true
	for len(s.queue) > 0 {
		<-s.queue
	}
	s.expiry.Stop()
	s.announce()
	close(s.done)
}

func (s *Stream) drop() {
	s.stop()
	<-s.done
}

// stalledFor is not above 0 unless the job has long been waiting for its owner.
func (s *Stream) stalledFor() time.Duration {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.finished || s.progress.Ended || len(s.queue) > 0 {
		return 0
	}
	return time.Since(s.stallsAt)
}

// Settle waits for the outcome, or for ctx to end, if the last part has come.
func (s *Stream) Settle(ctx context.Context) {
	if s.Held().Ended {
		select {
		case <-s.done:
		case <-ctx.Done():
		}
	}
}

// Reader gives the job the stream's bytes, until ctx ends. Call it once.
func (s *Stream) Reader(ctx context.Context) io.Reader { return &reader{stream: s, ctx: ctx} }

type reader struct {
	stream *Stream
	ctx    context.Context
	rest   part
}

func (r *reader) Read(p []byte) (int, error) {
	for len(r.rest.data) == 0 {
		if r.rest.buffer != nil {
			buffers.Put(r.rest.buffer)
			r.rest.buffer = nil
		}
		select {
		case next, more := <-r.stream.queue:
			if !more {
				return 0, io.EOF
			}
			r.rest = next
		case <-r.ctx.Done():
			return 0, context.Cause(r.ctx)
		}
		r.stream.mu.Lock()
		r.stream.announce()
		r.stream.mu.Unlock()
	}
	n := copy(p, r.rest.data)
	r.rest.data = r.rest.data[n:]
	return n, nil
}
