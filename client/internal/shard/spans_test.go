package shard

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestSpansAgreeWithPlainLists(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	draw := func() (spans Spans, list []uint64) {
		for index := range uint64(30) {
			if rng.IntN(2) == 0 {
				spans, list = spans.Add(Single(index)), append(list, index)
			}
		}
		return spans, list
	}
	same := func(what string, spans Spans, list []uint64) {
		check.Equal(t, what, fmt.Sprint(slices.Collect(spans.All())), fmt.Sprint(list))
	}
	for range 200 {
		a, listA := draw()
		b, listB := draw()
		same("the union", a.Union(b), slices.Compact(slices.Sorted(slices.Values(slices.Concat(listA, listB)))))
		same("the difference", a.Minus(b), slices.DeleteFunc(slices.Clone(listA), func(i uint64) bool { return slices.Contains(listB, i) }))
		one := rng.Uint64N(32)
		check.Equal(t, "whether one is among them", a.Has(one), slices.Contains(listA, one))
		n := rng.IntN(len(listA) + 1)
		first, rest := a.Cut(uint64(n))
		same("the first", first, listA[:n])
		same("the rest", rest, listA[n:])
		same("a part", a.Within(merkle.Span{First: 7, End: 19}), slices.DeleteFunc(listA, func(i uint64) bool { return i < 7 || i >= 19 }))
	}
}
