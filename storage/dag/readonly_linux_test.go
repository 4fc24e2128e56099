package dag_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
	"testing/fstest"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/storage/dag"
)

func TestReadOnlyFoldersOfAnOrdinaryUser(t *testing.T) {
	ctx, base := t.Context(), t.TempDir()
	s := closeLater(t)(dag.ImportFS(ctx, fstest.MapFS{
		".": {Mode: fs.ModeDir | 0o555}, "a": {Mode: fs.ModeDir | 0o500}, "a/f": {Mode: 0o400}, "z": {Mode: 0o444, Data: []byte("last")},
	}, t.TempDir(), preserved))
	last := &lacking{Getter: s, lost: check.Must(dag.Resolve(ctx, s, s.Root, "z"))}
	folder := &lacking{Getter: s, lost: check.Must(dag.Resolve(ctx, s, s.Root, "a"))}
	if os.Geteuid() == 0 { // modes do not bind root, so this thread gives that up
		const nobody = 65534
		check.OK(errors.Join(os.Chmod(filepath.Dir(base), 0o755), os.Chown(base, nobody, nobody)))
		runtime.LockOSThread()
		check.OK(syscall.Setfsuid(nobody))
		defer func() { check.OK(syscall.Setfsuid(0)) }()
		if _, err := os.Stat(base); err != nil {
			t.Skip("the folder for temporary files is closed to other users")
		}
	}
	target := filepath.Join(base, "out")
	check.Equal(t, "a block is missing", errors.Is(dag.Extract(ctx, last, s.Root, "", target), dag.ErrMissing), true)
	check.Equal(t, "names left by the failure", len(check.Must(os.ReadDir(base))), 0)

	check.OK(dag.Extract(ctx, s, s.Root, "", target))
	check.Equal(t, "the top folder takes no file", errors.Is(os.WriteFile(filepath.Join(target, "new"), nil, 0o600), fs.ErrPermission), true)
	check.OK(hostfs.RemoveAll(target))

	check.Must(dag.Salvage(ctx, folder, s.Root, manifestOf(t, s, s.Root), target))
	check.Equal(t, "the mode of the top", check.Must(os.Stat(target)).Mode().Perm(), 0o555)
	check.Equal(t, "the mode of the orphans' folder", check.Must(os.Stat(filepath.Join(target, "lost+found"))).Mode().Perm(), 0o700)
	check.OK(hostfs.RemoveAll(target))
}
