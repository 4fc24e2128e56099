package upkeep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/budget"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// round is one look at a holding, and the work that it calls for. No step waits for a silent
// prover's deadline: the chain keeps where things stand, and a later round goes on from there.
type round struct {
	*Keeper
	Holding

	mu        sync.Mutex
	unwritten error            // from the journal
	failed    map[deal.ID]bool // the copies that did not pass this round's audit
	passed    map[deal.ID]bool
}

func (r *round) run(ctx context.Context) error {
	r.failed, r.passed = map[deal.ID]bool{}, map[deal.ID]bool{}
	before := r.Plan(r.Policy, r.Clock.Soon())
	// A renewal comes before the repair, so that new copies get the longer term, and after it as the last resort.
	for _, stage := range []func(context.Context){r.finish, r.audit, r.renewFairly, r.mend, r.renewAnyway, r.claim} {
		if err := r.refresh(ctx); err != nil {
			return err
		}
		stage(ctx)
	}
	if err := r.refresh(ctx); err != nil {
		return err
	}
	if plan := r.Plan(r.Policy, r.Clock.Soon()); len(plan) > 0 && (len(before) == 0 || plan[0] != before[0] || len(r.failed) > 0) {
		r.Log.Info("next: "+plan[0].Text, "name", r.Name, "from", units.Date(later(plan[0].At, r.Clock.Soon())))
	}
	return r.unwritten
}

func later(a, b time.Time) time.Time { return slices.MaxFunc([]time.Time{a, b}, time.Time.Compare) }

func (r *round) refresh(ctx context.Context) error {
	_, all, err := r.holdings(ctx)
	r.Copies = nil
	if at := slices.IndexFunc(all, func(h Holding) bool { return h.key == r.key }); at >= 0 {
		r.Holding = all[at]
	}
	return errors.Join(err, ctx.Err())
}

// due returns the copies for which a step of some kind is due.
func (r *round) due(action Action) []Copy {
	now := r.Clock.Soon()
	plan := r.Plan(r.Policy, now)
	return r.those(func(c Copy) bool {
		return slices.ContainsFunc(plan, func(s Step) bool { return s.Action == action && s.Deal == c.ID && !s.At.After(now) })
	})
}

func (r *round) keep(err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.unwritten = cmp.Or(r.unwritten, err)
}

func (r *round) note(ctx context.Context, c Copy, change func(*journal.Notes)) {
	if ctx.Err() == nil { // an interruption says nothing about the prover
		r.keep(r.Book.Note(ctx, home.ShortHashOf(c.Hash), change))
	}
}

// tell writes down and logs what has been found or done.
func (r *round) tell(ctx context.Context, id deal.ID, text string) {
	r.Log.Info(text, "name", r.Name, "deal", id)
	r.keep(r.Book.Add(ctx, journal.Event{Time: r.Clock.Soon().UTC(), Name: r.Name, Deal: id, Text: text}))
}

// raise is tell for what the owner must hear of.
func (r *round) raise(ctx context.Context, n Notice) {
	if ctx.Err() == nil {
		r.alarm(ctx, n)
		r.keep(r.Book.Add(ctx, journal.Event{Time: r.Clock.Soon().UTC(), Name: r.Name, Deal: n.Deal, Text: n.Detail}))
	}
}

// tried notes how a task went, and reports whether it was done. A failure raises an alarm unless the last try failed too.
func (r *round) tried(ctx context.Context, c Copy, task Action, err error) bool {
	switch before := c.Undone[task]; {
	case err == nil && before == "":
	case err == nil:
		r.note(ctx, c, func(n *journal.Notes) { delete(n.Undone, task) })
	default:
		r.note(ctx, c, func(n *journal.Notes) { n.Undone[task] = r.oneLine(err) })
		text := fmt.Sprintf("could not %s, and will try again: %s", task, r.oneLine(err))
		if before == "" {
			r.raise(ctx, Notice{Event: "upkeep-failed", Deal: c.ID, Detail: text})
		} else if ctx.Err() == nil {
			r.Log.Warn(text, "name", r.Name, "deal", c.ID)
		}
	}
	return err == nil
}

// stands notes whether a copy is in trouble.
func (r *round) stands(ctx context.Context, c Copy, trouble error) {
	if trouble == nil && c.Trouble == "" {
		return
	}
	r.note(ctx, c, func(n *journal.Notes) { r.stand(n, trouble) })
	if trouble == nil {
		r.tell(ctx, c.ID, "the copy is sound again")
	}
}

func (r *round) renewFairly(ctx context.Context) {
	for _, c := range r.due(Renew) {
		if c.Trouble == "" { // or it may soon be replaced
			r.renew(ctx, c, false)
		}
	}
}

func (r *round) renewAnyway(ctx context.Context) {
	for _, c := range r.due(Renew) {
		needed := c.Sound() || c.Condition == volume.Diverged || !slices.ContainsFunc(r.Copies, Copy.Sound)
		if lastChance := !r.Clock.Soon().Before(c.lastChance(r.Policy)); needed && lastChance || c.Sound() && c.Undone[Renew] == "" && c.Undone[Pay] == "" {
			r.renew(ctx, c, lastChance)
		}
	}
}

func (r *round) renew(ctx context.Context, c Copy, anyPrice bool) {
	end, cost, err := r.Steward.Renew(ctx, c.ID, anyPrice)
	// Another prover is no cure for the owner's own lack of money.
	if slices.ContainsFunc([]error{budget.ErrSpent, txmgr.ErrFunds, txmgr.ErrFeeCap, fault.ErrLimit}, func(own error) bool { return errors.Is(err, own) }) {
		r.tried(ctx, c, Pay, err)
		return
	}
	r.tried(ctx, c, Pay, nil)
	if r.tried(ctx, c, Renew, err) && !end.IsZero() {
		r.tell(ctx, c.ID, fmt.Sprintf("renewed the deal until %s, for %s", units.Date(end), cost))
	}
}

func (r *round) mend(ctx context.Context) {
	live, replacing := r.live(r.Clock.Soon()), r.due(Replace)
	if len(live) == 0 || r.Closing {
		return
	}
	var outcomes []Mended
	var err error
	if len(replacing) > 0 || r.lacking() != 0 || slices.ContainsFunc(live, func(c Copy) bool { return !c.Sound() && c.Condition != volume.Diverged }) {
		outcomes, err = r.Steward.Mend(ctx, live[0].ID, func(id deal.ID) bool {
			return r.failed[id] || slices.ContainsFunc(live, func(c Copy) bool { return c.ID == id && !c.Sound() })
		}, func(m Mended) bool {
			return m.Condition == volume.Lost && len(r.Copies) > 1 || slices.ContainsFunc(replacing, func(c Copy) bool {
				mended := m.Trouble == nil && (m.Audited || c.Trouble == "")
				c.Trouble = "" // is there a reason beside that?
				at, why := c.replacedAt(r.Policy, r.Clock.Soon())
				return c.ID == m.Deal && (!mended || why != "" && !at.After(r.Clock.Soon()))
			})
		})
	}
	for _, m := range outcomes {
		r.tellOf(ctx, m)
	}
	// The failure is the holding's, and is noted on one copy.
	for i, c := range append(live, r.those(func(c Copy) bool { return !c.Kept })...) {
		if i > 0 {
			err = nil
		}
		r.tried(ctx, c, Replace, err)
	}
}

func (r *round) tellOf(ctx context.Context, m Mended) {
	if m.Added {
		r.tell(ctx, m.Deal, fmt.Sprintf("made a new copy with %s", m.URL))
		return
	}
	if m.Blocks > 0 {
		r.tell(ctx, m.Deal, fmt.Sprintf("sent it %s from the other copies", units.Count(m.Blocks, "block")))
	}
	for _, c := range r.those(func(c Copy) bool { return c.ID == m.Deal }) {
		if m.Audited {
			r.checked(ctx, c, deal.NoFault.Verdict().String(), false)
		}
		if m.Dropped {
			r.note(ctx, c, func(n *journal.Notes) { n.Undone = nil })
			r.tell(ctx, m.Deal, fmt.Sprintf("gave up the copy with %s", m.URL))
		} else if m.Trouble != nil || m.Audited {
			r.stands(ctx, c, m.Trouble)
		}
	}
}

// claim ends the deals that are given up, but only while another copy has just shown that it has the data.
func (r *round) claim(ctx context.Context) {
	safe := slices.ContainsFunc(r.live(r.Clock.Soon()), func(c Copy) bool { return c.Sound() && r.passed[c.ID] })
	for _, c := range r.due(Claim) {
		if !safe {
			r.Log.Warn("left a deal running, since no other copy has just passed an audit", "name", r.Name, "deal", c.ID)
		} else if state, err := r.Steward.Settle(ctx, c.ID); r.tried(ctx, c, Claim, err) && state.Status == deal.Ended {
			r.tell(ctx, c.ID, fmt.Sprintf("ended the deal (%s): %s", state.EndReason, state.Payout()))
		}
	}
	if amount, err := r.Steward.Collect(r.Budget.Half(ctx)); err != nil && ctx.Err() == nil {
		r.Log.Warn("could not withdraw what the contract owes", "cause", err)
	} else if !amount.IsZero() {
		r.tell(ctx, 0, fmt.Sprintf("withdrew %s to the wallet", amount))
	}
}
