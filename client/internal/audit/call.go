package audit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Caller is the contract's side of a call for a proof.
type Caller interface {
	Follower
	CallForProof(context.Context, deal.State, deal.SignedVersion) (rpc.Receipt, error)
	CallAnswer(context.Context, deal.State) (common.Hash, error)
	Receipt(context.Context, common.Hash) (*rpc.Receipt, error)
	ExpireCall(context.Context, deal.State) (rpc.Receipt, error)
}

// CallResult is the outcome of a call for a proof, as the chain has it.
type CallResult struct {
	Call     uint32
	ProvenAt time.Time    // zero after a miss
	Gas      uint64       // of this command's transactions, and of the proof
	Payout   *deal.Payout // after a miss, which ends the deal
}

// caller posts and follows the calls of one deal.
type caller struct {
	*dealview.View
	chain Caller
	gas   uint64       // of the owner's transactions so far
	cost  units.Amount // of that gas
}

// Prove calls for a proof of the binding version, and waits for it. It joins a call
// that is open. A miss is a result and no error.
func Prove(ctx context.Context, s *dealview.View, chain Caller) (result CallResult, err error) {
	if err := s.CatchUp(ctx); err != nil {
		return result, err
	}
	if !s.State.Terms.Proven() {
		return result, fmt.Errorf("deal %d has no proofs, and terms cannot gain them; audit checks it, and storing the data again can make a proven deal", s.State.ID)
	}
	c := &caller{View: s, chain: chain}
	if s.State.EndReason != deal.CallMissed {
		if err := s.RequireActive(); err != nil {
			return result, err
		}
		v, err := s.Callable(ctx)
		if err != nil {
			return result, err
		}
		if err := c.prove(ctx, v, dealview.ShortWait, func() error { return s.UI.Confirm(ctx, describeCall(ctx, s)) }); err != nil {
			return result, err
		}
	}
	return c.result(ctx)
}

func describeCall(ctx context.Context, s *dealview.View) string {
	return fmt.Sprintf("A call for a proof of deal %d costs a fee of %s, plus gas. If no proof comes within %s, the deal ends, and the collateral is yours. %s",
		s.State.ID, s.State.Terms.Fee, s.State.Terms.DemandWindow, s.Fate(ctx, s.State, deal.CallMissed))
}

// takeUp comes before a command follows a call or a demand that it did not post, since it will record a miss.
func takeUp(ctx context.Context, s *dealview.View, what string, number uint32, miss deal.EndReason) error {
	return s.UI.Confirm(ctx, fmt.Sprintf("%s %d is open. If the prover misses it, this ends deal %d, and the collateral is yours. %s",
		what, number, s.State.ID, s.Fate(ctx, s.State, miss)))
}

func (c *caller) result(ctx context.Context) (CallResult, error) {
	result := CallResult{Call: c.State.Proofs.Call.Number, Gas: c.gas}
	if c.State.Proofs.Call.Status == deal.Missed {
		result.Payout = new(c.State.Payout())
		return result, nil
	}
	tx, err := c.chain.CallAnswer(ctx, c.State)
	if err != nil {
		return result, err
	}
	receipt, err := c.chain.Receipt(ctx, tx)
	if receipt != nil {
		result.Gas += receipt.Gas
	}
	result.ProvenAt = c.State.Proofs.Newest.Time.UTC()
	return result, err
}

// prove returns once a call is missed, or answered with a proof of v or a later
// version. It pays for at most one call, and only if agree lets it.
func (c *caller) prove(ctx context.Context, v deal.SignedVersion, maxWait time.Duration, agree func() error) error {
	for {
		number, paid, err := c.post(ctx, v, maxWait, agree)
		if err != nil {
			return err
		}
		if err := c.follow(ctx, number); err != nil {
			return err
		}
		switch call := c.State.Proofs.Call; {
		case call.Status == deal.Missed, call.Number >= number && answeredFor(c.State, v.Sequence):
			return nil
		case c.State.Status != deal.Active:
			return c.RequireActive()
		case paid:
			return fmt.Errorf("call %d was lost to a reorg, or to another home of this wallet; try again", number)
		}
	}
}

// answeredFor reports whether the latest call has its proof, and a version or a later one is proved.
func answeredFor(state deal.State, version deal.Sequence) bool {
	return state.Proofs.Call.Status == deal.Answered && state.Proofs.Newest.Sequence >= version
}

// post returns the number of the call that is open, after opening one if there is none.
func (c *caller) post(ctx context.Context, v deal.SignedVersion, maxWait time.Duration, agree func() error) (number uint32, paid bool, err error) {
	if c.State.Proofs.Call.Status != deal.Open {
		if err := awaitTurn(ctx, c.View, "call", nextCallAt, maxWait); err != nil {
			return 0, false, err
		}
	}
	if call := c.State.Proofs.Call; call.Status == deal.Open {
		return call.Number, false, takeUp(ctx, c.View, "Call", call.Number, deal.CallMissed)
	}
	number = c.State.Proofs.Call.Number + 1
	if err := agree(); err != nil {
		return 0, false, err
	}
	unlock, err := c.Lock(ctx, home.CallLock)
	if err != nil {
		return 0, false, err
	}
	defer unlock()
	for start := time.Now(); c.State.Proofs.Call.Number < number; {
		if c.State.Version.Sequence > v.Sequence {
			v = deal.SignedVersion{Version: deal.Version{Sequence: c.State.Version.Sequence}} // the chain's own needs only its number
		}
		receipt, err := c.chain.CallForProof(ctx, c.State, v)
		c.gas, c.cost = c.gas+receipt.Gas, c.cost.Plus(receipt.Cost)
		// A version or a call may have come in between, or our clock be a little ahead of the chain's.
		if !errors.Is(err, rpc.ErrReverted) || time.Since(start) > dealview.ShortWait {
			return number, true, err
		}
		if err := cmp.Or(c.Clock.Pause(ctx), c.Reload(ctx), c.RequireActive()); err != nil {
			return 0, false, err
		}
	}
	return number, false, nil
}

// nextCallAt is when a command can have a call: at once if there is one to join.
func nextCallAt(state deal.State) time.Time {
	if state.Proofs.Call.Status == deal.Open {
		return time.Time{}
	}
	return state.Proofs.NextCallAt
}

// follow waits for the outcome of a call, and records a miss if no proof comes.
func (c *caller) follow(ctx context.Context, number uint32) error {
	noted := false
	return followState(ctx, c.View, c.chain, func(state deal.State) (bool, error) {
		switch call := state.Proofs.Call; {
		case call.Number < number:
			return state.Status == deal.Ended, nil
		case call.Status != deal.Open:
			return true, nil
		case call.Overdue(c.Clock.Soon()):
			receipt, err := c.chain.ExpireCall(ctx, state)
			c.gas += receipt.Gas
			return false, err
		case !noted:
			noted = true
			c.Nudge(ctx)
			c.UI.Note(fmt.Sprintf("The proof for call %d is due by %s in deal %d. You can stop waiting, and run this again then.", call.Number, units.Date(call.Deadline), state.ID))
		}
		return false, nil
	})
}
