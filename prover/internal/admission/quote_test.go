package admission

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func TestAQuoteKeepsItsCapacityUntilItExpires(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d, s := newDesk()
		state := active(d, 1, units.GiB)
		s.stored = []deal.State{state}
		quote := check.Must(d.Quote(state, wire.ExtensionRequest{Capacity: uint64(8 * units.GiB)}))
		check.Equal(t, "the new rent", quote.Extension.RentPerSecond.String(), "10 gwei")
		check.Equal(t, "signed", quote.Signature.Verify(d.Domain.ExtensionDigest(quote.Extension), d.Wallet.Address()), true)
		check.Must(d.Quote(state, wire.ExtensionRequest{Capacity: uint64(2 * units.GiB)}))
		check.Equal(t, "reserved after a smaller quote", d.Reserved(), 8*units.GiB)
		time.Sleep(time.Until(quote.Extension.Expiry))
		check.Equal(t, "reserved after the expiry", d.Reserved(), units.GiB)
	})
}

func TestWhichExtensionsAreRefused(t *testing.T) {
	d, s := newDesk()
	state := active(d, 1, units.GiB)
	s.stored = []deal.State{state}
	quote := func(state deal.State, ask wire.ExtensionRequest) error {
		_, err := d.Quote(state, ask)
		return err
	}
	check.Says(t, "past the capacity", quote(state, wire.ExtensionRequest{Capacity: uint64(11 * units.GiB)}), "room for 10 GiB")
	check.Says(t, "past the longest term", quote(state, wire.ExtensionRequest{End: time.Now().AddDate(1, 0, 0)}), "at most 100d")
	check.Says(t, "of a proposal", quote(proposal(d, 2, units.GiB), wire.ExtensionRequest{}), "not running")

	d.Config.PricePerDeal = units.Amount{}
	check.Equal(t, "the rent after prices fell", check.Must(d.Quote(state, wire.ExtensionRequest{})).Extension.RentPerSecond.String(), "3 gwei")
}

func TestPaidTimeKeepsItsPrice(t *testing.T) {
	const month = 30 * units.Day
	for name, c := range map[string]struct {
		by       units.Duration
		capacity units.Size
		factor   uint64 // of the prices since the deal began
		want     uint64 // gwei of added rent
	}{
		"more time":                {month, units.GiB, 1, 3 * month.Seconds()},
		"more time, when dearer":   {3 * units.Day, units.GiB, 2, 6 * 3 * units.Day.Seconds()},
		"more room, when dearer":   {0, 3 * units.GiB, 10, 20 * month.Seconds()},
		"both":                     {month, 2 * units.GiB, 2, (2 + 8) * month.Seconds()},
		"more time, when cheaper":  {month, units.GiB, 0, 3 * month.Seconds()},
		"nothing, when far dearer": {0, units.GiB, 1000, 0},
	} {
		synctest.Test(t, func(t *testing.T) {
			d, s := newDesk()
			state := active(d, 1, units.GiB)
			s.stored = []deal.State{state}
			d.Config.PricePerDeal, d.Config.PricePerGiB = d.Config.PricePerDeal.Times(c.factor), d.Config.PricePerGiB.Times(c.factor)
			quote := check.Must(d.Quote(state, wire.ExtensionRequest{End: state.Terms.End.Add(c.by.Std()), Capacity: uint64(c.capacity)}))
			check.Equal(t, name, state.Terms.RentAdded(quote.Extension, time.Now()).String(), units.Gwei(c.want).String())
		})
	}
}

func TestWhichRenewalsAreSigned(t *testing.T) {
	for name, c := range map[string]struct {
		change          func(*Desk, *surroundings)
		renewal, growth string
	}{
		"gas has doubled":           {func(_ *Desk, s *surroundings) { s.gasPrice = units.Gwei(2) }, "", ""},
		"gas has tripled":           {func(_ *Desk, s *surroundings) { s.gasPrice = units.Gwei(3) }, "a reply now costs", ""},
		"gas is far dearer":         {func(_ *Desk, s *surroundings) { s.gasPrice = units.Gwei(30) }, "a reply now costs", "adding collateral now costs"},
		"the owner is excluded":     {func(d *Desk, _ *surroundings) { d.Config.Owners = []common.Address{{1}} }, "owners that it knows", "owners that it knows"},
		"the prover is retiring":    {func(d *Desk, _ *surroundings) { d.Config.Capacity = 0 }, "extends no deals", "extends no deals"},
		"it has less room":          {func(d *Desk, _ *surroundings) { d.Config.Capacity = units.MiB }, "", "has room for"},
		"it has another deal":       {func(_ *Desk, s *surroundings) { s.stored = append(s.stored, s.stored[0]); s.stored[1].Hash[0]++ }, "", "too short"},
		"it has become much slower": {func(d *Desk, _ *surroundings) { d.Speed.BytesPerSecond /= 4 }, "no longer fast enough", "too short"},
	} {
		d, s := provingDesk()
		d.Speed.BytesPerSecond = 1 << 20
		state := proven(d, 1, units.GiB, 7*units.Day)
		state.Status = deal.Active
		s.stored = []deal.State{state}
		c.change(d, s)
		_, err := d.Quote(state, wire.ExtensionRequest{End: state.Terms.End.Add(time.Hour)})
		check.Says(t, name+": more time", err, c.renewal)
		_, err = d.Quote(state, wire.ExtensionRequest{Capacity: uint64(units.GiB + units.MiB)})
		check.Says(t, name+": more capacity", err, c.growth)
	}
}

type unpriced struct{ Chain }

func (unpriced) Prices() gas.Prices { return gas.Prices{} }

func TestNothingIsAgreedWithoutPrices(t *testing.T) {
	d, s := newDesk()
	running, proposed := active(d, 1, units.GiB), proposal(d, 2, units.GiB)
	s.stored, d.Chain = []deal.State{running}, unpriced{s}
	_, err := d.Quote(running, wire.ExtensionRequest{End: running.Terms.End.Add(time.Hour)})
	check.Says(t, "a renewal", err, "what gas costs")
	check.Says(t, "a new deal", admit(d, proposed, plenty), "what gas costs")
	check.Says(t, "the offer", d.Offer().CheckAvailable(proposed.Terms), "what gas costs")
}
