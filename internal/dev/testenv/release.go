package testenv

import (
	"archive/tar"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
)

// A Release is the commit of a released main.
type Release string

// Releases lists every release that today's code must work with, oldest first.
// The file releases.txt at the top of the checkout names them.
func Releases(tb testing.TB) (releases []Release) {
	tb.Helper()
	text, err := os.ReadFile(filepath.Join(Root(tb), "releases.txt"))
	if err != nil {
		tb.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if fields := strings.Fields(line); len(fields) > 0 && !strings.HasPrefix(fields[0], "#") {
			releases = append(releases, Release(fields[0]))
		}
	}
	return releases
}

// String gives the short form of the commit.
func (r Release) String() string { return string(r[:7]) }

var building sync.Mutex

// Programs returns the folder with the release's three programs. It builds them
// from git's history the first time, and keeps them for every checkout. One without
// that history skips the test.
func (r Release) Programs(tb testing.TB) string {
	tb.Helper()
	building.Lock()
	defer building.Unlock()
	root := Root(tb)
	programs := filepath.Join(cache(root), "releases", runtime.GOOS+"-"+runtime.GOARCH, r.String())
	if _, err := os.Stat(programs); err == nil {
		return programs
	}
	archive, err := exec.Command("git", "-C", root, "archive", string(r)).Output()
	if err != nil {
		lacks(tb, "git and the history of commit "+r.String())
	}
	if err := build(archive, programs); err != nil {
		tb.Fatalf("cannot build release %s: %v", r, err)
	}
	return programs
}

// cache returns the folder for what is slow to build: the user's, or else the checkout's.
func cache(root string) string {
	if dir, err := os.UserCacheDir(); err == nil {
		if dir = filepath.Join(dir, "vespo-oracle"); os.MkdirAll(dir, 0o755) == nil {
			return dir
		}
	}
	return filepath.Join(root, ".tools")
}

// build makes the folder programs appear whole, or not at all.
func build(archive []byte, programs string) error {
	if err := os.MkdirAll(filepath.Dir(programs), 0o755); err != nil {
		return err
	}
	source, err := os.MkdirTemp(filepath.Dir(programs), "source-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(source)
	if err := unpack(tar.NewReader(bytes.NewReader(archive)), source); err != nil {
		return err
	}
	if out, err := exec.Command("go", "build", "-C", source, "-buildvcs=false", "-ldflags=-s -w", "-o", "bin/", "./cmd/...").CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	if err := os.Rename(filepath.Join(source, "bin"), programs); !errors.Is(err, fs.ErrExist) { // another test run may have been faster
		return err
	}
	return nil
}

func unpack(archive *tar.Reader, dir string) error {
	for {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		if header.Typeflag != tar.TypeReg {
			continue
		}
		data, err := io.ReadAll(archive)
		path := filepath.Join(dir, header.Name)
		if err := errors.Join(err, os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644)); err != nil {
			return err
		}
	}
}
