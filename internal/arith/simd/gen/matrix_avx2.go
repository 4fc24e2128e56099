package main

const (
	weightBits  = 26
	weightLimbs = 10
)

// matrixAVX2Kernels emits products of 32 bits of a cell with 26 bits of a weight.
func matrixAVX2Kernels(f *file) {
	accumulateQuads(f)
	dotHalf(f)
}

// accumulateQuads has a cell in each lane. Each part of a cell has a weight of its own,
// which is shifted and reduced beforehand, so that all parts go to the same ten sums.
func accumulateQuads(f *file) {
	const sums, data, groups, weights, columns, stride operand = "DI", "SI", "CX", "DX", "BX", "AX"
	const cells, weight, count operand = "R8", "R9", "R10"
	mask := f.table("weightMask", 1<<weightBits-1)
	sum, spare, words, part := series(ymm, 0, weightLimbs), series(ymm, 10, 2), series(ymm, 12, 2), ymm(14)
	multiply := func() {
		parts := 0
		// The loads overlap in byte 15, so that none passes the cell's end.
		for half, shifts := range [2][2][2]int{{{0, 32}, {0, 32}}, {{8, 40}, {0, 32}}} {
			for i, register := range spare {
				f.op("VMOVDQU", at(cells, i*cellSize+15*half), xmm(10+i))
				f.op("VINSERTI128", imm(1), at(cells, (i+2)*cellSize+15*half), register, register)
			}
			f.op("VPUNPCKLQDQ", spare[1], spare[0], words[0])
			f.op("VPUNPCKHQDQ", spare[1], spare[0], words[1])
			for i, word := range words {
				for _, shift := range shifts[i] {
					factor := word
					if shift > 0 {
						factor = part
						f.op("VPSRLQ", imm(shift), word, part)
					}
					for j := range sum {
						f.mulAdd32(quad(weight, parts*weightLimbs+j), factor, spare[j%2], sum[j])
					}
					parts++
				}
			}
		}
	}
	f.function("accumulateQuads", "adds at most eight weighted columns, stride bytes apart, to one sum\nfor each of their first quads, and carries those sums.",
		[]parameter{
			{"sums", "*quadSum", sums}, {"data", "*byte", data}, {"quads", "int", groups},
			{"weights", "*partWeights", weights}, {"columns", "int", columns}, {"stride", "int", stride},
		},
		func() {
			low := ymm(15)
			f.op("VPBROADCASTQ", mask.at(0), low)
			f.loop("quads", groups, 1, func() {
				for j := range sum {
					f.op("VMOVDQU", quad(sums, j), sum[j])
				}
				f.op("MOVQ", data, cells)
				f.op("MOVQ", weights, weight)
				f.op("MOVQ", columns, count)
				f.loop("columns", count, 1, func() {
					multiply()
					f.op("ADDQ", stride, cells)
					f.op("ADDQ", imm(8*weightLimbs*quadSize), weight)
				})
				f.op("VMOVDQU", quad(sums, weightLimbs), part)
				for j, next := range append(sum[1:weightLimbs:weightLimbs], part) {
					f.op("VPSRLQ", imm(weightBits), sum[j], spare[0])
					f.add(spare[0], next)
					f.op("VPAND", low, sum[j], sum[j])
					f.op("VMOVDQU", sum[j], quad(sums, j))
				}
				f.op("VMOVDQU", part, quad(sums, weightLimbs))
				f.op("ADDQ", imm(4*cellSize), data)
				f.op("ADDQ", imm((weightLimbs+1)*quadSize), sums)
			})
		})
}

// dotHalf has one cell in a register, whose even and odd words go to sums of their own.
// Twenty sums would not fit the registers, so it takes half of each weight.
func dotHalf(f *file) {
	const out, data, cells, weights operand = "DI", "SI", "CX", "DX"
	oddWords := f.table("oddWords", 0x8080808007060504, 0x808080800f0e0d0c, 0x8080808007060504, 0x80808080800e0d0c)
	sum, words, weight, spare, picker := series(ymm, 0, weightLimbs), series(ymm, 10, 2), ymm(12), series(ymm, 13, 2), ymm(15)
	f.function("dotHalf", "adds at most 64 cells to a sum, each times five limbs of its weight.\nIt reads one byte past the last cell.",
		[]parameter{{"sum", "*halfSum", out}, {"data", "*byte", data}, {"cells", "int", cells}, {"weights", "*uint32", weights}},
		func() {
			f.op("VMOVDQU", oddWords.at(0), picker)
			for _, register := range sum {
				f.op("VPXOR", register, register, register)
			}
			f.loop("cells", cells, 1, func() {
				f.op("VMOVDQU", at(data, 0), words[0])
				f.op("VPSHUFB", picker, words[0], words[1])
				for j := range weightLimbs / 2 {
					f.op("VPBROADCASTD", at(weights, 4*j), weight)
					for i, word := range words {
						f.mulAdd32(weight, word, spare[i], sum[2*j+i])
					}
				}
				f.op("ADDQ", imm(cellSize), data)
				f.op("ADDQ", imm(4*weightLimbs), weights)
			})
			// The total goes on wrapping around, and the upper halves' sum says how often it has.
			for j, register := range sum {
				f.op("VPSRLQ", imm(32), register, spare[0])
				for i, term := range []operand{register, spare[0]} {
					f.add(quad(out, 2*j+i), term)
					f.op("VMOVDQU", term, quad(out, 2*j+i))
				}
			}
		})
}
