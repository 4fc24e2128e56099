package packed

import (
	"math/bits"
	"slices"
)

// allocator hands out a space's holes, and then the room past its end.
type allocator struct {
	holes [64]Ranges // by the number of bits in their length
	end   uint64
}

// tries is how many holes of about the right length are compared.
const tries = 64

func (a *allocator) free(hole Range) {
	if class := bits.Len64(hole.Len()); class > 0 {
		a.holes[class] = append(a.holes[class], hole)
	}
}

// take prefers a hole that fits closely, and among equals the one that was freed last.
func (a *allocator) take(length uint64) Range {
	if length == 0 {
		return Range{}
	}
	for class := bits.Len64(length); class < len(a.holes); class++ {
		holes, best := a.holes[class], -1
		for i := len(holes) - 1; i >= max(0, len(holes)-tries); i-- {
			if holes[i].Len() >= length && (best < 0 || holes[i].Len() < holes[best].Len()) {
				best = i
			}
		}
		if best >= 0 {
			hole := holes[best]
			a.holes[class] = slices.Delete(holes, best, best+1)
			a.free(Range{hole.Start + length, hole.End})
			return Range{hole.Start, hole.Start + length}
		}
	}
	a.end += length
	return Range{a.end - length, a.end}
}
