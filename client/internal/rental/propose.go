package rental

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// amountBits is the width in which the contract keeps the amounts of a deal's terms.
const amountBits = 96

// Options is what an owner chooses about a new deal.
type Options struct {
	BlockSize dpor.BlockSize
	Duration  units.Duration
	Capacity  units.Size // to reserve, if that is more than the data needs
	// ProofEvery insists on proofs, and NoProofs on none. With neither, the deal has them if it can.
	ProofEvery units.Duration
	NoProofs   bool
	// Until, unless it is zero, is the end, in place of the Duration.
	Until time.Time
	// Reserve is the capacity to have if the prover has ample room.
	Reserve units.Size
}

// Prover is where to make a deal.
type Prover struct {
	URL     units.URL
	Listed  bool           // the URL is from the chain's list
	Account common.Address // that its offer must name, unless it is zero
}

// Validate refuses what no prover could take.
func (o Options) Validate() error {
	switch every := o.ProofEvery; {
	case every != 0 && o.NoProofs:
		return hint.New("a deal has proofs or it has none", "leave out %s or %s", hint.ProofEvery, hint.NoProofs)
	case every < 0 || every%units.Second != 0 || every.Seconds() > math.MaxUint32:
		return hint.With(fmt.Errorf("the time between proofs must be whole seconds, and at most 136 years, which %s is not", every), "change %s", hint.ProofEvery)
	}
	return o.BlockSize.Validate()
}

// Offer returns a prover's.
func (r Renter) Offer(ctx context.Context, at Prover) (wire.Offer, error) {
	if at.URL == "" {
		return wire.Offer{}, hint.New("no prover is set", "give its URL with %s, or as prover_url in config.toml", hint.StoreProvers)
	}
	prover, err := r.Dial(at.URL, at.Listed, common.Hash{})
	if err != nil {
		return wire.Offer{}, err
	}
	offer, err := prover.Offer(ctx)
	if err == nil && at.Account != (common.Address{}) && offer.Prover != at.Account {
		err = fmt.Errorf("the prover at %s was chosen as %s, and now says that it is %s; try again, or name another", at.URL, at.Account, offer.Prover)
	}
	return offer, err
}

// quote is a proposal, with what the owner is to be told of it.
type quote struct {
	oracle.Proposal
	listed bool
	text   string
	total  units.Amount // of the bill
	now    units.Amount // that the wallet must have
}

// propose gets a prover's terms, and holds them to the owner's limits.
func (r order) propose(ctx context.Context, at Prover) (quote, error) {
	p, content := quote{Proposal: oracle.Proposal{URL: at.URL}, listed: at.Listed}, r.footprint()
	offer, err := r.Offer(ctx, at)
	if err != nil {
		return p, err
	}
	if err := cmp.Or(offer.CheckAvailable(deal.Terms{}), wire.CheckLayout(content.Layout, offer.NewestLayout)); err != nil {
		return p, err
	}
	if err := r.Contract.CheckForOwner(ctx); err != nil {
		return p, err
	}
	prices, err := r.Contract.Prices(ctx)
	if err != nil {
		return p, err
	}
	head, err := r.Contract.Head(ctx)
	if err != nil {
		return p, err
	}
	var unproven error
	p.Prover = offer.Prover
	if p.Terms, unproven, err = r.chooseTerms(offer, max(content.Columns, r.options.BlockSize.Columns(min(uint64(r.options.Reserve), offer.FreeCapacity/2))), r.options); err != nil {
		return p, err
	}
	p.Escrow = p.Terms.Rent(head.Time) // no later block needs more
	_, _ = rand.Read(p.Salt[:])        // it never fails
	if err := cmp.Or(r.checkTerms(p.Terms), offer.CheckAvailable(p.Terms)); err != nil {
		return p, err
	}
	cost, opening := p.Escrow.Plus(p.Terms.Addendum.SetupFee), gas.Open(p.Terms.Addendum.Agreed, len(p.URL))
	seconds := p.Terms.SecondsLeft(head.Time)
	b := bill{
		terms: p.Terms, prices: prices, seconds: seconds, rent: p.Escrow, proofs: proofRent(offer, p.Terms, seconds),
		steps: []gas.Step{opening, gas.Withdraw}, watch: r.Config.Watch,
	}
	b.add(p.Terms.Addendum.SetupFee, "as a setup fee, for the prover's gas")
	p.now, p.total = cost.Plus(prices.Of(opening)), b.total()
	p.text = fmt.Sprintf("Storing %s with %s until %s costs", units.Size(content.Size), p.URL, units.Date(p.Terms.End)) + b.String() +
		describeTerms(p.Terms) + describeProofs(p.Terms, unproven) + warnOfCollateral(p.Terms, p.Terms.Collateral, prices)
	if r.Content.Padded != nil {
		padded := units.Size(content.Columns * uint64(r.options.BlockSize))
		extra := offer.Rent(padded).Minus(offer.Rent(units.Size(content.Size))).Times(seconds)
		p.text += fmt.Sprintf("Padding each block to a multiple of %s adds %s, which is %s of that rent.\n", units.Size(r.options.BlockSize), padded-units.Size(content.Size), extra)
	}
	return p, r.checkLimit(cost)
}

// agree gets the owner's consent to some proposals, if the wallet can pay for them.
func (r order) agree(ctx context.Context, quotes []quote) error {
	var text string
	var total, need units.Amount
	for _, q := range quotes {
		text, total, need = text+q.text, total.Plus(q.total), need.Plus(q.now)
	}
	balance, err := r.Contract.Balance(ctx, r.Wallet.Address())
	if err != nil {
		return err
	}
	if balance.Less(need) {
		return fmt.Errorf("%w: the wallet %s holds %s, and storing needs %s with gas; send it more", txmgr.ErrFunds, r.Wallet, balance, need)
	}
	if len(quotes) > 1 {
		text += fmt.Sprintf("The %d copies cost about %s together.\n", len(quotes), total)
	}
	if !r.Encrypt {
		text += "The data is not encrypted: it will be readable by anyone who has its CID, and the CID goes on the chain."
	} else {
		text += "The data is encrypted with a key from your wallet. Without the wallet, or a key that you export, nobody can read it."
	}
	return r.UI.Confirm(ctx, text)
}

// chooseTerms returns the offer's terms for so many columns. If they have no proofs, unproven says why.
func (r Renter) chooseTerms(offer wire.Offer, columns uint64, options Options) (t deal.Terms, unproven, err error) {
	if !r.Contract.HasProofs() {
		offer.Addendum = nil
	}
	now, block := r.Clock.Soon(), options.BlockSize
	base := offer.Terms(max(columns, block.Columns(uint64(options.Capacity))), block, cmp.Or(options.Until, now.Add(options.Duration.Std())))
	plain := offer.WithAddendum(base, 0, public.Key{})
	if err := cmp.Or(offer.CheckEnd(plain.End, now), offer.CheckSize(plain, now)); err != nil {
		return t, nil, err
	}
	switch {
	case options.NoProofs:
		unproven = errors.New("none were asked for")
	case !r.Contract.HasProofs():
		unproven = errors.New("the contract takes no proofs")
	case !offer.OffersProofs():
		unproven = errors.New("the prover offers no proofs")
	default:
		least := units.Seconds(offer.Addendum.MinProofPeriod)
		period := cmp.Or(options.ProofEvery, max(deal.DefaultProofPeriod, least))
		if period < least {
			return t, nil, hint.With(fmt.Errorf("the prover proves at most once in %s", least), "use a longer %s", hint.ProofEvery)
		}
		secret, err := r.ProofSecret(offer.Prover)
		if err != nil {
			return t, nil, err
		}
		t = offer.WithAddendum(base, period, secret.Key())
		if unproven = offer.CheckSize(t, now); unproven == nil || options.ProofEvery != 0 {
			return t, nil, unproven
		}
	}
	if options.ProofEvery != 0 {
		return t, nil, hint.With(unproven, "leave out %s, or store the data elsewhere", hint.ProofEvery)
	}
	return plain, unproven, nil
}

// checkTerms refuses too high a fee, and numbers that the contract would refuse or read as others.
func (r Renter) checkTerms(t deal.Terms) error {
	switch {
	case r.Config.FeeLimit.Less(t.Fee):
		return fault.As(fault.ErrLimit, fmt.Errorf("the prover asks %s for each audit, which is above fee_limit of %s; raise that if the fee is right", t.Fee, r.Config.FeeLimit))
	case t.Collateral.Max(t.Fee).Max(t.RentPerSecond).Max(t.Addendum.SetupFee).Int().BitLen() > amountBits:
		return errors.New("the prover's offer leads to an amount that is too large for the contract; use another prover")
	case t.DemandWindow > wire.MaxWindow:
		return fmt.Errorf("the prover wants %s to answer a demand, and the contract allows %s; use another prover", t.DemandWindow, wire.MaxWindow)
	}
	return nil
}

// Quote returns the terms that a store of so many bytes would get from an offer, or why it
// would be refused. Unlike a store, it goes without proofs only if the options say so.
func (r Renter) Quote(offer wire.Offer, size units.Size, layout deal.Layout, options Options) (deal.Terms, error) {
	t, unproven, err := r.chooseTerms(offer, max(1, options.BlockSize.Columns(uint64(size))), options)
	if options.NoProofs {
		unproven = nil
	}
	if err := cmp.Or(offer.CheckAvailable(t), wire.CheckLayout(layout, offer.NewestLayout), err, unproven); err != nil {
		return t, err
	}
	return t, r.checkTerms(t)
}
