package upkeep

import (
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Report is how a home's data and money stand.
type Report struct {
	Policy               config.Watch
	Now                  time.Time // the chain's
	Address              common.Address
	Balance, Owed, Spent units.Amount
	Holdings             []Holding
	Losses               []Item
	Events               []journal.Event // oldest first
}

// Item is a line about a holding, or about the home if it has no name.
type Item struct {
	At   time.Time
	Name string
	Text string
}

// Losses tells, for as long as an end is warned of beforehand, of each name whose last deal has ended without the owner's notice.
func Losses(known catalog.Catalog, policy config.Watch, now time.Time) (items []Item) {
	for _, e := range known {
		if e.Status != deal.Ended || e.NoticeGiven || e.Version.Sequence == 0 || now.Sub(e.EndedAt) > policy.WarnBefore.Std() {
			continue
		}
		if !slices.ContainsFunc(known.CopiesOf(e.ID), func(other catalog.Entry) bool { return other.Status == deal.Active || other.EndedAt.After(e.EndedAt) }) {
			items = append(items, Item{Name: e.Record.Name, Text: fmt.Sprintf("Deal %d ended at %s (%s), and no copy is left. Fetch the data if its prover still has it.", e.ID, units.Date(e.EndedAt), e.EndReason)})
		}
	}
	return items
}

// Attention returns what the owner should look at.
func (r Report) Attention() []Item {
	items := slices.Clone(r.Losses)
	for _, h := range r.Holdings {
		for _, text := range h.Attention(r.Policy, r.Now) {
			items = append(items, Item{Name: h.Name, Text: text})
		}
	}
	if left := r.Policy.Budget.Minus(r.Spent); r.Policy.Maintain && len(r.Holdings) > 0 && r.Balance.Less(left.Over(10)) {
		items = append(items, Item{Text: fmt.Sprintf("The wallet holds only %s, so a repair or a renewal may fail; send it more.", r.Balance)})
	}
	return items
}

// Next returns what watch will do beside its audits, the soonest first.
func (r Report) Next() (items []Item) {
	for _, h := range r.Holdings {
		for _, step := range h.Plan(r.Policy, r.Now) {
			if r.Policy.Maintain {
				items = append(items, Item{later(step.At, r.Now).UTC(), h.Name, step.Text})
			}
		}
	}
	slices.SortStableFunc(items, func(a, b Item) int { return a.At.Compare(b.At) })
	return items
}
