package oracle

import (
	"fmt"
	"math/big"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

func moment(seconds uint64) time.Time { return time.Unix(int64(seconds), 0) }

func dealNumbers(ids []deal.ID) []uint64 {
	numbers := make([]uint64, len(ids))
	for i, id := range ids {
		numbers[i] = uint64(id)
	}
	return numbers
}

func termsOut(t deal.Terms) bindings.Terms {
	return bindings.Terms{
		Capacity: uint64(t.Capacity), BlockSize: uint32(t.BlockSize),
		RentPerSecond: t.RentPerSecond.Int(), Collateral: t.Collateral.Int(), Fee: t.Fee.Int(),
		End: uint64(t.End.Unix()), NoticePeriod: uint32(t.NoticePeriod.Seconds()), MinInterval: uint32(t.MinInterval.Seconds()),
		ChallengeWindow: uint32(t.ChallengeWindow.Seconds()), DemandWindow: uint32(t.DemandWindow.Seconds()),
	}
}

func termsIn(t bindings.Terms) deal.Terms {
	return deal.Terms{
		Capacity: units.Size(t.Capacity), BlockSize: dpor.BlockSize(t.BlockSize),
		RentPerSecond: units.Wei(t.RentPerSecond), Collateral: units.Wei(t.Collateral), Fee: units.Wei(t.Fee),
		End: moment(t.End), NoticePeriod: units.Seconds(t.NoticePeriod), MinInterval: units.Seconds(t.MinInterval),
		ChallengeWindow: units.Seconds(t.ChallengeWindow), DemandWindow: units.Seconds(t.DemandWindow),
	}
}

func versionOut(v deal.Version) bindings.Version {
	return bindings.Version{
		DealHash: v.Deal, Sequence: uint64(v.Sequence), Size: v.Size, Columns: v.Columns, Layout: uint8(v.Layout),
		Cid: v.CID.Bytes(), Root: v.Root, KeyNumber: uint32(v.KeyNumber), StateDigest: v.StateDigest,
	}
}

func versionIn(v bindings.Version) (deal.Version, error) {
	root, err := cid.Cast(v.Cid)
	if err != nil {
		return deal.Version{}, fmt.Errorf("version %d on the chain has no valid CID: %w", v.Sequence, err)
	}
	return deal.Version{
		Deal: v.DealHash, Sequence: deal.Sequence(v.Sequence), Size: v.Size, Columns: v.Columns, Layout: deal.Layout(v.Layout),
		CID: root, Root: v.Root, KeyNumber: deal.KeyNumber(v.KeyNumber), StateDigest: v.StateDigest,
	}, nil
}

func extensionOut(e deal.Extension) bindings.Extension {
	return bindings.Extension{
		DealHash: e.Deal, Nonce: e.Nonce, End: uint64(e.End.Unix()), Capacity: e.Capacity,
		RentPerSecond: e.RentPerSecond.Int(), Expiry: uint64(e.Expiry.Unix()),
	}
}

func requestIn(status uint8, number uint32, sequence, deadline, answerBlock uint64) deal.Request {
	return deal.Request{
		Status: deal.RequestStatus(status), Number: number, Sequence: deal.Sequence(sequence),
		Deadline: moment(deadline), AnswerBlock: deal.EVMBlock(answerBlock),
	}
}

func stateIn(id deal.ID, d bindings.Deal) deal.State {
	c, m := d.Challenge, d.Demand
	return deal.State{
		ID: id, Status: deal.Status(d.Status), Hash: d.DealHash, Owner: d.Owner, Prover: d.Prover, Terms: termsIn(d.Terms),
		Escrow: units.Wei(d.Escrow), RentEarned: units.Wei(d.RentEarned), CollateralLeft: units.Wei(d.CollateralLeft),
		OpenedBlock: deal.EVMBlock(d.OpenedBlock), AcceptedBlock: deal.EVMBlock(d.AcceptedBlock), EndedBlock: deal.EVMBlock(d.EndedBlock),
		AcceptedAt: momentIfAny(d.AcceptedAt),
		ClosesAt:   moment(d.ClosesAt), SettleableAt: moment(d.SettleableAt), EndedAt: moment(d.EndedAt),
		NextChallengeAt: moment(d.NextChallengeAt), NextDemandAt: moment(d.NextDemandAt),
		EndReason: deal.EndReason(d.EndReason), NoticeGiven: d.NoticeGiven, ExtensionNonce: d.ExtensionNonce,
		Version:   deal.VersionRef{Digest: d.Version.Digest, Sequence: deal.Sequence(d.Version.Sequence), Block: deal.EVMBlock(d.Version.BlockNumber)},
		Challenge: deal.Challenge{Request: requestIn(c.Status, c.Number, c.Sequence, c.Deadline, c.AnswerBlock), Point: c.R, Reason: deal.Reason(c.Reason)},
		Demand:    deal.Demand{Request: requestIn(m.Status, m.Number, m.Sequence, m.Deadline, m.AnswerBlock), Piece: m.Piece},
		Tally: deal.Tally{
			Passes: d.Tally.Passes, Fails: d.Tally.Fails, Misses: d.Tally.Misses,
			MissesInARow: d.Tally.MissesInARow, RejectedKey: deal.KeyNumber(d.Tally.RejectedKey),
		},
	}
}

func addendumOut(a deal.Addendum) bindings.Addendum {
	return bindings.Addendum{
		ProofPeriod: uint32(a.ProofPeriod.Seconds()), KeyHash: a.KeyHash,
		ProverNotice: uint32(a.ProverNotice.Seconds()), SetupFee: a.SetupFee.Int(),
	}
}

// momentIfAny is moment for a time that is 0 when there is none.
func momentIfAny(seconds uint64) time.Time {
	if seconds == 0 {
		return time.Time{}
	}
	return moment(seconds)
}

func fullStateIn(id deal.ID, d bindings.FullDeal) deal.State {
	s := stateIn(id, d.Deal)
	if !d.HasAddendum {
		s.CollateralAtEnd = plainCollateralAtEnd(s)
		return s
	}
	s.CollateralAtEnd = units.Wei(d.CollateralAtEnd)
	a, p, c := d.Addendum, d.Proofs, d.Proofs.Call
	s.Terms.Addendum = deal.Addendum{
		Agreed: true, ProofPeriod: units.Seconds(a.ProofPeriod), KeyHash: a.KeyHash,
		ProverNotice: units.Seconds(a.ProverNotice), SetupFee: units.Wei(a.SetupFee),
	}
	s.ProverLeaving, s.CollateralDue = d.ProverLeaving, units.Wei(d.CollateralDue)
	if !s.Terms.Proven() {
		return s
	}
	s.Proofs = deal.Proofs{
		Newest: deal.Check{Sequence: deal.Sequence(p.ProvedSequence), Time: momentIfAny(p.ProvedAt)},
		Since:  moment(p.Since), Beacon: deal.BeaconNumber(p.Beacon), Floor: deal.Sequence(p.Floor),
		LapsesAt: momentIfAny(p.LapsesAt), RentCollected: units.Wei(p.RentCollected), NextCallAt: moment(p.NextCallAt),
		Call: deal.Call{
			Request: requestIn(c.Status, c.Number, c.Sequence, c.Deadline.Uint64(), c.AnswerBlock.Uint64()),
			Beacon:  deal.BeaconNumber(c.Beacon.Uint64()),
		},
	}
	return s
}

// plainCollateralAtEnd works out what a contract without proofs does not report.
// In a deal without an addendum only missed challenges take from the collateral.
func plainCollateralAtEnd(s deal.State) units.Amount {
	if s.Status != deal.Ended || s.AcceptedAt.IsZero() {
		return units.Amount{}
	}
	tenth := units.Wei(new(big.Int).Quo(s.Terms.Collateral.Int(), big.NewInt(10)))
	return s.Terms.Collateral.Minus(tenth.Times(uint64(s.Tally.Misses)))
}

func keyOut(key public.Key) bindings.ProofKey {
	return bindings.ProofKey{S: bindings.NewG2Point([128]byte(key[:128])), T: bindings.NewG2Point([128]byte(key[128:]))}
}

func proofOut(p public.Proof) bindings.Proof {
	return bindings.Proof{V: new(big.Int).SetBytes(p[:32]), A: bindings.NewG1Point([64]byte(p[32:96])), B: bindings.NewG1Point([64]byte(p[96:]))}
}

// claimOut always has the owner's signature, since the owner may install a later
// version while the proof is on its way.
func claimOut(c deal.Claim) bindings.Claim {
	return bindings.Claim{
		Deal: uint64(c.Deal), Version: versionOut(c.Version.Version), OwnerSignature: c.Version.Owner[:],
		Commitment: bindings.NewG1Point(c.Commitment), SealedDigest: c.Sealed.Digest(),
	}
}
