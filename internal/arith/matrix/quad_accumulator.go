package matrix

import (
	"math"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// The AVX2 kernel of an [Accumulator] cuts a cell into eight words, and takes 2^31 off each to make it a signed number.
// Each word has a weight of its own, which is shifted and reduced beforehand, and has six limbs of 43 bits.
// For each limb, the words of four columns give a sum T of 32 products, each smaller than 2^74. The kernel makes it twice:
//
//   - as L ≡ T modulo 2^32, with integer instructions;
//   - as S ≈ T, with fused multiply-adds of doubles. The i-th result is no larger than i·2^74, so it is rounded by at most
//     2^(20+⌈log₂ i⌉). That makes 683·2^20 in all, and the subtraction S − L adds at most 2^26.
//
// The error is below 2^31 for all inputs, so S − L, rounded to a multiple of 2^32, is exactly T − L.
// That takes three fifths of the instructions that exact products of 32 by 26 bits would.
const (
	wideBits  = 43
	wideLimbs = 6

	// quadSize is the number of bytes in the cells that fill a register.
	quadSize = len(simd.Quad{}) * CellSize

	// columnsAtOnce is what the bound above is for. More that lie a power of two apart would also crowd one set of the cache.
	columnsAtOnce = 4
	// passesAtOnce is how many numbers (T − L)/2^32, each smaller than 2^47, fit in a lane.
	passesAtOnce = 1 << 16
)

var (
	wordShifts = shifts(0, 32, 64, 96, 128, 160, 192, 224)
	// centering times a column's weight is what taking 2^31 off each word takes off a row.
	centering = func(parts fr.Vector) fr.Element { return parts.Sum() }(shifts(31, 63, 95, 127, 159, 191, 223, 255))
)

type (
	// cellWeights has one column's weight for each word, the same in all lanes.
	cellWeights [8]struct {
		limbs [wideLimbs][4]float64
		low   [wideLimbs][4]uint32 // modulo 2^32
	}
	quadSum [wideLimbs]struct {
		low  [4]float64 // the sum of all L
		high simd.Quad  // that of the bits of the doubles 3·2^83 + T − L, whose last place is 2^32
	}
)

// limb returns limb j of x, of so many bits.
func limb(x *fr.Element, j, width int) uint64 {
	word, shift := j*width/64, j*width%64
	bits := x[word] >> shift
	if word+1 < len(x) {
		bits |= x[word+1] << 1 << (63 - shift)
	}
	return bits & (1<<width - 1)
}

func fill[T float64 | uint32](lanes *[4]T, x T) { lanes[0], lanes[1], lanes[2], lanes[3] = x, x, x, x }

func (c *cellWeights) set(weight *fr.Element) {
	for i := range c {
		var shifted fr.Element
		shifted.Mul(weight, &wordShifts[i])
		for j := range wideLimbs {
			x := int64(limb(&shifted, j, wideBits))
			fill(&c[i].limbs[j], float64(x))
			fill(&c[i].low[j], uint32(x))
		}
	}
}

type quadAccumulator struct {
	weights *[columnsAtOnce]cellWeights // by itself, which aligns it
	size    int
	sums    []quadSum
	passes  uint64     // of the kernel over the sums
	weight  fr.Element // the sum of their weights
	reduced fr.Vector  // what the sums held before those passes; nil until needed
}

func newQuadAccumulator(size int) *quadAccumulator {
	return &quadAccumulator{weights: new([columnsAtOnce]cellWeights), size: size, sums: make([]quadSum, (size-1)/quadSize+1)}
}

func (a *quadAccumulator) Add(columns [][]byte, weights []fr.Element) {
	for len(weights) > 0 {
		if a.passes == passesAtOnce {
			reduced := a.Sum()
			a.Reset()
			a.reduced = reduced
		}
		count := min(len(weights), columnsAtOnce)
		a.add(columns[:count], weights[:count])
		columns, weights = columns[count:], weights[count:]
	}
}

func (a *quadAccumulator) add(columns [][]byte, weights []fr.Element) {
	var padded [columnsAtOnce][quadSize + 1]byte
	var tails [columnsAtOnce][]byte
	whole := (a.size - 1) / quadSize
	for k := range weights {
		tails[k] = padded[k][:]
		copy(tails[k], columns[k][whole*quadSize:a.size])
		a.weights[k].set(&weights[k])
		a.weight.Add(&a.weight, &weights[k])
	}
	if whole > 0 {
		accumulateQuads(&a.sums[0], &columns[0], &a.weights[0], len(weights), whole)
	}
	accumulateQuads(&a.sums[whole], &tails[0], &a.weights[0], len(weights), 1)
	a.passes++
}

// lift·2^258 is added to a sum, to make it positive.
const lift = 1 << 53

// total returns the sum in a lane plus the lift, and plus an offset in limbs.
func (s *quadSum) total(lane int, passes uint64, offset *[wideLimbs]int64) fr.Element {
	const mask, spill = 1<<wideBits - 1, wideBits - 32
	var d [wideLimbs]uint64
	var carry int64
	for j := range s {
		high := int64(s[j].high[lane] - passes*math.Float64bits(0x3p83))
		carry += offset[j] + int64(s[j].low[lane]) + high<<32&mask
		d[j], carry = uint64(carry&mask), carry>>wideBits+high>>spill
	}
	return reduceShort(d[0]|d[1]<<43, d[1]>>21|d[2]<<22, d[2]>>42|d[3]<<1|d[4]<<44, d[4]>>20|d[5]<<23, d[5]>>41|uint64(carry+lift)<<2)
}

func (a *quadAccumulator) Sum() fr.Vector {
	var missing fr.Element
	var offset [wideLimbs]int64
	lifted := new(quadSum).total(0, 0, &offset)
	missing.Mul(&a.weight, &centering).Sub(&missing, &lifted)
	for j := range offset {
		offset[j] = int64(limb(&missing, j, wideBits))
	}
	y := make(fr.Vector, Rows(a.size))
	for i := range y {
		y[i] = a.sums[i/4].total(i%4, a.passes, &offset)
	}
	if a.reduced != nil {
		y.Add(y, a.reduced)
	}
	return y
}

func (a *quadAccumulator) Reset() {
	clear(a.sums)
	a.passes, a.weight, a.reduced = 0, fr.Element{}, nil
}
