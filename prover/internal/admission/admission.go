// Package admission decides which deals and extensions a prover takes: its offer,
// its prices, and the capacity, time and money that it has left.
package admission

import (
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// Config sets the terms on which the prover takes deals.
type Config struct {
	Capacity         units.Size       `toml:"capacity" comment:"The most that all deals together may reserve. 0 takes no new deals, and extends none."`
	Owners           []common.Address `toml:"owners" comment:"If not empty, only these accounts may open and extend deals."`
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

// Chain is what was last read of the chain.
type Chain interface {
	States() []deal.State // of the stored deals
	Prices() gas.Prices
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
// capacity and the time that the other deals leave, at some prices of gas. The caller holds d.mu.
func (d *Desk) offer(to common.Hash, window units.Duration, prices gas.Prices) wire.Offer {
	c, others := d.Config, d.load(to, window)
	offer := wire.Offer{
		Format: wire.Format, Domain: d.Domain, Prover: d.Wallet.Address(), NewestLayout: deal.NewestLayout,
		FreeCapacity: uint64(d.freeCapacity(others)), MaxBlocks: d.MaxBlocks,
		Speed: d.Speed, Backlog: uint32(min(others.time, wire.MaxWindow).Seconds()),
		PricePerDeal: c.PricePerDeal, PricePerGiB: c.PricePerGiB, CollateralPerGiB: c.CollateralPerGiB,
		Fee:         c.MinFee.Max(prices.Reply()),
		MaxDuration: c.MaxDuration.Seconds(), NoticePeriod: uint32(c.NoticePeriod.Seconds()), MinInterval: uint32(c.MinInterval.Seconds()),
		ChallengeWindow: uint32(c.ChallengeWindow.Seconds()), DemandWindow: uint32(c.DemandWindow.Seconds()),
		Keep: uint32(c.Keep.Seconds()), KeepAfterMiss: uint32(c.KeepAfterMiss.Seconds()),
	}
	if d.HasProofs {
		offer.Addendum = &wire.AddendumOffer{
			SetupFee: prices.Of(gas.AcceptProven, gas.End, gas.Withdraw), ProverNotice: uint32(c.ProverNotice.Seconds()),
			MinProofPeriod: uint32(c.MinProofPeriod.Seconds()), ProofPrice: prices.Of(gas.DrawBeacon, gas.Prove), ProofLoad: others.proofs,
		}
	}
	return offer
}

// Offer returns the terms for new deals. It asks twice what gas calls for now, so that its terms are
// still good if gas rises before the upload.
func (d *Desk) Offer() wire.Offer { return d.publicOffer(d.obstacle()) }

// OfferTo is Offer for an owner that has named itself.
func (d *Desk) OfferTo(owner common.Address) wire.Offer {
	if !d.Settings().serves(owner) {
		return d.publicOffer(errStranger)
	}
	return d.Offer()
}

var errStranger = errors.New("this prover deals only with the owners that it knows")

func (c Config) serves(owner common.Address) bool {
	return len(c.Owners) == 0 || slices.Contains(c.Owners, owner)
}

var errUnpriced = errors.New("the prover cannot learn what gas costs at present")

func (d *Desk) obstacle() error {
	if !d.Chain.Prices().Known() {
		return errUnpriced
	}
	if d.Obstacle == nil {
		return nil
	}
	if kind := d.Obstacle(); kind != "" {
		return fmt.Errorf("the prover takes no new deals while it has a %q problem", kind)
	}
	return nil
}

// publicOffer says what cannot be accepted, so that no owner pays gas to find out.
func (d *Desk) publicOffer(obstacle error) wire.Offer {
	d.mu.Lock()
	defer d.mu.Unlock()
	offer := d.offer(common.Hash{}, wire.MaxWindow, d.Chain.Prices().Doubled())
	deals := d.deals()
	deals[common.Hash{}] = deal.State{Status: deal.Proposed, Terms: deal.Terms{Addendum: deal.Addendum{ProofPeriod: d.Config.MinProofPeriod}}}
	balance, need := d.Chain.Balance(), d.promisedFunds(deals)
	offer.MaxCollateral = new(balance.Minus(need))
	switch {
	case obstacle != nil:
		offer.Unavailable = obstacle.Error()
	case d.Config.Capacity == 0:
		offer.Unavailable = "the prover takes no new deals"
	case balance.Less(need):
		offer.Unavailable = "the prover's wallet cannot pay the collateral and the gas of another deal"
	case offer.FreeCapacity < uint64(dpor.MinBlockSize):
		offer.Unavailable = "the prover has no room left"
	}
	if offer.Unavailable != "" {
		offer.FreeCapacity = 0 // which the programs that know no Unavailable go by
	}
	return offer
}
