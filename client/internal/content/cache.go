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

// A manifest's cache has a format byte, the volume's stamp, the manifest, and the SHA-256 of all that.
const (
	manifestCache       = "manifest"
	manifestCacheFormat = 1
	filesCache          = "files"
)

// cachedManifest returns nil if no cache has that of the head.
func cachedManifest(head volume.Head) *packed.Manifest {
	for _, cache := range head.Caches {
		cached, _ := os.ReadFile(cache.Path(manifestCache)) // without it there is only more to download
		if m := parseManifestCache(cached, cache.Stamp, head.Size); m != nil {
			return m
		}
	}
	return nil
}

// parseManifestCache returns nil unless the cache is whole, and has the stamp.
func parseManifestCache(cached []byte, stamp [32]byte, size uint64) *packed.Manifest {
	end := max(0, len(cached)-sha256.Size)
	encoded, ok := bytes.CutPrefix(cached[:end], append([]byte{manifestCacheFormat}, stamp[:]...))
	if !ok || sha256.Sum256(cached[:end]) != [sha256.Size]byte(cached[end:]) {
		return nil
	}
	m, _ := packed.UnmarshalManifest(encoded, size)
	return m
}

func cacheManifest(head volume.Head, m *packed.Manifest) {
	encoded, _ := m.MarshalBinary() // it never fails
	for _, cache := range head.Caches {
		stamped := slices.Concat([]byte{manifestCacheFormat}, cache.Stamp[:], encoded)
		sum := sha256.Sum256(stamped)
		_ = os.WriteFile(cache.Path(manifestCache), append(stamped, sum[:]...), 0o600) // the sum shows one that is not whole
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
	if d.manifest != nil {
		cacheManifest(head, d.manifest)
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
