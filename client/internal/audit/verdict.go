package audit

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

var vectorRetries = retry.Policy{First: 100 * time.Millisecond, Tries: 6}

// errUncheckable means that this home has no usable secrets for the challenged version.
var errUncheckable = errors.New("this home cannot check the answer")

// ErrUnverified means that the prover answered on the chain and cannot be
// reached, which is also how one that has lost everything would behave.
var ErrUnverified = errors.New("is answered, and has no verdict")

type checkedAnswer struct {
	reason     deal.Reason
	transcript dpor.Transcript
	gas        uint64
}

// check reaches a verdict on the answer to the state's challenge.
func (a auditor) check(ctx context.Context) (checked checkedAnswer, err error) {
	posted, tx, err := a.chain.PostedAnswer(ctx, a.State)
	if errors.Is(err, oracle.ErrNoLog) && a.Record.Audit.Rejected {
		return checkedAnswer{reason: deal.CertificateRejected}, nil
	}
	if err != nil {
		return checked, err
	}
	if receipt, _ := a.chain.Receipt(ctx, tx); receipt != nil { // a node may keep a log for longer than it finds a receipt
		checked.gas = receipt.Gas
	}
	challenge := a.State.Challenge
	v, known := a.Record.Version(challenge.Sequence)
	if a.Record.Audit.Rejected {
		checked.reason = deal.CertificateRejected
		return checked, nil
	}
	if !known {
		return checked, errUncheckable
	}
	owner, err := a.Secrets(ctx, v.Version)
	if err != nil {
		return checked, fmt.Errorf("%w: %w", errUncheckable, err)
	}
	vector, fetchErr := a.fetchVector(ctx, posted)
	if fetchErr != nil {
		vector = owner.BlockSize().ZeroVector() // the certificate can still be checked
	}
	checked.transcript = dpor.Transcript{Point: challenge.Point, Vector: vector}
	checked.reason, err = verify(ctx, a.View, owner, v.KeyNumber, dpor.Answer{Vector: vector, Certificate: posted.Certificate})
	switch {
	case err != nil || fetchErr == nil || checked.reason == deal.CertificateRejected || checked.reason == deal.CertificateMalformed:
	case errors.Is(fetchErr, fault.ErrProver):
		checked.reason = deal.VectorWithheld
	default:
		err = fmt.Errorf("challenge %d %w: %w; if that lasts, run dispute", challenge.Number, ErrUnverified, fetchErr)
	}
	return checked, err
}

// fetchVector blames the prover only if the prover itself is there and does not
// serve the vector, both before and after it has shown itself. Silence could be our
// own network's fault, and a wrong reply that of something in between.
func (a auditor) fetchVector(ctx context.Context, posted oracle.Answer) (vector dpor.Vector, err error) {
	read := func() error {
		block, err := a.Prover.Gateway.ReadBlock(ctx, unixfs.Leaf{Digest: posted.VectorDigest}.CID())
		if err == nil {
			vector = block.RawData()
		}
		return a.Prover.GatewayError(ctx, err)
	}
	denied := func(err error) bool { return errors.Is(err, fault.ErrProver) }
	if err = vectorRetries.Do(ctx, denied, read); denied(err) {
		if err = a.ConfirmProver(ctx); err == nil {
			err = read()
		}
	}
	return vector, err
}

// verify uses the secrets on the answer to the state's challenge.
//
// Whether a doctored certificate is accepted depends on a secret, so a key must
// never outlive a rejection, even if we crash, or the disk fills, before we can
// note it. Hence the certificate is written down first. If it is still there
// next time, recheck runs it again, which tells the prover nothing new.
func verify(ctx context.Context, s *dealview.View, owner *dpor.Owner, key deal.KeyNumber, answer dpor.Answer) (deal.Reason, error) {
	if err := s.Note(ctx, func(r *home.Record) { r.Audit.Checking = answer.Certificate }); err != nil {
		return 0, err
	}
	outcome := owner.Verify(dpor.Point(s.Record.Audit.Point), answer)
	if err := s.Note(ctx, func(r *home.Record) {
		r.Audit.Checking = nil
		if errors.Is(outcome, dpor.ErrCertificate) {
			r.RetiredKey, r.Audit.Rejected = max(r.RetiredKey, key), true
		}
	}); err != nil {
		return 0, err
	}
	return reasonFor(outcome)
}

func reasonFor(outcome error) (deal.Reason, error) {
	for cause, reason := range map[error]deal.Reason{
		nil: deal.NoFault, dpor.ErrData: deal.WrongData, dpor.ErrCertificate: deal.CertificateRejected,
		dpor.ErrMalformedCertificate: deal.CertificateMalformed, dpor.ErrMalformedVector: deal.VectorMalformed,
	} {
		if errors.Is(outcome, cause) {
			return reason, nil
		}
	}
	return 0, fmt.Errorf("%w: %w", errUncheckable, outcome)
}

// recheck completes each verification that was cut off, on the chain or off it.
// It must come before any other use of the secrets on an answer.
func recheck(ctx context.Context, s *dealview.View) error {
	if err := recheckOffChain(ctx, s); err != nil {
		return err
	}
	open := s.Record.Audit
	if open == nil || open.Checking == nil {
		return nil
	}
	v, _ := s.Record.Version(open.Sequence)
	owner, err := s.Folder.ReadSecret(open.Sequence)
	if err != nil {
		// Nobody can tell any more whether it was rejected.
		return s.Note(ctx, func(r *home.Record) { r.RetiredKey, r.Audit = max(r.RetiredKey, v.KeyNumber), nil })
	}
	_, err = verify(ctx, s, owner, v.KeyNumber, dpor.Answer{Vector: owner.BlockSize().ZeroVector(), Certificate: open.Checking})
	return err
}
