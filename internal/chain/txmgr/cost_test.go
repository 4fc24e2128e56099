package txmgr

import (
	"context"
	"math/big"
	"testing"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func TestEachMinedTransactionIsToldOfOnce(t *testing.T) {
	onNode(t, func(f *fixture) {
		var told []rpc.Receipt
		f.config.Mined = func(r rpc.Receipt) { f.with(func() { told = append(told, r) }) }
		f.reverts = true
		outcome := f.send()
		f.mine()
		check.Is(f.t, "one that is waited for", outcome(), rpc.ErrReverted)

		f.config.Timeout = units.Second
		outcome = f.send()
		pass(2 * f.config.Timeout.Std())
		check.Says(f.t, "one that is given up", outcome(), "not confirmed")
		f.mine()
		check.Equal(f.t, "before a restart", len(told), 1)
		for range 2 {
			check.OK(New(f.node, f.key, f.config).Resubmit(f.t.Context()))
			check.Equal(f.t, "after one", len(told), 2)
		}
		check.Equal(f.t, "the second", told[1].Transaction, f.mined[1].Hash())
	})
}

func TestFundsMustCoverARollupsFees(t *testing.T) {
	onNode(t, func(f *fixture) {
		f.config.Prices = func(context.Context) (gas.Prices, error) { return gas.Prices{PerTransaction: f.balance}, nil }
		check.Is(f.t, "the outcome", f.send()(), ErrFunds)
	})
}

func TestTheGasLimitAllowsForANewSlotAtTheChainsPrice(t *testing.T) {
	onNode(t, func(f *fixture) {
		const amsterdamSlot = 110_020
		f.config.Prices = func(context.Context) (gas.Prices, error) {
			return gas.Prices{Rules: gas.Rules{NewSlot: amsterdamSlot}}, nil
		}
		f.send()
		if limit := f.waiting(0).Gas(); limit < 80_000+amsterdamSlot {
			f.t.Errorf("the limit is %d", limit)
		}
	})
}

func TestABidOfAFewWeiStillRises(t *testing.T) {
	going := market{Base: units.Wei(big.NewInt(1))}
	offer := check.Must(going.first(units.Gwei(1)))
	check.Equal(t, "the first tip", offer.tip.IsZero(), true)
	for range 20 {
		next := check.Must(going.next(offer, units.Gwei(1)))
		if !offer.tip.Less(next.tip) || !offer.most.Less(next.most) {
			t.Fatalf("%v replaces %v", next, offer)
		}
		offer = next
	}
}
