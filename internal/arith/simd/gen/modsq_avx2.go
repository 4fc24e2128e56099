package main

// rowLimbs is how many limbs of one factor stay in registers while those of the other go by.
const rowLimbs = 5

// modsqAVX2Kernels emits the steps of four Montgomery products side by side, in limbs
// that are short enough for their products to be summed without carries.
func modsqAVX2Kernels(f *file) {
	const sum, x, y, size, radix, inverse operand = "DI", "SI", "DX", "CX", "BX", "AX"
	r := rows{f, series(ymm, 0, rowLimbs), series(ymm, 5, rowLimbs), sum, y, size}
	shift, mask := ymm(14), ymm(15)
	loadRadix := func() {
		f.op("VMOVQ", radix, xmm(14))
		f.op("VPBROADCASTQ", xmm(14), shift)
		f.op("VPCMPEQQ", mask, mask, mask)
		f.op("VPSLLVQ", shift, mask, mask) // all the bits above a limb
	}

	f.function("multiplyAddQuads", "is multiplyAdd for four lanes. size is a multiple of five.",
		[]parameter{{"sum", "*quad", sum}, {"x", "*quad", x}, {"y", "*quad", y}, {"size", "int", size}},
		func() {
			r.each(x, func() {
				for i, factor := range r.factors {
					f.op("VMOVDQU", quad(x, i), factor)
				}
			})
		})

	f.function("reduceQuads", "is reduce for four lanes, and limbs of radix bits.",
		[]parameter{{"sum", "*quad", sum}, {"quotient", "*quad", x}, {"n", "*quad", y}, {"inverse", "*quad", inverse}, {"size", "int", size}, {"radix", "int", radix}},
		func() {
			loadRadix()
			// The next limbs of the quotient follow from as many of the sum, which are not needed afterwards.
			r.each(x, func() {
				column, carry, spare := ymm(10), ymm(11), ymm(12)
				for i, q := range r.factors {
					f.op("VMOVDQU", quad(sum, i), column)
					for j := range i {
						f.mulAdd32(quad(y, i-j), r.factors[j], spare, column)
					}
					if i > 0 {
						f.add(carry, column)
					}
					f.op("VPMULUDQ", quad(inverse, 0), column, q)
					f.op("VPANDN", q, mask, q)
					f.op("VMOVDQU", q, quad(x, i))
					f.mulAdd32(quad(y, 0), q, spare, column)
					f.op("VPSRLVQ", shift, column, carry)
				}
				f.add(quad(sum, rowLimbs), carry)
				f.op("VMOVDQU", carry, quad(sum, rowLimbs))
			})
		})

	eachLane := func(emit func(lane int, number operand)) {
		for lane, number := range []operand{"R8", "R9", "R10", "R11"} {
			emit(lane, number)
		}
	}
	from, pairs := series(ymm, 0, 2), series(ymm, 2, 2)
	turn := func() { // two limbs of four numbers, either way
		f.op("VPUNPCKLQDQ", from[1], from[0], pairs[0])
		f.op("VPUNPCKHQDQ", from[1], from[0], pairs[1])
	}
	transfer := func(name, doc string, body func()) {
		f.function(name, doc, []parameter{{"limbs", "*quad", sum}, {"numbers", "*[4]*uint64", x}, {"size", "int", size}}, func() {
			eachLane(func(lane int, number operand) { f.op("MOVQ", at(x, 8*lane), number) })
			f.loop("limbs", size, 2, func() {
				body()
				eachLane(func(_ int, number operand) { f.op("ADDQ", imm(16), number) })
				f.op("ADDQ", imm(2*quadSize), sum)
			})
		})
	}
	transfer("gatherQuads", "is gather for four lanes. size is even.", func() {
		eachLane(func(lane int, number operand) {
			if lane < 2 {
				f.op("VMOVDQU", at(number, 0), xmm(lane))
			} else {
				f.op("VINSERTI128", imm(1), at(number, 0), from[lane-2], from[lane-2])
			}
		})
		turn()
		for i, limb := range pairs {
			f.op("VMOVDQU", limb, quad(sum, i))
		}
	})
	transfer("scatterQuads", "is the inverse of gatherQuads.", func() {
		for i, limb := range from {
			f.op("VMOVDQU", quad(sum, i), limb)
		}
		turn()
		eachLane(func(lane int, number operand) { f.op("VEXTRACTI128", imm(lane/2), pairs[lane%2], at(number, 0)) })
	})

	f.function("normalizeQuads", "sets z to x + y in limbs of radix bits. The result must fit.",
		[]parameter{{"z", "*quad", sum}, {"x", "*quad", x}, {"y", "*quad", y}, {"size", "int", size}, {"radix", "int", radix}},
		func() {
			limb, carry := ymm(0), ymm(1)
			loadRadix()
			f.op("VPXOR", carry, carry, carry)
			f.loop("limbs", size, 1, func() {
				f.op("VMOVDQU", quad(x, 0), limb)
				f.add(quad(y, 0), limb)
				f.add(carry, limb)
				f.op("VPSRLVQ", shift, limb, carry)
				f.op("VPANDN", limb, mask, limb)
				f.op("VMOVDQU", limb, quad(sum, 0))
				for _, pointer := range []operand{sum, x, y} {
					f.op("ADDQ", imm(quadSize), pointer)
				}
			})
		})
}

// rows adds the product of y and some limbs to a sum, of which it has as many columns in registers.
type rows struct {
	*file
	factors, columns []operand
	sum, y, size     operand
}

// each has load set the factors from x, adds their product, and moves both x and the sum on, until x has had size limbs.
func (r rows) each(x operand, load func()) {
	const left, count, place, limb operand = "R8", "R9", "R10", "R11"
	other, spare := ymm(10), series(ymm, 11, 2)
	r.op("MOVQ", r.size, left)
	r.loop("rows", left, rowLimbs, func() {
		load()
		r.op("MOVQ", r.sum, place)
		r.op("MOVQ", r.y, limb)
		r.op("MOVQ", r.size, count)
		for i, column := range r.columns {
			r.op("VMOVDQU", quad(place, i), column)
		}
		r.loop("columns", count, rowLimbs, func() {
			for j, finished := range r.columns {
				r.op("VMOVDQU", quad(limb, j), other)
				for i, factor := range r.factors {
					r.mulAdd32(other, factor, spare[i%2], r.columns[(i+j)%rowLimbs])
				}
				r.op("VMOVDQU", finished, quad(place, j))
				r.op("VMOVDQU", quad(place, j+rowLimbs), finished)
			}
			r.op("ADDQ", imm(rowLimbs*quadSize), place)
			r.op("ADDQ", imm(rowLimbs*quadSize), limb)
		})
		for i, column := range r.columns {
			r.op("VMOVDQU", column, quad(place, i))
		}
		r.op("ADDQ", imm(rowLimbs*quadSize), r.sum)
		r.op("ADDQ", imm(rowLimbs*quadSize), x)
	})
}
