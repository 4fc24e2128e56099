package vespo

import (
	"math/bits"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"
)

// A Scalar is an element of Z_p, the scalar field of BN254.
type Scalar = fr.Element

// A pair is a vector of Z_p², and a matrix is two rows of them.
type (
	pair   [2]Scalar
	matrix [2]pair
)

func power(x Scalar, exponent uint64) Scalar {
	z := fr.One()
	for bit := bits.Len64(exponent) - 1; bit >= 0; bit-- {
		z.Square(&z)
		if exponent>>bit&1 == 1 {
			z.Mul(&z, &x)
		}
	}
	return z
}

// progression returns count terms: x^first, x^(first+step), x^(first+2·step), …
func progression(x Scalar, first, step uint64, count int) []Scalar {
	terms := make([]Scalar, count)
	term, ratio := power(x, first), power(x, step)
	for i := range terms {
		terms[i] = term
		term.Mul(&term, &ratio)
	}
	return terms
}

func (v pair) plus(w pair) pair {
	v[0].Add(&v[0], &w[0])
	v[1].Add(&v[1], &w[1])
	return v
}

func (v pair) minus(w pair) pair {
	v[0].Sub(&v[0], &w[0])
	v[1].Sub(&v[1], &w[1])
	return v
}

func (v pair) times(x Scalar) pair {
	v[0].Mul(&v[0], &x)
	v[1].Mul(&v[1], &x)
	return v
}

func (a matrix) times(x Scalar) matrix { return matrix{a[0].times(x), a[1].times(x)} }

func (a matrix) apply(v pair) pair {
	return pair{a[0][0], a[1][0]}.times(v[0]).plus(pair{a[0][1], a[1][1]}.times(v[1]))
}

func (a matrix) determinant() Scalar {
	var ad, bc Scalar
	return *ad.Sub(ad.Mul(&a[0][0], &a[1][1]), bc.Mul(&a[0][1], &a[1][0]))
}

// A series sums Aⁱ·β over intervals of i: the projected matrix geometric sum of
// Algorithm 2.
type series struct {
	trace, determinant Scalar // A's characteristic polynomial is Z² − trace·Z + determinant
	start, next        pair   // (A − I)⁻¹·β, and A times that
}

// newSeries returns false if A − I is singular.
func newSeries(a matrix, beta pair) (series, bool) {
	one, shifted := fr.One(), a
	shifted[0][0].Sub(&a[0][0], &one)
	shifted[1][1].Sub(&a[1][1], &one)
	scale := shifted.determinant()
	if scale.IsZero() {
		return series{}, false
	}
	adjugate := matrix{{shifted[1][1]}, {1: shifted[0][0]}}
	adjugate[0][1].Neg(&a[0][1])
	adjugate[1][0].Neg(&a[1][0])

	g := series{determinant: a.determinant(), start: adjugate.apply(beta).times(*scale.Inverse(&scale))}
	g.trace.Add(&a[0][0], &a[1][1])
	g.next = a.apply(g.start)
	return g, true
}

// sum returns Σ Aⁱ·β for first ≤ i < end, as (A^end − A^first)(A − I)⁻¹·β.
func (g *series) sum(first, end uint64) pair {
	f := g.monomial(end).minus(g.monomial(first))
	return g.start.times(f[0]).plus(g.next.times(f[1]))
}

// monomial is Algorithm 1. It returns f with Z^d ≡ f₀ + f₁·Z modulo the
// characteristic polynomial, so that A^d = f₀·I + f₁·A.
func (g *series) monomial(d uint64) pair {
	f := pair{fr.One()}
	var top, t Scalar
	for bit := bits.Len64(d) - 1; bit >= 0; bit-- {
		top.Square(&f[1])
		f[1].Mul(&f[1], &f[0]).Double(&f[1]).Add(&f[1], t.Mul(&top, &g.trace))
		f[0].Square(&f[0]).Sub(&f[0], t.Mul(&top, &g.determinant))
		if d>>bit&1 == 1 {
			top = f[1]
			f[1].Add(&f[0], t.Mul(&top, &g.trace))
			f[0].Neg(t.Mul(&top, &g.determinant))
		}
	}
	return f
}
