package rental

import (
	"fmt"
	"strings"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// bill is all that a new deal or an extension will cost its owner.
type bill struct {
	terms   deal.Terms
	prices  gas.Prices
	seconds uint64       // of the term that is bought
	rent    units.Amount // with proofs
	proofs  units.Amount
	steps   []gas.Step // the owner's transactions, apart from those of watch
	watch   config.Watch
	others  []item
}

type item struct {
	amount units.Amount
	what   string
}

func (b *bill) add(amount units.Amount, what string) {
	if !amount.IsZero() {
		b.others = append(b.others, item{amount, what})
	}
}

func (b *bill) items() []item {
	proofs := b.proofs.Min(b.rent)
	items := []item{{b.rent.Minus(proofs), "in rent"}}
	if !proofs.IsZero() {
		items = append(items, item{proofs, fmt.Sprintf("in further rent, for the gas of a proof every %s", b.terms.Addendum.ProofPeriod)})
	}
	items = append(items, b.others...)
	items = append(items, item{b.prices.Of(b.steps...), fmt.Sprintf("at most for your own gas, at the present %s", b.prices.PerGas)})
	interval := max(b.watch.Interval, b.terms.MinInterval, units.Second)
	if audits := b.seconds / interval.Seconds(); audits > 0 && !b.watch.Maintain {
		each := b.terms.Fee.Plus(b.prices.Of(gas.Challenge, gas.Verdict))
		items = append(items, item{each.Times(audits), fmt.Sprintf("for about %s on the chain, if watch runs and audits every %s", units.Count(audits, "audit"), interval)})
	}
	return items
}

func (b *bill) total() (sum units.Amount) {
	for _, item := range b.items() {
		sum = sum.Plus(item.amount)
	}
	return sum
}

// String continues a sentence that ends in "costs".
func (b *bill) String() string {
	var lines strings.Builder
	for _, item := range b.items() {
		fmt.Fprintf(&lines, "  %s %s\n", item.amount, item.what)
	}
	if b.watch.Maintain {
		fmt.Fprintf(&lines, "If watch runs, its audits cost nothing. On failures and renewals it spends at most %s in 30 days, for all your deals.\n", b.watch.Budget)
	}
	return fmt.Sprintf(" about %s in all:\n%s", b.total(), &lines)
}

// proofRent returns the part of some seconds' rent that an offer asks for proofs.
func proofRent(offer wire.Offer, t deal.Terms, seconds uint64) units.Amount {
	return offer.RentFor(t).Minus(offer.Rent(t.Capacity)).Times(seconds)
}

func describeTerms(t deal.Terms) string {
	leaving := ""
	if t.Addendum.Agreed {
		leaving = fmt.Sprintf(" The prover may leave with %s of notice.", t.Addendum.ProverNotice)
	}
	return fmt.Sprintf("The prover stakes %s, and has %s to answer a challenge and %s to answer a demand.\n"+
		"It gets a fee of %s for each audit on the chain. Audits can be %s apart, and closing early takes %s of notice.%s\n",
		t.Collateral, t.ChallengeWindow, t.DemandWindow, t.Fee, t.MinInterval, t.NoticePeriod, leaving)
}

func describeProofs(t deal.Terms, unproven error) string {
	if !t.Proven() {
		return fmt.Sprintf("This is a deal without proofs, which only your own audits check: %s.\n", unproven)
	}
	return fmt.Sprintf("The contract checks a proof of every byte every %s. Each discloses one combination of the data.\n", t.Addendum.ProofPeriod)
}

// warnOfCollateral is empty unless claiming the collateral would cost more than it brings.
// The fee does not count, since a request that is missed gets it back.
func warnOfCollateral(t deal.Terms, collateral units.Amount, prices gas.Prices) string {
	request := gas.Demand
	if t.Proven() {
		request = gas.Call
	}
	claim := prices.Of(request, gas.End, gas.Withdraw)
	if !collateral.Less(claim) {
		return ""
	}
	return fmt.Sprintf("Warning: the collateral of %s is less than the %s that claiming it can cost in gas, so it would not make up for a loss.\n", collateral, claim)
}
