// Package admission decides which deals and extensions a prover takes: its offer,
// its prices, and the capacity, time and money that it has left.
package admission

import (
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/prover/problems"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Config sets the terms on which the prover takes deals.
type Config struct {
	Capacity         units.Size       `toml:"capacity" comment:"The most that all deals together may reserve. 0 takes no new deals."`
	Owners           []common.Address `toml:"owners" comment:"If not empty, only these accounts may open deals."`
	PricePerGiB      units.Amount     `toml:"price_per_gib" comment:"Rent for 30 days."`
	PricePerDeal     units.Amount     `toml:"price_per_deal" comment:"Further rent for 30 days, whatever the size."`
	CollateralPerGiB units.Amount     `toml:"collateral_per_gib"`
	MinFee           units.Amount     `toml:"min_fee" comment:"The least fee for an answer. The offer asks more when gas is dear."`
	MaxDuration      units.Duration   `toml:"max_duration"`
	NoticePeriod     units.Duration   `toml:"notice_period"`
	ChallengeWindow  units.Duration   `toml:"challenge_window" comment:"The least time for an answer. Large deals get more."`
	DemandWindow     units.Duration   `toml:"demand_window"`
	MinInterval      units.Duration   `toml:"min_interval" comment:"The least time between two challenges, two demands or two calls of one deal."`
	MinProofPeriod   units.Duration   `toml:"min_proof_period" comment:"The least time between two standing proofs of one deal. 0 takes no new proven deals."`
	ProverNotice     units.Duration   `toml:"prover_notice" comment:"The notice with which this prover can leave a deal."`
	Keep             units.Duration   `toml:"keep" comment:"How long an ended deal's data is kept and served, unless its room is needed."`
	KeepAfterMiss    units.Duration   `toml:"keep_after_miss" comment:"The same for a deal that ended because this prover missed something."`
	RequireSetupFee  bool             `toml:"require_setup_fee" comment:"Refuses deals that pay nothing for the gas of accepting and settling. Only programs that know proofs can pay it."`
	ReadRate         units.Size       `toml:"read_rate" comment:"What the store delivers each second when nothing is cached. 0 goes by the benchmark alone."`
}

const (
	// ReplyGas is above the gas of any reply: an answer, a void, or a piece with the longest path.
	ReplyGas = 150_000
	// acceptGas is above the gas of accepting a deal.
	acceptGas = 400_000
	// setupGas is above the gas of accepting a deal, settling it and withdrawing.
	setupGas = 550_000
	// proofGas is above the gas of a beacon and of a proof that installs a version.
	proofGas = 380_000
	// quoteLife is how long a signed extension can be used.
	quoteLife = 30 * time.Minute
)

// Chain is what was last read of the chain.
type Chain interface {
	States() []deal.State // of the stored deals
	GasPrice() units.Amount
	Balance() units.Amount
}

// Disk is the space in the store.
type Disk interface {
	Used() units.Size
	DiskFree() (free units.Size, known bool)
}

// Desk makes the prover's offer, and keeps track of what it has promised. Set its
// fields before the first call. It is safe for concurrent use.
type Desk struct {
	Config      Config
	MaxBlocks   uint64     // in one deal
	DiskReserve units.Size // which deals may not use
	Speed       wire.Speed
	Parity      int  // vectors that each proven deal keeps
	HasProofs   bool // the contract takes an addendum
	Domain      deal.Domain
	Wallet      *wallet.Wallet
	Chain       Chain
	Disk        Disk
	Clock       interface{ Soon() time.Time }
	Log         *slog.Logger
	// Obstacle, unless it is nil, names a problem that threatens every deal, or is empty.
	Obstacle func() problems.Kind

	mu        sync.Mutex
	uploading map[common.Hash]deal.State // the proposals whose first upload is in progress
	quoted    map[common.Hash]quoted
}

// quoted is the capacity that signed extensions promise to a deal.
type quoted struct {
	capacity units.Size
	until    time.Time
}

// Settings returns the Config that is in force.
func (d *Desk) Settings() Config {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.Config
}

// Reconfigure changes the offer. What has been promised stays promised.
func (d *Desk) Reconfigure(c Config) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.Config = c
}

// offer returns the terms on offer to a deal with the given window, with the
// capacity and the time that the other deals leave, at a price of gas. The caller holds d.mu.
func (d *Desk) offer(to common.Hash, window units.Duration, gasPrice units.Amount) wire.Offer {
	c, others := d.Config, d.load(to, window)
	offer := wire.Offer{
		Format: wire.Format, Domain: d.Domain, Prover: d.Wallet.Address(),
		FreeCapacity: uint64(d.freeCapacity(others)), MaxBlocks: d.MaxBlocks,
		Speed: d.Speed, Backlog: uint32(min(others.time, wire.MaxWindow).Seconds()),
		PricePerDeal: c.PricePerDeal, PricePerGiB: c.PricePerGiB, CollateralPerGiB: c.CollateralPerGiB,
		Fee:         c.MinFee.Max(gasPrice.Times(ReplyGas)),
		MaxDuration: c.MaxDuration.Seconds(), NoticePeriod: uint32(c.NoticePeriod.Seconds()), MinInterval: uint32(c.MinInterval.Seconds()),
		ChallengeWindow: uint32(c.ChallengeWindow.Seconds()), DemandWindow: uint32(c.DemandWindow.Seconds()),
		Keep: uint32(c.Keep.Seconds()), KeepAfterMiss: uint32(c.KeepAfterMiss.Seconds()),
	}
	if d.HasProofs {
		offer.Addendum = &wire.AddendumOffer{
			SetupFee: gasPrice.Times(setupGas), ProverNotice: uint32(c.ProverNotice.Seconds()),
			MinProofPeriod: uint32(c.MinProofPeriod.Seconds()), ProofPrice: gasPrice.Times(proofGas), ProofLoad: others.proofs,
		}
	}
	return offer
}

// Offer returns the terms for new deals. It asks twice what gas calls for now, so that its terms are
// still good if gas rises before the upload.
func (d *Desk) Offer() wire.Offer {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.offer(common.Hash{}, wire.MaxWindow, d.Chain.GasPrice().Times(2))
}

// Admit reserves capacity for a proposed deal, if its terms meet the offer and a
// wallet with this balance can pay for it. Call release when the upload has
// failed, or when the chain's states list the deal.
func (d *Desk) Admit(state deal.State, balance units.Amount) (release func(), err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if owners := d.Config.Owners; len(owners) > 0 && !slices.Contains(owners, state.Owner) {
		return nil, wire.Refuse(http.StatusForbidden, errors.New("this prover takes deals only from the owners that it knows"))
	}
	if d.Config.RequireSetupFee && d.HasProofs && !state.Terms.Addendum.Agreed {
		return nil, wire.Refuse(http.StatusUnprocessableEntity, errors.New("this prover takes only deals with a setup fee; upgrade the challenger"))
	}
	if err := d.offer(state.Hash, state.Terms.ChallengeWindow, d.Chain.GasPrice()).Check(state.Terms, d.Clock.Soon()); err != nil {
		return nil, wire.Refuse(http.StatusUnprocessableEntity, err)
	}
	if d.Obstacle != nil {
		if kind := d.Obstacle(); kind != "" {
			return nil, wire.Refuse(http.StatusServiceUnavailable, fmt.Errorf("the prover takes no new deals while it has a %q problem; try later, or use another prover", kind))
		}
	}
	deals := d.deals()
	deals[state.Hash] = state
	if err := d.affords(state.ID, balance, d.Chain.GasPrice().Times(2*acceptGas), deals); err != nil {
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

// affords refuses unless a balance covers a cost, beside the collateral and the
// gas that the deals have been promised. The caller holds d.mu.
func (d *Desk) affords(id deal.ID, balance, cost units.Amount, deals map[common.Hash]deal.State) error {
	need := cost.Plus(d.gasReserve(deals))
	for _, s := range deals {
		if s.Status == deal.Ended {
			continue
		}
		need = need.Plus(s.CollateralDue)
		if s.Status == deal.Proposed {
			need = need.Plus(s.Terms.Collateral)
		}
		if promised := d.promised(s); promised > s.Terms.Capacity {
			need = need.Plus(s.Terms.CollateralAt(promised).Minus(s.Terms.Collateral))
		}
	}
	if balance.Less(need) {
		d.Log.Warn("refused a deal for lack of funds; send the wallet more", "deal", id, "balance", balance.String(), "needed", need.String())
		return wire.Refuse(http.StatusServiceUnavailable, errors.New("the prover's wallet cannot pay the collateral at present; try later, or use another prover"))
	}
	return nil
}

// Quote signs an extension at today's prices, and keeps capacity for it.
func (d *Desk) Quote(state deal.State, ask wire.ExtensionRequest) (wire.Quote, error) {
	now, terms := d.Clock.Soon(), state.Terms
	if state.Status != deal.Active || !now.Before(terms.End) {
		return wire.Quote{}, wire.Refuse(http.StatusGone, fmt.Errorf("deal %d is not running, so it cannot be extended", state.ID))
	}
	// An extension would take back the notice.
	if state.ProverLeaving {
		return wire.Quote{}, wire.Refuse(http.StatusGone, fmt.Errorf("the prover has given notice, and deal %d ends at %s; store the data at another prover", state.ID, units.Date(terms.End)))
	}
	terms.Capacity = max(terms.Capacity, units.Size(ask.Capacity))
	if ask.End.After(terms.End) {
		terms.End = ask.End.Truncate(time.Second)
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	offer := d.offer(state.Hash, terms.ChallengeWindow, d.Chain.GasPrice())
	offer.FreeCapacity = max(offer.FreeCapacity, uint64(state.Terms.Capacity)) // what it has, it may keep
	if err := offer.CheckSize(terms, now); err != nil {
		return wire.Quote{}, wire.Refuse(http.StatusUnprocessableEntity, err)
	}
	if more := state.Terms.CollateralAt(terms.Capacity).Minus(state.Terms.CollateralAt(d.promised(state))); !more.IsZero() {
		if err := d.affords(state.ID, d.Chain.Balance(), more, d.deals()); err != nil {
			return wire.Quote{}, err
		}
	}
	extension := deal.Extension{
		Deal: state.Hash, Nonce: state.ExtensionNonce, End: terms.End, Capacity: uint64(terms.Capacity),
		RentPerSecond: terms.RentPerSecond.Max(offer.RentFor(terms)), Expiry: now.Add(quoteLife).Truncate(time.Second),
	}
	if d.quoted == nil {
		d.quoted = map[common.Hash]quoted{}
	}
	maps.DeleteFunc(d.quoted, func(_ common.Hash, q quoted) bool { return time.Now().After(q.until) })
	d.quoted[state.Hash] = quoted{max(d.quoted[state.Hash].capacity, terms.Capacity), time.Now().Add(quoteLife)}
	signature, err := d.Wallet.Sign(d.Domain.ExtensionDigest(extension))
	return wire.Quote{Format: wire.Format, Extension: extension, Signature: signature}, err
}
