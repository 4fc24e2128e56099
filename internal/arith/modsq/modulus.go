// Package modsq multiplies modulo the square of an odd number n, which is all
// the heavy work of Paillier's cryptosystem.
//
// A residue x is held as two numbers a, b < 2n with a − b·n ≡ x·R (mod n²),
// where R ≥ 16n is a power of two. Montgomery's reduction of a₁·a₂ modulo n
// finds a and q with a₁·a₂ = a·R − q·n exactly, and so
//
//	(a₁ − b₁·n)(a₂ − b₂·n)/R ≡ a − n·(q + a₁·b₂ + b₁·a₂)/R   (mod n²),
//
// where the last quotient matters only modulo n: a second reduction. That is
// five products of n's size, where Montgomery's method modulo n² takes eight.
//
// Nothing here runs in constant time.
package modsq

import (
	"math/big"
	"math/bits"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// MaxBits bounds the size of n, so that no column of a product overflows.
const MaxBits = 8192

// A Modulus holds what is precomputed for one n. It is safe for concurrent use.
type Modulus struct {
	n, square *big.Int
	kernel    simd.Kernel
	radix     uint     // bits in a limb
	limbs     []uint64 // n
	inverse   uint64   // −1/n modulo 2^radix

	one, enter, leave residue // the pairs for R, R² and 1
}

// A residue is the limbs of a, lowest first, and then those of b.
type residue []uint64

// New prepares for arithmetic modulo n². n must be odd, above 1, and at most
// [MaxBits] long.
func New(n *big.Int) *Modulus { return newModulus(n, simd.Kernels()[0]) }

func newModulus(n *big.Int, k simd.Kernel) *Modulus {
	// The portable product sums three rows of limb products in 128 bits, and AVX2 in 64.
	radix, multiple := 60, 1
	switch {
	case k == simd.WithIFMA:
		radix, multiple = simd.LimbBits, vectorLimbs
	case k == simd.WithAVX2 && n.BitLen() <= 2304:
		radix, multiple = 28, quadLimbs
	case k == simd.WithAVX2:
		radix, multiple = 27, quadLimbs
	case n.BitLen() > 4096:
		radix = 59
	}
	step := radix * multiple
	size := (n.BitLen() + 4 + step - 1) / step * multiple

	m := &Modulus{n: n, square: new(big.Int).Mul(n, n), kernel: k, radix: uint(radix)}
	m.limbs = make([]uint64, size)
	m.split(m.limbs, n)
	inverse := m.limbs[0] // Newton's iteration doubles the 3 correct bits
	for range 5 {
		inverse *= 2 - m.limbs[0]*inverse
	}
	m.inverse = -inverse & (1<<m.radix - 1)

	constants := m.alloc(3)
	var scratch divider
	for i, c := range constants {
		m.setPair(c, new(big.Int).Lsh(big.NewInt(1), uint(i*radix*size)), &scratch)
	}
	m.leave, m.one, m.enter = constants[0], constants[1], constants[2]
	return m
}

// alloc returns count residues in one piece of memory.
func (m *Modulus) alloc(count int) []residue {
	size := 2 * len(m.limbs)
	memory := make([]uint64, count*size)
	residues := make([]residue, count)
	for i := range residues {
		residues[i] = memory[i*size : (i+1)*size : (i+1)*size]
	}
	return residues
}

// A divider is the scratch space of [Modulus.setPair].
type divider struct{ quotient, remainder big.Int }

// setPair sets z to a pair with a − b·n ≡ x (mod n²), for x ≥ 0.
func (m *Modulus) setPair(z residue, x *big.Int, d *divider) {
	d.quotient.QuoRem(x, m.n, &d.remainder)
	if d.quotient.Cmp(m.n) >= 0 {
		d.quotient.Mod(&d.quotient, m.n)
	}
	m.split(z[:len(m.limbs)], &d.remainder)
	m.split(z[len(m.limbs):], d.quotient.Sub(m.n, &d.quotient))
}

// pair returns a − b·n, reduced modulo n².
func (m *Modulus) pair(x residue) *big.Int {
	a, b := m.join(x[:len(m.limbs)]), m.join(x[len(m.limbs):])
	a.Sub(a, b.Mul(b, m.n))
	return a.Mod(a, m.square)
}

func (m *Modulus) split(limbs []uint64, x *big.Int) {
	words := x.Bits()
	for i := range limbs {
		limbs[i] = field(words, uint(i)*m.radix, m.radix)
	}
}

func (m *Modulus) join(limbs []uint64) *big.Int {
	words := make([]big.Word, uint(len(limbs))*m.radix/bits.UintSize+1)
	for i, limb := range limbs {
		for at := uint(i) * m.radix; limb != 0; {
			words[at/bits.UintSize] |= big.Word(limb << (at % bits.UintSize))
			taken := bits.UintSize - at%bits.UintSize
			limb >>= taken
			at += taken
		}
	}
	return new(big.Int).SetBits(words)
}

// field returns width bits of a number, from bit first upwards.
func field(words []big.Word, first, width uint) uint64 {
	var x uint64
	for got := uint(0); got < width; {
		i, shift := (first+got)/bits.UintSize, (first+got)%bits.UintSize
		if i >= uint(len(words)) {
			break
		}
		x |= uint64(words[i]) >> shift << got
		got += bits.UintSize - shift
	}
	return x & (1<<width - 1)
}
