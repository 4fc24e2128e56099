package audit

import (
	"context"
	"crypto/sha256"
	"errors"
	"io"
	"net/http"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

// contract plays the contract and the prover's daemon.
type contract struct {
	*ownertest.World
	tamper    func(*dpor.Answer) // nil for a prover that never answers
	posted    dpor.Answer
	onVerdict func() error
	demanded  []uint64
	silent    bool // on demands
	calls
}

func newContract(w *ownertest.World, tamper func(*dpor.Answer)) *contract {
	c := &contract{World: w, tamper: tamper, onVerdict: func() error { return nil }}
	w.Server.HandleFunc("/ipfs/", func(out http.ResponseWriter, req *http.Request) {
		if c.posted.Vector == nil {
			http.NotFound(out, req)
		}
		_, _ = out.Write(c.posted.Vector)
	})
	return c
}

func honest(*dpor.Answer)   {}
func forged(a *dpor.Answer) { a.Certificate[512] ^= 1 }

func (c *contract) audit() (Result, error) { return Run(c.T.Context(), c.View(), c, Ask) }

func (c *contract) Challenge(_ context.Context, _ deal.State, point dpor.Point, v deal.SignedVersion) (rpc.Receipt, error) {
	c.State.Challenge = deal.Challenge{Point: point, Request: deal.Request{
		Status: deal.Open, Number: c.State.Challenge.Number + 1, Sequence: v.Sequence, Deadline: time.Now().Add(time.Minute),
	}}
	if c.tamper != nil {
		c.posted, c.State.Challenge.Status = c.Answer(point), deal.Answered
		c.tamper(&c.posted)
	}
	return rpc.Receipt{Gas: 100}, nil
}

func (c *contract) PostedAnswer(context.Context, deal.State) (oracle.Answer, common.Hash, error) {
	return oracle.Answer{VectorDigest: sha256.Sum256(c.posted.Vector), Certificate: c.posted.Certificate}, common.Hash{}, nil
}

func (*contract) Receipt(context.Context, common.Hash) (*rpc.Receipt, error) {
	return &rpc.Receipt{Gas: 20}, nil
}

func (c *contract) Verdict(_ context.Context, _ deal.State, reason deal.Reason) (rpc.Receipt, error) {
	if err := c.onVerdict(); err != nil {
		return rpc.Receipt{}, err
	}
	c.State.Challenge.Status, c.State.Challenge.Reason = reason.Verdict(), reason
	return rpc.Receipt{Gas: 3}, nil
}

func (c *contract) ExpireChallenge(context.Context, deal.State) (rpc.Receipt, error) {
	check.Equal(c.T, "whether the challenge is overdue", time.Now().After(c.State.Challenge.Deadline), true)
	c.State.Challenge.Status = deal.Missed
	return rpc.Receipt{}, nil
}

func TestEachAnswerGetsItsVerdictAndOnlyARejectionRetires(t *testing.T) {
	for want, tamper := range map[string]func(*dpor.Answer){
		"pass ":                      honest,
		"fail wrong-data":            func(a *dpor.Answer) { a.Vector[len(a.Vector)-1] ^= 1 },
		"fail vector-malformed":      func(a *dpor.Answer) { a.Vector = a.Vector[:33] },
		"fail vector-withheld":       func(a *dpor.Answer) { a.Vector = nil },
		"fail certificate-malformed": func(a *dpor.Answer) { *a = dpor.Answer{} },
		"fail certificate-rejected":  forged,
		"missed no-answer":           nil,
	} {
		ownertest.Run(t, want, func(w *ownertest.World) {
			result := check.Must(newContract(w, tamper).audit())
			check.Equal(w.T, "the verdict", result.Verdict+" "+result.Reason, want)
			record := w.View().Record
			check.Equal(w.T, "whether the key is retired", record.RetiredKey == 1, result.Reason == "certificate-rejected")
			check.Equal(w.T, "the open audit", record.Audit, nil)
		})
	}
}

func TestAVectorThatWeCannotReachIsNoVerdict(t *testing.T) {
	for name, cutOff := range map[string]func(*ownertest.World){
		"the prover is down":         func(w *ownertest.World) { w.Down = true },
		"another prover has the URL": func(w *ownertest.World) { w.Offer.Prover = common.Address{9} },
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			cutOff(w)
			_, err := newContract(w, func(a *dpor.Answer) { a.Vector = nil }).audit()
			check.Is(w.T, "the outcome", err, ErrUnverified)
			check.Equal(w.T, "whether the prover is blamed", errors.Is(err, fault.ErrProver), false)
			check.Equal(w.T, "the challenge", w.State.Challenge.Status, deal.Answered)
		})
	}
}

func TestRetirement(t *testing.T) {
	ownertest.Run(t, "is on disk before the verdict is sent, and ends all audits", func(w *ownertest.World) {
		c := newContract(w, forged)
		c.onVerdict = func() error {
			check.Equal(w.T, "the retired key", w.View().Record.RetiredKey, 1)
			return io.ErrClosedPipe
		}
		_, err := c.audit()
		check.Is(w.T, "the interrupted audit", err, io.ErrClosedPipe)

		c.onVerdict, c.posted = func() error { return nil }, w.Answer(w.State.Challenge.Point) // a reorg gives the prover a second try
		check.Equal(w.T, "the resumed audit", check.Must(c.audit()).Reason, "certificate-rejected")
		_, err = c.audit()
		check.Is(w.T, "the next audit", err, fault.ErrRetired)
		check.Equal(w.T, "challenges", w.State.Challenge.Number, 1)
	})
	ownertest.Run(t, "follows from a check that a crash cut off", func(w *ownertest.World) {
		answer := w.Answer(dpor.Point{31: 9})
		forged(&answer)
		check.OK(w.View().Update(w.T.Context(), func(r *home.Record) error {
			r.Audit = &home.OpenAudit{Point: common.Hash{31: 9}, Sequence: w.State.Version.Sequence, Checking: answer.Certificate}
			return nil
		}))
		_, err := newContract(w, honest).audit()
		check.Is(w.T, "the audit", err, fault.ErrRetired)
	})
	ownertest.Run(t, "is learnt from the chain", func(w *ownertest.World) {
		w.State.Tally.RejectedKey = 1
		_, err := newContract(w, honest).audit()
		check.Is(w.T, "the audit", err, fault.ErrRetired)
	})
}

func TestAnAuditWaitsOnlyBrieflyForItsTurn(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		c := newContract(w, honest)
		w.State.NextChallengeAt = time.Now().Add(dealview.ShortWait + time.Second)
		_, err := c.audit()
		check.Is(w.T, "long before", err, fault.ErrTooSoon)
		time.Sleep(time.Second)
		check.Equal(w.T, "the gas of all three transactions", check.Must(c.audit()).Gas, 123)
		check.Equal(w.T, "whether it waited", time.Now().Before(w.State.NextChallengeAt), false)
	})
}
