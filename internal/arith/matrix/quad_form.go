package matrix

import (
	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// The AVX2 kernel of a [Form] multiplies 32 bits of a cell by 26 bits of a weight.
const (
	weightBits  = 26
	weightLimbs = 10

	// cellsAtOnce is how many products of 58 bits fit in a lane.
	cellsAtOnce = 64
)

// A halfSum has, for five limbs of the weights and the even and odd words of the
// cells, the sum of some terms modulo 2^64, and that of their upper 32 bits.
type halfSum [weightLimbs / 2][2]struct{ wrapped, upper simd.Quad }

type quadForm [][weightLimbs]uint32

func newQuadForm(u fr.Vector) quadForm {
	form := make(quadForm, len(u))
	for i := range u {
		for j := range form[i] {
			form[i][j] = uint32(limb(&u[i], j, weightBits))
		}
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
