package weighted

import (
	"bytes"
	"context"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/matrix"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/vespo"
)

// firstBytes is columns of zeros, but for the first byte of each.
type firstBytes []byte

const testBlock = 64 << 10

func (f firstBytes) OpenColumns(_ context.Context, first, count uint64) (io.ReadCloser, error) {
	var parts []io.Reader
	zeros := make([]byte, testBlock-1)
	for k := first; k < first+count; k++ {
		parts = append(parts, bytes.NewReader(f[k:k+1]), bytes.NewReader(zeros))
	}
	return io.NopCloser(io.MultiReader(parts...)), nil
}

func TestEachColumnGetsItsWeightInLongAndFallingStretches(t *testing.T) {
	ahead := uint64(buffersAhead * matrix.BytesAtOnce() / testBlock)
	data := make(firstBytes, 2*ahead+10)
	check.Must(rand.NewChaCha8([32]byte{}).Read(data))
	points := []fr.Element{fr.NewElement(3), fr.NewElement(5)}
	m := newMultiplier(testBlock, Powers(points...))
	for _, stretch := range []vespo.Range{{First: 7, End: uint64(len(data))}, {First: 4, End: 7}, {End: 4}} {
		check.OK(m.add(t.Context(), data, stretch))
	}
	for j, r := range points {
		var want fr.Element
		for k := range data {
			cell := fr.NewElement(uint64(data[len(data)-1-k]))
			want.Mul(&want, &r).Add(&want, &cell)
		}
		check.Equal(t, "the first row's sum", m.sums[j].Sum()[0], want)
	}
}
