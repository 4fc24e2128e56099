package dpor_test

import (
	"bytes"
	"crypto/sha256"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
)

const (
	gibibyte = 1 << 30
	block    = dpor.DefaultBlockSize
)

// BenchmarkGibibyte sets each side's work on a file of 1 GiB, in the page cache,
// beside reading and hashing it. Run it with -cpu 1,2.
func BenchmarkGibibyte(b *testing.B) {
	file := must(os.Create(filepath.Join(b.TempDir(), "data")))
	defer file.Close()
	piece := randomBytes(1, int(block))
	for k := range block.Columns(gibibyte) {
		piece[k]++
		must(file.Write(piece))
	}
	wantError(b, file.Sync(), nil)
	eachColumn := func(visit func(k uint64, c dpor.Column)) {
		for k := range block.Columns(gibibyte) {
			must(file.ReadAt(piece, int64(k)*int64(block)))
			visit(k, piece)
		}
	}
	var patch bytes.Buffer
	owner, _, err := dpor.Init(b.Context(), block, io.NewSectionReader(file, 0, gibibyte), &patch)
	wantError(b, err, nil)
	var keys dpor.MemoryKeys
	wantError(b, keys.Apply(b.Context(), owner.Columns(), bytes.NewReader(patch.Bytes())), nil)
	prover := dpor.Prover{BlockSize: block, Header: keys.Header(), Keys: &keys, Data: block.Source(file)}
	baseline := must(dpor.NewMatrixAuditor(b.Context(), block, io.NewSectionReader(file, 0, gibibyte)))
	r := must(owner.Challenge())

	for _, step := range []struct {
		name string
		run  func()
	}{
		{"Read", func() { eachColumn(func(uint64, dpor.Column) {}) }},
		{"Read+SHA256", func() { eachColumn(func(_ uint64, c dpor.Column) { sha256.Sum256(c) }) }},
		{"Read+ColumnRoot", func() { eachColumn(func(_ uint64, c dpor.Column) { block.ColumnRoot(c) }) }},
		{"Read+NewOwner+Replace+Finish", func() {
			edit := must(dpor.NewOwner(b.Context(), block)).Edit()
			eachColumn(func(k uint64, c dpor.Column) { edit.Replace(k, nil, c) })
			must(edit.Finish(b.Context(), owner.Columns(), io.Discard))
		}},
		{"ApplyPatch", func() {
			wantError(b, new(dpor.MemoryKeys).Apply(b.Context(), owner.Columns(), bytes.NewReader(patch.Bytes())), nil)
		}},
		{"MatrixAudit", func() {
			wantError(b, baseline.Verify(r, must(dpor.ProveMatrix(b.Context(), block, owner.Columns(), prover.Data, r))), nil)
		}},
		{"Prove", func() { must(prover.Prove(b.Context(), r)) }},
	} {
		b.Run(step.name, func(b *testing.B) {
			b.SetBytes(gibibyte)
			for b.Loop() {
				step.run()
			}
		})
	}
}

// BenchmarkSmallSteps has the work that grows with log n at most.
func BenchmarkSmallSteps(b *testing.B) {
	d := store(b, block, randomBytes(1, 64*int(block)))
	r, answer := d.answer(b)
	load := func() *dpor.Owner { return reload(b, d.owner) }
	var shares [][]byte
	for first := uint64(0); first < 64; first += 8 {
		shares = append(shares, must(must(d.prover().ProveRange(b.Context(), r, dpor.Range{First: first, End: first + 8})).MarshalBinary()))
	}
	for _, step := range []struct {
		name string
		run  func()
	}{
		{"NewOwner", func() { must(dpor.NewOwner(b.Context(), block)) }},
		{"Save+Load", func() { load() }},
		{"Verify", func() { wantError(b, d.owner.Verify(r, answer), nil) }},
		{"Load+EditOneColumn", func() {
			edit := load().Edit()
			edit.Replace(63, column(block, d.data, 63), column(block, d.data, 0))
			must(edit.Finish(b.Context(), 64, io.Discard))
		}},
		{"CombineEightShares", func() {
			combiner := dpor.NewCombiner(block, d.keys.Header(), r)
			for _, encoded := range shares {
				var share dpor.Share
				wantError(b, share.UnmarshalBinary(encoded), nil)
				wantError(b, combiner.Add(&share), nil)
			}
			must(combiner.Answer())
		}},
	} {
		b.Run(step.name, func(b *testing.B) {
			for b.Loop() {
				step.run()
			}
		})
	}
}
