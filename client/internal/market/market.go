// Package market finds provers in the contract's list. Anyone can write anything there,
// so it bounds what it reads and asks, and believes only what a listed account has signed.
package market

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/netguard"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

const (
	maxPages = 32  // of the list
	maxAsked = 256 // URLs
	atOnce   = 128
)

// Need is a deal that an owner wants to make.
type Need struct {
	Size      units.Size     // the capacity
	BlockSize dpor.BlockSize // 0 for the default
	Duration  units.Duration // 0 for [deal.DefaultDuration]
	// ProofEvery is 0 for the usual period, or for the prover's shortest if that is longer.
	ProofEvery units.Duration
	NoProofs   bool
	Layout     deal.Layout
}

// Candidate is a listed prover that has answered, and has shown that it holds its account.
type Candidate struct {
	URL     units.URL
	Address common.Address
	Offer   wire.Offer
	Record  deal.TrackRecord
	// Refusal is why it cannot take the need, or nil. Terms and Price are zero unless it is nil.
	Refusal error
	Terms   deal.Terms
	Price   units.Amount // the rent for the term, with its proofs, and the setup fee
}

// Dependable reports whether the prover may be chosen on its price alone: it can take the need,
// stakes something, and proves as often as was asked or is usual.
func (c Candidate) Dependable(need Need) bool {
	proves := c.Terms.Proven() && c.Terms.Addendum.ProofPeriod <= cmp.Or(need.ProofEvery, deal.DefaultProofPeriod)
	return c.Refusal == nil && !c.Terms.Collateral.IsZero() && (proves || need.NoProofs)
}

// Chain is the contract's list. [oracle.Reader] documents the methods.
type Chain interface {
	Listings(ctx context.Context, page uint64) ([]deal.Listing, uint64, error)
	ListingOf(context.Context, common.Address) (deal.Listing, error)
}

// Dialer reaches strangers' URLs. Package remote documents the method.
type Dialer interface {
	SignedOffer(context.Context, units.URL) (wire.Offer, error)
}

// Market is the list of provers as one owner sees it.
type Market struct {
	Chain  Chain
	Dialer Dialer
	// Quote returns the terms that an offer has for a need, or why there are none.
	Quote func(wire.Offer, Need) (deal.Terms, error)
}

// LeftOut counts the listings that gave no candidate, by cause. Withdrawn ones do not count.
type LeftOut struct {
	Silent   uint64 `json:"silent"`   // no prover answered in time
	Private  uint64 `json:"private"`  // the address is not a public one
	Unproven uint64 `json:"unproven"` // what answered did not show that it holds the account
	BadURL   uint64 `json:"bad_url"`
	Unasked  uint64 `json:"unasked"` // the list is too long; this may include withdrawn ones
}

// Find returns the listed provers that answer, and says what became of the other listings. Those that
// can take the need come first, by price, then by record, and then in the order of the list.
func (m Market) Find(ctx context.Context, need Need) (found []Candidate, left LeftOut, err error) {
	need.BlockSize, need.Duration = cmp.Or(need.BlockSize, dpor.DefaultBlockSize), cmp.Or(need.Duration, deal.DefaultDuration)
	entries, err := m.read(ctx, &left)
	if err != nil {
		return nil, left, err
	}
	replies := m.ask(ctx, chooseURLs(entries))
	if err := ctx.Err(); err != nil {
		return nil, left, err
	}
	for _, e := range entries {
		switch reply := replies[e.url]; {
		case reply == nil:
			left.Unasked++
		case errors.Is(reply.err, netguard.ErrPrivate):
			left.Private++
		case errors.Is(reply.err, wire.ErrNotSigned), reply.err == nil && reply.offer.Prover != e.Prover:
			left.Unproven++
		case reply.err != nil:
			left.Silent++
		default:
			found = append(found, m.candidate(e, reply.offer, need))
		}
	}
	slices.SortStableFunc(found, compare)
	return found, left, nil
}

type reply struct {
	offer wire.Offer
	err   error
}

func (m Market) ask(ctx context.Context, urls []units.URL) map[units.URL]*reply {
	replies := make(map[units.URL]*reply, len(urls))
	var group errgroup.Group
	group.SetLimit(atOnce)
	for _, url := range urls {
		r := new(reply)
		replies[url] = r
		group.Go(func() error {
			ctx, cancel := context.WithTimeout(ctx, wire.SignedOfferPatience)
			defer cancel()
			r.offer, r.err = m.Dialer.SignedOffer(ctx, url)
			return nil
		})
	}
	_ = group.Wait() // each error is in its reply
	return replies
}

func (m Market) candidate(e entry, offer wire.Offer, need Need) Candidate {
	c := Candidate{URL: e.url, Address: e.Prover, Offer: offer, Record: e.Record}
	terms, err := m.Quote(offer, need)
	c.Refusal = err
	if err == nil {
		c.Terms, c.Price = terms, terms.RentPerSecond.Times(need.Duration.Seconds()).Plus(terms.Addendum.SetupFee)
	}
	return c
}

func compare(a, b Candidate) int {
	switch {
	case a.Refusal == nil && b.Refusal != nil:
		return -1
	case a.Refusal != nil && b.Refusal == nil:
		return 1
	}
	return cmp.Or(a.Price.Int().Cmp(b.Price.Int()), a.Record.Compare(b.Record))
}

// IsListed reports whether a prover lists this URL at present. It says yes if the
// list cannot be read, since the URL of a listed prover is the less trusted.
func (m Market) IsListed(ctx context.Context, prover common.Address, url units.URL) bool {
	listing, err := m.Chain.ListingOf(ctx, prover)
	if err != nil {
		return !errors.Is(err, oracle.ErrNoList)
	}
	listed, err := deal.ParseListedURL(listing.Text)
	return err == nil && listed == url
}
