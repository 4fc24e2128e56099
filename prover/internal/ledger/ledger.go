// Package ledger works out a prover's profit. What a stored deal has brought in is read
// from its state. The home keeps what the chain's state does not tell: the gas that was
// spent, and the takings of deals that have been freed.
package ledger

import (
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	format durable.Format = 1
	// lockWait bounds the wait for another process's entry, which takes one write.
	lockWait = 5 * time.Second
)

// Spending is what a prover's transactions have cost.
type Spending struct {
	GasSpent     units.Amount `json:"gas_spent"` // with a rollup's further fees
	Transactions uint64       `json:"transactions"`
}

// Books is a prover's result since a moment.
type Books struct {
	Since time.Time `json:"since"`
	Takings
	Spending
	Profit Profit `json:"profit"`
}

// Earned returns the rent and the fees.
func (b Books) Earned() units.Amount { return b.Rent.Plus(b.Fees) }

type file struct {
	Format durable.Format `json:"format"`
	Since  time.Time      `json:"since"`
	Spending
	// Before is what deals had brought in by Since. It does not count, as its gas is not known.
	Before map[common.Hash]Takings `json:"before,omitempty"`
	// Closing has the last takings of deals that are being freed, and Closed the sum for those that have been.
	Closing map[common.Hash]Takings `json:"closing,omitempty"`
	Closed  Takings                 `json:"closed"`
}

// Ledger is a home's record for one chain. A daemon and commands may use it at once.
// An entry that cannot be written is kept in memory, and written with the next.
type Ledger struct {
	path   string
	report func(error)

	mu      sync.Mutex
	pending []func(*file)
}

// New returns a home's ledger. Report hears the outcome of each write.
func New(home string, chainID uint64, report func(error)) *Ledger {
	return &Ledger{path: filepath.Join(home, fmt.Sprintf("ledger-%d.json", chainID)), report: report}
}

// Begin starts the count, unless that has been done. Call it with every stored deal's
// state, before the daemon sends anything.
func (l *Ledger) Begin(states []deal.State, now time.Time) {
	l.enter(func(f *file) {
		if !f.Since.IsZero() {
			return
		}
		f.Since, f.Spending = now.UTC().Truncate(time.Second), Spending{}
		for _, s := range states {
			f.Before[s.Hash] = Of(s)
		}
	})
}

// Spend enters a transaction that has been mined.
func (l *Ledger) Spend(receipt rpc.Receipt) {
	l.enter(func(f *file) { f.Spending = Spending{f.GasSpent.Plus(receipt.Cost), f.Transactions + 1} })
}

// Close keeps a deal's takings while free deletes it. A crash at any point counts them once.
func (l *Ledger) Close(s deal.State, free func() error) error {
	l.enter(func(f *file) { f.Closing[s.Hash] = Of(s) })
	if err := free(); err != nil {
		return err
	}
	l.enter(func(f *file) {
		f.Closed = f.Closed.plus(f.Closing[s.Hash].minus(f.Before[s.Hash]))
		delete(f.Closing, s.Hash)
		delete(f.Before, s.Hash)
	})
	return nil
}

// Books returns the result with the stored deals' states, or nil if the count has not begun.
// It calls states while no deal's takings can move.
func (l *Ledger) Books(states func() []deal.State) (*Books, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	f, err := l.read()
	if err != nil || f.Since.IsZero() {
		return nil, err
	}
	deals := maps.Clone(f.Closing)
	for _, s := range states() {
		deals[s.Hash] = Of(s)
	}
	b := Books{Since: f.Since, Takings: f.Closed, Spending: f.Spending}
	for hash, takings := range deals {
		b.Takings = b.plus(takings.minus(f.Before[hash]))
	}
	b.Profit = difference(b.Earned(), b.GasSpent.Plus(b.CollateralLost))
	return &b, nil
}

// read returns the file with the pending entries. The caller holds l.mu.
func (l *Ledger) read() (file, error) {
	f, err := durable.ReadOrZero[file](l.path, format)
	if err != nil {
		return f, fmt.Errorf("profit is not known: %w; restore the file, or delete it and restart to count afresh", err)
	}
	f.Format = format
	if f.Before == nil {
		f.Before = map[common.Hash]Takings{}
	}
	if f.Closing == nil {
		f.Closing = map[common.Hash]Takings{}
	}
	for _, entry := range l.pending {
		entry(&f)
	}
	return f, nil
}

func (l *Ledger) enter(entry func(*file)) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.pending = append(l.pending, entry)
	l.report(l.flush())
}

// flush needs the caller to hold l.mu.
func (l *Ledger) flush() error {
	waiting, cancel := context.WithTimeout(context.Background(), lockWait)
	defer cancel()
	unlock, err := durable.Lock(waiting, l.path+".lock")
	if err != nil {
		return fmt.Errorf("cannot lock the record of gas and earnings: %w", err)
	}
	defer unlock()
	f, err := l.read()
	if err != nil {
		return err
	}
	if err := durable.WriteJSON(l.path, f); err != nil {
		return fmt.Errorf("the latest gas and earnings are not on record: %w", err)
	}
	l.pending = nil
	return nil
}
