package challenger

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Extended is the outcome of an extension.
type Extended struct {
	Deal     deal.ID      `json:"deal"`
	End      time.Time    `json:"end"`
	Capacity uint64       `json:"capacity"`
	Cost     units.Amount `json:"cost"`
	Gas      uint64       `json:"gas"`
}

// Extend puts a deal's end off by some time, and raises its capacity to at least the given one.
func (c *Client) Extend(ctx context.Context, id deal.ID, by units.Duration, capacity units.Size) (Extended, error) {
	s, unlock, err := c.session(ctx, id, lockWrite)
	if err != nil {
		return Extended{}, err
	}
	defer unlock()
	return s.extend(ctx, by, capacity, true)
}

// maxRise is how many times dearer each byte may get in an extension that the owner did not ask for by name.
const maxRise = 2

func (s *session) extend(ctx context.Context, by units.Duration, capacity units.Size, anyPrice bool) (Extended, error) {
	if err := errors.Join(s.catchUp(ctx), s.requireActive()); err != nil {
		return Extended{}, err
	}
	t := s.state.Terms
	ask := wire.ExtensionRequest{
		Format: wire.Format, End: t.End.Add(by.Std()).Truncate(time.Second),
		Capacity: max(uint64(t.Capacity), t.BlockSize.Columns(uint64(capacity))*uint64(t.BlockSize)),
	}
	result := Extended{Deal: s.state.ID, End: ask.End.UTC(), Capacity: ask.Capacity}
	if ask.End.Equal(t.End) && ask.Capacity == uint64(t.Capacity) {
		return result, nil
	}
	quote, err := s.prover.quote(ctx, ask)
	if err != nil {
		return result, err
	}
	e := quote.Extension
	digest := s.Oracle.Domain.ExtensionDigest(e)
	if e.Deal != s.state.Hash || !e.End.Equal(ask.End) || e.Capacity != ask.Capacity || !quote.Signature.Verify(digest, s.state.Prover) {
		return result, proverFault(errors.New("its quote is not for what was asked, or not signed"))
	}
	if !anyPrice && t.RentPerSecond.Times(maxRise).Times(e.Capacity).Over(uint64(t.Capacity)).Less(e.RentPerSecond) {
		return result, fmt.Errorf("the deal needs more capacity, and the prover's price has more than doubled; if that is right, run extend %d --capacity %d first", s.state.ID, e.Capacity)
	}
	if result.Cost, err = s.Oracle.ExtensionCost(ctx, s.state.ID, e); err != nil {
		return result, err
	}
	if err := s.spend(ctx, result.Cost, fmt.Sprintf("Extending deal %d to a capacity of %s until %s costs %s more in rent, plus gas.",
		s.state.ID, units.Size(e.Capacity), units.Date(e.End), result.Cost)); err != nil {
		return result, err
	}
	signature, err := s.wallet.Sign(digest)
	if err != nil {
		return result, err
	}
	receipt, err := s.Oracle.Extend(ctx, e, signature, quote.Signature, result.Cost)
	if result.Gas = receipt.Gas; err != nil {
		return result, err
	}
	return result, s.reload(ctx)
}

// Closed is the outcome of closing a deal.
type Closed struct {
	Deal   deal.ID       `json:"deal"`
	Status string        `json:"status"`
	End    time.Time     `json:"end"`
	Payout *chain.Payout `json:"payout,omitempty"` // once it has ended
}

// CloseDeal takes a deal as far towards its end as the terms allow now: it
// cancels a proposal, gives notice, and settles once that has run out.
func (c *Client) CloseDeal(ctx context.Context, id deal.ID) (Closed, error) {
	if err := c.Oracle.Drain(ctx); err != nil {
		return Closed{}, err
	}
	var state deal.State
	err := c.Oracle.Until(ctx, func() (done bool, err error) {
		if state, err = c.ownDeal(ctx, id); err != nil {
			return false, err
		}
		now := c.Oracle.Soon()
		switch {
		case state.Status == deal.Ended:
			return true, nil
		case state.Status == deal.Proposed:
			_, err = c.Oracle.Cancel(ctx, id)
		case !state.NoticeGiven && now.Before(state.Terms.End):
			if err := c.ui.Confirm(ctx, fmt.Sprintf("Deal %d will end after %s of notice, and the prover will then delete its data.", id, state.Terms.NoticePeriod)); err != nil {
				return false, err
			}
			_, err = c.Oracle.GiveNotice(ctx, id)
			return false, err
		case !now.Before(state.SettleableAt):
			_, err = c.Oracle.Settle(ctx, id)
		default:
			return state.SettleableAt.Sub(now) > shortWait, nil
		}
		if errors.Is(err, chain.ErrReverted) { // the prover was first, or the chain's clock is behind ours
			return now.Sub(state.SettleableAt) > shortWait, nil
		}
		return false, err
	})
	result := Closed{Deal: id, Status: state.Status.String(), End: state.SettleableAt.UTC()}
	if err != nil || state.Status != deal.Ended {
		return result, err
	}
	payout, err := c.Oracle.Payout(ctx, state)
	result.End, result.Payout = state.EndedAt.UTC(), &payout
	return result, err
}
