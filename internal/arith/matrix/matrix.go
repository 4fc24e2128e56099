// Package matrix multiplies bytes, seen as a matrix over BN254's scalar field,
// by vectors on either side.
//
// A column is a run of bytes, and its cell i is bytes [31i, 31i+31) as a
// little-endian number. Cells are read where they lie, products are summed as
// plain integers, and a sum is reduced once, at the end. Weights are taken in
// Montgomery form as they are, so that the reduced sum is in that form too.
package matrix

import (
	"math/big"
	"math/bits"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// CellSize is the number of bytes in a cell. Every cell is below the modulus.
const CellSize = 31

// Rows returns the number of cells in a column of size bytes.
func Rows(size int) int { return (size + CellSize - 1) / CellSize }

// An Accumulator sums weighted columns, for one goroutine.
type Accumulator interface {
	// Add adds len(weights) whole columns, which follow each other in data.
	Add(data []byte, weights []fr.Element)
	// AddTo adds the sum so far to y, which has an entry for each row.
	AddTo(y fr.Vector)
	// Reset makes the sum zero.
	Reset()
}

// A Form is a linear form on columns. It is safe for concurrent use.
type Form interface {
	// Apply returns Σ u_i·cell_i. A short column is padded with zeros.
	Apply(column []byte) fr.Element
}

// BytesAtOnce returns how much data an [Accumulator] is best given in one call. The
// AVX-512 kernel wants it to stay in the cache, and the AVX2 one to carry less often.
func BytesAtOnce() int {
	if simd.AVX2 && !simd.IFMA {
		return 1 << 20
	}
	return 512 << 10
}

// NewAccumulator returns a zero sum of columns of size bytes.
func NewAccumulator(size int) Accumulator {
	switch {
	case simd.IFMA:
		return newVectorAccumulator(size, reduceEvery)
	case simd.AVX2:
		return newQuadAccumulator(size)
	}
	return newPortableAccumulator(size)
}

// NewForm returns the form with the weights u, one for each row. It keeps u.
func NewForm(u fr.Vector) Form {
	switch {
	case simd.IFMA:
		return newVectorForm(u)
	case simd.AVX2:
		return newQuadForm(u)
	}
	return portableForm(u)
}

// wide is an integer with room for 2^74 products of a cell and a weight.
type wide [9]uint64

// addShifted adds x·2^shift.
func (w *wide) addShifted(x uint64, shift int) {
	var carry uint64
	i := shift / 64
	w[i], carry = bits.Add64(w[i], x<<(shift%64), 0)
	for rest := x>>1>>(63-shift%64) + carry; rest != 0; {
		i++
		w[i], rest = bits.Add64(w[i], rest, 0)
	}
}

// shifts returns 2 to each of some powers.
func shifts(powers ...uint) []fr.Element {
	all := make([]fr.Element, len(powers))
	for i, power := range powers {
		all[i].SetBigInt(new(big.Int).Lsh(big.NewInt(1), power))
	}
	return all
}

// radix is 2^192, the base in which reduce reads a wide.
var radix = shifts(192)[0]

// reduce returns the element whose Montgomery form is w modulo the field's order.
func (w *wide) reduce() fr.Element {
	z := fr.Element{w[6], w[7], w[8]}
	if !z.IsZero() {
		z.Mul(&z, &radix)
	}
	z.Add(&z, &fr.Element{w[3], w[4], w[5]})
	z.Mul(&z, &radix).Add(&z, &fr.Element{w[0], w[1], w[2]})
	return z
}
