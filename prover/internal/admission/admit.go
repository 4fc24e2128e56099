package admission

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Admit reserves capacity for a proposed deal, if its terms meet the offer and a
// wallet with this balance can pay for it. Call release when the upload has
// failed, or when the chain's states list the deal.
func (d *Desk) Admit(state deal.State, balance units.Amount) (release func(), err error) {
	obstacle := d.obstacle()
	d.mu.Lock()
	defer d.mu.Unlock()
	if !d.Config.serves(state.Owner) {
		return nil, wire.Refuse(http.StatusForbidden, errStranger)
	}
	if err := d.checkTerms(state); err != nil {
		return nil, wire.Refuse(http.StatusUnprocessableEntity, err)
	}
	if obstacle != nil {
		return nil, wire.Refuse(http.StatusServiceUnavailable, fmt.Errorf("%w; try later, or use another prover", obstacle))
	}
	deals := d.deals()
	deals[state.Hash] = state
	if err := d.affords(state.ID, balance, d.promisedFunds(deals)); err != nil {
		return nil, err
	}
	if d.uploading == nil {
		d.uploading = map[common.Hash]deal.State{}
	}
	d.uploading[state.Hash] = state
	return func() {
		d.mu.Lock()
		defer d.mu.Unlock()
		delete(d.uploading, state.Hash)
	}, nil
}

// checkTerms returns why the prover does not take a proposal. The caller holds d.mu.
func (d *Desk) checkTerms(s deal.State) error {
	if d.Config.RequireSetupFee && d.HasProofs && !s.Terms.Addendum.Agreed {
		return errors.New("this prover takes only deals with a setup fee; upgrade the challenger")
	}
	if err := d.offer(s.Hash, s.Terms.ChallengeWindow, d.Chain.Prices()).Check(s.Terms, d.Clock.Soon()); err != nil {
		return err
	}
	return cmp.Or(d.checkLongestWindow(s), d.checkOthers(s))
}

// checkLongestWindow refuses a demand window far above the one on offer. An owner can hold
// a deal open for some such windows past its end, and pays no rent for them.
func (d *Desk) checkLongestWindow(s deal.State) error {
	t, offer := s.Terms, d.offer(s.Hash, wire.MaxWindow, gas.Prices{})
	offered := offer.WithAddendum(offer.Terms(t.Columns(), t.BlockSize, t.End), t.Addendum.ProofPeriod, public.Key{}).DemandWindow
	// The owner may have seen an offer with more of a backlog.
	if t.DemandWindow > 2*offered+units.Minute {
		return fmt.Errorf("the demand window of %s is far longer than the %s on offer", t.DemandWindow, offered)
	}
	return nil
}
