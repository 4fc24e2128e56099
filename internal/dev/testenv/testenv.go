// Package testenv finds the outside programs and data that some tests need,
// and skips those tests where they are absent.
package testenv

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

// Root returns the top folder of the checkout.
func Root(tb testing.TB) string {
	tb.Helper()
	dir, err := os.Getwd()
	if err != nil {
		tb.Fatal(err)
	}
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		if filepath.Dir(dir) == dir {
			tb.Fatal("the test is not running inside the checkout")
		}
		dir = filepath.Dir(dir)
	}
}

// Program returns the path of an outside program: the pinned one in .tools/bin,
// or else the one on PATH. Without either it skips the test, or fails it when
// VESPO_TEST_TOOLS=required says that all of them were installed. A test with
// an outside program is [Long].
func Program(tb testing.TB, name string) string {
	tb.Helper()
	Long(tb)
	for _, candidate := range []string{filepath.Join(Root(tb), ".tools", "bin", name), name} {
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	lacks(tb, name+", which scripts/test installs")
	return ""
}

func lacks(tb testing.TB, what string) {
	tb.Helper()
	if os.Getenv("VESPO_TEST_TOOLS") == "required" {
		tb.Fatalf("needs %s", what)
	}
	tb.Skipf("needs %s", what)
}

// Long skips a test that takes too long for -short.
func Long(tb testing.TB) {
	tb.Helper()
	if testing.Short() {
		tb.Skip("takes too long for -short")
	}
}

// DependOnSources makes the go command's cached result of this test run depend on
// the whole module, and returns the module's Go files relative to [Root]. The
// cache watches the files that a test looks at, and not those that its child
// processes read, so a test that runs the go command must call this.
func DependOnSources(tb testing.TB) (goFiles []string) {
	tb.Helper()
	root := Root(tb)
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if name := entry.Name(); entry.IsDir() && path != root && (name[0] == '.' || slices.Contains(notSource, name)) {
			return fs.SkipDir
		}
		if filepath.Ext(path) == ".go" {
			goFiles = append(goFiles, path[len(root)+1:])
		}
		_, err = os.Stat(path)
		return err
	})
	if err != nil {
		tb.Fatal(err)
	}
	return goFiles
}

// notSource names the folders that hold nothing that the compiler reads.
var notSource = []string{"contracts", "dist", "docs", "tools"}

// Vector returns the path of a file of outside test data, or skips the test.
// The data is in the folder that VESPO_TEST_VECTORS names, by default
// shared/vectors beside the checkout.
func Vector(tb testing.TB, name string) string {
	tb.Helper()
	dir := os.Getenv("VESPO_TEST_VECTORS")
	if dir == "" {
		dir = filepath.Join(Root(tb), "..", "shared", "vectors")
	}
	path := filepath.Join(dir, name)
	if _, err := os.Stat(path); err != nil {
		tb.Skipf("needs the outside test data %s: set VESPO_TEST_VECTORS to its folder", name)
	}
	return path
}

// Thorough skips a test that takes too long for anything but the scripts.
func Thorough(tb testing.TB) {
	tb.Helper()
	if os.Getenv("VESPO_TEST_THOROUGH") == "" {
		tb.Skip("it takes long; scripts/test or scripts/soak runs it, and so does VESPO_TEST_THOROUGH=1")
	}
}
