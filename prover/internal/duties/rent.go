package duties

import (
	"context"
	"slices"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// collectAtOnce is how many deals' rent one transaction collects.
const collectAtOnce = 200

// Collector collects the rent of running deals.
type Collector interface {
	CollectRent(context.Context, []deal.ID) (rpc.Receipt, error)
}

// collectable returns the deals whose uncollected rent is worth the gas, and that rent.
func collectable(states []deal.State, prices gas.Prices) (ids []deal.ID, rent units.Amount) {
	for _, s := range states {
		if prices.Of(gas.CollectRent).Less(s.RentToCollect()) {
			ids, rent = append(ids, s.ID), rent.Plus(s.RentToCollect())
		}
	}
	return ids, rent
}

// CollectRent makes the rent that proofs have earned withdrawable, where that is worth the gas.
func CollectRent(ctx context.Context, chain Collector, states []deal.State, prices gas.Prices) (used uint64, err error) {
	ids, _ := collectable(states, prices)
	for some := range slices.Chunk(ids, collectAtOnce) {
		receipt, err := chain.CollectRent(ctx, some)
		if err != nil {
			return used, err
		}
		used += receipt.Gas
	}
	return used, nil
}
