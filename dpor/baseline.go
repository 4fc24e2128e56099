package dpor

import (
	"context"
	"fmt"
	"io"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"
)

// A MatrixAuditor is the owner in the plain matrix audit, which the paper starts
// from in its section 6.1. It keeps all of vᵀ = uᵀ·M, 32 bytes a column, and so
// needs no certificate, and the prover needs no keys. It is here as a baseline,
// and lives in memory only.
type MatrixAuditor struct {
	block BlockSize
	u     rowSecret
	v     func() fr.Vector // hidden from fmt, as u is
}

// NewMatrixAuditor draws u, and computes v in one pass over the data.
func NewMatrixAuditor(ctx context.Context, b BlockSize, data io.Reader) (*MatrixAuditor, error) {
	u, err := drawRowSecret(b)
	if err != nil {
		return nil, err
	}
	var v fr.Vector
	err = b.scan(ctx, data, func(columns []Column) error {
		for _, c := range columns {
			v = append(v, u.form().Apply(c))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return &MatrixAuditor{b, u, func() fr.Vector { return v }}, nil
}

// Columns returns n, the number of columns.
func (a *MatrixAuditor) Columns() uint64 { return uint64(len(a.v())) }

// Challenge draws a fresh point from crypto/rand.
func (a *MatrixAuditor) Challenge() (Point, error) {
	r, err := drawUnit()
	return r.Bytes(), err
}

// Verify checks that uᵀ·y = vᵀ·x(r), and returns [ErrMalformedVector] or [ErrData]
// otherwise.
func (a *MatrixAuditor) Verify(r Point, answer Vector) error {
	y, err := a.block.decodeVector(answer)
	if err == nil && horner(y, a.u.gamma()) != horner(a.v(), r.scalar()) {
		return ErrData
	}
	return err
}

// Format prints nothing secret, whatever the verb.
func (a MatrixAuditor) Format(f fmt.State, _ rune) {
	fmt.Fprintf(f, "dpor.MatrixAuditor{blocks of %d bytes}", uint32(a.block))
}

// ProveMatrix answers a [MatrixAuditor] with y = M·x(r), using all cores. It is
// the matrix step of [Prover.Prove] on its own.
func ProveMatrix(ctx context.Context, b BlockSize, columns uint64, data ColumnSource, r Point) (Vector, error) {
	if err := b.Validate(); err != nil {
		return nil, err
	}
	ys, err := b.multiply(ctx, data, []Range{{End: columns}}, []fr.Element{r.scalar()})
	if err != nil {
		return nil, err
	}
	return encodeVector(ys[0]), nil
}
