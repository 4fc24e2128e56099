package audit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Recovery takes time in the square of the missing blocks, and memory for about seven times their size.
const (
	maxRecoveredBlocks = 2048
	maxRecoveredBytes  = 128 * units.MiB
)

// Recover rebuilds withheld columns of out from one passed audit for each.
func Recover(ctx context.Context, s *dealview.View, chain Challenger, v deal.Version, withheld shard.Spans, out shard.File, budget units.Amount) error {
	block, count := s.State.Terms.BlockSize, withheld.Count()
	audits, err := boundOf(ctx, s, chain, gas.Challenge, gas.Verdict)
	if err != nil {
		return err
	}
	plan := fmt.Sprintf("withholds %s; recovering takes %s, at least %s apart, and costs up to %s",
		units.Count(count, "block"), units.Count(count, "audit"), s.State.Terms.MinInterval, audits.of(count))
	switch {
	case count > maxRecoveredBlocks || units.Size(count*uint64(block)) > maxRecoveredBytes:
		return fault.Prover(fmt.Errorf("it withholds %d blocks, which is too many to recover from audits; see dispute", count))
	case budget.Less(audits.of(count)):
		return fault.Prover(hint.With(fmt.Errorf("it %s, which is over the budget of %s", plan, budget), "raise %s, or see dispute", hint.FetchBudget))
	}
	if err := s.UI.Confirm(ctx, "The prover "+plan+"."); err != nil {
		return err
	}
	transcripts, err := auditor{s, chain, Spare}.collectTranscripts(ctx, v, count, audits.of(count))
	if err != nil {
		return err
	}
	missing := slices.Collect(withheld.All())
	columns, err := dpor.Recover(ctx, block, v.Columns, missing, transcripts, block.Source(out))
	if err != nil {
		return err
	}
	for i, column := range columns {
		if _, err := out.WriteAt(column, int64(missing[i])*int64(block)); err != nil {
			return err
		}
	}
	return checkRoot(ctx, v, block, out)
}

func (a auditor) collectTranscripts(ctx context.Context, v deal.Version, count uint64, agreed units.Amount) ([]dpor.Transcript, error) {
	unlock, err := a.Lock(ctx, home.AuditLock)
	if err != nil {
		return nil, err
	}
	defer unlock()
	if _, _, err := a.resume(ctx); err != nil {
		return nil, err
	}
	var transcripts []dpor.Transcript
	left := agreed
	for done := range count {
		if err := awaitTurn(ctx, a.View, "challenge", func(s deal.State) time.Time { return s.NextChallengeAt }, math.MaxInt64); err != nil {
			return nil, err
		}
		now, err := boundOf(ctx, a.View, a.chain, gas.Challenge, gas.Verdict)
		if err != nil || left.Less(now.of(1)) {
			return nil, cmp.Or(err, errDearer(agreed))
		}
		left = left.Minus(now.each.Plus(a.State.Terms.Fee).Over(2)) // the fee, and the gas at its price before any doubling
		result, err := a.audit(ctx, math.MaxInt64)
		switch {
		case err != nil:
			return nil, err
		case result.root != v.Root:
			return nil, fault.ErrChanged
		case !result.Passed():
			return nil, fault.Prover(fmt.Errorf("it withholds blocks, and did not pass the audit that would recover them: %s; see repair and dispute", result.Detail))
		}
		transcripts = append(transcripts, result.transcript)
		a.UI.Note(fmt.Sprintf("Audit %d of %d passed.", done+1, count))
	}
	return transcripts, nil
}

// checkRoot compares assembled columns with the version's Merkle root.
func checkRoot(ctx context.Context, v deal.Version, block dpor.BlockSize, data io.ReaderAt) error {
	stream, err := block.Source(data).OpenColumns(ctx, 0, v.Columns)
	if err != nil {
		return err
	}
	defer stream.Close()
	roots, column := make([]merkle.Hash, v.Columns), make(dpor.Column, block)
	for i := range roots {
		if _, err := io.ReadFull(stream, column); err != nil {
			return err
		}
		roots[i] = block.ColumnRoot(column)
	}
	if merkle.Root(roots) != merkle.Hash(v.Root) {
		return errors.New("the recovered data does not match the Merkle root; check this machine's disk, and try again")
	}
	return nil
}
