package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// manyFiles makes a folder of small files, a thousand to each folder below it.
func manyFiles(tb testing.TB, count int) (dir string, path func(i int) string) {
	dir = tb.TempDir()
	path = func(i int) string { return filepath.Join(dir, fmt.Sprint("folder-", i/1000), fmt.Sprint("file-", i)) }
	for i := range count {
		if i%1000 == 0 {
			check(os.Mkdir(filepath.Dir(path(i)), 0o755))
		}
		check(os.WriteFile(path(i), []byte(strings.Repeat(fmt.Sprintln(i), 50)), 0o644))
	}
	return dir, path
}

func BenchmarkManyFiles(b *testing.B) {
	for _, count := range []int{100_000, 1_000_000} {
		for _, kind := range []string{"plain", "encrypted"} {
			b.Run(fmt.Sprint(count, "/", kind), func(b *testing.B) {
				w, f := onGeth(b).serving(), figures{}
				link := w.proverProxy()
				dir, path := manyFiles(b, count)
				id := result[stored](w.measured(f, "store", "store", dir, fmt.Sprint("--encrypt=", kind != "plain"), "--json")).Deal
				for range 3 {
					start := time.Now()
					equal(b, "blocks of no change", result[stored](w.measured(f, "idle-sync", "sync", id, dir, "--json")).Blocks, 0)
					f.add("idle-sync-s", time.Since(start).Seconds())
				}
				check(os.WriteFile(path(count/7), []byte("edited"), 0))
				check(os.WriteFile(path(count/3)+"+", []byte("added"), 0o644))
				check(os.Rename(path(count/2), path(count-1)+"+"))
				check(os.Remove(path(count * 4 / 5)))
				start := time.Now()
				moved, _ := w.moves(link, "sync", id, dir)
				f.add("four-changes-s", time.Since(start).Seconds())
				f.add("four-changes-MiB", float64(moved)/(1<<20))
				w.measured(f, "fetch", "fetch", id, "-o", filepath.Join(b.TempDir(), "out"))
				f.add("daemon-MiB", w.daemon.memory("VmHWM"))
				f.report(b)
			})
		}
	}
}
