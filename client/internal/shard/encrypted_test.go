package shard

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestASealedViewIsTheColumnsSealedOneByOne(t *testing.T) {
	const block = dpor.MinBlockSize
	cipher, rng := check.Must(encryption.New(encryption.Seed{1}, encryption.File, block)), rand.New(rand.NewPCG(1, 2))
	payload := int(cipher.Payload())
	for _, size := range []int{0, 1, payload, payload + 1, 3*payload - 1} {
		content := bytes.Repeat([]byte("abcdefg"), size)[:size]
		var want []byte
		for at := 0; at < max(1, size); at += payload {
			part := content[at:min(size, at+payload)]
			column := make([]byte, len(part)+encryption.Overhead)
			copy(encryption.Content(column), part)
			cipher.Seal(column, encryption.Place{Index: uint64(at / payload), Last: at+payload >= size})
			want = append(want, column...)
		}
		view := encrypted{cipher: cipher}.view(uint64(size), bytes.NewReader(content))
		for range 50 {
			at := rng.IntN(len(want)+1) / []int{1, int(block)}[rng.IntN(2)] * []int{1, int(block)}[rng.IntN(2)] % (len(want) + 1)
			got := make([]byte, 1+rng.IntN(2*int(block)))
			n, err := view.ReadAt(got, int64(at))
			check.Equal(t, fmt.Sprintf("whether %d bytes at %d of %d are right", len(got), at, size), bytes.Equal(got[:n], want[at:min(len(want), at+len(got))]), true)
			check.Equal(t, "whether the end is reported", errors.Is(err, io.EOF), n < len(got))
		}
	}
}
