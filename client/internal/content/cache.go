package content

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"os"
	"slices"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// A block map's cache has a format byte, the volume's stamp, the block map, and the SHA-256 of all that.
const (
	blockMapCache       = "manifest" // the file's released name
	blockMapCacheFormat = 1
	filesCache          = "files"
)

// cachedBlockMap returns nil if no cache has that of the head.
func cachedBlockMap(head volume.Head) *packed.BlockMap {
	for _, cache := range head.Caches {
		cached, _ := os.ReadFile(cache.Path(blockMapCache)) // without it there is only more to download
		if m := parseBlockMapCache(cached, cache.Stamp, head.Size); m != nil {
			return m
		}
	}
	return nil
}

// parseBlockMapCache returns nil unless the cache is whole, and has the stamp.
func parseBlockMapCache(cached []byte, stamp [32]byte, size uint64) *packed.BlockMap {
	end := max(0, len(cached)-sha256.Size)
	encoded, ok := bytes.CutPrefix(cached[:end], append([]byte{blockMapCacheFormat}, stamp[:]...))
	if !ok || sha256.Sum256(cached[:end]) != [sha256.Size]byte(cached[end:]) {
		return nil
	}
	m, _ := packed.UnmarshalBlockMap(encoded, size)
	return m
}

func cacheBlockMap(head volume.Head, m *packed.BlockMap) {
	encoded, _ := m.MarshalBinary() // it never fails
	for _, cache := range head.Caches {
		stamped := slices.Concat([]byte{blockMapCacheFormat}, cache.Stamp[:], encoded)
		sum := sha256.Sum256(stamped)
		_ = os.WriteFile(cache.Path(blockMapCache), append(stamped, sum[:]...), 0o600) // the sum shows one that is not whole
	}
}

// cachedFiles returns what is remembered of a folder's files, if their blocks are sure to be under its root.
func cachedFiles(head volume.Head, root cid.Cid) *dag.Cache {
	for _, cache := range head.Caches {
		if file, err := os.Open(cache.Path(filesCache)); err == nil {
			files := new(dag.Cache)
			_, err := files.ReadFrom(file)
			if errors.Join(err, file.Close()) == nil && files.Root() == root {
				return files
			}
		}
	}
	return new(dag.Cache)
}

// Remember leaves what speeds up the next sync, for a volume that now has the DAG. A cache that is not whole is only ignored.
func (d *DAG) Remember(head volume.Head) {
	if d.blockMap != nil {
		cacheBlockMap(head, d.blockMap)
	}
	if d.files == nil {
		return
	}
	for _, cache := range head.Caches {
		if file, err := os.OpenFile(cache.Path(filesCache), os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600); err == nil {
			_, _ = d.files.WriteTo(file)
			_ = file.Close()
		}
	}
}
