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

func TestEditsFollowTheBytes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	d := store(t, small, nil)
	for step, columns := range []int{1, 2, 3, 4, 5, 4, 3, 9, 8, 7, 16, 17, 17, 15, 33, 1, 70, 64, 65, 300, 299, 6, 0, 2} {
		data := randomBytes(byte(step), max(0, columns*int(small)-random.IntN(int(small))))
		copy(data, d.data)
		for range random.IntN(min(4, len(data)+1)) {
			data[random.IntN(len(data))]++
		}
		stale := *d
		d.change(t, data)
		wantError(t, d.audit(t), nil)

		if stale.owner.Columns() == d.owner.Columns() && !bytes.Equal(stale.data, data) {
			stale.owner, stale.keys = d.owner, d.keys
			wantError(t, stale.audit(t), dpor.ErrData)
		}
	}
}

func TestSharesAndRecovery(t *testing.T) {
	d := store(t, small, randomBytes(1, 100*int(small)))
	r, a := d.answer(t)
	c := dpor.NewCombiner(small, d.keys.Header(), r)
	for _, span := range []dpor.Range{{First: 37, End: 100}, {End: 1}, {First: 1, End: 37}} {
		var s dpor.Share
		wantError(t, s.UnmarshalBinary(must(must(d.prover().ProveRange(t.Context(), r, span)).MarshalBinary())), nil)
		wantError(t, c.Add(&s), nil)
	}
	got := must(c.Answer())
	var o dpor.Owner
	wantError(t, o.UnmarshalBinary(must(d.owner.MarshalBinary())), nil)
	wantError(t, o.Verify(r, got), nil)
	r2, a2 := d.answer(t)
	cols := must(dpor.Recover(t.Context(), small, 100, []uint64{50, 3}, []dpor.Transcript{{r, a.Vector}, {r2, a2.Vector}}, d.prover().Data))
	if !bytes.Equal(cols[1], column(small, d.data, 3)) {
		t.Fatal("wrong column")
	}
}
