package txmgr

import (
	"context"

	"github.com/vespo-oracle/oracle/internal/units"
)

// Allowance bounds what the transactions of some piece of work may cost together.
type Allowance interface {
	// Reserve comes before a transaction is signed, with the most that it can cost, and
	// again with what each higher bid adds. An error stops that.
	Reserve(ctx context.Context, nonce uint64, most units.Amount) error
	// Settle gives the true cost. It never comes for a transaction that nobody waits for.
	Settle(ctx context.Context, nonce uint64, cost units.Amount)
}

type allowanceKey struct{}

// WithAllowance returns a context under which a [Manager] signs nothing that an allowance refuses.
func WithAllowance(ctx context.Context, a Allowance) context.Context {
	return context.WithValue(ctx, allowanceKey{}, a)
}

func allowanceOf(ctx context.Context) Allowance {
	if a, ok := ctx.Value(allowanceKey{}).(Allowance); ok {
		return a
	}
	return unbounded{}
}

type unbounded struct{}

func (unbounded) Reserve(context.Context, uint64, units.Amount) error { return nil }
func (unbounded) Settle(context.Context, uint64, units.Amount)        {}
