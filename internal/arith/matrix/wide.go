package matrix

import (
	"math/big"
	"math/bits"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"
)

// wide is an integer with room for 2^74 products of a cell and a weight.
type wide [9]uint64

// addShifted adds x·2^shift.
func (w *wide) addShifted(x uint64, shift int) {
	var carry uint64
	i := shift / 64
	w[i], carry = bits.Add64(w[i], x<<(shift%64), 0)
	for rest := x>>1>>(63-shift%64) + carry; rest != 0; {
		i++
		w[i], rest = bits.Add64(w[i], rest, 0)
	}
}

// shifts returns 2 to each of some powers.
func shifts(powers ...uint) []fr.Element {
	all := make([]fr.Element, len(powers))
	for i, power := range powers {
		all[i].SetBigInt(new(big.Int).Lsh(big.NewInt(1), power))
	}
	return all
}

// radix is 2^192, the base in which reduce reads a wide.
var radix = shifts(192)[0]

// reduce returns the element whose Montgomery form is w modulo the field's order.
func (w *wide) reduce() fr.Element {
	z := fr.Element{w[3], w[4], w[5]}
	if w[6]|w[7]|w[8] != 0 {
		top := fr.Element{w[6], w[7], w[8]}
		z.Add(&z, top.Mul(&top, &radix))
	}
	z.Mul(&z, &radix).Add(&z, &fr.Element{w[0], w[1], w[2]})
	return z
}

// reduceShort is reduce for a number below 2^313, lowest word first. It is Barrett's method, whose quotient is
// short by one at most: the bits left out of the number cost it under 1/12, and those left out of 2^317/p under 1/16.
func reduceShort(x0, x1, x2, x3, x4 uint64) fr.Element {
	const p0, p1, p2, p3 = 0x43e1f593f0000001, 0x2833e84879b97091, 0xb85045b68181585d, 0x30644e72e131a029
	const reciprocal = (1 << 317) / (p0 | p1<<64 | p2<<128 | p3<<192)
	quotient, _ := bits.Mul64(x4<<6|x3>>58, reciprocal)
	quotient >>= 3
	m0, carry := mulAdd(0, 0, quotient, p0)
	m1, carry := mulAdd(carry, 0, quotient, p1)
	m2, carry := mulAdd(carry, 0, quotient, p2)
	m3 := carry + quotient*p3

	x0, borrow := bits.Sub64(x0, m0, 0)
	x1, borrow = bits.Sub64(x1, m1, borrow)
	x2, borrow = bits.Sub64(x2, m2, borrow)
	x3, _ = bits.Sub64(x3, m3, borrow)

	y0, borrow := bits.Sub64(x0, p0, 0)
	y1, borrow := bits.Sub64(x1, p1, borrow)
	y2, borrow := bits.Sub64(x2, p2, borrow)
	y3, borrow := bits.Sub64(x3, p3, borrow)
	if borrow == 0 {
		x0, x1, x2, x3 = y0, y1, y2, y3
	}
	return fr.Element{x0, x1, x2, x3}
}
