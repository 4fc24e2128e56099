package challenger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// vectorTries is how often an answer's vector is asked for, with a pause that doubles.
const vectorTries = 5

// errUncheckable means that this home has no usable secrets for the challenged version.
var errUncheckable = errors.New("this home cannot check the answer")

// errUnverified means that the prover answered on the chain and cannot be
// reached, which is also how one that has lost everything would behave.
var errUnverified = errors.New("is answered, and has no verdict")

type checkedAnswer struct {
	reason     deal.Reason
	transcript dpor.Transcript
	gas        uint64
}

// check reaches a verdict on the answer to the state's challenge.
func (s *session) check(ctx context.Context) (checked checkedAnswer, err error) {
	posted, tx, err := s.Oracle.PostedAnswer(ctx, s.state)
	if err != nil {
		return checked, err
	}
	receipt, err := s.Oracle.Receipt(ctx, tx)
	if err != nil {
		return checked, err
	}
	if receipt != nil {
		checked.gas = receipt.Gas
	}
	challenge := s.state.Challenge
	v, known := s.record.version(challenge.Sequence)
	if s.record.Audit.Rejected {
		checked.reason = deal.CertificateRejected
		return checked, nil
	}
	if !known {
		return checked, errUncheckable
	}
	owner, err := s.secrets(ctx, v)
	if err != nil {
		return checked, fmt.Errorf("%w: %w", errUncheckable, err)
	}
	vector, fetchErr := s.fetchVector(ctx, posted)
	if fetchErr != nil {
		vector = owner.BlockSize().ZeroVector() // the certificate can still be checked
	}
	checked.transcript = dpor.Transcript{Point: challenge.Point, Vector: vector}
	checked.reason, err = s.verify(ctx, owner, v.KeyNumber, dpor.Answer{Vector: vector, Certificate: posted.Certificate})
	switch {
	case err != nil || fetchErr == nil || checked.reason == deal.CertificateRejected || checked.reason == deal.CertificateMalformed:
	case errors.Is(fetchErr, ErrProver):
		checked.reason = deal.VectorWithheld
	default:
		err = fmt.Errorf("challenge %d %w: %w; if that lasts, run dispute", challenge.Number, errUnverified, fetchErr)
	}
	return checked, err
}

// fetchVector blames the prover only if the prover itself is there and does not
// serve the vector. Silence could be our own network's fault.
func (s *session) fetchVector(ctx context.Context, posted chain.Answer) (dpor.Vector, error) {
	id := unixfs.Leaf{Digest: posted.VectorDigest}.CID()
	for try, pause := 1, 100*time.Millisecond; ; try, pause = try+1, 2*pause {
		block, err := s.prover.gateway.ReadBlock(ctx, id)
		if err == nil {
			return block.RawData(), nil
		}
		if try < vectorTries && !errors.Is(err, context.DeadlineExceeded) {
			if err := chain.Sleep(ctx, pause); err != nil {
				return nil, err
			}
			continue
		}
		if err = s.gatewayError(ctx, err); errors.Is(err, ErrProver) {
			err = cmp.Or(s.confirmProver(ctx), err)
		}
		return nil, err
	}
}

// confirmProver returns an error unless the deal's own prover answers at its
// URL. Without that, a missing block could be our network's doing.
func (s *session) confirmProver(ctx context.Context) error {
	offer, err := s.prover.offer(ctx)
	if err == nil && offer.Prover != s.state.Prover {
		return fmt.Errorf("%w: another prover is at %s now; give the new URL with relocate", errUnreachable, s.prover.url)
	}
	return err
}

// verify uses the secrets on an answer.
//
// Whether a doctored certificate is accepted depends on a secret, so a key must
// never outlive a rejection, even if we crash, or the disk fills, before we can
// note it. Hence the certificate is written down first. If it is still there
// next time, recheck runs it again, which tells the prover nothing new.
func (s *session) verify(ctx context.Context, owner *dpor.Owner, key deal.KeyNumber, answer dpor.Answer) (deal.Reason, error) {
	if err := s.update(ctx, func(r *record) error {
		r.Audit.Checking = answer.Certificate
		return nil
	}); err != nil {
		return 0, err
	}
	outcome := owner.Verify(dpor.Point(s.record.Audit.Point), answer)
	if err := s.update(ctx, func(r *record) error {
		if r.Audit.Checking = nil; errors.Is(outcome, dpor.ErrCertificate) {
			r.RetiredKey, r.Audit.Rejected = max(r.RetiredKey, key), true
		}
		return nil
	}); err != nil {
		return 0, err
	}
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

// recheck completes a verify that was cut off.
func (s *session) recheck(ctx context.Context) error {
	open := s.record.Audit
	if open == nil || open.Checking == nil {
		return nil
	}
	v, _ := s.record.version(open.Sequence)
	owner, err := s.folder.readSecret(open.Sequence)
	if err != nil {
		// Nobody can tell any more whether it was rejected.
		return s.update(ctx, func(r *record) error {
			r.RetiredKey, r.Audit = max(r.RetiredKey, v.KeyNumber), nil
			return nil
		})
	}
	_, err = s.verify(ctx, owner, v.KeyNumber, dpor.Answer{Vector: owner.BlockSize().ZeroVector(), Certificate: open.Checking})
	return err
}
