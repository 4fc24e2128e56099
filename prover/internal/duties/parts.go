package duties

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// part is one deal's part of a proof, after the pass over its data.
type part struct {
	deal   Deal
	beacon deal.Beacon
	dealstore.Proving
	checked *checked // nil until a proof with this part has been verified
}

// checked is the proof of the parts that point to it, so that sending need not make it again.
type checked struct {
	proof public.Proof
	parts int
}

// parts are of deals with one owner and key, at one point.
type parts []part

func (all parts) has(d Deal) bool {
	return slices.ContainsFunc(all, func(one part) bool { return one.deal.Hash == d.Hash })
}

// prove returns the one proof of all the parts.
func (all parts) prove(ctx context.Context) (public.Proof, error) {
	if c := all[0].checked; c != nil && c.parts == len(all) && !slices.ContainsFunc(all, func(one part) bool { return one.checked != c }) {
		return c.proof, nil
	}
	widest := slices.MaxFunc(all, func(a, b part) int { return cmp.Compare(a.deal.Terms.BlockSize, b.deal.Terms.BlockSize) })
	powers, err := widest.deal.Powers()
	if err != nil {
		return public.Proof{}, err
	}
	combiners := make([]*public.Combiner, len(all))
	for i, one := range all {
		combiners[i] = one.Combiner
	}
	return public.Prove(ctx, powers, combiners...)
}

// whole returns the parts whose proof is right. It finds the wrong ones by halving.
func (all parts) whole(ctx context.Context, at public.Point) (parts, error) {
	if len(all) == 0 {
		return nil, nil
	}
	proof, err := all.prove(ctx)
	if err != nil {
		return nil, err
	}
	commitments := make([]public.Commitment, len(all))
	for i, one := range all {
		commitments[i] = one.Claim.Commitment
	}
	if public.Verify(all[0].Key, at, proof, commitments...) == nil {
		c := &checked{proof, len(all)}
		for i := range all {
			all[i].checked = c
		}
		return all, nil
	}
	if len(all) == 1 {
		return nil, nil
	}
	first, errFirst := all[:len(all)/2].whole(ctx, at)
	second, errSecond := all[len(all)/2:].whole(ctx, at)
	return slices.Concat(first, second), errors.Join(errFirst, errSecond)
}
