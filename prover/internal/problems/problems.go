// Package problems keeps the list of what needs a prover's operator.
package problems

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage"
)

// Problem is something that needs the operator's attention.
type Problem struct {
	Kind    Kind      `json:"kind"`
	Deal    deal.ID   `json:"deal,omitempty"`
	Message string    `json:"message"`
	Since   time.Time `json:"since"`
}

// Kind names a problem: one of those below, or the task of a deal that is failing.
type Kind string

// The kinds of problem that threaten every deal, and so fail the health check.
const (
	Chain   Kind = "chain"
	Funds   Kind = "funds"
	FeeCap  Kind = "fee-cap"
	Sending Kind = "sending"
	Disk    Kind = "disk"
	Store   Kind = "store"
	Index   Kind = "index"
	NATS    Kind = "nats"
)

// The kinds of problem of the whole prover that threaten no deal.
const (
	Settings Kind = "settings"
	Ledger   Kind = "ledger"
)

// Threat reports whether the problem stands in the way of every deal.
func (p Problem) Threat() bool { return p.Deal == 0 && p.Kind != Settings && p.Kind != Ledger }

type problemKey struct {
	kind Kind
	deal deal.ID
}

// Set logs each problem once when it starts, and once when it ends.
type Set struct {
	log *slog.Logger

	mu   sync.Mutex
	open map[problemKey]Problem
}

// Update opens a problem or, if err is nil, closes it. Id is 0 for one of the whole prover.
func (p *Set) Update(kind Kind, id deal.ID, err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	key := problemKey{kind, id}
	problem, known := p.open[key]
	log := p.log.With("problem", string(kind))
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

// Report files a task's error under its cause, so that an empty wallet is one
// problem and not one for each deal.
func (p *Set) Report(task Kind, id deal.ID, err error) {
	switch {
	case errors.Is(err, rpc.ErrUnreachable):
		p.Update(Chain, 0, err)
	case errors.Is(err, txmgr.ErrFunds):
		p.Update(Funds, 0, err)
	case errors.Is(err, txmgr.ErrFeeCap):
		p.Update(FeeCap, 0, err)
	case errors.Is(err, storage.ErrIndex):
		p.Update(Index, 0, fmt.Errorf("%w; stop the daemon, and run `prover reindex`", err))
	case errors.Is(err, storage.ErrUnavailable):
		p.Update(Store, 0, err)
	case errors.Is(err, storage.ErrFull):
		p.Update(Disk, 0, err)
	default:
		p.Update(task, id, err)
	}
}

// StoreFailing reports whether the store or its index is known to be out of order.
func (p *Set) StoreFailing() bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	_, store := p.open[problemKey{kind: Store}]
	_, index := p.open[problemKey{kind: Index}]
	return store || index
}

// Forget drops the problems of a deal that is gone.
func (p *Set) Forget(id deal.ID) {
	p.mu.Lock()
	defer p.mu.Unlock()
	maps.DeleteFunc(p.open, func(key problemKey, _ Problem) bool { return key.deal == id })
}

// List returns the open problems: those of the whole prover first.
func (p *Set) List() []Problem {
	p.mu.Lock()
	defer p.mu.Unlock()
	list := slices.AppendSeq([]Problem{}, maps.Values(p.open))
	slices.SortFunc(list, func(a, b Problem) int { return cmp.Or(cmp.Compare(a.Deal, b.Deal), cmp.Compare(a.Kind, b.Kind)) })
	return list
}

// NewSet returns a Set without problems.
func NewSet(log *slog.Logger) *Set { return &Set{log: log, open: map[problemKey]Problem{}} }
