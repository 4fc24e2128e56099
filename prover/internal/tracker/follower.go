package tracker

import (
	"context"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// sameBlockPause is the least time between two rounds on one block: retries and terms go by the clock.
const sameBlockPause = time.Second

// Follower reads the chain again and again, and has each reading acted on.
type Follower struct {
	Chain interface {
		Head(context.Context) (rpc.Head, error)
		Soon() time.Time
		Resubmit(context.Context) error
	}
	Tracker *Tracker
	Pace    Pace
	// MaxBlockAge, unless it is 0, is from when the node counts as behind.
	MaxBlockAge units.Duration
	// Act starts what the deals' states call for.
	Act func(context.Context, []deal.State)
	// Report hears how each round went.
	Report func(error)
}

// Run follows the chain until ctx ends. A wake starts a round at once, and is also an [Tracker.Expect].
func (f Follower) Run(ctx context.Context, wake <-chan struct{}) {
	for woken, failing := true, false; ; {
		began := time.Now()
		err := f.round(ctx, woken)
		if ctx.Err() != nil {
			return
		}
		f.Report(err)
		if err != nil && !failing { // most trouble is over soon
			f.Tracker.Expect()
		}
		failing = err != nil
		woken = f.wait(ctx, began, wake)
	}
}

// wait waits until the next round is due.
func (f Follower) wait(ctx context.Context, began time.Time, wake <-chan struct{}) (woken bool) {
	chainTime := f.Chain.Soon().Add(-time.Since(began))
	for {
		next := began.Add(f.Tracker.plan(f.Pace, began, chainTime))
		select {
		case <-ctx.Done():
			return false
		case <-time.After(time.Until(next)):
			return false
		case <-wake:
			f.Tracker.Expect()
			return true
		case <-f.Tracker.news:
		}
	}
}

func (f Follower) round(ctx context.Context, woken bool) error {
	head, err := f.Chain.Head(ctx)
	if err != nil {
		return err
	}
	if last := f.Tracker.View(); woken || head.Hash != last.Head.Hash || time.Since(last.ReadAt) >= sameBlockPause {
		states, err := f.Tracker.Read(ctx, head)
		if err != nil {
			return err
		}
		f.Act(ctx, states)
		if err := f.Chain.Resubmit(ctx); err != nil {
			return err
		}
	}
	if age := time.Since(head.Time); f.MaxBlockAge > 0 && age > f.MaxBlockAge.Std() {
		return fmt.Errorf("the node's newest block is %s old, so challenges may go unseen; check that it is in sync", units.Duration(age))
	}
	return f.Tracker.View().Account.unpriced
}
