package modsq

import "github.com/vespo-oracle/oracle/internal/arith/simd"

// A quad holds one limb of the number in each of four lanes.
type quad = simd.Quad

// quadLimbs is what the number of limbs must be a multiple of, for the AVX2 kernels.
const quadLimbs = 5

// A quadUnit is the [unit] for AVX2.
type quadUnit struct {
	workspace[quad]
	radix int
	zero  []quad
}

func newQuadUnit(size, radix int) *quadUnit {
	return &quadUnit{newWorkspace[quad](size), radix, make([]quad, size)}
}

func (u *quadUnit) multiply(z, x, y *numbers, squares bool) {
	size := u.size
	a1, b1, a2, b2 := &u.left[0], &u.left[size], &u.right[0], &u.right[size]
	gatherQuads(a1, (*[4]*uint64)(x[:]), 2*size)
	if squares {
		a2 = a1
		normalizeQuads(b2, b1, b1, size, u.radix)
	} else {
		gatherQuads(a2, (*[4]*uint64)(y[:]), 2*size)
	}

	clear(u.first)
	clear(u.second[size:])
	multiplyAddQuads(&u.first[0], a1, a2, size)
	reduceQuads(&u.first[0], &u.second[0], &u.n[0], &u.inverse[0], size, u.radix)
	multiplyAddQuads(&u.second[0], a1, b2, size)
	if !squares {
		multiplyAddQuads(&u.second[0], b1, a2, size)
	}
	reduceQuads(&u.second[0], &u.discarded[0], &u.n[0], &u.inverse[0], size, u.radix)

	normalizeQuads(a1, &u.first[size], &u.zero[0], size, u.radix)
	normalizeQuads(b1, &u.second[size], &u.zero[0], size, u.radix)
	scatterQuads(a1, (*[4]*uint64)(z[:]), 2*size)
}
