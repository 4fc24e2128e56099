package admission

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// quoteLife is how long a signed extension can be used.
const quoteLife = 30 * time.Minute

// quoted is the capacity that signed extensions promise to a deal.
type quoted struct {
	capacity units.Size
	until    time.Time
}

// Quote signs an extension, in which what is added has today's prices, and keeps capacity for it.
func (d *Desk) Quote(state deal.State, ask wire.ExtensionRequest) (wire.Quote, error) {
	now, terms := d.Clock.Soon(), state.Terms
	terms.Capacity = max(terms.Capacity, units.Size(ask.Capacity))
	if ask.End.After(terms.End) {
		terms.End = ask.End.Truncate(time.Second)
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	if err := d.mayExtend(state, now); err != nil {
		return wire.Quote{}, err
	}
	offer := d.offer(state.Hash, terms.ChallengeWindow, d.Chain.Prices().Doubled())
	if err := cmp.Or(d.checkRenewal(state, terms.End, offer, now), d.checkGrowth(state, terms, offer, now)); err != nil {
		return wire.Quote{}, wire.Refuse(http.StatusUnprocessableEntity, err)
	}
	if more := state.Terms.CollateralAt(terms.Capacity).Minus(state.Terms.CollateralAt(d.promised(state))); !more.IsZero() {
		if err := d.affords(state.ID, d.Chain.Balance(), more.Plus(d.promisedFunds(d.deals()))); err != nil {
			return wire.Quote{}, err
		}
	}
	extension := deal.Extension{
		Deal: state.Hash, Nonce: state.ExtensionNonce, End: terms.End, Capacity: uint64(terms.Capacity),
		RentPerSecond: offer.RentAfter(state.Terms, terms, now), Expiry: now.Add(quoteLife).Truncate(time.Second),
	}
	if d.quoted == nil {
		d.quoted = map[common.Hash]quoted{}
	}
	maps.DeleteFunc(d.quoted, func(_ common.Hash, q quoted) bool { return time.Now().After(q.until) })
	d.quoted[state.Hash] = quoted{max(d.promised(state), terms.Capacity), time.Now().Add(quoteLife)}
	signature, err := d.Wallet.Sign(d.Domain.ExtensionDigest(extension))
	return wire.Quote{Format: wire.Format, Extension: extension, Signature: signature}, err
}

// mayExtend refuses a deal that the prover wants no more of. The caller holds d.mu.
func (d *Desk) mayExtend(s deal.State, now time.Time) error {
	ending := fmt.Sprintf("deal %d ends at %s; store the data at another prover", s.ID, units.Date(s.Terms.End))
	switch {
	case s.Status != deal.Active || !now.Before(s.Terms.End):
		return wire.Refuse(http.StatusGone, fmt.Errorf("deal %d is not running, so it cannot be extended", s.ID))
	case s.ProverLeaving: // an extension would take back the notice
		return wire.Refuse(http.StatusGone, fmt.Errorf("the prover has given notice, and %s", ending))
	case !d.Config.serves(s.Owner):
		return wire.Refuse(http.StatusForbidden, fmt.Errorf("%w, and %s", errStranger, ending))
	case d.Config.Capacity == 0:
		return wire.Refuse(http.StatusUnprocessableEntity, fmt.Errorf("the prover extends no deals, and %s", ending))
	case !d.Chain.Prices().Known():
		return wire.Refuse(http.StatusServiceUnavailable, fmt.Errorf("%w; try later", errUnpriced))
	}
	return nil
}

// checkRenewal returns why a deal cannot have a later end. It already has its room, and the margin
// in its windows is there to be used, so neither is asked for again. The caller holds d.mu.
func (d *Desk) checkRenewal(s deal.State, end time.Time, offer wire.Offer, now time.Time) error {
	t, prices := s.Terms, d.Chain.Prices()
	if !end.After(t.End) {
		return nil
	}
	reply := prices.Reply()
	if t.Proven() {
		reply = reply.Max(prices.Of(gas.Prove))
	}
	if t.Fee.Less(reply) {
		return fmt.Errorf("the deal's fee of %s cannot change, and a reply now costs the prover up to %s in gas; try again when gas is cheaper, or store the data as a new deal", t.Fee, reply)
	}
	others := d.load(s.Hash, t.ChallengeWindow)
	if others.time+d.Speed.Time(t.Columns(), t.BlockSize) > t.ChallengeWindow || t.Proven() && others.proofs+d.Speed.ProofLoad(t) > 1 {
		return errors.New("the prover is no longer fast enough for the deal's terms; store the data as a new deal")
	}
	return offer.CheckEnd(end, now)
}

// checkGrowth returns why a deal cannot have the capacity of other terms. The caller holds d.mu.
func (d *Desk) checkGrowth(s deal.State, grown deal.Terms, offer wire.Offer, now time.Time) error {
	t := s.Terms
	if grown.Capacity == t.Capacity {
		return nil
	}
	if cost := d.Chain.Prices().Of(gas.AddCollateral); t.Collateral.Less(t.CollateralAt(grown.Capacity)) && t.Fee.Less(cost) {
		return fmt.Errorf("the deal's fee of %s cannot change, and adding collateral now costs the prover up to %s in gas; try again when gas is cheaper", t.Fee, cost)
	}
	s.Terms = grown
	return cmp.Or(offer.CheckSize(grown, now), d.checkOthers(s))
}
