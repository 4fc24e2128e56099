package shard

import (
	"cmp"
	"iter"
	"slices"
	"sort"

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

// Union returns the columns that either list has.
func (s Spans) Union(other Spans) (joined Spans) {
	all := slices.Concat(s, other)
	slices.SortFunc(all, func(a, b merkle.Span) int { return cmp.Compare(a.First, b.First) })
	var next uint64 // the first column that is not in joined yet
	for _, span := range all {
		if span.End > next {
			joined, next = joined.Add(merkle.Span{First: max(span.First, next), End: span.End}), span.End
		}
	}
	return joined
}

// With returns the spans with one more column, which may lie anywhere.
func (s Spans) With(index uint64) Spans { return s.Union(Spans{Single(index)}) }

// Within returns the columns that lie in a range.
func (s Spans) Within(r merkle.Span) (part Spans) {
	for _, span := range s {
		if first, end := max(span.First, r.First), min(span.End, r.End); first < end {
			part = append(part, merkle.Span{First: first, End: end})
		}
	}
	return part
}

// Cut returns the first n columns, and the rest.
func (s Spans) Cut(n uint64) (first, rest Spans) {
	for i, span := range s {
		if span.Len() > n {
			at := span.First + n
			return slices.Clone(s[:i]).Add(merkle.Span{First: span.First, End: at}), append(Spans{{First: at, End: span.End}}, s[i+1:]...)
		}
		n -= span.Len()
	}
	return s, nil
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

// Has reports whether a column is among the spans.
func (s Spans) Has(index uint64) bool {
	at := sort.Search(len(s), func(i int) bool { return s[i].End > index })
	return at < len(s) && s[at].First <= index
}

// Minus returns the columns that the other list lacks.
func (s Spans) Minus(other Spans) (rest Spans) {
	for _, span := range s {
		for _, gone := range other.Within(span) {
			rest, span.First = rest.Add(merkle.Span{First: span.First, End: gone.First}), gone.End
		}
		rest = rest.Add(span)
	}
	return rest
}
