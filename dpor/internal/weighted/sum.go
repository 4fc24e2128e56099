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

// A lender is a stream that can show its next bytes where they lie, which saves their copy.
type lender interface {
	// Lend calls use with a multiple of unit bytes, and counts them as read. If it lends none, Read must go on.
	Lend(unit int, use func([]byte)) (int, error)
}

const (
	minStretch = 8 << 20   // bytes that are worth opening a stream for
	sumsMemory = 256 << 20 // bytes of partial sums beyond which fewer cores are used
)

// Sum returns, for each of the weightings, the sum of the columns in the ranges.
// A column has block bytes. Sum reads each once, and uses all cores.
func Sum(ctx context.Context, block int, data Source, ranges []vespo.Range, weightings ...Weights) ([]fr.Vector, error) {
	ys := make([]fr.Vector, len(weightings))
	// An accumulator takes about three blocks.
	workers := max(1, min(parallel.Cores(), sumsMemory/(3*block*len(weightings))))
	work := newSchedule(ranges, workers, uint64(minStretch/block))
	var mu sync.Mutex
	err := parallel.For(ctx, workers, func(ctx context.Context, _ int) error {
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
			ys[j] = plus(ys[j], sum.Sum())
			sum.Reset()
		}
		m.weightings = nil
		multipliers.Put(m)
		return nil
	})
	for j := range ys {
		if ys[j] == nil {
			ys[j] = make(fr.Vector, matrix.Rows(block))
		}
	}
	return ys, err
}

// plus adds y to a total, which is nil before the first. That saves a small deal a pass over new memory.
func plus(total, y fr.Vector) fr.Vector {
	if total == nil {
		return y
	}
	total.Add(total, y)
	return total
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
