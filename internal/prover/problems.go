package prover

import (
	"cmp"
	"errors"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage"
)

// Problem is something that needs the operator's attention.
type Problem struct {
	Kind    string    `json:"kind"`
	Deal    deal.ID   `json:"deal,omitempty"`
	Message string    `json:"message"`
	Since   time.Time `json:"since"`
}

// The kinds of problem that threaten every deal, and so fail the health check.
const (
	problemChain   = "chain"
	problemFunds   = "funds"
	problemFeeCap  = "fee-cap"
	problemSending = "sending"
	problemDisk    = "disk"
	problemNATS    = "nats"
)

type problemKey struct {
	kind string
	deal deal.ID
}

// problems logs each problem once when it starts, and once when it ends.
type problems struct {
	log *slog.Logger

	mu   sync.Mutex
	open map[problemKey]Problem
}

// set opens a problem or, if err is nil, closes it. Id is 0 for one of the whole prover.
func (p *problems) set(kind string, id deal.ID, err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	key := problemKey{kind, id}
	problem, known := p.open[key]
	log := p.log.With("problem", kind)
	if id != 0 {
		log = log.With("deal", id)
	}
	switch {
	case err == nil && known:
		delete(p.open, key)
		log.Info("the problem is over")
	case err != nil:
		if !known {
			problem = Problem{Kind: kind, Deal: id, Since: time.Now()}
			log.Warn(err.Error())
		}
		problem.Message = err.Error()
		p.open[key] = problem
	}
}

// report files a task's error under its cause, so that an empty wallet is one
// problem and not one for each deal.
func (p *problems) report(task string, id deal.ID, err error) {
	switch {
	case errors.Is(err, chain.ErrUnreachable):
		p.set(problemChain, 0, err)
	case errors.Is(err, chain.ErrFunds):
		p.set(problemFunds, 0, err)
	case errors.Is(err, chain.ErrFeeCap):
		p.set(problemFeeCap, 0, err)
	case errors.Is(err, storage.ErrFull):
		p.set(problemDisk, 0, err)
	default:
		p.set(task, id, err)
	}
}

// forget drops the problems of a deal that is gone.
func (p *problems) forget(id deal.ID) {
	p.mu.Lock()
	defer p.mu.Unlock()
	maps.DeleteFunc(p.open, func(key problemKey, _ Problem) bool { return key.deal == id })
}

// list returns the open problems: those of the whole prover first.
func (p *problems) list() []Problem {
	p.mu.Lock()
	defer p.mu.Unlock()
	list := slices.AppendSeq([]Problem{}, maps.Values(p.open))
	slices.SortFunc(list, func(a, b Problem) int { return cmp.Or(cmp.Compare(a.Deal, b.Deal), cmp.Compare(a.Kind, b.Kind)) })
	return list
}
