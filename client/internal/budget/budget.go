// Package budget keeps what watch pays within a monthly sum, across restarts and side by side with other watchers.
package budget

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	format durable.Format = 1
	month                 = 30 * 24 * time.Hour
)

// ErrSpent means that the budget does not cover a transaction.
var ErrSpent = errors.New("the budget does not cover it")

// Budget is the most that may be paid from a home in any 30 days. What comes back does not count against that.
type Budget struct {
	Home  string
	Limit units.Amount
}

type ledger struct {
	Format   durable.Format `json:"format"`
	Payments []payment      `json:"payments"`
}

// payment is one transaction. While it is open, its amount is the most that it can cost.
type payment struct {
	Time   time.Time    `json:"time"`
	Nonce  uint64       `json:"nonce"`
	Amount units.Amount `json:"amount"`
	Open   bool         `json:"open,omitempty"`
}

// spent forgets what is over a month old, and adds up the rest.
func (l *ledger) spent() (sum units.Amount) {
	l.Format, l.Payments = format, slices.DeleteFunc(l.Payments, func(p payment) bool { return time.Since(p.Time) > month })
	for _, p := range l.Payments {
		sum = sum.Plus(p.Amount)
	}
	return sum
}

func (l *ledger) open(nonce uint64) int {
	return slices.IndexFunc(l.Payments, func(p payment) bool { return p.Open && p.Nonce == nonce })
}

func (b Budget) path() string { return filepath.Join(b.Home, "watch", "budget.json") }

// Spent returns what has been paid in the last 30 days.
func (b Budget) Spent() (units.Amount, error) {
	l, err := durable.ReadOrZero[ledger](b.path(), format)
	return l.spent(), err
}

// Whole returns a context whose transactions may use all of the budget.
func (b Budget) Whole(ctx context.Context) context.Context {
	return txmgr.WithAllowance(ctx, share{b, b.Limit, "the budget"})
}

// Half returns one whose transactions must leave half of it, for the work that keeps data alive.
func (b Budget) Half(ctx context.Context) context.Context {
	return txmgr.WithAllowance(ctx, share{b, b.Limit.Over(2), "the half of the budget that checks may use"})
}

type share struct {
	Budget
	most units.Amount
	name string
}

func (s share) Reserve(ctx context.Context, nonce uint64, most units.Amount) error {
	return durable.UpdateJSON(ctx, s.path(), format, func(l *ledger) error {
		if left := s.most.Minus(l.spent()); left.Less(most) {
			return fault.As(ErrSpent, fmt.Errorf("it costs up to %s, and %s has %s left; raise watch.budget, or do it by hand", most, s.name, left))
		}
		if at := l.open(nonce); at >= 0 {
			l.Payments[at].Time, l.Payments[at].Amount = time.Now().UTC(), l.Payments[at].Amount.Plus(most)
		} else {
			l.Payments = append(l.Payments, payment{time.Now().UTC(), nonce, most, true})
		}
		return nil
	})
}

func (s share) Settle(ctx context.Context, nonce uint64, cost units.Amount) {
	// If this is not written, the higher sum stays.
	_ = durable.UpdateJSON(ctx, s.path(), format, func(l *ledger) error {
		if at := l.open(nonce); at >= 0 {
			l.Payments[at] = payment{Time: time.Now().UTC(), Nonce: nonce, Amount: cost}
		}
		l.spent()
		return nil
	})
}
