// Package gas says what the contract's calls cost on a chain, before they can be
// made. What each call does is fixed by the contract. What that costs differs
// between chains and between forks, so a [Meter] asks the node.
package gas

import "github.com/vespo-oracle/oracle/internal/units"

// Rules is the gas that a chain charges for the things whose price varies.
type Rules struct {
	Transaction uint64 // with no data
	Kibibyte    uint64 // of calldata that does not compress
	NewSlot     uint64 // to fill an empty slot of storage
	Write       uint64 // to change a slot that is in use
	Pairing     uint64 // the curve operations that check one proof
}

// Gas returns a bound on the gas of one transaction for each step.
func (r Rules) Gas(steps ...Step) (gas uint64) {
	for _, s := range steps {
		gas += r.Transaction + s.bytes*r.Kibibyte/1024 + s.newSlots*r.NewSlot + s.writes*r.Write + s.pairings*r.Pairing + s.rest
	}
	return gas
}

// envelope is above the bytes of a signed transaction without its calldata.
const envelope = 200

// Prices is what transactions cost at one moment.
type Prices struct {
	Rules
	PerGas units.Amount // the base fee and the tip
	// Some rollups charge these beside gas: for publishing calldata, and for the rest of a transaction and their operator.
	PerKibibyte, PerTransaction units.Amount
}

// Known reports whether the prices are a chain's, and not the zero value.
func (p Prices) Known() bool { return p.Rules != Rules{} }

// Of returns a bound on the cost of one transaction for each step.
func (p Prices) Of(steps ...Step) units.Amount {
	cost := p.PerGas.Times(p.Gas(steps...))
	for _, s := range steps {
		cost = cost.Plus(p.PerKibibyte.Times(s.bytes).Over(1024)).Plus(p.PerTransaction)
	}
	return cost
}

// Reply returns the cost of the dearest reply to a challenge or a demand.
func (p Prices) Reply() units.Amount { return p.Of(Answer).Max(p.Of(AnswerDemand)).Max(p.Of(Void)) }

// Doubled returns the prices after a rise to twice as much, which is what a transaction's first bid allows.
func (p Prices) Doubled() Prices {
	return Prices{p.Rules, p.PerGas.Times(2), p.PerKibibyte.Times(2), p.PerTransaction.Times(2)}
}
