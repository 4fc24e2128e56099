package dashboard

import (
	"fmt"
	"strings"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/vespo-oracle/oracle/internal/statuspage"
)

// unchecked is a collector whose metrics come and go with the deals, and so are not declared.
type unchecked func(chan<- prometheus.Metric)

func (unchecked) Describe(chan<- *prometheus.Desc)       {}
func (u unchecked) Collect(out chan<- prometheus.Metric) { u(out) }

func collect(p page, out statuspage.Gauges) {
	out.Set("vespo_owner_readable", "1 if the chain and the home could be read. If not, there is no other metric.", statuspage.One(p.Unread == nil))
	if p.Unread != nil {
		return
	}
	out.Set("vespo_owner_attention", "Things that need attention.", float64(len(p.Concerns)))
	out.Set("vespo_owner_wallet_balance_wei", "What the wallet holds.", p.Balance.Float())
	out.Set("vespo_owner_withdrawable_wei", "What the contract owes the owner.", p.Owed.Float())
	if p.Policy.Maintain {
		out.Set("vespo_owner_budget_wei", "The most that watch may pay in 30 days.", p.Policy.Budget.Float())
		out.Set("vespo_owner_spent_wei", "What it has paid in the last 30 days.", p.Spent.Float())
	}
	names := map[string]bool{}
	for _, h := range p.Names {
		name := strings.ToValidUTF8(h.Name, "_")
		if name == "" || names[name] { // older programs let names repeat
			name = fmt.Sprint(h.Copies[0].ID)
		}
		names[name] = true
		out.Set("vespo_owner_copies_wanted", "How many copies a name should have.", float64(h.Wanted), "name", name)
		out.Set("vespo_owner_copies_sound", "How many have the newest data, with nothing known against them.", float64(h.Sound), "name", name)
		for _, c := range h.Copies {
			moment := func(metric, help string, at time.Time) {
				if c.Kept && !at.IsZero() {
					out.Set(metric, help, float64(at.Unix()), "name", name, "deal", fmt.Sprint(c.ID))
				}
			}
			moment("vespo_owner_deal_proven_timestamp_seconds", "As of when a copy was last proved.", c.Proofs.Newest.Time)
			moment("vespo_owner_deal_audited_timestamp_seconds", "When it last passed an audit.", c.Audits().Passed.Time)
			moment("vespo_owner_deal_end_timestamp_seconds", "When its term runs out.", c.Terms.End)
		}
	}
}
