package admission

import (
	"math/big"
	"testing"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func provingDesk() (*Desk, *surroundings) {
	d, s := newDesk()
	d.HasProofs, d.Config.MinProofPeriod, d.Config.ProverNotice, s.balance = true, units.Second, 90*units.Day, plenty
	return d, s
}

func proven(d *Desk, id byte, size units.Size, period units.Duration) deal.State {
	state := proposal(d, id, size)
	state.Terms = d.Offer().WithAddendum(state.Terms, period, public.Key{})
	return state
}

func TestTheTermsOfAProvenDealRepayItsGas(t *testing.T) {
	d, s := provingDesk()
	state := proven(d, 1, 3*units.GiB, 1000*units.Second)
	check.Equal(t, "rent for a second", state.Terms.RentPerSecond.String(), units.Gwei(5000+2*proofGas).Over(1000).String())
	check.Equal(t, "setup fee", state.Terms.Addendum.SetupFee.String(), units.Gwei(2*(setupGas+proofGas)).String())
	check.Equal(t, "fee", state.Terms.Fee.String(), units.Gwei(2*proofGas).String())

	s.gasPrice = units.Gwei(2)
	check.Says(t, "once gas has doubled", admit(d, state, plenty), "")
	wei := units.Wei(big.NewInt(1))
	for refusal, change := range map[string]func(*deal.Terms){
		"the rent of":         func(t *deal.Terms) { t.Addendum.ProofPeriod /= 2 },
		"the setup fee of":    func(t *deal.Terms) { t.Addendum.SetupFee = t.Addendum.SetupFee.Minus(wei) },
		"the gas of a proof":  func(t *deal.Terms) { t.Fee = t.Fee.Minus(wei) },
		"the prover's notice": func(t *deal.Terms) { t.Addendum.ProverNotice += units.Second },
	} {
		worse := state
		change(&worse.Terms)
		check.Says(t, "worse terms", admit(d, worse, plenty), refusal)
	}
}

func TestWhichDealsAreOnOffer(t *testing.T) {
	d, _ := provingDesk()
	weekly, released := proven(d, 1, units.GiB, 7*units.Day), proposal(d, 1, units.GiB)
	check.Says(t, "a deal without an addendum", admit(d, released, plenty), "")
	d.Config.RequireSetupFee = true
	check.Says(t, "and once a setup fee is required", admit(d, released, plenty), "setup fee")
	d.Config.MinProofPeriod = 8 * units.Day
	check.Says(t, "too short a period", admit(d, weekly, plenty), "longer --proof-every")
	d.Config.MinProofPeriod = 0
	check.Says(t, "with proofs switched off", admit(d, weekly, plenty), "no proven deals")
	check.Says(t, "a deal without proofs", admit(d, proven(d, 1, units.GiB, 0), plenty), "")
	d.HasProofs = false
	check.Equal(t, "the addendum on a contract that takes none", d.Offer().Addendum, nil)
	check.Says(t, "and a deal there", admit(d, released, plenty), "")
}

func TestOnlyWhatCanBeReadInEachPeriodIsAdmitted(t *testing.T) {
	d, s := provingDesk()
	first := proven(d, 1, 2*units.GiB, 10*units.Second) // a fifth of the prover's time
	check.Says(t, "the first", admit(d, first, plenty), "")
	check.Says(t, "another such", admit(d, proven(d, 2, 2*units.GiB, 10*units.Second), plenty), "no time to read")
	check.Says(t, "one with twice the period", admit(d, proven(d, 2, 2*units.GiB, 20*units.Second), plenty), "")

	first.Status = deal.Active
	s.stored = []deal.State{first}
	_, err := d.Quote(first, wire.ExtensionRequest{Capacity: uint64(3 * units.GiB)})
	check.Says(t, "growth", err, "no time to read")
}

func TestExtensionsOfADealWithAnAddendum(t *testing.T) {
	d, s := provingDesk()
	state := proven(d, 1, units.GiB, units.Day)
	state.Status = deal.Active
	s.stored = []deal.State{state}
	quote := func(capacity units.Size) error {
		_, err := d.Quote(state, wire.ExtensionRequest{Capacity: uint64(capacity)})
		return err
	}
	s.balance = units.Gwei(2.5e9)
	check.Says(t, "3 ETH more of collateral", quote(4*units.GiB), "cannot pay the collateral")
	check.Says(t, "2 ETH more", quote(3*units.GiB), "")
	check.Says(t, "the same again", quote(3*units.GiB), "")
	check.Says(t, "a deal that needs what the quote promised", admit(d, proven(d, 2, units.GiB, units.Day), s.balance), "cannot pay the collateral")
	state.ProverLeaving = true
	check.Says(t, "after the prover's notice", quote(units.GiB), "has given notice")
}
