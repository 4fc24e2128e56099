package matrix

import (
	"encoding/binary"
	"math/bits"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"
)

// quarterBits is a fourth of a cell. Four products of such a quarter and a word add up within two words.
const quarterBits = 62

var quarterShifts = shifts(0, quarterBits, 2*quarterBits, 3*quarterBits)

// A rowSum has room for 2^66 columns.
type rowSum [6]uint64

// A portableAccumulator gives each quarter of a cell a weight of its own, which
// is shifted and reduced once for the column. That leaves few carries.
type portableAccumulator struct {
	size int
	sums []rowSum
}

func newPortableAccumulator(size int) *portableAccumulator {
	return &portableAccumulator{size, make([]rowSum, Rows(size))}
}

func (a *portableAccumulator) Add(columns [][]byte, weights []fr.Element) {
	whole := a.size / CellSize
	for k := range weights {
		var shifted [4]fr.Element
		for i := range shifted {
			shifted[i].Mul(&weights[k], &quarterShifts[i])
		}
		column := columns[k][:a.size]
		var last [CellSize]byte
		copy(last[:], column[whole*CellSize:])
		addCells(a.sums[:whole], column, &shifted)
		addCells(a.sums[whole:], last[:], &shifted)
	}
}

func addCells(sums []rowSum, cells []byte, x *[4]fr.Element) {
	const mask = 1<<quarterBits - 1
	for i := range sums {
		cell, s := cells[i*CellSize:][:CellSize], &sums[i]
		c0, c1, c2 := binary.LittleEndian.Uint64(cell), binary.LittleEndian.Uint64(cell[8:]), binary.LittleEndian.Uint64(cell[16:])
		q0, q1, q2, q3 := c0&mask, (c0>>62|c1<<2)&mask, (c1>>60|c2<<4)&mask, binary.LittleEndian.Uint64(cell[23:])>>2

		// The products leave room in two words for a word of the sum, and for the word that is carried.
		lo, hi := mulAdd(s[0], 0, q0, x[0][0])
		lo, hi = mulAdd(lo, hi, q1, x[1][0])
		lo, hi = mulAdd(lo, hi, q2, x[2][0])
		s[0], hi = mulAdd(lo, hi, q3, x[3][0])

		lo, hi = bits.Add64(s[1], hi, 0)
		lo, hi = mulAdd(lo, hi, q0, x[0][1])
		lo, hi = mulAdd(lo, hi, q1, x[1][1])
		lo, hi = mulAdd(lo, hi, q2, x[2][1])
		s[1], hi = mulAdd(lo, hi, q3, x[3][1])

		lo, hi = bits.Add64(s[2], hi, 0)
		lo, hi = mulAdd(lo, hi, q0, x[0][2])
		lo, hi = mulAdd(lo, hi, q1, x[1][2])
		lo, hi = mulAdd(lo, hi, q2, x[2][2])
		s[2], hi = mulAdd(lo, hi, q3, x[3][2])

		lo, hi = bits.Add64(s[3], hi, 0)
		lo, hi = mulAdd(lo, hi, q0, x[0][3])
		lo, hi = mulAdd(lo, hi, q1, x[1][3])
		lo, hi = mulAdd(lo, hi, q2, x[2][3])
		s[3], hi = mulAdd(lo, hi, q3, x[3][3])

		s[4], hi = bits.Add64(s[4], hi, 0)
		s[5] += hi
	}
}

// mulAdd adds x·y to a two-word number.
func mulAdd(lo, hi, x, y uint64) (_, _ uint64) {
	upper, lower := bits.Mul64(x, y)
	lo, carry := bits.Add64(lo, lower, 0)
	hi, _ = bits.Add64(hi, upper, carry)
	return lo, hi
}

func (a *portableAccumulator) Sum() fr.Vector {
	y := make(fr.Vector, len(a.sums))
	for i := range a.sums {
		var w wide
		copy(w[:], a.sums[i][:])
		y[i] = w.reduce()
	}
	return y
}

func (a *portableAccumulator) Reset() { clear(a.sums) }

type portableForm fr.Vector

func (u portableForm) Apply(column []byte) fr.Element {
	var sum wide
	for i := range Rows(len(column)) {
		sum.addProduct(column[i*CellSize:], &u[i])
	}
	return sum.reduce()
}

// addProduct adds the product of the cell at the start of data and x.
func (w *wide) addProduct(data []byte, x *fr.Element) {
	if len(data) < CellSize {
		var padded [CellSize]byte
		copy(padded[:], data)
		data = padded[:]
	}
	c0, c1 := binary.LittleEndian.Uint64(data), binary.LittleEndian.Uint64(data[8:])
	c2, c3 := binary.LittleEndian.Uint64(data[16:]), binary.LittleEndian.Uint64(data[23:])>>8

	// Column by column; (lo, mid, hi) is the running sum and its carries.
	lo, mid, hi := mac(w[0], w[1], 0, c0, x[0])
	w[0] = lo
	lo, mid, hi = shift(mid, hi, w[2])
	lo, mid, hi = mac(lo, mid, hi, c0, x[1])
	lo, mid, hi = mac(lo, mid, hi, c1, x[0])
	w[1] = lo
	lo, mid, hi = shift(mid, hi, w[3])
	lo, mid, hi = mac(lo, mid, hi, c0, x[2])
	lo, mid, hi = mac(lo, mid, hi, c1, x[1])
	lo, mid, hi = mac(lo, mid, hi, c2, x[0])
	w[2] = lo
	lo, mid, hi = shift(mid, hi, w[4])
	lo, mid, hi = mac(lo, mid, hi, c0, x[3])
	lo, mid, hi = mac(lo, mid, hi, c1, x[2])
	lo, mid, hi = mac(lo, mid, hi, c2, x[1])
	lo, mid, hi = mac(lo, mid, hi, c3, x[0])
	w[3] = lo
	lo, mid, hi = shift(mid, hi, w[5])
	lo, mid, hi = mac(lo, mid, hi, c1, x[3])
	lo, mid, hi = mac(lo, mid, hi, c2, x[2])
	lo, mid, hi = mac(lo, mid, hi, c3, x[1])
	w[4] = lo
	lo, mid, hi = shift(mid, hi, w[6])
	lo, mid, hi = mac(lo, mid, hi, c2, x[3])
	lo, mid, hi = mac(lo, mid, hi, c3, x[2])
	w[5] = lo
	lo, mid, hi = shift(mid, hi, w[7])
	w[6], w[7], hi = mac(lo, mid, hi, c3, x[3])
	w[8] += hi
}

// mac adds x·y to a three-word number.
func mac(lo, mid, hi, x, y uint64) (_, _, _ uint64) {
	upper, lower := bits.Mul64(x, y)
	lo, carry := bits.Add64(lo, lower, 0)
	mid, carry = bits.Add64(mid, upper, carry)
	hi, _ = bits.Add64(hi, 0, carry)
	return lo, mid, hi
}

// shift returns the two-word number (lo, mid) plus next·2^64.
func shift(lo, mid, next uint64) (_, _, _ uint64) {
	mid, carry := bits.Add64(mid, next, 0)
	return lo, mid, carry
}
