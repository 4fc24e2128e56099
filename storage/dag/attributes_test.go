package dag_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/fstest"
	"time"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/dev/testenv/peers"
	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

var (
	preserved = dag.FolderOptions{Preserve: true, ChunkSize: 4096}
	rawLeaves = dag.FolderOptions{Preserve: true, RawLeaves: true}
)

// variedFolder is sampleFolder with modes and times of every kind.
func variedFolder(t *testing.T) string {
	dir := sampleFolder(t)
	for name, at := range map[string]time.Time{"one": time.Unix(0, 0), "Zed": time.Unix(1e9, 0), "a/b": time.Unix(-5, 7), "sharded": time.Unix(4e9, 999999999)} {
		check.OK(os.Chtimes(filepath.Join(dir, name), at, at))
	}
	for name, mode := range map[string]fs.FileMode{
		".": 0o750, "one": 0o600, "empty": 0o444, "a/big": fs.ModeSetuid | 0o755, "a/b": fs.ModeSetgid | 0o770, "nothing": fs.ModeSticky | 0o777, "sharded": 0o711,
	} {
		check.OK(os.Chmod(filepath.Join(dir, name), mode))
	}
	if os.Geteuid() == 0 { // no one else can read these
		check.OK(errors.Join(os.Chmod(filepath.Join(dir, "twin"), 0), os.Chmod(filepath.Join(dir, "naïve"), 0)))
	}
	return dir
}

// modesAndTimes describes everything at a path, less some bits of the modes.
func modesAndTimes(root string, without fs.FileMode) map[string]string {
	all := map[string]string{}
	check.OK(filepath.Walk(root, func(name string, info fs.FileInfo, err error) error {
		if err == nil {
			all[name[len(root):]] = fmt.Sprint(info.Mode()&^without, info.ModTime().UnixNano())
		}
		return err
	}))
	return all
}

func TestPreservedFoldersHaveKubosCIDs(t *testing.T) {
	testenv.Long(t)
	dir := variedFolder(t)
	writeFile(t, filepath.Join(dir, "two levels in 2025"), st.Bytes(1, 1025*4096))
	for profile, kubo := range map[unixfs.Profile]*peers.Kubo{unixfs.DefaultProfile: peers.StartKubo(t), unixfs.Profile2025: peers.StartKubo(t, "unixfs-v1-2025")} {
		add := []string{"add", "-rQ", "--cid-version=1", "--preserve-mode", "--preserve-mtime"}
		if profile == unixfs.Profile2025 { // whose raw leaves Kubo does not give up unasked
			add = append(add, "--raw-leaves=false")
		}
		for _, c := range []struct {
			name  string
			chunk uint32
		}{{".", 4096}, {"a", profile.ChunkSize()}, {"nothing", 4096}, {"sharded", 4096}} {
			top := filepath.Join(dir, c.name)
			want := kubo.Run(append(add, fmt.Sprint("--chunker=size-", c.chunk), top)...)
			got := importFolder(t, top, dag.FolderOptions{Preserve: true, Profile: profile, ChunkSize: c.chunk})
			check.Equal(t, fmt.Sprint("the CID of ", c, " under ", profile), got.Root.String(), want)
		}
	}
}

func TestModesAndTimesComeBack(t *testing.T) {
	ctx, dir := t.Context(), variedFolder(t)
	s, want := importFolder(t, dir, rawLeaves), modesAndTimes(dir, fs.ModeSetuid|fs.ModeSetgid)
	extracted, salvaged := filepath.Join(t.TempDir(), "out"), filepath.Join(t.TempDir(), "out")
	check.OK(dag.Extract(ctx, s, s.Root, "", extracted))
	check.Must(dag.SalvageAmong(ctx, s, s.Root, nil, salvaged))
	for _, target := range []string{extracted, salvaged} {
		got := modesAndTimes(target, 0)
		for name := range want {
			check.Equal(t, name, got[name], want[name])
		}
		check.Equal(t, "the content is the same", maps.Equal(snapshot(t, target), snapshot(t, dir)), true)
	}
	for _, name := range []string{"/one", "/a/big", "/twin"} {
		out := check.Must(os.Create(filepath.Join(t.TempDir(), "file")))
		check.Must(dag.ExtractFile(ctx, s, check.Must(dag.Resolve(ctx, s, s.Root, name)), out, false))
		check.OK(out.Close())
		check.Equal(t, name+" alone", modesAndTimes(out.Name(), 0)[""], want[name])
	}
}

func TestKuboReadsRawLeavesUnderAttributes(t *testing.T) {
	testenv.Long(t)
	kubo, dir, car := peers.StartKubo(t), t.TempDir(), new(bytes.Buffer)
	for _, size := range []int{0, 4096, 4097, 300_000} {
		writeFile(t, filepath.Join(dir, fmt.Sprint(size)), st.Bytes(1, size))
	}
	s, scratch := importFolder(t, dir, rawLeaves), t.TempDir()
	check.OK(dag.WriteCAR(t.Context(), s, s.Root, car))
	writeFile(t, filepath.Join(scratch, "car"), car.Bytes())
	kubo.Run("dag", "import", filepath.Join(scratch, "car"))
	kubo.Run("get", "-o", filepath.Join(scratch, "out"), s.Root.String())
	check.Equal(t, "Kubo has the same content", maps.Equal(snapshot(t, filepath.Join(scratch, "out")), snapshot(t, dir)), true)
}

func TestATouchMovesNoRawLeaf(t *testing.T) {
	raw := func(size int, at time.Time) (leaves []cid.Cid) {
		s := closeLater(t)(dag.ImportFS(t.Context(), fstest.MapFS{"f": {Data: st.Bytes(1, size), Mode: 0o600, ModTime: at}}, t.TempDir(), rawLeaves))
		return slices.DeleteFunc(slices.Collect(manifestOf(t, s, s.Root).CIDs()), func(c cid.Cid) bool { return c.Type() != cid.Raw })
	}
	for size, count := range map[int]int{4096: 0, 4097: 1, 300_000: 2} {
		before, after := raw(size, time.Unix(1, 0)), raw(size, time.Unix(2, 0))
		if len(before) != count || !slices.Equal(before, after) {
			t.Errorf("%d bytes have the raw leaves %v, and then %v", size, before, after)
		}
	}
}

// watching calls a function before each read.
type watching struct {
	dag.Getter
	look func(cid.Cid) error
}

func (w watching) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if err := w.look(c); err != nil {
		return nil, err
	}
	return w.Getter.ReadBlock(ctx, c)
}

func TestAPrivateFileIsNeverOpenToOthers(t *testing.T) {
	ctx, base, looks := t.Context(), t.TempDir(), 0
	s := closeLater(t)(dag.ImportFS(ctx, fstest.MapFS{"secret": {Data: st.Bytes(1, 300_000), Mode: 0o600}}, t.TempDir(), rawLeaves))
	get := watching{s, func(c cid.Cid) error {
		return filepath.Walk(base, func(name string, info fs.FileInfo, err error) error {
			if err == nil && c.Type() == cid.Raw && !info.IsDir() {
				looks++
				check.Equal(t, "the mode of "+name, info.Mode(), 0o600)
			}
			return err
		})
	}}
	check.OK(dag.Extract(ctx, get, s.Root, "secret", filepath.Join(base, "extracted")))
	out := check.Must(os.Create(filepath.Join(base, "filled")))
	defer out.Close()
	check.Must(dag.ExtractFile(ctx, get, check.Must(dag.Resolve(ctx, s, s.Root, "secret")), out, false))
	check.Equal(t, "files seen while two leaves were written twice", looks, 2+2*2)
}

func TestLostModesAreTold(t *testing.T) {
	dir, cache := t.TempDir(), new(dag.Cache)
	for name, mode := range map[string]fs.FileMode{"plain": 0o644, "script": 0o755, "own/secret": 0o640} {
		writeFile(t, filepath.Join(dir, name), nil)
		check.OK(os.Chmod(filepath.Join(dir, name), mode))
	}
	check.OK(errors.Join(os.Chmod(dir, 0o755), os.Chmod(filepath.Join(dir, "own"), 0o700), os.Symlink("plain", filepath.Join(dir, "link"))))
	settle(t)
	const all = "own 700, secret 640, script 755, "
	for _, want := range []string{all, all, ""} { // the second time they are cached
		var told string
		importFolder(t, dir, dag.FolderOptions{Cache: cache, Preserve: want == "", ModeLost: func(name string, mode fs.FileMode) {
			told += fmt.Sprintf("%s %o, ", filepath.Base(name), mode.Perm())
		}})
		check.Equal(t, "the lost modes", told, want)
	}
}
