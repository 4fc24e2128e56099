package hostio

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestAnInputThatChangesIsNoticed(t *testing.T) {
	rewrite := func(text string) func(string) {
		return func(path string) { check.OK(os.WriteFile(path, []byte(text), 0o600)) }
	}
	for name, c := range map[string]struct {
		before string
		change func(path string)
		want   error
	}{
		"left alone":           {"old text", func(string) {}, nil},
		"given another mode":   {"old text", func(path string) { check.OK(os.Chmod(path, 0o400)) }, nil},
		"replaced by a rename": {"old text", func(path string) { rewrite("new")(path + "2"); check.OK(os.Rename(path+"2", path)) }, nil},
		"rewritten":            {"old text", rewrite("new text"), ErrUnsteady},
		"grown":                {"old text", rewrite("old text and more"), ErrUnsteady},
		"cut":                  {"old text", rewrite("old"), ErrUnsteady},
		"empty at first":       {"", rewrite("new text"), ErrUnsteady},
		"rewritten under its old time": {"old text", func(path string) {
			modified := check.Must(os.Stat(path)).ModTime()
			rewrite("new text")(path)
			check.OK(os.Chtimes(path, modified, modified))
		}, ErrUnsteady},
	} {
		path := filepath.Join(t.TempDir(), "input")
		rewrite(c.before)(path)
		file := check.Must(os.Open(path))
		in := check.Must(OpenInput(t.Context(), file, home.Home{Dir: t.TempDir()}, ui.UI{}))
		check.Must(in.ReadAt(make([]byte, in.Size/2), 0))
		c.change(path)
		check.Is(t, name, in.Steady(t.Context()), c.want)
		in.Close()
		check.OK(file.Close())
	}
}

func TestAnInputWithoutTimesIsReadAgain(t *testing.T) {
	data := make([]byte, 1<<20+3)
	in := check.Must(OpenInput(t.Context(), bytes.NewReader(data), nil, ui.UI{}))
	check.Must(in.ReadAt(make([]byte, len(data)), 0))
	check.Is(t, "as it was", in.Steady(t.Context()), nil)
	data[len(data)-1]++
	check.Must(in.ReadAt(make([]byte, 9), int64(len(data)-9)))
	check.Is(t, "changed between two readings", in.Steady(t.Context()), ErrUnsteady)
}
