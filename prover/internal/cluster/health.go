package cluster

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

const (
	probeEvery = 2 * beat
	// unattended is how long the queue may go without a worker at it. It has room for a probe beside the silence.
	unattended = silence + probeEvery
	// rest is how long the daemon works alone after the workers have let a job down.
	rest = time.Minute
)

var errNotTaken = errors.New("the workers do not take ranges from the queue; see their logs, and upgrade any that are older than the daemon")

// health knows whether the bus can take work and deliver it.
type health struct {
	report func(error) // hears of the trouble, or of nil, whenever it may have changed

	mu       sync.Mutex
	lastDial error     // why connecting last failed
	probed   error     // what the last probe found
	failed   error     // what only a job can find; it stands until a share comes, or something changes
	restEnd  time.Time // until which jobs do not try the workers
	busy     time.Time // when a worker was last seen to hold a range
	attended time.Time // or to ask for one, or when there was no worker
}

func (h *health) update(change func()) {
	h.mu.Lock()
	defer h.mu.Unlock()
	change()
	h.report(cmp.Or(h.probed, h.failed))
}

// fail notes why a job could not use the workers, and keeps others from trying for a while.
func (h *health) fail(cause error, pause time.Duration) {
	h.update(func() { h.failed, h.restEnd = cause, time.Now().Add(pause) })
}

func (h *health) forgive() { h.fail(nil, 0) }

// connectionError takes what the connection reports by itself.
func (h *health) connectionError(err error) {
	if errors.Is(err, nats.ErrPermissionViolation) {
		h.fail(err, rest)
		return
	}
	h.update(func() { h.lastDial = err })
}

// obstacle says why a job should not try the workers now, or is nil.
func (h *health) obstacle() error {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.probed == nil && time.Now().Before(h.restEnd) {
		return h.failed
	}
	return h.probed
}

// idleFor returns how long no worker has been seen to hold a range of any job.
func (h *health) idleFor() time.Duration {
	h.mu.Lock()
	defer h.mu.Unlock()
	return time.Since(h.busy)
}

// watch probes the queue until ctx ends.
func (c *Coordinator) watch(ctx context.Context) {
	ticker := time.NewTicker(probeEvery)
	defer ticker.Stop()
	for {
		c.probe(ctx)
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
	}
}

func (c *Coordinator) probe(ctx context.Context) {
	h := c.health
	if !c.bus.conn.IsConnected() {
		h.update(func() { h.probed = cmp.Or(h.lastDial, nats.ErrDisconnected) })
		return
	}
	queue, err := c.bus.inspect(ctx)
	if ctx.Err() != nil {
		return
	}
	workers, now := c.Workers(), time.Now()
	h.update(func() {
		h.probed, h.lastDial = nil, nil
		if err != nil {
			h.probed, h.attended = fmt.Errorf("it has no work queue, which needs JetStream with 64 MiB of memory or file storage: %w", err), now
			return
		}
		if queue.NumAckPending > 0 {
			h.busy = now
		}
		if queue.NumAckPending > 0 || queue.NumWaiting > 0 || workers == 0 {
			h.attended = now
		}
		if now.Sub(h.attended) > unattended {
			h.probed = errNotTaken
		}
	})
}

// inspect returns the state of the work queue, which it creates if need be.
func (b *bus) inspect(ctx context.Context) (*jetstream.ConsumerInfo, error) {
	asking, cancel := context.WithTimeout(ctx, silence)
	defer cancel()
	queue, err := b.js.Consumer(asking, b.name, consumer)
	if errors.Is(err, jetstream.ErrStreamNotFound) || errors.Is(err, jetstream.ErrConsumerNotFound) {
		queue, err = b.queue(ctx)
	}
	if err != nil {
		return nil, err
	}
	return queue.CachedInfo(), nil
}
