package market

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/netguard"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// town is a list, and what is at its URLs. Any other URL stays silent.
type town struct {
	listings []deal.Listing
	replies  map[units.URL]reply
	unread   error

	mu                       sync.Mutex
	pages, asked, busy, peak int
}

func (w *town) list(text string) common.Address {
	account := common.BigToAddress(big.NewInt(int64(len(w.listings) + 1)))
	w.listings = append(w.listings, deal.Listing{Prover: account, Text: text})
	return account
}

// prover lists one that asks so many gwei a second, and has no room if that is 0.
func (w *town) prover(name string, gwei uint64, record deal.TrackRecord) {
	offer := wire.Offer{Prover: w.list("http://" + name), PricePerDeal: units.Gwei(gwei)}
	w.listings[len(w.listings)-1].Record, w.replies[units.URL("http://"+name)] = record, reply{offer: offer}
}

func (w *town) Listings(_ context.Context, page uint64) ([]deal.Listing, uint64, error) {
	w.pages++
	rest := w.listings[page*oracle.ListingsPerPage:]
	return slices.Clone(rest[:min(len(rest), oracle.ListingsPerPage)]), uint64(len(w.listings)), w.unread
}

func (w *town) ListingOf(context.Context, common.Address) (deal.Listing, error) {
	return w.listings[0], w.unread
}

func (w *town) SignedOffer(ctx context.Context, at units.URL) (wire.Offer, error) {
	w.mu.Lock()
	w.asked, w.busy, w.peak = w.asked+1, w.busy+1, max(w.peak, w.busy+1)
	w.mu.Unlock()
	r, there := w.replies[at]
	if !there {
		<-ctx.Done()
		r.err = ctx.Err()
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.busy--
	return r.offer, r.err
}

func inTown(t *testing.T, test func(*testing.T, *town, Market)) {
	synctest.Test(t, func(t *testing.T) {
		w := &town{replies: map[units.URL]reply{}}
		test(t, w, Market{Chain: w, Dialer: w, Quote: func(offer wire.Offer, _ Need) (deal.Terms, error) {
			if offer.PricePerDeal.IsZero() {
				return deal.Terms{}, errors.New("no room")
			}
			return deal.Terms{RentPerSecond: offer.PricePerDeal, Addendum: deal.Addendum{SetupFee: units.Gwei(5)}}, nil
		}})
	})
}

func hosts(found []Candidate) (names []string) {
	for _, c := range found {
		names = append(names, string(c.URL[len("http://"):]))
	}
	return names
}

func TestProversComeByPriceThenRecordThenAge(t *testing.T) {
	inTown(t, func(t *testing.T, w *town, m Market) {
		w.prover("full", 0, deal.TrackRecord{Completed: 9})
		w.prover("dear", 3, deal.TrackRecord{Completed: 9})
		w.prover("failed", 2, deal.TrackRecord{Completed: 9, Failed: 1})
		w.prover("late", 2, deal.TrackRecord{Completed: 9, PeriodsMissed: 1})
		w.prover("older", 2, deal.TrackRecord{})
		w.prover("newer", 2, deal.TrackRecord{})
		w.prover("good", 2, deal.TrackRecord{Completed: 1})
		w.prover("cheap", 1, deal.TrackRecord{Failed: 5})
		found, _, err := m.Find(t.Context(), Need{Duration: units.Minute})
		check.OK(err)
		check.Equal(t, "order", fmt.Sprint(hosts(found)), "[cheap good older newer late failed dear full]")
		check.Equal(t, "price", found[0].Price.Int().Int64(), 65e9)
		check.Says(t, "refusal", found[7].Refusal, "no room")
	})
}

func TestEveryListingIsShownOrCounted(t *testing.T) {
	inTown(t, func(t *testing.T, w *town, m Market) {
		for range 300 {
			w.list("http://honest")
		}
		w.prover("honest", 1, deal.TrackRecord{})
		w.replies["http://inside"], w.replies["http://forger"] = reply{err: netguard.ErrPrivate}, reply{err: wire.ErrNotSigned}
		for _, text := range []string{"", "http://inside", "http://forger", "http://gone", "gopher://a", "http://a@b"} {
			w.list(text)
		}
		found, left, err := m.Find(t.Context(), Need{})
		check.OK(err)
		check.Equal(t, "found", fmt.Sprint(hosts(found)), "[honest]")
		check.Equal(t, "its account", found[0].Address, w.listings[300].Prover)
		check.Equal(t, "left out", left, LeftOut{Silent: 1, Private: 1, Unproven: 301, BadURL: 2})
		check.Equal(t, "requests", w.asked, 4)
	})
}

func TestAFloodOfListingsCostsLittleAndHidesNoOlderProver(t *testing.T) {
	inTown(t, func(t *testing.T, w *town, m Market) {
		w.prover("old", 1, deal.TrackRecord{})
		for i := range 10_000 {
			w.list(fmt.Sprintf("http://spam%d", i))
		}
		start := time.Now()
		found, left, err := m.Find(t.Context(), Need{})
		check.OK(err)
		check.Equal(t, "found", fmt.Sprint(hosts(found)), "[old]")
		check.Equal(t, "left out", left, LeftOut{Silent: 255, Unasked: 9745})
		check.Equal(t, "pages, requests, and requests at once", [3]int{w.pages, w.asked, w.peak}, [3]int{32, 256, 128})
		check.Equal(t, "time", time.Since(start), 10*time.Second)
	})
}

func TestASampleLeavesNobodyOutForGood(t *testing.T) {
	drawn := map[uint64]int{}
	for range 500 {
		for _, i := range sample(12, 8) {
			drawn[i]++
		}
	}
	check.Equal(t, "numbers drawn", len(drawn), 12)
	check.Equal(t, "draws of the last of the lowest", drawn[3], 500)
	check.Equal(t, "a short list", fmt.Sprint(sample(3, 8)), "[0 1 2]")
	check.Equal(t, "the longest list", len(sample(math.MaxUint64, 8)), 8)
}

func TestAnInterruptedOrFailedSurveyIsNoEmptyList(t *testing.T) {
	inTown(t, func(t *testing.T, w *town, m Market) {
		w.list("http://gone")
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, _, err := m.Find(ctx, Need{})
		check.Is(t, "interrupted", err, context.DeadlineExceeded)
		w.unread = oracle.ErrNoList
		_, _, err = m.Find(t.Context(), Need{})
		check.Is(t, "no list", err, oracle.ErrNoList)
	})
}

func TestAURLCountsAsListedUnlessTheListSaysOtherwise(t *testing.T) {
	inTown(t, func(t *testing.T, w *town, m Market) {
		account := w.list("http://A/")
		check.Equal(t, "its URL", m.IsListed(t.Context(), account, "http://a"), true)
		check.Equal(t, "another", m.IsListed(t.Context(), account, "http://b"), false)
		w.unread = errors.New("the node is down")
		check.Equal(t, "unread", m.IsListed(t.Context(), account, "http://b"), true)
		w.unread = oracle.ErrNoList
		check.Equal(t, "no list", m.IsListed(t.Context(), account, "http://a"), false)
	})
}

func TestPriceAloneChoosesOnlyAProverThatStakesAndProves(t *testing.T) {
	offering := func(collateral uint64, period units.Duration) Candidate {
		return Candidate{Terms: deal.Terms{Collateral: units.Gwei(collateral), Addendum: deal.Addendum{Agreed: true, ProofPeriod: period}}}
	}
	week, year := deal.DefaultProofPeriod, 365*units.Day
	check.Equal(t, "the usual terms", offering(1, week).Dependable(Need{}), true)
	check.Equal(t, "no stake", offering(0, week).Dependable(Need{}), false)
	check.Equal(t, "a proof a year", offering(1, year).Dependable(Need{}), false)
	check.Equal(t, "as was asked", offering(1, year).Dependable(Need{ProofEvery: year}), true)
	check.Equal(t, "no proofs", offering(1, 0).Dependable(Need{}), false)
	check.Equal(t, "as was asked", offering(1, 0).Dependable(Need{NoProofs: true}), true)
}
