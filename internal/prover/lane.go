package prover

import (
	"context"
	"slices"
	"sync"
	"time"
)

// lane lets a few jobs run at once, and starts waiting ones by earliest deadline.
type lane struct {
	mu      sync.Mutex
	free    int
	waiting []*ticket // by rising deadline
}

type ticket struct {
	deadline time.Time
	turn     chan struct{}
}

// enter waits for a place. The place is given up by leave, or after lease, so
// that a job stalled on its disk keeps nobody else waiting.
func (l *lane) enter(ctx context.Context, deadline time.Time, lease time.Duration) (leave func(), err error) {
	t := &ticket{deadline, make(chan struct{})}
	l.mu.Lock()
	at, _ := slices.BinarySearchFunc(l.waiting, deadline.Add(1), func(t *ticket, d time.Time) int { return t.deadline.Compare(d) })
	l.waiting = slices.Insert(l.waiting, at, t)
	l.admit()
	l.mu.Unlock()

	release := sync.OnceFunc(func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		if i := slices.Index(l.waiting, t); i >= 0 {
			l.waiting = slices.Delete(l.waiting, i, i+1)
			return
		}
		l.free++
		l.admit()
	})
	select {
	case <-ctx.Done():
		release()
		return nil, context.Cause(ctx)
	case <-t.turn:
	}
	expiry := time.AfterFunc(lease, release)
	return func() { expiry.Stop(); release() }, nil
}

func (l *lane) admit() {
	for ; l.free > 0 && len(l.waiting) > 0; l.free-- {
		close(l.waiting[0].turn)
		l.waiting = l.waiting[1:]
	}
}
