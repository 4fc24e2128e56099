package remote

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"time"

	"github.com/cespare/xxhash/v2"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/wire"
)

const (
	// slowPart is how long a part may take before we send only one at a time. On a slow
	// link more would gain nothing, and each would seem to stall.
	slowPart = 4 * time.Second
	// blindSize bounds a stream that is sent without asking first. A prover that lacks the
	// route hangs up on a longer body, so that we would not see why.
	blindSize = 128 << 10
)

var (
	errNoParts   = errors.New("the prover takes no parts")
	errOther     = errors.New("the prover holds the start of other data")
	errForgotten = fault.As(fault.ErrUnreachable, errors.New("the prover has lost the unfinished upload, as it does when it restarts; try again"))
	errNotYet    = fault.As(fault.ErrUnreachable, errors.New("the prover takes too long over the upload; try again, or raise timeout"))
)

// exhausted is an error that has been retried for long enough.
type exhausted struct{ error }

func (e exhausted) Unwrap() error { return e.error }

// sender cuts a stream into parts, and sends those that the prover does not hold yet.
type sender struct {
	prover  *Prover
	ctx     context.Context
	call    call // of the route that takes the stream whole
	fresh   bool // do not build on what the prover holds
	resumed func(bytes uint64)

	stream  wire.StreamID // 0 until the first part is complete
	held    wire.Progress
	digest  *xxhash.Digest // of all that has been written
	index   uint64
	filling []byte
	flying  []chan landed // from the oldest
	ahead   int           // how many more parts may be under way beside one; it grows by one with each quick part
}

// landed is how the sending of a part went.
type landed struct {
	spare []byte // its buffer, if no request can still be reading that
	took  time.Duration
	err   error
}

func (s *sender) Write(p []byte) (written int, err error) {
	for written < len(p) {
		n := min(len(p)-written, wire.PartSize-len(s.filling))
		_, _ = s.digest.Write(p[written : written+n]) // now, while it is in the cache; it never fails
		s.filling, written = append(s.filling, p[written:written+n]...), written+n
		if len(s.filling) == wire.PartSize {
			if err := s.cut(); err != nil {
				return written, err
			}
		}
	}
	return written, nil
}

// name returns the name of the part that is being filled, which is now complete.
func (s *sender) name() (wire.Part, error) {
	if s.stream == 0 {
		if err := s.open(); err != nil {
			return wire.Part{}, err
		}
	}
	return wire.Part{Stream: s.stream, Index: s.index, Sum: wire.Checksum(s.digest.Sum64())}, nil
}

// open takes up the prover's stream if it has one, and otherwise draws a new one.
func (s *sender) open() error {
	s.stream = wire.StreamID(rand.Uint64() | 1)
	if s.fresh || len(s.filling) <= blindSize {
		return nil
	}
	ask := call{sequence: s.call.sequence}
	_, ask.route = s.call.route.InParts()
	held, _, err := s.ask(&ask, func(wire.Progress) error { return nil })
	if err == nil && held.Parts > 0 && held.Stream != 0 && len(s.filling) == wire.PartSize {
		s.stream, s.held = held.Stream, held
	}
	return err
}

// cut deals with a full part.
func (s *sender) cut() error {
	part, err := s.name()
	if err != nil {
		return err
	}
	data := s.filling
	s.filling, s.index = data[:0], s.index+1
	switch {
	case s.index < s.held.Parts:
		return s.ctx.Err()
	case s.index == s.held.Parts && part.Sum != s.held.Sum:
		return errOther
	case s.index == s.held.Parts:
		s.resumed(s.index * wire.PartSize)
		return nil
	}
	result := make(chan landed, 1)
	s.filling, s.flying = nil, append(s.flying, result)
	go func() {
		start := time.Now()
		_, tries, err := s.put(part, data)
		if tries > 1 {
			data = nil
		}
		result <- landed{data[:0], time.Since(start), err}
	}()
	err = s.land(s.ahead) // the first part goes alone, and opens the stream
	if s.filling == nil {
		s.filling = make([]byte, 0, wire.PartSize)
	}
	return err
}

// land waits until only so many parts are under way.
func (s *sender) land(leave int) error {
	for len(s.flying) > leave {
		l := <-s.flying[0]
		s.flying, s.ahead = s.flying[1:], min(s.ahead+1, wire.PartWindow-1)
		if l.took > slowPart {
			s.ahead = 0
		}
		if l.err != nil {
			return l.err
		}
		if s.filling == nil {
			s.filling = l.spare
		}
	}
	return nil
}

// finish sends the last part, and waits for the outcome.
func (s *sender) finish() (wire.Outcome, error) {
	part, err := s.name()
	if err != nil {
		return wire.Outcome{}, err
	}
	if s.index < s.held.Parts {
		return wire.Outcome{}, errOther
	}
	data := s.filling
	if err := s.land(0); err != nil {
		return wire.Outcome{}, err
	}
	progress, _, err := s.put(part, data)
	return progress.Outcome, err
}

// put returns once the prover has taken a full part, or has finished with the last.
func (s *sender) put(part wire.Part, data []byte) (progress wire.Progress, tries int, err error) {
	c := call{sequence: s.call.sequence, query: part.Query(), content: data, thinking: wire.Hold}
	c.route, _ = s.call.route.InParts()
	return s.ask(&c, func(progress wire.Progress) error {
		switch {
		case progress.Stream != part.Stream:
			return errForgotten
		case progress.Outcome != wire.Outcome{}, progress.Parts > part.Index && len(data) == wire.PartSize:
			return nil
		case progress.Ended:
			c.content = nil // from now on we only ask
		}
		return errNotYet
	})
}

// ask repeats a call until judge is content. It bears trouble for as long as the
// timeout, and a prover that is at work for the thinking time beyond that.
func (s *sender) ask(c *call, judge func(wire.Progress) error) (progress wire.Progress, tries int, err error) {
	timeout := s.prover.dialer.Timeout.Std()
	var troubled time.Time
	again := func(err error) bool {
		switch {
		case errors.Is(err, errNotYet):
			troubled = time.Time{}
			return true
		case errors.Is(err, errForgotten), !Passing(err) && !refusedWith(err, http.StatusTooManyRequests):
			return false
		case troubled.IsZero():
			troubled = time.Now()
		}
		return time.Since(troubled) < timeout
	}
	err = retrying(s.ctx, timeout+s.call.thinking, again, func() (err error) {
		tries++
		if progress, err = exchangeOnce[wire.Progress](s.ctx, s.prover, *c); err != nil {
			return err
		}
		return judge(progress)
	})
	switch {
	case lacksRoute(err):
		err = fmt.Errorf("%w: %w", errNoParts, err)
	case Passing(err) && !errors.Is(err, errForgotten):
		err = exhausted{err}
	}
	return progress, tries, err
}
