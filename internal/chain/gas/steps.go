package gas

// Step is the most that one call of the contract does while both parties keep to the terms.
// The tests of package bindings hold each to the contract, under the rules of three forks.
type Step struct {
	bytes    uint64 // of calldata
	newSlots uint64
	writes   uint64
	pairings uint64
	rest     uint64 // gas for reading, hashing and logs, which is taken to be what it is on Ethereum
}

// The prover's steps.
var (
	Accept        = Step{bytes: 612, newSlots: 6, writes: 4, rest: 28_000}
	AcceptProven  = Step{bytes: 612, newSlots: 11, writes: 5, rest: 40_000}
	Answer        = Step{bytes: 1092, writes: 2, rest: 12_000}
	AnswerDemand  = Step{bytes: 2340, writes: 2, rest: 46_000}
	Void          = Step{bytes: 676, writes: 5, rest: 30_000}
	DrawBeacon    = Step{bytes: 36, newSlots: 1, writes: 1, rest: 4000}
	Prove         = Step{bytes: 1284, newSlots: 1, writes: 7, pairings: 1, rest: 42_000}
	CollectRent   = Step{bytes: 100, newSlots: 1, writes: 1, rest: 28_000}
	AddCollateral = Step{bytes: 36, writes: 2, rest: 16_000}
)

// The owner's steps.
var (
	Extend    = Step{bytes: 516, newSlots: 1, writes: 6, rest: 34_000}
	Challenge = Step{bytes: 644, writes: 4, rest: 22_000}
	Verdict   = Step{bytes: 100, writes: 1, rest: 6000}
	Demand    = Step{bytes: 644, newSlots: 3, writes: 4, rest: 28_000}
	Call      = Step{bytes: 644, newSlots: 1, writes: 5, rest: 28_000}
	Anchor    = Step{bytes: 612, writes: 3, rest: 26_000}
)

// Either party's steps.
var (
	// End settles a deal, cancels it, or records a miss that ends it.
	End      = Step{bytes: 100, newSlots: 2, writes: 9, rest: 32_000}
	Withdraw = Step{bytes: 36, writes: 1, rest: 12_000}
)

// Open is the opening of a deal whose prover's URL has so many bytes. With an addendum the contract stores that URL.
func Open(addendum bool, urlLength int) Step {
	words := uint64(urlLength+31) / 32
	if !addendum {
		return Step{bytes: 452 + 32*words, newSlots: 12, writes: 1, rest: 18_000 + 300*words}
	}
	return Step{bytes: 580 + 32*words, newSlots: 16 + words, writes: 1, rest: 22_000 + 300*words}
}
