package audit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// OffChain audits the binding version by asking the prover directly. Only an answer
// that the prover has signed gets a verdict. The caller has taken the audit lock.
func OffChain(ctx context.Context, s *dealview.View) (result Result, err error) {
	if err := errors.Join(recheck(ctx, s), s.RequireActive()); err != nil {
		return result, err
	}
	err = s.RetryChanged(ctx, func(v deal.SignedVersion) error {
		reason, err := auditOffChain(ctx, s, v.Version)
		if err == nil {
			result = Result{Deal: s.State.ID, CID: v.CID.String(), Verdict: reason.Verdict().String(), Reason: reason.String(), Detail: reason.Explain()}
		}
		return err
	})
	return result, err
}

// auditOffChain draws a point, and forgets it after one answer.
func auditOffChain(ctx context.Context, s *dealview.View, v deal.Version) (deal.Reason, error) {
	owner, point, err := draw(ctx, s, v)
	if err != nil {
		return 0, err
	}
	asked := s.Clock.Soon().UTC()
	answer, err := signedAnswer(ctx, s, v.Sequence, point)
	if err != nil {
		return 0, err
	}
	// The certificate is written down first, for the reason that [verify] gives.
	if err := s.Update(ctx, func(r *home.Record) error {
		if _, ok := r.Version(v.Sequence); !ok {
			return fault.ErrChanged // a write has deleted the secrets that a recheck would need
		}
		r.OffChain = &home.OpenAudit{Point: common.Hash(point), Sequence: v.Sequence, Checking: answer.Certificate}
		return nil
	}); err != nil {
		return 0, err
	}
	reason, unchecked := reasonFor(owner.Verify(point, answer))
	err = s.Note(ctx, func(r *home.Record) {
		switch {
		case unchecked != nil:
		case reason == deal.NoFault:
			r.Audits = deal.Audits{Passed: deal.Check{Sequence: v.Sequence, Time: asked}}
		default:
			r.Audits.FailedAt = slices.MaxFunc([]time.Time{asked, r.Audits.Passed.Time}, time.Time.Compare)
		}
		closeOffChain(r, v.KeyNumber, reason == deal.CertificateRejected)
	})
	return reason, cmp.Or(err, unchecked)
}

func closeOffChain(r *home.Record, key deal.KeyNumber, rejected bool) {
	if rejected {
		r.RetiredKey = max(r.RetiredKey, key)
	}
	r.OffChain = nil
	r.Prune()
}

// recheckOffChain finds out whether a certificate whose check was cut off retires its key. It reaches no verdict.
func recheckOffChain(ctx context.Context, s *dealview.View) error {
	open := s.Record.OffChain
	if open == nil {
		return nil
	}
	v, _ := s.Record.Version(open.Sequence)
	rejected := true // if the secrets are gone, nobody can tell any more
	if owner, err := s.Folder.ReadSecret(open.Sequence); err == nil {
		outcome := owner.Verify(dpor.Point(open.Point), dpor.Answer{Vector: owner.BlockSize().ZeroVector(), Certificate: open.Checking})
		rejected = errors.Is(outcome, dpor.ErrCertificate)
	}
	return s.Note(ctx, func(r *home.Record) { closeOffChain(r, v.KeyNumber, rejected) })
}

// signedAnswer returns the prover's answer to a point. It waits briefly for its turn,
// and asks once more if the reply is lost, since the prover remembers it.
func signedAnswer(ctx context.Context, s *dealview.View, version deal.Sequence, point dpor.Point) (dpor.Answer, error) {
	var reply wire.Answer
	terms, lost := s.State.Terms, 0
	again := func(err error) bool {
		if errors.Is(err, fault.ErrUnreachable) {
			lost++
			return lost == 1
		}
		return errors.Is(err, fault.ErrTooSoon) && terms.MinInterval.Std() < dealview.ShortWait
	}
	err := retry.Policy{First: time.Second / 4, Longest: time.Second, For: dealview.ShortWait}.Do(ctx, again, func() (err error) {
		reply, err = s.Prover.Audit(ctx, version, point, terms.ChallengeWindow.Std())
		return err
	})
	answer := dpor.Answer{Vector: reply.Vector, Certificate: reply.Certificate}
	switch {
	case errors.Is(err, remote.ErrNoRoute):
		err = cmp.Or(s.ConfirmProver(ctx), fault.As(remote.ErrNoRoute, errors.New("the prover's program is too old for audits off the chain; audit on the chain")))
	case err == nil && !reply.Signature.Verify(s.Home.Domain.AnswerDigest(s.State.Hash, version, point, answer), s.State.Prover):
		err = fmt.Errorf("%w at %s: the answer from there is not signed by the deal's prover; check the URL, or audit on the chain", fault.ErrUnreachable, s.Prover.URL)
	}
	return answer, err
}
