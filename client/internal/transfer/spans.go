package transfer

import (
	"cmp"
	"iter"
	"slices"

	"github.com/vespo-oracle/oracle/internal/arith/merkle"
)

// Spans is a rising list of ranges of columns.
type Spans []merkle.Span

// Add appends a range, which starts no sooner than the last one ends.
func (s Spans) Add(next merkle.Span) Spans {
	if last := len(s) - 1; last >= 0 && s[last].End == next.First {
		s[last].End = next.End
		return s
	}
	if next.Len() == 0 {
		return s
	}
	return append(s, next)
}

// With returns the spans with one more column, which may lie anywhere.
func (s Spans) With(index uint64) (joined Spans) {
	at, _ := slices.BinarySearchFunc(s, index+1, func(span merkle.Span, end uint64) int { return cmp.Compare(span.End, end) })
	if at < len(s) && s[at].First <= index {
		return s
	}
	for _, span := range slices.Insert(slices.Clone(s), at, Single(index)) {
		joined = joined.Add(span)
	}
	return joined
}

// Count returns the number of columns.
func (s Spans) Count() (n uint64) {
	for _, span := range s {
		n += span.Len()
	}
	return n
}

// Single returns the range of one column.
func Single(index uint64) merkle.Span { return merkle.Span{First: index, End: index + 1} }

// All yields each column.
func (s Spans) All() iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for _, span := range s {
			for index := span.First; index < span.End; index++ {
				if !yield(index) {
					return
				}
			}
		}
	}
}
