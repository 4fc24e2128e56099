package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/vespo-oracle/oracle/internal/units"
)

// BenchmarkEncryption reports the owner's CPU with and without encryption. Both folders keep modes and times.
func BenchmarkEncryption(b *testing.B) {
	compare := func(b *testing.B, source func(testing.TB, units.Size) []any) {
		bySize(b, func(w *world, f figures, size units.Size) {
			w.servingOn("0")
			store, out := append([]any{"store", "--json", "--yes"}, source(w.tb, size)...), filepath.Join(w.tb.TempDir(), "out")
			for range repeats {
				for _, name := range []string{"plain", "encrypted"} {
					id := result[stored](w.measured(f, name+"-store", append(store, fmt.Sprint("--encrypt=", name == "encrypted"))...)).Deal
					w.measured(f, name+"-fetch", "fetch", id, "-o", out)
					check(os.RemoveAll(out))
				}
			}
			for _, step := range []string{"store", "fetch"} {
				f.add(step+"-added-%", 100*(median(f["encrypted-"+step+"-cpu-s"])/median(f["plain-"+step+"-cpu-s"])-1))
			}
		}, 64*units.MiB, 512*units.MiB)
	}
	b.Run("file", func(b *testing.B) {
		compare(b, func(tb testing.TB, size units.Size) []any { return []any{bigFile(tb, size)} })
	})
	b.Run("folder", func(b *testing.B) {
		compare(b, func(tb testing.TB, size units.Size) []any {
			files := map[string][]byte{}
			for i, left := 0, int(size); left > 0; i++ {
				data := random(i, min(left, 1000<<(i%11))) // from 1 kB to 1 MB
				files[fmt.Sprint("file-", i)], left = data, left-len(data)
			}
			return []any{writeFolder(tb, files), "--preserve"}
		})
	})
}
