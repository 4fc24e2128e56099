package weighted

import (
	"context"
	"slices"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/matrix"
	"github.com/vespo-oracle/oracle/internal/arith/parallel"
)

const (
	// batchSize is the number of bytes that are worth spreading over the cores, and that a Tally gathers for that.
	batchSize = 2 << 20
	// tileColumns is for how many columns a tile stays in a core's cache, while all weightings go over it.
	tileColumns = 16
)

// A Tally is [Sum] for columns that are handed to it, in any order. It multiplies them in batches, and cuts
// each batch across its columns into tiles, for the cores to share. It is not safe for concurrent use.
type Tally struct {
	block, tile int // in bytes of a column
	weightings  []Weights
	gathered    []byte // the cells of waiting
	waiting     []term
	// The sum of tile i under weighting j is at i·len(weightings) + j, and nil until needed.
	sums []matrix.Accumulator
}

type term struct {
	index    uint64
	cells    []byte
	negative bool
}

// NewTally returns zero sums of columns of block bytes, one for each weighting.
func NewTally(block int, weightings ...Weights) *Tally {
	const step = 8 * matrix.CellSize // what the widest kernel takes
	up := func(x, by int) int { return (x + by - 1) / by }
	tile := up(up(block, step), up(block*tileColumns, matrix.BytesAtOnce())) * step
	return &Tally{block: block, tile: tile, weightings: weightings, sums: make([]matrix.Accumulator, up(block, tile)*len(weightings))}
}

// Add adds column k, which has at most a block of bytes. It copies them.
func (t *Tally) Add(k uint64, column []byte) { t.gather(term{k, column, false}) }

// Subtract undoes [Tally.Add].
func (t *Tally) Subtract(k uint64, column []byte) { t.gather(term{k, column, true}) }

// AddAll is [Tally.Add] for each of some columns. If they make a batch, it multiplies the whole ones where they lie.
func AddAll[Column ~[]byte](t *Tally, indexes []uint64, columns []Column) {
	var batch []term
	for i, column := range columns {
		if len(column) == t.block && len(columns)*t.block >= batchSize {
			batch = append(batch, term{index: indexes[i], cells: column})
		} else {
			t.Add(indexes[i], column)
		}
	}
	t.multiply(batch)
}

func (t *Tally) gather(x term) {
	if len(x.cells) == 0 {
		return
	}
	t.gathered = append(append(t.gathered, x.cells...), make([]byte, t.block-len(x.cells))...)
	t.waiting = append(t.waiting, term{index: x.index, negative: x.negative})
	if len(t.gathered) >= batchSize {
		t.flush()
	}
}

func (t *Tally) flush() {
	for i := range t.waiting {
		t.waiting[i].cells = t.gathered[i*t.block:][:t.block]
	}
	t.multiply(t.waiting)
	t.gathered, t.waiting = t.gathered[:0], t.waiting[:0]
}

func (t *Tally) multiply(batch []term) {
	if len(batch) == 0 {
		return
	}
	weights := t.weigh(batch)
	// A batch is too short to be worth cancelling, and no task fails.
	_ = parallel.For(context.Background(), len(t.sums), func(_ context.Context, task int) error {
		start := task / len(weights) * t.tile
		size := min(t.tile, t.block-start)
		tile := make([][]byte, len(batch))
		for i, x := range batch {
			tile[i] = x.cells[start:][:size]
		}
		if t.sums[task] == nil {
			t.sums[task] = matrix.NewAccumulator(size)
		}
		t.sums[task].Add(tile, weights[task%len(weights)])
		return nil
	})
}

// weigh returns the weights of a batch under each weighting.
func (t *Tally) weigh(batch []term) []fr.Vector {
	indexes, all := make([]uint64, len(batch)), make([]fr.Vector, len(t.weightings))
	for i, x := range batch {
		indexes[i] = x.index
	}
	for j, weigh := range t.weightings {
		weights := make(fr.Vector, len(batch))
		weigh(weights, indexes)
		for i, x := range batch {
			if x.negative {
				weights[i].Neg(&weights[i])
			}
		}
		all[j] = weights
	}
	return all
}

// Sum returns the sum so far under weighting j. More columns may follow.
func (t *Tally) Sum(j int) fr.Vector {
	t.flush()
	if t.sums[j] == nil {
		return make(fr.Vector, matrix.Rows(t.block))
	}
	var tiles []fr.Vector
	for ; j < len(t.sums); j += len(t.weightings) {
		tiles = append(tiles, t.sums[j].Sum())
	}
	return slices.Concat(tiles...)
}
