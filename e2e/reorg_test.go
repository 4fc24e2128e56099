package e2e

import (
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// reorg replaces the newest blocks on anvil with a longer fork of empty ones.
func (w *world) reorg(since uint64) {
	w.rpc("anvil_reorg", must(w.eth.BlockNumber(w.ctx))-since+1, []any{})
	w.rpc("evm_mine")
}

func TestAReorgDropsEachStep(t *testing.T) {
	w := onAnvil(t)
	w.configureProver(config.Overrides{"finality_depth": "50"})
	data := random(1, 3*block)
	id := w.serving().store(data).Deal
	blockOf := func(kind string) (block uint64) {
		for _, event := range must(w.asOwner.History(w.ctx, w.state(id))) {
			if event.Kind == kind {
				block = event.Block
			}
		}
		return block
	}
	w.reorg(blockOf("accepted"))
	eventually(t, "the deal is accepted again", func() bool { return w.state(id).Status == deal.Active })

	// With confirmations, an audit is still waiting when its step is undone.
	mineUntil := func(what string, done func() bool) {
		eventually(t, what, func() bool {
			time.Sleep(150 * time.Millisecond)
			if done() {
				return true
			}
			w.rpc("evm_mine")
			return false
		})
	}
	for _, step := range []string{"challenge", "answer", "verdict"} {
		last := blockOf(step)
		audit := w.owner("audit", id, "--set", "confirmations=4")
		mineUntil("the "+step+" is mined", func() bool { return blockOf(step) > last })
		w.reorg(blockOf(step))
		mineUntil("the audit ends", func() bool { return !audit.running() })
		audit.exits(0, "PASS")
	}
	equal(t, "tally", w.state(id).Tally, deal.Tally{Passes: 3})

	// Without them, the next command puts a dropped verdict back.
	w.passes(id)
	w.reorg(blockOf("verdict"))
	w.passes(id)
	equal(t, "challenges without a pass", w.state(id).Challenge.Number-w.state(id).Tally.Passes, 0)
	terms := w.state(id).Terms
	// An answer that comes back before its challenge does is refused, so only the fees can be counted.
	equal(t, "the prover's fees", must(w.asProver.Owed(w.ctx, w.Prover)).Int().String(), terms.Fee.Times(uint64(w.state(id).Challenge.Number)).Plus(terms.Addendum.SetupFee).Int().String())
}

func TestNothingIsDeletedBeforeFinality(t *testing.T) {
	w := onAnvil(t)
	data := random(1, 3*block)
	id := w.serving("--set", "finality_depth=20").store(data).Deal
	alive := w.rpc("evm_snapshot")
	must(w.asOwner.Demand(w.ctx, w.state(id), 0, deal.SignedVersion{Version: must(w.asOwner.Version(w.ctx, w.state(id)))}))
	eventually(t, "the demand is answered", func() bool { return w.state(id).Demand.Status == deal.Answered })
	w.skip(31 * units.Day)
	w.awaitEnd(id, deal.TermOver)
	w.rpc("anvil_mine", 15)
	eventually(t, "the daemon has seen the end, and the blocks after it", func() bool {
		status := result[proverStatus](w.prover("status", "--json"))
		return status.Block == must(w.eth.BlockNumber(w.ctx)) && status.Deals[0].Status == "ended"
	})
	w.rpc("evm_revert", alive)
	w.rpc("anvil_mine", 30)
	w.passes(id)

	w.skip(31 * units.Day)
	w.awaitEnd(id, deal.TermOver)
	w.rpc("anvil_mine", 20)
	eventually(t, "the blocks are freed", func() bool { return !w.holds(data[:block]) })
}

func TestAProverSurvivesTheLossOfAnExtension(t *testing.T) {
	w := onAnvil(t).serving()
	id := w.store(random(1, block)).Deal
	before, old := w.rpc("evm_snapshot"), deal.SignedVersion{Version: must(w.asOwner.Version(w.ctx, w.state(id)))}
	w.change("append", id, tempFile(t, random(2, 2*block)))
	w.daemon.stop()
	w.rpc("evm_revert", before)
	w.rpc("anvil_mine", 5)
	equal(t, "the capacity after the reorg", w.state(id).Terms.Capacity, block)

	must(w.asOwner.Demand(w.ctx, w.state(id), 0, old))
	w.serving()
	eventually(t, "the demand is voided", func() bool { return w.state(id).Demand.Status == deal.Voided })
	w.nextProof(7*units.Day, id)
}

func TestAReorgRenumbersADeal(t *testing.T) {
	w := onAnvil(t).serving()
	empty := w.rpc("evm_snapshot")
	data := random(1, 3*block)
	equal(t, "the first number", w.store(data).Deal, 1)
	w.daemon.stop()
	w.rpc("evm_revert", empty)

	// Somebody else's deal now comes first, and ours is mined again after it.
	stranger := must(wallet.Generate())
	check(w.Chain.Fund(w.ctx, stranger.Address(), units.Gwei(1e9).Int()))
	conn := must(chain.Connect(w.ctx, new(w.ownerConfig()).Chain(t.TempDir()), stranger))
	defer conn.Close()
	terms := deal.Terms{Capacity: block, BlockSize: block, End: time.Now().Add(time.Hour), ChallengeWindow: units.Second, DemandWindow: units.Second}
	must(conn.Open(w.ctx, oracle.Proposal{Prover: w.Prover, Terms: terms}))
	w.owner("close", 1).exits(2, "not to this wallet") // it first sends again what the reorg dropped
	w.serving()
	eventually(t, "the deal is accepted under its new number", func() bool { return w.state(2).Status == deal.Active })
	w.passes(2)
	equal(t, "the listed number", result[struct{ Deals []stored }](w.owner("list", "--json")).Deals[0].Deal, 2)
}
