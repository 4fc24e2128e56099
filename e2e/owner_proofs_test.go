package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// ownersView names the JSON fields of a listed deal that have to do with proofs.
type ownersView struct {
	Standing  string     `json:"standing"`
	ProvenAt  *time.Time `json:"proven_at"`
	AuditedAt *time.Time `json:"audited_at"`
	Anchored  bool       `json:"anchored"`
}

func (w *world) ownersView(id deal.ID) ownersView {
	w.tb.Helper()
	return result[struct{ Deals []ownersView }](w.owner("list", "--json").exits(0)).Deals[id-1]
}

// strangerChecks runs check with no home and no wallet.
func (w *world) strangerChecks(id deal.ID, flags ...string) *process {
	args := []string{"--home", w.tb.TempDir(), "check", fmt.Sprint(id), "--rpc", string(w.RPC), "--contract", w.Contract.Hex()}
	return start(w.tb, program("challenger", append(args, flags...)...))
}

// provesCID calls for a proof, and requires that a stranger then sees it for the CID.
func (w *world) provesCID(id deal.ID, cid string) {
	w.tb.Helper()
	call := result[struct {
		Outcome string `json:"outcome"`
		Gas     uint64 `json:"gas"`
	}](w.owner("prove", id, "--json").exits(0, "costs a fee of"))
	equal(w.tb, "the outcome", call.Outcome, "proved")
	equal(w.tb, "whether the gas includes the proof's pairings", call.Gas > 200_000, true)
	equal(w.tb, "the CID that a stranger sees proved", result[stored](w.strangerChecks(id, "--json").exits(0)).CID, cid)
}

func TestEveryChangeOfTheOwnersCanBeProved(t *testing.T) {
	w := onGeth(t).serving()
	data := slices.Concat(random(1, block), make([]byte, block), random(2, block+7))
	first := w.store(data)
	id := first.Deal
	equal(t, "the period", w.state(id).Terms.Addendum.ProofPeriod, 7*units.Day)
	equal(t, "a new deal", w.ownersView(id), ownersView{Standing: "active", Anchored: true})
	w.strangerChecks(id).exits(1, "no proof yet")
	w.strangerChecks(id + 1).refuses("no deal 2")
	w.provesCID(id, first.CID)
	equal(t, "a proved deal", w.ownersView(id).Standing, "passing")

	written := w.change("write", id, "--offset", block+1, tempFile(t, []byte{1}))
	w.owner("list").exits(0, "changed since checked", "anchor 1")
	equal(t, "the CID that is proved meanwhile", result[stored](w.owner("check", id, "--json").exits(0)).CID, first.CID)
	w.provesCID(id, written.CID)

	stake := w.state(id).Terms.CollateralAt(7 * block)
	grown := result[stored](w.piped(random(3, 3*block), "append", id, "-", "--anchor", "--json").exits(0, "as a fee for raising"))
	equal(t, "the stake after growing", w.state(id).CollateralLeft.Int().String(), stake.Int().String())
	equal(t, "whether the chain has the append", w.ownersView(id).Anchored, true)
	w.provesCID(id, grown.CID)

	cut := w.change("sync", id, tempFile(t, data[:2*block-1]))
	equal(t, "whether anchoring costs gas", w.change("anchor", id).Gas > 0, true)
	equal(t, "the gas of anchoring again", w.change("anchor", id).Gas, 0)
	w.change("rekey", id)
	w.provesCID(id, cut.CID)

	check(os.RemoveAll(filepath.Join(w.ChallengerHome(), "deals")))
	w.owner("restore").exits(0)
	w.provesCID(id, w.change("sync", id, tempFile(t, nil)).CID)
	w.owner("history", id).exits(0, "a proof every 7d", "call 5 answered", "every byte proved")

	w.daemon.stop()
	w.skip(units.Day)
	w.strangerChecks(id, "--max-age", "23h").exits(1, "NOT PROVED within 23h")
}

func TestTheOwnerAuditsOffTheChainForNothing(t *testing.T) {
	w := onGeth(t).serving()
	data := random(4, 3*block)
	id := w.store(data, "--no-proofs").Deal
	w.owner("prove", id).refuses("has no proofs")
	w.strangerChecks(id).exits(1, "without proofs")

	sent := must(w.eth.NonceAt(w.ctx, w.ownerKey.Address(), nil))
	equal(t, "the audit", result[audited](w.owner("audit", id, "--off-chain", "--json").exits(0)), audited{Deal: id, Verdict: "pass"})
	view := w.ownersView(id)
	equal(t, "whether it is listed as audited and not as proved", view.AuditedAt != nil && view.ProvenAt == nil, true)
	w.flip(data, 5)
	w.flip(data, block+5)
	w.flip(data, 2*block+5)
	w.owner("audit", id, "--off-chain").exits(1, "FAIL")
	equal(t, "the standing", w.ownersView(id).Standing, "failing")
	equal(t, "transactions", must(w.eth.NonceAt(w.ctx, w.ownerKey.Address(), nil)), sent)
}

func TestTheOwnerTakesTheCollateralOfASilentProver(t *testing.T) {
	w := onGeth(t).serving()
	var ids []deal.ID
	for seed, duration := range []string{"30d", "30d", "30d", "1d"} {
		ids = append(ids, w.store(random(seed, block), "--proof-every", "1d", "--duration", duration).Deal)
	}
	called, disputed, closed, over := ids[0], ids[1], ids[2], ids[3]
	w.daemon.stop()

	waiting := w.owner("dispute", called, "--set", "timeout=1s")
	waiting.logs("The proof for call 1 is due")
	joined := w.owner("prove", called)
	joined.logs("The proof for call 1 is due")
	waiting.kill()
	w.skip(w.state(called).Terms.DemandWindow)
	joined.exits(1, "MISSED")
	w.owner("dispute", called).exits(1, "missed a call for a proof")
	equal(t, "demands", w.state(called).Demand.Number, 0)

	w.skip(3 * units.Day)
	watch := w.owner("watch")
	watch.logs("proofs have lapsed", fmt.Sprint("deal=", closed))
	watch.stop()
	w.owner("withdraw").exits(0, fmt.Sprint("Run close ", closed))
	equal(t, "a lapsed deal after withdraw", w.ownersView(closed).Standing, "proofs lapsed")
	w.owner("dispute", disputed, "--set", "timeout=1s").exits(1, "missed its proofs")
	w.owner("close", closed).exits(0, "has ended")
	for _, id := range []deal.ID{disputed, closed, over} {
		state := w.state(id)
		equal(t, "the ending", state.EndReason, deal.ProofsMissed)
		equal(t, "the collateral that is the owner's", state.Payout().CollateralForfeit.Int().Cmp(state.Terms.Collateral.Int()), 0)
	}
}
