// Package simd says which of the project's assembly kernels may run. Each has a
// portable twin, which runs when the processor lacks the instructions, when the
// build has the purego tag, or when GODEBUG has cpu.avx512f=off,cpu.avx2=off.
//
// The program in the gen folder, a module of its own, writes all the kernels.
package simd

//go:generate go run -C gen . ../..

// A Kernel is a way to do arithmetic.
type Kernel string

// The ways, from the slowest.
const (
	Portable Kernel = "portable"
	WithAVX2 Kernel = "AVX2"
	WithIFMA Kernel = "IFMA"
)

// Kernels returns those that may run, the fastest first.
func Kernels() (all []Kernel) {
	if IFMA {
		all = append(all, WithIFMA)
	}
	if AVX2 {
		all = append(all, WithAVX2)
	}
	return append(all, Portable)
}

// Lanes is the number of 64-bit lanes in a [Vector].
const Lanes = 8

// A Vector is the contents of one AVX-512 register.
type Vector [Lanes]uint64

// A Quad is the contents of one AVX2 register.
type Quad [4]uint64

// The IFMA instructions multiply numbers of LimbBits bits.
const (
	LimbBits = 52
	LimbMask = 1<<LimbBits - 1
)

// Limbs is a number below 2^256 in the radix of the IFMA instructions.
type Limbs [5]uint64

// Split converts four 64-bit words, lowest first.
func Split(w [4]uint64) Limbs {
	return Limbs{
		w[0] & LimbMask,
		(w[0]>>52 | w[1]<<12) & LimbMask,
		(w[1]>>40 | w[2]<<24) & LimbMask,
		(w[2]>>28 | w[3]<<36) & LimbMask,
		w[3] >> 16,
	}
}
