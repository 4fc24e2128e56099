//go:build !purego

package simd

import (
	"github.com/klauspost/cpuid/v2"
	"golang.org/x/sys/cpu"
)

var (
	// AVX512 reports whether the sixteen-lane SHA-256 kernel may run.
	AVX512 = cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW

	// IFMA reports whether the AVX-512 arithmetic kernels may run.
	IFMA = AVX512 && cpu.X86.HasAVX512IFMA && cpu.X86.HasAVX512VBMI

	// AVX2 reports whether the arithmetic kernels for other processors may run.
	AVX2 = cpu.X86.HasAVX2 && cpu.X86.HasFMA

	// SHA reports whether the kernel for the SHA extensions may run.
	SHA = AVX2 && cpuid.CPU.Has(cpuid.SHA)
)
