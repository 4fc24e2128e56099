package duties

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/tracker"
)

func TestStandingProofs(t *testing.T) {
	inProvenWorld(t, "one in each period, one as of the end, and then the settlement", func(w *provenWorld) {
		d := w.add(1)
		d.state.Terms.End = time.Now().Add(period.Std() + time.Hour)
		w.after(period-units.Second, w.deals, "")
		w.after(units.Second, w.deals, "beacon, read 1, prove [1]")
		w.after(units.Hour-units.Second, w.deals, "")
		w.after(units.Second, w.deals, "beacon, read 1, prove [1]")
		d.state.SettleableAt = d.state.Terms.End
		w.after(0, w.deals, "settle")
	})
	inProvenWorld(t, "one proof for each owner, at one beacon", func(w *provenWorld) {
		for _, owner := range []byte{1, 2, 1} {
			w.add(owner)
		}
		w.after(period, w.deals, "beacon, read 1, read 3, prove [1 3], read 2, prove [2]")
	})
	inProvenWorld(t, "a deal joins from half its period on", func(w *provenWorld) {
		w.add(1)
		time.Sleep(period.Std() / 2)
		w.add(1)
		time.Sleep(time.Second)
		w.add(1)
		w.after(period/2-units.Second, w.deals, "beacon, read 1, read 2, prove [1 2]")
	})
	inProvenWorld(t, "a deal that ends during the pass is left out", func(w *provenWorld) {
		w.add(1)
		second := w.add(1)
		w.takes = time.Minute
		w.after(period, w.deals[:1], "beacon, read 1")
		w.mu.Lock()
		second.state.Status = deal.Ended
		w.mu.Unlock()
		time.Sleep(3 * time.Minute)
		synctest.Wait()
		w.after(0, nil, "read 2, prove [1]")
	})
	inProvenWorld(t, "a beacon from before an outage is not used", func(w *provenWorld) {
		w.add(1)
		time.Sleep(period.Std())
		w.draw()
		w.after(period, w.deals, "beacon, read 1, prove [1]")
	})
	inProvenWorld(t, "trouble with sending costs no further pass", func(w *provenWorld) {
		w.add(1)
		w.failure = txmgr.ErrFeeCap
		w.after(period, w.deals, "beacon, read 1, fail to send")
		w.draw()
		w.after(units.Minute, w.deals, "fail to send")
		w.failure = nil
		w.after(units.Minute, w.deals, "prove [1]")
	})
	inProvenWorld(t, "a chain whose clock lags costs one beacon", func(w *provenWorld) {
		w.add(1)
		w.lag = 10 * time.Minute
		w.after(period, w.deals, "beacon")
		w.after(9*units.Minute, w.deals, "")
		w.after(units.Minute, w.deals, "beacon, read 1, prove [1]")
	})
	inProvenWorld(t, "a read that hangs lets the others of its batch go in time", func(w *provenWorld) {
		w.add(1).hangs = true
		w.add(1)
		w.after(period, w.deals, "beacon, read 1")
		time.Sleep(period.Std())
		synctest.Wait()
		w.after(units.Minute, w.deals, "beacon, read 1")
		time.Sleep(time.Minute) // until the hanging read has lost its place in the queue
		synctest.Wait()
		w.after(0, nil, "read 2, prove [2]")
	})
	inProvenWorld(t, "a proof goes before audits off the chain that have waited for long", func(w *provenWorld) {
		d, passes := w.add(1), w.Prover.Passes
		time.Sleep(period.Std() - 2*time.Hour)
		leave := check.Must(passes.Small.Enter(w.t.Context(), time.Now(), 3*time.Hour))
		asked := Deal{w.state, w.world}
		asked.Terms.ChallengeWindow = 3 * units.Hour
		go func() { check.Must(w.Responder.AnswerOffChain(w.t.Context(), asked, 5, dpor.Point{})) }()
		d.state.Terms.ChallengeWindow = units.Day
		w.after(2*units.Hour, w.deals, "beacon")
		w.takes = time.Second
		leave()
		synctest.Wait()
		w.after(0, nil, "read 1")
		time.Sleep(time.Minute)
	})
	inProvenWorld(t, "after an outage past the end, the proof comes before any settlement", func(w *provenWorld) {
		w.add(1)
		w.after(10*units.Day, w.deals, "beacon, read 1, prove [1]")
	})
}

func TestProofsOfDamagedDeals(t *testing.T) {
	inProvenWorld(t, "healing comes before giving up", func(w *provenWorld) {
		d := w.add(1)
		d.damaged, d.healable = true, true
		w.after(period, w.deals, "beacon, read 1, scrub 1, read 1, prove [1]")
		check.Equal(w.t, "problems", w.problems(), "")
	})
	inProvenWorld(t, "the whole deals of a batch are proved without the lost one", func(w *provenWorld) {
		for range 3 {
			w.add(1)
		}
		w.deals[0].damaged = true
		w.after(period, w.deals, "beacon, read 1, read 2, read 3, prove [2 3], scrub 1")
		check.Equal(w.t, "problems", w.problems(), "proof 1")
		w.after(units.Minute, w.deals, "")
		w.after(period, w.deals[1:], "beacon, read 2, read 3, prove [2 3]")
	})
	inProvenWorld(t, "a lost deal costs no more gas, and is proved as soon as it is repaired", func(w *provenWorld) {
		d := w.add(1)
		d.damaged = true
		w.after(period, w.deals, "beacon, read 1, scrub 1")
		w.after(units.Hour, w.deals, "scrub 1")
		d.damaged, d.scrubbed = false, wire.Scrub{}
		w.after(units.Minute, w.deals, "read 1, prove [1]")
	})
	inProvenWorld(t, "a lost deal is settled only after a further demand window", func(w *provenWorld) {
		d := w.add(1)
		d.damaged = true
		w.after(28*units.Hour-units.Minute, w.deals, "beacon, read 1, scrub 1")
		w.after(units.Minute-units.Second, w.deals, "")
		w.after(units.Second, w.deals, "settle")
	})
	inProvenWorld(t, "a home from an old backup sends nothing", func(w *provenWorld) {
		w.add(1).state.Proofs.Floor = 6
		w.after(period, w.deals, "beacon")
		check.Equal(w.t, "problems", w.problems(), "proof 1")
	})
}

func TestCalls(t *testing.T) {
	inProvenWorld(t, "a call is answered at its own beacon, without the owner's other deals", func(w *provenWorld) {
		d := w.add(1)
		w.add(1)
		time.Sleep(period.Std() - time.Minute)
		w.call(d)
		w.after(0, w.deals, "read 1, prove [1]")
		w.after(0, w.deals, "")
	})
	inProvenWorld(t, "its proof is also the standing one that is due", func(w *provenWorld) {
		d := w.add(1)
		time.Sleep(period.Std())
		w.call(d)
		w.after(0, w.deals, "read 1, prove [1]")
		w.after(0, w.deals, "")
	})
	inProvenWorld(t, "an overdue call is a problem", func(w *provenWorld) {
		w.call(w.add(1))
		w.after(2*units.Hour+units.Second, w.deals, "")
		check.Equal(w.t, "problems", w.problems(), "missed 1")
	})
}

func TestABatchRisksNoDeadline(t *testing.T) {
	inProvenWorld(t, "", func(w *provenWorld) {
		for range maxBatch + 2 {
			w.add(1)
		}
		time.Sleep(period.Std())
		all, beacon := w.held(), w.draw()
		size := func(each units.Duration) int {
			return len(batchOf(all[0], all, beacon, time.Now(), func(Deal) units.Duration { return each }))
		}
		check.Equal(w.t, "small deals", size(units.Second), maxBatch)
		check.Equal(w.t, "deals of an hour each, with 16 hours left", size(units.Hour), 16/wire.Headroom)
		all[0].Terms.End = time.Now()
		check.Equal(w.t, "and with the two hours after an end", size(units.Hour), 1)
	})
}

func TestCollateralThatIsDueIsPaidIn(t *testing.T) {
	inWorld(t, "", func(w *world) {
		w.state.CollateralDue = units.Gwei(1)
		w.round("collateral")
	})
}

func TestALowWalletCollectsTheRentThatIsWorthItsGas(t *testing.T) {
	inProvenWorld(t, "", func(w *provenWorld) {
		var states []deal.State
		for _, rent := range []uint64{prices.Gas(gas.CollectRent), 10 * prices.Gas(gas.CollectRent), 10 * prices.Gas(gas.CollectRent)} {
			s := w.add(1).state
			s.RentEarned = units.Gwei(rent)
			states = append(states, s)
		}
		states[2].CollateralDue = units.Gwei(1) // the contract would refuse
		topUp := TopUp{Chain: w.world, Runner: w.Runner, Log: w.Runner.Log}
		topUp.Ensure(w.t.Context(), tracker.Account{Prices: prices}, states, units.Gwei(1))
		synctest.Wait()
		w.after(0, nil, "collect [2], withdraw")
	})
}
