package duties

import (
	"fmt"
	"log/slog"
	"strings"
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
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/tracker"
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
		}, nil, ""},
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
		final time.Duration // the final block's time, from the end
		set   func(*world)
		deeds []string
	}{
		"the end is final":                      {time.Second, func(*world) {}, []string{"free"}},
		"the end is not final":                  {-time.Second, func(*world) {}, nil},
		"a final block of that second has it":   {0, func(*world) {}, []string{"free"}},
		"a final block of that second lacks it": {0, func(w *world) { w.inFinal.Status = deal.Active }, nil},
		"the node lacks that block's state":     {0, func(w *world) { w.failure = rpc.ErrPruned }, nil},
		"a later block needs no state":          {time.Second, func(w *world) { w.failure = rpc.ErrPruned }, []string{"free"}},
		"a reorg undid the end":                 {time.Second, func(w *world) { w.onChain.Status = deal.Active }, nil},
		"a reorg made the end later":            {time.Second, func(w *world) { w.onChain.EndedAt = time.Now() }, nil},
		"another deal has that number":          {time.Second, func(w *world) { w.onChain.Hash = common.Hash{8} }, nil},
	} {
		for _, evm := range []deal.EVMBlock{1, 1000} { // below and above the node's
			inWorld(t, name, func(w *world) {
				w.state.Status, w.state.EndedAt, w.state.EndedBlock = deal.Ended, time.Now().AddDate(-1, 0, 0), evm
				w.onChain, w.inFinal, w.final = w.state, w.state, rpc.Head{Number: 100, Time: w.state.EndedAt.Add(c.final)}
				c.set(w)
				w.round(c.deeds...)
				check.Equal(w.t, "problems", w.problems(), "")
			})
		}
	}
}

func TestAnExpiredProposalIsFreedWithoutATransaction(t *testing.T) {
	for name, c := range map[string]struct {
		final  time.Duration
		status deal.Status
		deeds  []string
	}{
		"once no block can accept it": {0, deal.Proposed, []string{"free"}},
		"not before":                  {-time.Second, deal.Proposed, nil},
		"nor if a reorg accepted it":  {0, deal.Active, nil},
	} {
		inWorld(t, name, func(w *world) {
			w.state.Status, w.state.Terms.End, w.state.SettleableAt = deal.Proposed, time.Now(), time.Now()
			w.onChain, w.final.Time = w.state, time.Now().Add(c.final)
			w.onChain.Status = c.status
			w.round(c.deeds...)
		})
	}
}

func TestExtensionsAndNoticesAreLoggedOnce(t *testing.T) {
	inWorld(t, "one after the other", func(w *world) {
		var log strings.Builder
		w.Lifecycle.Log = slog.New(slog.NewTextHandler(&log, nil))
		const extended, owner, prover = "a deal was extended", "the owner gave notice", "the prover gave notice"
		for _, step := range []struct {
			nonce           uint64
			notice, leaving bool
			lines           []string
		}{
			{3, true, false, nil}, // from before the daemon started
			{4, false, false, []string{extended}},
			{5, true, false, []string{owner}},
			{6, true, true, []string{prover}},
			{8, true, false, []string{extended, owner}},
			{7, false, false, nil}, // a reorg
		} {
			log.Reset()
			w.state.ExtensionNonce, w.state.NoticeGiven, w.state.ProverLeaving = step.nonce, step.notice, step.leaving
			w.state.Terms.Capacity += units.GiB
			w.round()
			w.round()
			check.Equal(w.t, "lines in "+log.String(), strings.Count(log.String(), "\n"), len(step.lines))
			for _, line := range step.lines {
				want := fmt.Sprintf("%q deal=7 end=%q capacity=%q", line, units.Date(w.state.Terms.End), w.state.Terms.Capacity)
				check.Equal(w.t, want+" in "+log.String(), strings.Contains(log.String(), want), true)
			}
		}
	})
}

func TestAnEndedDealIsKeptForAWhile(t *testing.T) {
	ended := func(w *world, reason deal.EndReason) {
		w.state.Status, w.state.EndReason, w.state.EndedAt = deal.Ended, reason, time.Now()
		w.onChain, w.inFinal, w.final.Time = w.state, w.state, time.Now()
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
		ended(w, deal.DemandMissed)
		w.final.Time = time.Now().Add(-time.Second)
		w.Lifecycle.Evict(func() []common.Hash { return []common.Hash{w.state.Hash} })
		w.round()
		w.final.Time = time.Now()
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
