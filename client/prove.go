package client

import (
	"context"
	"errors"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
)

// CallOutcome is how a call for a proof ended.
type CallOutcome string

// The outcomes of a call.
const (
	CallProved CallOutcome = "proved" // the contract has accepted a proof of every byte
	CallMissed CallOutcome = "missed" // none came in time, which ended the deal
)

// Call is the outcome of a call for a proof, as the chain has it.
type Call struct {
	Deal     DealID      `json:"deal"`
	Call     uint32      `json:"call"` // counted from 1 for each deal
	Outcome  CallOutcome `json:"outcome"`
	Gas      uint64      `json:"gas"`              // of the transactions that Prove sent, and of the proof
	ProvenAt *time.Time  `json:"proven_at"`        // as of when the proof shows the data; nil after a miss
	Payout   *Payout     `json:"payout,omitempty"` // after a miss
}

// Prove calls on the chain for a proof of a proven deal's newest version, for the
// deal's fee, and waits for it. If a call is open, it joins that. A miss ends the
// deal and gives the owner the collateral. It is a result, and no error.
func (d *Deal) Prove(ctx context.Context) (call Call, err error) {
	err = withDeal(ctx, d, home.NoLock, func(s *dealview.View) error {
		r, err := audit.Prove(ctx, s, d.client.chain)
		if err != nil {
			return err
		}
		call = Call{Deal: DealID(d.id), Call: r.Call, Outcome: CallMissed, Gas: r.Gas, Payout: payoutOf(r.Payout)}
		if !r.ProvenAt.IsZero() {
			call.Outcome, call.ProvenAt = CallProved, &r.ProvenAt
		}
		return nil
	})
	return call, err
}

var errNoAnchors = errors.New("this contract is too old to anchor a version; audit puts the newest one on the chain")

// Anchored is the version that the chain has after [Deal.Anchor].
type Anchored struct {
	Deal     DealID `json:"deal"`
	CID      string `json:"cid"`
	Sequence uint64 `json:"sequence"`
	Gas      uint64 `json:"gas"` // 0 if the chain had it already
}

// Anchor puts the newest version on the chain, for gas alone. Until the chain has
// a version, a prover can go on proving an older one.
func (d *Deal) Anchor(ctx context.Context) (anchored Anchored, err error) {
	if !d.client.chain.HasProofs() {
		return anchored, errNoAnchors
	}
	err = withDeal(ctx, d, home.NoLock, func(s *dealview.View) error {
		v, gas, err := s.Anchor(ctx, d.client.chain)
		if err == nil {
			anchored = Anchored{DealID(d.id), v.CID.String(), uint64(v.Sequence), gas}
		}
		return err
	})
	return anchored, err
}

// Anchoring returns the same deal, on which each change and each rekey ends with
// [Deal.Anchor]. If only that fails, the call returns the stored version and the error.
func (d *Deal) Anchoring() *Deal {
	same := *d
	same.anchoring = true
	return &same
}
