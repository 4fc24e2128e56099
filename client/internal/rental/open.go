package rental

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
)

type opener interface {
	HasProofs() bool
	CheckForOwner(context.Context) error
	Open(context.Context, oracle.Proposal) (rpc.Receipt, error)
	Cancel(context.Context, deal.ID) (rpc.Receipt, error)
	ConfirmedDeal(context.Context, deal.ID) (deal.State, error)
	Resubmit(context.Context) error
}

// prepare fits content to a deal, and draws the secrets for its first version.
func prepare(ctx context.Context, s *dealview.View, d layout.Content) error {
	if d.Bind != nil {
		if err := d.Bind(s); err != nil {
			return err
		}
	}
	return d.Afresh(ctx, s)
}

// fill uploads a deal's content, unless opening it has ended in failure, and sees the
// opening through. The caller holds the write lock.
func (r Renter) fill(ctx context.Context, s *dealview.View, d layout.Content, failure error) (Opened, error) {
	if failure == nil {
		if failure = prepare(ctx, s, d); failure == nil {
			_, failure = transfer.Upload(ctx, s, d.Draft)
		}
		if transfer.Interrupted(ctx, failure) {
			return Opened{}, fmt.Errorf("%w (deal %d waits: the same command resumes it, and withdraw cancels it and gets its rent back)", failure, s.State.ID)
		}
	}
	// Even after an interrupt, the money comes back before we go.
	finishing, cancel := context.WithTimeout(context.WithoutCancel(ctx), r.Config.Timeout.Std()+r.Config.SendTimeout.Std())
	defer cancel()
	if failure == nil {
		failure = r.awaitAcceptance(ctx, s)
	}
	accepted, err := r.finishOpening(finishing, s)
	switch {
	case err != nil && failure != nil:
		return Opened{}, fmt.Errorf("%w (withdraw will cancel the deal and get its rent back)", failure)
	case err != nil:
		return Opened{}, err
	case !accepted && s.State.ID != 0:
		return Opened{}, fmt.Errorf("%w (deal %d is cancelled, and its rent is back in the wallet)", failure, s.State.ID)
	case !accepted:
		return Opened{}, failure
	}
	return Opened{State: s.State, Record: s.Record, Version: s.Record.Newest().Version}, nil
}

// awaitAcceptance waits until the deal is no longer merely proposed.
func (r Renter) awaitAcceptance(ctx context.Context, s *dealview.View) error {
	start := time.Now()
	return r.Clock.Until(ctx, func() (bool, error) {
		if err := errors.Join(r.Contract.Resubmit(ctx), s.Locate(ctx)); err != nil {
			return false, err
		}
		if s.State.Status == deal.Proposed && time.Since(start) > r.Config.Timeout.Std() {
			return false, fmt.Errorf("the prover did not accept the deal within %s; try again, or raise timeout", r.Config.Timeout)
		}
		confirmed, err := r.Contract.ConfirmedDeal(ctx, s.State.ID)
		return confirmed.Hash == s.State.Hash && confirmed.Status > deal.Proposed, err
	})
}

// finishOpening ends a deal's opening, one way or the other: either the prover
// has accepted, or the deal is cancelled and the rent withdrawn. The caller holds
// the write lock.
func (r Renter) finishOpening(ctx context.Context, s *dealview.View) (accepted bool, err error) {
	if s.State.Status != deal.Active {
		if err := errors.Join(r.Contract.Drain(ctx), s.Locate(ctx)); err != nil {
			return false, err
		}
	}
	if s.State.ID == 0 && len(s.Record.Versions) == 0 {
		return false, os.RemoveAll(string(s.Folder)) // it was never opened
	}
	err = r.Clock.Until(ctx, func() (bool, error) {
		if s.State.Status != deal.Proposed {
			return true, nil
		}
		// A revert means that the acceptance is ahead of us, mined or not.
		if _, err := r.Contract.Cancel(ctx, s.State.ID); err != nil && !errors.Is(err, rpc.ErrReverted) {
			return false, err
		}
		return false, s.Locate(ctx)
	})
	if err != nil {
		return false, err
	}
	if s.State.Status == deal.Unknown {
		return false, fmt.Errorf("deal %d is no longer on the chain; the node may be behind", s.Record.ID)
	}
	if accepted = s.State.Version.Sequence != 0; !accepted {
		if _, err := r.Contract.Withdraw(ctx, common.Address{}); err != nil {
			return false, err
		}
	}
	transfer.Forget(s)
	return accepted, s.Update(ctx, func(record *home.Record) error {
		record.Opening = false
		if !accepted {
			record.Versions, record.Unfinished = nil, nil
		}
		return nil
	})
}
