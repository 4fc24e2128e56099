package prover

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

const (
	// replyGas is above the gas of any reply: an answer, a void, or a piece with the longest path.
	replyGas = 150_000
	// acceptGas is above the gas of accepting a deal.
	acceptGas = 300_000
	// quoteLife is how long a signed extension can be used.
	quoteLife = 30 * time.Minute
)

// offer returns the terms on offer to a deal with the given window, with the
// room and the time that the other deals leave. The caller holds d.mu.
func (d *Daemon) offer(to common.Hash, window units.Duration) wire.Offer {
	c, others := d.config.Offer, d.load(to, window)
	return wire.Offer{
		Format: wire.Format, Domain: d.oracle.Domain, Prover: d.wallet.Address(),
		Room: uint64(d.room(others)), MaxBlocks: uint64(d.config.Limits.DealBlocks),
		Speed: d.speed, Backlog: uint32(min(others.time, wire.MaxWindow).Seconds()),
		PricePerDeal: c.PricePerDeal, PricePerGiB: c.PricePerGiB, CollateralPerGiB: c.CollateralPerGiB,
		Fee:         c.MinFee.Max(d.view.gasPrice.Times(replyGas)),
		MaxDuration: c.MaxDuration.Seconds(), NoticePeriod: uint32(c.NoticePeriod.Seconds()), MinInterval: uint32(c.MinInterval.Seconds()),
		ChallengeWindow: uint32(c.ChallengeWindow.Seconds()), DemandWindow: uint32(c.DemandWindow.Seconds()),
	}
}

// publicOffer asks twice the fee that gas calls for now, so that its terms are
// still good if gas rises before the upload.
func (d *Daemon) publicOffer() wire.Offer {
	d.mu.Lock()
	defer d.mu.Unlock()
	offer := d.offer(common.Hash{}, wire.MaxWindow)
	offer.Fee = offer.Fee.Max(d.view.gasPrice.Times(2 * replyGas))
	return offer
}

// admit reserves room for a proposed deal, if its terms meet the offer and the
// wallet can pay for it. The reservation lasts until the upload ends.
func (d *Daemon) admit(state deal.State, balance units.Amount) error {
	if owners := d.config.Offer.Owners; len(owners) > 0 && !slices.Contains(owners, state.Owner) {
		return wire.Refuse(http.StatusForbidden, errors.New("this prover takes deals only from the owners that it knows"))
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	if err := d.offer(state.Hash, state.Terms.ChallengeWindow).Check(state.Terms, d.oracle.Soon()); err != nil {
		return wire.Refuse(http.StatusUnprocessableEntity, err)
	}
	need := state.Terms.Collateral.Plus(d.view.gasPrice.Times(2 * acceptGas)).Plus(d.gasReserve())
	for _, t := range d.tracked {
		if t.state.Status == deal.Proposed && t.state.Hash != state.Hash {
			need = need.Plus(t.state.Terms.Collateral)
		}
	}
	if balance.Less(need) {
		d.log.Warn("refused a deal for lack of funds; send the wallet more", "deal", state.ID, "balance", balance.String(), "needed", need.String())
		return wire.Refuse(http.StatusServiceUnavailable, errors.New("the prover's wallet cannot pay the collateral at present; try later, or use another prover"))
	}
	t := d.track(state.Hash)
	t.state, t.uploading = state, state.Terms.Capacity
	return nil
}

// quote signs an extension at today's prices, and keeps room for it.
func (d *Daemon) quote(state deal.State, ask wire.ExtensionRequest) (wire.Quote, error) {
	now, terms := d.oracle.Soon(), state.Terms
	if state.Status != deal.Active || !now.Before(terms.End) {
		return wire.Quote{}, wire.Refuse(http.StatusGone, fmt.Errorf("deal %d is not running, so it cannot be extended", state.ID))
	}
	terms.Capacity = max(terms.Capacity, units.Size(ask.Capacity))
	if ask.End.After(terms.End) {
		terms.End = ask.End.Truncate(time.Second)
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	offer := d.offer(state.Hash, terms.ChallengeWindow)
	offer.Room = max(offer.Room, uint64(state.Terms.Capacity)) // what it has, it may keep
	if err := offer.CheckSize(terms, now); err != nil {
		return wire.Quote{}, wire.Refuse(http.StatusUnprocessableEntity, err)
	}
	extension := deal.Extension{
		Deal: state.Hash, Nonce: state.ExtensionNonce, End: terms.End, Capacity: uint64(terms.Capacity),
		RentPerSecond: terms.RentPerSecond.Max(offer.Rent(terms.Capacity)), Expiry: now.Add(quoteLife).Truncate(time.Second),
	}
	t := d.track(state.Hash)
	if time.Now().After(t.quotedUntil) {
		t.quoted = 0
	}
	t.quoted, t.quotedUntil = max(t.quoted, terms.Capacity), time.Now().Add(quoteLife)
	signature, err := d.wallet.Sign(d.oracle.Domain.ExtensionDigest(extension))
	return wire.Quote{Format: wire.Format, Extension: extension, Signature: signature}, err
}
