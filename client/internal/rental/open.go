package rental

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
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

// Ask puts the proposal on the chain, unless an interrupted store has.
func (o opening) Ask(ctx context.Context) (shard.Shard, error) {
	var err error
	if o.proposal != nil {
		var receipt rpc.Receipt
		if receipt, err = o.renter.Contract.Open(ctx, *o.proposal); err == nil {
			err = o.Locate(ctx)
		}
		*o.gas += receipt.Gas
	}
	first := &firstVersion{opening: o}
	if err == nil {
		first.Shard, err = shard.Open(o.View, deal.Version{}, shard.Fetch{})
	}
	if err != nil {
		return nil, cmp.Or(o.finish(ctx, err), err)
	}
	return first, nil
}

// firstVersion is the shard of a deal that is being opened.
type firstVersion struct {
	shard.Shard
	opening opening
	done    bool
}

// Commit, the first time, uploads the content and sees the opening through, unless an interrupted store has done all that.
func (f *firstVersion) Commit(ctx context.Context, c shard.Change) (sent uint64, err error) {
	if f.done {
		return f.Shard.Commit(ctx, c)
	}
	o := f.opening
	if o.State.Status != deal.Active {
		if _, err = f.Shard.Commit(ctx, c); shard.Interrupted(ctx, err) {
			return 0, fmt.Errorf("%w (deal %d waits: the same command resumes it, and withdraw cancels it and gets its rent back)", err, o.State.ID)
		}
		if err := o.finish(ctx, err); err != nil {
			return 0, err
		}
		sent = o.Record.Newest().Columns
	}
	v, _ := o.Record.Binding(o.State.Version)
	f.Shard, err = shard.Open(o.View, v.Version, shard.Fetch{})
	f.done = true
	return sent, err
}

// finish waits for the prover to accept, unless there has been a failure, and returns nil if it has.
func (o opening) finish(ctx context.Context, failure error) error {
	r, s := o.renter, o.View
	// Even after an interrupt, the money comes back before we go.
	finishing, cancel := context.WithTimeout(context.WithoutCancel(ctx), r.Config.Timeout.Std()+r.Config.SendTimeout.Std())
	defer cancel()
	if failure == nil {
		failure = r.awaitAcceptance(ctx, s)
	}
	switch accepted, err := r.finishOpening(finishing, s); {
	case err != nil && failure != nil:
		return fmt.Errorf("%w (withdraw will cancel the deal and get its rent back)", failure)
	case err != nil || accepted:
		return err
	case s.State.ID != 0:
		return fmt.Errorf("%w (deal %d is cancelled, and its rent is back in the wallet)", failure, s.State.ID)
	}
	return failure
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
	shard.Forget(s)
	return accepted, s.Note(ctx, func(record *home.Record) {
		record.Opening = false
		if !accepted {
			record.Versions, record.Unfinished = nil, nil
		}
	})
}
