// Package deal has the words that the prover, the challenger and the contract
// share: deal, terms, version, challenge, verdict and demand. It does no I/O.
package deal

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/units"
)

// ID is the number by which people name a deal. A reorg can give a new deal's
// number to another, so signatures and stored records use its hash.
type ID uint64

// ParseID reads a deal's number, as in 7 or #7.
func ParseID(text string) (ID, error) {
	n, err := strconv.ParseUint(strings.TrimPrefix(strings.TrimSpace(text), "#"), 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%q is not a deal's number; list shows the deals", text)
	}
	return ID(n), nil
}

// Terms is what an owner proposes and a prover accepts.
type Terms struct {
	Capacity        units.Size
	BlockSize       dpor.BlockSize
	RentPerSecond   units.Amount
	End             time.Time
	NoticePeriod    units.Duration
	Collateral      units.Amount
	ChallengeWindow units.Duration
	DemandWindow    units.Duration
	MinInterval     units.Duration
	Fee             units.Amount
	Addendum        Addendum
}

// Columns returns how many blocks the capacity has room for.
func (t Terms) Columns() uint64 { return uint64(t.Capacity) / uint64(t.BlockSize) }

// Rent returns the rent from a moment to the end.
func (t Terms) Rent(from time.Time) units.Amount {
	return t.RentPerSecond.Times(uint64(max(0, t.End.Unix()-from.Unix())))
}

// State is all that the contract knows of a deal.
type State struct {
	ID              ID
	Status          Status
	Hash            common.Hash
	Owner, Prover   common.Address
	Terms           Terms
	Escrow          units.Amount
	RentEarned      units.Amount
	CollateralLeft  units.Amount
	CollateralAtEnd units.Amount // what was left when the deal ended
	OpenedBlock     EVMBlock
	AcceptedBlock   EVMBlock
	EndedBlock      EVMBlock
	AcceptedAt      time.Time // zero before acceptance
	ClosesAt        time.Time // no challenge or demand opens from then
	SettleableAt    time.Time
	NextChallengeAt time.Time
	NextDemandAt    time.Time
	EndedAt         time.Time
	EndReason       EndReason
	NoticeGiven     bool
	ExtensionNonce  uint64
	Version         VersionRef
	Challenge       Challenge
	Demand          Demand
	Tally           Tally
	Proofs          Proofs
	ProverLeaving   bool         // the prover has given notice
	CollateralDue   units.Amount // what extensions have added, and the prover has not yet paid in
}

// Of returns the state if it is that of the deal with a hash. If a reorg has dropped
// or renumbered that deal, it returns a state with the status Unknown.
func (s State) Of(hash common.Hash) State {
	if s.Hash != hash {
		return State{ID: s.ID, Hash: hash}
	}
	return s
}

// Expired reports whether the deal is a proposal that a block made at now could no
// longer accept. It stays a proposal until someone pays to cancel or settle it.
func (s State) Expired(now time.Time) bool { return s.Status == Proposed && !now.Before(s.Terms.End) }

// EVMBlock is the block.number that the contract saw. It never falls, but it need not
// be a node's number of that block: on Arbitrum it estimates the parent chain's.
type EVMBlock uint64

// VersionRef names the newest version that the chain has seen.
type VersionRef struct {
	Digest   common.Hash
	Sequence Sequence
	Block    EVMBlock // of the event that holds all of it
}

// Request is what a challenge, a demand and a call have in common.
type Request struct {
	Status      RequestStatus
	Number      uint32
	Sequence    Sequence  // of the version that it is about
	Deadline    time.Time // the last moment for an answer
	AnswerBlock EVMBlock
}

// Overdue reports whether a block made at now could record a miss.
func (r Request) Overdue(now time.Time) bool {
	return r.Status == Open && now.Unix() > r.Deadline.Unix()
}

// Challenge is a deal's latest challenge.
type Challenge struct {
	Request
	Point  dpor.Point
	Reason Reason
}

// Demand is a deal's latest demand.
type Demand struct {
	Request
	Piece uint64
}

// Tally counts a deal's challenges by their outcome.
type Tally struct {
	Passes, Fails, Misses uint32
	MissesInARow          uint8
	RejectedKey           KeyNumber // the highest whose certificate was rejected, or 0
}
