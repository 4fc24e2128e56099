package main

import (
	"math/big"
	"slices"
)

// baseField is the modulus q of BN254's coordinates.
const baseField = "21888242871839275222246405745257275088696311157297823662689037894645226208583"

// fieldConstants returns a modulus q in so many limbs of so many bits, then −1/q modulo 2^bits, and then the mask of a limb.
func fieldConstants(modulus string, count, bits uint) (words []uint64) {
	q, _ := new(big.Int).SetString(modulus, 10)
	radix := big.NewInt(1 << bits)
	inverse := new(big.Int).ModInverse(new(big.Int).Sub(radix, new(big.Int).Mod(q, radix)), radix)
	mask := radix.Uint64() - 1
	for i := range count {
		words = append(words, new(big.Int).Rsh(q, i*bits).Uint64()&mask)
	}
	return append(words, inverse.Uint64(), mask)
}

// curveKernels emits arithmetic modulo q on sixteen elements at a time: two
// halves of eight, each in five vectors of limbs. Elements are always reduced,
// and are in gnark-crypto's Montgomery form, with R = 2^256.
func curveKernels(f *file) {
	constants := f.table("constants", fieldConstants(baseField, limbs, limbBits)...)
	arithmetic := func(name, doc string, parameters []parameter, body func(h fieldHalf)) {
		f.function(name, doc, parameters, func() {
			broadcastField(f, constants)
			f.interleave(func(f *file, half int) { body(fieldHalf{f, half, zmms(12*half, 12)}) })
		})
	}

	const z, a, b, c, d operand = "DI", "SI", "DX", "CX", "BX"
	parameters := []parameter{{"z", "*batch", z}, {"a", "*batch", a}, {"b", "*batch", b}, {"c", "*batch", c}, {"d", "*batch", d}}
	arithmetic("product", "sets z to a·b.", parameters[:3], func(h fieldHalf) { h.products(z, [2]operand{a, b}) })
	arithmetic("productSum", "sets z to a·b + c·d.", parameters, func(h fieldHalf) { h.products(z, [2]operand{a, b}, [2]operand{c, d}) })
	arithmetic("difference", "sets z to a − b.", parameters[:3], func(h fieldHalf) {
		x := h.registers[:limbs]
		for i := range x {
			h.move(h.limb(a, i), x[i])
			h.op("VPSUBQ", h.limb(b, i), x[i], x[i])
		}
		h.settle(x, h.registers[limbs:], z)
	})
	pairTransfers(f, constants.at(8*(limbs+1)))
}

var (
	fieldModulus = zmms(24, limbs)
	fieldInverse = zmm(29) // −1/q modulo 2^52
	fieldMask    = zmm(30)
)

// broadcastField fills those registers from a table of fieldConstants.
func broadcastField(f *file, constants table) {
	for i, register := range append(slices.Clone(fieldModulus), fieldInverse, fieldMask) {
		f.op("VPBROADCASTQ", constants.at(8*i), register)
	}
}

// addRow adds the product of the limb x and the number y to the limbs of sum, without carries.
func (f *file) addRow(sum []operand, x operand, y func(j int) operand) {
	for j := range limbs {
		f.mulLow(y(j), x, sum[j])
		f.mulHigh(y(j), x, sum[j+1])
	}
}

// montgomeryStep adds the multiple of the field's modulus that makes sum's lowest limb
// divisible by 2^52, and carries that limb up. So sum[1:] becomes sum over 2^52.
func (f *file) montgomeryStep(sum []operand, quotient, spare operand) {
	f.zero(quotient)
	f.mulLow(fieldInverse, sum[0], quotient)
	f.addRow(sum, quotient, func(j int) operand { return fieldModulus[j] })
	f.op("VPSRLQ", imm(limbBits), sum[0], spare)
	f.add(spare, sum[1])
}

// A fieldHalf emits the code for one half of a batch.
type fieldHalf struct {
	*file
	half      int
	registers []operand
}

func (h fieldHalf) limb(batch operand, i int) operand { return vec(batch, h.half*limbs+i) }

// products stores the sum of one or two products. Five limbs divide by 2^260, so
// the first factor of each is taken times 16. The sum is then below 2q.
func (h fieldHalf) products(z operand, factors ...[2]operand) {
	sum, x, spare := h.registers[:2*limbs], h.registers[2*limbs], h.registers[2*limbs+1]
	for _, register := range sum {
		h.zero(register)
	}
	for _, pair := range factors {
		for i := range limbs {
			h.op("VPSLLQ", imm(4), h.limb(pair[0], i), x)
			if i > 0 {
				h.op("VPSRLQ", imm(limbBits-4), h.limb(pair[0], i-1), spare)
				h.op("VPORQ", spare, x, x)
			}
			h.addRow(sum[i:], x, func(j int) operand { return h.limb(pair[1], j) })
		}
	}
	for i := range limbs {
		h.montgomeryStep(sum[i:], x, spare)
	}
	for i, register := range sum[limbs:] {
		h.op("VPSUBQ", fieldModulus[i], register, register)
	}
	h.settle(sum[limbs:], sum, z)
}

// settle stores x, which lies in [−q, q) and has signed limbs, modulo q.
func (h fieldHalf) settle(x, spare []operand, z operand) {
	carry, zero, negative := spare[0], spare[1], []operand{"K1", "K2"}[h.half]
	h.move(x[0], carry)
	for _, limb := range x[1:] {
		h.op("VPSRAQ", imm(limbBits), carry, carry)
		h.add(limb, carry)
	}
	h.zero(zero)
	h.op("VPCMPGTQ", carry, zero, negative)
	for i, limb := range x {
		h.op("VPADDQ", fieldModulus[i], limb, negative, limb)
		if i > 0 {
			h.add(carry, limb)
		}
		if i < limbs-1 {
			h.op("VPSRAQ", imm(limbBits), limb, carry)
			h.op("VPANDQ", fieldMask, limb, limb)
		}
		h.move(limb, h.limb(z, i))
	}
}

// regroup emits the part of a number that starts at bit first, from parts that are
// width bits each. Bits beyond those wanted may be left set.
func (f *file) regroup(parts []operand, width, first, wanted int, z, spare operand) {
	i := first / width
	f.op("VPSRLQ", imm(first%width), parts[i], z)
	for i++; i < len(parts) && i*width < first+wanted; i++ {
		f.op("VPSLLQ", imm(i*width-first), parts[i], spare)
		f.op("VPORQ", spare, z, z)
	}
}

// pairTransfers emits the moves between two batches and sixteen places that each
// hold two elements, of four words each.
func pairTransfers(f *file, mask operand) {
	const first, second, base, places, place operand = "DI", "SI", "DX", "CX", "AX"
	parameters := []parameter{
		{"first", "*batch", first}, {"second", "*batch", second}, {"base", "*uint64", base}, {"places", "*[batchLanes]uint64", places},
	}
	from, to, parts, spare := zmms(0, 8), zmms(8, 8), zmms(16, limbs), zmm(21)
	pair := func(lane int) operand {
		f.op("MOVQ", at(places, 8*lane), place)
		return "(" + base + ")(" + place + "*1)"
	}
	f.function("loadPairs", "reads two elements from each place, in bytes after base.", parameters, func() {
		f.op("VPBROADCASTQ", mask, fieldMask)
		for half := range 2 {
			for lane := range from {
				f.move(pair(8*half+lane), from[lane])
			}
			f.transpose(from, to)
			for e, batch := range []operand{first, second} {
				for i, part := range parts {
					f.regroup(to[4*e:][:4], 64, i*limbBits, limbBits, part, spare)
					f.op("VPANDQ", fieldMask, part, part)
					f.move(part, vec(batch, half*limbs+i))
				}
			}
		}
	})
	f.function("storePairs", "is the inverse of loadPairs.", parameters, func() {
		for half := range 2 {
			for e, batch := range []operand{first, second} {
				for i, part := range parts {
					f.move(vec(batch, half*limbs+i), part)
				}
				for w, word := range from[4*e:][:4] {
					f.regroup(parts, limbBits, 64*w, 64, word, spare)
				}
			}
			f.transpose(from, to)
			for lane := range to {
				f.move(to[lane], pair(8*half+lane))
			}
		}
	})
}
