package rental

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func TestANewDealsBillHasAllItsCosts(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		r, _ := newRenter(w)
		offerProofs(w)
		w.Offer.PricePerDeal, r.Config.Watch = units.Gwei(2*2_592_000), config.Watch{Interval: units.Day}
		said := w.Listen(nil)
		check.Must(proposal(w, r, Options{}))
		own := ownertest.Prices.Of(gas.Open(true, len(r.Config.ProverURL)), gas.Withdraw)
		audits := units.Gwei(604_800).Plus(ownertest.Prices.Of(gas.Challenge, gas.Verdict)).Times(30)
		total := units.Gwei(3*2_592_000 + 1_000_000).Plus(own).Plus(audits)
		w.Mentions(said, "costs about "+total.String()+" in all", "0.005184 ETH in rent", "0.002592 ETH in further rent", own.String()+" at most for your own gas",
			audits.String()+" for about 30 audits", "Warning: the collateral of 0 ETH")

		w.Offer.CollateralPerGiB = units.Gwei(1e12)
		said = w.Listen(nil)
		check.Must(proposal(w, r, Options{}))
		check.Equal(w.T, "whether a large collateral is warned of", strings.Contains(said.String(), "Warning"), false)
	})
}

// The deal has 30 days left at 3 gwei a second, and gets 30 more. The offer asks 5.
func TestWhatAnExtensionCosts(t *testing.T) {
	const month = 2_592_000
	for name, c := range map[string]struct {
		growth  units.Size
		rent    uint64 // in gwei, as quoted
		limit   uint64
		set     func(*contract)
		sent    string
		says    string
		refusal string
	}{
		"more time costs no fee":      {1, 4, 5 * month, nil, "extend for 0.01296 ETH", "0.01296 ETH more in rent", ""},
		"more capacity costs one":     {2, 4, 5*month + 1000, nil, "extend for 0.012961 ETH", "1000 gwei as a fee for raising the prover's stake to 200 gwei", ""},
		"which counts in the limit":   {2, 4, 5*month + 999, nil, "", "", "spend_limit"},
		"unpaid collateral is noted":  {2, 4, 1e9, func(c *contract) { c.paysIn = false }, "extend for 0.012961 ETH", "not yet paid in 100 gwei", ""},
		"a quote above the offer":     {1, 6, 1e9, nil, "", "", "its own offer comes to"},
		"an older prover reprices":    {1, 5, 1e9, nil, "extend for 0.018144 ETH", "time that is already paid for", ""},
		"after notice":                {1, 4, 5 * month, afterNotice, "extend for 0 ETH", "0.01296 ETH of it comes from the escrow", ""},
		"which the limit still holds": {1, 4, 5*month - 1, afterNotice, "", "", "spend_limit"},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := extending(w, 30*units.Day, c.growth, c.rent)
			r.Config.SpendLimit = units.Gwei(c.limit)
			if c.set != nil {
				c.set(chain)
			}
			said := w.Listen(nil)
			_, err := r.Extend(w.T.Context(), w.View(), 30*units.Day, c.growth*w.State.Terms.Capacity)
			check.Says(w.T, "extending", err, c.refusal)
			chain.did(c.sent)
			w.Mentions(said, c.says)
			check.Equal(w.T, "whether it warned", strings.Contains(said.String(), "not yet paid"), !chain.paysIn)
		})
	}
	ownertest.Run(t, "repricing that is most of the cost", func(w *ownertest.World) {
		r, chain := extending(w, units.Day, 1, 5)
		_, err := r.Extend(w.T.Context(), w.View(), units.Day, 0)
		check.Says(w.T, "extending", err, "more for time that is already paid for")
		chain.did("")
	})
}

func afterNotice(c *contract) { c.State.NoticeGiven, c.surplus = true, units.Gwei(1e9) }

// extending gives a proven deal a prover that quotes a rent, in gwei, for more time and some times the capacity.
func extending(w *ownertest.World, by units.Duration, growth units.Size, rent uint64) (Renter, *contract) {
	r, chain := newRenter(w)
	w.MakeProven()
	offerProofs(w)
	w.Offer.PricePerDeal, w.State.Terms.Collateral, chain.paysIn = units.Gwei(4).Times(wire.Month.Seconds()), units.Gwei(100), true
	w.Server.HandleFunc(string(wire.RouteExtension), func(out http.ResponseWriter, _ *http.Request) {
		e := deal.Extension{Deal: w.State.Hash, End: w.State.Terms.End.Add(by.Std()), Capacity: uint64(growth * w.State.Terms.Capacity), RentPerSecond: units.Gwei(rent)}
		check.OK(json.NewEncoder(out).Encode(wire.Quote{Format: wire.Format, Extension: e, Signature: check.Must(w.ProverKey.Sign(w.Home.Domain.ExtensionDigest(e)))}))
	})
	return r, chain
}
