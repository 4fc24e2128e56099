package e2e

import (
	"fmt"
	"math/big"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// daily stores data for four days and a half, with a proof each day.
func (w *world) daily(data []byte, flags ...any) deal.State {
	w.tb.Helper()
	return w.state(w.store(data, append(flags, "--proof-every", "1d", "--duration", "108h")...).Deal)
}

// nextProof moves the chain's clock on, and waits until the deals have been proved since.
func (w *world) nextProof(after units.Duration, ids ...deal.ID) deal.State {
	w.tb.Helper()
	before := w.state(ids[0]).Proofs.Since
	w.skip(after)
	return w.awaitProof(before, ids...)
}

// awaitProof returns the state that showed the first deal's proof. Anvil can show a block's state
// a moment before it has the block, so another reading might be an older one.
func (w *world) awaitProof(before time.Time, ids ...deal.ID) (proved deal.State) {
	w.tb.Helper()
	for _, id := range slices.Backward(ids) {
		eventually(w.tb, "the deal is proved", func() bool {
			proved = w.state(id)
			return proved.Proofs.Newest.Time.After(before)
		})
	}
	return proved
}

// rentBetween returns a deal's rent from one state's newest proof, or its acceptance, to another's.
func rentBetween(from, to deal.State) units.Amount {
	return from.Terms.RentPerSecond.Times(uint64(to.Proofs.Since.Unix() - from.Proofs.Since.Unix()))
}

func tenths(of units.Amount, count uint64) units.Amount {
	return units.Wei(new(big.Int).Div(of.Int(), big.NewInt(10))).Times(count)
}

// proveToTheEnd lets a daily deal's remaining periods pass.
func (w *world) proveToTheEnd(ids ...deal.ID) {
	w.tb.Helper()
	for s := w.state(ids[0]); s.OwesProof(); {
		s = w.nextProof(units.Duration(s.ProofDueAt().Sub(s.Proofs.Since))+units.Minute, ids...)
	}
	for _, id := range ids {
		w.awaitEnd(id, deal.TermOver)
	}
}

func TestMoneyOfAnHonestProvenTerm(t *testing.T) {
	w := onAnvil(t).serving()
	data := random(1, 9*block)
	first := w.daily(data)
	id := first.ID
	w.change("write", id, "--offset", 5, tempFile(t, []byte("changed")))
	proved := w.nextProof(units.Day, id)
	if proved.Version.Sequence <= first.Version.Sequence {
		t.Fatal("the proof did not install the written version")
	}
	for _, want := range []string{`vespo_deal_proven_timestamp_seconds{deal="1"}`, "vespo_proofs_overdue 0"} {
		eventually(t, "the metrics have "+want, func() bool { _, metrics := w.get("/metrics"); return strings.Contains(metrics, want) })
	}
	w.prover("status").exits(0, "passing", "which withdraw collects")
	withdrawn := result[struct{ Amount units.Amount }](w.prover("withdraw", "--json").exits(0))
	equal(t, "withdrawn before the end", withdrawn.Amount.Int().String(), rentBetween(first, proved).Plus(first.Terms.Addendum.SetupFee).Int().String())

	w.flip(data, 3*block) // it heals from its own parity, which no audit has given it
	w.nextProof(units.Day, id)
	w.daemon.logs("healed a damaged block")
	w.owner("prove", id).exits(0)
	w.proveToTheEnd(id)
	pay := first.Terms.Rent(first.Proofs.Since).Plus(first.Terms.Fee)
	w.settleUp(pay, units.Amount{})

	var gas big.Int
	for _, receipt := range w.transactions(w.Prover) {
		gas.Add(&gas, new(big.Int).Mul(receipt.EffectiveGasPrice, new(big.Int).SetUint64(receipt.GasUsed)))
	}
	if pay = pay.Plus(first.Terms.Addendum.SetupFee); pay.Less(units.Wei(&gas)) {
		t.Errorf("the prover got %s, and spent %s on gas", pay, units.Wei(&gas))
	}
}

func TestMoneyOfOneLostBitInAProverThatServesNothing(t *testing.T) {
	t.Parallel()
	for name, disputes := range map[string]bool{"the owner stays away": false, "the owner disputes": true} {
		t.Run(name, func(t *testing.T) {
			w := onGeth(t)
			w.configureProver(config.Overrides{"parity_answers": "0"})
			front, data := w.serving().proverProxy(), random(1, 900*block)
			first := w.daily(data)
			id, terms := first.ID, first.Terms
			last := w.nextProof(units.Day, id)
			w.flip(data, 700*block+1)
			front.set(func(reply http.ResponseWriter, _ *http.Request, _ http.Handler) {
				reply.WriteHeader(http.StatusNotFound)
			})
			if disputes {
				dispute := w.owner("dispute", id)
				w.daemon.logs("cannot prove the deal")
				w.skip(terms.DemandWindow)
				dispute.exits(1)
				equal(t, "demands", w.awaitEnd(id, deal.CallMissed).Demand.Number, 0)
			} else {
				w.skip(units.Day)
				w.daemon.logs("cannot prove the deal")
				w.daemon.kill()
				w.skip(300 * units.Day)
			}
			w.settleUp(rentBetween(first, last), terms.Collateral)
		})
	}
}

func TestMoneyOfAProverThatDropsAnAnchoredAppend(t *testing.T) {
	w := onGeth(t).serving()
	first := w.daily(random(1, 9*block), "--capacity", 10*block)
	id, backup := first.ID, filepath.Join(t.TempDir(), "backup")
	w.daemon.stop()
	check(exec.Command("cp", "-a", w.ProverHome(), backup).Run())
	w.serving().change("append", id, tempFile(t, random(2, block)), "--anchor")
	w.daemon.stop()
	check(os.RemoveAll(w.ProverHome()))
	check(os.Rename(backup, w.ProverHome()))

	// One proof may still be of the older version. It makes the anchored one the floor.
	last := w.serving().nextProof(units.Day, id)
	equal(t, "the proved version", last.Proofs.Newest.Sequence, first.Version.Sequence)
	w.owner("list").exits(0, "changed since checked")
	w.skip(units.Day)
	w.daemon.logs("restored from an old backup")
	w.skip(10 * units.Day)
	w.settleUp(rentBetween(first, last), first.Terms.Collateral)
	w.awaitEnd(id, deal.ProofsMissed)
}

func TestMoneyOfAnOutage(t *testing.T) {
	w := onGeth(t).serving()
	first := w.daily(random(1, 9*block))
	id, terms := first.ID, first.Terms
	outage := func(length units.Duration) deal.State {
		since := w.state(id).Proofs.Since
		w.daemon.kill()
		w.skip(length)
		return w.serving().awaitProof(since, id)
	}
	// A proof that is late by less than the demand window costs nothing.
	before := outage(units.Day + terms.DemandWindow/2)
	equal(t, "collateral", before.CollateralLeft.String(), terms.Collateral.String())
	after := outage(2 * units.Day)
	w.owner("history", id).exits(0, "the prover loses")
	w.proveToTheEnd(id)
	w.settleUp(terms.Rent(first.Proofs.Since).Minus(rentBetween(before, after)), tenths(terms.Collateral, 2))
}

func TestMoneyOfABatchWithOneDamagedDeal(t *testing.T) {
	w := onGeth(t)
	w.configureProver(config.Overrides{"parity_answers": "0"})
	w.serving()
	data := random(2, 5*block)
	whole, damaged := w.daily(random(1, 9*block)), w.daily(data)
	wide := w.state(w.change("store", tempFile(t, random(3, 40*block)), "--block-size", 4*block, "--proof-every", "1d", "--duration", "108h").Deal)
	w.nextProof(units.Day+units.Minute, whole.ID, damaged.ID, wide.ID)
	w.daemon.logs("proved every byte")
	equal(t, "transactions for the three proofs", w.daemon.count("proved every byte"), 1)
	last := w.state(damaged.ID)

	w.flip(data, 2*block)
	w.proveToTheEnd(whole.ID, wide.ID)
	eventually(t, "the last proof is logged", func() bool { return w.daemon.count("proved every byte") >= 5 })
	equal(t, "transactions for five periods", w.daemon.count("proved every byte"), 5)
	w.skip(units.Day)
	w.awaitEnd(damaged.ID, deal.ProofsMissed) // the prover gives it up by itself
	rent := whole.Terms.Rent(whole.Proofs.Since).Plus(wide.Terms.Rent(wide.Proofs.Since)).Plus(rentBetween(damaged, last))
	w.settleUp(rent, damaged.Terms.Collateral)
}

func TestAProverCanLeave(t *testing.T) {
	w := onGeth(t)
	w.configureProver(config.Overrides{"offer.prover_notice": "36h"})
	first := w.serving().daily(random(1, block))
	id := first.ID
	w.prover("close", "7").refuses("not this prover's")
	w.prover("close", fmt.Sprint(id)).exits(0, "ends at")
	terms := w.state(id).Terms
	equal(t, "the end", uint64(terms.End.Unix()), w.eventTime(id, "prover-notice")+36*3600)
	w.owner("list").exits(0, "prover leaving")
	w.owner("extend", id, "--duration", "1d").exits(2, "has given notice")
	w.nextProof(units.Day, id)
	w.skip(12 * units.Hour)
	w.awaitEnd(id, deal.Notice)
	w.settleUp(terms.Rent(first.Proofs.Since), units.Amount{})
}
