package deal

import (
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// Sequence orders a deal's versions.
type Sequence uint64

// Next returns the number for a new version. It follows the clock, in
// milliseconds, so that an owner who has lost its records uses no number twice.
func (s Sequence) Next(now time.Time) Sequence { return max(s+1, Sequence(max(0, now.UnixMilli()))) }

// KeyNumber counts a deal's audit keys, from 1.
type KeyNumber uint32

// MaxCID is the length of the longest CID that the contract takes.
const MaxCID = 128

// Version is one state of a deal's data, which both parties sign.
type Version struct {
	Deal        common.Hash `json:"deal_hash"`
	Sequence    Sequence    `json:"sequence"`
	Size        uint64      `json:"size"`
	Columns     uint64      `json:"columns"`
	Layout      Layout      `json:"layout"`
	CID         cid.Cid     `json:"cid"`
	Root        common.Hash `json:"root"`
	KeyNumber   KeyNumber   `json:"key_number"`
	StateDigest common.Hash `json:"state_digest"`
}

// Check applies the contract's rules for a version of the deal.
func (v Version) Check(s State) error {
	switch {
	case v.Deal != s.Hash:
		return fmt.Errorf("the version is of another deal than %d", s.ID)
	case v.Columns == 0 || v.KeyNumber == 0 || !v.CID.Defined() || v.CID.ByteLen() > MaxCID:
		return fmt.Errorf("a version needs a column, a key number and a CID of at most %d bytes", MaxCID)
	case v.Columns > s.Terms.Columns():
		return fmt.Errorf("%d blocks are more than the capacity of %s holds; extend the deal", v.Columns, s.Terms.Capacity)
	}
	return nil
}

// SignedVersion is a version with its signatures. One that is missing is zero.
type SignedVersion struct {
	Version
	Owner  wallet.Signature `json:"owner_signature,omitzero"`
	Prover wallet.Signature `json:"prover_signature,omitzero"`
}

// Extension raises a deal's end, capacity and rent. Both parties sign it.
type Extension struct {
	Deal          common.Hash  `json:"deal_hash"`
	Nonce         uint64       `json:"nonce"`
	End           time.Time    `json:"end"`
	Capacity      uint64       `json:"capacity"`
	RentPerSecond units.Amount `json:"rent_per_second"`
	Expiry        time.Time    `json:"expiry"`
}
