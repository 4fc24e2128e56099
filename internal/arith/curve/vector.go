package curve

import (
	"unsafe"

	"github.com/consensys/gnark-crypto/ecc/bn254"
	"github.com/consensys/gnark-crypto/ecc/bn254/fp"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

const batchLanes = 2 * simd.Lanes

// places says where each lane's elements are, in bytes after a base.
type places = [batchLanes]uint64

// batched is the arithmetic of F_q in a kernel's own form, sixteen elements at a time.
type batched[B any] interface {
	field[B]
	// load reads two elements from each place, into the receiver and second. store is its inverse.
	load(second *B, base *uint64, at *places)
	store(second *B, base *uint64, at *places)
}

// invertLanes needs every lane of a to be other than 0.
func invertLanes[B any, F batched[B]](z F, a *B) F {
	// Montgomery's trick across the lanes: each pair is an element, and the
	// product of those before it.
	var pairs [batchLanes][2]fp.Element
	var at places
	for lane := range at {
		at[lane] = uint64(lane) * 2 * fp.Bytes
	}
	F(a).store(a, &pairs[0][0][0], &at)
	running := fp.One()
	for lane := range pairs {
		pairs[lane][1] = running
		running.Mul(&running, &pairs[lane][0])
	}
	running.Inverse(&running)
	for lane := batchLanes - 1; lane >= 0; lane-- {
		pairs[lane][1].Mul(&pairs[lane][1], &running)
		running.Mul(&running, &pairs[lane][0])
	}
	F(new(B)).load(z, &pairs[0][0][0], &at)
	return z
}

// A vectorRule copies points into batches, and applies the same [rule] to those.
// V is sixteen coordinates, which have one or two batches B.
type vectorRule[E, V any, G field[V], B any, F batched[B]] struct {
	// halves returns the batches for each 64 bytes of a point.
	halves  func(p *point[V]) [2][2]*B
	batches []point[V]
	sums    []sum
	rule    rule[V, G]

	// places holds where the two terms of a batch are, and then each batch's sums.
	places [2 + batchSize/batchLanes]places
}

func newVectorRule1[B any, F batched[B]]() summer[fp.Element] {
	return &vectorRule[fp.Element, B, F, B, F]{halves: func(p *point[B]) [2][2]*B {
		return [2][2]*B{{&p.X, &p.Y}}
	}}
}

func newVectorRule2() summer[bn254.E2] {
	return &vectorRule[bn254.E2, batch2, *batch2, batch, *batch]{halves: func(p *point[batch2]) [2][2]*batch {
		return [2][2]*batch{{&p.X.re, &p.X.im}, {&p.Y.re, &p.Y.im}}
	}}
}

func (v *vectorRule[E, V, G, B, F]) apply(points []point[E], sums []sum, tangent bool) {
	size := uint64(unsafe.Sizeof(points[0]))
	transfer := func(kernel func(first F, second *B, base *uint64, at *places), p *point[V], at *places) {
		for i, half := range v.halves(p) {
			if half[0] != nil {
				kernel(half[0], half[1], (*uint64)(unsafe.Add(unsafe.Pointer(&points[0]), i*2*fp.Bytes)), at)
			}
		}
	}
	v.batches = resize(v.batches, 2*batchSize/batchLanes)
	v.sums = v.sums[:0]
	for first := 0; first < len(sums); first += batchLanes {
		h := handle(2 * len(v.sums))
		z := &v.places[2+len(v.sums)]
		for lane := range batchLanes {
			s := sums[min(first+lane, len(sums)-1)] // spare lanes repeat the last sum
			_ = points[max(s.z, s.x, s.y)]          // the kernels check no bounds
			v.places[0][lane], v.places[1][lane], z[lane] = uint64(s.x)*size, uint64(s.y)*size, uint64(s.z)*size
		}
		transfer(F.load, &v.batches[h], &v.places[0])
		transfer(F.load, &v.batches[h+1], &v.places[1])
		v.sums = append(v.sums, sum{h, h, h + 1})
	}
	v.rule.apply(v.batches, v.sums, tangent)
	for i, s := range v.sums {
		transfer(F.store, &v.batches[s.z], &v.places[2+i])
	}
}
