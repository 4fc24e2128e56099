package merkle

import (
	"crypto/sha256"
	"math/rand/v2"
	"testing"
)

func TestASlabsDigestsAreSHA256(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	rng := rand.New(source)
	for _, size := range []int{64, 4096, 256 << 10} {
		slab := NewSlab(size, 1000)
		for round := range 2 * lanes {
			for slab.Reset(); !slab.Full() && len(slab.Messages()) <= round; {
				_, _ = source.Read(slab.Add([]int{size, size, size, rng.IntN(size)}[rng.IntN(4)]))
			}
			for i, digest := range slab.Digests() {
				if digest != sha256.Sum256(slab.Messages()[i]) {
					t.Fatalf("size %d, round %d: digest %d is wrong", size, round, i)
				}
			}
		}
	}
}
