package weighted

import (
	"context"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/matrix"
	"github.com/vespo-oracle/oracle/internal/arith/parallel"
)

// A batch has up to maxParts parts of partSize bytes. A longer one would leave the cache before it is multiplied.
const (
	partSize = 1 << 20
	maxParts = 4
)

// A Tally is [Sum] for columns that are handed to it one by one, in any order. It
// gathers them in batches, and spreads each batch over the cores. It is not safe
// for concurrent use.
type Tally struct {
	block      int
	weightings []Weights

	// The batch.
	cells    []byte
	columns  []uint64
	negative []bool

	// With more cores than weightings, a batch is also cut into parts. The sum of
	// part i under weighting j is at i·len(weightings) + j, and nil until needed.
	sums []matrix.Accumulator
}

// NewTally returns zero sums of columns of block bytes, one for each weighting.
func NewTally(block int, weightings ...Weights) *Tally {
	parts := min(maxParts, (parallel.Cores()+len(weightings)-1)/len(weightings))
	return &Tally{block: block, weightings: weightings, sums: make([]matrix.Accumulator, parts*len(weightings))}
}

// Add adds column k, which has at most a block of bytes. It copies them.
func (t *Tally) Add(k uint64, column []byte) { t.gather(k, column, false) }

// Subtract undoes [Tally.Add].
func (t *Tally) Subtract(k uint64, column []byte) { t.gather(k, column, true) }

func (t *Tally) gather(k uint64, column []byte, negative bool) {
	if len(column) == 0 {
		return
	}
	t.cells = append(append(t.cells, column...), make([]byte, t.block-len(column))...)
	t.columns, t.negative = append(t.columns, k), append(t.negative, negative)
	if len(t.cells) >= partSize*len(t.sums)/len(t.weightings) {
		t.flush()
	}
}

func (t *Tally) flush() {
	count, ways := len(t.columns), len(t.weightings)
	parts := min(count, len(t.sums)/ways)
	// A batch is too short to be worth cancelling, and no task fails.
	_ = parallel.For(context.Background(), parts*ways, func(_ context.Context, task int) error {
		part := task / ways
		first, end := part*count/parts, (part+1)*count/parts
		weights := make([]fr.Element, end-first)
		t.weightings[task%ways](weights, t.columns[first:end])
		for i, negative := range t.negative[first:end] {
			if negative {
				weights[i].Neg(&weights[i])
			}
		}
		if t.sums[task] == nil {
			t.sums[task] = matrix.NewAccumulator(t.block)
		}
		t.sums[task].Add(t.cells[first*t.block:end*t.block], weights)
		return nil
	})
	t.cells, t.columns, t.negative = t.cells[:0], t.columns[:0], t.negative[:0]
}

// Sum returns the sum so far under weighting j. More columns may follow.
func (t *Tally) Sum(j int) fr.Vector {
	t.flush()
	y := make(fr.Vector, matrix.Rows(t.block))
	for ; j < len(t.sums); j += len(t.weightings) {
		if t.sums[j] != nil {
			y.Add(y, t.sums[j].Sum())
		}
	}
	return y
}
