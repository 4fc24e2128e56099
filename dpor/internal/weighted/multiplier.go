package weighted

import (
	"context"
	"io"
	"slices"
	"sync"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/matrix"
	"github.com/vespo-oracle/oracle/vespo"
)

// A multiplier is one worker's buffer and partial sums.
type multiplier struct {
	block      int
	weightings []Weights
	sums       []matrix.Accumulator
	buffer     []byte
	columns    []uint64
	weights    []fr.Element
}

// multipliers holds some whose sums are zero. For a small deal, a new one costs more than the pass.
var multipliers sync.Pool

func newMultiplier(block int, weightings []Weights) *multiplier {
	if m, ok := multipliers.Get().(*multiplier); ok && m.block == block && len(m.sums) == len(weightings) {
		m.weightings = weightings
		return m
	}
	count := max(1, matrix.BytesAtOnce()/block)
	m := &multiplier{
		block:      block,
		weightings: weightings,
		buffer:     make([]byte, count*block),
		columns:    make([]uint64, count),
		weights:    make([]fr.Element, count),
	}
	for range weightings {
		m.sums = append(m.sums, matrix.NewAccumulator(block))
	}
	return m
}

func (m *multiplier) add(ctx context.Context, data Source, stretch vespo.Range) error {
	stream, err := data.OpenColumns(ctx, stretch.First, stretch.Len())
	if err != nil {
		return err
	}
	defer stream.Close()
	take := func(cells []byte) {
		for part := range slices.Chunk(cells, len(m.buffer)) {
			stretch.First = m.multiply(stretch.First, part)
		}
	}
	from, lends := stream.(lender)
	for stretch.Len() > 0 {
		if err := ctx.Err(); err != nil {
			return err
		}
		if lends {
			if n, err := from.Lend(len(m.buffer), take); err != nil {
				return err
			} else if n > 0 {
				continue
			}
		}
		cells := m.buffer[:int(min(stretch.Len(), uint64(len(m.columns))))*m.block]
		if _, err := io.ReadFull(stream, cells); err != nil {
			return err
		}
		take(cells)
	}
	return nil
}

// multiply adds the columns from first on, no more than the buffer would hold, and returns the next.
func (m *multiplier) multiply(first uint64, cells []byte) uint64 {
	count := len(cells) / m.block
	columns, weights := m.columns[:count], m.weights[:count]
	for i := range columns {
		columns[i] = first + uint64(i)
	}
	for j, weigh := range m.weightings {
		weigh(weights, columns)
		m.sums[j].Add(cells, weights)
	}
	return first + uint64(count)
}
