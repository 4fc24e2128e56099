// Package curve does BN254 group operations in bulk, on gnark-crypto's types.
//
// All of them come down to long lists of independent affine additions, which
// share one field inversion. Nothing here runs in constant time.
package curve

import (
	"math/big"
	"sync"

	"github.com/consensys/gnark-crypto/ecc/bn254"
	"github.com/consensys/gnark-crypto/ecc/bn254/fp"
)

// coordinate is the arithmetic of the field that holds a point's coordinates.
type coordinate[E any] interface {
	*E
	Sub(a, b *E) *E
	Mul(a, b *E) *E
	Square(a *E) *E
	Neg(a *E) *E
	Inverse(a *E) *E
	IsZero() bool
	Equal(a *E) bool
}

// point has the layout of gnark-crypto's affine points. (0, 0) is the identity.
type point[E any] struct{ X, Y E }

// A Group is [G1] or [G2], whose points have the type A.
type Group[E any, F coordinate[E], A ~struct{ X, Y E }] struct {
	add     func(z, x, y *A) *A       // any two points, with an inversion of its own
	mulBase func(z *A, k *big.Int) *A // one multiple of the generator
	horner  func(bits []A) A          // Σ 2^i·bits[i]

	// addVector stands in for addPortable if it is not nil.
	addVector func(u *vectorUnit, points []point[E], sums []sum)

	adders    sync.Pool
	tableOnce sync.Once
	table     []point[E]
}

// The two source groups of the pairing.
var (
	G1 = &Group[fp.Element, *fp.Element, bn254.G1Affine]{
		add:     (*bn254.G1Affine).Add,
		mulBase: (*bn254.G1Affine).ScalarMultiplicationBase,
		horner: func(bits []bn254.G1Affine) (z bn254.G1Affine) {
			return *z.FromJacobian(horner[bn254.G1Jac](bits))
		},
	}
	G2 = &Group[bn254.E2, *bn254.E2, bn254.G2Affine]{
		add:     (*bn254.G2Affine).Add,
		mulBase: (*bn254.G2Affine).ScalarMultiplicationBase,
		horner: func(bits []bn254.G2Affine) (z bn254.G2Affine) {
			return *z.FromJacobian(horner[bn254.G2Jac](bits))
		},
	}
)

func horner[J, A any, P interface {
	*J
	FromAffine(*A) *J
	DoubleAssign() *J
	AddMixed(*A) *J
}](bits []A) *J {
	z := P(new(J))
	z.FromAffine(new(A))
	for i := len(bits) - 1; i >= 0; i-- {
		z.DoubleAssign()
		z.AddMixed(&bits[i])
	}
	return z
}
