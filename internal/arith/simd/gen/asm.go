package main

import (
	"fmt"
	"strings"
)

const (
	vectorSize = 64 // bytes in an AVX-512 register
	quadSize   = 32 // and in an AVX2 one
	lineSize   = 64 // and in a line of the cache
	limbBits   = 52
	limbMask   = 1<<limbBits - 1
)

// An operand is anything that an instruction names, in Go's assembler syntax.
type operand string

func zmm(i int) operand { return operand(fmt.Sprintf("Z%d", i)) }

func ymm(i int) operand { return operand(fmt.Sprintf("Y%d", i)) }
func xmm(i int) operand { return operand(fmt.Sprintf("X%d", i)) }

// zmms returns count registers, from number first on.
func zmms(first, count int) []operand { return series(zmm, first, count) }

func series(register func(int) operand, first, count int) []operand {
	registers := make([]operand, count)
	for i := range registers {
		registers[i] = register(first + i)
	}
	return registers
}

func imm(x int) operand { return operand(fmt.Sprintf("$%d", x)) }

// at is the memory offset bytes after the address in base.
func at(base operand, offset int) operand { return operand(fmt.Sprintf("%d(%s)", offset, base)) }

// vec is the i-th vector after the address in base.
func vec(base operand, i int) operand { return at(base, i*vectorSize) }

// quad is vec for AVX2.
func quad(base operand, i int) operand { return at(base, i*quadSize) }

// A table is a read-only symbol.
type table string

func (t table) at(offset int) operand { return operand(fmt.Sprintf("%s<>+%d(SB)", t, offset)) }

// A file collects the kernels of one package.
type file struct {
	data, text, declarations, stubs strings.Builder
}

// table defines a symbol that holds 64-bit words.
func (f *file) table(name table, words ...uint64) table {
	f.data.WriteString("\n")
	for i, word := range words {
		fmt.Fprintf(&f.data, "DATA %s/8, $0x%016x\n", name.at(8*i), word)
	}
	fmt.Fprintf(&f.data, "GLOBL %s<>(SB), RODATA|NOPTR, $%d\n", name, 8*len(words))
	return name
}

// A parameter is one word wide, and is loaded into its register on entry.
type parameter struct {
	name, goType string
	register     operand
}

// function emits a function with no results and no frame.
func (f *file) function(name, doc string, parameters []parameter, body func()) {
	var named, types []string
	for _, p := range parameters {
		named, types = append(named, p.name+" "+p.goType), append(types, p.goType)
	}
	signature := fmt.Sprintf("func %s(%s)", name, strings.Join(named, ", "))
	fmt.Fprintf(&f.declarations, "\n// %s %s\n//\n//go:noescape\n%s\n", name, strings.ReplaceAll(doc, "\n", "\n// "), signature)
	fmt.Fprintf(&f.stubs, "\nfunc %s(%s) {\n\tpanic(\"this build has no kernels\")\n}\n", name, strings.Join(types, ", "))

	fmt.Fprintf(&f.text, "\n// %s\nTEXT ·%s(SB), NOSPLIT, $0-%d\n", signature, name, 8*len(parameters))
	for i, p := range parameters {
		f.op("MOVQ", operand(fmt.Sprintf("%s+%d(FP)", p.name, 8*i)), p.register)
	}
	body()
	f.op("VZEROUPPER")
	f.op("RET")
}

// op emits an instruction. The destination comes last.
func (f *file) op(mnemonic string, operands ...operand) {
	f.text.WriteString("\t" + mnemonic)
	separator := " "
	for _, o := range operands {
		f.text.WriteString(separator + string(o))
		separator = ", "
	}
	f.text.WriteString("\n")
}

// loop repeats body, at least once, until counter has fallen to 0 by step.
func (f *file) loop(label string, counter operand, step int, body func()) {
	fmt.Fprintf(&f.text, "\n%s:\n", label)
	body()
	f.op("SUBQ", imm(step), counter)
	f.op("JG", operand(label))
	f.text.WriteString("\n")
}

// interleave emits the instructions of two independent pieces of code in turn, so
// that each fills the other's latencies.
func (f *file) interleave(piece func(f *file, half int)) {
	var lines [2][]string
	for half := range lines {
		var scratch file
		piece(&scratch, half)
		lines[half] = strings.SplitAfter(scratch.text.String(), "\n")
	}
	for i := range lines[0] {
		f.text.WriteString(lines[0][i] + lines[1][i])
	}
}

// prefetch asks for the cache lines of size bytes, from offset bytes after the address in base. It never faults.
func (f *file) prefetch(base operand, offset, size int) {
	for line := 0; line < size; line += lineSize {
		f.op("PREFETCHT0", at(base, offset+line))
	}
}

func (f *file) move(from, to operand) { f.op("VMOVDQU64", from, to) }
func (f *file) zero(z operand)        { f.op("VPXORQ", z, z, z) }
func (f *file) add(x, z operand)      { f.op("VPADDQ", x, z, z) }

// mulLow and mulHigh add the low and the high 52 bits of x·y to z. Only x may be
// in memory, and only the low 52 bits of x and y count.
func (f *file) mulLow(x, y, z operand)  { f.op("VPMADD52LUQ", x, y, z) }
func (f *file) mulHigh(x, y, z operand) { f.op("VPMADD52HUQ", x, y, z) }

// mulAdd32 adds to z the products of the low 32 bits of each lane of x and y. Only x may be in memory.
func (f *file) mulAdd32(x, y, spare, z operand) {
	f.op("VPMULUDQ", x, y, spare)
	f.add(spare, z)
}

// transposeQuarters transposes four registers as a 4×4 matrix of 128-bit parts.
// The result is in the same registers.
func (f *file) transposeQuarters(rows [4]operand, spare []operand) {
	const even, odd = 0x88, 0xDD
	for _, stage := range [][2][]operand{{rows[:], spare}, {spare, rows[:]}} {
		from, to := stage[0], stage[1]
		for i := range 2 {
			f.op("VSHUFI64X2", imm(even), from[2*i+1], from[2*i], to[i])
			f.op("VSHUFI64X2", imm(odd), from[2*i+1], from[2*i], to[2+i])
		}
	}
}

// transpose transposes eight registers as a matrix of 64-bit words, into eight
// others. It overwrites the first.
func (f *file) transpose(from, to []operand) {
	for i := 0; i < 8; i += 2 {
		f.op("VPUNPCKLQDQ", from[i+1], from[i], to[i])
		f.op("VPUNPCKHQDQ", from[i+1], from[i], to[i+1])
	}
	for i := range 2 {
		f.transposeQuarters([4]operand{to[i], to[2+i], to[4+i], to[6+i]}, from[4*i:])
	}
}
