package main

// sha256PairKernel emits the compression function with the SHA extensions. Each round waits
// for the one before, so two messages in turn take little longer than one.
func sha256PairKernel(f *file) {
	constants, swap := table("roundConstants"), table("byteSwap") // those of sha256Kernel
	const state, data, stride, blocks, ahead operand = "DI", "SI", "DX", "CX", "BX"
	const first, second, left, pairs operand = "R8", "R9", "R10", "R11"
	const register = 16
	implied, order := xmm(0), xmm(15)
	type stream struct {
		data, abef, cdgh, spare operand
		w                       []operand
	}
	streams := []stream{{first, xmm(1), xmm(2), xmm(3), series(xmm, 4, 4)}, {second, xmm(8), xmm(9), xmm(10), series(xmm, 11, 4)}}
	eachHalf := func(emit func(memory, half operand)) {
		for i, s := range streams {
			emit(at(state, 2*i*register), s.abef)
			emit(at(state, (2*i+1)*register), s.cdgh)
		}
	}
	fourRounds := func(t int) {
		for _, s := range streams {
			w := s.w[t%4]
			if t < 4 {
				f.op("VMOVDQU", at(s.data, t*register), w)
				f.op("VPSHUFB", order, w, w)
			}
			f.op("VPADDD", constants.at(t*register), w, implied)
			f.op("SHA256RNDS2", implied, s.abef, s.cdgh)
			f.op("VPSHUFD", imm(0x0E), implied, implied)
			f.op("SHA256RNDS2", implied, s.cdgh, s.abef)
		}
		for _, s := range streams {
			if t >= 3 && t < 15 {
				next := s.w[(t+1)%4]
				f.op("SHA256MSG1", s.w[(t+2)%4], next)
				f.op("VPALIGNR", imm(4), s.w[(t+3)%4], s.w[t%4], s.spare)
				f.op("VPADDD", s.spare, next, next)
				f.op("SHA256MSG2", s.w[t%4], next)
			}
		}
	}
	f.function("compressPairs", "is compress, two messages at a time, for a state that lies lane by lane.",
		[]parameter{{"state", "*laneState", state}, {"data", "*byte", data}, {"stride", "int", stride}, {"blocks", "int", blocks}, {"ahead", "int", ahead}},
		func() {
			f.op("VMOVDQU", swap.at(0), order)
			f.op("MOVQ", imm(8), pairs)
			f.loop("pairs", pairs, 1, func() {
				for _, s := range streams {
					f.op("MOVQ", data, s.data)
					f.op("ADDQ", stride, data)
				}
				eachHalf(func(memory, half operand) { f.op("VMOVDQU", memory, half) })
				f.op("MOVQ", blocks, left)
				f.loop("blocks", left, 1, func() {
					for t := range 16 {
						fourRounds(t)
					}
					eachHalf(func(memory, half operand) {
						f.op("VPADDD", memory, half, half)
						f.op("VMOVDQU", half, memory)
					})
					for _, s := range streams {
						f.op("PREFETCHT0", "("+s.data+")("+ahead+"*1)")
						f.op("ADDQ", imm(4*register), s.data)
					}
				})
				f.op("ADDQ", imm(4*register), state)
			})
		})
}
