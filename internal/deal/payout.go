package deal

import (
	"fmt"

	"github.com/vespo-oracle/oracle/internal/units"
)

// Payout is how an ended deal's money was shared out.
type Payout struct {
	Rent               units.Amount // to the prover
	CollateralReturned units.Amount // to the prover
	Refund             units.Amount // to the owner: unused rent and fees
	CollateralForfeit  units.Amount // to the owner
}

// String says who got what.
func (p Payout) String() string {
	return fmt.Sprintf("the owner gets %s back and %s of the collateral; the prover gets %s of rent and %s of its collateral",
		p.Refund, p.CollateralForfeit, p.Rent, p.CollateralReturned)
}

// Payout returns how the money of a deal that has ended was shared out.
func (s State) Payout() Payout {
	p := Payout{Rent: s.RentEarned, Refund: s.Escrow.Minus(s.RentEarned), CollateralReturned: s.CollateralAtEnd}
	if s.EndReason.Miss() {
		p.CollateralReturned, p.CollateralForfeit = units.Amount{}, s.CollateralAtEnd
	}
	if s.AcceptedAt.IsZero() {
		p.Refund = p.Refund.Plus(s.Terms.Addendum.SetupFee)
	}
	for _, request := range []Request{s.Challenge.Request, s.Demand.Request, s.Proofs.Call.Request} {
		if request.Status == Dropped {
			p.Refund = p.Refund.Plus(s.Terms.Fee)
		}
	}
	return p
}
