package rental

import (
	"testing"

	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// The deal pays 3 gwei a second for what now costs 2, and grows to what costs 6: so 7 while it is paid for, and 6 after.
func TestAnHonestQuoteIsTakenAfterPricesFell(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		r, _ := extending(w, 0, 1, 0)
		from := w.State.Terms
		w.Offer.PricePerDeal = units.Amount{}
		w.Offer.PricePerGiB = units.Gwei(wire.Month.Seconds()).Times(uint64(units.GiB)).Over(uint64(from.Capacity))
		e := deal.Extension{End: from.End.Add(wire.Month.Std()), Capacity: 5 * uint64(from.Capacity)}
		e.RentPerSecond = w.Offer.RentAfter(from, from.Extended(e), r.Clock.Soon())
		check.Equal(w.T, "the quote", e.RentPerSecond.String(), "6.5 gwei")
		repriced, err := r.checkQuotedRent(w.T.Context(), w.View(), w.Offer, e)
		check.Is(w.T, "the check", err, nil)
		check.Equal(w.T, "what counts as repriced", repriced.IsZero(), true)
	})
}
