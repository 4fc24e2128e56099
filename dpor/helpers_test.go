package dpor_test

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
)

const small = dpor.MinBlockSize

func randomBytes(seed byte, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func wantError(t testing.TB, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Fatalf("got error %v, want %v", got, want)
	}
}

// A deal is both sides of some stored data.
type deal struct {
	owner *dpor.Owner
	root  dpor.Hash
	keys  dpor.MemoryKeys
	data  []byte
}

func store(t testing.TB, b dpor.BlockSize, data []byte) *deal {
	t.Helper()
	d := &deal{data: bytes.Clone(data)}
	var patch bytes.Buffer
	var err error
	d.owner, d.root, err = dpor.Init(t.Context(), b, bytes.NewReader(data), &patch)
	wantError(t, err, nil)
	wantError(t, d.keys.Apply(t.Context(), b.Columns(uint64(len(data))), &patch), nil)
	return d
}

func (d *deal) prover() dpor.Prover {
	b := d.owner.BlockSize()
	return dpor.Prover{BlockSize: b, Header: d.keys.Header(), Keys: &d.keys, Data: b.Source(bytes.NewReader(d.data))}
}

func (d *deal) answer(t testing.TB) (dpor.Point, dpor.Answer) {
	r := must(d.owner.Challenge())
	return r, must(d.prover().Prove(t.Context(), r))
}

func (d *deal) audit(t testing.TB) error { return d.owner.Verify(d.answer(t)) }

func column(b dpor.BlockSize, data []byte, k uint64) dpor.Column {
	first := min(int(k)*int(b), len(data))
	return data[first:min(first+int(b), len(data))]
}

// change replaces the data, and edits only the columns that differ.
func (d *deal) change(t testing.TB, data []byte) {
	t.Helper()
	b := d.owner.BlockSize()
	before, after := d.owner.Columns(), b.Columns(uint64(len(data)))
	edit := d.owner.Edit()
	for _, i := range rand.New(rand.NewPCG(before, after)).Perm(int(max(before, after))) {
		k := uint64(i)
		if x, y := column(b, d.data, k), column(b, data, k); k >= min(before, after) || !bytes.Equal(x, y) {
			edit.Replace(k, x, y)
		}
	}
	var patch bytes.Buffer
	d.owner, d.data = must(edit.Finish(t.Context(), after, &patch)), bytes.Clone(data)
	wantError(t, d.keys.Apply(t.Context(), after, &patch), nil)
}

func reload(t testing.TB, o *dpor.Owner) *dpor.Owner {
	loaded := new(dpor.Owner)
	wantError(t, loaded.UnmarshalBinary(must(o.MarshalBinary())), nil)
	return loaded
}
