package oracle

import (
	"math/big"
	"testing"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func TestAPayoutFollowsFromTheState(t *testing.T) {
	wei := func(n int64) units.Amount { return units.Wei(big.NewInt(n)) }
	for name, c := range map[string]struct {
		reason deal.EndReason
		set    func(*bindings.FullDeal)
		want   deal.Payout
	}{
		"a term with a miss, where the contract does not say what was left": {
			deal.TermOver, func(d *bindings.FullDeal) { d.Deal.Tally.Misses = 1 },
			deal.Payout{Rent: wei(300), Refund: wei(700), CollateralReturned: wei(54)},
		},
		"a missed demand that drops a challenge": {
			deal.DemandMissed, func(d *bindings.FullDeal) { d.Deal.Challenge.Status = uint8(deal.Dropped) },
			deal.Payout{Rent: wei(300), Refund: wei(707), CollateralForfeit: wei(59)},
		},
		"late proofs": {
			deal.ProofsMissed, func(d *bindings.FullDeal) { d.HasAddendum, d.CollateralAtEnd = true, big.NewInt(40) },
			deal.Payout{Rent: wei(300), Refund: wei(700), CollateralForfeit: wei(40)},
		},
		"a cancelled proposal with a setup fee": {
			deal.Cancelled, func(d *bindings.FullDeal) {
				d.HasAddendum, d.Addendum.SetupFee, d.Deal.AcceptedAt, d.Deal.RentEarned = true, big.NewInt(11), 0, new(big.Int)
			},
			deal.Payout{Refund: wei(1011)},
		},
	} {
		d := bindings.FullDeal{Deal: bindings.Deal{
			Status: uint8(deal.Ended), EndReason: uint8(c.reason), AcceptedAt: 1, Escrow: big.NewInt(1000), RentEarned: big.NewInt(300),
			Terms: bindings.Terms{Collateral: big.NewInt(59), Fee: big.NewInt(7)},
		}}
		c.set(&d)
		check.Equal(t, name, fullStateIn(1, d).Payout().String(), c.want.String())
	}
}
