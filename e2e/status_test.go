package e2e

import (
	"math/big"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// proverStatus is the part of `prover status --json` that tests read. It names the
// fields itself, so that renaming one fails a test.
type proverStatus struct {
	Multiaddrs []string        `json:"multiaddrs"`
	Workers    int             `json:"workers"`
	Block      uint64          `json:"block"`
	Reserved   uint64          `json:"reserved"`
	Problems   []proverProblem `json:"problems"`
	Deals      []deal.Summary  `json:"deals"`
	Books      *struct {
		Profit         profit       `json:"profit"`
		CollateralLost units.Amount `json:"collateral_lost"`
		Transactions   uint64       `json:"transactions"`
	} `json:"books"`
}

type proverProblem struct {
	Kind string  `json:"kind"`
	Deal deal.ID `json:"deal"`
}

// Healthy reports whether the prover as a whole has no problem.
func (s proverStatus) Healthy() bool {
	return !slices.ContainsFunc(s.Problems, func(p proverProblem) bool { return p.Deal == 0 })
}

// profit is a number of wei in decimal digits, which may have a minus sign.
type profit string

// String rounds it as the status command does.
func (p profit) String() string {
	digits, loss := strings.CutPrefix(string(p), "-")
	wei, _ := new(big.Int).SetString(digits, 10)
	if loss {
		return "-" + units.Wei(wei).String()
	}
	return units.Wei(wei).String()
}

// fixSpeed takes the place of `prover bench`, so that the terms are the same on every machine.
func fixSpeed(home string) {
	check(durable.WriteJSON(filepath.Join(home, "bench.json"), struct {
		Format durable.Format `json:"format"`
		Speed  wire.Speed     `json:"speed"`
	}{1, wire.Speed{BytesPerSecond: 4 << 30, ColumnsPerSecond: 40_000}}))
}
