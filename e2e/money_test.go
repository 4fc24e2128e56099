package e2e

import (
	"math"
	"math/big"
	"os"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/devnet"
	"github.com/vespo-oracle/oracle/internal/units"
)

// transactions returns the receipts of all that an account has sent.
func (w *world) transactions(account common.Address) (sent []*types.Receipt) {
	signer := types.LatestSignerForChainID(new(big.Int).SetUint64(w.ChainID))
	for number := range must(w.eth.BlockNumber(w.ctx)) + 1 {
		mined := must(w.eth.BlockByNumber(w.ctx, new(big.Int).SetUint64(number)))
		for i, tx := range mined.Transactions() {
			if must(types.Sender(signer, tx)) == account {
				sent = append(sent, must(w.eth.BlockReceipts(w.ctx, rpc.BlockNumberOrHashWithHash(mined.Hash(), true)))[i])
			}
		}
	}
	return sent
}

// settleUp has both parties withdraw, and requires that, gas apart, exactly
// paid and the setup fees have gone from the owner to the prover, and penalty the other way.
func (w *world) settleUp(paid, penalty units.Amount) {
	w.tb.Helper()
	for _, state := range must(w.asOwner.DealsOf(w.ctx, w.Challenger)) {
		if state.Version.Sequence != 0 { // it was accepted
			paid = paid.Plus(state.Terms.Addendum.SetupFee)
		}
	}
	w.owner("withdraw").exits(0)
	w.prover("withdraw").exits(0)
	w.owner("withdraw").exits(0, "owes this wallet nothing")
	for account, want := range map[common.Address]units.Amount{
		w.Challenger: devnet.Allowance.Plus(penalty).Minus(paid),
		w.Prover:     devnet.Allowance.Plus(paid).Minus(penalty),
		w.Contract:   {},
	} {
		got := must(w.eth.BalanceAt(w.ctx, account, nil))
		for _, receipt := range w.transactions(account) {
			got.Add(got, new(big.Int).Mul(receipt.EffectiveGasPrice, new(big.Int).SetUint64(receipt.GasUsed)))
		}
		equal(w.tb, "the wei of "+account.Hex()+" before gas", got.String(), want.Int().String())
	}
}

// eventTime returns the Unix time of a deal's first event of a kind.
func (w *world) eventTime(id deal.ID, kind string) uint64 {
	for _, event := range must(w.asOwner.History(w.ctx, w.state(id))) {
		if event.Kind == kind {
			return uint64(event.Time.Unix())
		}
	}
	panic("no event " + kind)
}

func (w *world) awaitEnd(id deal.ID, reason deal.EndReason) deal.State {
	w.tb.Helper()
	eventually(w.tb, "the deal ends", func() bool { return w.state(id).Status == deal.Ended })
	equal(w.tb, "the reason for the end", w.state(id).EndReason, reason)
	return w.state(id)
}

func TestMoneyOfAnHonestTerm(t *testing.T) {
	w := onGeth(t).serving()
	data := random(1, 9*block)
	id := w.store(data, "--duration", "1d", "--no-proofs").Deal
	first := w.state(id).Terms
	w.passes(id)
	w.owner("dispute", id).exits(0, "Nothing is wrong")
	w.skip(units.Hour)
	w.owner("extend", id, "--duration", "12h", "--capacity", "1GiB").exits(0, "more in rent")
	w.passes(id)
	terms := w.state(id).Terms
	if terms.End.Sub(first.End) != (12*units.Hour).Std() || terms.Capacity != units.GiB || !first.RentPerSecond.Less(terms.RentPerSecond) {
		t.Fatalf("the terms went from %+v to %+v", first, terms)
	}

	w.skip(2 * units.Day)
	w.awaitEnd(id, deal.TermOver) // the daemon settles by itself
	w.owner("audit", id).refuses("not active")
	extended := w.eventTime(id, "extended")
	rent := first.RentPerSecond.Times(extended - w.eventTime(id, "accepted")).Plus(terms.RentPerSecond.Times(uint64(terms.End.Unix()) - extended))
	equal(t, "the collateral", terms.Collateral.Int().String(), first.CollateralAt(units.GiB).Int().String())
	w.settleUp(rent.Plus(terms.Fee.Times(3)), units.Amount{}) // two audits, and the gas of adding collateral
	w.daemon.logs("freed an ended deal's blocks")
	eventually(t, "the space is free", func() bool { return len(w.packs()) == 0 })
}

func TestMoneyOfALyingOwner(t *testing.T) {
	w := onGeth(t).serving()
	id := w.store(random(1, 9*block)).Deal
	old := deal.SignedVersion{Version: must(w.asOwner.Version(w.ctx, w.state(id)))}
	for lie := range byte(3) {
		must(w.asOwner.Challenge(w.ctx, w.state(id), dpor.Point{31: 1 + lie}, old))
		must(w.asOwner.Verdict(w.ctx, w.awaitChallenge(id, deal.Answered), deal.WrongData))
	}
	must(w.asOwner.Demand(w.ctx, w.state(id), 33, old))
	eventually(t, "the demand is answered", func() bool { return w.state(id).Demand.Status == deal.Answered })

	// It overwrites the data, and then asks about what was there.
	w.change("write", id, "--offset", 0, tempFile(t, random(2, 9*block)))
	must(w.asOwner.Challenge(w.ctx, w.state(id), dpor.Point{31: 9}, old))
	w.awaitChallenge(id, deal.Voided)
	current := deal.SignedVersion{Version: must(w.asOwner.Version(w.ctx, w.state(id)))}
	w.change("write", id, "--offset", 0, tempFile(t, random(3, 9*block)))
	must(w.asOwner.Demand(w.ctx, w.state(id), 0, current))
	eventually(t, "the demand is voided", func() bool { return w.state(id).Demand.Status == deal.Voided })

	w.owner("close", id).exits(0, "ends at") // a void holds the settlement off
	terms := w.state(id).Terms
	w.skip(terms.DemandWindow)
	w.awaitEnd(id, deal.Notice)
	w.owner("close", id).exits(0, "has ended")
	rent := terms.RentPerSecond.Times(uint64(terms.End.Unix()) - w.eventTime(id, "accepted"))
	w.settleUp(rent.Plus(terms.Fee.Times(6)), units.Amount{})
}

func TestMoneyOfAnAbsentProver(t *testing.T) {
	w := onAnvil(t).serving()
	id := w.store(random(1, 9*block), "--no-proofs").Deal
	terms := w.state(id).Terms
	w.daemon.kill()
	for miss := range uint64(3) {
		command := w.owner("audit", id, "--json")
		w.awaitChallenge(id, deal.Open)
		w.skip(terms.ChallengeWindow)
		equal(t, "verdict", result[audited](command.exits(1)).Verdict, "missed")
		tenth := units.Wei(new(big.Int).Div(terms.Collateral.Int(), big.NewInt(10)))
		if miss < 2 {
			equal(t, "owed to the owner", must(w.asOwner.Owed(w.ctx, w.Challenger)).Int().String(), tenth.Plus(terms.Fee).Times(miss+1).Int().String())
		}
	}
	w.awaitEnd(id, deal.ChallengesMissed)
	w.owner("history", id).exits(0, "challenge 3 missed", "three challenges missed")
	w.settleUp(terms.RentPerSecond.Times(w.eventTime(id, "ended")-w.eventTime(id, "accepted")), terms.Collateral)
}

func TestMoneyOfAProverThatLostABlock(t *testing.T) {
	w := onGeth(t).serving()
	data := random(1, 9*block)
	id := w.store(data, "--no-proofs").Deal
	terms := w.state(id).Terms
	pack, offset := w.find(column(data, 8))
	check(os.Truncate(pack, offset))
	w.fails(id, "wrong-data")
	w.owner("dispute", id, "--budget", "1wei").exits(1, "raise --budget")

	// A dispute can be left and taken up again.
	waiting := w.owner("dispute", id)
	waiting.logs("is due by")
	waiting.kill()
	equal(t, "the demanded block", w.state(id).Demand.Piece/(block/dpor.PieceSize), 8)
	w.daemon.logs("block 8", "demand 1 needs it")
	w.skip(terms.DemandWindow)
	w.owner("dispute", id).exits(1, "missed a demand", "withdraw")
	w.awaitEnd(id, deal.DemandMissed)
	rent := terms.RentPerSecond.Times(w.eventTime(id, "ended") - w.eventTime(id, "accepted"))
	w.settleUp(rent.Plus(terms.Fee), terms.Collateral)
}

func TestCloseSettlesAfterAShortNotice(t *testing.T) {
	w := onGeth(t).serving()
	id := w.store(random(1, block), "--no-proofs").Deal
	w.daemon.kill() // the owner needs no help
	w.owner("close", id).exits(0, "has ended")
	terms := w.awaitEnd(id, deal.Notice).Terms
	w.settleUp(terms.RentPerSecond.Times(uint64(terms.End.Unix())-w.eventTime(id, "accepted")), units.Amount{})
}

func TestExtensionsCostWhatTheySay(t *testing.T) {
	w := onGeth(t).serving()
	id := w.store(random(1, block), "--duration", "30d", "--no-proofs").Deal
	first := w.state(id).Terms
	w.daemon.kill()
	w.configureProver(config.Overrides{"offer.price_per_deal": "0.003 ETH", "offer.price_per_gib": "0"})
	w.serving()
	extended := result[client.Extended](w.owner("extend", id, "--duration", "3d", "--json").exits(0))
	if cost := float64(extended.Cost.Wei().Int64()); math.Abs(cost/3e14-1) > 0.001 {
		t.Errorf("three days at 0.003 ETH a month cost %s", extended.Cost)
	}
	equal(t, "the end", w.state(id).Terms.End.Sub(first.End), 72*time.Hour)
}

func TestAProverSaysWhatItCannotTakeBeforeTheOwnerPays(t *testing.T) {
	w := onGeth(t)
	w.configureProver(config.Overrides{"offer.collateral_per_gib": "1000000000 ETH"})
	w.serving().owner("store", tempFile(t, random(1, block))).refuses("can stake")
	w.daemon.kill()
	w.serving("--set", "offer.owners="+w.Prover.Hex()).owner("store", tempFile(t, random(1, block))).refuses("owners that it knows")
	equal(t, "the owner's transactions", len(w.transactions(w.Challenger)), 0)
}
