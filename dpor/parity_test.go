package dpor_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"sync"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
)

// follow tells the parity of each column that differs.
func follow(p *dpor.Parity, before, after []byte) {
	var group sync.WaitGroup
	for k := range small.Columns(uint64(max(len(before), len(after)))) {
		if x, y := column(small, before, k), column(small, after, k); !bytes.Equal(x, y) {
			group.Go(func() { p.Replace(k, x, y) })
		}
	}
	group.Wait()
}

func TestParityHealsAfterWrites(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, count := range []int{1, 3, 16} {
		parity := must(dpor.NewParity(small, count))
		var data []byte
		for step := range byte(12) {
			next := slices.Clone(data)
			from := random.IntN(len(next) + 1)
			switch step % 3 {
			case 0:
				next = append(next, randomBytes(step, random.IntN(40*int(small)))...)
			case 1:
				copy(next[from:], randomBytes(step, random.IntN(3*int(small))))
			case 2:
				next = next[:from]
			}
			if random.IntN(2) == 0 {
				parity = must(dpor.OpenParity(small, parity.Transcripts()))
			}
			follow(parity, data, next)
			data = next

			n := small.Columns(uint64(len(data)))
			padded := slices.Concat(data, make([]byte, int(n)*int(small)-len(data)))
			damaged := slices.Clone(padded)
			var missing []uint64
			for _, k := range random.Perm(int(n))[:min(count, int(n))] {
				missing = append(missing, uint64(k))
				column(small, damaged, uint64(k))[0]++
			}
			rebuilt := must(dpor.Recover(t.Context(), small, n, missing, parity.Transcripts(), small.Source(bytes.NewReader(damaged))))
			for i, k := range missing {
				if !bytes.Equal(rebuilt[i], column(small, padded, k)) {
					t.Fatalf("with %d vectors, column %d is wrong after step %d", count, k, step)
				}
			}
		}
	}
}

func TestParityIsTheVectorOfAnAudit(t *testing.T) {
	d := store(t, small, randomBytes(1, 3*int(small)))
	r, answer := d.answer(t)
	parity := must(dpor.OpenParity(small, []dpor.Transcript{{Point: r, Vector: answer.Vector}}))
	next := randomBytes(2, 1100*int(small)+1) // more than one batch
	follow(parity, d.data, next)
	d.change(t, next)
	want := []dpor.Transcript{{Point: r, Vector: must(d.prover().Prove(t.Context(), r)).Vector}}
	if !reflect.DeepEqual(parity.Transcripts(), want) {
		t.Error("the parity is not the answer at its point")
	}
}

func TestAppendedColumnsGiveTheVectorOfAnAudit(t *testing.T) {
	for _, block := range []dpor.BlockSize{small, 64 << 10, dpor.MaxBlockSize} {
		data := randomBytes(3, 5<<20-77)
		d := store(t, block, data)
		var empty, want []dpor.Transcript
		for range 2 {
			r, answer := d.answer(t)
			empty, want = append(empty, dpor.Transcript{Point: r, Vector: block.ZeroVector()}), append(want, dpor.Transcript{Point: r, Vector: answer.Vector})
		}
		var indexes []uint64
		var columns []dpor.Column
		for _, k := range rand.New(rand.NewPCG(1, 2)).Perm(int(block.Columns(uint64(len(data))))) {
			indexes, columns = append(indexes, uint64(k)), append(columns, column(block, data, uint64(k)))
		}
		parity := must(dpor.OpenParity(block, empty))
		parity.Append(indexes[:1], columns[:1]) // too few to be multiplied where they lie
		parity.Append(indexes[1:], columns[1:])
		clear(data)
		if !reflect.DeepEqual(parity.Transcripts(), want) {
			t.Errorf("with blocks of %d bytes, the parity is not the answers at its points", block)
		}
	}
}

func TestParityRefusesMisuse(t *testing.T) {
	_, err := dpor.OpenParity(2*small, must(dpor.NewParity(small, 1)).Transcripts())
	wantError(t, err, dpor.ErrMalformedVector)
	_, countErr := dpor.NewParity(small, -1)
	_, newErr := dpor.NewParity(small+1, 1)
	_, openErr := dpor.OpenParity(0, nil)
	if errs := []error{countErr, newErr, openErr}; slices.Contains(errs, nil) {
		t.Errorf("got %v", errs)
	}

	none := must(dpor.NewParity(small, 0))
	none.Replace(0, nil, []byte{1})
	if len(none.Transcripts()) != 0 {
		t.Error("parity of no points has a vector")
	}
	defer func() {
		if recover() == nil {
			t.Error("a long column is accepted")
		}
	}()
	none.Replace(0, nil, make([]byte, small+1))
}

// BenchmarkParity times an upload of 1 GiB, and a write to one column.
func BenchmarkParity(b *testing.B) {
	piece := randomBytes(1, int(block))
	for _, count := range []int{4, 16} {
		transcripts := must(dpor.NewParity(block, count)).Transcripts()
		for name, columns := range map[string]uint64{"Upload": block.Columns(gibibyte), "Write": 1} {
			b.Run(fmt.Sprint(name, count), func(b *testing.B) {
				for b.Loop() {
					parity := must(dpor.OpenParity(block, transcripts))
					for k := range columns {
						parity.Replace(k, nil, piece)
					}
					parity.Transcripts()
				}
			})
		}
	}
}
