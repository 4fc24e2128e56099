package wire

import (
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// RentAfter returns the rate of rent to which the offer leads when a deal is extended from one
// set of terms to another. Time and capacity that are paid for keep their price, and only what is
// added costs today's. The contract has one rate from now to the end, so this is the mean of the
// two. It is never below the old one, which the contract would refuse.
func (o Offer) RentAfter(from, to deal.Terms, now time.Time) units.Amount {
	paid, whole := from.SecondsLeft(now), to.SecondsLeft(now)
	if whole == 0 {
		return from.RentPerSecond
	}
	price := o.RentFor(to)
	whilePaid := from.RentPerSecond.Plus(price.Minus(o.RentFor(from)))
	return whilePaid.Times(paid).Plus(price.Times(whole - paid)).Over(whole).Max(from.RentPerSecond)
}
