// Package rental opens, extends and closes deals: all that pays rent, or gets it back.
package rental

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/session"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Renter opens, extends and closes one owner's deals.
type Renter struct {
	*session.Owner
	Contract Contract
	Config   config.Challenger
}

// Contract is what a Renter needs of the chain.
type Contract interface {
	funds
	opener
	extender
	closer
}

type funds interface {
	Head(context.Context) (rpc.Head, error)
	Balance(context.Context, common.Address) (units.Amount, error)
	Withdraw(context.Context, common.Address) (oracle.Withdrawal, error)
	Drain(context.Context) error
	Prices(context.Context) (gas.Prices, error)
}

// spend asks before rent or a setup fee is spent, and refuses above the limit.
func (r Renter) spend(ctx context.Context, amount units.Amount, what string) error {
	if r.Config.SpendLimit.Less(amount) {
		return fault.As(fault.ErrLimit, fmt.Errorf("the prover asks %s, which is above spend_limit of %s; raise spend_limit if the price is right", amount, r.Config.SpendLimit))
	}
	return r.UI.Confirm(ctx, what)
}
