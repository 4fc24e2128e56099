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

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// A Group is [G1] or [G2], whose points have the type A.
type Group[E comparable, F field[E], A ~struct{ X, Y E }] struct {
	mulBase func(z *A, k *big.Int) *A // one multiple of the generator
	horner  func(bits []A) A          // Σ 2^i·bits[i]

	rules  map[simd.Kernel]func() summer[E]
	kernel simd.Kernel

	adders    sync.Pool
	tableOnce sync.Once
	table     []point[E]
}

// The two source groups of the pairing.
var (
	G1 = &Group[fp.Element, *fp.Element, bn254.G1Affine]{
		rules: map[simd.Kernel]func() summer[fp.Element]{
			simd.Portable: newRule[fp.Element], simd.WithAVX2: newVectorRule1[quadBatch], simd.WithIFMA: newVectorRule1[batch],
		},
		kernel:  simd.Kernels()[0],
		mulBase: (*bn254.G1Affine).ScalarMultiplicationBase,
		horner: func(bits []bn254.G1Affine) (z bn254.G1Affine) {
			return *z.FromJacobian(horner[bn254.G1Jac](bits))
		},
	}
	G2 = &Group[bn254.E2, *bn254.E2, bn254.G2Affine]{
		rules: map[simd.Kernel]func() summer[bn254.E2]{
			simd.Portable: newRule[bn254.E2], simd.WithIFMA: newVectorRule2,
			simd.WithAVX2: newRule[bn254.E2], // batches gain nothing on gnark-crypto's MULX code for F_q²
		},
		kernel:  simd.Kernels()[0],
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
