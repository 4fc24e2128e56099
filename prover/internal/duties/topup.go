package duties

import (
	"context"
	"log/slog"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/tracker"
)

// TopUp moves fees and rent to the wallet when that runs low. Each answer or proof takes
// gas from the wallet and leaves its pay in the contract, so otherwise any owner
// could drain it, and then collect the collateral.
type TopUp struct {
	Chain interface {
		Collector
		Withdraw(context.Context, common.Address) (oracle.Withdrawal, error)
	}
	Runner *Runner
	Log    *slog.Logger

	running atomic.Bool
}

// Ensure starts a withdrawal if the wallet has less than the reserve, and the
// earnings are worth the gas several times.
func (t *TopUp) Ensure(ctx context.Context, account tracker.Account, states []deal.State, reserve units.Amount) {
	_, rent := collectable(states, account.Prices)
	worthIt := !account.Owed.Plus(rent).Less(account.Prices.Of(gas.Withdraw).Times(4))
	if !worthIt || !account.Balance.Less(reserve) || t.running.Swap(true) {
		return
	}
	t.Runner.Go(func() {
		defer t.running.Store(false)
		if _, err := CollectRent(ctx, t.Chain, states, account.Prices); err != nil {
			t.Log.Debug("cannot collect rent", "cause", err)
		}
		sent, err := t.Chain.Withdraw(ctx, common.Address{})
		if err == nil {
			t.Log.Info("withdrew earnings, since the wallet was running low", "amount", sent.Amount.String())
		} else {
			t.Log.Debug("cannot withdraw earnings", "cause", err) // a low wallet is reported as such
		}
		_ = retry.Sleep(ctx, 2*tracker.AccountAge) // until the figures are fresh
	})
}
