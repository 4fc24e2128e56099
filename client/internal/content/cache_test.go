package content

import (
	"crypto/sha256"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/packed"
)

func FuzzBlockMapCache(f *testing.F) {
	f.Add([]byte("VPAK\x01"), uint64(0))
	f.Add(append([]byte("VPAK\x01\x24\x00\x04\x01\x55\x00\x00"), make([]byte, packed.HeaderSize-12)...), uint64(packed.HeaderSize))
	f.Fuzz(func(t *testing.T, blockMap []byte, size uint64) {
		root := common.Hash{1}
		body := slices.Concat([]byte{blockMapCacheFormat}, root[:], blockMap)
		sum := sha256.Sum256(body)
		cached := slices.Concat(body, sum[:])
		if m := parseBlockMapCache(cached, root, size); m != nil {
			check.Equal(t, "the size", m.Size(), size)
		}
		check.Equal(t, "for another version", parseBlockMapCache(cached, common.Hash{2}, size), nil)
		check.Equal(t, "cut short", parseBlockMapCache(cached[:size%uint64(len(cached))], root, size), nil)
	})
}
