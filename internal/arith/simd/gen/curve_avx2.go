package main

const (
	shortBits  = 29
	shortLimbs = 9

	// lastBits is what is left of R = 2^256 for the last step of a reduction.
	lastBits = 256 - (shortLimbs-1)*shortBits
)

// curveAVX2Kernels emits arithmetic modulo q on sixteen elements at a time: four quarters, each in nine
// registers of limbs. Elements are in gnark-crypto's Montgomery form, but are reduced only to below 2q.
func curveAVX2Kernels(f *file) {
	var words []uint64
	for _, x := range append(fieldConstants(baseField, shortLimbs, shortBits), 1<<lastBits-1) {
		words = append(words, x, x, x, x)
	}
	k := quarters{f, f.table("quadConstants", words...)}

	const z, a, b, c operand = "DI", "SI", "DX", "CX"
	parameters := []parameter{{"z", "*quadBatch", z}, {"a", "*quadBatch", a}, {"b", "*quadBatch", b}, {"c", "*quadBatch", c}}
	k.function("productQuads", "sets z to a·b.", parameters[:3], func() { k.product(z, a, b) })
	k.function("differenceQuads", "sets z to a − b, plus c if that is negative.", parameters, func() { k.difference(z, a, b, c) })
	k.transfers()
}

// quarters emits functions that take the quarters of their batches in turn.
type quarters struct {
	*file
	constants table // q, −1/q modulo 2^29, the mask of a limb, and that of lastBits
}

const quarterMask = operand("Y15")

func (k quarters) constant(i int) operand { return k.constants.at(i * quadSize) }

func (k quarters) function(name, doc string, parameters []parameter, body func()) {
	const left operand = "AX"
	k.file.function(name, doc, parameters, func() {
		k.op("VMOVDQU", k.constant(shortLimbs+1), quarterMask)
		k.op("MOVQ", imm(4), left)
		k.loop("quarters", left, 1, func() {
			body()
			for _, p := range parameters {
				if step := map[string]int{"*quadBatch": shortLimbs * quadSize, "*[batchLanes]uint64": quadSize}[p.goType]; step > 0 {
					k.op("ADDQ", imm(step), p.register)
				}
			}
		})
	})
}

// product is Montgomery's, a limb of a at a time. A column gets at most 18 terms below 2^58.
func (k quarters) product(z, a, b operand) {
	columns, factor, quotient, spare, lastMask := series(ymm, 0, shortLimbs), ymm(9), ymm(10), ymm(11), ymm(12)
	k.op("VMOVDQU", k.constant(shortLimbs+2), lastMask)
	for i := range shortLimbs {
		last := i == shortLimbs-1
		k.op("VMOVDQU", quad(a, i), factor)
		for j, column := range columns {
			if i == 0 || j == shortLimbs-1 {
				k.op("VPMULUDQ", quad(b, j), factor, column)
			} else {
				k.mulAdd32(quad(b, j), factor, spare, column)
			}
			if j == 0 { // early, so that the other products hide its latency
				k.op("VPMULUDQ", k.constant(shortLimbs), column, quotient)
				k.op("VPAND", map[bool]operand{false: quarterMask, true: lastMask}[last], quotient, quotient)
			}
		}
		for j, column := range columns {
			k.mulAdd32(k.constant(j), quotient, spare, column)
		}
		if !last {
			k.op("VPSRLQ", imm(shortBits), columns[0], columns[0])
			k.add(columns[0], columns[1])
			columns = append(columns[1:], columns[0])
		}
	}
	// The result starts lastBits into the lowest column, so each of its limbs has parts of two.
	limb := columns[0]
	k.op("VPSRLQ", imm(lastBits), limb, limb)
	for j, next := range columns[1:] {
		k.op("VPAND", lastMask, next, spare)
		k.op("VPSLLQ", imm(shortBits-lastBits), spare, spare)
		k.add(spare, limb)
		k.op("VPAND", quarterMask, limb, spare)
		k.op("VMOVDQU", spare, quad(z, j))
		k.op("VPSRLQ", imm(shortBits), limb, limb)
		k.op("VPSRLQ", imm(lastBits), next, next)
		k.add(next, limb)
	}
	k.op("VMOVDQU", limb, quad(z, shortLimbs-1))
}

// difference works in the lower halves of the lanes, where a shift can keep the sign.
func (k quarters) difference(z, a, b, c operand) {
	limbs, carry, negative, spare := series(ymm, 0, shortLimbs), ymm(9), ymm(10), ymm(11)
	pass := func(start func(i int, limb operand)) {
		for i, limb := range limbs {
			start(i, limb)
			if i > 0 {
				k.op("VPADDD", carry, limb, limb)
			}
			k.op("VPSRAD", imm(shortBits), limb, carry)
			k.op("VPAND", quarterMask, limb, limb)
		}
	}
	pass(func(i int, limb operand) {
		k.op("VMOVDQU", quad(a, i), limb)
		k.op("VPSUBD", quad(b, i), limb, limb)
	})
	k.op("VMOVDQU", carry, negative)
	pass(func(i int, limb operand) {
		k.op("VPAND", quad(c, i), negative, spare)
		k.op("VPADDD", spare, limb, limb)
	})
	for i, limb := range limbs {
		k.op("VMOVDQU", limb, quad(z, i))
	}
}

// transfers emits the conversions between limbs and gnark-crypto's four words.
func (k quarters) transfers() {
	const first, second, base, places operand = "DI", "SI", "DX", "CX"
	parameters := []parameter{{"first", "*quadBatch", first}, {"second", "*quadBatch", second}, {"base", "*uint64", base}, {"places", "*[batchLanes]uint64", places}}
	lanes, words, pairs, limb, spare := []operand{"R8", "R9", "R10", "R11"}, series(ymm, 0, 4), series(ymm, 4, 2), ymm(6), ymm(7)
	eachElement := func(emit func(batch operand, offset int)) func() {
		return func() {
			for i, lane := range lanes {
				k.op("MOVQ", at(places, 8*i), lane)
				k.op("ADDQ", base, lane)
			}
			emit(first, 0)
			emit(second, quadSize)
		}
	}
	k.function("loadPairQuads", "is loadPairs.", parameters, eachElement(func(batch operand, offset int) {
		for half := range 2 {
			for i, pair := range pairs {
				k.op("VMOVDQU", at(lanes[i], offset+16*half), xmm(4+i))
				k.op("VINSERTI128", imm(1), at(lanes[i+2], offset+16*half), pair, pair)
			}
			k.op("VPUNPCKLQDQ", pairs[1], pairs[0], words[2*half])
			k.op("VPUNPCKHQDQ", pairs[1], pairs[0], words[2*half+1])
		}
		for i := range shortLimbs {
			word, shift := i*shortBits/64, i*shortBits%64
			k.op("VPSRLQ", imm(shift), words[word], limb)
			if shift+shortBits > 64 && word+1 < len(words) {
				k.op("VPSLLQ", imm(64-shift), words[word+1], spare)
				k.op("VPOR", spare, limb, limb)
			}
			k.op("VPAND", quarterMask, limb, limb)
			k.op("VMOVDQU", limb, quad(batch, i))
		}
	}))
	k.function("storePairQuads", "is the inverse of loadPairQuads.", parameters, eachElement(func(batch operand, offset int) {
		k.op("VMOVDQU", quad(batch, 0), words[0])
		for i := 1; i < shortLimbs; i++ {
			word, shift := i*shortBits/64, i*shortBits%64
			k.op("VMOVDQU", quad(batch, i), limb)
			k.op("VPSLLQ", imm(shift), limb, spare)
			k.op("VPOR", spare, words[word], words[word])
			if shift+shortBits > 64 && word+1 < len(words) {
				k.op("VPSRLQ", imm(64-shift), limb, words[word+1])
			}
		}
		for half := range 2 {
			k.op("VPUNPCKLQDQ", words[2*half+1], words[2*half], pairs[0])
			k.op("VPUNPCKHQDQ", words[2*half+1], words[2*half], pairs[1])
			for i, lane := range lanes {
				k.op("VEXTRACTI128", imm(i/2), pairs[i%2], at(lane, offset+16*half))
			}
		}
	}))
}
