package audit

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func (c *contract) Demand(_ context.Context, _ deal.State, piece uint64, _ deal.SignedVersion) (rpc.Receipt, error) {
	c.demanded = append(c.demanded, piece)
	c.State.Demand.Request = deal.Request{Status: deal.Answered, Number: uint32(len(c.demanded)), Deadline: time.Now().Add(time.Minute)}
	if c.silent {
		c.State.Demand.Status = deal.Open
	}
	return rpc.Receipt{}, nil
}

func (c *contract) ExpireDemand(context.Context, deal.State) (rpc.Receipt, error) {
	c.State.Demand.Status, c.State.Status, c.State.EndReason = deal.Missed, deal.Ended, deal.DemandMissed
	return rpc.Receipt{}, nil
}

// most returns the budget that n requests need.
func most(n uint64, steps ...gas.Step) units.Amount {
	prices := ownertest.Prices.Doubled()
	return units.Gwei(1000).Plus(prices.Of(steps...)).Times(n).Plus(prices.Of(gas.End))
}

// rising is a chain whose gas costs twice as much with each demand, and which charges that.
type rising struct {
	*contract
	spent units.Amount
}

func (r *rising) Prices(context.Context) (gas.Prices, error) {
	prices := ownertest.Prices
	prices.PerGas = prices.PerGas.Times(1 << len(r.demanded))
	return prices, nil
}

func (r *rising) Demand(ctx context.Context, s deal.State, piece uint64, v deal.SignedVersion) (rpc.Receipt, error) {
	receipt, err := r.contract.Demand(ctx, s, piece, v)
	receipt.Cost = check.Must(r.Prices(ctx)).Of(gas.Demand)
	r.spent = r.spent.Plus(receipt.Cost).Plus(s.Terms.Fee)
	return receipt, err
}

func TestTheBudgetHoldsWhileGasRises(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		chain, budget := &rising{contract: newContract(w, nil)}, most(8, gas.Demand)
		_, err := Dispute(w.T.Context(), w.View(), chain, DisputeOptions{8, budget})
		check.Is(w.T, "the dispute", err, fault.ErrLimit)
		check.Equal(w.T, "demands", len(chain.demanded), 2)
		check.Equal(w.T, "whether it spent more", budget.Less(chain.spent), false)
	})
}

func TestADisputeStaysWithinItsBounds(t *testing.T) {
	refuse := errors.New("refused")
	for name, c := range map[string]struct {
		options DisputeOptions
		silent  bool
		confirm error
		demands int
		outcome string
		err     error
	}{
		"by number":      {DisputeOptions{2, most(9, gas.Demand)}, false, nil, 2, DisputeAnswered, nil},
		"by budget":      {DisputeOptions{9, most(4, gas.Demand).Minus(units.Gwei(1))}, false, nil, 3, DisputeAnswered, nil},
		"with no budget": {DisputeOptions{9, units.Amount{}}, false, nil, 0, DisputeAnswered, fault.ErrProver},
		"unconfirmed":    {DisputeOptions{9, most(1, gas.Demand)}, false, refuse, 0, DisputeAnswered, refuse},
		"after a miss":   {DisputeOptions{9, most(9, gas.Demand)}, true, nil, 1, DisputeMissed, nil},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			chain := newContract(w, nil) // whose prover serves no piece
			chain.silent, w.UI.OnConfirm = c.silent, func(context.Context, string) error { return c.confirm }
			result, err := Dispute(w.T.Context(), w.View(), chain, c.options)
			check.Is(w.T, "the dispute", err, c.err)
			check.Equal(w.T, "demands", len(chain.demanded), c.demands)
			check.Equal(w.T, "the outcome", result.Outcome, c.outcome)
		})
	}
}

func shortColumns(column uint64) uint64 { return 1 + column%2 }

func TestDemandsFallOnTheDataOfUnservedColumns(t *testing.T) {
	drawn := map[uint64]bool{}
	for range 1000 {
		drawn[check.Must(randomPiece(shard.Spans{{First: 1, End: 3}, {First: 7, End: 8}}, shortColumns, ownertest.BlockSize))] = true
	}
	check.Equal(t, "the pieces drawn", fmt.Sprint(slices.Sorted(maps.Keys(drawn))), "[4 5 8 28 29]")
}

func TestRecoveryBuysNoAuditPastItsBudget(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		budget := most(2, gas.Challenge, gas.Verdict).Minus(units.Gwei(1))
		err := Recover(w.T.Context(), w.View(), newContract(w, honest), w.Commit.Version.Version, shard.Spans{{End: 2}}, nil, budget)
		check.Says(w.T, "the recovery", err, "over the budget")
		check.Equal(w.T, "challenges", w.State.Challenge.Number, 0)
	})
}
