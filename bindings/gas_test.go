package bindings_test

import (
	"bytes"
	"fmt"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
)

const auditGas = 160_000

func TestAuditGas(t *testing.T) {
	underBothRules(t, func(t *testing.T, rules fork) {
		e, v := startDeal(t, rules)
		for _, c := range []struct {
			name       string
			newVersion bool
			reason     uint8
		}{
			{"first audit", false, bindings.ReasonNone},
			{"failed audit", false, bindings.ReasonCertificateRejected},
			{"with a new version", true, bindings.ReasonNone},
			{"failed, with a new version", true, bindings.ReasonWrongData},
			{"key rejected, with a new version", true, bindings.ReasonCertificateRejected},
		} {
			r := point(c.name)
			ask := oracle.PackChallenge(1, r, v.Sequence)
			if c.newVersion {
				v.Sequence, v.KeyNumber = v.Sequence+1, v.KeyNumber+1
				ask = oracle.PackChallengeVersion(1, r, v, e.signVersion(prover, v))
			}
			challenge := e.send(owner, fee, ask).GasUsed
			answer := e.send(prover, 0, oracle.PackAnswer(1, r, word("y"), noise("certificate", 897))).GasUsed
			verdict := e.send(owner, 0, oracle.PackVerdict(1, r, c.reason)).GasUsed
			e.within(fmt.Sprintf("%s, %d + %d + %d", c.name, challenge, answer, verdict), challenge+answer+verdict, auditGas)
			e.send(prover, 0, oracle.PackWithdraw(prover.address))
		}
	})
}

// A zero byte of calldata is cheaper than any other, so this audit has as few as
// a terabyte allows. It leaves room for a deal number of four bytes, not one.
func TestDearestAuditGas(t *testing.T) {
	underBothRules(t, func(t *testing.T, rules fork) {
		const longerNumber = 3 * 3 * (params.TxDataNonZeroGasEIP2028 - params.TxDataZeroGas)
		e, v := startDeal(t, rules)
		full := func(n int) []byte { return bytes.Repeat([]byte{0x2f}, n) }
		r := [32]byte(full(32))
		v.Sequence, v.Size, v.Layout, v.KeyNumber = 1<<64-1, 1<<64-1, 1<<8-1, 1<<32-1
		v.Cid, v.Root, v.StateDigest = full(36), r, r
		total := e.send(owner, fee, oracle.PackChallengeVersion(1, r, v, e.signVersion(prover, v))).GasUsed
		total += e.send(prover, 0, oracle.PackAnswer(1, r, r, full(897))).GasUsed
		total += e.send(owner, 0, oracle.PackVerdict(1, r, bindings.ReasonCertificateRejected)).GasUsed
		e.within("the dearest audit", total, auditGas-longerNumber)
	})
}

// Takes two deals through every other call, on the oldest rules that the contract
// supports, on Osaka's and on Amsterdam's. The Merkle path comes from the Go tree.
func TestCallGas(t *testing.T) {
	for name, rules := range map[string]fork{"cancun": cancun, "osaka": osaka, "amsterdam": amsterdam} {
		t.Run(name, func(t *testing.T) {
			e, v := startDeal(t, rules)
			run := func(call string, ceiling uint64, from wallet, value int64, data []byte) {
				t.Helper()
				e.within(call, e.send(from, value, data).GasUsed, ceiling)
			}
			later := func() []byte {
				v.Sequence++
				return e.signVersion(owner, v)
			}
			deal := view(e, oracle.PackGetDeal(1), oracle.UnpackGetDeal)
			run("open", 290_000, owner, 1e9, oracle.PackOpen(prover.address, deal.Terms, word("2"), "https://prover.example"))
			run("cancel", 110_000, owner, 0, oracle.PackCancel(2))
			e.send(owner, 1e9, oracle.PackOpen(prover.address, deal.Terms, word("3"), ""))
			third := v
			third.DealHash = view(e, oracle.PackGetDeal(3), oracle.UnpackGetDeal).DealHash
			run("accept", 200_000, prover, collateral, oracle.PackAccept(third.DealHash, third, e.signVersion(owner, third)))

			extension := bindings.Extension{
				DealHash: v.DealHash, End: deal.Terms.End + 86400, Capacity: deal.Terms.Capacity,
				RentPerSecond: big.NewInt(20_000), Expiry: deal.Terms.End,
			}
			digest := view(e, oracle.PackHashExtension(extension), oracle.UnpackHashExtension)
			run("extend", 80_000, owner, 1e10, oracle.PackExtend(extension, e.sign(owner, digest[:]), e.sign(prover, digest[:])))

			e.send(owner, fee, oracle.PackChallenge(1, point("voided"), v.Sequence))
			signature := later()
			run("voidChallenge", 90_000, prover, 0, oracle.PackVoidChallenge(1, point("voided"), v, signature))

			// Piece 0 of a terabyte. Only the nodes on its path need exist.
			piece, place := noise("piece", 1024), merkle.Position{Size: v.Columns * 256}
			var path merkle.Path
			var nodes [][32]byte
			for i := range place.Siblings() {
				path, nodes = append(path, word(fmt.Sprint(i))), append(nodes, word(fmt.Sprint(i)))
			}
			root, err := place.RootFrom(merkle.Leaf(piece), path)
			e.check(err)
			v.Sequence, v.Root = v.Sequence+1, root
			run("demand, first and with a new version", 140_000, owner, fee, oracle.PackDemand(1, 0, v, e.signVersion(prover, v)))
			run("answerDemand", 130_000, prover, 0, oracle.PackAnswerDemand(1, v.Sequence, 0, piece, nodes))
			run("demand", 70_000, owner, fee, oracle.PackDemand(1, 5, v, nil))
			signature = later()
			run("voidDemand", 90_000, prover, 0, oracle.PackVoidDemand(1, v.Sequence-1, 5, v, signature))

			e.send(owner, fee, oracle.PackChallenge(1, point("missed"), v.Sequence))
			e.send(owner, fee, oracle.PackDemand(1, 6, v, nil))
			run("giveNotice", 50_000, owner, 0, oracle.PackGiveNotice(3))
			e.skip(2 * time.Hour)
			run("expireChallenge", 70_000, owner, 0, oracle.PackExpireChallenge(1, point("missed")))
			run("expireDemand", 90_000, owner, 0, oracle.PackExpireDemand(1, v.Sequence, 6))
			run("settle", 90_000, prover, 0, oracle.PackSettle(3))
			run("withdraw", 40_000, prover, 0, oracle.PackWithdraw(prover.address))
			e.send(owner, 0, oracle.PackWithdraw(owner.address))

			left, err := e.client.BalanceAt(t.Context(), e.contract, nil)
			e.check(err)
			if left.Sign() != 0 {
				t.Errorf("the contract keeps %v wei", left)
			}
			for i, deal := range view(e, oracle.PackGetDeals([]uint64{1, 2, 3}), oracle.UnpackGetDeals) {
				if want := []uint8{bindings.EndDemandMissed, bindings.EndCancelled, bindings.EndNotice}[i]; deal.EndReason != want {
					t.Errorf("deal %d ended for reason %d, want %d", i+1, deal.EndReason, want)
				}
			}
		})
	}
}

func (e *evm) sign(by wallet, digest []byte) []byte {
	e.Helper()
	signature, err := crypto.Sign(digest, by.key)
	e.check(err)
	signature[crypto.RecoveryIDOffset] += 27
	return signature
}
