package matrix

import (
	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// The AVX2 kernels multiply up to 32 bits of a cell by 26 bits of a weight.
const (
	weightBits  = 26
	weightLimbs = 10

	// quadSize is the number of bytes in the cells that fill a register.
	quadSize = len(simd.Quad{}) * CellSize

	// A limb has room for eight columns between two carries, but more than
	// four that lie a power of two apart would crowd one set of the cache.
	columnsAtOnce = 4
	// cellsAtOnce is how many products of 58 bits fit in a lane.
	cellsAtOnce = 64
)

// partShifts has 256 to the power of each byte at which the kernel starts a part of a cell.
var partShifts = shifts(0, 32, 64, 96, 128, 160, 184, 216)

type (
	// partWeights has the limbs of one column's weight for each part, the same in all lanes.
	partWeights [8][weightLimbs]simd.Quad
	// A quadSum has a limb more for the carries. That gains under 2^29 from a column, so it takes 2^35 of them.
	quadSum [weightLimbs + 1]simd.Quad
	// A halfSum has, for five limbs of the weights and the even and odd words of the
	// cells, the sum of some terms modulo 2^64, and that of their upper 32 bits.
	halfSum [weightLimbs / 2][2]struct{ wrapped, upper simd.Quad }
)

func splitWeight(x *fr.Element) (limbs [weightLimbs]uint32) {
	for j := range limbs {
		word, shift := j*weightBits/64, j*weightBits%64
		limb := x[word] >> shift
		if word+1 < len(x) {
			limb |= x[word+1] << 1 << (63 - shift)
		}
		limbs[j] = uint32(limb) & (1<<weightBits - 1)
	}
	return limbs
}

type quadAccumulator struct {
	weights *[columnsAtOnce]partWeights // by itself, which aligns it
	size    int
	sums    []quadSum
}

func newQuadAccumulator(size int) *quadAccumulator {
	return &quadAccumulator{weights: new([columnsAtOnce]partWeights), size: size, sums: make([]quadSum, (size+quadSize-1)/quadSize)}
}

func (a *quadAccumulator) Add(data []byte, weights []fr.Element) {
	for len(weights) > 0 {
		count := min(len(weights), columnsAtOnce)
		a.add(data[:count*a.size], weights[:count])
		data, weights = data[count*a.size:], weights[count:]
	}
}

func (a *quadAccumulator) add(data []byte, weights []fr.Element) {
	var tails [columnsAtOnce][quadSize]byte
	whole := a.size / quadSize
	for k := range weights {
		copy(tails[k][:], data[k*a.size+whole*quadSize:(k+1)*a.size])
		for i := range partShifts {
			var shifted fr.Element
			for j, limb := range splitWeight(shifted.Mul(&weights[k], &partShifts[i])) {
				lanes := &a.weights[k][i][j]
				lanes[0], lanes[1], lanes[2], lanes[3] = uint64(limb), uint64(limb), uint64(limb), uint64(limb)
			}
		}
	}
	if whole > 0 {
		accumulateQuads(&a.sums[0], &data[0], whole, &a.weights[0], len(weights), a.size)
	}
	if whole < len(a.sums) {
		accumulateQuads(&a.sums[whole], &tails[0][0], 1, &a.weights[0], len(weights), quadSize)
	}
}

func (a *quadAccumulator) AddTo(y fr.Vector) {
	for i := range y {
		s, lane := &a.sums[i/4], i%4
		w := wide{
			s[0][lane] | s[1][lane]<<26 | s[2][lane]<<52,
			s[2][lane]>>12 | s[3][lane]<<14 | s[4][lane]<<40,
			s[4][lane]>>24 | s[5][lane]<<2 | s[6][lane]<<28 | s[7][lane]<<54,
			s[7][lane]>>10 | s[8][lane]<<16 | s[9][lane]<<42,
			s[9][lane]>>22 | s[10][lane]<<4,
			s[10][lane] >> 60,
		}
		sum := w.reduce()
		y[i].Add(&y[i], &sum)
	}
}

func (a *quadAccumulator) Reset() { clear(a.sums) }

type quadForm [][weightLimbs]uint32

func newQuadForm(u fr.Vector) quadForm {
	form := make(quadForm, len(u))
	for i := range u {
		form[i] = splitWeight(&u[i])
	}
	return form
}

func (u quadForm) Apply(column []byte) fr.Element {
	var halves [2]halfSum
	for u = u[:Rows(len(column)):len(u)]; len(u) > 0; {
		cells := min((len(column)-1)/CellSize, cellsAtOnce)
		if cells == 0 {
			var padded [CellSize + 1]byte
			copy(padded[:], column)
			column, cells = padded[:], 1
		}
		for half := range halves {
			dotHalf(&halves[half], &column[0], cells, &u[0][half*weightLimbs/2])
		}
		column, u = column[cells*CellSize:], u[cells:]
	}
	var w wide
	for j := range weightLimbs {
		for odd, sum := range &halves[j/len(halfSum{})][j%len(halfSum{})] {
			for lane, upper := range sum.upper {
				place := j*weightBits + 64*lane + 32*odd
				w.addShifted(sum.wrapped[lane]-upper<<32, place)
				w.addShifted(upper, place+32)
			}
		}
	}
	return w.reduce()
}
