package ledger

import (
	"encoding/json"
	"errors"
	"math/big"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Takings is what deals have brought their prover, and cost it apart from gas.
type Takings struct {
	Rent           units.Amount `json:"rent"`
	Fees           units.Amount `json:"fees"` // for responses, and for setting up
	CollateralLost units.Amount `json:"collateral_lost"`
}

// Of returns a deal's takings so far. They follow from its state alone, whatever has been withdrawn.
func Of(s deal.State) Takings {
	if s.Status != deal.Active && s.Status != deal.Ended || s.EndReason == deal.Cancelled || s.EndReason == deal.NeverAccepted {
		return Takings{}
	}
	// A request opens only when the last is closed, and a missed demand or call ends the deal.
	responses := paid(s.Challenge.Request) + paid(s.Demand.Request) + paid(s.Proofs.Call.Request)
	responses -= uint64(s.Tally.Misses)
	if s.Challenge.Status == deal.Missed { // which both have left out
		responses++
	}
	kept := s.CollateralLeft
	if s.Status == deal.Ended && !s.EndReason.Miss() {
		kept = s.CollateralAtEnd
	}
	return Takings{
		Rent: s.RentEarned, Fees: s.Terms.Fee.Times(responses).Plus(s.Terms.Addendum.SetupFee),
		CollateralLost: s.Terms.Collateral.Minus(s.CollateralDue).Minus(kept),
	}
}

// paid counts the requests up to the latest, and that one only if it has earned its fee.
func paid(latest deal.Request) uint64 {
	if latest.Status == deal.Open || latest.Status == deal.Missed || latest.Status == deal.Dropped {
		return uint64(latest.Number) - 1
	}
	return uint64(latest.Number)
}

func (t Takings) plus(u Takings) Takings {
	return Takings{t.Rent.Plus(u.Rent), t.Fees.Plus(u.Fees), t.CollateralLost.Plus(u.CollateralLost)}
}

func (t Takings) minus(u Takings) Takings {
	return Takings{t.Rent.Minus(u.Rent), t.Fees.Minus(u.Fees), t.CollateralLost.Minus(u.CollateralLost)}
}

// Profit is an amount that can be below zero.
type Profit struct {
	size units.Amount
	loss bool
}

func difference(income, costs units.Amount) Profit {
	return Profit{income.Minus(costs).Max(costs.Minus(income)), income.Less(costs)}
}

// IsLoss reports whether the profit is below zero.
func (p Profit) IsLoss() bool { return p.loss }

// Float returns the profit in wei, rounded, for metrics.
func (p Profit) Float() float64 {
	if p.loss {
		return -p.size.Float()
	}
	return p.size.Float()
}

func (p Profit) signed(digits string) string {
	if p.loss {
		return "-" + digits
	}
	return digits
}

// String rounds the profit for display.
func (p Profit) String() string { return p.signed(p.size.String()) }

// MarshalJSON writes the wei as a decimal string, as an amount does.
func (p Profit) MarshalJSON() ([]byte, error) { return json.Marshal(p.signed(p.size.Int().String())) }

// UnmarshalJSON reads what MarshalJSON writes.
func (p *Profit) UnmarshalJSON(data []byte) error {
	var digits string
	if err := json.Unmarshal(data, &digits); err != nil {
		return err
	}
	wei, ok := new(big.Int).SetString(digits, 10)
	if !ok {
		return errors.New("a profit must be a whole number of wei")
	}
	*p = Profit{units.Wei(new(big.Int).Abs(wei)), wei.Sign() < 0}
	return nil
}
