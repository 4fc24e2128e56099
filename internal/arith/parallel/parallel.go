// Package parallel spreads numbered tasks over the processor's cores.
package parallel

import (
	"context"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// Cores returns the number of tasks that can run at once.
func Cores() int { return min(runtime.GOMAXPROCS(0), runtime.NumCPU()) }

// For runs task(ctx, 0), …, task(ctx, n-1), starting them in that order and at
// most [Cores] at a time. The first error cancels the rest and is returned.
func For(ctx context.Context, n int, task func(ctx context.Context, i int) error) error {
	var next atomic.Int64
	work := func(ctx context.Context) error {
		for {
			i := int(next.Add(1) - 1)
			if i >= n {
				return nil
			}
			if err := ctx.Err(); err != nil {
				return err
			}
			if err := task(ctx, i); err != nil {
				return err
			}
		}
	}
	workers := min(n, Cores())
	if workers == 1 { // a goroutine would only wake threads
		return work(ctx)
	}
	group, ctx := errgroup.WithContext(ctx)
	for range workers {
		group.Go(func() error { return work(ctx) })
	}
	return group.Wait()
}

// Batches cuts [0, n) into intervals of at most size, and runs them like [For].
func Batches(ctx context.Context, n, size int, task func(first, end int) error) error {
	return For(ctx, (n+size-1)/size, func(_ context.Context, i int) error {
		return task(i*size, min(n, (i+1)*size))
	})
}
