package client_test

import (
	"bytes"
	"testing"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

// countingReader counts the reads of its last byte.
type countingReader struct {
	*bytes.Reader
	reads int
}

func (r *countingReader) ReadAt(p []byte, offset int64) (int, error) {
	if offset+int64(len(p)) == r.Size() {
		r.reads++
	}
	return r.Reader.ReadAt(p, offset)
}

func TestOnlyAPossibleTwinIsReadBeforeItIsStored(t *testing.T) {
	ctx := t.Context()
	home, stop := testnetUp(ctx)
	defer stop()
	var notes bytes.Buffer
	owner := check.Must(client.Open(ctx, home, client.Options{Note: func(text string) { notes.WriteString(text) }}))
	defer owner.Close()
	store := func(first string) (_ client.Stored, reads int, warned bool) {
		notes.Reset()
		in := &countingReader{Reader: bytes.NewReader(append([]byte(first), make([]byte, 10000)...))}
		stored := check.Must(owner.Store(ctx, in, client.StoreOptions{BlockSize: 4096, NoProofs: true}))
		return stored, in.reads, bytes.Contains(notes.Bytes(), []byte("already holds"))
	}
	stored, alone, _ := store("a")
	_, reads, warned := store("b")
	check.Equal(t, "reads of a file that begins otherwise", reads, alone)
	check.Equal(t, "a warning of it", warned, false)
	_, _, warned = store("b")
	check.Equal(t, "a warning of a twin", warned, true)

	check.Must(owner.Deal(stored.Deal).Write(ctx, 0, bytes.NewReader([]byte("c"))))
	_, _, warned = store("c")
	check.Equal(t, "a warning of what a write has made a twin", warned, true)
}
