package bindings_test

import (
	"crypto/sha3"
	"fmt"
	"math/big"
	"reflect"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"

	"github.com/vespo-oracle/oracle/bindings"
)

const (
	fee        = 300_000_000_000_000
	collateral = 1_000_000_000_000_000_000
)

var oracle = bindings.NewOracle()

func noise(label string, n int) []byte { return sha3.SumSHAKE128([]byte(label), n) }

func word(label string) [32]byte { return [32]byte(noise(label, 32)) }

// point returns an element of the scalar field.
func point(label string) [32]byte {
	r := word(label)
	r[0] = 0x2f
	return r
}

// signVersion hashes with go-ethereum's EIP-712 code, not the contract's.
func (e *evm) signVersion(by wallet, v bindings.Version) []byte {
	e.Helper()
	digest, _, err := apitypes.TypedDataAndHash(apitypes.TypedData{
		Types: apitypes.Types{
			"EIP712Domain": {
				{Name: "name", Type: "string"}, {Name: "version", Type: "string"},
				{Name: "chainId", Type: "uint256"}, {Name: "verifyingContract", Type: "address"},
			},
			"Version": {
				{Name: "dealHash", Type: "bytes32"}, {Name: "sequence", Type: "uint64"}, {Name: "size", Type: "uint64"},
				{Name: "columns", Type: "uint64"}, {Name: "layout", Type: "uint8"}, {Name: "cid", Type: "bytes"},
				{Name: "root", Type: "bytes32"}, {Name: "keyNumber", Type: "uint32"}, {Name: "stateDigest", Type: "bytes32"},
			},
		},
		PrimaryType: "Version",
		Domain: apitypes.TypedDataDomain{
			Name: bindings.DomainName, Version: bindings.DomainVersion,
			ChainId: (*math.HexOrDecimal256)(e.chainID), VerifyingContract: e.contract.Hex(),
		},
		Message: apitypes.TypedDataMessage{
			"dealHash": v.DealHash[:], "sequence": fmt.Sprint(v.Sequence), "size": fmt.Sprint(v.Size),
			"columns": fmt.Sprint(v.Columns), "layout": fmt.Sprint(v.Layout), "cid": v.Cid,
			"root": v.Root[:], "keyNumber": fmt.Sprint(v.KeyNumber), "stateDigest": v.StateDigest[:],
		},
	})
	e.check(err)
	return e.sign(by, digest)
}

// startDeal opens and accepts deal 1, of a terabyte.
func startDeal(t *testing.T, rules fork) (*evm, bindings.Version) {
	e := deploy(t, rules, &bindings.OracleMetaData, nil)
	terms := bindings.Terms{
		Capacity: 1 << 40, BlockSize: 1 << 18, RentPerSecond: big.NewInt(1000),
		End: uint64(time.Now().Add(24 * time.Hour).Unix()), NoticePeriod: 60, Collateral: big.NewInt(collateral),
		ChallengeWindow: 600, DemandWindow: 3600, Fee: big.NewInt(fee),
	}
	salt := word("salt")
	v := bindings.Version{
		DealHash: view(e, oracle.PackHashDeal(owner.address, prover.address, terms, salt), oracle.UnpackHashDeal),
		Sequence: 1_797_746_969_123, Size: 999_999_999_999, Columns: 3_814_698, Cid: noise("cid", 36),
		Root: word("root"), KeyNumber: 1, StateDigest: word("state"),
	}
	e.send(owner, 1e9, oracle.PackOpen(prover.address, terms, salt, "https://prover.example"))
	e.send(prover, collateral, oracle.PackAccept(v.DealHash, v, e.signVersion(owner, v)))
	return e, v
}

func TestStateAndEventsDecode(t *testing.T) {
	e, v := startDeal(t, osaka)
	if got := view(e, oracle.PackVERSION(), oracle.UnpackVERSION); got.Int64() != bindings.ContractVersion {
		t.Errorf("VERSION is %v", got)
	}
	v.Sequence, v.KeyNumber = 1<<64-1, 7
	r := point("r")
	opened := e.send(owner, fee, oracle.PackChallengeVersion(1, r, v, e.signVersion(prover, v)))
	installed, err := oracle.UnpackVersionInstalledEvent(opened.Logs[0])
	e.check(err)
	if installed.Deal != 1 || !reflect.DeepEqual(installed.Version, v) {
		t.Errorf("the event holds %+v, want %+v", installed.Version, v)
	}
	answered := e.send(prover, 0, oracle.PackAnswer(1, r, word("y"), nil))
	e.wantRevert(prover, oracle.PackVerdict(1, r, bindings.ReasonNone), "NotOwner()")
	e.send(owner, 0, oracle.PackVerdict(1, r, bindings.ReasonCertificateRejected))

	deals := view(e, oracle.PackGetDeals([]uint64{1, 2}), oracle.UnpackGetDeals)
	if deals[0].Status != bindings.DealActive || deals[1].Status != bindings.DealNone {
		t.Errorf("the statuses are %d and %d", deals[0].Status, deals[1].Status)
	}
	got := view(e, oracle.PackGetDeal(1), oracle.UnpackGetDeal)
	want := bindings.Challenge{
		Status: bindings.RequestFailed, Number: 1, R: r, Sequence: v.Sequence, KeyNumber: 7,
		Deadline: got.NextChallengeAt + 600, AnswerBlock: answered.BlockNumber.Uint64(),
		Reason: bindings.ReasonCertificateRejected,
	}
	if got.Challenge != want || got.Tally != (bindings.Tally{Challenges: 1, Fails: 1, RejectedKey: 7}) {
		t.Errorf("got %+v and %+v, want %+v", got.Challenge, got.Tally, want)
	}
}
