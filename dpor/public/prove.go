package public

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/consensys/gnark-crypto/ecc/bn254"
	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/parallel"
)

// A Combiner joins the shares of one deal at one point, in any order.
// [Combiner.Add] must not run beside any other use of it.
type Combiner struct {
	subject subject
	a       bn254.G1Affine
	// A small deal's part of A is left as its terms, since one long sum costs far less than many short ones.
	tags    []bn254.G1Affine
	weights []fr.Element
	y       fr.Vector    // nil until there is a share
	ranges  []dpor.Range // disjoint, rising, and none of them empty
	covered uint64
}

// NewCombiner reads all the deal's tags, and prepares its part of A on all cores.
// It returns [ErrTags] if a tag is not in G1. It does not use p.Data.
func NewCombiner(ctx context.Context, p Prover, at Point) (*Combiner, error) {
	c := &Combiner{subject: p.subject(at)}
	decoded, err := c.subject.challenge(dpor.Range{})
	if err != nil {
		return nil, err
	}
	weigh := p.Labels.fractions(decoded.r)
	batch := min(p.Columns, uint64(parallel.Cores()*maxTerms))
	tags, columns := make([]Tag, batch), make([]uint64, batch)
	for first := uint64(0); first < p.Columns; first += batch {
		count := min(batch, p.Columns-first)
		if err := cmp.Or(p.Tags.ReadTags(ctx, first, tags[:count]), ctx.Err()); err != nil {
			return nil, fmt.Errorf("reading the tags of columns %d to %d: %w", first, first+count-1, err)
		}
		for i := range count {
			columns[i] = first + i
		}
		var part bn254.G1Affine
		if p.Columns <= minTerms {
			c.tags, c.weights, err = tagTerms(weigh, columns, tags)
		} else {
			part, err = weighTags(ctx, weigh, columns[:count], tags[:count])
		}
		if err != nil {
			return nil, err
		}
		c.a.Add(&c.a, &part)
	}
	return c, nil
}

// Add takes in a share, or returns [dpor.ErrForeignShare] or [dpor.ErrOverlap] and
// changes nothing. It cannot tell apart two versions of a deal that have the same
// number of columns.
func (c *Combiner) Add(s *Share) error {
	if s.subject != c.subject {
		return dpor.ErrForeignShare
	}
	if s.span.Len() == 0 {
		return nil
	}
	next, _ := slices.BinarySearchFunc(c.ranges, s.span.First+1, func(r dpor.Range, end uint64) int { return cmp.Compare(r.End, end) })
	if next < len(c.ranges) && c.ranges[next].First < s.span.End {
		return dpor.ErrOverlap
	}
	if c.y == nil {
		c.y = s.y // which nothing changes
	} else {
		sum := make(fr.Vector, len(s.y))
		sum.Add(c.y, s.y)
		c.y = sum
	}
	c.ranges = slices.Insert(c.ranges, next, s.span)
	c.covered += s.span.Len()
	return nil
}

// Prove returns one proof for deals that have one key and one point, using all
// cores. Their block sizes may differ, and the powers must serve for the largest.
// It returns [dpor.ErrIncomplete] if a deal lacks a share.
//
// It changes no combiner. So if the proof fails because one deal is damaged, it can
// be called again for the others with no second pass over their data.
func Prove(ctx context.Context, powers Powers, deals ...*Combiner) (Proof, error) {
	block, err := largestBlock(deals)
	if err != nil {
		return Proof{}, err
	}
	at, err := deals[0].subject.at.decode()
	if err != nil {
		return Proof{}, err
	}
	var o opening
	var tags []bn254.G1Affine
	var weights []fr.Element
	y := make(fr.Vector, block.Rows())
	for _, deal := range deals {
		low := y[:len(deal.y)]
		low.Add(low, deal.y)
		o.a.Add(&o.a, &deal.a)
		tags, weights = append(tags, deal.tags...), append(weights, deal.weights...)
	}
	rest, err := sumMultiples(ctx, len(tags), func(first, end int) ([]bn254.G1Affine, []fr.Element, error) {
		return tags[first:end], weights[first:end], nil
	})
	if err != nil {
		return Proof{}, err
	}
	o.a.Add(&o.a, &rest)
	if o.v, o.b, err = powers.open(ctx, block, y, at.z); err != nil {
		return Proof{}, err
	}
	return o.encode(), nil
}

// largestBlock checks that the deals can share a proof, and returns their largest
// block size.
func largestBlock(deals []*Combiner) (block dpor.BlockSize, err error) {
	if len(deals) == 0 {
		return 0, errors.New("there is no deal to prove")
	}
	seen := map[Labels]bool{}
	for _, deal := range deals {
		switch s := deal.subject; {
		case s.at != deals[0].subject.at:
			return 0, errors.New("the deals of one proof must have the same point")
		case seen[s.labels]:
			return 0, fmt.Errorf("two deals have the labels %x", s.labels)
		case deal.covered != s.columns:
			return 0, fmt.Errorf("%w: only %d of %d", dpor.ErrIncomplete, deal.covered, s.columns)
		}
		seen[deal.subject.labels] = true
		block = max(block, deal.subject.block)
	}
	return block, nil
}
