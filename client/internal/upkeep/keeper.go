package upkeep

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/budget"
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/client/internal/watch"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Auditor checks one deal.
type Auditor interface {
	AuditOffChain(context.Context, deal.ID) (audit.Result, error)
	// AuditOnChain waits for its verdict, while Challenge leaves that to Finish. None of them ends a deal unless the settings allow it.
	AuditOnChain(context.Context, deal.ID) (audit.Result, error)
	Challenge(context.Context, deal.ID) error
	Finish(context.Context, deal.ID) (audit.Result, error)
	Rekey(context.Context, deal.ID) error
}

// Steward changes deals.
type Steward interface {
	// Mend repairs a deal's copies, with a search for damage in those that check chooses. It
	// then makes their number right, with new ones in place of those that goes chooses.
	Mend(ctx context.Context, id deal.ID, check func(deal.ID) bool, goes func(Mended) bool) ([]Mended, error)
	// Renew returns a zero end if there was no need any more.
	Renew(ctx context.Context, id deal.ID, anyPrice bool) (end time.Time, cost units.Amount, err error)
	Settle(context.Context, deal.ID) (deal.State, error)
	// Collect withdraws what the contract owes, if that is worth its gas.
	Collect(context.Context) (units.Amount, error)
}

// Mended is what a repair has found and done for one kept copy.
type Mended struct {
	Deal           deal.ID
	URL            units.URL
	Condition      volume.Condition
	Trouble        error // nil if it is whole and current
	Blocks         uint64
	Audited        bool // it has passed since the repair
	Added, Dropped bool
}

// Keeper looks after the holdings of a home.
type Keeper struct {
	Policy  config.Watch
	Catalog func(context.Context) (catalog.Catalog, error)
	Auditor Auditor
	Steward Steward
	Budget  budget.Budget
	Book    journal.Book
	Clock   interface{ Soon() time.Time }
	Log     *slog.Logger
	Alarm   func(context.Context, watch.Notice)
}

const (
	// atOnce bounds the rounds that run side by side.
	atOnce = 4
	// soonest is the least pause between two rounds of a holding that is in trouble.
	soonest = 5 * time.Minute
)

// holdings reads the chain and the journal, and clears the journal of the deals that have ended.
func (k *Keeper) holdings(ctx context.Context) ([]Holding, error) {
	known, err := k.Catalog(ctx)
	if err != nil {
		return nil, err
	}
	j, err := k.Book.Read()
	ended := map[home.ShortHash]bool{}
	for _, e := range known {
		if _, noted := j.Deals[home.ShortHashOf(e.Hash)]; noted && e.Status == deal.Ended {
			ended[home.ShortHashOf(e.Hash)] = true
		}
	}
	if len(ended) > 0 {
		err = k.Book.Forget(ctx, ended)
	}
	return Holdings(known, j), err
}

// Once gives every holding a round now.
func (k *Keeper) Once(ctx context.Context) error {
	all, err := k.holdings(ctx)
	if err != nil {
		return err
	}
	places, failures := make(chan struct{}, atOnce), make([]error, len(all))
	var rounds sync.WaitGroup
	for i, h := range all {
		rounds.Go(func() { failures[i] = k.tend(ctx, h, places) })
	}
	rounds.Wait()
	return errors.Join(errors.Join(failures...), ctx.Err())
}

func (k *Keeper) tend(ctx context.Context, h Holding, places chan struct{}) error {
	places <- struct{}{}
	defer func() { <-places }()
	return (&round{Keeper: k, Holding: h}).run(k.Budget.Whole(ctx))
}

// schedule says when a holding has its next round.
type schedule struct {
	running sync.Mutex
	auditAt time.Time // by this machine's clock
	ranAt   time.Time
	pending []Step // that were due at the last round, and so are no reason for another at once
	backoff time.Duration
}

// due reports whether a round should start, and if so notes that it has.
func (s *schedule) due(h Holding, policy config.Watch, now time.Time) (bool, error) {
	steps := slices.DeleteFunc(h.Plan(policy, now), func(step Step) bool { return step.At.After(now) })
	fresh := slices.ContainsFunc(steps, func(step Step) bool { return !slices.Contains(s.pending, step) })
	troubled := len(steps) > 0 || slices.ContainsFunc(h.live(now), func(c Copy) bool { return c.Trouble != "" })
	if !troubled {
		s.backoff = 0
	}
	if !fresh && time.Now().Before(s.auditAt) && (!troubled || time.Since(s.ranAt) < max(soonest, s.backoff)) {
		return false, nil
	}
	interval := policy.Interval.Std()
	extra, err := audit.Below(uint64(interval))
	s.ranAt, s.auditAt, s.pending = time.Now(), time.Now().Add(interval/2+time.Duration(extra)), steps
	if troubled {
		s.backoff = min(2*max(soonest, s.backoff), interval)
	}
	return true, err
}

// Run looks after every holding until ctx ends. Each gets a round at once, and then between a half and one and a half
// intervals after the last, at a time that its provers cannot foresee. A step that falls due, or trouble, brings one forward.
func (k *Keeper) Run(ctx context.Context) {
	schedules, places := map[home.ShortHash]*schedule{}, make(chan struct{}, atOnce)
	var rounds sync.WaitGroup
	defer rounds.Wait()
	var lastErr string
	for {
		all, err := k.holdings(ctx)
		for _, h := range all {
			if schedules[h.key] == nil {
				schedules[h.key] = new(schedule)
			}
			s := schedules[h.key]
			if err != nil || !s.running.TryLock() {
				continue
			}
			var due bool
			if due, err = s.due(h, k.Policy, k.Clock.Soon()); !due {
				s.running.Unlock()
				continue
			}
			rounds.Go(func() {
				defer s.running.Unlock()
				if err := k.tend(ctx, h, places); err != nil && ctx.Err() == nil {
					k.Alarm(ctx, watch.Notice{Event: "upkeep-failed", Detail: fmt.Sprintf("cannot look after %s, and will keep trying: %v", h.Name, err)})
				}
			})
		}
		if err == nil {
			lastErr = ""
		} else if ctx.Err() == nil && err.Error() != lastErr {
			lastErr = err.Error()
			k.Log.Warn("cannot look after the deals, and will keep trying", "cause", err)
		}
		if retry.Sleep(ctx, min(k.Policy.Interval.Std()/2, time.Minute)) != nil {
			return
		}
	}
}
