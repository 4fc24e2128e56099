package dealstore

import (
	"bytes"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/dag"
)

func TestAFixedDAGIsStoredProvedAndHealedButNeverChanged(t *testing.T) {
	p, files := NewPacker(t), Files(1, 0, 10, int(block), 2*int(block)+500)
	tree := TreeOf(2, files...)
	var columns []dpor.Column
	for column, err := range check.Must(dag.BuildManifest(t.Context(), tree, tree.Root, nil)).Data(t.Context(), tree, uint32(block)) {
		columns = append(columns, bytes.Clone(check.Must(column, err)))
	}
	p.root, p.fixed, p.resend = tree.Root, true, true
	check.Is(t, "a DAG without its last column", p.upload(columns[:len(columns)-1], true, nil), ErrInvalid)
	check.OK(p.upload(columns, true, nil))
	p.servesAll(tree)
	check.Says(t, "the proof", p.proves(), "")
	p.flip(files[3])
	check.Equal(t, "a loss", p.scrub(), "1 healed, 0 lost, keys damaged: false")

	p.resend = false
	check.Says(t, "a new key", p.upload(columns, true, nil), "")
	check.Is(t, "a write", p.upload(slices.Concat(noise(2, 1), columns[1:]), false, nil), errFixed)
	record, capacity := p.deal().Record(), p.state.Terms.Capacity
	check.Says(t, "the same capacity", record.CheckCapacity(p.state, capacity), "")
	check.Says(t, "more", record.CheckCapacity(p.state, capacity+1), "of no use")
	record.Version.Layout = deal.Packed
	check.Says(t, "more for a packed deal", record.CheckCapacity(p.state, capacity+1), "")
}
