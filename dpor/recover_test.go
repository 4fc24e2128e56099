package dpor_test

import (
	"bytes"
	"io"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/dpor"
)

// passed returns the transcripts of count passed audits.
func (d *deal) passed(t *testing.T, count int) (transcripts []dpor.Transcript) {
	for range count {
		r, answer := d.answer(t)
		wantError(t, d.owner.Verify(r, answer), nil)
		transcripts = append(transcripts, dpor.Transcript{Point: r, Vector: answer.Vector})
	}
	return transcripts
}

func TestWholeFileFromTranscriptsAlone(t *testing.T) {
	t.Parallel()
	const n = 40
	d := store(t, small, randomBytes(1, n*int(small)-7))
	all := make([]uint64, n)
	for k := range all {
		all[k] = uint64(k)
	}
	columns := must(dpor.Recover(t.Context(), small, n, all, d.passed(t, n), nil))
	if !bytes.Equal(slices.Concat(columns...), padded(small, d.data)) {
		t.Fatal("the file is wrong")
	}
}

func TestRecoverReadsOtherColumnsOnce(t *testing.T) {
	const n = 12
	d := store(t, small, slices.Concat(bytes.Repeat([]byte{0xFF}, int(small)), randomBytes(1, (n-1)*int(small))))
	answers := d.passed(t, 4)
	answers = slices.Insert(answers, 1, answers[0]) // a repeat is passed over
	for _, missing := range [][]uint64{{0}, {n - 1}, {7, 3}, {5, 0, 6, n - 1}} {
		var reads [n]atomic.Int32
		source := sourceFunc(func(first, count uint64) (io.Reader, error) {
			for k := range count {
				reads[first+k].Add(1)
			}
			return bytes.NewReader(d.data[first*uint64(small):]), nil
		})
		for i, c := range must(dpor.Recover(t.Context(), small, n, missing, answers, source)) {
			if !bytes.Equal(c, column(small, d.data, missing[i])) {
				t.Errorf("column %d of %v is wrong", missing[i], missing)
			}
		}
		for k := range reads {
			if got := reads[k].Load(); got > 1 || (got == 0) != slices.Contains(missing, uint64(k)) {
				t.Errorf("with %v missing, column %d was read %d times", missing, k, got)
			}
		}
	}
}

func TestARepeatedColumnTakesOneAnswer(t *testing.T) {
	twice, once := randomBytes(1, int(small)), randomBytes(2, int(small))
	d := store(t, small, slices.Concat(twice, once, randomBytes(3, int(small)), twice, twice))
	got := must(dpor.RecoverRepeated(t.Context(), small, 5, [][]uint64{{0, 3, 4}, {1}}, d.passed(t, 2), d.prover().Data))
	if len(got) != 2 || !bytes.Equal(got[0], twice) || !bytes.Equal(got[1], once) {
		t.Error("the recovered columns are wrong")
	}
}

func TestRecoverErrors(t *testing.T) {
	d := store(t, small, randomBytes(1, 5*int(small)))
	source, good := d.prover().Data, d.passed(t, 2)
	at := func(k int64) dpor.Transcript {
		r := dpor.Point(new(fr.Element).SetInt64(k).Bytes())
		return dpor.Transcript{Point: r, Vector: must(d.prover().Prove(t.Context(), r)).Vector}
	}
	try := func(missing []uint64, source dpor.ColumnSource, answers ...dpor.Transcript) error {
		_, err := dpor.Recover(t.Context(), small, 5, missing, answers, source)
		return err
	}
	two := []uint64{1, 3}
	wantError(t, try(two, source, good[0]), dpor.ErrSingular)
	wantError(t, try(two, source, good[0], good[0]), dpor.ErrSingular)
	wantError(t, try(two, source, at(0), good[0]), dpor.ErrSingular)
	wantError(t, try(two, source, at(2), at(-2)), dpor.ErrSingular)
	wantError(t, try(two, source, at(2), at(-2), at(3)), nil)
	wantError(t, try(two, source, good[0], dpor.Transcript{Point: good[1].Point}), dpor.ErrMalformedVector)
	wantError(t, try(two, source, good[0], dpor.Transcript{Point: good[1].Point, Vector: good[0].Vector}), dpor.ErrInconsistent)
	wantError(t, try(two, small.Source(bytes.NewReader(nil)), good...), dpor.ErrInconsistent)
	wantError(t, try(nil, nil), nil)
	for i, err := range []error{try([]uint64{1, 1}, source, good...), try([]uint64{5}, source, good...), try(two, nil, good...)} {
		if err == nil {
			t.Errorf("misuse %d gave no error", i)
		}
	}
}
