package monitor

import (
	"fmt"

	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Offer is what owners download, and how many of them may use it.
type Offer struct {
	wire.Offer
	Owners int `json:"owners"` // 0 if anyone may
}

// Term is one line of an offer, for people.
type Term struct{ Name, Text string }

// Terms describes the offer.
func (o Offer) Terms() []Term {
	to := "anyone"
	if o.Owners > 0 {
		to = units.Count(o.Owners, "known owner")
	}
	open := fmt.Sprintf("deals of up to %s and %s, for %s", units.Size(o.FreeCapacity), units.Seconds(o.MaxDuration), to)
	if o.Unavailable != "" {
		open = "no new deals now: " + o.Unavailable
	}
	fees := fmt.Sprintf("%s for a response", o.Fee)
	notice := fmt.Sprintf("%s from the owner", units.Seconds(o.NoticePeriod))
	if o.Addendum != nil {
		fees += fmt.Sprintf(", and %s to set up", o.Addendum.SetupFee)
		notice += fmt.Sprintf(", and %s from the prover", units.Seconds(o.Addendum.ProverNotice))
	}
	proofs := "not on offer"
	if o.OffersProofs() {
		proofs = fmt.Sprintf("%s each, at least %s apart", o.Addendum.ProofPrice, units.Seconds(o.Addendum.MinProofPeriod))
	}
	return []Term{
		{"Takes", open},
		{"Rent", fmt.Sprintf("%s a GiB and %s a deal, for 30 days", o.PricePerGiB, o.PricePerDeal)},
		{"Fees", fees},
		{"Proofs", proofs},
		{"Collateral", fmt.Sprintf("%s a GiB", o.CollateralPerGiB)},
		{"Windows", fmt.Sprintf("%s for a challenge, and %s for a demand", units.Seconds(o.ChallengeWindow), units.Seconds(o.DemandWindow))},
		{"Notice", notice},
	}
}
