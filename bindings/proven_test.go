package bindings_test

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
)

const (
	provenBlock = dpor.MinBlockSize
	provenTerm  = 24 * time.Hour
)

var secret = public.DeriveSecret(word("secret"))

// provenDeal is what both parties keep of a deal with proofs.
type provenDeal struct {
	number     uint64
	version    bindings.Version
	data       []byte
	tags       []byte
	commitment public.Commitment

	openGas, acceptGas uint64
}

func (d *provenDeal) ReadTags(_ context.Context, first uint64, tags []public.Tag) error {
	for i := range tags {
		copy(tags[i][:], d.tags[(int(first)+i)*len(tags[i]):])
	}
	return nil
}

// startProvenDeal opens and accepts a deal with so many columns of data.
func (e *evm) startProvenDeal(columns int) *provenDeal {
	terms := bindings.Terms{
		Capacity: 1 << 40, BlockSize: uint32(provenBlock), RentPerSecond: big.NewInt(1000),
		End: uint64(time.Now().Add(provenTerm).Unix()), NoticePeriod: 60, Collateral: big.NewInt(collateral),
		ChallengeWindow: 600, DemandWindow: 3600, Fee: big.NewInt(fee),
	}
	key := secret.Key()
	addendum := bindings.Addendum{
		ProofPeriod: 7 * 86400, KeyHash: crypto.Keccak256Hash(key[:]), ProverNotice: 90 * 86400, SetupFee: big.NewInt(fee),
	}
	d := &provenDeal{number: view(e, oracle.PackDealCount(), oracle.UnpackDealCount) + 1}
	salt := word(fmt.Sprint("salt", d.number))
	d.version = bindings.Version{
		DealHash: view(e, oracle.PackHashDealWithAddendum(owner.address, prover.address, terms, addendum, salt),
			oracle.UnpackHashDealWithAddendum),
		Sequence: 1_797_746_969_123, KeyNumber: 1,
	}
	e.write(d, columns)
	open := oracle.PackOpenWithAddendum(prover.address, terms, addendum, salt, e.url)
	d.openGas = e.send(owner, fee+1e9, open).GasUsed
	d.acceptGas = e.send(prover, collateral, oracle.PackAccept(d.version.DealHash, d.version, e.signVersion(owner, d.version))).GasUsed
	return d
}

// write gives a deal a later version, with other data and another CID.
func (e *evm) write(d *provenDeal, columns int) {
	v := &d.version
	v.Sequence++
	name := fmt.Sprint(d.number, v.Sequence)
	d.data = noise(name, columns*int(provenBlock))
	edit := secret.Edit(provenBlock, public.LabelsOf(v.DealHash), public.Commitment{})
	for k, column := range slices.Collect(slices.Chunk(d.data, int(provenBlock))) {
		edit.Replace(uint64(k), nil, column)
	}
	var tags bytes.Buffer
	commitment, err := edit.Finish(e.Context(), &tags)
	e.check(err)
	d.tags, d.commitment = tags.Bytes(), commitment
	v.Size, v.Columns, v.Cid, v.Root = uint64(len(d.data)), uint64(columns), noise("cid"+name, 36), word("root"+name)
	v.StateDigest = crypto.Keccak256Hash(commitment[:], noise("sealed", 32))
}

func (e *evm) drawBeacon() *types.Receipt {
	return e.send(prover, 0, oracle.PackDrawBeacon(word("salt")))
}

// proof returns the call that proves these deals at the newest beacon. Each claim has the
// owner's signature, so that an anchor cannot make it fail.
func (e *evm) proof(deals ...*provenDeal) []byte {
	beacon := view(e, oracle.PackLatestBeacon(), oracle.UnpackLatestBeacon)
	at := public.PointOf(beacon)
	var claims []bindings.Claim
	var combiners []*public.Combiner
	for _, d := range deals {
		p := public.Prover{
			BlockSize: provenBlock, Labels: public.LabelsOf(d.version.DealHash), Columns: d.version.Columns,
			Data: provenBlock.Source(bytes.NewReader(d.data)), Tags: d,
		}
		combiner, err := public.NewCombiner(e.Context(), p, at)
		e.check(err)
		share, err := p.ProveRange(e.Context(), at, dpor.Range{End: p.Columns})
		e.check(err)
		e.check(combiner.Add(share))
		combiners = append(combiners, combiner)
		claims = append(claims, bindings.Claim{
			Deal: d.number, Version: d.version, Commitment: bindings.NewG1Point(d.commitment),
			SealedDigest: word("sealed"), OwnerSignature: e.signVersion(owner, d.version),
		})
	}
	proof, err := public.Prove(e.Context(), secret.Powers(provenBlock), combiners...)
	e.check(err)
	key := secret.Key()
	return oracle.PackProve(beacon, owner.address,
		bindings.ProofKey{S: bindings.NewG2Point([128]byte(key[:])), T: bindings.NewG2Point([128]byte(key[128:]))},
		bindings.Proof{
			V: new(big.Int).SetBytes(proof[:32]),
			A: bindings.NewG1Point([64]byte(proof[32:])), B: bindings.NewG1Point([64]byte(proof[96:])),
		}, claims)
}

func (e *evm) proofs(d *provenDeal) bindings.ProofStatus {
	return view(e, oracle.PackGetFullDeals([]uint64{d.number}), oracle.UnpackGetFullDeals)[0].Proofs
}

func TestTheContractRefusesGosProofOfDataWithOneWrongBit(t *testing.T) {
	e := deploy(t, cancun, &bindings.OracleMetaData, nil)
	whole, damaged := e.startProvenDeal(3), e.startProvenDeal(2)
	damaged.data[5000] ^= 1
	e.drawBeacon()
	e.wantRevert(prover, e.proof(damaged), "BadProof()")
	e.wantRevert(prover, e.proof(whole, damaged), "BadProof()")
	e.send(prover, 0, e.proof(whole))
	if e.proofs(whole).ProvedAt == 0 || e.proofs(damaged).ProvedAt != 0 {
		t.Errorf("the whole deal has %+v, and the damaged one %+v", e.proofs(whole), e.proofs(damaged))
	}
}
