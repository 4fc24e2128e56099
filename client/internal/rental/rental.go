// Package rental opens, extends and closes deals: all that pays rent, or gets it back.
package rental

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Renter opens, extends and closes one owner's deals.
type Renter struct {
	*dealview.Owner
	Contract Contract
	Config   config.Challenger
	// Claimant is nil unless the renter acts for an owner who is not there, and so cannot dispute a copy before it goes.
	Claimant audit.Demander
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

// checkLimit refuses more rent and fees than one deal or extension may cost.
func (r Renter) checkLimit(amount units.Amount) error {
	if r.Config.SpendLimit.Less(amount) {
		return fault.As(fault.ErrLimit, hint.With(fmt.Errorf("the prover asks %s, which is above spend_limit of %s", amount, r.Config.SpendLimit), "raise %s if the price is right", hint.SpendLimit))
	}
	return nil
}
