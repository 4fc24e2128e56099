package dag_test

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"

	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

func TestAFolderInUse(t *testing.T) {
	const chunk = 4096
	filled := func(b byte, chunks int) []byte { return bytes.Repeat([]byte{b}, chunks*chunk) }
	old := filled(0, 3)
	for name, c := range map[string]struct {
		use   func(dir string, read int) // after each chunk
		want  map[string][]byte
		moved map[string]dag.Movement
	}{
		"at rest": {func(string, int) {}, map[string][]byte{"a": old, "b": old}, nil},
		"rewritten once": {
			func(dir string, read int) {
				if read == 1 {
					writeFile(t, filepath.Join(dir, "a"), filled(1, 3))
				}
			},
			map[string][]byte{"a": filled(1, 3), "b": old}, map[string]dag.Movement{"a": dag.Reread},
		},
		"always rewritten": {
			func(dir string, read int) { writeFile(t, filepath.Join(dir, "a"), filled(byte(read), 3)) },
			map[string][]byte{"b": old}, map[string]dag.Movement{"a": dag.Restless},
		},
		"always growing": {
			func(dir string, read int) { writeFile(t, filepath.Join(dir, "a"), filled(0, 3+read)) },
			map[string][]byte{"a": old, "b": old}, map[string]dag.Movement{"a": dag.Outdated},
		},
		"deleted": {
			func(dir string, _ int) { st.Check(t, os.RemoveAll(filepath.Join(dir, "b"))) },
			map[string][]byte{"a": old}, map[string]dag.Movement{"b": dag.Vanished},
		},
	} {
		dir, want, read, moved := t.TempDir(), t.TempDir(), 0, map[string]dag.Movement{}
		writeFile(t, filepath.Join(dir, "a"), old)
		writeFile(t, filepath.Join(dir, "b"), old)
		for file, data := range c.want {
			writeFile(t, filepath.Join(want, file), data)
		}
		got := importFolder(t, dir, dag.FolderOptions{
			ChunkSize: chunk,
			Progress:  func(int) { read++; c.use(dir, read) },
			Moved: func(path string, how dag.Movement) {
				if path != dir { // whether its own time has moved depends on the clock's grain
					moved[filepath.Base(path)] = how
				}
			},
		})
		if got.Root != importFolder(t, want, dag.FolderOptions{ChunkSize: chunk}).Root || !maps.Equal(moved, c.moved) {
			t.Errorf("%s: other content than expected, or the report %v", name, moved)
		}
	}
}

func TestAFolderThatGoesAwayIsNotTakenForDeletedFiles(t *testing.T) {
	for _, replaced := range []bool{false, true} {
		dir := filepath.Join(t.TempDir(), "top")
		for _, name := range []string{"a/x", "b/x", "c"} {
			writeFile(t, filepath.Join(dir, name), []byte(name))
		}
		leave := sync.OnceFunc(func() {
			st.Check(t, os.Rename(dir, dir+".moved"))
			if replaced { // as a mount point stays
				st.Check(t, os.Mkdir(dir, 0o755))
			}
		})
		_, err := dag.ImportFolder(t.Context(), dir, t.TempDir(), dag.FolderOptions{Progress: func(int) { leave() }, Moved: func(string, dag.Movement) {}})
		if err == nil || !strings.Contains(err.Error(), "moved or unmounted") {
			t.Errorf("the error is %v", err)
		}
	}
}

func TestAFileThatBecomesAPipeIsKept(t *testing.T) {
	dir, kept := t.TempDir(), false
	writeFile(t, filepath.Join(dir, "a"), []byte("data"))
	before := importFolder(t, dir, dag.FolderOptions{})
	st.Check(t, os.Remove(filepath.Join(dir, "a")))
	st.Check(t, syscall.Mkfifo(filepath.Join(dir, "a"), 0o600))
	after := importFolder(t, dir, dag.FolderOptions{Earlier: before, EarlierRoot: before.Root, Unusable: func(_ string, _ error, k bool) { kept = k }})
	if after.Root != before.Root || !kept {
		t.Errorf("the root has changed from %s to %s, or kept is %t", before.Root, after.Root, kept)
	}
}
