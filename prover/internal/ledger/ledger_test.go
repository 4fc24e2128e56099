package ledger

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func wei(n int64) units.Amount { return units.Wei(big.NewInt(n)) }

func running(rent int64) deal.State {
	return deal.State{
		Status: deal.Active, Hash: common.Hash{1}, RentEarned: wei(rent), CollateralLeft: wei(1000),
		Terms: deal.Terms{Fee: wei(10), Collateral: wei(1000), Addendum: deal.Addendum{SetupFee: wei(5)}},
	}
}

func TestTakingsFollowFromTheState(t *testing.T) {
	end := func(s *deal.State, why deal.EndReason, left int64) {
		s.Status, s.EndReason, s.CollateralLeft, s.CollateralAtEnd = deal.Ended, why, wei(0), wei(left)
	}
	for _, c := range []struct {
		name, want string // rent, fees, collateral lost
		change     func(*deal.State)
	}{
		{"just accepted", "7 5 0", func(*deal.State) {}},
		{"proposed", "0 0 0", func(s *deal.State) { s.Status, s.CollateralLeft = deal.Proposed, wei(0) }},
		{"cancelled", "0 0 0", func(s *deal.State) { end(s, deal.Cancelled, 0) }},
		{"voided and open requests", "7 55 0", func(s *deal.State) {
			s.Challenge.Request, s.Demand.Request = deal.Request{Number: 3, Status: deal.Voided}, deal.Request{Number: 2, Status: deal.Open}
			s.Proofs.Call.Request = deal.Request{Number: 1, Status: deal.Answered}
		}},
		{"the last of two misses", "7 15 200", func(s *deal.State) {
			s.Challenge.Request, s.Tally.Misses, s.CollateralLeft = deal.Request{Number: 3, Status: deal.Missed}, 2, wei(800)
		}},
		{"collateral not yet paid in", "7 5 0", func(s *deal.State) { s.Terms.Collateral, s.CollateralDue = wei(1500), wei(500) }},
		{"ended after a penalty", "7 5 100", func(s *deal.State) { end(s, deal.TermOver, 900) }},
		{"ended by a miss", "7 5 1000", func(s *deal.State) {
			s.Demand.Request, s.Challenge.Request = deal.Request{Number: 1, Status: deal.Missed}, deal.Request{Number: 1, Status: deal.Dropped}
			end(s, deal.DemandMissed, 900)
		}},
	} {
		s := running(7)
		c.change(&s)
		got := Of(s)
		check.Equal(t, c.name, fmt.Sprint(got.Rent.Int(), got.Fees.Int(), got.CollateralLost.Int()), c.want)
	}
}

func profit(l *Ledger, states ...deal.State) string {
	return string(check.Must(json.Marshal(check.Must(l.Books(func() []deal.State { return states })).Profit)))
}

func TestOnlyWhatFollowsTheStartCountsAndOnlyOnce(t *testing.T) {
	home, start := t.TempDir(), time.Unix(1e9, 0)
	reopen := func() *Ledger { return New(home, 1, check.OK) }
	reopen().Spend(rpc.Receipt{Cost: wei(999)})
	reopen().Begin([]deal.State{running(100)}, start)
	var commands sync.WaitGroup
	for range 3 {
		commands.Go(func() { reopen().Spend(rpc.Receipt{Cost: wei(10)}) })
	}
	commands.Wait()
	reopen().Begin([]deal.State{running(110)}, start.Add(time.Hour))
	check.Equal(t, "a loss", profit(reopen(), running(110)), `"-20"`)

	crash := errors.New("the power fails")
	check.Is(t, "closing", reopen().Close(running(150), func() error { return crash }), crash)
	check.Equal(t, "if the deal was not yet deleted", profit(reopen(), running(150)), `"20"`)
	check.Equal(t, "if it was", profit(reopen()), `"20"`)
	check.OK(reopen().Close(running(150), func() error { return nil }))
	check.Equal(t, "after the deal", profit(reopen()), `"20"`)
	check.Equal(t, "the start", check.Must(reopen().Books(func() []deal.State { return nil })).Since, start.UTC())
}

func TestANewerFileIsLeftAloneAndEntriesWait(t *testing.T) {
	home := t.TempDir()
	var reported error
	l := New(home, 1, func(err error) { reported = err })
	l.Begin(nil, time.Now())
	path := filepath.Join(home, "ledger-1.json")
	good := check.Must(os.ReadFile(path))
	check.OK(os.WriteFile(path, []byte(`{"format": 2}`), 0o600))
	l.Spend(rpc.Receipt{Cost: wei(1)})
	check.Says(t, "spending", reported, "profit is not known")
	check.Equal(t, "the file", string(check.Must(os.ReadFile(path))), `{"format": 2}`)
	check.OK(os.WriteFile(path, good, 0o600))
	l.Spend(rpc.Receipt{Cost: wei(2)})
	check.Equal(t, "the profit", profit(New(home, 1, check.OK)), `"-3"`)
}

func FuzzProfit(f *testing.F) {
	f.Add([]byte(`"-12"`))
	f.Fuzz(func(t *testing.T, data []byte) {
		var first, second Profit
		if first.UnmarshalJSON(data) == nil {
			check.OK(second.UnmarshalJSON(check.Must(first.MarshalJSON())))
			check.Equal(t, "after a round trip", second.Float(), first.Float())
		}
	})
}
