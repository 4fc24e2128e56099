// Package edf schedules jobs by earliest deadline first.
package edf

import (
	"context"
	"slices"
	"sync"
	"time"
)

// Queue lets a few jobs run at once, and starts waiting ones by earliest deadline.
type Queue struct {
	mu      sync.Mutex
	free    int
	waiting []*ticket // by rising deadline
}

// NewQueue returns a Queue with so many places.
func NewQueue(places int) *Queue { return &Queue{free: places} }

type ticket struct {
	deadline time.Time
	turn     chan struct{}
}

// Enter waits for a place. The place is given up by leave, or after lease, so
// that a job stalled on its disk keeps nobody else waiting.
func (q *Queue) Enter(ctx context.Context, deadline time.Time, lease time.Duration) (leave func(), err error) {
	t := &ticket{deadline, make(chan struct{})}
	q.mu.Lock()
	at, _ := slices.BinarySearchFunc(q.waiting, deadline.Add(1), func(t *ticket, d time.Time) int { return t.deadline.Compare(d) })
	q.waiting = slices.Insert(q.waiting, at, t)
	q.admit()
	q.mu.Unlock()

	release := sync.OnceFunc(func() {
		q.mu.Lock()
		defer q.mu.Unlock()
		if i := slices.Index(q.waiting, t); i >= 0 {
			q.waiting = slices.Delete(q.waiting, i, i+1)
			return
		}
		q.free++
		q.admit()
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

func (q *Queue) admit() {
	for ; q.free > 0 && len(q.waiting) > 0; q.free-- {
		close(q.waiting[0].turn)
		q.waiting = q.waiting[1:]
	}
}
