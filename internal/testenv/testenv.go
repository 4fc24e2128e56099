// Package testenv finds the outside programs and data that some tests need,
// and skips those tests where they are absent.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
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
// VESPO_TEST_TOOLS=required says that all of them were installed.
func Program(tb testing.TB, name string) string {
	tb.Helper()
	for _, candidate := range []string{filepath.Join(Root(tb), ".tools", "bin", name), name} {
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	if os.Getenv("VESPO_TEST_TOOLS") == "required" {
		tb.Fatalf("%s is not installed", name)
	}
	tb.Skipf("needs %s, which scripts/test installs", name)
	return ""
}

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
