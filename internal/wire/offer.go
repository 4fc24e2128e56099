package wire

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Month is the period for which prices are stated.
const Month = 30 * units.Day

// MaxWindow is the longest window that the contract takes.
const MaxWindow = 30 * units.Day

// Offer is the terms on which a prover takes deals at present. The owner
// derives a deal's terms from it, and the prover checks them against it.
type Offer struct {
	Format durable.Format `json:"format"`
	deal.Domain
	Prover           common.Address `json:"prover"`
	FreeCapacity     uint64         `json:"room"`       // the largest capacity that it takes
	MaxBlocks        uint64         `json:"max_blocks"` // in one deal
	PricePerDeal     units.Amount   `json:"price_per_deal_month"`
	PricePerGiB      units.Amount   `json:"price_per_gib_month"`
	CollateralPerGiB units.Amount   `json:"collateral_per_gib"`
	Fee              units.Amount   `json:"fee"`
	MaxDuration      uint64         `json:"max_duration_seconds"`
	NoticePeriod     uint32         `json:"notice_period_seconds"`
	ChallengeWindow  uint32         `json:"challenge_window_seconds"`
	DemandWindow     uint32         `json:"demand_window_seconds"`
	MinInterval      uint32         `json:"min_interval_seconds"`
	Speed            Speed          `json:"speed"`
	// Backlog is how long the prover needs if all its other deals are challenged at once.
	Backlog uint32 `json:"backlog_seconds"`
	// Keep and KeepAfterMiss are how long the prover means to keep and serve the data of
	// a deal that has ended, in any other way or by its own fault, unless it needs the
	// room. No contract holds it to that.
	Keep          uint32 `json:"keep_seconds"`
	KeepAfterMiss uint32 `json:"keep_after_miss_seconds"`
	// Unavailable says why the prover can take no new deal at present, or is empty.
	Unavailable string `json:"unavailable,omitempty"`
	// MaxCollateral is the most that the prover can stake on a new deal. A prover need not say.
	MaxCollateral *units.Amount `json:"max_collateral,omitempty"`
	// NewestLayout is the last layout that the prover knows. See [CheckLayout].
	NewestLayout deal.Layout `json:"newest_layout,omitempty"`
	// Addendum is nil if the contract takes none.
	Addendum *AddendumOffer `json:"addendum,omitempty"`
}

// Speed is how fast a prover answers: an answer costs time for each byte and
// for each column.
type Speed struct {
	BytesPerSecond   uint64 `json:"bytes_per_second"`
	ColumnsPerSecond uint64 `json:"columns_per_second"`
}

// Headroom is how many times its expected duration an answer is allowed, for
// a busy machine and for the transaction.
const Headroom = 3

// Time returns how long an answer over so many columns should take.
func (s Speed) Time(columns uint64, block dpor.BlockSize) units.Duration {
	return units.Duration(min(float64(columns)*s.perColumn(block), 1e9) * float64(time.Second))
}

// Largest returns the largest deal that fits a window, with [Headroom].
func (s Speed) Largest(window units.Duration, block dpor.BlockSize) units.Size {
	return units.Size(min(math.Floor(window.Std().Seconds()/Headroom/s.perColumn(block))*float64(block), 1<<62))
}

func (s Speed) perColumn(block dpor.BlockSize) float64 {
	return float64(block)/float64(max(s.BytesPerSecond, 1)) + 1/float64(max(s.ColumnsPerSecond, 1))
}

// Rent returns the rent for each second of a capacity.
func (o Offer) Rent(capacity units.Size) units.Amount {
	return o.PricePerGiB.Times(uint64(capacity)).Over(uint64(units.GiB)).Plus(o.PricePerDeal).Over(Month.Seconds())
}

// Terms returns the offer's terms for so many columns until an end, without an addendum.
func (o Offer) Terms(columns uint64, block dpor.BlockSize, end time.Time) deal.Terms {
	capacity := units.Size(columns * uint64(block))
	window := max(units.Seconds(o.ChallengeWindow), o.neededLater(columns, block))
	return deal.Terms{
		Capacity: capacity, BlockSize: block, End: end.Truncate(time.Second),
		RentPerSecond: o.Rent(capacity), Fee: o.Fee,
		Collateral:      o.CollateralPerGiB.Times(uint64(capacity)).Over(uint64(units.GiB)),
		ChallengeWindow: window, DemandWindow: max(units.Seconds(o.DemandWindow), window),
		NoticePeriod: units.Seconds(o.NoticePeriod), MinInterval: units.Seconds(o.MinInterval),
	}
}

// needed returns the shortest window in which the prover can promise an answer.
func (o Offer) needed(columns uint64, block dpor.BlockSize) units.Duration {
	return o.Speed.Time(columns, block)*Headroom + units.Seconds(o.Backlog)
}

// neededLater is needed with slack for rounding, and for deals that arrive before the upload does.
func (o Offer) neededLater(columns uint64, block dpor.BlockSize) units.Duration {
	return units.Seconds(o.needed(columns, block).Seconds() + uint64(o.Backlog)/8 + 1)
}

// CheckAvailable returns why the prover cannot take terms at present that it otherwise would, or nil.
func (o Offer) CheckAvailable(t deal.Terms) error {
	switch {
	case o.Unavailable != "":
		return fmt.Errorf("the prover can take no deal at present: %.200q; try later, or use another prover", o.Unavailable)
	case o.MaxCollateral != nil && o.MaxCollateral.Less(t.Collateral):
		return fmt.Errorf("the prover's wallet can stake %s at present, and the deal needs %s; store less, try later, or use another prover", o.MaxCollateral, t.Collateral)
	}
	return nil
}

// Check returns why the prover does not take the terms, or nil.
func (o Offer) Check(t deal.Terms, now time.Time) error {
	if err := cmp.Or(o.CheckEnd(t.End, now), o.CheckSize(t, now)); err != nil {
		return err
	}
	want := o.Terms(t.Columns(), t.BlockSize, t.End)
	switch {
	case t.RentPerSecond.Less(o.RentFor(t)):
		return fmt.Errorf("the rent of %s a second is below the price of %s", t.RentPerSecond, o.RentFor(t))
	case want.Collateral.Less(t.Collateral):
		return fmt.Errorf("the collateral of %s is above the %s on offer", t.Collateral, want.Collateral)
	case t.Fee.Less(o.Fee):
		return fmt.Errorf("the fee of %s is too little for the gas and the work of an answer, which need %s", t.Fee, o.Fee)
	case t.ChallengeWindow < units.Seconds(o.ChallengeWindow):
		return fmt.Errorf("the challenge window of %s is shorter than the %s on offer", t.ChallengeWindow, units.Seconds(o.ChallengeWindow))
	case t.DemandWindow < want.DemandWindow:
		return fmt.Errorf("the demand window of %s is shorter than the %s on offer", t.DemandWindow, want.DemandWindow)
	case t.NoticePeriod < want.NoticePeriod:
		return fmt.Errorf("the notice period of %s is shorter than the %s on offer", t.NoticePeriod, want.NoticePeriod)
	case t.MinInterval < want.MinInterval:
		return fmt.Errorf("the least interval of %s is shorter than the %s on offer", t.MinInterval, want.MinInterval)
	}
	return o.checkAddendum(t)
}

// CheckSize is the part of Check that more capacity must pass too.
func (o Offer) CheckSize(t deal.Terms, now time.Time) error {
	switch needed := o.needed(t.Columns(), t.BlockSize); {
	case uint64(t.Capacity) > o.FreeCapacity:
		return fmt.Errorf("the prover has room for %s, and the deal needs %s; store less, or use another prover", units.Size(o.FreeCapacity), t.Capacity)
	case t.Columns() > o.MaxBlocks:
		return fmt.Errorf("the prover takes at most %d blocks in a deal, and this one has %d; use a larger --block-size, or several deals", o.MaxBlocks, t.Columns())
	case !t.End.After(now):
		return errors.New("the deal's end has passed; use a longer --duration")
	case t.ChallengeWindow < needed || t.ChallengeWindow > MaxWindow:
		return fmt.Errorf("the challenge window of %s is too short for %s, which needs %s; store the data as a new deal, or as several", min(t.ChallengeWindow, MaxWindow), t.Capacity, needed)
	}
	return o.checkProofLoad(t)
}

// CheckEnd refuses an end that is too far off.
func (o Offer) CheckEnd(end, now time.Time) error {
	longest := units.Seconds(o.MaxDuration)
	if end.After(now.Add(longest.Std() + RequestLife)) { // the owner reckons the end by its own clock
		return fmt.Errorf("the prover takes deals for at most %s; use a shorter --duration", longest)
	}
	return nil
}
