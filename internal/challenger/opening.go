package challenger

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
)

// locate finds the deal on the chain by its hash. Its state stays zero if it is not there.
func (s *session) locate(ctx context.Context) error {
	id, err := s.Oracle.Number(ctx, s.record.Hash)
	if err != nil || id == 0 {
		return err
	}
	if s.state, err = s.Oracle.Deal(ctx, id); err != nil || s.record.ID == id {
		return err
	}
	return s.update(ctx, func(r *record) error {
		r.ID = id
		return nil
	})
}

// awaitAcceptance waits until the deal is no longer merely proposed.
func (s *session) awaitAcceptance(ctx context.Context) error {
	start := time.Now()
	return s.Oracle.Until(ctx, func() (bool, error) {
		if err := errors.Join(s.Oracle.Nudge(ctx), s.locate(ctx)); err != nil {
			return false, err
		}
		if s.state.Status == deal.Proposed && time.Since(start) > s.config.Timeout.Std() {
			return false, fmt.Errorf("the prover did not accept the deal within %s; try again, or raise timeout", s.config.Timeout)
		}
		confirmed, err := s.Oracle.ConfirmedDeal(ctx, s.state.ID)
		return confirmed.Hash == s.state.Hash && confirmed.Status > deal.Proposed, err
	})
}

// finishOpening ends a deal's opening, one way or the other: either the prover
// has accepted, or the deal is cancelled and the rent withdrawn. The caller holds
// the write lock.
func (s *session) finishOpening(ctx context.Context) (accepted bool, err error) {
	if s.state.Status != deal.Active {
		if err := errors.Join(s.Oracle.Drain(ctx), s.locate(ctx)); err != nil {
			return false, err
		}
	}
	if s.state.ID == 0 && len(s.record.Versions) == 0 {
		return false, os.RemoveAll(string(s.folder)) // it was never opened
	}
	err = s.Oracle.Until(ctx, func() (bool, error) {
		if s.state.Status != deal.Proposed {
			return true, nil
		}
		// A revert means that the acceptance is ahead of us, mined or not.
		if _, err := s.Oracle.Cancel(ctx, s.state.ID); err != nil && !errors.Is(err, chain.ErrReverted) {
			return false, err
		}
		return false, s.locate(ctx)
	})
	if err != nil {
		return false, err
	}
	if s.state.Status == deal.Unknown {
		return false, fmt.Errorf("deal %d is no longer on the chain; the node may be behind", s.record.ID)
	}
	if accepted = s.state.Version.Sequence != 0; !accepted {
		if _, err := s.Oracle.Withdraw(ctx, common.Address{}); err != nil {
			return false, err
		}
	}
	return accepted, s.update(ctx, func(r *record) error {
		if r.Opening = false; !accepted {
			r.Versions = nil
		}
		return nil
	})
}

// finishOpenings sorts out the stores that were killed. Trouble with one of them
// must not stop the command that the user asked for, so it is only noted.
func (c *Client) finishOpenings(ctx context.Context) error {
	records, err := c.records()
	for _, r := range records {
		if !r.Opening {
			continue
		}
		s := &session{Client: c, folder: c.folder(r.Hash)}
		if err := s.resumeOpening(ctx); err != nil && !errors.Is(err, durable.ErrLocked) {
			c.ui.Note(fmt.Sprintf("The interrupted store of %s is not sorted out yet: %s", r.Name, err))
		}
	}
	return err
}

func (s *session) resumeOpening(ctx context.Context) error {
	unlock, err := durable.TryLock(s.folder.path(lockWrite)) // held while the store is running
	if err != nil {
		return err
	}
	defer unlock()
	if s.record, err = s.folder.read(); err != nil || !s.record.Opening {
		return err
	}
	if s.prover, err = s.reach(s.record.ProverURL, s.record.Hash); err != nil {
		return err
	}
	if err := s.locate(ctx); err != nil {
		return err
	}
	if s.state.Status == deal.Proposed && len(s.record.Versions) > 0 && s.ask(ctx) == nil {
		_ = s.awaitAcceptance(ctx) // the upload was whole; if the prover still does not accept, we cancel
	}
	accepted, err := s.finishOpening(ctx)
	if accepted {
		s.ui.Note(fmt.Sprintf("The interrupted store of %s was completed as deal %d.", s.record.Name, s.state.ID))
	} else if err == nil && s.state.ID != 0 {
		s.ui.Note(fmt.Sprintf("The interrupted store of %s is cancelled, and its rent is back in the wallet.", s.record.Name))
	}
	return err
}
