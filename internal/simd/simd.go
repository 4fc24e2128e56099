// Package simd says which of the project's assembly kernels may run.
package simd

// IFMA reports whether the AVX-512 IFMA kernels may run.
var IFMA = false
