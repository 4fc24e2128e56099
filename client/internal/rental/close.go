package rental

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
)

type closer interface {
	GiveNotice(context.Context, deal.ID) (rpc.Receipt, error)
	Settle(context.Context, deal.ID) (rpc.Receipt, error)
	DealsOf(context.Context, common.Address) ([]deal.State, error)
}

// Closed is the outcome of closing a deal.
type Closed struct {
	Deal   deal.ID
	Status string
	End    time.Time
	Payout *deal.Payout // once it has ended
}

// Close takes a deal as far towards its end as the terms allow now: it
// cancels a proposal, gives notice, and settles once that has run out. It
// settles at once if the prover has forfeited the deal for lack of proofs.
func (r Renter) Close(ctx context.Context, id deal.ID) (Closed, error) {
	if err := r.Contract.Drain(ctx); err != nil {
		return Closed{}, err
	}
	var state deal.State
	agreed, told := false, false
	err := r.Clock.Until(ctx, func() (done bool, err error) {
		if state, err = r.OwnDeal(ctx, id); err != nil {
			return false, err
		}
		now := r.Clock.Soon()
		switch {
		case state.Status == deal.Ended:
			return true, nil
		case state.Status == deal.Proposed:
			_, err = r.Contract.Cancel(ctx, id)
		case state.Lapsed(now) || state.Proofs.Call.Overdue(now):
			if !agreed && !now.Before(state.ClosesAt) {
				r.UI.Note(r.Forfeiture(ctx, state))
			} else if !agreed {
				if err := r.UI.Confirm(ctx, r.Forfeiture(ctx, state)); err != nil {
					return false, err
				}
			}
			agreed = true
			_, err = r.Contract.Settle(ctx, id)
		case !state.NoticeGiven && now.Before(state.Terms.End):
			if err := r.UI.Confirm(ctx, fmt.Sprintf("Deal %d will end after %s of notice. %s", id, state.Terms.NoticePeriod, r.Fate(ctx, state, deal.Notice))); err != nil {
				return false, err
			}
			told = true
			_, err = r.Contract.GiveNotice(ctx, id)
			return false, err
		case !now.Before(state.SettleableAt):
			if !told {
				r.UI.Note(fmt.Sprintf("The term of deal %d is over, and this settles it. %s", id, r.Fate(ctx, state, deal.TermOver)))
			}
			told = true
			_, err = r.Contract.Settle(ctx, id)
		default:
			return !endsSoon(state, now), nil
		}
		if errors.Is(err, rpc.ErrReverted) { // the prover was first, or the chain's clock is behind ours
			return now.Sub(state.SettleableAt) > dealview.ShortWait, nil
		}
		return false, err
	})
	result := Closed{Deal: id, Status: state.Status.String(), End: expectedEnd(state, r.Clock.Soon()).UTC()}
	if err != nil || state.Status != deal.Ended {
		return result, err
	}
	result.End, result.Payout = state.EndedAt.UTC(), new(state.Payout())
	return result, nil
}

// GiveNotice gives up one of several copies, and does not wait for its end.
func (r Renter) GiveNotice(ctx context.Context, s *dealview.View) error {
	if err := s.CatchUp(ctx); err != nil || s.State.Status != deal.Active || s.State.NoticeGiven || !r.Clock.Soon().Before(s.State.Terms.End) {
		return err
	}
	if err := r.UI.Confirm(ctx, fmt.Sprintf("Deal %d, with %s, is no longer needed as a copy. It will end after %s of notice, which costs gas.", s.State.ID, s.Record.ProverURL, s.State.Terms.NoticePeriod)); err != nil {
		return err
	}
	if _, err := r.Contract.GiveNotice(ctx, s.State.ID); err != nil {
		return err
	}
	return s.Reload(ctx)
}

// endsSoon reports whether a deal's end is worth waiting for. A proven deal can be
// settled as soon as it has a proof as of its end, which should follow that at once.
func endsSoon(state deal.State, now time.Time) bool {
	return state.SettleableAt.Sub(now) <= dealview.ShortWait || state.OwesProof() && state.ClosesAt.Sub(now).Abs() <= dealview.ShortWait
}

// expectedEnd counts on the last proof while there is still time for it.
func expectedEnd(state deal.State, now time.Time) time.Time {
	if state.OwesProof() && now.Before(state.ClosesAt) {
		return state.ClosesAt
	}
	return state.SettleableAt
}

// Withdraw collects what the contract owes the wallet, with the collateral of deals
// whose term has run out without its last proof. Trouble with those is only noted.
// It first cancels the interrupted stores that wait to be run again.
func (r Renter) Withdraw(ctx context.Context, to common.Address) (oracle.Withdrawal, error) {
	if err := r.finishOpenings(ctx, false); err != nil {
		return oracle.Withdrawal{}, err
	}
	var states []deal.State
	var err error
	if r.Contract.HasProofs() {
		if states, err = r.Contract.DealsOf(ctx, r.Wallet.Address()); err != nil {
			r.UI.Note(fmt.Sprintf("Cannot look for deals whose proofs have lapsed: %s", err))
		}
	}
	var gas uint64
	for _, state := range states {
		switch now := r.Clock.Soon(); {
		case !state.Lapsed(now):
		case now.Before(state.SettleableAt): // ending it would cost the owner its data
			r.UI.Note(fmt.Sprintf("The proofs of deal %d have lapsed. Run close %[1]d to end it, and to get its unearned rent and %s of collateral.", state.ID, state.CollateralLeft))
		default:
			if err := r.UI.Confirm(ctx, r.Forfeiture(ctx, state)); err != nil {
				return oracle.Withdrawal{}, err
			}
			receipt, err := r.Contract.Settle(ctx, state.ID)
			if err != nil {
				r.UI.Note(fmt.Sprintf("Deal %d was not settled: %s", state.ID, err))
			}
			gas += receipt.Gas
		}
	}
	sent, err := r.Contract.Withdraw(ctx, to)
	sent.Gas += gas
	return sent, err
}
