package public

import (
	"context"
	"errors"
	"fmt"

	"github.com/consensys/gnark-crypto/ecc/bn254"
	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/dpor/internal/weighted"
	"github.com/vespo-oracle/oracle/internal/arith/curve"
)

// ErrTags means that tags are malformed, or are not those of the columns.
var ErrTags = errors.New("the tags are wrong")

// A Tag is T_k = [c_k(t)/(s − w_k)], as in EIP-196. The zero value is the identity,
// which is the tag of a column of zeros.
type Tag [curve.G1Size]byte

// A Commitment is D, the sum of a version's tags, as in EIP-196. The zero value is
// the identity, which is the commitment to no data. It is validated when it is used.
type Commitment [curve.G1Size]byte

func (c Commitment) decode() (bn254.G1Affine, error) {
	point, err := curve.DecodeG1(c[:])
	if err != nil {
		return point, fmt.Errorf("malformed commitment: %w", err)
	}
	return point, nil
}

// Update returns c − Σ removed + Σ added, or [ErrTags] if a tag is not in G1. For a
// write, removed are the prover's own tags of the columns that are replaced or
// dropped, and added are the tags that its [Checker] has passed.
func (c Commitment) Update(removed, added []Tag) (Commitment, error) {
	point, err := c.decode()
	if err != nil {
		return Commitment{}, err
	}
	var sum bn254.G1Jac
	sum.FromAffine(&point)
	// −(−(c + Σ added) + Σ removed)
	for _, tags := range [][]Tag{added, removed} {
		for i := range tags {
			if point, err = curve.DecodeG1(tags[i][:]); err != nil {
				return Commitment{}, fmt.Errorf("%w: %w", ErrTags, err)
			}
			sum.AddMixed(&point)
		}
		sum.Neg(&sum)
	}
	return encodeG1(point.FromJacobian(&sum)), nil
}

// weighTags returns the sum of the columns' tags, each times its column's weight.
func weighTags(ctx context.Context, weigh weighted.Weights, columns []uint64, tags []Tag) (bn254.G1Affine, error) {
	return sumMultiples(ctx, len(tags), func(first, end int) ([]bn254.G1Affine, []fr.Element, error) {
		return tagTerms(weigh, columns[first:end], tags[first:end])
	})
}

func tagTerms(weigh weighted.Weights, columns []uint64, tags []Tag) (_ []bn254.G1Affine, _ []fr.Element, err error) {
	points, weights := make([]bn254.G1Affine, len(tags)), make([]fr.Element, len(tags))
	for i := range points {
		if points[i], err = curve.DecodeG1(tags[i][:]); err != nil {
			return nil, nil, fmt.Errorf("%w: in that of column %d, %w", ErrTags, columns[i], err)
		}
	}
	weigh(weights, columns)
	return points, weights, nil
}
