package dpor_test

import (
	"bytes"
	"io"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
)

func TestEditsFollowTheBytes(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 2))
	d := store(t, small, nil)
	for step, columns := range []int{1, 2, 3, 4, 5, 4, 3, 9, 8, 7, 16, 17, 17, 15, 33, 1, 70, 64, 65, 300, 299, 6, 0, 2} {
		data := randomBytes(byte(step), max(0, columns*int(small)-random.IntN(int(small))))
		copy(data, d.data)
		for range min(3, len(data)) {
			data[random.IntN(len(data))]++
		}
		old := d.data
		d.owner = reload(t, d.owner)
		d.change(t, data)
		wantError(t, d.audit(t), nil)

		d.data = old // a prover that took the patch, but not the bytes
		wantError(t, d.audit(t), dpor.ErrData)
		d.data = data
	}
}

func TestFinishLeavesTheOwnerAndCanBeRepeated(t *testing.T) {
	d := store(t, small, randomBytes(1, 20*int(small)))
	data := randomBytes(2, 30*int(small))
	edit := d.owner.Edit()
	var all sync.WaitGroup
	for k := range uint64(30) {
		all.Go(func() {
			scratch := bytes.Clone(column(small, data, k))
			edit.Replace(k, column(small, d.data, k), scratch)
			clear(scratch)
		})
	}
	all.Wait()
	must(edit.Finish(t.Context(), 30, io.Discard))
	wantError(t, d.audit(t), nil)

	var patch bytes.Buffer
	d.owner, d.data = must(edit.Finish(t.Context(), 30, &patch)), data
	wantError(t, d.keys.Apply(t.Context(), 30, &patch), nil)
	wantError(t, d.audit(t), nil)
}

func TestFinishRefusesMisuse(t *testing.T) {
	owner := store(t, small, randomBytes(1, 3*int(small))).owner
	some := dpor.Column("bytes")
	for name, c := range map[string]struct {
		edit    func(*dpor.Edit)
		columns uint64
	}{
		"append not given": {func(e *dpor.Edit) { e.Replace(4, nil, some) }, 5},
		"drop not given":   {func(e *dpor.Edit) { e.Replace(2, some, nil) }, 1},
		"given twice":      {func(e *dpor.Edit) { e.Replace(0, some, nil); e.Replace(0, nil, some) }, 3},
		"beyond the end":   {func(e *dpor.Edit) { e.Replace(3, nil, nil) }, 3},
		"dropped but new":  {func(e *dpor.Edit) { e.Replace(2, some, some) }, 2},
		"appended but old": {func(e *dpor.Edit) { e.Replace(3, some, some) }, 4},
		"too long":         {func(e *dpor.Edit) { e.Replace(0, some, make([]byte, small+1)) }, 3},
		"no columns":       {func(*dpor.Edit) {}, 0},
	} {
		edit := owner.Edit()
		c.edit(edit)
		var patch bytes.Buffer
		if _, err := edit.Finish(t.Context(), c.columns, &patch); err == nil || patch.Len() > 0 {
			t.Errorf("%s: error %v after %d bytes", name, err, patch.Len())
		}
	}
}
