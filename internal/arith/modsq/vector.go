package modsq

import "github.com/vespo-oracle/oracle/internal/arith/simd"

// A vector holds one limb of the number in each lane.
type vector = simd.Vector

// A vectorUnit is the [unit] for AVX-512.
type vectorUnit struct{ workspace[vector] }

func newVectorUnit(size int) *vectorUnit { return &vectorUnit{newWorkspace[vector](size)} }

func (u *vectorUnit) multiply(z, x, y *numbers, squares bool) {
	size := u.size
	a1, b1, a2, b2 := &u.left[0], &u.left[size], &u.right[0], &u.right[size]
	gather(a1, x, 2*size)
	if squares {
		a2 = a1
		normalize(b2, b1, size, 1) // a₁·b₂ + b₁·a₂ = a·2b
	} else {
		gather(a2, y, 2*size)
	}

	clear(u.first)
	clear(u.second[size:])
	multiplyAdd(&u.first[0], a1, a2, size)
	reduce(&u.first[0], &u.second[0], &u.n[0], &u.inverse[0], size)
	multiplyAdd(&u.second[0], a1, b2, size)
	if !squares {
		multiplyAdd(&u.second[0], b1, a2, size)
	}
	reduce(&u.second[0], &u.discarded[0], &u.n[0], &u.inverse[0], size)

	normalize(a1, &u.first[size], size, 0)
	normalize(b1, &u.second[size], size, 0)
	scatter(a1, z, 2*size)
}
