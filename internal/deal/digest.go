package deal

import (
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Domain is one contract on one chain: the EIP-712 domain of every signature.
type Domain struct {
	ChainID  uint64         `json:"chain_id"`
	Contract common.Address `json:"contract"`
}

// DealHash returns the hash that opening gives a deal.
func (d Domain) DealHash(owner, prover common.Address, t Terms, salt common.Hash) common.Hash {
	hash := hashWords(number(d.ChainID), address(d.Contract), address(owner), address(prover),
		number(t.Capacity), number(t.BlockSize), amount(t.RentPerSecond), moment(t.End), number(t.NoticePeriod.Seconds()),
		amount(t.Collateral), number(t.ChallengeWindow.Seconds()), number(t.DemandWindow.Seconds()),
		number(t.MinInterval.Seconds()), amount(t.Fee), salt)
	if a := t.Addendum; a.Agreed {
		return hashWords(hash, number(a.ProofPeriod.Seconds()), a.KeyHash, number(a.ProverNotice.Seconds()), amount(a.SetupFee))
	}
	return hash
}

// VersionDigest returns what the parties sign for a version.
func (d Domain) VersionDigest(v Version) common.Hash {
	return d.digest(
		text("Version(bytes32 dealHash,uint64 sequence,uint64 size,uint64 columns,uint8 layout,bytes cid,bytes32 root,uint32 keyNumber,bytes32 stateDigest)"),
		v.Deal, number(v.Sequence), number(v.Size), number(v.Columns), number(v.Layout),
		crypto.Keccak256Hash(v.CID.Bytes()), v.Root, number(v.KeyNumber), v.StateDigest)
}

// ExtensionDigest returns what the parties sign for an extension.
func (d Domain) ExtensionDigest(e Extension) common.Hash {
	return d.digest(
		text("Extension(bytes32 dealHash,uint64 nonce,uint64 end,uint64 capacity,uint256 rentPerSecond,uint64 expiry)"),
		e.Deal, number(e.Nonce), moment(e.End), number(e.Capacity), amount(e.RentPerSecond), moment(e.Expiry))
}

// RequestDigest returns what an owner signs to make an HTTP request of its
// prover. The action is the method and the path. The contract takes no such
// signature.
func (d Domain) RequestDigest(deal common.Hash, action string, expiry time.Time) common.Hash {
	return d.digest(text("Request(bytes32 dealHash,string action,uint64 expiry)"), deal, text(action), moment(expiry))
}

// AnswerDigest returns what a prover signs for its answer to an audit off the
// chain. The contract takes no such signature.
func (d Domain) AnswerDigest(deal common.Hash, sequence Sequence, r dpor.Point, a dpor.Answer) common.Hash {
	return d.digest(text("Answer(bytes32 dealHash,uint64 sequence,bytes32 point,bytes vector,bytes certificate)"),
		deal, number(sequence), common.Hash(r), crypto.Keccak256Hash(a.Vector), crypto.Keccak256Hash(a.Certificate))
}

// OfferDigest returns what a prover signs to show that an offer, in JSON, is its
// reply to a nonce. The contract takes no such signature.
func (d Domain) OfferDigest(nonce common.Hash, offer string) common.Hash {
	return d.digest(text("Offer(bytes32 nonce,string offer)"), nonce, text(offer))
}

func (d Domain) digest(words ...common.Hash) common.Hash {
	separator := hashWords(text("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"),
		text("VESPo Oracle"), text("1"), number(d.ChainID), address(d.Contract))
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, separator[:], hashWords(words...).Bytes())
}

func hashWords(words ...common.Hash) common.Hash {
	encoded := make([]byte, 0, len(words)*common.HashLength)
	for _, word := range words {
		encoded = append(encoded, word[:]...)
	}
	return crypto.Keccak256Hash(encoded)
}

func number[N ~uint8 | ~uint32 | ~uint64](n N) common.Hash {
	return common.BigToHash(new(big.Int).SetUint64(uint64(n)))
}

func amount(a units.Amount) common.Hash    { return common.BigToHash(a.Int()) }
func moment(t time.Time) common.Hash       { return number(uint64(t.Unix())) }
func address(a common.Address) common.Hash { return common.BytesToHash(a[:]) }
func text(s string) common.Hash            { return crypto.Keccak256Hash([]byte(s)) }
