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
	cells      [][]byte // the columns being multiplied
	columns    []uint64
	weights    [][]fr.Element // for each weighting, those of the columns
}

// buffersAhead is for how many buffers of columns the weights are made at once, since a call may cost an inversion.
const buffersAhead = 32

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
		columns:    make([]uint64, 0, count*buffersAhead),
	}
	for range weightings {
		m.sums = append(m.sums, matrix.NewAccumulator(block))
		m.weights = append(m.weights, make([]fr.Element, cap(m.columns)))
	}
	return m
}

func (m *multiplier) add(ctx context.Context, data Source, stretch vespo.Range) error {
	stream, err := data.OpenColumns(ctx, stretch.First, stretch.Len())
	if err != nil {
		return err
	}
	defer stream.Close()
	m.columns = m.columns[:0]
	take := func(cells []byte) {
		for part := range slices.Chunk(cells, len(m.buffer)) {
			stretch.First = m.multiply(stretch, part)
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
		cells := m.buffer[:int(min(stretch.Len(), uint64(len(m.buffer)/m.block)))*m.block]
		if _, err := io.ReadFull(stream, cells); err != nil {
			return err
		}
		take(cells)
	}
	return nil
}

// multiply adds the first columns of a stretch, no more than the buffer would hold, and returns the next.
func (m *multiplier) multiply(stretch vespo.Range, cells []byte) uint64 {
	count := uint64(len(cells) / m.block)
	if len(m.columns) == 0 || stretch.First+count-m.columns[0] > uint64(len(m.columns)) {
		m.weigh(stretch)
	}
	m.cells = slices.AppendSeq(m.cells[:0], slices.Chunk(cells, m.block))
	defer clear(m.cells) // they may be a mapping, whose addresses the heap can take over
	for j, sum := range m.sums {
		sum.Add(m.cells, m.weights[j][stretch.First-m.columns[0]:][:count])
	}
	return stretch.First + count
}

// weigh makes the weights of the first columns of a stretch.
func (m *multiplier) weigh(stretch vespo.Range) {
	m.columns = m.columns[:min(stretch.Len(), uint64(cap(m.columns)))]
	for i := range m.columns {
		m.columns[i] = stretch.First + uint64(i)
	}
	for j, weigh := range m.weightings {
		weigh(m.weights[j][:len(m.columns)], m.columns)
	}
}
