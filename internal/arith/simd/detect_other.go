//go:build !amd64 || purego

package simd

// No kernel may run in this build.
const (
	AVX512 = false
	IFMA   = false
	AVX2   = false
	SHA    = false
)
