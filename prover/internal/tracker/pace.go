package tracker

import (
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
)

const (
	// Under quickWindow, a deal's state is read without pause. Over slowWindow, the
	// pause grows no more, so that health is never far behind.
	quickWindow = 5 * time.Minute
	slowWindow  = time.Hour
	// A challenge goes unseen for one part in usualShare of its window. With many
	// deals that grows to one in leastShare, so that the calls of a day stay the same.
	usualShare = 120
	leastShare = 24
	// A reading takes fixedCalls, and one more for each dealsPerCall.
	fixedCalls   = 3
	dealsPerCall = 100
	// alertFor covers a transaction's way into a block and its confirmation.
	alertFor = 30 * time.Second
)

// Pace decides how long the chain may go unread.
type Pace struct {
	// Poll is the shortest pause, and the one while something is under way.
	Poll time.Duration
	// Window returns the challenge window to go by while no deal is live.
	Window func() time.Duration
	// KeptUntil says until when an ended deal's data is kept.
	KeptUntil func(deal.State) time.Time
}

// pause returns the time to the next reading. Now is the chain's time, and quiet is
// how long ago something was last expected to happen.
func (p Pace) pause(states []deal.State, now time.Time, quiet time.Duration) time.Duration {
	// Once the alert is over, each pause is as long as all those since.
	pause := min(p.idle(states), quiet-alertFor)
	for _, s := range states {
		if s.Challenge.Status == deal.Open && !s.Challenge.Overdue(now) {
			return p.Poll
		}
		for _, due := range p.dates(s) {
			if due.After(now) {
				pause = min(pause, due.Sub(now))
			}
		}
	}
	return max(pause, p.Poll)
}

// idle returns the pause while nothing is under way or due.
func (p Pace) idle(states []deal.State) time.Duration {
	window, live := slowWindow, false
	for _, s := range states {
		if s.Status == deal.Active || s.Status == deal.Proposed {
			window, live = min(window, s.Terms.ChallengeWindow.Std(), s.Terms.DemandWindow.Std()), true
		}
	}
	if !live {
		window = min(window, p.Window())
	}
	if window < quickWindow {
		return p.Poll
	}
	calls := fixedCalls + max(1, (len(states)+dealsPerCall-1)/dealsPerCall)
	return min(window/usualShare*time.Duration(calls)/(fixedCalls+1), window/leastShare)
}

// dates returns when a deal calls for work without any transaction.
func (p Pace) dates(s deal.State) []time.Time {
	switch {
	case s.Status == deal.Ended:
		return []time.Time{p.KeptUntil(s)}
	case s.OwesProof():
		return []time.Time{s.ProofDueAt(), s.SettleableAt}
	}
	return []time.Time{s.SettleableAt}
}

// Expect says that a deal is about to change on the chain, as after an owner's
// request. The chain is then read without pause for a while.
func (t *Tracker) Expect() { t.note(&t.expectedAt) }

// Outdate says that the last reading is out of date, so that one more comes soon.
func (t *Tracker) Outdate() { t.note(&t.outdatedAt) }

func (t *Tracker) note(at *time.Time) {
	t.mu.Lock()
	*at = time.Now()
	t.mu.Unlock()
	select {
	case t.news <- struct{}{}:
	default:
	}
}

// plan returns the pause after a reading that began at a time, and puts it in the view.
func (t *Tracker) plan(p Pace, began, chainTime time.Time) time.Duration {
	t.mu.Lock()
	expectedAt, outdatedAt := t.expectedAt, t.outdatedAt
	t.mu.Unlock()
	pause := p.Poll
	if outdatedAt.Before(began) { // unlocked, since p may wait for someone who is reading the tracker
		pause = p.pause(t.States(), chainTime, max(0, began.Sub(expectedAt)))
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	// A shorter plan must not make the pause that has just been taken look like a hang.
	t.view.Pause = max(pause, min(t.view.Pause, time.Since(began)))
	return pause
}
