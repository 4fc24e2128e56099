package main

import "math/big"

// Truth tables for VPTERNLOGD, whose first input is also its destination.
const (
	xor3     = 0x96
	choose   = 0xCA
	majority = 0xE8
)

// sha256Kernel emits the compression function of FIPS 180-4, section 6.2.2, for
// sixteen messages at once: one in each 32-bit lane.
func sha256Kernel(f *file) {
	constants := f.table("roundConstants", roundConstants()...)
	swap := f.table("byteSwap", 0x0405060700010203, 0x0c0d0e0f08090a0b)
	const state, data, stride, blocks, ahead, cursor operand = "DI", "SI", "DX", "CX", "BX", "AX"
	s := &sha256Lanes{file: f, w: zmms(0, 16), v: zmms(16, 8), spare: zmms(24, 7)}
	order := zmm(31)
	f.function("compress", "hashes blocks of sixteen messages, which are stride bytes apart.\nIt prefetches what lies ahead bytes after each block.",
		[]parameter{{"state", "*laneState", state}, {"data", "*byte", data}, {"stride", "int", stride}, {"blocks", "int", blocks}, {"ahead", "int", ahead}},
		func() {
			f.op("VBROADCASTI32X4", swap.at(0), order)
			for i, v := range s.v {
				f.move(vec(state, i), v)
			}
			f.loop("blocks", blocks, 1, func() {
				f.op("MOVQ", data, cursor)
				for _, w := range s.w {
					f.move(at(cursor, 0), w)
					f.op("VPSHUFB", order, w, w)
					f.op("ADDQ", stride, cursor)
				}
				s.transposeWords()
				f.op("LEAQ", "("+data+")("+ahead+"*1)", cursor)
				for t := range 64 {
					if t%4 == 0 {
						f.prefetch(cursor, 0, lineSize)
						f.op("ADDQ", stride, cursor)
					}
					s.round(t, constants.at(4*t))
					if early := t + 2; early >= 16 && early < 64 {
						s.schedule(early)
					}
				}
				for i, v := range s.v {
					f.op("VPADDD", vec(state, i), v, v)
					f.move(v, vec(state, i))
				}
				f.op("ADDQ", imm(vectorSize), data)
			})
		})
	s.digests(swap)
}

func (s *sha256Lanes) digests(swap table) {
	const hashes, state operand = "DI", "SI"
	order := zmm(31)
	s.function("digests", "writes the digest of each lane of compress.", []parameter{{"hashes", "*[lanes]Hash", hashes}, {"state", "*laneState", state}}, func() {
		s.op("VBROADCASTI32X4", swap.at(0), order)
		for i, w := range s.w[:8] {
			s.move(vec(state, i), w)
			s.op("VPSHUFB", order, w, w)
		}
		for half := range 2 {
			s.transposeInQuarters(s.w[4*half:])
			for lane := range 16 {
				s.op("VEXTRACTI32X4", imm(lane/4), s.w[4*half+lane%4], at(hashes, 32*lane+16*half))
			}
		}
	})
}

// roundConstants returns, two to a word, the first 32 bits of the fractional
// parts of the cube roots of the first 64 primes.
func roundConstants() []uint64 {
	words := make([]uint64, 32)
	for t, p := 0, int64(2); t < 64; p++ {
		if !big.NewInt(p).ProbablyPrime(0) {
			continue
		}
		cube, root := new(big.Int).Lsh(big.NewInt(p), 96), new(big.Int)
		for bit := 35; bit >= 0; bit-- {
			if new(big.Int).Exp(root.SetBit(root, bit, 1), big.NewInt(3), nil).Cmp(cube) > 0 {
				root.SetBit(root, bit, 0)
			}
		}
		words[t/2] |= uint64(uint32(root.Uint64())) << (32 * (t % 2))
		t++
	}
	return words
}

type sha256Lanes struct {
	*file
	w, v, spare []operand // the message schedule, the working variables, and the rest
}

// transposeWords turns a block in each register into a word of every block in each.
func (s *sha256Lanes) transposeWords() {
	for first := 0; first < 16; first += 4 {
		s.transposeInQuarters(s.w[first:])
	}
	for i := range 4 {
		s.transposeQuarters([4]operand{s.w[i], s.w[4+i], s.w[8+i], s.w[12+i]}, s.spare)
	}
}

// transposeInQuarters transposes the 4×4 words that four registers have in each of their 128-bit parts.
func (s *sha256Lanes) transposeInQuarters(w []operand) {
	t := s.spare
	for i := range 2 {
		s.op("VPUNPCKLDQ", w[2*i+1], w[2*i], t[i])
		s.op("VPUNPCKHDQ", w[2*i+1], w[2*i], t[2+i])
	}
	for i := range 2 {
		s.op("VPUNPCKLQDQ", t[2*i+1], t[2*i], w[2*i])
		s.op("VPUNPCKHQDQ", t[2*i+1], t[2*i], w[2*i+1])
	}
}

// sigma returns a spare register with the exclusive or of two rotations of x and a third rotation or shift.
func (s *sha256Lanes) sigma(x operand, first, second int, last string, third int) operand {
	t := s.spare
	s.op("VPRORD", imm(first), x, t[0])
	s.op("VPRORD", imm(second), x, t[1])
	s.op(last, imm(third), x, t[2])
	s.op("VPTERNLOGD", imm(xor3), t[2], t[1], t[0])
	return t[0]
}

// logic sets z to a function of the bits of a, b and c.
func (s *sha256Lanes) logic(truth int, a, b, c, z operand) operand {
	s.move(a, z)
	s.op("VPTERNLOGD", imm(truth), c, b, z)
	return z
}

// schedule makes word t of the message schedule, in the place of word t − 16.
func (s *sha256Lanes) schedule(t int) {
	w := func(back int) operand { return s.w[(t-back)%16] }
	s.op("VPADDD", s.sigma(w(15), 7, 18, "VPSRLD", 3), w(0), w(0))
	s.op("VPADDD", w(7), w(0), w(0))
	s.op("VPADDD", s.sigma(w(2), 17, 19, "VPSRLD", 10), w(0), w(0))
}

// round renames the working variables in place of moving them. It takes the new a from the
// new e, less d. That is one more addition, but leaves only three instructions in a row.
func (s *sha256Lanes) round(t int, constant operand) {
	v := func(i int) operand { return s.v[(i+64-t)%8] }
	a, b, c, d, e, f, g, h := v(0), v(1), v(2), v(3), v(4), v(5), v(6), v(7)
	partial := s.spare[4]
	s.op("VPADDD.BCST", constant, h, h)
	s.op("VPADDD", s.w[t%16], h, h)
	sigma := s.sigma(e, 6, 11, "VPRORD", 25)
	s.op("VPADDD", h, d, partial)
	s.op("VPADDD", s.logic(choose, e, f, g, s.spare[3]), partial, partial)
	s.op("VPSUBD", d, s.logic(majority, a, b, c, h), h)
	s.op("VPADDD", sigma, partial, d)
	sigma = s.sigma(a, 2, 13, "VPRORD", 22)
	s.op("VPADDD", d, h, h)
	s.op("VPADDD", sigma, h, h)
}
