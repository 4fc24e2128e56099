package deal

import (
	"encoding/binary"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// DefaultDuration is the term of a deal whose owner names none.
const DefaultDuration = 30 * units.Day

// DefaultProofPeriod is how often a deal is proved unless its owner says otherwise.
const DefaultProofPeriod = 7 * units.Day

// Addendum is the terms that only a contract with proofs takes. It is zero in a deal without one.
type Addendum struct {
	Agreed       bool
	ProofPeriod  units.Duration // 0 in a deal without proofs
	KeyHash      common.Hash    // see [KeyHash]; zero in a deal without proofs
	ProverNotice units.Duration // with which the prover may leave
	SetupFee     units.Amount   // for the prover's gas to accept and to settle
}

// Proven reports whether the contract asks for proofs of the deal.
func (t Terms) Proven() bool { return t.Addendum.ProofPeriod > 0 }

// CollateralAt returns the collateral that an extension to a capacity leads to.
func (t Terms) CollateralAt(capacity units.Size) units.Amount {
	if !t.Addendum.Agreed {
		return t.Collateral
	}
	scaled := t.Collateral.Times(uint64(capacity)).Int()
	return units.Wei(scaled.Quo(scaled, new(big.Int).SetUint64(uint64(t.Capacity))))
}

// KeyHash returns the hash by which the terms fix a proof key.
func KeyHash(key public.Key) common.Hash { return crypto.Keccak256Hash(key[:]) }

// StateDigest returns what binds a version to the owner's sealed state, and to the
// commitment. That is nil in a deal without proofs.
func StateDigest(sealed wallet.Sealed, commitment *public.Commitment) common.Hash {
	if commitment == nil {
		return sealed.Digest()
	}
	return crypto.Keccak256Hash(commitment[:], sealed.Digest().Bytes())
}

// Beacon is randomness that the contract has drawn, with its number and its time.
type Beacon public.Beacon

// BeaconNumber counts a contract's beacons, from 1.
type BeaconNumber uint64

const fortyBits = 1<<40 - 1

// Number returns the beacon's number, which is 0 for the zero Beacon.
func (b Beacon) Number() BeaconNumber {
	return BeaconNumber(binary.BigEndian.Uint64(b[19:]) & fortyBits)
}

// Time returns when the beacon was drawn. A proof at it shows the data as of then.
func (b Beacon) Time() time.Time {
	return time.Unix(int64(binary.BigEndian.Uint64(b[24:])&fortyBits), 0)
}

// Point returns where the beacon has the data proved.
func (b Beacon) Point() public.Point { return public.PointOf(public.Beacon(b)) }

// Proofs is where a deal's proofs stand. It is zero for a deal without them.
type Proofs struct {
	Newest        Check        // zero before the first proof
	Since         time.Time    // the time of the newest proof, or before any that of acceptance
	Beacon        BeaconNumber // the next proof needs a later one
	Floor         Sequence     // the oldest version that the next proof may be of
	LapsesAt      time.Time    // from when the owner may take the collateral; zero if no proof is owed
	RentCollected units.Amount
	Call          Call
	NextCallAt    time.Time
}

// Call is a deal's latest call for a proof. Its version, or a later one, answers it.
type Call struct {
	Request
	Beacon BeaconNumber // the oldest that answers it
}

// OwesProof reports whether the deal runs, and still lacks a proof as of its end.
func (s State) OwesProof() bool {
	return s.Status == Active && s.Terms.Proven() && s.Proofs.Since.Before(s.Terms.End)
}

// ProofDueAt returns when the next standing proof's beacon should be drawn.
func (s State) ProofDueAt() time.Time {
	if due := s.Proofs.Since.Add(s.Terms.Addendum.ProofPeriod.Std()); due.Before(s.Terms.End) {
		return due
	}
	return s.Terms.End
}

// BeaconLife returns how long after a beacon the contract takes a proof at it.
func (t Terms) BeaconLife() units.Duration { return t.Addendum.ProofPeriod + t.DemandWindow }

// ProofOverdue reports whether the prover has let the time for a proof, and the
// demand window after it, go by.
func (s State) ProofOverdue(now time.Time) bool {
	return s.OwesProof() && now.Unix() > s.ProofDueAt().Add(s.Terms.DemandWindow.Std()).Unix()
}

// Lapsed reports whether the owner can end the deal for lack of proofs, and take the collateral.
func (s State) Lapsed(now time.Time) bool {
	return s.OwesProof() && (!now.Before(s.Proofs.LapsesAt) || !now.Before(s.SettleableAt))
}

// RentToCollect returns the rent that proofs have earned, and that the prover can collect before the end.
func (s State) RentToCollect() units.Amount {
	if s.Status != Active || !s.Terms.Proven() || !s.CollateralDue.IsZero() {
		return units.Amount{}
	}
	return s.RentEarned.Minus(s.Proofs.RentCollected)
}

// Claim is one deal's part in a proof.
type Claim struct {
	Deal       ID
	Version    SignedVersion // with the owner's signature
	Commitment public.Commitment
	Sealed     wallet.Sealed
}
