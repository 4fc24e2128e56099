package dpor_test

import (
	"bytes"
	"context"
	"io"
	"math/rand/v2"
	"sync/atomic"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
)

// A lendingSource gives streams that lend some of their bytes, as the store's do.
type lendingSource struct {
	dpor.ColumnSource
	lent    atomic.Int64
	failure error
}

type lendingStream struct {
	*bytes.Buffer
	io.Closer
	source *lendingSource
	rng    *rand.Rand
}

func (s *lendingSource) OpenColumns(ctx context.Context, first, count uint64) (io.ReadCloser, error) {
	plain := must(s.ColumnSource.OpenColumns(ctx, first, count))
	return lendingStream{bytes.NewBuffer(must(io.ReadAll(plain))), plain, s, rand.New(rand.NewPCG(first, 1))}, nil
}

func (s lendingStream) Lend(unit int, use func([]byte)) (int, error) {
	data := s.Next(min(s.rng.IntN(3), s.Len()/unit) * unit)
	use(data)
	s.source.lent.Add(int64(len(data)))
	return len(data), s.source.failure
}

func TestAnAnswerFromLentColumns(t *testing.T) {
	d := store(t, 64<<10, randomBytes(1, 9<<20+777))
	r, prover := must(d.owner.Challenge()), d.prover()
	source := &lendingSource{ColumnSource: prover.Data}
	prover.Data = source
	wantError(t, d.owner.Verify(r, must(prover.Prove(t.Context(), r))), nil)
	if source.lent.Load() == 0 {
		t.Error("nothing was borrowed")
	}
	source.failure = io.ErrClosedPipe
	_, err := prover.Prove(t.Context(), r)
	wantError(t, err, io.ErrClosedPipe)
}
