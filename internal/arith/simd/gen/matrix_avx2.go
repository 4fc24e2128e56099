package main

import "math"

const (
	weightLimbs = 10 // of dotHalf
	wideLimbs   = 6  // of accumulateQuads
	cellWords   = 8
)

func matrixAVX2Kernels(f *file) {
	accumulateQuads(f)
	dotHalf(f)
}

// accumulateQuads has a cell in each lane. It makes each sum of products twice, roughly in
// floating point and exactly modulo 2^32. matrix/quad_accumulator.go shows why those determine it.
func accumulateQuads(f *file) {
	c := newColumnWalk(f)
	sums, cells, weight := c.sums, c.cells, c.weight
	const wordWeights = wideLimbs + wideLimbs/2
	constants := f.table("quadConstants", math.Float64bits(0x3p83), 0x8000000080000000)
	const ones = math.MaxUint64
	// What follows a cell is in the top byte of its last word.
	withinCell := f.table("withinCell", ones, ones, 0x00FFFFFF00FFFFFF, 0x00FFFFFF00FFFFFF)

	rough, exact, pairs := series(ymm, 0, wideLimbs), series(ymm, 6, wideLimbs/2), series(ymm, 9, 2)
	words, twice, float, spare, signs := ymm(11), ymm(12), ymm(13), ymm(14), ymm(15)
	// multiply takes word i of four cells from the lower half of words, and word i+4 from the upper.
	multiply := func(i int) {
		for half := range 2 {
			first := (i + half*cellWords/2) * wordWeights
			f.op("VPERM2I128", imm(0x11*half), words, words, twice)
			f.op("VCVTDQ2PD", xmm(11+half), float)
			for j, sum := range exact {
				f.op("VFMADD231PD", quad(weight, first+2*j), float, rough[2*j])
				f.op("VPMULLD", quad(weight, first+wideLimbs+j), twice, spare)
				f.op("VFMADD231PD", quad(weight, first+2*j+1), float, rough[2*j+1])
				f.op("VPADDD", spare, sum, sum)
			}
		}
	}
	addColumn := func() {
		f.prefetch(cells, cellsAhead, 4*cellSize)
		for i, side := range []string{"L", "H"} {
			for j, pair := range pairs {
				f.op("VMOVDQU", at(cells, 2*j*cellSize), pair)
				f.op("VPUNPCK"+side+"DQ", at(cells, (2*j+1)*cellSize), pair, pair)
			}
			for j, side := range []string{"L", "H"} {
				f.op("VPUNPCK"+side+"QDQ", pairs[1], pairs[0], words)
				if 2*i+j == cellWords/2-1 {
					f.op("VPAND", withinCell.at(0), words, words)
				}
				f.op("VPXOR", signs, words, words)
				multiply(2*i + j)
			}
		}
	}
	settle := func() {
		rounding := words
		f.op("VPBROADCASTQ", constants.at(0), rounding)
		for j, high := range rough {
			if j%2 == 1 {
				f.op("VEXTRACTI128", imm(1), exact[j/2], xmm(6+j/2))
			}
			f.op("VCVTDQ2PD", xmm(6+j/2), float)
			f.op("VSUBPD", float, high, high)
			f.op("VADDPD", quad(sums, 2*j), float, float)
			f.op("VMOVDQU", float, quad(sums, 2*j))
			f.op("VADDPD", rounding, high, high)
			f.add(quad(sums, 2*j+1), high)
			f.op("VMOVDQU", high, quad(sums, 2*j+1))
		}
	}
	begin := func() {
		for _, sum := range series(ymm, 0, wordWeights) {
			f.op("VPXOR", sum, sum, sum)
		}
	}
	f.function("accumulateQuads", "adds at most four weighted columns to one sum for each of their\nfirst quads. It reads one byte past the last cell.",
		c.parameters("*quadSum", "*cellWeights", "quads"),
		func() {
			f.op("VPBROADCASTQ", constants.at(8), signs)
			c.walk(2*wideLimbs*quadSize, 4*cellSize, cellWords*wordWeights*quadSize, begin, addColumn, settle)
		})
}

// dotHalf multiplies 32 bits of a cell by 26 bits of a weight. It has one cell in a register,
// whose even and odd words go to sums of their own.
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
