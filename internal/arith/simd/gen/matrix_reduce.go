package main

// scalarField is the order p of BN254's groups.
const scalarField = "21888242871839275222246405745257275088548364400416034343698204186575808495617"

// reduceGroups emits Montgomery's reduction of the sums of accumulate, by six limbs. A sum is below 2^532, so
// that leaves less than 2p. It adds at most eleven terms below 2^52 to a limb, for which the sums must have room.
func reduceGroups(f *file) {
	const elements, sums, groups operand = "DI", "SI", "CX"
	const steps = limbs + 1
	constants := f.table("scalarConstants", fieldConstants(scalarField, limbs, limbBits)...)
	sum, less, words := zmms(0, steps+limbs), zmms(11, limbs), zmms(16, 4)
	x, quotient, spare := sum[steps:], zmm(20), zmm(21)
	carry := func(shift string, from, to operand) {
		f.op(shift, imm(limbBits), from, spare)
		f.add(spare, to)
	}
	reduce := func() {
		for i, limb := range sum[:2*limbs] {
			f.move(vec(sums, i), limb)
		}
		f.zero(sum[2*limbs])
		for i := range steps {
			f.montgomeryStep(sum[i:], quotient, spare)
		}
		for i := range limbs - 1 {
			carry("VPSRLQ", x[i], x[i+1])
			f.op("VPANDQ", fieldMask, x[i], x[i])
		}
	}
	subtractOnce := func() {
		for i := range less {
			f.op("VPSUBQ", fieldModulus[i], x[i], less[i])
			if i > 0 {
				carry("VPSRAQ", less[i-1], less[i])
			}
		}
		f.zero(spare)
		f.op("VPCMPGTQ", less[limbs-1], spare, "K1")
		f.op("KNOTW", "K1", "K1")
		for i := range less {
			f.op("VPANDQ", fieldMask, less[i], "K1", x[i])
		}
	}
	store := func() {
		for w, word := range words {
			f.regroup(x, limbBits, 64*w, 64, word, spare)
		}
		halves := [4]operand(less)
		for i, side := range []string{"L", "L", "H", "H"} {
			f.op("VPUNPCK"+side+"QDQ", words[i%2*2+1], words[i%2*2], halves[i])
		}
		f.transposeQuarters(halves, words)
		for i, pair := range halves {
			f.move(pair, vec(elements, i))
		}
	}
	f.function("reduceGroups", "sets eight elements for each group to its sums over 2^312, modulo the field's order.",
		[]parameter{{"elements", "*uint64", elements}, {"sums", "*groupSum", sums}, {"groups", "int", groups}},
		func() {
			broadcastField(f, constants)
			f.loop("groups", groups, 1, func() {
				reduce()
				subtractOnce()
				store()
				f.op("ADDQ", imm(2*limbs*vectorSize), sums)
				f.op("ADDQ", imm(len(words)*vectorSize), elements)
			})
		})
}
