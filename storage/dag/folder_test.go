package dag_test

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

func TestFolderComesBack(t *testing.T) {
	dir := sampleFolder(t)
	s := importFolder(t, dir, dag.FolderOptions{ChunkSize: 4096})
	back := roundTrip(t, s, s.Root, 4096)
	for _, path := range []string{"", "/a/", "a/b/c/deep", "empty", "link", "sharded/" + longName(77)} {
		target := filepath.Join(t.TempDir(), "out")
		st.Check(t, dag.Extract(t.Context(), back, back.Root, path, target))
		if !maps.Equal(snapshot(t, target), snapshot(t, filepath.Join(dir, path))) {
			t.Errorf("%q came back changed", path)
		}
		if err := dag.Extract(t.Context(), back, back.Root, "one", target); !errors.Is(err, fs.ErrExist) {
			t.Errorf("extracting over %q: %v", path, err)
		}
	}
	for _, path := range []string{"absent", "sharded/absent", "one/below", "link/below", "a/../one"} {
		if _, err := dag.Resolve(t.Context(), back, back.Root, path); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("resolving %q: %v", path, err)
		}
	}
}

func TestHiddenAndSpecialFiles(t *testing.T) {
	dir, scratch := t.TempDir(), t.TempDir()
	writeFile(t, filepath.Join(dir, "sub", "file"), []byte("x"))
	plain := importFolder(t, dir, dag.FolderOptions{}).Root
	hidden := []string{filepath.Join(dir, ".git"), filepath.Join(dir, "sub", ".env")}
	writeFile(t, filepath.Join(hidden[0], "config"), nil)
	writeFile(t, hidden[1], nil)
	var leftOut []string
	if s := importFolder(t, dir, dag.FolderOptions{LeftOut: func(path string) { leftOut = append(leftOut, path) }}); s.Root != plain || !slices.Equal(leftOut, hidden) {
		t.Errorf("left out %v", leftOut)
	}
	if importFolder(t, dir, dag.FolderOptions{Hidden: true}).Root == plain {
		t.Error("hidden files were left out when they were asked for")
	}
	st.Check(t, syscall.Mkfifo(filepath.Join(dir, "sub", "fifo"), 0o600))
	if _, err := dag.ImportFolder(t.Context(), dir, scratch, dag.FolderOptions{}); err == nil || !strings.Contains(err.Error(), "sub/fifo") {
		t.Errorf("a folder with a pipe: %v", err)
	}
	if len(snapshot(t, scratch)) != 1 {
		t.Error("something was left in the scratch folder")
	}
}

func TestExtractStaysInsideAndLeavesNothing(t *testing.T) {
	base := t.TempDir()
	victim := filepath.Join(base, "victim")
	writeFile(t, filepath.Join(victim, "file"), []byte("precious"))
	before := snapshot(t, base)
	m := memory{}
	evil := m.raw("evil")
	for name, root := range map[string]cid.Cid{
		"dots":             m.dir(t, link("..", m.dir(t, link("x", evil)))),
		"a relative path":  m.dir(t, link("../../victim/x", evil)),
		"an absolute path": m.dir(t, link(filepath.Join(victim, "x"), evil)),
		"no name":          m.dir(t, link("", evil)),
		"through a link":   m.dir(t, link("a", m.symlink(t, victim)), link("a/x", evil)),
		"a folder on link": m.dir(t, link("a", m.symlink(t, victim)), link("a", m.dir(t, link("x", evil)))),
		"a file on a link": m.dir(t, link("a", m.symlink(t, "../../victim/file")), link("a", evil)),
		"a missing block":  m.dir(t, link("a", evil), link("b", st.Raw([]byte("absent")).Cid())),
	} {
		if dag.Extract(t.Context(), m, root, "", filepath.Join(base, "out")) == nil {
			t.Errorf("%s: no error", name)
			st.Check(t, os.RemoveAll(filepath.Join(base, "out")))
		}
		if !maps.Equal(snapshot(t, base), before) {
			t.Fatalf("%s: something was written", name)
		}
	}
}
