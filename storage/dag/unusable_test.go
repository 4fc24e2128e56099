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
	"testing/fstest"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/storage/dag"
)

func denying(dir string, names ...string) fs.FS {
	return guarded{hostfs.Dir(dir), func(name string) error {
		if slices.Contains(names, name) {
			return fs.ErrPermission
		}
		return nil
	}}
}

func TestWhatCannotBeReadKeepsItsStoredCopy(t *testing.T) {
	ctx, dir := t.Context(), sampleFolder(t)
	writeFile(t, filepath.Join(dir, "naïve", ".ignore"), nil)
	earlier, inShard := importFolder(t, dir, dag.FolderOptions{}), "sharded/"+longName(77)
	writeFile(t, filepath.Join(dir, "new"), []byte("never stored"))
	writeFile(t, filepath.Join(dir, "a", "big"), []byte("changed"))
	check.OK(syscall.Mkfifo(filepath.Join(dir, "pipe"), 0o600))
	fsys := denying(dir, "a/big", "a/b", "new", inShard, "naïve/.ignore")

	opts := dag.FolderOptions{IgnoreFile: ".ignore"}
	if _, err := dag.ImportFS(ctx, fsys, t.TempDir(), opts); !errors.Is(err, dag.ErrUnusable) || !strings.Contains(err.Error(), `"a/b"`) {
		t.Errorf("without leave to go on: %v", err)
	}
	told := map[string]bool{}
	opts.Unusable = func(name string, why error, kept bool) {
		told[name] = kept
		check.Equal(t, why.Error()+" names "+name, errors.Is(why, dag.ErrUnusable) && strings.Contains(why.Error(), name), true)
	}
	s := closeLater(t)(dag.ImportFS(ctx, fsys, t.TempDir(), opts))
	if _, err := dag.Resolve(ctx, s, s.Root, "a/big"); !errors.Is(err, fs.ErrNotExist) || len(told) != 6 || told["a/big"] {
		t.Errorf("with nothing earlier: %v, %v", err, told)
	}

	opts.Earlier, opts.EarlierRoot = earlier, earlier.Root
	check.Equal(t, "the root", closeLater(t)(dag.ImportFS(ctx, fsys, t.TempDir(), opts)).Root, earlier.Root)
	if !maps.Equal(told, map[string]bool{"a/big": true, "a/b": true, inShard: true, "naïve": true, "new": false, "pipe": false}) {
		t.Errorf("told of %v", told)
	}

	for _, fault := range []error{dag.ErrMissing, fs.ErrNotExist, fs.ErrPermission} {
		opts.Earlier = watching{earlier, func(cid.Cid) error { return fault }}
		if _, err := dag.ImportFS(ctx, fsys, t.TempDir(), opts); !errors.Is(err, fault) {
			t.Errorf("the earlier DAG gave %q, and the import %v", fault, err)
		}
	}
	check.OK(os.Remove(filepath.Join(dir, "pipe")))
	closeLater(t)(dag.ImportFS(ctx, denying(dir), t.TempDir(), opts)) // which has no need of it
	if _, err := dag.ImportFS(ctx, denying(dir, "."), t.TempDir(), opts); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("the top folder is unreadable: %v", err)
	}
}

func TestARestlessFileKeepsItsStoredCopy(t *testing.T) {
	dir, size := t.TempDir(), 100
	rewrite := func(int) { size--; writeFile(t, filepath.Join(dir, "f"), make([]byte, size)) }
	rewrite(0)
	earlier, moved := importFolder(t, dir, dag.FolderOptions{}), map[string]dag.Movement{}
	s := importFolder(t, dir, dag.FolderOptions{
		Earlier: earlier, EarlierRoot: earlier.Root, Progress: rewrite, Moved: func(name string, how dag.Movement) { moved[filepath.Base(name)] = how },
	})
	check.Equal(t, "the root", s.Root, earlier.Root)
	check.Equal(t, "the report", moved["f"], dag.Kept)
}

func TestOnlyTheFoldersOwnFaultsArePassedOver(t *testing.T) {
	_, err := dag.ImportFS(t.Context(), fstest.MapFS{"f": {Data: make([]byte, dag.MaxBlockSize)}}, t.TempDir(), dag.FolderOptions{
		Preserve: true, ChunkSize: dag.MaxBlockSize, Unusable: func(name string, _ error, _ bool) { t.Errorf("%s was passed over", name) },
	})
	check.Equal(t, "the spool's refusal ends the import", errors.Is(err, dag.ErrLimit), true)
}
