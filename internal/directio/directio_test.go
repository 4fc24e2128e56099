package directio

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestAWriterLeavesWhatPlainWritesDo(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	rng, dir := rand.New(source), t.TempDir()
	ours, plain := check.Must(os.Create(filepath.Join(dir, "ours"))), check.Must(os.Create(filepath.Join(dir, "plain")))
	defer ours.Close()
	defer plain.Close()
	var offset int64
	for round := range 6 {
		w := NewWriter(ours)
		for range 20 {
			if rng.IntN(6) == 0 {
				offset = rng.Int64N(2*writeSize) &^ int64(round%2*(BufferSize-1))
			}
			data := make([]byte, []int{0, 1, 1 << 18, 1<<20 - 28, BufferSize}[rng.IntN(5)])
			_, _ = source.Read(data)
			if n, err := w.WriteAt(data, offset); n != len(data) || err != nil {
				t.Fatalf("wrote %d of %d bytes: %v", n, len(data), err)
			}
			offset += int64(check.Must(plain.WriteAt(data, offset)))
		}
		check.OK(w.Close())
		got, want := make([]byte, check.Must(ours.Stat()).Size()), check.Must(os.ReadFile(plain.Name()))
		check.Must(ours.ReadAt(got[1:], 1)) // which a file that was left in direct mode would refuse
		check.Must(ours.ReadAt(got[:1], 0))
		if !bytes.Equal(got, want) {
			t.Fatalf("after round %d the files differ", round)
		}
	}
}

func TestAWriterReportsAFailureByItsEnd(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	check.OK(os.WriteFile(path, nil, 0o600))
	readOnly := check.Must(os.Open(path))
	defer readOnly.Close()
	for _, size := range []int{1, writeSize, 3 * writeSize} {
		w := NewWriter(readOnly)
		_, early := w.WriteAt(make([]byte, size), 0)
		if _, ok := errors.AsType[*os.PathError](w.Close()); !ok || (early != nil) != (size > writeSize) {
			t.Errorf("%d bytes: the write gave %v, and the close %v", size, early, w.Close())
		}
	}
}
