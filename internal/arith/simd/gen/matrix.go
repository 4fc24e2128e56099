package main

const (
	cellSize  = 31
	groupSize = 8 * cellSize // the bytes of the cells that fill a vector
	limbs     = 5            // of a cell or a field element

	// Four cells lie within two overlapping vectors, this far apart.
	secondLoad = 4*cellSize - vectorSize

	// The processor's own prefetching stops at the end of each page, so the kernels ask for cells this many bytes early.
	cellsAhead = 2048
)

// matrixKernels emits the products of eight cells at a time, taken straight from
// their bytes, with weights. Sums have ten limbs, and are left uncarried.
func matrixKernels(f *file) {
	m := &cellProduct{file: f, low: zmms(0, 9), high: zmms(9, 9), weight: zmms(18, limbs)}
	m.pickers = f.table("pickers", limbPickers()...)
	m.topMask = f.table("topMask", 1<<(8*cellSize-4*limbBits)-1)
	m.accumulate()
	m.dot()
}

// limbPickers returns three byte permutations of two vectors. Each picks the
// words that hold two limbs of four cells: limbs 0 and 1, 2 and 3, and 4 twice.
func limbPickers() (words []uint64) {
	for _, limb := range []int{0, 1, 2, 3, 4, 4} {
		for cell := range 4 {
			var word uint64
			for i := range 8 {
				place := cell*cellSize + min(limb*limbBits/8+i, cellSize-1)
				if place >= vectorSize {
					place += vectorSize - secondLoad
				}
				word |= uint64(place) << (8 * i)
			}
			words = append(words, word)
		}
	}
	return words
}

// A cellProduct sums the low and the high halves of products apart, which halves
// the longest chain of dependent instructions.
type cellProduct struct {
	*file
	low, high        []operand // for limbs 0 to 8, and 1 to 9
	weight           []operand
	pickers, topMask table
}

// begin loads a sum.
func (m *cellProduct) begin(sum operand) {
	for i := range m.low {
		m.move(vec(sum, i), m.low[i])
	}
	for _, high := range m.high[:8] {
		m.zero(high)
	}
	m.move(vec(sum, 9), m.high[8])
}

// end stores a sum.
func (m *cellProduct) end(sum operand) {
	for i := range m.low {
		if i > 0 {
			m.add(m.high[i-1], m.low[i])
		}
		m.move(m.low[i], vec(sum, i))
	}
	m.move(m.high[8], vec(sum, 9))
}

// multiply adds the product of the weights and the eight cells at data.
func (m *cellProduct) multiply(data operand) {
	first, second, limb := zmm(23), zmm(24), zmm(25)
	m.prefetch(data, cellsAhead, groupSize)
	picked := [2][]operand{zmms(26, 3), zmms(29, 3)}
	for half := range picked {
		m.move(at(data, half*groupSize/2), first)
		m.move(at(data, half*groupSize/2+secondLoad), second)
		for i, register := range picked[half] {
			m.move(m.pickers.at(i*vectorSize), register)
			m.op("VPERMI2B", second, first, register)
		}
	}
	const lowerHalves, upperHalves = 0x44, 0xEE
	for i := range limbs {
		m.op("VSHUFI64X2", imm([]int{lowerHalves, upperHalves}[i%2]), picked[1][i/2], picked[0][i/2], limb)
		if shift := i * limbBits % 8; shift > 0 {
			m.op("VPSRLQ", imm(shift), limb, limb)
		}
		if i == limbs-1 {
			m.op("VPANDQ.BCST", m.topMask.at(0), limb, limb)
		}
		for j, weight := range m.weight {
			m.mulLow(weight, limb, m.low[i+j])
			m.mulHigh(weight, limb, m.high[i+j])
		}
	}
}

// A columnWalk visits the same place in each of some columns, which are given as Go's slices.
type columnWalk struct {
	*file
	sums, columns, count, weights, steps operand // the parameters
	offset, column, cells, weight, left  operand
}

func newColumnWalk(f *file) columnWalk {
	return columnWalk{f, "DI", "SI", "BX", "DX", "CX", "AX", "R11", "R8", "R9", "R10"}
}

func (c columnWalk) parameters(sum, weight, steps string) []parameter {
	return []parameter{
		{"sums", sum, c.sums}, {"columns", "*[]byte", c.columns}, {"weights", weight, c.weights}, {"count", "int", c.count}, {steps, "int", c.steps},
	}
}

// walk emits a loop over the sums, and in it one over the columns. The sizes are those of what each step takes.
func (c columnWalk) walk(sumSize, cellsSize, weightSize int, begin, add, end func()) {
	const sliceSize = 24
	c.op("XORQ", c.offset, c.offset)
	c.loop("sums", c.steps, 1, func() {
		c.prefetch(c.sums, cellsAhead, sumSize)
		begin()
		c.op("MOVQ", c.columns, c.column)
		c.op("MOVQ", c.weights, c.weight)
		c.op("MOVQ", c.count, c.left)
		c.loop("columns", c.left, 1, func() {
			c.op("MOVQ", at(c.column, 0), c.cells)
			c.op("ADDQ", c.offset, c.cells)
			add()
			c.op("ADDQ", imm(sliceSize), c.column)
			c.op("ADDQ", imm(weightSize), c.weight)
		})
		end()
		c.op("ADDQ", imm(cellsSize), c.offset)
		c.op("ADDQ", imm(sumSize), c.sums)
	})
}

func (m *cellProduct) accumulate() {
	c := newColumnWalk(m.file)
	add := func() {
		for j, register := range m.weight {
			m.op("VPBROADCASTQ", at(c.weight, 8*j), register)
		}
		m.multiply(c.cells)
	}
	m.function("accumulate", "adds count weighted columns to one sum for each of their first groups.", c.parameters("*groupSum", "*limbs", "groups"), func() {
		c.walk(2*limbs*vectorSize, groupSize, 8*limbs, func() { m.begin(c.sums) }, add, func() { m.end(c.sums) })
	})
}

func (m *cellProduct) dot() {
	const sum, data, groups, weights operand = "DI", "SI", "CX", "DX"
	m.function("dot", "adds groups of cells, each cell with a weight of its own, to one sum.",
		[]parameter{{"sum", "*groupSum", sum}, {"data", "*byte", data}, {"groups", "int", groups}, {"weights", "*groupWeights", weights}},
		func() {
			m.begin(sum)
			m.loop("groups", groups, 1, func() {
				m.prefetch(weights, cellsAhead, limbs*vectorSize)
				for j, register := range m.weight {
					m.move(vec(weights, j), register)
				}
				m.multiply(data)
				m.op("ADDQ", imm(groupSize), data)
				m.op("ADDQ", imm(limbs*vectorSize), weights)
			})
			m.end(sum)
		})
}
