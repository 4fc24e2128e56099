package public_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
)

const block = dpor.DefaultBlockSize

// repeated is endless data in memory, in which every column is the same.
type repeated dpor.Column

func (r repeated) ReadAt(p []byte, offset int64) (n int, _ error) {
	for n < len(p) {
		n += copy(p[n:], r[(offset+int64(n))%int64(len(r)):])
	}
	return n, nil
}

// BenchmarkGibibyte times each step for 1 GiB that takes no time to read, and the
// steps whose cost does not depend on the size. Run it with -cpu 1,2.
func BenchmarkGibibyte(b *testing.B) {
	ctx, columns := context.Background(), block.Columns(1<<30)
	column, labels, all := randomBytes(1, int(block)), public.Labels{1}, secret.Powers(block)
	tag := func(columns uint64) (public.Commitment, tagList) {
		edit := secret.Edit(block, labels, public.Commitment{})
		for k := range columns {
			edit.Replace(k, nil, column)
		}
		return finish(b, edit)
	}
	commitment, tags := tag(columns)
	check := func(tags tagList) {
		checker := must(public.NewChecker(block, key, labels))
		for k := range tags {
			checker.AddColumn(uint64(k), column)
		}
		wantError(b, checker.AddTags(ctx, numbers(len(tags)), tags), nil)
		wantError(b, checker.Verify(ctx, all), nil)
	}
	prover := public.Prover{BlockSize: block, Labels: labels, Columns: columns, Data: block.Source(repeated(column)), Tags: tags}
	combiner := must(public.NewCombiner(ctx, prover, point))
	wantError(b, combiner.Add(must(prover.ProveRange(ctx, point, dpor.Range{End: columns}))), nil)
	proof := must(public.Prove(ctx, all, combiner))

	for _, step := range []struct {
		name string
		run  func()
	}{
		{"Powers", func() { secret.Powers(block) }},
		{"CheckPowers", func() { wantError(b, all.Check(ctx, key, block), nil) }},
		{"Tag", func() { tag(columns) }},
		{"CheckTags", func() { check(tags) }},
		{"TagOneColumn", func() {
			edit := public.DeriveSecret(seed).Edit(block, labels, commitment)
			edit.Replace(0, column, column[1:])
			must(edit.Finish(ctx, io.Discard))
		}},
		{"CheckOneColumn", func() { check(tags[:1]) }},
		{"ProveRange", func() { must(prover.ProveRange(ctx, point, dpor.Range{End: columns})) }},
		{"NewCombiner", func() { must(public.NewCombiner(ctx, prover, point)) }},
		{"Prove", func() { must(public.Prove(ctx, all, combiner)) }},
		{"Verify", func() { wantError(b, public.Verify(key, point, proof, commitment), nil) }},
	} {
		b.Run(step.name, func(b *testing.B) {
			for b.Loop() {
				step.run()
			}
		})
	}
}

// BenchmarkManyDeals times one proof of 1,000 MiB, as one deal and as 500. Run it with -cpu 1.
func BenchmarkManyDeals(b *testing.B) {
	const columns = 4000
	ctx, data, all := context.Background(), randomBytes(1, columns*int(block)), secret.Powers(block)
	for _, count := range []int{1, 500} {
		var deals []public.Prover
		var commitments []public.Commitment
		for part := range slices.Chunk(data, len(data)/count) {
			labels := public.Labels{byte(len(deals)), byte(len(deals) >> 8)}
			edit := secret.Edit(block, labels, public.Commitment{})
			for k := range columns / count {
				edit.Replace(uint64(k), nil, part[k*int(block):][:block])
			}
			commitment, tags := finish(b, edit)
			commitments = append(commitments, commitment)
			deals = append(deals, public.Prover{BlockSize: block, Labels: labels, Columns: uint64(len(tags)), Data: block.Source(bytes.NewReader(part)), Tags: tags})
		}
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			var proof public.Proof
			for b.Loop() {
				var combiners []*public.Combiner
				for _, p := range deals {
					combiner := must(public.NewCombiner(ctx, p, point))
					wantError(b, combiner.Add(must(p.ProveRange(ctx, point, dpor.Range{End: p.Columns}))), nil)
					combiners = append(combiners, combiner)
				}
				proof = must(public.Prove(ctx, all, combiners...))
			}
			wantError(b, public.Verify(key, point, proof, commitments...), nil)
		})
	}
}
