package modsq

import (
	"math/big"
	"math/bits"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

const (
	lanes       = simd.Lanes // products that the vector kernel makes at once
	vectorLimbs = 20         // it takes a multiple of this many limbs
)

// An engine multiplies residues for one goroutine. It may hold a product back
// until it has one for each lane, so callers interleave independent chains of
// products, and flush before they touch a result by any other means.
type engine struct {
	vector *queue // nil on the portable path
	left   []leftLimb
	right  []rightLimb
	divider
}

// newEngine returns an engine for all moduli that are as long as m.
func newEngine(m *Modulus) *engine {
	size := len(m.limbs)
	switch m.kernel {
	case simd.WithIFMA:
		return &engine{vector: newQueue(newVectorUnit(size), size)}
	case simd.WithAVX2:
		return &engine{vector: newQueue(newQuadUnit(size, int(m.radix)), size)}
	}
	return &engine{left: make([]leftLimb, size), right: make([]rightLimb, size)}
}

// mul sets z to x·y. Any of the three may be the same residue.
func (e *engine) mul(m *Modulus, z, x, y residue) {
	if e.vector != nil {
		e.vector.push(m, z, x, y)
		return
	}
	e.mulPortable(m, z, x, y)
}

func (e *engine) flush() {
	if e.vector != nil {
		e.vector.flush()
	}
}

// set sets z, which no waiting product may name, to x ≥ 0.
func (e *engine) set(m *Modulus, z residue, x *big.Int) {
	m.setPair(z, x, &e.divider)
	e.mul(m, z, z, m.enter)
}

// ints returns the numbers that residues stand for, and overwrites them.
func (e *engine) ints(residues []residue, modulus func(i int) *Modulus) []*big.Int {
	for i, x := range residues {
		e.mul(modulus(i), x, x, modulus(i).leave)
	}
	e.flush()
	values := make([]*big.Int, len(residues))
	for i, x := range residues {
		values[i] = modulus(i).pair(x)
	}
	return values
}

// The portable product pairs a rising leftLimb with a falling rightLimb.
type (
	leftLimb  struct{ a, b, qa, qb uint64 } // x, and the two Montgomery quotients
	rightLimb struct{ a, b, n uint64 }      // y and the modulus, highest limb first
)

// wide is a 128-bit sum.
type wide struct{ lo, hi uint64 }

func (w wide) plus(x, y uint64) wide {
	hi, lo := bits.Mul64(x, y)
	lo, carry := bits.Add64(w.lo, lo, 0)
	hi, _ = bits.Add64(w.hi, hi, carry)
	return wide{lo, hi}
}

func (w wide) shift(n uint) wide { return wide{w.lo>>n | w.hi<<(64-n), w.hi >> n} }

// mulPortable makes both products and both reductions in one sweep over the
// columns of the result. Limbs leave room for a column to fit in 128 bits.
func (e *engine) mulPortable(m *Modulus, z, x, y residue) {
	size, mask := len(m.limbs), uint64(1)<<m.radix-1
	for i, n := range m.limbs {
		e.left[i] = leftLimb{a: x[i], b: x[size+i]}
		e.right[size-1-i] = rightLimb{y[i], y[size+i], n}
	}
	var a, b wide
	for k := range size {
		a, b = column(a, b, e.left[:k+1], e.right[size-1-k:])
		qa := a.lo * m.inverse & mask
		b = b.plus(qa, 1)
		qb := b.lo * m.inverse & mask
		e.left[k].qa, e.left[k].qb = qa, qb
		a, b = a.plus(qa, m.limbs[0]).shift(m.radix), b.plus(qb, m.limbs[0]).shift(m.radix)
	}
	for k := range size {
		a, b = column(a, b, e.left[k+1:], e.right)
		z[k], z[size+k] = a.lo&mask, b.lo&mask
		a, b = a.shift(m.radix), b.shift(m.radix)
	}
}

func column(a, b wide, left []leftLimb, right []rightLimb) (wide, wide) {
	right = right[:len(left)]
	for i := range left {
		l, r := &left[i], &right[i]
		a = a.plus(l.a, r.a).plus(l.qa, r.n)
		b = b.plus(l.a, r.b).plus(l.b, r.a).plus(l.qb, r.n)
	}
	return a, b
}
