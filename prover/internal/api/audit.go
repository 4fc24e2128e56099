package api

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// postAudit answers an audit off the chain.
func (a *API) postAudit(req *http.Request) (wire.Answer, error) {
	d, err := a.ownedDeal(req)
	if err != nil {
		return wire.Answer{}, err
	}
	sequence, err := parseNumber("the version", req.PathValue("sequence"))
	if err != nil {
		return wire.Answer{}, err
	}
	var point common.Hash
	if point.UnmarshalText([]byte(req.PathValue("point"))) != nil {
		return wire.Answer{}, wire.Refuse(http.StatusBadRequest, errors.New("the point must be 32 bytes in hexadecimal"))
	}
	state, asked := a.States.State(d.Hash), question{deal.Sequence(sequence), dpor.Point(point)}
	if state.Status == deal.Ended {
		return wire.Answer{}, wire.Refuse(http.StatusGone, fmt.Errorf("deal %d has ended", state.ID))
	}
	answer := func(ctx context.Context) (wire.Answer, error) {
		if d.Record().Version.Sequence != asked.sequence {
			return wire.Answer{}, dealstore.ErrSuperseded
		}
		answer, err := a.Answer(ctx, state, d, asked.sequence, asked.point)
		if err != nil {
			return wire.Answer{}, err
		}
		a.Log.Info("answered an audit off the chain", "deal", state.ID)
		signature, err := a.Wallet.Sign(a.Domain.AnswerDigest(d.Hash, asked.sequence, asked.point, answer))
		return wire.Answer{Format: wire.Format, Vector: answer.Vector, Certificate: answer.Certificate, Signature: signature}, err
	}
	return a.answers.await(a, req, func(ctx context.Context) (wire.Answer, error) {
		return a.audits.take(d.Hash, asked, state.Terms.MinInterval, func() (wire.Answer, error) { return answer(ctx) })
	})
}

type question struct {
	sequence deal.Sequence
	point    dpor.Point
}

// auditTurns rations audits off the chain. They cost as much as any and earn no fee,
// so a deal gets one at a time, and no more often than its terms allow challenges.
type auditTurns struct {
	mu   sync.Mutex
	last map[common.Hash]*auditTurn
}

type auditTurn struct {
	question
	nextAt  time.Time
	running bool
	answer  *wire.Answer // kept for a while, in case the reply was lost
}

// take runs work if it is the deal's turn. Only a question about another version, which
// costs no work, leaves the turn unused.
func (t *auditTurns) take(hash common.Hash, asked question, interval units.Duration, work func() (wire.Answer, error)) (wire.Answer, error) {
	turn, known, err := t.begin(hash, asked, interval)
	if turn == nil {
		return known, err
	}
	answer, err := work()
	t.mu.Lock()
	defer t.mu.Unlock()
	turn.running = false
	if errors.Is(err, dealstore.ErrSuperseded) {
		delete(t.last, hash)
	} else if err == nil {
		turn.answer = &answer
	}
	time.AfterFunc(wire.RequestLife, func() {
		t.mu.Lock()
		defer t.mu.Unlock()
		turn.answer = nil
		maps.DeleteFunc(t.last, func(_ common.Hash, old *auditTurn) bool {
			return !old.running && old.answer == nil && time.Now().After(old.nextAt)
		})
	})
	return answer, err
}

// begin returns no turn if there is an answer already, or an error.
func (t *auditTurns) begin(hash common.Hash, asked question, interval units.Duration) (*auditTurn, wire.Answer, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	switch last := t.last[hash]; {
	case last == nil:
	case last.question == asked && last.answer != nil:
		return nil, *last.answer, nil
	case last.running:
		return nil, wire.Answer{}, wire.Refuse(http.StatusTooManyRequests, errors.New("another audit of this deal is in progress; try again when it has ended"))
	case time.Now().Before(last.nextAt):
		return nil, wire.Answer{}, wire.Refuse(http.StatusTooManyRequests,
			fmt.Errorf("the terms allow one audit off the chain in %s; the next can come at %s", interval, units.Date(last.nextAt)))
	default:
		last.answer = nil
	}
	if t.last == nil {
		t.last = map[common.Hash]*auditTurn{}
	}
	t.last[hash] = &auditTurn{question: asked, nextAt: time.Now().Add(interval.Std()), running: true}
	return t.last[hash], wire.Answer{}, nil
}
