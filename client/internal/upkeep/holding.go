// Package upkeep keeps an owner's data alive: it audits at times that provers cannot foresee, and raises alarms.
// With maintenance it also repairs, replaces provers, claims collateral and renews.
package upkeep

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Copy is a running deal, with what the home knows of it.
type Copy struct {
	catalog.Entry
	journal.Notes
	Kept      bool
	Condition volume.Condition
}

// Holding is the running copies of one name.
type Holding struct {
	Name    string
	Wanted  int
	Closing bool
	Copies  []Copy
	key     home.ShortHash
}

// Holdings groups a home's running deals.
func Holdings(known catalog.Catalog, j journal.Journal) (all []Holding) {
	seen := map[deal.ID]bool{}
	for _, first := range known {
		if first.Status != deal.Active || seen[first.ID] {
			continue
		}
		set := known.CopiesOf(first.ID)
		h := Holding{Name: first.Record.Name, Wanted: max(1, first.Record.Copies), Closing: set.Closing(), key: home.ShortHashOf(set[0].Hash)}
		kept, conditions := set.Kept(), volume.Known(set)
		for _, e := range set {
			seen[e.ID] = true
			if e.Status == deal.Active {
				h.Copies = append(h.Copies, Copy{e, j.Deals[home.ShortHashOf(e.Hash)], kept.Has(e.ID), conditions[e.ID]})
			}
		}
		all = append(all, h)
	}
	return all
}

func (h Holding) those(chosen func(Copy) bool) []Copy {
	return slices.DeleteFunc(slices.Clone(h.Copies), func(c Copy) bool { return !chosen(c) })
}

// live returns the kept copies whose term is not over.
func (h Holding) live(now time.Time) []Copy {
	return h.those(func(c Copy) bool { return c.Kept && now.Before(c.ClosesAt) })
}

// lacking returns how many more copies are wanted than are kept. It is negative if there are too many.
func (h Holding) lacking() int {
	return h.Wanted - len(h.those(func(c Copy) bool { return c.Kept && c.Condition != volume.Diverged }))
}

// Audits returns the copy's, on the chain and off it.
func (c Copy) Audits() deal.Audits { return c.Record.Audits.With(c.State) }

// Sound reports whether the copy has the newest data, and nothing is known against it.
func (c Copy) Sound() bool {
	return c.Kept && c.Condition == volume.Current && c.Trouble == "" && !c.Audits().Failing()
}

// Unchecked reports whether more time has gone by without a pass than the schedule and the terms explain.
func (c Copy) Unchecked(policy config.Watch, now time.Time) bool {
	since := slices.MaxFunc([]time.Time{c.AcceptedAt, c.Audits().Passed.Time}, time.Time.Compare)
	return now.Sub(since) > 2*policy.Interval.Std()+c.Terms.MinInterval.Std()
}

// Action is a kind of step.
type Action = journal.Task

// The actions.
const (
	Audit   Action = "audit on the chain"
	Finish  Action = "finish the audit on the chain"
	Repair  Action = "repair"
	Replace Action = "replace"
	Renew   Action = "renew"
	Pay     Action = "pay for a renewal"
	Claim   Action = "settle"
	Rekey   Action = "replace the audit key"
)

// Step is something that watch will do, from some moment on.
type Step struct {
	At     time.Time
	Action Action
	Deal   deal.ID // 0 for the holding as a whole
	Text   string
}

// Plan returns a holding's coming steps, apart from its audits, the soonest first.
func (h Holding) Plan(policy config.Watch, now time.Time) (steps []Step) {
	tended := !h.Closing && len(h.live(now)) > 0
	for _, c := range h.Copies {
		add := func(at time.Time, action Action, format string) {
			steps = append(steps, Step{at, action, c.ID, fmt.Sprintf(format, c.ID)})
		}
		switch c.Challenge.Status {
		case deal.Answered:
			add(time.Time{}, Finish, "check the answer that deal %d has on the chain")
		case deal.Open:
			add(c.Challenge.Deadline.Add(time.Second), Finish, "record the miss of deal %d, unless it answers its challenge")
		}
		switch {
		case !tended:
		case c.Condition == volume.Diverged: // it is the owner's to end
		case !c.Kept:
			add(c.settlesAt(), Claim, "settle deal %d, which is given up, and claim its collateral if its prover has forfeited that")
		default:
			if c.Condition == volume.Behind && c.Trouble == "" {
				add(time.Time{}, Repair, "bring deal %d up to date")
			}
			if at, why := c.replacedAt(policy, now); why != "" && (len(h.Copies) > 1 || c.Sound()) {
				add(at, Replace, "make a new copy in place of deal %d, "+why)
			}
		}
		if tended && c.Kept && policy.RenewBefore > 0 && !c.ProverLeaving && now.Before(c.Terms.End) {
			add(c.Terms.End.Add(-policy.RenewBefore.Std()), Renew, "renew deal %d for "+policy.RenewFor.String())
		}
	}
	if tended && h.lacking() != 0 {
		steps = append(steps, Step{Action: Replace, Text: "bring the number of copies to " + fmt.Sprint(h.Wanted)})
	}
	slices.SortStableFunc(steps, func(a, b Step) int { return a.At.Compare(b.At) })
	return steps
}

// replacedAt returns from when a kept copy is to be replaced, and why. It gives no reason if the copy stays.
func (c Copy) replacedAt(policy config.Watch, now time.Time) (time.Time, string) {
	switch {
	case c.ProverLeaving:
		return time.Time{}, "whose prover is leaving"
	case c.Lapsed(now):
		return time.Time{}, "whose proofs have lapsed"
	case !now.Before(c.ClosesAt):
		return time.Time{}, "whose term is over"
	case c.Trouble != "":
		// The data must not be left with a prover whose term would run out first.
		return slices.MinFunc([]time.Time{c.Since.Add(policy.ReplaceAfter.Std()), c.ClosesAt}, time.Time.Compare), "unless it is sound again"
	case c.Undone[Renew] != "":
		return c.lastChance(policy), "unless it can be renewed"
	}
	return time.Time{}, ""
}

// lastChance is from when a renewal is worth any price within the budget.
func (c Copy) lastChance(policy config.Watch) time.Time {
	return c.Terms.End.Add(-policy.RenewBefore.Std() / 2)
}

// settlesAt returns the first moment at which the owner can end the deal, if its prover does nothing more.
func (c Copy) settlesAt() time.Time {
	moments := []time.Time{c.SettleableAt}
	if c.OwesProof() {
		moments = append(moments, c.Proofs.LapsesAt)
	}
	for _, request := range []deal.Request{c.Demand.Request, c.Proofs.Call.Request} {
		if request.Status == deal.Open {
			moments = append(moments, request.Deadline.Add(time.Second))
		}
	}
	return slices.MinFunc(moments, time.Time.Compare)
}

// Attention returns what is wrong with a holding, or could not be done for it.
func (h Holding) Attention(policy config.Watch, now time.Time) (items []string) {
	if len(h.live(now)) == 0 {
		if !h.Closing {
			items = append(items, "The term is over, and the provers may delete the data; fetch it if you want it.")
		}
		return items
	}
	if sound := len(h.those(Copy.Sound)); sound < h.Wanted && h.Wanted > 1 {
		items = append(items, fmt.Sprintf("Only %d of its %d copies can be counted on.", sound, h.Wanted))
	}
	for _, c := range h.Copies {
		if concern := c.concern(policy, now); concern != "" && (c.Kept || c.Condition == volume.Diverged) {
			items = append(items, fmt.Sprintf("Deal %d %s.", c.ID, concern))
		}
		for _, task := range slices.Sorted(maps.Keys(c.Undone)) {
			items = append(items, fmt.Sprintf("Deal %d: could not %s: %s.", c.ID, task, c.Undone[task]))
		}
	}
	return items
}

func (c Copy) concern(policy config.Watch, now time.Time) string {
	switch {
	case c.Condition == volume.Diverged:
		return "has a change that the other copies never got; fetch it by its number before " + units.Date(c.Terms.End) + ", and then close it"
	case c.Trouble != "":
		return fmt.Sprintf("has been in trouble since %s: %s", units.Date(c.Since), c.Trouble)
	case c.Condition == volume.Behind:
		return "has missed a change"
	case c.Condition == volume.Unreachable:
		return "has not answered since this home was restored"
	case !c.Sound():
		return "failed its last audit"
	case c.ProofOverdue(now):
		return "lacks the proof that was due at " + units.Date(c.ProofDueAt())
	case c.ProverLeaving:
		return "is being left by its prover, at " + units.Date(c.Terms.End)
	case !c.NoticeGiven && c.Terms.End.Sub(now) < policy.WarnBefore.Std():
		return "runs out at " + units.Date(c.Terms.End)
	case c.Unchecked(policy, now):
		return "has passed no audit for over " + (2 * policy.Interval).String()
	}
	return ""
}
