package bindings_test

import (
	"bytes"
	"fmt"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/vespo-oracle/oracle/bindings"
)

const (
	proofGas       = 260_000
	furtherDealGas = 25_000
	calledProofGas = 320_000
	isProvedGas    = 15_000
)

// prove draws a beacon, and returns the gas of a proof at it.
func (e *evm) prove(deals ...*provenDeal) uint64 {
	e.drawBeacon()
	return e.send(prover, 0, e.proof(deals...)).GasUsed
}

func TestProofGas(t *testing.T) {
	underBothRules(t, func(t *testing.T, rules fork) {
		e := deploy(t, rules, &bindings.OracleMetaData, nil)
		for _, columns := range []int{1, 4096} {
			d := e.startProvenDeal(columns)
			e.within(fmt.Sprintf("a first proof of %d columns", columns), e.prove(d), proofGas)
			e.within(fmt.Sprintf("a second proof of %d columns", columns), e.prove(d), proofGas)
		}
	})
}

func TestFurtherDealGas(t *testing.T) {
	underBothRules(t, func(t *testing.T, rules fork) {
		e := deploy(t, rules, &bindings.OracleMetaData, nil)
		alone := e.prove(e.startProvenDeal(1))
		var deals []*provenDeal
		for _, count := range []int{2, 32} {
			for len(deals) < count {
				deals = append(deals, e.startProvenDeal(1))
			}
			e.within(fmt.Sprintf("each further deal of %d", count), (e.prove(deals...)-alone)/uint64(count-1), furtherDealGas)
		}
	})
}

func TestCalledProofGas(t *testing.T) {
	underBothRules(t, func(t *testing.T, rules fork) {
		e := deploy(t, rules, &bindings.OracleMetaData, nil)
		d := e.startProvenDeal(1)
		for _, which := range []string{"the contract's first call", "a later call"} {
			e.send(prover, 0, oracle.PackWithdraw(prover.address))
			call := e.send(owner, fee, oracle.PackCallForProof(d.number, d.version.Sequence, word(which))).GasUsed
			proof := e.send(prover, 0, e.proof(d)).GasUsed
			e.within(fmt.Sprintf("%s, %d + %d", which, call, proof), call+proof, calledProofGas)
			if status := e.proofs(d).Call.Status; status != bindings.RequestAnswered {
				t.Errorf("%s has the status %d", which, status)
			}
		}
	})
}

// A contract that asks pays for the view's execution, and for the first touch of Oracle's account.
func TestIsProvedGas(t *testing.T) {
	e := deploy(t, osaka, &bindings.OracleMetaData, nil)
	d := e.startProvenDeal(1)
	e.prove(d)
	ask := oracle.PackIsProved(owner.address, d.version.Cid, big.NewInt(3600))
	if !view(e, ask, oracle.UnpackIsProved) {
		t.Fatal("the CID is not proved")
	}
	zeros := uint64(bytes.Count(ask, []byte{0}))
	intrinsic := params.TxGas + zeros*params.TxDataZeroGas + (uint64(len(ask))-zeros)*params.TxDataNonZeroGasEIP2028
	execution := e.send(owner, 0, ask).GasUsed - intrinsic
	e.within(fmt.Sprintf("isProved, %d and a cold account", execution), execution+params.ColdAccountAccessCostEIP2929, isProvedGas)
}

// Takes a deal with proofs through every call that the tests above leave out.
func TestProvenCallGas(t *testing.T) {
	underBothRules(t, func(t *testing.T, rules fork) {
		e := deploy(t, rules, &bindings.OracleMetaData, nil)
		d, other := e.startProvenDeal(1), e.startProvenDeal(1)
		e.within("openWithAddendum, the contract's first", d.openGas, 450_000)
		e.within("openWithAddendum", other.openGas, 400_000)
		e.within("accept, the prover's first", d.acceptGas, 400_000)
		e.within("accept", other.acceptGas, 350_000)
		e.within("drawBeacon", e.drawBeacon().GasUsed, 55_000)

		e.write(d, 2)
		installing := e.within("a proof that installs a version", e.prove(d), 290_000)
		e.write(d, 2)
		e.write(other, 2)
		e.within("a further deal that installs one", e.prove(d, other)-installing, 100_000)
		e.write(d, 2)
		anchor := oracle.PackAnchor(d.number, d.version, e.signVersion(prover, d.version))
		e.within("anchor", e.send(owner, 0, anchor).GasUsed, 70_000)
		e.within("the first proof of an anchored version", e.prove(d), proofGas)
		e.write(d, 2)
		call := oracle.PackCallForVersion(d.number, d.version, e.signVersion(prover, d.version), word("salt"))
		e.within("callForVersion", e.send(owner, fee, call).GasUsed, 110_000)
		e.within("the proof that answers it", e.send(prover, 0, e.proof(d)).GasUsed, 290_000)

		e.within("collectRent, a first", e.send(prover, 0, oracle.PackCollectRent([]uint64{d.number})).GasUsed, 80_000)
		e.within("giveProverNotice", e.send(prover, 0, oracle.PackGiveProverNotice(other.number)).GasUsed, 55_000)
		e.skip(provenTerm + 2*time.Hour)
		e.prove(d)
		e.within("settle, the parties' first", e.send(prover, 0, oracle.PackSettle(d.number)).GasUsed, 140_000)
		e.within("settle, without the last proof", e.send(owner, 0, oracle.PackSettle(other.number)).GasUsed, 110_000)

		ended := view(e, oracle.PackGetDeals([]uint64{d.number, other.number}), oracle.UnpackGetDeals)
		if ended[0].EndReason != bindings.EndTermOver || ended[1].EndReason != bindings.EndProofsMissed {
			t.Errorf("the deals ended for the reasons %d and %d", ended[0].EndReason, ended[1].EndReason)
		}
	})
}
