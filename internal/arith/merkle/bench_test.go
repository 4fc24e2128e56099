package merkle

import (
	"fmt"
	"slices"
	"testing"
)

const benchBlock = 256 << 10

// BenchmarkPieces hashes data that fits the nearer caches, and data that fits none.
func BenchmarkPieces(b *testing.B) {
	const piece = 1024
	for _, size := range []int{benchBlock, 128 << 20} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			data, hashes := slices.Repeat([]byte{1}, size), make([]Hash, benchBlock/piece)
			b.SetBytes(int64(size))
			for b.Loop() {
				for block := range slices.Chunk(data, benchBlock) {
					Leaves(hashes, block, piece)
					Fold(hashes)
				}
			}
		})
	}
}

func BenchmarkDigests(b *testing.B) {
	m := NewMultiBuffer(benchBlock, lanes)
	for !m.Full() {
		m.Add(benchBlock)
	}
	copy(m.memory, slices.Repeat([]byte{1}, len(m.memory)))
	b.SetBytes(lanes * benchBlock)
	for b.Loop() {
		m.Digests()
	}
}
