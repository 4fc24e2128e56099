package duties

import (
	"context"
	"errors"
	"log/slog"
	"maps"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// retries spaces out the tries of a task that fails.
var retries = retry.Policy{First: 250 * time.Millisecond, Longest: 4 * time.Second}

// persistent is how many failures in a row make a problem of what is usually just a stale state.
const persistent = 5

// Task is one kind of work on a deal. A deal runs at most one of each at a time.
type Task string

const (
	taskLocate     Task = "locate"
	taskAccept     Task = "accept"
	taskChallenge  Task = "challenge"
	taskConcede    Task = "concede"
	taskDemand     Task = "demand"
	taskProve      Task = "proof"
	taskCall       Task = "call"
	taskCollateral Task = "collateral"
	taskOutcome    Task = "outcome"
	taskScrub      Task = "scrub"
	taskSettle     Task = "settle"
	taskFree       Task = "free"
)

// awaitsMore reports whether a try of the task that ended so leaves something to be seen to at once.
func (t Task) awaitsMore(err error) bool {
	if err == nil {
		return t == taskChallenge
	}
	return t != taskFree && t != taskScrub
}

// Work does a task.
type Work func(context.Context, Deal) error

// errLater means that a task is right to wait, and will be tried again.
var errLater = errors.New("not yet")

// Runner runs tasks in the background, and tries again those that fail. Set its
// fields before the first call. It is safe for concurrent use.
type Runner struct {
	Clock    Clock
	Problems *problems.Set
	Log      *slog.Logger
	// Finished, if set, hears that a task has succeeded or begun to fail, and whether a
	// retry or an owner's reply is to follow. Tasks start only when the chain is read.
	Finished func(moreToCome bool)

	running sync.WaitGroup

	mu       sync.Mutex
	attempts map[attemptKey]*attempt // those running or being retried
}

type attemptKey struct {
	deal common.Hash
	task Task
}

type attempt struct {
	since    time.Time // of the first try since the last success, by the chain's clock
	running  bool
	err      error
	failures int // in a row
	pauses   retry.Backoff
	retryAt  time.Time
}

// Ensure starts a task if it is due, not running, and not pausing after a failure.
func (r *Runner) Ensure(ctx context.Context, d Deal, task Task, due bool, work Work) {
	r.mu.Lock()
	defer r.mu.Unlock()
	key := attemptKey{d.Hash, task}
	a := r.attempts[key]
	switch {
	case a != nil && a.running:
		return
	case !due:
		if a != nil {
			delete(r.attempts, key)
			r.Problems.Update(problems.Kind(task), d.ID, nil)
		}
		return
	case a == nil:
		if r.attempts == nil {
			r.attempts = map[attemptKey]*attempt{}
		}
		a = &attempt{pauses: retries.Backoff()}
		r.attempts[key] = a
	case time.Now().Before(a.retryAt):
		return
	}
	a.running = true
	if a.err == nil {
		a.since = r.Clock.Now()
	}
	r.running.Go(func() { r.finish(ctx, d, task, a, work(ctx, d)) })
}

func (r *Runner) finish(ctx context.Context, d Deal, task Task, a *attempt, err error) {
	r.mu.Lock()
	a.running, a.err = false, err
	if err == nil {
		a.failures = 0
		a.pauses.Reset()
	} else {
		a.failures++
		a.retryAt = time.Now().Add(a.pauses.Next())
	}
	failures := a.failures
	r.mu.Unlock()
	if r.Finished != nil && failures <= 1 {
		r.Finished(task.awaitsMore(err))
	}
	// A revert or a write means that the state has moved on, and the next round
	// sees that. Only one that keeps coming back is a problem.
	outdated := errors.Is(err, rpc.ErrReverted) || errors.Is(err, dealstore.ErrSuperseded)
	switch {
	case ctx.Err() != nil || errors.Is(err, errLater):
	case outdated && failures < persistent:
		r.Log.Debug("the deal moved on", "deal", d.ID, "task", task, "cause", err)
	default:
		r.Problems.Report(problems.Kind(task), d.ID, err)
	}
}

// Go runs work that belongs to no deal.
func (r *Runner) Go(work func()) { r.running.Go(work) }

// Wait waits until nothing is running.
func (r *Runner) Wait() { r.running.Wait() }

// Failing reports whether some task is being retried because of cause.
func (r *Runner) Failing(cause error) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, a := range r.attempts {
		if errors.Is(a.err, cause) {
			return true
		}
	}
	return false
}

// tryingSince returns when work on a task began, if it is running or being retried.
func (r *Runner) tryingSince(hash common.Hash, task Task) (since time.Time, trying bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if a := r.attempts[attemptKey{hash, task}]; a != nil {
		return a.since, true
	}
	return since, false
}

func (r *Runner) forget(hash common.Hash) {
	r.mu.Lock()
	defer r.mu.Unlock()
	maps.DeleteFunc(r.attempts, func(key attemptKey, _ *attempt) bool { return key.deal == hash })
}
