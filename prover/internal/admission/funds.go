package admission

import (
	"errors"
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// GasReserve returns what the wallet should hold: enough for a challenge and a
// demand to every deal, and a proof of each proven one, at twice today's price.
func (d *Desk) GasReserve() units.Amount {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.gasReserve(d.deals())
}

func (d *Desk) gasReserve(deals map[common.Hash]deal.State) units.Amount {
	prices := d.Chain.Prices().Doubled()
	replies, proofs := uint64(2), uint64(0)
	for _, s := range deals {
		if s.Status == deal.Ended {
			continue
		}
		replies += 2
		if s.Terms.Proven() {
			proofs++
		}
	}
	return prices.Reply().Times(replies).Plus(prices.Of(gas.DrawBeacon, gas.Prove).Times(proofs))
}

// promisedFunds returns the collateral and the gas that deals have been promised. The caller holds d.mu.
func (d *Desk) promisedFunds(deals map[common.Hash]deal.State) units.Amount {
	need, accepting := d.gasReserve(deals), d.Chain.Prices().Doubled().Of(gas.AcceptProven)
	for _, s := range deals {
		if s.Status == deal.Ended {
			continue
		}
		need = need.Plus(s.CollateralDue)
		if s.Status == deal.Proposed {
			need = need.Plus(s.Terms.Collateral).Plus(accepting)
		}
		if promised := d.promised(s); promised > s.Terms.Capacity {
			need = need.Plus(s.Terms.CollateralAt(promised).Minus(s.Terms.Collateral))
		}
	}
	return need
}

func (d *Desk) affords(id deal.ID, balance, need units.Amount) error {
	if !balance.Less(need) {
		return nil
	}
	d.Log.Warn("refused a deal for lack of funds; send the wallet more", "deal", id, "balance", balance.String(), "needed", need.String())
	return wire.Refuse(http.StatusServiceUnavailable, errors.New("the prover's wallet cannot pay the collateral at present; try later, or use another prover"))
}
