package prover

import (
	"context"
	"errors"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// A failed task is tried again after a pause that doubles between these bounds.
const (
	firstRetry = 250 * time.Millisecond
	lastRetry  = 4 * time.Second
)

// task is one kind of work on a deal. A deal runs at most one of each at a time.
type task string

const (
	taskLocate    task = "locate"
	taskAccept    task = "accept"
	taskChallenge task = "challenge"
	taskConcede   task = "concede"
	taskDemand    task = "demand"
	taskOutcome   task = "outcome"
	taskScrub     task = "scrub"
	taskSettle    task = "settle"
	taskFree      task = "free"
)

// tracked is what the daemon remembers of a deal between rounds. All of it can
// be lost: the next round derives what is due afresh.
type tracked struct {
	state    deal.State
	attempts map[task]*attempt // those running or being retried

	noted        deal.Challenge // the last whose outcome is stored
	checkup      *holding.Checkup
	lastScrub    wire.Scrub
	lastScrubAt  time.Time  // when it started
	suspect      bool       // an answer met a block that it could not read
	healedDemand uint32     // the last demand for which a scrub has run
	ready        dpor.Point // of the last challenge for which there is an answer, or a void

	writers     int           // uploads in progress or waiting
	writing     chan struct{} // held by the upload in progress
	uploading   units.Size    // the capacity of a first upload in progress
	quoted      units.Size    // the capacity of a signed extension
	quotedUntil time.Time
}

type attempt struct {
	since   time.Time // of the first try since the last success, by the chain's clock
	running bool
	err     error
	pause   time.Duration
	retryAt time.Time
}

type work func(context.Context, holdingState) error

// dispatch starts whatever a deal's state calls for.
func (d *Daemon) dispatch(ctx context.Context, h holdingState) {
	now := d.oracle.Now()
	live := h.Status == deal.Active || h.Status == deal.Proposed
	var noted deal.Challenge
	d.with(h.Deal.Hash, func(t *tracked) { noted = t.noted })

	d.when(ctx, h, h.Status == deal.Unknown, taskLocate, d.locate)
	d.when(ctx, h, h.Status == deal.Proposed && now.Before(h.Terms.End), taskAccept, d.accept)
	d.when(ctx, h, h.Challenge.Status == deal.Open && !h.Challenge.Overdue(now), taskChallenge, d.answerChallenge)
	d.when(ctx, h, d.hopeless(h, now), taskConcede, d.concede)
	d.when(ctx, h, h.Demand.Status == deal.Open && !h.Demand.Overdue(now), taskDemand, d.answerDemand)
	d.when(ctx, h, h.Status == deal.Active && h.Challenge.Status > deal.Answered && h.Challenge != noted, taskOutcome, d.noteOutcome)
	d.when(ctx, h, h.Status == deal.Active && d.scrubDue(h), taskScrub, d.scheduledScrub)
	d.when(ctx, h, live && !d.oracle.Soon().Before(h.SettleableAt), taskSettle, d.settle)
	d.when(ctx, h, h.Status == deal.Ended, taskFree, d.free)
	d.problems.set("missed", h.ID, missed(h.State, now))
}

// when starts a task if it is due, not running, and not pausing after a failure.
func (d *Daemon) when(ctx context.Context, h holdingState, due bool, name task, do work) {
	d.mu.Lock()
	defer d.mu.Unlock()
	t := d.tracked[h.Deal.Hash]
	if t == nil {
		return // freed meanwhile
	}
	a := t.attempts[name]
	switch {
	case a != nil && a.running:
		return
	case !due:
		if a != nil {
			delete(t.attempts, name)
			d.problems.set(string(name), h.ID, nil)
		}
		return
	case a == nil:
		a = new(attempt)
		t.attempts[name] = a
	case time.Now().Before(a.retryAt):
		return
	}
	if a.running = true; a.err == nil {
		a.since = d.oracle.Now()
	}
	d.tasks.Go(func() { d.finish(ctx, h, name, a, do(ctx, h)) })
}

// errLater means that a task is right to wait, and will be tried again.
var errLater = errors.New("not yet")

func (d *Daemon) finish(ctx context.Context, h holdingState, name task, a *attempt, err error) {
	// A revert or a write means that the state has moved on, and the next round
	// sees that. Only one that keeps coming back is a problem.
	outdated := errors.Is(err, chain.ErrReverted) || errors.Is(err, holding.ErrSuperseded)
	d.mu.Lock()
	a.running, a.err = false, err
	if err == nil {
		a.pause = 0
	} else {
		a.pause = min(max(2*a.pause, firstRetry), lastRetry)
		a.retryAt = time.Now().Add(a.pause)
	}
	persistent := a.pause == lastRetry
	d.mu.Unlock()
	switch {
	case ctx.Err() != nil || errors.Is(err, errLater):
	case outdated && !persistent:
		d.log.Debug("the deal moved on", "deal", h.ID, "task", name, "cause", err)
	default:
		d.problems.report(string(name), h.ID, err)
	}
}
