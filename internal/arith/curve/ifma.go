package curve

import "github.com/vespo-oracle/oracle/internal/arith/simd"

// A batch is sixteen elements of F_q for AVX-512: two halves, each as vectors of limbs.
type batch [2][len(simd.Limbs{})]simd.Vector

var zeroBatch batch

func (z *batch) Sub(a, b *batch) *batch  { difference(z, a, b); return z }
func (z *batch) Mul(a, b *batch) *batch  { product(z, a, b); return z }
func (z *batch) Square(a *batch) *batch  { return z.Mul(a, a) }
func (z *batch) Neg(a *batch) *batch     { return z.Sub(&zeroBatch, a) }
func (z *batch) Inverse(a *batch) *batch { return invertLanes(z, a) }

func (z *batch) load(second *batch, base *uint64, at *places)  { loadPairs(z, second, base, at) }
func (z *batch) store(second *batch, base *uint64, at *places) { storePairs(z, second, base, at) }

// A batch2 is sixteen elements re + im·u of F_q², where u² = −1.
type batch2 struct{ re, im batch }

func (z *batch2) Sub(a, b *batch2) *batch2 {
	z.re.Sub(&a.re, &b.re)
	z.im.Sub(&a.im, &b.im)
	return z
}

func (z *batch2) Neg(a *batch2) *batch2 {
	z.re.Neg(&a.re)
	z.im.Neg(&a.im)
	return z
}

func (z *batch2) Mul(a, b *batch2) *batch2 {
	var re batch
	productSum(&re, &a.re, &b.re, re.Neg(&a.im), &b.im)
	productSum(&z.im, &a.re, &b.im, &a.im, &b.re)
	z.re = re
	return z
}

func (z *batch2) Square(a *batch2) *batch2 { return z.Mul(a, a) }

func (z *batch2) Inverse(a *batch2) *batch2 {
	var norm batch
	productSum(&norm, &a.re, &a.re, &a.im, &a.im)
	norm.Inverse(&norm)
	z.re.Mul(&a.re, &norm)
	z.im.Mul(&a.im, norm.Neg(&norm))
	return z
}
