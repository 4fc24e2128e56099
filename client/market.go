package client

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/market"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// ProversOptions is the deal for which [Client.Provers] asks the prices. Every field may
// be zero. Those beside Size are as in [StoreOptions].
type ProversOptions struct {
	Size       uint64 // in bytes, by default 1 GiB
	BlockSize  dpor.BlockSize
	Duration   time.Duration
	ProofEvery time.Duration
	NoProofs   bool
}

// Provers is what the contract's list of provers has for one deal.
type Provers struct {
	Size     uint64 `json:"size"`
	Duration uint64 `json:"duration_seconds"`
	// Provers are those that answered. Those that can take the deal come first, cheapest first.
	Provers []ListedProver `json:"provers"`
	// OwnGas bounds what the owner's own transactions for one such deal cost at present, apart from audits.
	OwnGas  Amount  `json:"own_gas"`
	LeftOut LeftOut `json:"left_out"`
}

// ListedProver is a listed prover that has shown that it holds its account.
type ListedProver struct {
	URL     string         `json:"url"`
	Address common.Address `json:"address"`
	Room    uint64         `json:"room"` // in bytes, by its own word
	Record  TrackRecord    `json:"record"`
	// Quote is nil if it cannot take the deal. Refusal then says why.
	Quote   *Quote `json:"quote"`
	Refusal string `json:"refusal,omitempty"`
}

// Quote is what a prover asks and stakes for a deal.
type Quote struct {
	Price       Amount `json:"price"` // the rent for the whole term, with its proofs, and the setup fee
	SetupFee    Amount `json:"setup_fee"`
	Fee         Amount `json:"fee"` // for each audit on the chain, which is not in the price
	Collateral  Amount `json:"collateral"`
	ProofPeriod uint64 `json:"proof_period_seconds"` // 0 without proofs
}

// TrackRecord is how a prover's proven deals went, as the contract counted. A prover
// can buy a good one with deals of its own, and shed a bad one with a new account.
type TrackRecord struct {
	Completed     uint64 `json:"completed"`      // deals that ended with a proof as of the end
	Failed        uint64 `json:"failed"`         // deals that ended with the loss of the collateral
	PeriodsMissed uint64 `json:"periods_missed"` // in gaps that a later proof closed
}

// LeftOut counts the listings that [Client.Provers] does not show, by cause.
type LeftOut struct {
	Silent   uint64 `json:"silent"`   // no prover answered in time
	Private  uint64 `json:"private"`  // not asked, since the address is not a public one
	Unproven uint64 `json:"unproven"` // what answered did not show that it holds the account
	BadURL   uint64 `json:"bad_url"`
	Unasked  uint64 `json:"unasked"` // the list is too long to ask them all
}

// Provers asks the provers in the contract's list for their terms. It sends no transaction.
// Each one that is asked learns the owner's account and network address.
func (c *Client) Provers(ctx context.Context, options ProversOptions) (Provers, error) {
	need := market.Need{
		Size: cmp.Or(units.Size(options.Size), units.GiB), BlockSize: cmp.Or(options.BlockSize, dpor.DefaultBlockSize),
		Duration: cmp.Or(units.Duration(options.Duration), deal.DefaultDuration), ProofEvery: units.Duration(options.ProofEvery), NoProofs: options.NoProofs,
	}
	if err := termsFor(need).Validate(); err != nil {
		return Provers{}, err
	}
	if need.Duration < units.Second {
		return Provers{}, errors.New("a deal lasts at least a second; ask for a longer duration")
	}
	found, left, err := c.market().Find(ctx, need)
	if err != nil {
		return Provers{}, err
	}
	prices, err := c.chain.Prices(ctx)
	if err != nil {
		return Provers{}, err
	}
	all := Provers{Size: uint64(need.Size), Duration: need.Duration.Seconds(), Provers: []ListedProver{}, LeftOut: LeftOut(left)}
	longest := 0
	for _, candidate := range found {
		all.Provers, longest = append(all.Provers, listedProver(candidate, c.owner.UI.Wording)), max(longest, len(candidate.URL))
	}
	all.OwnGas = Amount{prices.Of(gas.Open(true, longest), gas.Withdraw)}
	return all, nil
}

func listedProver(c market.Candidate, words hint.Wording) ListedProver {
	p := ListedProver{URL: string(c.URL), Address: c.Address, Room: c.Offer.FreeCapacity, Record: TrackRecord(c.Record)}
	if c.Refusal != nil {
		p.Refusal = words.Explain(c.Refusal)
		return p
	}
	t := c.Terms
	p.Quote = &Quote{Amount{c.Price}, Amount{t.Addendum.SetupFee}, Amount{t.Fee}, Amount{t.Collateral}, t.Addendum.ProofPeriod.Seconds()}
	return p
}

func termsFor(need market.Need) rental.Options {
	return rental.Options{BlockSize: need.BlockSize, Duration: need.Duration, ProofEvery: need.ProofEvery, NoProofs: need.NoProofs}
}

func (c *Client) market() market.Market {
	return market.Market{Chain: c.chain, Dialer: c.owner.Dialer.Listed(), Quote: func(offer wire.Offer, need market.Need) (deal.Terms, error) {
		return c.renter.Quote(offer, need.Size, need.Layout, termsFor(need))
	}}
}
