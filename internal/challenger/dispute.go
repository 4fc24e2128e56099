package challenger

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"math"
	"math/big"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// DisputeOptions bounds a dispute.
type DisputeOptions struct {
	Demands uint64
	Budget  units.Amount
}

// The outcomes of a dispute.
const (
	DisputeServed   = "served"   // the prover serves every block
	DisputeAnswered = "answered" // it withholds some, and met every demand
	DisputeMissed   = "missed"   // it missed a demand, which ended the deal
)

// Dispute is the outcome of a dispute.
type Dispute struct {
	Deal     deal.ID       `json:"deal"`
	Outcome  string        `json:"outcome"`
	Unserved uint64        `json:"blocks_unserved"`
	Demands  uint64        `json:"demands"`
	Gas      uint64        `json:"gas"` // the owner's
	Payout   *chain.Payout `json:"payout,omitempty"`
}

// Dispute finds the blocks that the prover will not serve, and demands random
// pieces of them on the chain. It first finishes a demand that is still open.
func (c *Client) Dispute(ctx context.Context, id deal.ID, options DisputeOptions) (Dispute, error) {
	s, unlock, err := c.session(ctx, id, lockDemand)
	if err != nil {
		return Dispute{}, err
	}
	defer unlock()
	result := Dispute{Deal: id}
	if err := s.catchUp(ctx); err != nil {
		return result, err
	}
	if s.state.Demand.Status == deal.Open {
		result.Demands++
		if err := s.followDemand(ctx, s.state.Demand.Number, &result); err != nil && !errors.Is(err, errChanged) {
			return result, err
		}
	}
	if s.state.EndReason != deal.DemandMissed {
		if err := s.requireActive(); err != nil {
			return result, err
		}
		if err := s.retryChanged(ctx, func(v deal.SignedVersion) error { return s.dispute(ctx, v, options, &result) }); err != nil {
			return result, err
		}
	}
	if s.state.EndReason == deal.DemandMissed {
		payout, err := c.Oracle.Payout(ctx, s.state)
		result.Outcome, result.Payout = DisputeMissed, &payout
		return result, err
	}
	if result.Outcome == DisputeAnswered {
		if err := s.confirmProver(ctx); err != nil {
			return result, fmt.Errorf("the prover answered %s on the chain, and keeps its collateral: %w", units.Count(result.Demands, "demand"), err)
		}
	}
	return result, nil
}

func (s *session) dispute(ctx context.Context, v deal.SignedVersion, options DisputeOptions, result *Dispute) error {
	progress := s.ui.Progress("Checking", v.Size)
	// A prover must not be able to run out the clock by serving slowly.
	within := min(s.state.Terms.DemandWindow.Std(), max(s.state.ClosesAt.Sub(s.Oracle.Soon())/2, time.Second))
	unserved, err := s.gather(ctx, v.Version, spans{merkle.Span{End: v.Columns}}, within, func(_ uint64, data dpor.Column) error {
		progress.Add(len(data))
		return nil
	})
	progress.Done()
	if result.Unserved, result.Outcome = unserved.count(), DisputeServed; err != nil || len(unserved) == 0 {
		return err
	}
	result.Outcome = DisputeAnswered
	each, err := s.requestCost(ctx)
	if err != nil {
		return err
	}
	most := options.Demands
	if !each.IsZero() {
		if affordable := new(big.Int).Quo(options.Budget.Int(), each.Int()); affordable.IsUint64() {
			most = min(most, affordable.Uint64())
		}
	}
	if most == 0 {
		return proverFault(fmt.Errorf("it does not serve %s, and a demand costs up to %s; raise --budget or --demands", units.Count(result.Unserved, "block"), each))
	}
	if err := s.ui.Confirm(ctx, fmt.Sprintf("The prover does not serve %d of %s. Up to %s will cost at most %s.",
		result.Unserved, units.Count(v.Columns, "block"), units.Count(most, "demand"), each.Times(most))); err != nil {
		return err
	}
	for result.Demands < most && s.state.Status == deal.Active {
		piece, err := s.randomPiece(v.Version, unserved)
		if err != nil {
			return err
		}
		if err := s.awaitTurn(ctx, "demand", func(state deal.State) time.Time { return state.NextDemandAt }, math.MaxInt64); err != nil {
			return err
		}
		if s.state.Version.Sequence > v.Sequence {
			return errChanged
		}
		receipt, err := s.Oracle.Demand(ctx, s.state, piece, v)
		if err != nil {
			return err
		}
		result.Demands, result.Gas = result.Demands+1, result.Gas+receipt.Gas
		if err := s.followDemand(ctx, s.state.Demand.Number+1, result); err != nil {
			return err
		}
	}
	return nil
}

// randomPiece draws a column, and then a piece of it. It avoids the padding of a
// file, which anybody can produce.
func (s *session) randomPiece(v deal.Version, among spans) (uint64, error) {
	draw, err := below(among.count())
	if err != nil {
		return 0, err
	}
	for ; draw >= among[0].Len(); among = among[1:] {
		draw -= among[0].Len()
	}
	column, block := among[0].First+draw, s.state.Terms.BlockSize
	pieces := wire.PiecesPerColumn(block)
	if v.Layout == deal.File {
		pieces = uint64(max(1, (columnLength(block, v.Size, column)+dpor.PieceSize-1)/dpor.PieceSize))
	}
	piece, err := below(pieces)
	return column*wire.PiecesPerColumn(block) + piece, err
}

// below returns a number under n that the prover cannot foresee.
func below(n uint64) (uint64, error) {
	drawn, err := rand.Int(rand.Reader, new(big.Int).SetUint64(n))
	if err != nil {
		return 0, err
	}
	return drawn.Uint64(), nil
}

// followDemand waits for a demand's answer, and records a miss if none comes.
func (s *session) followDemand(ctx context.Context, number uint32, result *Dispute) error {
	noted := false
	return s.Oracle.Until(ctx, func() (bool, error) {
		if err := s.Oracle.Nudge(ctx); err != nil {
			return false, err
		}
		state, err := s.Oracle.ConfirmedDeal(ctx, s.state.ID)
		if err != nil || state.Hash != s.state.Hash {
			return false, err
		}
		demand := state.Demand
		switch s.state = state; {
		case demand.Number < number:
			return state.Status == deal.Ended, nil
		case demand.Status == deal.Voided:
			result.Demands-- // it tested nothing
			return true, errChanged
		case demand.Status != deal.Open:
			s.ui.Note(fmt.Sprintf("Demand %d: %s.", demand.Number, demand.Status))
			return true, nil
		case demand.Overdue(s.Oracle.Soon()):
			receipt, err := s.Oracle.ExpireDemand(ctx, state)
			if result.Gas += receipt.Gas; !errors.Is(err, chain.ErrReverted) {
				return false, err
			}
		case !noted:
			noted = true
			s.ui.Note(fmt.Sprintf("Demand %d for piece %d is due by %s. You can stop waiting, and run dispute again then.",
				demand.Number, demand.Piece, units.Date(demand.Deadline)))
		}
		return false, nil
	})
}
