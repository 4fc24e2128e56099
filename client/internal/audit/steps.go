package audit

import (
	"context"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
)

// Post is the first half of [Run], for a caller that cannot wait for a silent prover. The caller has taken the audit lock.
func Post(ctx context.Context, s *dealview.View, chain Challenger, lastMiss LastMiss) error {
	if err := recheck(ctx, s); err != nil {
		return err
	}
	if err := s.CatchUp(ctx); err != nil {
		return err
	}
	_, err := auditor{s, chain, lastMiss}.challenge(ctx, 0)
	return err
}

// Finish is the second half, for a challenge that is answered or overdue. The result has no verdict if there is none to give.
func Finish(ctx context.Context, s *dealview.View, chain Challenger, lastMiss LastMiss) (Result, error) {
	result, _, err := auditor{s, chain, lastMiss}.resume(ctx)
	return result, err
}

// DemandAny demands a random piece of all the data, and does not wait for it. The caller has taken the demand lock.
func DemandAny(ctx context.Context, s *dealview.View, chain Demander) error {
	if err := s.CatchUp(ctx); err != nil {
		return err
	}
	v, err := s.Binding(ctx)
	if err != nil || v.Columns == 0 {
		return err
	}
	all := shard.Spans{merkle.Span{End: v.Columns}}
	piece, err := randomPiece(all, paddingOf(ctx, s, v.Version, all), s.State.Terms.BlockSize)
	if err == nil {
		_, err = chain.Demand(ctx, s.State, piece, v)
	}
	return err
}
