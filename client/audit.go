package client

import (
	"context"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Verdict is how an audit ended.
type Verdict string

// The verdicts.
const (
	Pass   Verdict = "pass"   // the prover has every byte
	Fail   Verdict = "fail"   // its answer did not show that
	Missed Verdict = "missed" // it gave no answer in time, which costs it collateral
)

// Reason says why an audit did not pass. It is empty for a pass.
type Reason string

// The reasons. The manual of the commands says what to do about each.
const (
	WrongData            Reason = "wrong-data"
	CertificateRejected  Reason = "certificate-rejected"
	CertificateMalformed Reason = "certificate-malformed"
	VectorMalformed      Reason = "vector-malformed"
	VectorWithheld       Reason = "vector-withheld"
	NoAnswer             Reason = "no-answer"
)

// Audit is the outcome of one challenge.
type Audit struct {
	Deal      DealID  `json:"deal"`
	Challenge uint32  `json:"challenge"` // counted from 1 for each deal; 0 off the chain
	Verdict   Verdict `json:"verdict"`
	Reason    Reason  `json:"reason"`
	Detail    string  `json:"detail"` // the reason, for people
	Gas       uint64  `json:"gas"`    // of all its transactions
	CID       string  `json:"cid"`    // of the version that was checked
}

// Audit challenges the prover on the chain, checks its answer and records the
// verdict. It pays the deal's fee and gas, and asks only if a miss would end the deal.
// It first finishes an audit that was interrupted. A fail or a miss is a result, and no error.
func (d *Deal) Audit(ctx context.Context) (Audit, error) {
	r, err := d.client.audit(ctx, d.id, audit.Ask)
	return auditOf(r), err
}

// AuditOffChain is [Deal.Audit] without a transaction or a fee. The chain learns
// nothing of it, so a prover that gives no signed answer loses nothing, and that is an
// error and no verdict. A rejected certificate retires the key in this home alone.
func (d *Deal) AuditOffChain(ctx context.Context) (Audit, error) {
	var r audit.Result
	err := withDeal(ctx, d, home.AuditLock, func(s *dealview.View) (err error) {
		r, err = audit.OffChain(ctx, s)
		return err
	})
	return auditOf(r), err
}

func auditOf(r audit.Result) Audit {
	return Audit{DealID(r.Deal), r.Challenge, Verdict(r.Verdict), Reason(r.Reason), r.Detail, r.Gas, r.CID}
}

func (c *Client) audit(ctx context.Context, id deal.ID, lastMiss audit.LastMiss) (result audit.Result, err error) {
	err = c.owner.With(ctx, id, home.AuditLock, func(s *dealview.View) (err error) {
		result, err = audit.Run(ctx, s, c.chain, lastMiss)
		return err
	})
	return result, err
}

// DisputeOptions bounds a dispute. With the zero value it only finds out whether
// the prover serves the data, and returns [ErrProver] if not.
type DisputeOptions struct {
	Demands uint64 // the most demands to make
	Budget  Amount // the most to spend on them, and on a call for a proof
}

// Outcome is how a dispute ended.
type Outcome string

// The outcomes.
const (
	DisputeServed   Outcome = audit.DisputeServed   // the prover serves every block
	DisputeAnswered Outcome = audit.DisputeAnswered // it withholds some, and met every demand
	DisputeMissed   Outcome = audit.DisputeMissed   // it missed a demand, a call or its proofs, which ended the deal
)

// Dispute is the outcome of a dispute.
type Dispute struct {
	Deal     DealID  `json:"deal"`
	Outcome  Outcome `json:"outcome"`
	Unserved uint64  `json:"blocks_unserved"`
	Demands  uint64  `json:"demands"`
	Gas      uint64  `json:"gas"`              // the owner's
	Payout   *Payout `json:"payout,omitempty"` // if the deal has ended
	Calls    uint64  `json:"calls"`            // for a proof
	Reason   string  `json:"reason,omitempty"` // why the deal has ended
}

// Dispute finds the blocks that the prover will not serve, and demands random
// pieces of them on the chain. A missed demand ends the deal, and gives the owner
// the collateral. Dispute first finishes a demand or a call that is still open.
//
// In a proven deal it calls for a proof before any demand, and a missed call ends
// the deal too. If the proofs have lapsed, it ends the deal at once.
func (d *Deal) Dispute(ctx context.Context, options DisputeOptions) (Dispute, error) {
	var r audit.DisputeResult
	err := withDeal(ctx, d, home.DemandLock, func(s *dealview.View) (err error) {
		r, err = audit.Dispute(ctx, s, d.client.chain, audit.DisputeOptions{Demands: options.Demands, Budget: options.Budget.sum})
		return err
	})
	return Dispute{DealID(d.id), Outcome(r.Outcome), r.Unserved, r.Demands, r.Gas, payoutOf(r.Payout), r.Calls, r.Ending.String()}, err
}
