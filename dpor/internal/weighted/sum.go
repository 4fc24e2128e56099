package weighted

import (
	"context"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/matrix"
	"github.com/vespo-oracle/oracle/internal/arith/parallel"
	"github.com/vespo-oracle/oracle/vespo"
)

// A Source streams whole columns, and allows concurrent calls.
type Source interface {
	OpenColumns(ctx context.Context, first, count uint64) (io.ReadCloser, error)
}

const (
	minStretch = 8 << 20   // bytes that are worth opening a stream for
	sumsMemory = 256 << 20 // bytes of partial sums beyond which fewer cores are used
)

// Sum returns, for each of the weightings, the sum of the columns in the ranges.
// A column has block bytes. Sum reads each once, and uses all cores.
func Sum(ctx context.Context, block int, data Source, ranges []vespo.Range, weightings ...Weights) ([]fr.Vector, error) {
	ys := make([]fr.Vector, len(weightings))
	for j := range ys {
		ys[j] = make(fr.Vector, matrix.Rows(block))
	}
	// An accumulator takes about three blocks.
	workers := max(1, min(parallel.Cores(), sumsMemory/(3*block*len(weightings))))
	work := newSchedule(ranges, workers, uint64(minStretch/block))
	var mu sync.Mutex
	return ys, parallel.For(ctx, workers, func(ctx context.Context, _ int) error {
		stretch := work.next()
		if stretch.Len() == 0 {
			return nil
		}
		m := newMultiplier(block, weightings)
		for ; stretch.Len() > 0; stretch = work.next() {
			if err := m.add(ctx, data, stretch); err != nil {
				return fmt.Errorf("reading columns %d to %d: %w", stretch.First, stretch.End-1, err)
			}
		}
		mu.Lock()
		defer mu.Unlock()
		for j, sum := range m.sums {
			sum.AddTo(ys[j])
			sum.Reset()
		}
		m.weightings = nil
		multipliers.Put(m)
		return nil
	})
}

// A schedule hands out ever shorter stretches of columns, so that there are few
// of them and yet the workers finish together.
type schedule struct {
	mu           sync.Mutex
	ranges       []vespo.Range
	left         uint64
	parts, least uint64
}

func newSchedule(ranges []vespo.Range, workers int, least uint64) *schedule {
	s := &schedule{parts: uint64(2*workers - 1), least: least}
	s.ranges = slices.DeleteFunc(slices.Clone(ranges), func(r vespo.Range) bool { return r.Len() == 0 })
	for _, r := range s.ranges {
		s.left += r.Len()
	}
	return s
}

// next returns an empty range when the work is done.
func (s *schedule) next() vespo.Range {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.left == 0 {
		return vespo.Range{}
	}
	head := &s.ranges[0]
	stretch := vespo.Range{First: head.First, End: head.First + min(head.Len(), max(s.least, s.left/s.parts))}
	s.left -= stretch.Len()
	head.First = stretch.End
	if head.Len() == 0 {
		s.ranges = s.ranges[1:]
	}
	return stretch
}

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
	for stretch.Len() > 0 {
		if err := ctx.Err(); err != nil {
			return err
		}
		count := int(min(stretch.Len(), uint64(len(m.columns))))
		cells, columns, weights := m.buffer[:count*m.block], m.columns[:count], m.weights[:count]
		if _, err := io.ReadFull(stream, cells); err != nil {
			return err
		}
		for i := range columns {
			columns[i] = stretch.First
			stretch.First++
		}
		for j, weigh := range m.weightings {
			weigh(weights, columns)
			m.sums[j].Add(cells, weights)
		}
	}
	return nil
}
