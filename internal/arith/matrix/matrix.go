// Package matrix multiplies bytes, seen as a matrix over BN254's scalar field,
// by vectors on either side.
//
// A column is a run of bytes, and its cell i is bytes [31i, 31i+31) as a
// little-endian number. Cells are read where they lie, products are summed as
// plain integers, and a sum is reduced once, at the end. Weights are taken in
// Montgomery form as they are, so that the reduced sum is in that form too.
package matrix

import (
	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// CellSize is the number of bytes in a cell. Every cell is below the modulus.
const CellSize = 31

// Rows returns the number of cells in a column of size bytes.
func Rows(size int) int { return (size + CellSize - 1) / CellSize }

// An Accumulator sums weighted columns, for one goroutine.
type Accumulator interface {
	// Add adds whole columns, one for each weight.
	Add(columns [][]byte, weights []fr.Element)
	// Sum returns the sum so far, in a new vector with an entry for each row.
	Sum() fr.Vector
	// Reset makes the sum zero.
	Reset()
}

// A Form is a linear form on columns. It is safe for concurrent use.
type Form interface {
	// Apply returns Σ u_i·cell_i. A short column is padded with zeros.
	Apply(column []byte) fr.Element
}

// BytesAtOnce returns how much data an [Accumulator] is best given in one call. The
// AVX-512 kernel wants it to stay in the cache, and the AVX2 one to visit its sums less often.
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
