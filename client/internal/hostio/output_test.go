package hostio

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func writing(text string, whole bool, failure error) Filler {
	return func(out *os.File) (bool, error) {
		check.Must(out.Seek(0, io.SeekEnd))
		check.Must(out.WriteString(text))
		return whole, failure
	}
}

func TestAnOutputIsWhateverCpTakes(t *testing.T) {
	old := func(path string) string {
		check.OK(os.WriteFile(path, []byte("old and longer"), 0o640))
		return path
	}
	for name, prepare := range map[string]func(t *testing.T, dir string) (given, written string){
		"a new file": func(_ *testing.T, dir string) (string, string) { return dir + "/a", dir + "/a" },
		"a file":     func(_ *testing.T, dir string) (string, string) { return old(dir + "/a"), dir + "/a" },
		"a folder":   func(_ *testing.T, dir string) (string, string) { return dir, dir + "/name" },
		"a link": func(_ *testing.T, dir string) (string, string) {
			check.OK(os.Symlink("a", dir+"/link"))
			return dir + "/link", old(dir + "/a")
		},
		"a link to nothing": func(_ *testing.T, dir string) (string, string) {
			check.OK(os.Symlink("a", dir+"/link"))
			return dir + "/link", dir + "/a"
		},
		"a file in a read-only folder": func(t *testing.T, dir string) (string, string) {
			defer func() { check.OK(os.Chmod(dir, 0o500)) }()
			t.Cleanup(func() { check.OK(os.Chmod(dir, 0o700)) })
			return old(dir + "/a"), dir + "/a"
		},
		"an open file without a name": func(t *testing.T, dir string) (string, string) {
			open := check.Must(os.OpenFile(old(dir+"/a"), os.O_RDWR, 0))
			t.Cleanup(func() { check.OK(open.Close()) })
			check.OK(os.Remove(dir + "/a"))
			path := fmt.Sprint("/dev/fd/", open.Fd())
			return path, path
		},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			given, written := prepare(t, dir)
			out := Output{Path: given, Name: "name", Work: t.TempDir()}
			before, _ := os.ReadFile(written)
			names := len(check.Must(os.ReadDir(dir)))

			_, err := out.Fill(writing("first ", true, io.ErrClosedPipe))
			check.Is(t, "the failed fetch", err, io.ErrClosedPipe)
			after, _ := os.ReadFile(written)
			check.Equal(t, "the target after it", string(after), string(before))
			check.Equal(t, "names beside the target", len(check.Must(os.ReadDir(dir))), names)

			check.Must(out.Fill(writing("second", true, nil)))
			check.Equal(t, "the target", string(check.Must(os.ReadFile(written))), "first second")
			check.Equal(t, "what is left to take up", len(check.Must(os.ReadDir(out.Work))), 0)
		})
	}
}

func TestAPipeIsWrittenAndNotReplaced(t *testing.T) {
	pipe, got := filepath.Join(t.TempDir(), "pipe"), make(chan string)
	check.OK(syscall.Mkfifo(pipe, 0o600))
	go func() { got <- string(check.Must(os.ReadFile(pipe))) }()
	check.Must(Output{Path: pipe, Work: t.TempDir()}.Fill(writing("data", true, nil)))
	check.Equal(t, "what came out", <-got, "data")
	check.Equal(t, "its type", check.Must(os.Lstat(pipe)).Mode().Type(), fs.ModeNamedPipe)
}

func TestAPartialFileThatTheHomeCannotHoldIsInPlainSight(t *testing.T) {
	dir := t.TempDir()
	out := Output{Path: dir + "/a", Work: filepath.Join(t.TempDir(), "not on this disk")}
	_, err := out.Fill(writing("first ", true, io.ErrClosedPipe))
	check.Is(t, "the failed fetch", err, io.ErrClosedPipe)
	check.Equal(t, "what it left", fmt.Sprint(check.Must(os.ReadDir(dir))), "[- a.vespo-partial]")
	check.Must(out.Fill(writing("second", true, nil)))
	check.Equal(t, "what the next leaves", fmt.Sprint(check.Must(os.ReadDir(dir))), "[- a]")
	check.Equal(t, "the target", string(check.Must(os.ReadFile(out.Path))), "first second")
}

func TestALinkFromADealLeadsNoLaterFetchElsewhere(t *testing.T) {
	dir, outside := t.TempDir(), t.TempDir()+"/other"
	refused := func(_ string, err error) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), outside) {
			t.Errorf("the error is %v", err)
		}
	}
	refused(Output{Path: dir + "/papers", Work: t.TempDir()}.Build(func(path string) error { return os.Symlink(outside, path) }))
	check.Equal(t, "names in the folder", len(check.Must(os.ReadDir(dir))), 0)

	check.OK(os.Symlink(outside, dir+"/name")) // as a fetch of the whole folder leaves it
	into := Output{Path: dir, Name: "name", Work: t.TempDir()}
	refused(into.Fill(writing("theirs", true, nil)))
	refused(into.Build(func(path string) error { return os.Mkdir(path, 0o700) }))
	_, err := os.Lstat(outside)
	check.Is(t, "where it leads", err, os.ErrNotExist)
}
