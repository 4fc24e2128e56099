package storage

import (
	"bytes"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/unix"
)

func TestAColdRangeReadsAsACachedOneDoes(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	rng, data := rand.New(source), make([]byte, 3*minDirect+777)
	_, _ = source.Read(data)
	dir := t.TempDir()
	folder, err := OpenFolder(dir)
	if err == nil {
		err = folder.Put(t.Context(), "object", data)
	}
	if err != nil {
		t.Fatal(err)
	}
	direct := 0
	for round := range 24 {
		file, err := os.Open(filepath.Join(dir, "object"))
		if err != nil {
			t.Fatal(err)
		}
		_, _ = unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_DONTNEED), file.Close()
		// Some ranges pass the end, as they do in a pack that has been cut short.
		offset := rng.Int64N(minDirect) &^ int64(round%2*(directAlign-1))
		length := minDirect + rng.Int64N(2*minDirect)
		body, err := folder.Open(t.Context(), "object", offset, length)
		if err != nil {
			t.Fatal(err)
		}
		if _, ok := body.(*directReader); ok {
			direct++
		}
		var got bytes.Buffer
		_, err = io.CopyBuffer(struct{ io.Writer }{&got}, body, make([]byte, 1000+rng.IntN(2*directChunk)))
		if err != nil || body.Close() != nil || !bytes.Equal(got.Bytes(), data[offset:min(offset+length, int64(len(data)))]) {
			t.Fatalf("%d bytes from %d: got %d other bytes, and %v", length, offset, got.Len(), err)
		}
	}
	if direct == 0 {
		t.Skip("needs a temporary folder on a disk that can be read directly")
	}
}
