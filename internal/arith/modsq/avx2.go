package modsq

import (
	"slices"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// A quad holds one limb of the number in each of four lanes.
type quad = simd.Quad

// quadLimbs is what the number of limbs must be a multiple of, for the AVX2 kernels.
const quadLimbs = 5

// A quadUnit is a [vectorUnit] for AVX2.
type quadUnit struct {
	size, radix int
	waiting     int
	moduli      [len(quad{})]*Modulus
	z, x, y     [len(quad{})]*uint64

	n, inverse, zero []quad
	left, right      []quad
	first, second    []quad
	discarded        []quad
}

func newQuadUnit(size, radix int) *quadUnit {
	memory := make([]quad, 12*size)
	take := func(count int) (part []quad) {
		part, memory = memory[:count], memory[count:]
		return part
	}
	return &quadUnit{
		size: size, radix: radix, n: take(size), inverse: take(1), zero: take(size), left: take(2 * size), right: take(2 * size),
		first: take(2 * size), second: take(2 * size), discarded: take(size),
	}
}

func (u *quadUnit) push(m *Modulus, z, x, y residue) {
	_, _, _ = z[2*u.size-1], x[2*u.size-1], y[2*u.size-1] // the kernels check no bounds
	if pending := u.z[:u.waiting]; slices.Contains(pending, &x[0]) || slices.Contains(pending, &y[0]) {
		u.flush()
	}
	lane := u.waiting
	if u.moduli[lane] != m {
		u.moduli[lane], u.inverse[0][lane] = m, m.inverse
		for i, limb := range m.limbs {
			u.n[i][lane] = limb
		}
	}
	u.z[lane], u.x[lane], u.y[lane] = &z[0], &x[0], &y[0]
	if u.waiting++; u.waiting == len(u.z) {
		u.flush()
	}
}

func (u *quadUnit) flush() {
	if u.waiting == 0 {
		return
	}
	for lane := u.waiting; lane < len(u.z); lane++ {
		u.z[lane], u.x[lane], u.y[lane] = &u.discarded[0][0], u.x[0], u.y[0]
	}
	u.waiting = 0
	size, squares := u.size, u.x == u.y
	a1, b1, a2, b2 := &u.left[0], &u.left[size], &u.right[0], &u.right[size]
	gatherQuads(a1, &u.x, 2*size)
	if squares {
		a2 = a1
		normalizeQuads(b2, b1, b1, size, u.radix)
	} else {
		gatherQuads(a2, &u.y, 2*size)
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
	scatterQuads(a1, &u.z, 2*size)
}
