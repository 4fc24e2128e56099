package dag_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/cespare/xxhash/v2"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

// settle waits until all that has been written is old enough to be cached.
func settle(tb testing.TB) {
	info := check.Must(os.Stat(tb.TempDir()))
	st.Eventually(tb, "a tick of the clock", func() bool { return hostfs.Settled(info, time.Now()) })
}

// guarded is a folder that asks before it opens anything.
type guarded struct {
	hostfs.Dir
	allow func(name string) error
}

func (g guarded) Open(name string) (fs.File, error) {
	if err := g.allow(name); err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	return g.Dir.Open(name)
}

// importNoting also returns the files that were opened.
func importNoting(t *testing.T, dir string, opts dag.FolderOptions) (*dag.Source, string) {
	var opened []string
	s := closeLater(t)(dag.ImportFS(t.Context(), guarded{hostfs.Dir(dir), func(name string) error {
		if !check.Must(os.Stat(filepath.Join(dir, name))).IsDir() {
			opened = append(opened, name)
		}
		return nil
	}}, t.TempDir(), opts))
	return s, strings.Join(slices.Compact(opened), " ")
}

func stored(cache *dag.Cache) []byte {
	var out bytes.Buffer
	check.Must(cache.WriteTo(&out))
	return out.Bytes()
}

func TestACachedImportOpensOnlyWhatHasChanged(t *testing.T) {
	for _, fresh := range []dag.FolderOptions{{ChunkSize: 64}, {ChunkSize: 64, Preserve: true}, rawLeaves} {
		dir, opts := t.TempDir(), fresh
		at := func(name string) string { return filepath.Join(dir, name) }
		for name, size := range map[string]int{"a/x": 175 * 64, "a-b": 1, "a.c/y": 5000, "a0": 0, "z": 9} {
			writeFile(t, at(name), st.Bytes(uint64(size), size))
		}
		opts.Cache = new(dag.Cache)
		step := func(change error, want string) {
			t.Helper()
			check.OK(change)
			settle(t)
			check.Must(opts.Cache.ReadFrom(bytes.NewReader(stored(opts.Cache))))
			s, opened := importNoting(t, dir, opts)
			whole := importFolder(t, dir, fresh)
			check.Equal(t, "the opened files", opened, want)
			check.Equal(t, "the root", s.Root, whole.Root)
			check.Equal(t, "the cache's root", opts.Cache.Root(), whole.Root)
			check.OK(dag.Walk(t.Context(), whole, whole.Root, func(b blocks.Block) error {
				_, err := s.ReadBlock(t.Context(), b.Cid())
				if want == "" {
					check.Equal(t, "the Source has the block", err == nil, len(check.Must(dag.Links(b))) > 0)
				}
				return nil
			}))
		}
		step(nil, "a/x a-b a.c/y a0 z")
		step(nil, "")
		was := check.Must(os.Stat(at("a-b"))).ModTime()
		step(errors.Join(os.WriteFile(at("a-b"), []byte("?"), 0), os.Chtimes(at("a-b"), was, was)), "a-b")
		step(os.Chmod(at("z"), 0o700), "z")
		step(os.Rename(at("a/x"), at("a0")), "a0")
		step(os.Remove(at("a")), "")
		fresh.ChunkSize, opts.ChunkSize = 128, 128
		step(nil, "a-b a.c/y a0 z")
	}
}

func TestWhatCannotBeTrustedIsNotCached(t *testing.T) {
	dir, opts := t.TempDir(), dag.FolderOptions{Cache: new(dag.Cache)}
	// The file is changed once more just as it is opened, so another change might get the same times.
	racy := guarded{hostfs.Dir(dir), func(string) error { return os.WriteFile(filepath.Join(dir, "f"), []byte("1"), 0o600) }}
	closeLater(t)(dag.ImportFS(t.Context(), racy, t.TempDir(), opts))
	_, opened := importNoting(t, dir, opts)
	check.Equal(t, "the opened files", opened, "f")

	root := func(text string) cid.Cid {
		return closeLater(t)(dag.ImportFS(t.Context(), fstest.MapFS{"f": {Data: []byte(text), ModTime: time.Unix(1e9, 0)}}, t.TempDir(), opts)).Root
	}
	first := root("1")
	check.Equal(t, "a change without a trace is seen", root("2") != first, true)

	before := stored(opts.Cache)
	_, err := dag.ImportFolder(t.Context(), filepath.Join(dir, "absent"), t.TempDir(), opts)
	check.Equal(t, "a failure leaves the cache alone", err != nil && bytes.Equal(stored(opts.Cache), before), true)
}

func cachedFolder(tb testing.TB) (dir string, cache []byte) {
	dir, opts := tb.TempDir(), dag.FolderOptions{ChunkSize: 4, Cache: new(dag.Cache)}
	writeFile(tb, filepath.Join(dir, "a"), []byte("11112"))
	writeFile(tb, filepath.Join(dir, "sub", "b"), nil)
	settle(tb)
	closeLater(tb)(dag.ImportFolder(tb.Context(), dir, tb.TempDir(), opts))
	return dir, stored(opts.Cache)
}

func TestADamagedCacheIsRefused(t *testing.T) {
	_, good := cachedFolder(t)
	for i := range good {
		flipped := bytes.Clone(good)
		flipped[i] ^= 2
		for _, bad := range [][]byte{flipped, good[:i]} {
			var cache dag.Cache
			check.Must(cache.ReadFrom(bytes.NewReader(good)))
			_, err := cache.ReadFrom(bytes.NewReader(bad))
			if err == nil || cache.Root().Defined() || i == 4 && len(bad) > i && !strings.Contains(err.Error(), "upgrade") {
				t.Fatalf("damage at byte %d: %v", i, err)
			}
		}
	}
}

func FuzzCache(f *testing.F) {
	dir, good := cachedFolder(f)
	for _, seed := range [][]byte{good, stored(new(dag.Cache)), good[:len(good)-20]} {
		f.Add(seed[:len(seed)-8])
	}
	scratch := f.TempDir()
	f.Fuzz(func(t *testing.T, body []byte) {
		var cache, again dag.Cache
		if _, err := cache.ReadFrom(bytes.NewReader(binary.BigEndian.AppendUint64(bytes.Clone(body), xxhash.Sum64(body)))); err != nil {
			return
		}
		s := closeLater(t)(dag.ImportFolder(t.Context(), dir, scratch, dag.FolderOptions{ChunkSize: 4, Cache: &cache}))
		check.Must(again.ReadFrom(bytes.NewReader(stored(&cache))))
		check.Equal(t, "the root", again.Root(), s.Root)
	})
}

// BenchmarkUnchangedFolder reads a stored cache, imports with it, and stores it again.
func BenchmarkUnchangedFolder(b *testing.B) {
	for _, c := range []struct{ files, perFolder int }{{100_000, 100}, {100_000, 100_000}, {1_000_000, 100}, {1_000_000, 1_000_000}} {
		b.Run(fmt.Sprintf("files=%d/each=%d", c.files, c.perFolder), func(b *testing.B) {
			dir, scratch, read := b.TempDir(), b.TempDir(), 0
			for i := range c.files {
				var content []byte // of few kinds, or a million would pass the limit on blocks
				if i%100 == 0 {
					content = fmt.Append(nil, i)
				}
				writeFile(b, filepath.Join(dir, fmt.Sprint(i/c.perFolder), fmt.Sprintf("file-%d.txt", i)), content)
			}
			settle(b)
			kept, opts := filepath.Join(scratch, "cache"), dag.FolderOptions{
				Cache: new(dag.Cache), Moved: func(string, dag.Movement) {}, ModeLost: func(string, fs.FileMode) {},
				Progress: func(int) { read++ }, Exclude: []string{"*.o", "/build/", "**/tmp/*.log"},
			}
			importAndStore := func() {
				file := check.Must(os.Create(kept))
				check.OK(check.Must(dag.ImportFolder(b.Context(), dir, scratch, opts)).Close())
				check.Must(opts.Cache.WriteTo(file))
				check.OK(file.Close())
			}
			importAndStore()
			b.ReportAllocs()
			for read = 0; b.Loop(); {
				file := check.Must(os.Open(kept))
				check.Must(opts.Cache.ReadFrom(file))
				check.OK(file.Close())
				importAndStore()
			}
			check.Equal(b, "pieces read", read, 0)
			st.ReportPeakMemory(b)
		})
	}
}
