package duties

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/prover/tracker"
	"github.com/vespo-oracle/oracle/internal/units"
)

func TestWhatEachStateCallsFor(t *testing.T) {
	for name, c := range map[string]struct {
		set      func(*deal.State)
		deeds    []string
		problems string
	}{
		"a quiet deal": {func(*deal.State) {}, nil, ""},
		"a proposal":   {func(s *deal.State) { s.Status = deal.Proposed }, []string{"accept"}, ""},
		"a proposal whose end has come": {func(s *deal.State) {
			s.Status, s.Terms.End, s.SettleableAt = deal.Proposed, time.Now(), time.Now()
		}, []string{"settle"}, ""},
		"a term that is over":            {func(s *deal.State) { s.SettleableAt = time.Now() }, []string{"settle"}, ""},
		"a term with a second to go":     {func(s *deal.State) { s.SettleableAt = time.Now().Add(time.Second) }, nil, ""},
		"a challenge":                    {challenge(5, time.Hour), []string{"compute", "save", "answer"}, ""},
		"a challenge in its last second": {challenge(5, 0), []string{"compute", "save", "answer"}, ""},
		"a challenge of an old version":  {challenge(4, time.Hour), []string{"void challenge"}, ""},
		"a challenge of a lost version":  {challenge(6, time.Hour), nil, "challenge 7"},
		"an overdue challenge":           {challenge(5, -time.Second), nil, "missed 7"},
		"a demand":                       {func(s *deal.State) { s.Demand.Request = request(5, time.Hour) }, []string{"piece"}, ""},
		"a demand of an old version":     {func(s *deal.State) { s.Demand.Request = request(4, time.Hour) }, []string{"void demand"}, ""},
		"an overdue demand":              {func(s *deal.State) { s.Demand.Request = request(5, -time.Second) }, nil, "missed 7"},
	} {
		inWorld(t, name, func(w *world) {
			c.set(&w.state)
			w.round(c.deeds...)
			check.Equal(w.t, "problems", w.problems(), c.problems)
		})
	}
}

func challenge(sequence deal.Sequence, left time.Duration) func(*deal.State) {
	return func(s *deal.State) {
		s.Challenge = deal.Challenge{Request: request(sequence, left), Point: dpor.Point{1}}
	}
}

func TestDataIsFreedOnlyAfterAFinalEnd(t *testing.T) {
	for name, c := range map[string]struct {
		final  rpc.BlockNumber
		reread func(*deal.State)
		deeds  []string
	}{
		"the end is final":             {100, func(*deal.State) {}, []string{"free"}},
		"the end is not final":         {99, func(*deal.State) {}, nil},
		"a reorg undid the end":        {100, func(s *deal.State) { s.Status = deal.Active }, nil},
		"a reorg made the end later":   {100, func(s *deal.State) { s.EndedBlock = 101 }, nil},
		"another deal has that number": {100, func(s *deal.State) { s.Hash = common.Hash{8} }, nil},
	} {
		inWorld(t, name, func(w *world) {
			w.state.Status, w.state.EndedBlock, w.final.Number = deal.Ended, 100, c.final
			w.onChain = w.state
			c.reread(&w.onChain)
			w.round(c.deeds...)
			check.Equal(w.t, "problems", w.problems(), "")
		})
	}
}

func TestAnEndedDealIsKeptForAWhile(t *testing.T) {
	ended := func(w *world, reason deal.EndReason) {
		w.state.Status, w.state.EndReason, w.state.EndedAt = deal.Ended, reason, time.Now()
		w.onChain = w.state
	}
	for reason, days := range map[deal.EndReason]units.Duration{
		deal.TermOver: 7, deal.Notice: 7, deal.ChallengesMissed: 30, deal.DemandMissed: 30, deal.ProofsMissed: 30, deal.CallMissed: 30,
	} {
		inWorld(t, reason.String(), func(w *world) {
			ended(w, reason)
			time.Sleep((days*units.Day - units.Second).Std())
			w.round()
			time.Sleep(time.Second)
			w.round("free")
		})
	}
	inWorld(t, "but not one that was never accepted", func(w *world) {
		ended(w, deal.Cancelled)
		w.round("free")
	})
	inWorld(t, "nor one whose room is needed, once its end is final", func(w *world) {
		w.state.EndedBlock = 1
		ended(w, deal.DemandMissed)
		w.Lifecycle.Evict(func() []common.Hash { return []common.Hash{w.state.Hash} })
		w.round()
		w.final.Number = 1
		time.Sleep(time.Second)
		w.round("free")
	})
}

func TestADealThatIsNotOnTheChain(t *testing.T) {
	inWorld(t, "keeps its data until its term is over in a final block", func(w *world) {
		w.state.Status, w.final.Time = deal.Unknown, w.record.End.Add(-time.Second)
		w.round()
		check.Equal(w.t, "problems", w.problems(), "locate 7")
		w.final.Time = w.record.End
		time.Sleep(time.Second)
		w.round("free")
		check.Equal(w.t, "problems", w.problems(), "")
	})
	inWorld(t, "is looked for by its hash first", func(w *world) {
		w.state.Status, w.final.Time, w.number = deal.Unknown, w.record.End, 9
		w.round("renumber 9")
	})
}

func TestConceding(t *testing.T) {
	inWorld(t, "comes in the last eighth of the window", func(w *world) {
		challenge(5, 80*time.Minute)(&w.state)
		w.takes = 2 * time.Hour
		w.round("compute")
		time.Sleep(70*time.Minute - time.Second)
		w.round()
		time.Sleep(time.Second)
		w.round("concede")
	})
	inWorld(t, "waits for work that has only just begun", func(w *world) {
		challenge(5, 8*time.Minute)(&w.state)
		w.takes = 2 * time.Hour
		w.round("compute")
		time.Sleep(4 * time.Minute)
		w.round()
		time.Sleep(time.Second)
		w.round("concede")
	})
	inWorld(t, "comes also for a point that the owner has used before", func(w *world) {
		challenge(5, 80*time.Minute)(&w.state)
		w.round("compute", "save", "answer")
		w.record.Version.Sequence, w.takes = 6, 2*time.Hour
		challenge(6, 80*time.Minute)(&w.state)
		w.state.Challenge.Number = 3
		w.round("compute")
		time.Sleep(70 * time.Minute)
		w.round("concede")
	})
	inWorld(t, "never replaces an answer that is ready", func(w *world) {
		challenge(5, 80*time.Minute)(&w.state)
		w.failure = txmgr.ErrFunds
		w.round("compute", "save", "answer")
		check.Equal(w.t, "problems", w.problems(), "funds 0")
		time.Sleep(79 * time.Minute)
		w.record.Version.Sequence++ // nor does a void
		w.round("answer")
	})
}

func TestADemandForALostBlock(t *testing.T) {
	inWorld(t, "gets one scrub, and an answer once it is repaired", func(w *world) {
		w.state.Demand.Request, w.lost = request(5, time.Hour), true
		w.round("scrub")
		time.Sleep(time.Second)
		w.round()
		check.Equal(w.t, "problems", w.problems(), "demand 7")
		w.lost = false
		time.Sleep(time.Second)
		w.round("piece")
		check.Equal(w.t, "problems", w.problems(), "")
	})
}

func TestAFailingTask(t *testing.T) {
	inWorld(t, "pauses, and is a problem only if its revert lasts", func(w *world) {
		w.state.Status, w.failure = deal.Proposed, rpc.ErrReverted
		for range persistent {
			check.Equal(w.t, "problems", w.problems(), "")
			w.round("accept")
			w.round()
			time.Sleep(5 * time.Second)
		}
		check.Equal(w.t, "problems", w.problems(), "accept 7")
		w.state.Status = deal.Active
		w.round()
		check.Equal(w.t, "problems", w.problems(), "")
	})
}

func TestEarningsAreWithdrawnWhenThatIsNeededAndWorthIt(t *testing.T) {
	for name, c := range map[string]struct {
		balance, owed uint64
		deeds         []string
	}{
		"a low wallet":           {999, 4 * prices.Gas(gas.Withdraw), []string{"withdraw"}},
		"a wallet with enough":   {1000, 4 * prices.Gas(gas.Withdraw), nil},
		"earnings below the gas": {999, 4*prices.Gas(gas.Withdraw) - 1, nil},
	} {
		inWorld(t, name, func(w *world) {
			topUp := TopUp{Chain: w, Runner: w.Runner, Log: w.Runner.Log}
			for range 2 { // with the same figures, which must not count twice
				topUp.Ensure(w.t.Context(), tracker.Account{Balance: units.Gwei(c.balance), Owed: units.Gwei(c.owed), Prices: prices}, nil, units.Gwei(1000))
				synctest.Wait()
			}
			w.round(c.deeds...)
		})
	}
}
