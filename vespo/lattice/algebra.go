package lattice

import (
	"errors"
	"math/bits"
)

// A Scalar is a coefficient, a point or a value. It must be below [Modulus].
type Scalar uint64

var errScalar = errors.New("a scalar must be below lattice.Modulus; reduce it first")

func (x Scalar) plus(y Scalar) Scalar  { return (x + y) % Modulus }
func (x Scalar) minus(y Scalar) Scalar { return (x + Modulus - y) % Modulus }

func (x Scalar) times(y Scalar) Scalar {
	hi, lo := bits.Mul64(uint64(x), uint64(y))
	return Scalar(bits.Rem64(hi, lo, Modulus))
}

// powers returns 1, x, …, x^(count−1).
func (x Scalar) powers(count uint32) []Scalar {
	all, next := make([]Scalar, count), Scalar(1)
	for i := range all {
		all[i], next = next, next.times(x)
	}
	return all
}

// A pair is a vector such as α or β, and a matrix is two of them, its columns.
type (
	pair   [2]Scalar
	matrix [2]pair
)

func (v pair) plus(w pair) pair    { return pair{v[0].plus(w[0]), v[1].plus(w[1])} }
func (v pair) times(x Scalar) pair { return pair{v[0].times(x), v[1].times(x)} }

func (m matrix) apply(v pair) pair { return m[0].times(v[0]).plus(m[1].times(v[1])) }

// series returns Σ (x·m)^i·v over i < count, in a logarithmic number of steps.
func (m matrix) series(x Scalar, v pair, count uint32) (sum pair) {
	// v is the sum of the first 2^k terms, and m is (x·m)^(2^k).
	for m = (matrix{m[0].times(x), m[1].times(x)}); count > 0; count /= 2 {
		if count%2 == 1 {
			sum = v.plus(m.apply(sum))
		}
		v, m = v.plus(m.apply(v)), matrix{m.apply(m[0]), m.apply(m[1])}
	}
	return sum
}
