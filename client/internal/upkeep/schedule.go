package upkeep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
)

const (
	// atOnce bounds the rounds that run side by side.
	atOnce = 4
	// soonest is the least pause between two rounds of a holding that is in trouble.
	soonest = 5 * time.Minute
)

// schedule says when a holding has its next turn.
type schedule struct {
	running  sync.Mutex
	auditAt  time.Time // by this machine's clock
	ranAt    time.Time
	pending  []Step // that were due at the last turn, and so are no reason for another at once
	backoff  time.Duration
	standing *Notice // without maintenance, the alarm that no audit has cleared yet
}

// within returns a moment of the interval that starts after some time, which no prover can foresee.
func within(after, interval time.Duration) time.Time {
	extra, _ := audit.Below(uint64(interval)) // at worst the turn comes early
	return time.Now().Add(after + time.Duration(extra))
}

// due reports whether a turn should start, and if so notes that it has.
func (s *schedule) due(h Holding, policy config.Watch, now time.Time) bool {
	var steps []Step
	var troubled bool
	if policy.Maintain {
		steps = slices.DeleteFunc(h.Plan(policy, now), func(step Step) bool { return step.At.After(now) })
		troubled = len(steps) > 0 || slices.ContainsFunc(h.live(now), func(c Copy) bool { return c.Trouble != "" })
	}
	if !troubled {
		s.backoff = 0
	}
	fresh := slices.ContainsFunc(steps, func(step Step) bool { return !slices.Contains(s.pending, step) })
	if !fresh && time.Now().Before(s.auditAt) && (!troubled || time.Since(s.ranAt) < max(soonest, s.backoff)) {
		return false
	}
	interval := policy.Interval.Std()
	s.ranAt, s.auditAt, s.pending = time.Now(), within(interval/2, interval), steps
	if troubled {
		s.backoff = min(2*max(soonest, s.backoff), interval)
	}
	return true
}

// turn is a holding's round, or without maintenance its one deal's audit.
func (k *Keeper) turn(ctx context.Context, h Holding, s *schedule, places chan struct{}) error {
	if !k.Policy.Maintain {
		s.standing = k.auditOnce(ctx, h.Copies[0].Entry, s.standing)
		s.auditAt = within(k.Policy.Interval.Std()/2, k.Policy.Interval.Std())
		return nil
	}
	places <- struct{}{}
	defer func() { <-places }()
	return (&round{Keeper: k, Holding: h}).run(k.Budget.Whole(ctx))
}

// Once gives every holding a turn now, and raises the alarms that stand.
func (k *Keeper) Once(ctx context.Context) error {
	known, all, err := k.holdings(ctx)
	places, failures := make(chan struct{}, atOnce), make([]error, len(all))
	var work sync.WaitGroup
	for i, h := range all {
		work.Go(func() { failures[i] = k.turn(ctx, h, new(schedule), places) })
	}
	if k.Policy.Maintain { // whose rounds may remove the causes, and wait for no deadline
		work.Wait()
		var unlisted error
		known, unlisted = k.Catalog(ctx)
		err = cmp.Or(err, unlisted)
	}
	(&surveyor{Keeper: k, work: &work, deals: map[common.Hash]*surveyed{}}).survey(ctx, known)
	work.Wait()
	return errors.Join(err, errors.Join(failures...), ctx.Err())
}

// Run looks after every holding until ctx ends, those stored later too. Each turn comes between a half and one and a half intervals
// after the last. With maintenance the first comes at once, and a step that falls due, or trouble, brings one forward.
// Without, the first comes within an interval, so that restarts cannot put it off for ever.
func (k *Keeper) Run(ctx context.Context) {
	var work sync.WaitGroup
	defer work.Wait()
	schedules, places, alarms := map[home.ShortHash]*schedule{}, make(chan struct{}, atOnce), &surveyor{Keeper: k, work: &work, deals: map[common.Hash]*surveyed{}}
	var failing reminder
	var all []Holding
	interval := k.Policy.Interval.Std()
	k.Log.Info("watching the home's deals", "interval", k.Policy.Interval.String())
	for {
		known, listed, err := k.holdings(ctx)
		if err == nil || k.Policy.Maintain { // an audit alone needs no list, so those of the last one go on
			all = listed
		}
		if err == nil {
			failing = reminder{}
		} else if ctx.Err() == nil && failing.due(time.Time{}, interval) {
			k.trouble(ctx, 0, fmt.Errorf("cannot list the deals, and will keep trying: %w", err))
		}
		wake := time.Now().Add(pause(known, interval))
		for _, h := range all {
			s := schedules[h.key]
			if s == nil {
				s = new(schedule)
				schedules[h.key] = s
				if !k.Policy.Maintain {
					s.auditAt = within(0, interval)
				}
			}
			if !s.running.TryLock() {
				continue
			}
			if !s.due(h, k.Policy, k.Clock.Soon()) {
				wake = slices.MinFunc([]time.Time{wake, s.auditAt}, time.Time.Compare)
				s.running.Unlock()
				continue
			}
			work.Go(func() {
				defer s.running.Unlock()
				if err := k.turn(ctx, h, s, places); err != nil && ctx.Err() == nil {
					k.alarm(ctx, Notice{Event: "upkeep-failed", Detail: fmt.Sprintf("cannot look after %s, and will keep trying: %s", h.Name, k.Wording.Explain(err))})
				}
			})
		}
		if alarms.running.TryLock() { // so that a slow webhook holds up no turn
			work.Go(func() {
				defer alarms.running.Unlock()
				alarms.survey(ctx, known)
			})
		}
		if retry.Sleep(ctx, time.Until(wake)) != nil {
			return
		}
	}
}

// pause is the longest time between two looks at the deals.
func pause(known catalog.Catalog, interval time.Duration) time.Duration {
	longest := min(interval/2, time.Minute)
	for _, e := range known {
		if e.Status == deal.Active && e.Terms.Proven() {
			longest = min(longest, e.Terms.Addendum.ProofPeriod.Std()/2)
		}
	}
	return longest
}
