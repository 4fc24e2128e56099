// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package bindings

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// Challenge is an auto generated low-level Go binding around an user-defined struct.
type Challenge struct {
	Status      uint8
	Number      uint32
	R           [32]byte
	Sequence    uint64
	KeyNumber   uint32
	Deadline    uint64
	AnswerBlock uint64
	Reason      uint8
}

// Deal is an auto generated low-level Go binding around an user-defined struct.
type Deal struct {
	Status          uint8
	DealHash        [32]byte
	Owner           common.Address
	Prover          common.Address
	Terms           Terms
	Escrow          *big.Int
	RentEarned      *big.Int
	CollateralLeft  *big.Int
	OpenedBlock     uint64
	AcceptedBlock   uint64
	AcceptedAt      uint64
	ClosesAt        uint64
	SettleableAt    uint64
	NextChallengeAt uint64
	NextDemandAt    uint64
	NoticeGiven     bool
	ExtensionNonce  uint64
	EndReason       uint8
	EndedBlock      uint64
	EndedAt         uint64
	Version         VersionRef
	Challenge       Challenge
	Demand          Demand
	Tally           Tally
}

// Demand is an auto generated low-level Go binding around an user-defined struct.
type Demand struct {
	Status      uint8
	Number      uint32
	Piece       uint64
	Sequence    uint64
	Deadline    uint64
	AnswerBlock uint64
}

// Extension is an auto generated low-level Go binding around an user-defined struct.
type Extension struct {
	DealHash      [32]byte
	Nonce         uint64
	End           uint64
	Capacity      uint64
	RentPerSecond *big.Int
	Expiry        uint64
}

// Tally is an auto generated low-level Go binding around an user-defined struct.
type Tally struct {
	Challenges   uint32
	Passes       uint32
	Fails        uint32
	Misses       uint32
	MissesInARow uint8
	RejectedKey  uint32
}

// Terms is an auto generated low-level Go binding around an user-defined struct.
type Terms struct {
	Capacity        uint64
	BlockSize       uint32
	RentPerSecond   *big.Int
	End             uint64
	NoticePeriod    uint32
	Collateral      *big.Int
	ChallengeWindow uint32
	DemandWindow    uint32
	MinInterval     uint32
	Fee             *big.Int
}

// Version is an auto generated low-level Go binding around an user-defined struct.
type Version struct {
	DealHash    [32]byte
	Sequence    uint64
	Size        uint64
	Columns     uint64
	Layout      uint8
	Cid         []byte
	Root        [32]byte
	KeyNumber   uint32
	StateDigest [32]byte
}

// VersionRef is an auto generated low-level Go binding around an user-defined struct.
type VersionRef struct {
	Digest      [32]byte
	Sequence    uint64
	KeyNumber   uint32
	BlockNumber uint64
}

// OracleMetaData contains all meta data concerning the Oracle contract.
var OracleMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"VERSION\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"accept\",\"inputs\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"version\",\"type\":\"tuple\",\"internalType\":\"structVersion\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"size\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"columns\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"layout\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"cid\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"root\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"stateDigest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"name\":\"ownerSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"answer\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"vectorDigest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"certificate\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"answerDemand\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"piece\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"data\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"path\",\"type\":\"bytes32[]\",\"internalType\":\"bytes32[]\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"balanceOf\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"cancel\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"challenge\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"challengeVersion\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"version\",\"type\":\"tuple\",\"internalType\":\"structVersion\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"size\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"columns\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"layout\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"cid\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"root\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"stateDigest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"name\":\"proverSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"dealCount\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"dealNumber\",\"inputs\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"dealsOf\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"offset\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"limit\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[{\"name\":\"deals\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"},{\"name\":\"total\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"demand\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"piece\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"version\",\"type\":\"tuple\",\"internalType\":\"structVersion\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"size\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"columns\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"layout\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"cid\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"root\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"stateDigest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"name\":\"proverSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"expireChallenge\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"expireDemand\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"piece\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"extend\",\"inputs\":[{\"name\":\"extension\",\"type\":\"tuple\",\"internalType\":\"structExtension\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"nonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"end\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"capacity\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"ownerSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"proverSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"extensionCost\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"end\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getDeal\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structDeal\",\"components\":[{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumDealStatus\"},{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"prover\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"terms\",\"type\":\"tuple\",\"internalType\":\"structTerms\",\"components\":[{\"name\":\"capacity\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"blockSize\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"end\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"noticePeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"collateral\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"challengeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"demandWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minInterval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"name\":\"escrow\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"rentEarned\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"collateralLeft\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"openedBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"acceptedBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"acceptedAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"closesAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"settleableAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"nextChallengeAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"nextDemandAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"noticeGiven\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"extensionNonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"endReason\",\"type\":\"uint8\",\"internalType\":\"enumEndReason\"},{\"name\":\"endedBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"endedAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"version\",\"type\":\"tuple\",\"internalType\":\"structVersionRef\",\"components\":[{\"name\":\"digest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"blockNumber\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"challenge\",\"type\":\"tuple\",\"internalType\":\"structChallenge\",\"components\":[{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumRequestStatus\"},{\"name\":\"number\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"deadline\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"answerBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"reason\",\"type\":\"uint8\",\"internalType\":\"enumVerdictReason\"}]},{\"name\":\"demand\",\"type\":\"tuple\",\"internalType\":\"structDemand\",\"components\":[{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumRequestStatus\"},{\"name\":\"number\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"piece\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"deadline\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"answerBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"tally\",\"type\":\"tuple\",\"internalType\":\"structTally\",\"components\":[{\"name\":\"challenges\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"passes\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fails\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"misses\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"missesInARow\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"rejectedKey\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getDeals\",\"inputs\":[{\"name\":\"deals\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}],\"outputs\":[{\"name\":\"found\",\"type\":\"tuple[]\",\"internalType\":\"structDeal[]\",\"components\":[{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumDealStatus\"},{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"prover\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"terms\",\"type\":\"tuple\",\"internalType\":\"structTerms\",\"components\":[{\"name\":\"capacity\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"blockSize\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"end\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"noticePeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"collateral\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"challengeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"demandWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minInterval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"name\":\"escrow\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"rentEarned\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"collateralLeft\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"openedBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"acceptedBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"acceptedAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"closesAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"settleableAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"nextChallengeAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"nextDemandAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"noticeGiven\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"extensionNonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"endReason\",\"type\":\"uint8\",\"internalType\":\"enumEndReason\"},{\"name\":\"endedBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"endedAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"version\",\"type\":\"tuple\",\"internalType\":\"structVersionRef\",\"components\":[{\"name\":\"digest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"blockNumber\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"challenge\",\"type\":\"tuple\",\"internalType\":\"structChallenge\",\"components\":[{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumRequestStatus\"},{\"name\":\"number\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"deadline\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"answerBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"reason\",\"type\":\"uint8\",\"internalType\":\"enumVerdictReason\"}]},{\"name\":\"demand\",\"type\":\"tuple\",\"internalType\":\"structDemand\",\"components\":[{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumRequestStatus\"},{\"name\":\"number\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"piece\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"deadline\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"answerBlock\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"tally\",\"type\":\"tuple\",\"internalType\":\"structTally\",\"components\":[{\"name\":\"challenges\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"passes\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fails\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"misses\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"missesInARow\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"rejectedKey\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"giveNotice\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"hashDeal\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"prover\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"terms\",\"type\":\"tuple\",\"internalType\":\"structTerms\",\"components\":[{\"name\":\"capacity\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"blockSize\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"end\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"noticePeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"collateral\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"challengeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"demandWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minInterval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"hashExtension\",\"inputs\":[{\"name\":\"extension\",\"type\":\"tuple\",\"internalType\":\"structExtension\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"nonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"end\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"capacity\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"hashVersion\",\"inputs\":[{\"name\":\"version\",\"type\":\"tuple\",\"internalType\":\"structVersion\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"size\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"columns\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"layout\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"cid\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"root\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"stateDigest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"open\",\"inputs\":[{\"name\":\"prover\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"terms\",\"type\":\"tuple\",\"internalType\":\"structTerms\",\"components\":[{\"name\":\"capacity\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"blockSize\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"end\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"noticePeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"collateral\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"challengeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"demandWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minInterval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"url\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"settle\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"verdict\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"reason\",\"type\":\"uint8\",\"internalType\":\"enumVerdictReason\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"voidChallenge\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"r\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"version\",\"type\":\"tuple\",\"internalType\":\"structVersion\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"size\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"columns\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"layout\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"cid\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"root\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"stateDigest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"name\":\"ownerSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"voidDemand\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"piece\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"version\",\"type\":\"tuple\",\"internalType\":\"structVersion\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"size\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"columns\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"layout\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"cid\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"root\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"stateDigest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"name\":\"ownerSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"withdraw\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"event\",\"name\":\"ChallengeAnswered\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenge\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"r\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"},{\"name\":\"vectorDigest\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"certificate\",\"type\":\"bytes\",\"indexed\":false,\"internalType\":\"bytes\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ChallengeMissed\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenge\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"penalty\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ChallengeOpened\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenge\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"r\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"deadline\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"fee\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ChallengeVoided\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenge\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"closesAt\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DealAccepted\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"collateral\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DealEnded\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"reason\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"enumEndReason\"},{\"name\":\"rent\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"collateralReturned\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"refund\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"collateralForfeited\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"feesReturned\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DealExtended\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"end\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"capacity\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"addedEscrow\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DealOpened\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"owner\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"prover\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"dealHash\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"},{\"name\":\"terms\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structTerms\",\"components\":[{\"name\":\"capacity\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"blockSize\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"rentPerSecond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"end\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"noticePeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"collateral\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"challengeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"demandWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minInterval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"name\":\"escrow\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"url\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DemandAnswered\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"demand\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"piece\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"fee\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"data\",\"type\":\"bytes\",\"indexed\":false,\"internalType\":\"bytes\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DemandMissed\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"demand\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DemandOpened\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"demand\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"piece\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"deadline\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"fee\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"DemandVoided\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"demand\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"fee\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"closesAt\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"NoticeGiven\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"end\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"VerdictRecorded\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenge\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"reason\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"enumVerdictReason\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"VersionInstalled\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"version\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structVersion\",\"components\":[{\"name\":\"dealHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"size\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"columns\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"layout\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"cid\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"root\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"keyNumber\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"stateDigest\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Withdrawn\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AmountTooLarge\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"BadBlockSize\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"BadCapacity\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"BadEnd\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"BadPiece\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"BadPoint\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"BadSignature\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"BadWindows\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"CertificateTooLong\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"DuplicateDeal\",\"inputs\":[{\"name\":\"deal\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"EscrowTooSmall\",\"inputs\":[{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ExtensionExpired\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"MalformedVersion\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoSuchChallenge\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoSuchDemand\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NotAwaitingVerdict\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NotOverdue\",\"inputs\":[{\"name\":\"deadline\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"NotOwner\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NotProver\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NotSettleable\",\"inputs\":[{\"name\":\"settleableAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"NothingOwed\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoticeAlreadyGiven\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"OverCapacity\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"Overdue\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"PieceOutOfRange\",\"inputs\":[{\"name\":\"pieces\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"StillOpen\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"TermOver\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"TermsLowered\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"TooSoon\",\"inputs\":[{\"name\":\"allowedAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"TransferFailed\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"UrlTooLong\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"VersionNotLater\",\"inputs\":[{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WrongDeal\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"WrongNonce\",\"inputs\":[{\"name\":\"nonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WrongPayment\",\"inputs\":[{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"WrongSequence\",\"inputs\":[{\"name\":\"sequence\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WrongStatus\",\"inputs\":[{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumDealStatus\"}]},{\"type\":\"error\",\"name\":\"ZeroAddress\",\"inputs\":[]}]",
	ID:  "Oracle",
	Bin: "0x6101606040523461012c57604051610018604082610130565b600c815260208101906b564553506f204f7261636c6560a01b825260405191610042604084610130565b600183526020830191603160f81b835261005b81610167565b6101205261006884610167565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a081526100d160c082610130565b5190206080523060c05260405161533a90816101d382396080518161508e015260a05181615145015260c0518161505f015260e051816150dd015261010051816151030152610120518161125e015261014051816112880152f35b5f80fd5b601f909101601f19168101906001600160401b0382119082101761015357604052565b634e487b7160e01b5f52604160045260245ffd5b601f815111610192576020815191015160208210610183571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60806040526004361015610011575f80fd5b5f5f3560e01c8063034285c61461227c5780631e7cd4461461213757806322241328146120a05780632f5753e614611f755780633b99b4f314611ea95780634b9ba44614611e865780634c125e7914611c045780634c4680b61461199e57806351cff8d91461185d578063563cb8bc146117395780636071d017146116f55780636a4b5f0b146116c25780636d50b7211461168557806370a08231146116455780637cf589fb146115f4578063810625841461135c57806384b0196e1461124457806385571507146111ee5780638d9618d11461119a57806391d370131461111d578063941e642a14610f3e578063ba7bdf721461087e578063c40df38814610566578063e1878f4014610425578063eadb3c9c146103fe578063f1ab527a146101f0578063fb6213fc146101a4578063fd9d9d6c146101775763ffa1ad7414610159575f80fd5b34610174578060031936011261017457602060405160018152f35b80fd5b50346101745760c03660031901126101745750602061019c610197614ec3565b614701565b604051908152f35b5034610174576040366003190112610174576101ed6101c161257b565b6101cd602435826138b6565b906101e864ffffffffff600384015460881c168042116134ba565b613a7b565b80f35b50346101745760a03660031901126101745761020a61257b565b610212612591565b61021a6125a7565b906064356001600160401b0381116103fa5761023a9036906004016125d1565b936084356001600160401b0381116103f65761026761025e8692369060040161267f565b92909584614ae8565b600e81019161027e64ffffffffff8454168361390f565b9561040089149182610373575b50501561034b57600d01805460ff60c01b19167802000000000000000000000000000000000000000000000000178155815469ffffffffff000000000019164360281b69ffffffffff000000000016179091557fe973c8f1689465c69b5751860292f39ef1e747316da374e0e8df0974672599339493926103459290916001600160401b03919063ffffffff905460c81c169482604051978897885216602087015260408601526080606086015216956080840191612adc565b0390a280f35b6004887fed29eef3000000000000000000000000000000000000000000000000000000008152fd5b909150600c830154916001600160401b03600d850154169260208c898d6103bc60216040518381948883019688885284840137810186838201520301601f198101835282612c52565b604051918291518091835e8101838152039060025afa156103eb57896103e4948d5192614db1565b5f8061028b565b6040513d8d823e3d90fd5b8680fd5b8480fd5b503461017457806003193601126101745760206001600160401b0360045416604051908152f35b50346101745760a03660031901126101745761043f61257b565b610447612591565b906104506125a7565b606435916001600160401b0383116103fa5761012060031984360301126103fa576084356001600160401b038111610562577f96f737368ad7ab5f3f0518bdbae25c2796a4d864ec6fe61e29f470e5e74965a9936104f06104ce6001600160401b03956104c46103459536906004016125d1565b9290918a88614ae8565b986104e464ffffffffff600e8c0154168b61390f565b94600401908a8861396f565b64ffffffffff600263ffffffff600d8901780500000000000000000000000000000000000000000000000060ff60c01b198254161781555460c81c1697015460081c169060405194859416968491604091949364ffffffffff9163ffffffff6060860197168552602085015216910152565b8580fd5b503660031901610100811261087a5760c0136101745760c4356001600160401b03811161087a5761059b9036906004016125d1565b60e4356001600160401b038111610876576105ba9036906004016125d1565b9190600435855260056020526001600160401b03604086205416936105dd612a78565b936105ec608435809688614742565b926105f5612a8e565b928454936001600160401b03808660a01c1691161061086757610616612a4c565b956001600160401b03600987019781895460b01c16918291160361083c575060a4356001600160401b0381169081810361083857504211610810576107da946080979461077f946106a47f1cdaaeb3c123f58171276d3c5e1afa18b4da409dba53390ef59abc9d3892a5269b99956106b8956001600160a01b0361069b610197614ec3565b96169186614ce0565b6001600160a01b0360018601541692614ce0565b6106fa6001600160801b036106cc83614d45565b1660088301906001600160801b036fffffffffffffffffffffffffffffffff1983549260801b169116179055565b825470ffffffffff00000000000000000000000019164260601b70ffffffffff0000000000000000000000001617835561073c85610736612a78565b83614b94565b610744612a8e565b7fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff67ffffffffffffffff60a01b83549260a01b169116179055565b61079f6001600160401b03825460ff60f01b198116845560b01c166134f5565b7fffff0000000000000000ffffffffffffffffffffffffffffffffffffffffffff67ffffffffffffffff60b01b83549260b01b169116179055565b6107e2612a78565b906001600160401b036107f3612a8e565b81604051941684521660208301526040820152346060820152a280f35b60048a7f6b793501000000000000000000000000000000000000000000000000000000008152fd5b8b80fd5b7fa64af639000000000000000000000000000000000000000000000000000000008b5260045260248afd5b600489631b7e950160e31b8152fd5b8380fd5b5080fd5b506101a0366003190112610174576108946125fe565b61014036602319011261087a57610184356001600160401b038111610f3a576108c96001600160a01b039136906004016125d1565b91909216908115610f2b576101008111610f03576108e5613512565b63ffffffff8116906110008210159081610ef5575b81610ec6575b5015610e9e576001600160401b03610916612a4c565b1610610e765763ffffffff610929613525565b16151580610e55575b80610e3b575b15610e135760c4356001600160601b0381111580610dff575b15610df05761095e612a62565b9361096c606435809661516b565b604051602081019046825230604082015233606082015285608082015261099760a082016024612b0d565b610164356101e08201526101e081526109b261020082612c52565b5190209182875260056020526001600160401b036040882054161583885260056020526001600160401b036040892054169015610dc55750600454956001600160401b03610a018189166134f5565b1680976001600160401b03191617600455838852600560205260408820876001600160401b031982541617905533885260066020526040882080549068010000000000000000821015610db15790610a5e91600182018155612c8a565b81549060031b906001600160401b038a831b921b191617905586885260036020526040882090610a9681610a90612a62565b84614b94565b815473ffffffffffffffffffffffffffffffffffffffff191633178255610afa610abe612a4c565b83547fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff1660a09190911b67ffffffffffffffff60a01b16178355565b610b52610b05613512565b83547bffffffffffffffffffffffffffffffffffffffffffffffffffffffff1660e09190911b7fffffffff0000000000000000000000000000000000000000000000000000000016178355565b6001600160a01b0387166101443560a081901b73ffffffffffffffffffffffffffffffffffffffff191691909117600184015560028301805491949093919290919069ffffffff000000000000610ba7613525565b60301b1694610124359463ffffffff861696878703610dad576dffffffffffffffff0000000000ff1990911617605086901b6dffffffff00000000000000000000161760011790556005820188905560078201805464ffffffffff19164364ffffffffff1617815590610c18613538565b7fffffffffffffffffffff00000000ffffffffffffffffffffffffffffffffffff75ffffffff00000000000000000000000000000000000084549260901b16911617825560a4359163ffffffff831693848403610dad57815463ffffffff60b01b191660b085901b63ffffffff60b01b1617909155600a0180546bffffffffffffffffffffffff19166001600160601b0386161790556040519889526001600160401b0360243590811690819003610da95760208a015260443563ffffffff8116809103610da95760408a015260608901526084356001600160401b038116809103610da55760808901525060a087015260c086015260e43563ffffffff8116809103610da15760e08601526101043563ffffffff8116809103610da1579385938493610d969360209c7fe0a69aa56c6f6bfd73785d09c382e8b868cb99d765f3b667852d5a04753f67fd986101008e9b01525050610120850152610140840152346101608401526101a061018084015233966101a0840191612adc565b0390a4604051908152f35b8980fd5b8c80fd5b8d80fd5b8e80fd5b60248a634e487b7160e01b81526041600452fd5b7f01f3d9a4000000000000000000000000000000000000000000000000000000008852600452602487fd5b600485630625040160e01b8152fd5b506001600160601b03610144351115610951565b6004847f3c8fe7c0000000000000000000000000000000000000000000000000000000008152fd5b5062278d0063ffffffff610e4d613538565b161115610938565b50610e5e613525565b63ffffffff80610e6c613538565b1691161115610932565b6004847f74770ded000000000000000000000000000000000000000000000000000000008152fd5b6004857f3af9831b000000000000000000000000000000000000000000000000000000008152fd5b5f1983019150828211610ee1571663ffffffff16155f610900565b602487634e487b7160e01b81526011600452fd5b6210000083111591506108fa565b6004847ff84c63c7000000000000000000000000000000000000000000000000000000008152fd5b60048463d92e233d60e01b8152fd5b8280fd5b503461017457602036600319011261017457610f5861257b565b610f6181614184565b6001600160a01b03815416330361110e576009810190815460ff8160f01c166110e65764ffffffffff9060881c16804210156110d75764ffffffffff7f9bd3ba7d41cd725bc50815288ee9d095ad6a1d02dd5ee54df108a546efa892c29361104c846001600160401b0394610fe563ffffffff6007602099015460b01c1642612acf565b9081808210911802189060098101805464ffffffffff60881b1916608884901b64ffffffffff60881b161790559065ffffffffff00600264ffffffffff600785015460d01c16930192835492818082119118021860081b169065ffffffffff001916179055565b6110c5611089847e0100000000000000000000000000000000000000000000000000000000000060ff60f01b198554161780855560b01c166134f5565b82547fffff0000000000000000ffffffffffffffffffffffffffffffffffffffffffff1660b09190911b67ffffffffffffffff60b01b16178255565b5460881c16936040519485521692a280f35b60048563e06da8f160e01b8152fd5b6004857f16bebe54000000000000000000000000000000000000000000000000000000008152fd5b6004836330cd747160e01b8152fd5b506060366003190112610174576001600160401b039061113b61257b565b6111436125a7565b61114c8261355d565b9084600283015460701c16948591160361116e57906101ed916024359161491e565b602483857f5f3fb14a000000000000000000000000000000000000000000000000000000008252600452fd5b5034610174576060366003190112610174576101ed6111b761257b565b6111d16111c2612591565b6111ca6125a7565b9083614ae8565b906111e964ffffffffff600e840154168042116134ba565b613e2f565b506101ed61123761123f61120136612614565b9492959061120e8561355d565b956001600160401b03600288015460701c1691846001600160a01b0360018a0154169389613665565b9084846136e9565b61491e565b5034610174578060031936011261017457611300906112827f00000000000000000000000000000000000000000000000000000000000000006151d5565b906112ac7f00000000000000000000000000000000000000000000000000000000000000006151d5565b90602061130e604051936112c08386612c52565b8385525f3681376040519687967f0f00000000000000000000000000000000000000000000000000000000000000885260e08589015260e0880190612a28565b908682036040880152612a28565b904660608601523060808601528260a086015284820360c08601528080855193848152019401925b82811061134557505050500390f35b835185528695509381019392810192600101611336565b50606036600319011261017457602435906004356001600160401b03831161087a576101208360040193600319903603011261087a576044356001600160401b038111610f3a576113b19036906004016125d1565b82849592955260056020526001600160401b036040852054166113d38161414d565b9160018301966001600160a01b0388541633036115e557600984019064ffffffffff825460881c164210156115d657600a8501926001600160601b038454169761141f8980341461347d565b8735036115c7576101ed98999261149661144c6001600160a01b0396946114c894888b5416918c8c614808565b9960028901600260ff1982541617905584906bffffffffffffffffffffffff60601b1977ffffffffffffffffffffffff00000000000000000000000083549260601b169116179055565b805470ffffffffff00000000000000000000000019164260601b70ffffffffff00000000000000000000000016179055565b80547fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff164260c01b7cffffffffff00000000000000000000000000000000000000000000000016179055600b8401805464ffffffffff19164364ffffffffff1617905560038401805464ffffffffff60881b1916710100000000000000000000000000000000001790557f30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f00000016004850155541686526020868152604080882080546001600160f81b0316600160f81b1790555134815282917f6615e9162a8e44223953338acdc0c5d789fad8599f7f8979b172014e98faaa1c91a26136e9565b600489632644473160e11b8152fd5b60048863e06da8f160e01b8152fd5b6004876305ed4a7b60e31b8152fd5b50346101745760203660031901126101745761163660406106a0926001600160401b0361161f61257b565b611627613342565b501681526003602052206141c7565b61164360405180926126e0565bf35b5034610174576020366003190112610174576001600160f81b0360406020926001600160a01b036116746125fe565b168152808452205416604051908152f35b503461017457606036600319011261017457602061019c6116bd6116a761257b565b6116af612591565b918291604435938491614742565b6147bf565b5034610174576020366003190112610174576001600160401b036040602092600435815260058452205416604051908152f35b503461017457602036600319011261017457600435906001600160401b03821161017457610120600319833603011261017457602061019c610197846004016145e3565b5034610174576020366003190112610174576004356001600160401b03811161087a5761176a90369060040161267f565b9061177482612c73565b916117826040519384612c52565b808352601f1961179182612c73565b01845b818110611846575050835b8181106117f8578385604051918291602083016020845282518091526020604085019301915b8181106117d3575050500390f35b9193509160206106a0826117ea60019488516126e0565b0194019101918493926117c5565b806001600160401b03611816611811600194868861346d565b612aa4565b168652600360205261182a604087206141c7565b6118348287612cbf565b5261183f8186612cbf565b500161179f565b602090611851613342565b82828801015201611794565b5034610174576020366003190112610174576118776125fe565b6001600160a01b03811690811561198f57338352826020526001600160f81b03604084205416918215611967578380938193829333845283602052604084207fff0000000000000000000000000000000000000000000000000000000000000081541690556040518381527fd1c19fbcd4551a5edfb66d43d2e337c04837afda3482b42bdf569a8fccdae5fb60203392a35af13d15611962573d61191a816132ad565b906119286040519283612c52565b81528260203d92013e5b1561193a5780f35b807f90b8ec180000000000000000000000000000000000000000000000000000000060049252fd5b611932565b6004847f797dba54000000000000000000000000000000000000000000000000000000008152fd5b60048363d92e233d60e01b8152fd5b5034610174576060366003190112610174576119b861257b565b604435906006821015610f3a576001600160401b03169081835260036020526040832060038101906001600160a01b038154163303611bf557600481015460243503611be65760ff8254166008811015611bd257600203611baa5791611ac863ffffffff6040937f02e0a620b92ea7f04edc2b17dcf423885ed4196b4e90e4dc8bc1294ba65c1a1e9584155f14611acc5750611aa7611a5a825460e01c612ab8565b82547bffffffffffffffffffffffffffffffffffffffffffffffffffffffff1660e09190911b7fffffffff0000000000000000000000000000000000000000000000000000000016178255565b805460ff191660031781555b5460081c1691835192835260208301906126d3565ba280f35b815460ff19166004178255600701805468ffffffff0000000000611af5602883901c8616612ab8565b60281b167fffffffffffffffffffffffffffff00ffffffffffffffff00000000ffffffffff71ff00000000000000000000000000000000008860881b1692161717808255600286149081611b94575b50611b50575b50611ab3565b611b8e9083835460681c1670ffffffff000000000000000000000000001970ffffffff0000000000000000000000000083549260681b169116179055565b5f611b4a565b90508380845460681c169160681c16105f611b44565b6004857f1565ec43000000000000000000000000000000000000000000000000000000008152fd5b602486634e487b7160e01b81526021600452fd5b60048563027615e560e51b8152fd5b6004856330cd747160e01b8152fd5b34611e82576020366003190112611e8257611c1d61257b565b611c268161414d565b906001600160a01b038254163303611e7357611c4182614d45565b916008810192611c5b816001600160801b03865416614140565b600a83018054919460609290921c6001600160601b031693905f966003830160ff8154166008811015611df457600114611e58575b50600d830160ff815460c01c166008811015611df457600114611e1c575b5060028301805460ff191660031790556009830180546001600160f81b0316600160f81b179055600b8301805469ffffffffff000000000019164360281b69ffffffffff0000000000161781556001600160a01b03939291611d5f915b80546effffffffff0000000000000000000019164260501b6effffffffff000000000000000000001617905580546001600160801b0316608088901b6fffffffffffffffffffffffffffffffff1916179055565b6bffffffffffffffffffffffff60601b198154169055611d8f82600183015416611d898787612acf565b90614fb8565b54611d9f9116611d898787612acf565b604051947f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879460c0946001600160401b0394600189526020890152604088015260608701525f608087015260a08601521692a2005b634e487b7160e01b5f52602160045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b611e4e6001600160a01b0394939299611d5f92600760c01b60ff60c01b19825416179055600185015460a01c90612acf565b9891929350611cae565b805460ff19166007179055600183015460a01c975088611c90565b6330cd747160e01b5f5260045ffd5b5f80fd5b34611e82576020366003190112611e8257611ea7611ea261257b565b612d0f565b005b34611e825763ffffffff7fdd9ebce84f1d39cc99da318e168e3495fda4505f087e222a7844d19875705cbe6001600160401b03611f2a611f70611f0364ffffffffff6002611ef636612614565b9b939891969092896138b6565b9a60038c0192611f1a8d88865460881c169061390f565b978d8c865460281c16908c61396f565b600560ff198254161781555460081c1697015460081c169060405194859416968491604091949364ffffffffff9163ffffffff6060860197168552602085015216910152565b0390a2005b34611e82576060366003190112611e8257611f8e6125fe565b611f96612591565b6001600160a01b03611fa66125a7565b92165f52600660205260405f206001600160401b03808254169216926001600160401b0384840384811115029116818082109118021892611fff611fe985612c73565b94611ff76040519687612c52565b808652612c73565b602085019390601f19013685375f5b855181101561204e57806001600160401b0361203561202f60019487612acf565b87612c8a565b90549060031b1c166120478289612cbf565b520161200e565b858286604051916040830193604084525180945260608301915f945b80861061207f57505082935060208301520390f35b90926020806001926001600160401b0387511681520194019501949061206a565b34611e82576101a0366003190112611e82576120ba6125fe565b602435906001600160a01b038216809203611e8257610140366043190112611e8257602091604051906001600160a01b0384830193468552306040850152166060830152608082015261211160a082016044612b0d565b610184356101e08201526101e0815261212c61020082612c52565b519020604051908152f35b34611e82576080366003190112611e825761215061257b565b602435906064356001600160401b038111611e82576121739036906004016125d1565b929061217f82846138b6565b9260038401916110008611612254576001600160401b03611f709263ffffffff6121d67f790d985d6de5fa9f07b63b9a8f71d51eca6a3f89795ab53274d3b7c8072ac84a9864ffffffffff885460881c169061390f565b95600260ff19825416178155805464ffffffffff60b01b197affffffffff00000000000000000000000000000000000000000000804360b01b1616911617815560ff60d81b1981541681555460081c1694604051968796875260208701526044356040870152606086015260a06080860152169560a0840191612adc565b7f9d1c320f000000000000000000000000000000000000000000000000000000005f5260045ffd5b6080366003190112611e825761229061257b565b612298612591565b906044356001600160401b038111611e825780600401926101206003198336030112611e82576064356001600160401b038111611e82576122dd9036906004016125d1565b91906122e88561355d565b95600d87019361230860ff865460c01c166123028a6135b2565b906135ef565b612314610197836145e3565b82355f526006890160205260405f20540361253b575b50505061233960648401612aa4565b6001600160401b03865460ea1c911602926001600160401b038416938403611e08576001600160401b0382169380851015612510576001600160401b03937f32a2935043e978d90507c8c1c7879019ae4311f784393d70601901f9dfa188499693838664ffffffffff9460c460a09a970135600c8d01551687198454161783557fffffffffffffffff00000000000000000000000000000000ffffffffffffffff6fffffffffffffffff000000000000000077ffffffffffffffff00000000000000000000000000000000612412602487549501612aa4565b60801b169360401b16911617178155780100000000000000000000000000000000000000000000000060ff60c01b1982541617815580547fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff7cffffffff0000000000000000000000000000000000000000000000000061249a63ffffffff8460c81c16612ab8565b60c81b16911617815581600e816124be63ffffffff60078d015460901c1642612acf565b1699019816821989541617885569ffffffffff00000000001988541688555496541690836040519763ffffffff8160c81c16895260801c166020880152604087015260608601523460808601521692a2005b7f51ea535d000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6125739261256b916001600160401b0360028b015460701c1691846001600160a01b0360018d015416938c613665565b9087876136e9565b85808061232a565b600435906001600160401b0382168203611e8257565b602435906001600160401b0382168203611e8257565b604435906001600160401b0382168203611e8257565b35906001600160401b0382168203611e8257565b9181601f84011215611e82578235916001600160401b038311611e825760208381860195010111611e8257565b600435906001600160a01b0382168203611e8257565b906080600319830112611e82576004356001600160401b0381168103611e825791602435916044356001600160401b038111611e82576101208184036003190112611e825760040191606435906001600160401b038211611e825761267b916004016125d1565b9091565b9181601f84011215611e82578235916001600160401b038311611e82576020808501948460051b010111611e8257565b60041115611df457565b906007821015611df45752565b906008821015611df45752565b906006821015611df45752565b63ffffffff60a06102e06106809380516126f9816126af565b8652602081015160208701526001600160a01b0360408201511660408701526001600160a01b03606082015116606087015261012060808201516001600160401b0381511660808901528560208201511685890152604081015160c08901526001600160401b0360608201511660e08901528560808201511661010089015284810151828901528560c0820151166101408901528560e082015116610160890152856101008201511661018089015201516101a0870152828101516101c087015260c08101516101e087015260e08101516102008701526001600160401b03610100820151166102208701526001600160401b03610120820151166102408701526001600160401b03610140820151166102608701526001600160401b03610160820151166102808701526001600160401b03610180820151166102a08701526001600160401b036101a0820151166102c08701526001600160401b036101c082015116828701526101e081015115156103008701526001600160401b03610200820151166103208701526128986102208201516103408801906126b9565b6001600160401b03610240820151166103608701526001600160401b03610260820151166103808701526001600160401b03606061028083015180516103a08a0152826020820151166103c08a0152866040820151166103e08a015201511661040087015261298460e06102a08301516129176104208a0182516126c6565b866020820151166104408a015260408101516104608a01526001600160401b036060820151166104808a0152866080820151166104a08a01526001600160401b0386820151166104c08a01526001600160401b0360c0820151166104e08a015201516105008801906126d3565b6001600160401b03836102c08301516129a26105208a0182516126c6565b866020820151166105408a0152826040820151166105608a0152826060820151166105808a0152826080820151166105a08a01520151166105c08701520151828151166105e086015282602082015116610600860152826040820151166106208601528260608201511661064086015260ff608082015116610660860152015116910152565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b6024356001600160401b0381168103611e825790565b6084356001600160401b0381168103611e825790565b6044356001600160401b0381168103611e825790565b6064356001600160401b0381168103611e825790565b356001600160401b0381168103611e825790565b63ffffffff1663ffffffff8114611e085760010190565b91908201809211611e0857565b908060209392818452848401375f828201840152601f01601f1916010190565b359063ffffffff82168203611e8257565b61012080916001600160401b03612b23826125bd565b16845263ffffffff612b3760208301612afc565b166020850152604081013560408501526001600160401b03612b5b606083016125bd565b16606085015263ffffffff612b7260808301612afc565b16608085015260a081013560a085015263ffffffff612b9360c08301612afc565b1660c085015263ffffffff612baa60e08301612afc565b1660e085015263ffffffff612bc26101008301612afc565b166101008501520135910152565b61014081019081106001600160401b03821117612bec57604052565b634e487b7160e01b5f52604160045260245ffd5b60c081019081106001600160401b03821117612bec57604052565b608081019081106001600160401b03821117612bec57604052565b61010081019081106001600160401b03821117612bec57604052565b90601f801991011681019081106001600160401b03821117612bec57604052565b6001600160401b038111612bec5760051b60200190565b9190918054831015612cab575f52601860205f208360021c019260031b1690565b634e487b7160e01b5f52603260045260245ffd5b8051821015612cab5760209160051b010190565b15612cdb5750565b7f359011cc000000000000000000000000000000000000000000000000000000005f52612d07816126af565b60045260245ffd5b6001600160401b03811690815f52600360205260405f20600281019060ff82541691612d3a836126af565b6001831480848115613298575b612d5091612cd3565b6003830193845460ff81166008811015611df4576001149081613284575b50613275575b600d84019560ff875460c01c166008811015611df457600186911480613261575b613251575b5050600360ff845416612dac816126af565b14613248576001600160401b03612dc28561408a565b1680421061321d5750612dd4906126af565b15612fe657612de282614d45565b926008830192612dfc856001600160801b03865416614140565b600a8201805460601c6001600160601b031697919590915f9460ff8154166008811015611df457600114612fcb575b5060ff815460c01c166008811015611df457600114612f93575b50845460ff19166003179094556009820180546001600160f81b03167f0200000000000000000000000000000000000000000000000000000000000000179055600b8201805469ffffffffff000000000019164360281b69ffffffffff00000000001617815592936001600160a01b0393612f0f919080546effffffffff0000000000000000000019164260501b6effffffffff000000000000000000001617905580546001600160801b0316608089901b6fffffffffffffffffffffffffffffffff1916179055565b6bffffffffffffffffffffffff60601b198154169055612f3982600183015416611d898888612acf565b54612f499116611d898385612acf565b604051917f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879460c094600285526020850152604084015260608301525f608083015260a0820152a2565b90612fc36001600160a01b0395612f0f93600760c01b60ff60c01b19825416179055600186015460a01c90612acf565b945090612e45565b805460ff19166007179055600184015460a01c94505f612e2b565b916009829492019160ff835460f01c165f14613215576004925b61300986614d45565b916008870192613023816001600160801b03865416614140565b9260078710159485611df457600588148015613208575b156131fa576001600160601b0380600a8c015460601c165b1695600a8b0199613070886001600160601b038d5460601c16614140565b955f9960ff8154166008811015611df4576001146131df575b5060ff815460c01c166008811015611df4576001146131b3575b50805460ff19166003179055611df45781546001600160f81b031660f889901b7fff000000000000000000000000000000000000000000000000000000000000001617909155600b8901805469ffffffffff000000000019164360281b69ffffffffff0000000000161781557f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879960c09961318a936001600160a01b039361314b9190611d0b565b6bffffffffffffffffffffffff60601b19815416905561317582600183015416611d898787612acf565b5416611d89876131858888612acf565b612acf565b61319760405180976126b9565b602086015260408501526060840152608083015260a0820152a2565b986131d89199600760c01b60ff60c01b1982541617905560018d015460a01c90612acf565b975f6130a3565b805460ff1916600717905560018d015460a01c99505f613089565b6001600160601b035f613052565b505f95506006881461303a565b600392613000565b7f7f6f16dd000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b50505050505050565b61325a91613e2f565b5f84612d9a565b5064ffffffffff600e820154164211612d95565b61327f8487613a7b565b612d74565b64ffffffffff915060881c1642115f612d6e565b50506132a3846126af565b6002841484612d47565b6001600160401b038111612bec57601f01601f191660200190565b604051906132d582612bd0565b5f610120838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e0820152826101008201520152565b6040519061331f82612c00565b5f60a0838281528260208201528260408201528260608201528260808201520152565b6040519061030082018281106001600160401b03821117612bec57604052815f81525f60208201525f60408201525f606082015261337e6132c8565b60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f6101408201525f6101608201525f6101808201525f6101a08201525f6101c08201525f6101e08201525f6102008201525f6102208201525f6102408201525f6102608201526040516133f581612c1b565b5f81525f60208201525f60408201525f606082015261028082015260405161341c81612c36565b5f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201526102a0820152613457613312565b6102c08201526102e0613468613312565b910152565b9190811015612cab5760051b0190565b156134855750565b6001600160601b03907fb23bee05000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b156134c25750565b64ffffffffff907f21294bad000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b6001600160401b03166001600160401b038114611e085760010190565b60443563ffffffff81168103611e825790565b60e43563ffffffff81168103611e825790565b6101043563ffffffff81168103611e825790565b3563ffffffff81168103611e825790565b61356690614184565b906001600160a01b038254163303611e735764ffffffffff600283015460081c164210156135a3576135a1600183015460a01c80341461347d565b565b63e06da8f160e01b5f5260045ffd5b6135ec9060ff600d82015460c01c169064ffffffffff600e8201541663ffffffff600281600785015460901c1693015460501c1692614f72565b90565b6008811015611df45760011461363d576001600160401b03168042106136125750565b7fe08a03ea000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa0fa2997000000000000000000000000000000000000000000000000000000005f5260045ffd5b9594939291909581355f526006810160205260405f2054156136da576001600160401b03968761369760208501612aa4565b91169788911611156136ae576135ec959650614808565b867fa23a6129000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b632644473160e11b5f5260045ffd5b91929092803591825f526006850160205260405f20556001600160401b036137c26020830161371781612aa4565b9660e085019761376c600261372b8b61354c565b9301805464ffffffffff60d01b19164360d01b64ffffffffff60d01b1617815592835463ffffffff60b01b191660b09190911b63ffffffff60b01b16178355565b7fffffffffffffffffffff0000000000000000ffffffffffffffffffffffffffff75ffffffffffffffff000000000000000000000000000083549260701b169116179055604051946020865260208601526125bd565b1660408301526001600160401b036137dc604083016125bd565b1660608301526001600160401b036137f6606083016125bd565b166080830152608081013560ff8116809103611e825760a083015260a0810135601e1982360301811215611e82578101602081359101936001600160401b038211611e82578136038513611e8257610100849363ffffffff6138a26138927f1cb2ad64e2e477e54b7e6e31f2e1a7a8bf5f8c94380ee43996757d5bf59e3079996001600160401b039761012060c08b01526101408a0191612adc565b9960c084013560e0890152612afc565b1682860152013561012084015216930390a2565b6001600160401b0390929192165f52600360205260405f209160ff6003840154166008811015611df4576001149081613901575b50156138f257565b63027615e560e51b5f5260045ffd5b90506004830154145f6138ea565b60010154906001600160a01b03821633036139605742116139385760a01c906135a18233614fb8565b7fd11180a4000000000000000000000000000000000000000000000000000000005f5260045ffd5b6305ed4a7b60e31b5f5260045ffd5b92916135a19561398d9295846001600160a01b038854169388613665565b908361399b60208301612aa4565b6001600160401b0380600284015460701c16911611613a69575b90506139fc9250600791500164ffffffffff6139db63ffffffff835460901c1642612acf565b825464ffffffffff60d01b1916911660d01b64ffffffffff60d01b16179055565b64ffffffffff600982015460881c169060098101805464ffffffffff60881b1916608884901b64ffffffffff60881b161790559065ffffffffff00600264ffffffffff600785015460d01c16930192835492818082119118021860081b169065ffffffffff001916179055565b613a72936136e9565b5f8080836139b5565b90600a810180546001600160601b0380600a81808560601c1694160416828082109118028218168091036001600160601b038111611e085782546bffffffffffffffffffffffff60601b191660609190911b77ffffffffffffffffffffffff0000000000000000000000001617825560038301600660ff198254161781556007840180546cffffffff000000000000000000613b1f63ffffffff8360481c16612ab8565b60481b16906cffffffff000000000000000000191617905560ff6001600160a01b0385541692613b5b6001870194611d8983875460a01c612acf565b8254907f915de010866fdbd9cedacbf056a22841fb3112ea9ad1cc9580ff5a52c640b23d60606001600160401b03875460a01c9a16998a936040519163ffffffff8760081c16835260208301526040820152a260d81c1660ff8114611e085760ff600160039201835460ff60d81b197bff0000000000000000000000000000000000000000000000000000008360d81b1691161784551614613bff575b5050505050565b613c0884614d45565b926008850194613c22856001600160801b03885416614140565b8254909460609190911c6001600160601b031692613c408480614140565b975f9560ff8154166008811015611df457600114613e17575b50600d840160ff815460c01c166008811015611df457600114613dd2575b5060028401805460ff191660031790556009840180546001600160f81b03167f0500000000000000000000000000000000000000000000000000000000000000179055600b8401805469ffffffffff000000000019164360281b69ffffffffff000000000016178155613d81946001600160a01b03949093613d71938693613d4f91905b80546effffffffff0000000000000000000019164260501b6effffffffff000000000000000000001617905580546001600160801b031660808e901b6fffffffffffffffffffffffffffffffff1916179055565b6bffffffffffffffffffffffff60601b1981541690555416611d898a8a612acf565b5416611d89846131858588612acf565b604051927f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879560c09560058652602086015260408501526060840152608083015260a0820152a25f80808080613bf8565b6001600160a01b0393613d819593613d4f613e09613d71959a8895600760c01b60ff60c01b19825416179055845460a01c90612acf565b999450509395509350613c77565b805460ff19166007179055825460a01c95505f613c59565b90600d8101780600000000000000000000000000000000000000000000000060ff60c01b198254161781556001600160a01b0382541691613e796001820193845460a01c90614fb8565b63ffffffff825460c81c16937f89332ae4d8561ab4c2200f4dc53213c8072000541d8fec56a51fe6c76938eb0860406001600160401b03865460a01c931696879382519182526020820152a2613ece81614d45565b916008820193613ee8846001600160801b03875416614140565b600a84018054919460609290921c6001600160601b03169290613f0b8480614140565b975f956003850160ff8154166008811015611df457600114614058575b5060ff815460c01c166008811015611df457600114614013575b5060028401805460ff191660031790556009840180546001600160f81b03167f0600000000000000000000000000000000000000000000000000000000000000179055600b8401805469ffffffffff000000000019164360281b69ffffffffff000000000016178155613fca946001600160a01b03949093613d71938693613d4f9190613cfb565b604051927f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879560c09560068652602086015260408501526060840152608083015260a0820152a2565b6001600160a01b0393613fca9593613d4f61404a613d71959a8895600760c01b60ff60c01b19825416179055845460a01c90612acf565b999450509395509350613f42565b805460ff19166007179055835460a01c96505f613f28565b64ffffffffff60019116019064ffffffffff8211611e0857565b6002810154600360ff821661409e816126af565b1461413a5764ffffffffff9060081c16600382015460ff81166008811015611df457600114614116575b5060ff600d83015460c01c16916008831015611df45760016001600160401b0393146140f357501690565b61410864ffffffffff600e8193015416614070565b169081808211911802181690565b61412a64ffffffffff809260881c16614070565b169081808211911802185f6140c8565b50505f90565b91908203918211611e0857565b6001600160401b03165f908152600360205260409020600281015490919060ff168061417b6135a1926126af565b60018114612cd3565b6001600160401b03165f908152600360205260409020600281015490919060ff16806141b26135a1926126af565b60028114612cd3565b6008821015611df45752565b906141d0613342565b9160028101549060ff82166141e4816126af565b84526005810154918260208601528154926001600160a01b038416604087015260018301546001600160a01b03811660608801526142206132c8565b506009840154600785015495600a860154926040519161423f83612bd0565b6001600160401b038160a01c16835260e01c60208301526001600160601b038316604083015264ffffffffff8360881c16606083015263ffffffff8860b01c1660808301526001600160601b03841660a083015263ffffffff8660301c1660c083015263ffffffff8860901c1660e083015263ffffffff8660501c1661010083015260a01c61012082015260808901526001600160801b0360088601541660a08901526142eb85614d45565b60c08901526001600160601b038260601c1660e089015264ffffffffff861661010089015264ffffffffff600b860154928184166101208b015260c01c1661014089015264ffffffffff8460081c166101608901526001600160401b036143518661408a565b166101808901526001600160401b0361436986615021565b166101a08901526001600160401b03614381866135b2565b166101c089015260ff8160f01c1615156101e08901526001600160401b038160b01c1661020089015260f81c906007821015611df45764ffffffffff91610220890152818160281c1661024089015260501c166102608701525f526006820160205264ffffffffff60405f205491604051926143fc84612c1b565b83526001600160401b038160701c16602084015263ffffffff8160b01c16604084015260d01c16606082015261028085015260038101549160ff8316916008831015611df4578261450a575b63ffffffff925064ffffffffff600e600d8301549201546001600160401b036040519361447485612c00565b61448460ff8260c01c16866141bb565b868160c81c166020860152818160401c16604086015260801c166060840152818116608084015260281c1660a08201526102c086015260ff604051936144c985612c00565b838160081c1685528060e01c6020860152838360281c166040860152838360481c16606086015260d81c16608084015260681c1660a08201526102e0830152565b600483036145aa5760ff8260881c16925b60048201546145366040519261453084612c36565b836141bb565b63ffffffff8660081c16602083015260408201526001600160401b038560281c16606082015263ffffffff8560681c16608082015264ffffffffff8560881c1660a082015264ffffffffff8560b01c1660c08201526006841015611df45763ffffffff9360e08201526102a0870152614448565b5f9261451b565b903590601e1981360301821215611e8257018035906001600160401b038211611e8257602001918136038313611e8257565b6145ef60208201612aa4565b6145fb60408301612aa4565b61460760608401612aa4565b9260808101359160ff8316809303611e825761462660a08301836145b1565b919095614632836132ad565b946146406040519687612c52565b83865260208601973685820111611e825788610100975f60208863ffffffff996001600160401b03967fd3f68c16f2b7d260dcfb2c5d6d6226d1dcedb886c6f804c5571aac95b2ffeef79f378301015251902092816146a160e0890161354c565b95816040519b60208d019d8e528c60408c359101521660608c01521660808a01521660a088015260c087015260e086015260c08301358486015216610120840152013561014082015261014081526146fb61016082612c52565b51902090565b60429061470c615055565b90604051917f19010000000000000000000000000000000000000000000000000000000000008352600283015260228201522090565b61474e90939293614184565b92600984015464ffffffffff8160881c16804210156135a3576001600160401b03841610159081614798575b5015614789576135a19161516b565b631b7e950160e31b5f5260045ffd5b6001600160601b039150168110155f61477a565b81810292918115918404141715611e0857565b916147fa6001600160801b03926147f46008936147ef6147de88614d45565b936001600160401b03429116614140565b6147ac565b90612acf565b920154168103908111150290565b94939194929092548060e01c9061482260a08601866145b1565b9290506001600160401b0361483960608801612aa4565b16928315159081614902575b816148f8575b816148ec575b50156148c45780156148b0576001600160401b03809260a01c16041610614888576148816101976135a1946145e3565b9485614ce0565b7f4c25af3e000000000000000000000000000000000000000000000000000000005f5260045ffd5b634e487b7160e01b5f52601260045260245ffd5b7ff45250c4000000000000000000000000000000000000000000000000000000005f5260045ffd5b6080915011155f614851565b801515915061484b565b905063ffffffff61491560e0890161354c565b16151590614845565b9160038201805461493a61493185615021565b60ff83166135ef565b82151580614abf575b80614ab1575b15614a895763ffffffff60019160081c16019363ffffffff8511611e0857836001600160401b03809360a09560027f19432f5904a3bf551630bad07ad290421009523e3a7e5b1d5fecef81556d4c169801549181600464ffffffffff6149b863ffffffff8760301c1642612acf565b9190970191909155815470ffffffff00000000000000000000000000196cffffffffffffffffffffffffff1990911660088d901b64ffffffff001617604886901c6cffffffffffffffff00000000008116919091176001179190911670ffffffff000000000000000000000000009091161782559490941693805464ffffffffff60881b1916608886901b64ffffffffff60881b1617815564ffffffffff60b01b19815416905563ffffffff60405199168952602089015260701c16604087015260608601523460808601521692a2565b7f03833c2a000000000000000000000000000000000000000000000000000000005f5260045ffd5b506004840154831415614949565b507f30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f00000018310614943565b6001600160401b0390939293165f52600360205260405f2092600d8401549060ff8260c01c166008811015611df4576001149283614b73575b5082614b59575b505015614b3157565b7f5bb298d7000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160401b0391925081169160401c16145f80614b28565b6001600160401b03919350166001600160401b038260801c1614915f614b21565b90614ba08382846147bf565b803410614cb5575060088201908154936001600160801b038516806001600160801b03036001600160801b038111611e08576001600160801b03163411614ca6576001600160801b03341601926001600160801b038411611e08576135a1956fffffffffffffffffffffffffffffffff196001600160801b036001600160401b03961691161790556001600160601b0380600986019216166001600160601b0319825416179055169060098101805464ffffffffff60881b1916608884901b64ffffffffff60881b161790559065ffffffffff00600264ffffffffff600785015460d01c16930192835492818082119118021860081b169065ffffffffff001916179055565b630625040160e01b5f5260045ffd5b7fe33b495f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b90614ceb929161522c565b50614cf5816126af565b159182614d2e575b505015614d0657565b7f5cd5d233000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160a01b0391925081169116145f80614cfd565b600260ff8183015416614d57816126af565b03614da757806147f4600960086135ec94015460801c9201546001600160601b03614d9f64ffffffffff8360881c1664ffffffffff8460601c16908042108142180218614140565b9116906147ac565b6008015460801c90565b906001600160401b03909695949392961691826001600160401b0388161015614eb957915f905f19016001600160401b038111611e0857965b6001600160401b0388168015614e9e5760018083161480918115614e8b575b50614e2a575b50677fffffffffffffff809160011c169760011c1696614dea565b909391868114614e7f5780925f198214611e0857677fffffffffffffff92614e586001859401958a8a61346d565b359015614e715790614e6991615260565b949150614e0f565b614e7a91615260565b614e69565b505f9750505050505050565b90506001600160401b038316105f614e09565b505091949550929150149182614eb357505090565b14919050565b505f955050505050565b60405160208101907f5b896d1b114f99d244da4fbd3f0e1c73c6c4cac4ff04c5ef56f452a738677ed9825260043560408201526024356001600160401b038116809103611e825760608201526044356001600160401b038116809103611e825760808201526064356001600160401b038116809103611e825760a082015260843560c082015260a4356001600160401b038116809103611e825760e082015260e081526146fb61010082612c52565b9290926008811015611df4578015908115614fad575b50614fa657613185614fa2926001600160401b0394614140565b1690565b5050505f90565b60059150145f614f88565b6001600160a01b03165f525f6020526001600160f81b0360405f2091166001600160f81b03825416016001600160f81b038111611e08576001600160f81b03167fff00000000000000000000000000000000000000000000000000000000000000825416179055565b6135ec90600260038201549101549063ffffffff808360501c169260301c169060ff64ffffffffff8260881c169116614f72565b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016301480615142575b156150b0577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a081526146fb60c082612c52565b507f00000000000000000000000000000000000000000000000000000000000000004614615087565b6001600160401b031642811190816151bb575b5015615193576001600160601b0310614ca657565b7ff31b8f03000000000000000000000000000000000000000000000000000000005f5260045ffd5b63bbf81e0091506151cd904290614140565b11155f61517e565b60ff811690601f821161520457604051916151f1604084612c52565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b90604183036152565761524f9250602081013591604082359201355f1a906152b8565b9192909190565b50505f9160029190565b5f906020926040519084820192600160f81b8452602183015260418201526041815261528d606182612c52565b604051918291518091835e8101838152039060025afa156152ad575f5190565b6040513d5f823e3d90fd5b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841161532f579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa156152ad575f516001600160a01b0381161561532557905f905f90565b505f906001905f90565b5050505f916003919056",
}

// Oracle is an auto generated Go binding around an Ethereum contract.
type Oracle struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Oracle) GetABI() abi.ABI {
	return c.abi
}

// NewOracle creates a new instance of Oracle.
func NewOracle() *Oracle {
	parsed, err := OracleMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Oracle{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Oracle) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackVERSION is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xffa1ad74.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function VERSION() view returns(uint256)
func (oracle *Oracle) PackVERSION() []byte {
	enc, err := oracle.abi.Pack("VERSION")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVERSION is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xffa1ad74.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function VERSION() view returns(uint256)
func (oracle *Oracle) TryPackVERSION() ([]byte, error) {
	return oracle.abi.Pack("VERSION")
}

// UnpackVERSION is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xffa1ad74.
//
// Solidity: function VERSION() view returns(uint256)
func (oracle *Oracle) UnpackVERSION(data []byte) (*big.Int, error) {
	out, err := oracle.abi.Unpack("VERSION", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAccept is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x81062584.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function accept(bytes32 dealHash, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes ownerSignature) payable returns()
func (oracle *Oracle) PackAccept(dealHash [32]byte, version Version, ownerSignature []byte) []byte {
	enc, err := oracle.abi.Pack("accept", dealHash, version, ownerSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAccept is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x81062584.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function accept(bytes32 dealHash, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes ownerSignature) payable returns()
func (oracle *Oracle) TryPackAccept(dealHash [32]byte, version Version, ownerSignature []byte) ([]byte, error) {
	return oracle.abi.Pack("accept", dealHash, version, ownerSignature)
}

// PackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1e7cd446.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answer(uint64 deal, bytes32 r, bytes32 vectorDigest, bytes certificate) returns()
func (oracle *Oracle) PackAnswer(deal uint64, r [32]byte, vectorDigest [32]byte, certificate []byte) []byte {
	enc, err := oracle.abi.Pack("answer", deal, r, vectorDigest, certificate)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1e7cd446.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answer(uint64 deal, bytes32 r, bytes32 vectorDigest, bytes certificate) returns()
func (oracle *Oracle) TryPackAnswer(deal uint64, r [32]byte, vectorDigest [32]byte, certificate []byte) ([]byte, error) {
	return oracle.abi.Pack("answer", deal, r, vectorDigest, certificate)
}

// PackAnswerDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf1ab527a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answerDemand(uint64 deal, uint64 sequence, uint64 piece, bytes data, bytes32[] path) returns()
func (oracle *Oracle) PackAnswerDemand(deal uint64, sequence uint64, piece uint64, data []byte, path [][32]byte) []byte {
	enc, err := oracle.abi.Pack("answerDemand", deal, sequence, piece, data, path)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswerDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf1ab527a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answerDemand(uint64 deal, uint64 sequence, uint64 piece, bytes data, bytes32[] path) returns()
func (oracle *Oracle) TryPackAnswerDemand(deal uint64, sequence uint64, piece uint64, data []byte, path [][32]byte) ([]byte, error) {
	return oracle.abi.Pack("answerDemand", deal, sequence, piece, data, path)
}

// PackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (oracle *Oracle) PackBalanceOf(account common.Address) []byte {
	enc, err := oracle.abi.Pack("balanceOf", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (oracle *Oracle) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return oracle.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (oracle *Oracle) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := oracle.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4c125e79.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel(uint64 deal) returns()
func (oracle *Oracle) PackCancel(deal uint64) []byte {
	enc, err := oracle.abi.Pack("cancel", deal)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4c125e79.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function cancel(uint64 deal) returns()
func (oracle *Oracle) TryPackCancel(deal uint64) ([]byte, error) {
	return oracle.abi.Pack("cancel", deal)
}

// PackChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91d37013.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challenge(uint64 deal, bytes32 r, uint64 sequence) payable returns()
func (oracle *Oracle) PackChallenge(deal uint64, r [32]byte, sequence uint64) []byte {
	enc, err := oracle.abi.Pack("challenge", deal, r, sequence)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91d37013.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challenge(uint64 deal, bytes32 r, uint64 sequence) payable returns()
func (oracle *Oracle) TryPackChallenge(deal uint64, r [32]byte, sequence uint64) ([]byte, error) {
	return oracle.abi.Pack("challenge", deal, r, sequence)
}

// PackChallengeVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x85571507.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challengeVersion(uint64 deal, bytes32 r, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes proverSignature) payable returns()
func (oracle *Oracle) PackChallengeVersion(deal uint64, r [32]byte, version Version, proverSignature []byte) []byte {
	enc, err := oracle.abi.Pack("challengeVersion", deal, r, version, proverSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallengeVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x85571507.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challengeVersion(uint64 deal, bytes32 r, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes proverSignature) payable returns()
func (oracle *Oracle) TryPackChallengeVersion(deal uint64, r [32]byte, version Version, proverSignature []byte) ([]byte, error) {
	return oracle.abi.Pack("challengeVersion", deal, r, version, proverSignature)
}

// PackDealCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeadb3c9c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function dealCount() view returns(uint64)
func (oracle *Oracle) PackDealCount() []byte {
	enc, err := oracle.abi.Pack("dealCount")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDealCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeadb3c9c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function dealCount() view returns(uint64)
func (oracle *Oracle) TryPackDealCount() ([]byte, error) {
	return oracle.abi.Pack("dealCount")
}

// UnpackDealCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xeadb3c9c.
//
// Solidity: function dealCount() view returns(uint64)
func (oracle *Oracle) UnpackDealCount(data []byte) (uint64, error) {
	out, err := oracle.abi.Unpack("dealCount", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackDealNumber is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6a4b5f0b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function dealNumber(bytes32 dealHash) view returns(uint64)
func (oracle *Oracle) PackDealNumber(dealHash [32]byte) []byte {
	enc, err := oracle.abi.Pack("dealNumber", dealHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDealNumber is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6a4b5f0b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function dealNumber(bytes32 dealHash) view returns(uint64)
func (oracle *Oracle) TryPackDealNumber(dealHash [32]byte) ([]byte, error) {
	return oracle.abi.Pack("dealNumber", dealHash)
}

// UnpackDealNumber is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6a4b5f0b.
//
// Solidity: function dealNumber(bytes32 dealHash) view returns(uint64)
func (oracle *Oracle) UnpackDealNumber(data []byte) (uint64, error) {
	out, err := oracle.abi.Unpack("dealNumber", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackDealsOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2f5753e6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function dealsOf(address owner, uint64 offset, uint64 limit) view returns(uint64[] deals, uint64 total)
func (oracle *Oracle) PackDealsOf(owner common.Address, offset uint64, limit uint64) []byte {
	enc, err := oracle.abi.Pack("dealsOf", owner, offset, limit)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDealsOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2f5753e6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function dealsOf(address owner, uint64 offset, uint64 limit) view returns(uint64[] deals, uint64 total)
func (oracle *Oracle) TryPackDealsOf(owner common.Address, offset uint64, limit uint64) ([]byte, error) {
	return oracle.abi.Pack("dealsOf", owner, offset, limit)
}

// DealsOfOutput serves as a container for the return parameters of contract
// method DealsOf.
type DealsOfOutput struct {
	Deals []uint64
	Total uint64
}

// UnpackDealsOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2f5753e6.
//
// Solidity: function dealsOf(address owner, uint64 offset, uint64 limit) view returns(uint64[] deals, uint64 total)
func (oracle *Oracle) UnpackDealsOf(data []byte) (DealsOfOutput, error) {
	out, err := oracle.abi.Unpack("dealsOf", data)
	outstruct := new(DealsOfOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Deals = *abi.ConvertType(out[0], new([]uint64)).(*[]uint64)
	outstruct.Total = *abi.ConvertType(out[1], new(uint64)).(*uint64)
	return *outstruct, nil
}

// PackDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x034285c6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function demand(uint64 deal, uint64 piece, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes proverSignature) payable returns()
func (oracle *Oracle) PackDemand(deal uint64, piece uint64, version Version, proverSignature []byte) []byte {
	enc, err := oracle.abi.Pack("demand", deal, piece, version, proverSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x034285c6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function demand(uint64 deal, uint64 piece, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes proverSignature) payable returns()
func (oracle *Oracle) TryPackDemand(deal uint64, piece uint64, version Version, proverSignature []byte) ([]byte, error) {
	return oracle.abi.Pack("demand", deal, piece, version, proverSignature)
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (oracle *Oracle) PackEip712Domain() []byte {
	enc, err := oracle.abi.Pack("eip712Domain")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (oracle *Oracle) TryPackEip712Domain() ([]byte, error) {
	return oracle.abi.Pack("eip712Domain")
}

// Eip712DomainOutput serves as a container for the return parameters of contract
// method Eip712Domain.
type Eip712DomainOutput struct {
	Fields            [1]byte
	Name              string
	Version           string
	ChainId           *big.Int
	VerifyingContract common.Address
	Salt              [32]byte
	Extensions        []*big.Int
}

// UnpackEip712Domain is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x84b0196e.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (oracle *Oracle) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := oracle.abi.Unpack("eip712Domain", data)
	outstruct := new(Eip712DomainOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Fields = *abi.ConvertType(out[0], new([1]byte)).(*[1]byte)
	outstruct.Name = *abi.ConvertType(out[1], new(string)).(*string)
	outstruct.Version = *abi.ConvertType(out[2], new(string)).(*string)
	outstruct.ChainId = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	outstruct.VerifyingContract = *abi.ConvertType(out[4], new(common.Address)).(*common.Address)
	outstruct.Salt = *abi.ConvertType(out[5], new([32]byte)).(*[32]byte)
	outstruct.Extensions = *abi.ConvertType(out[6], new([]*big.Int)).(*[]*big.Int)
	return *outstruct, nil
}

// PackExpireChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb6213fc.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function expireChallenge(uint64 deal, bytes32 r) returns()
func (oracle *Oracle) PackExpireChallenge(deal uint64, r [32]byte) []byte {
	enc, err := oracle.abi.Pack("expireChallenge", deal, r)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExpireChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb6213fc.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function expireChallenge(uint64 deal, bytes32 r) returns()
func (oracle *Oracle) TryPackExpireChallenge(deal uint64, r [32]byte) ([]byte, error) {
	return oracle.abi.Pack("expireChallenge", deal, r)
}

// PackExpireDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8d9618d1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function expireDemand(uint64 deal, uint64 sequence, uint64 piece) returns()
func (oracle *Oracle) PackExpireDemand(deal uint64, sequence uint64, piece uint64) []byte {
	enc, err := oracle.abi.Pack("expireDemand", deal, sequence, piece)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExpireDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8d9618d1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function expireDemand(uint64 deal, uint64 sequence, uint64 piece) returns()
func (oracle *Oracle) TryPackExpireDemand(deal uint64, sequence uint64, piece uint64) ([]byte, error) {
	return oracle.abi.Pack("expireDemand", deal, sequence, piece)
}

// PackExtend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc40df388.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function extend((bytes32,uint64,uint64,uint64,uint256,uint64) extension, bytes ownerSignature, bytes proverSignature) payable returns()
func (oracle *Oracle) PackExtend(extension Extension, ownerSignature []byte, proverSignature []byte) []byte {
	enc, err := oracle.abi.Pack("extend", extension, ownerSignature, proverSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExtend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc40df388.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function extend((bytes32,uint64,uint64,uint64,uint256,uint64) extension, bytes ownerSignature, bytes proverSignature) payable returns()
func (oracle *Oracle) TryPackExtend(extension Extension, ownerSignature []byte, proverSignature []byte) ([]byte, error) {
	return oracle.abi.Pack("extend", extension, ownerSignature, proverSignature)
}

// PackExtensionCost is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d50b721.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function extensionCost(uint64 deal, uint64 end, uint256 rentPerSecond) view returns(uint256)
func (oracle *Oracle) PackExtensionCost(deal uint64, end uint64, rentPerSecond *big.Int) []byte {
	enc, err := oracle.abi.Pack("extensionCost", deal, end, rentPerSecond)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExtensionCost is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d50b721.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function extensionCost(uint64 deal, uint64 end, uint256 rentPerSecond) view returns(uint256)
func (oracle *Oracle) TryPackExtensionCost(deal uint64, end uint64, rentPerSecond *big.Int) ([]byte, error) {
	return oracle.abi.Pack("extensionCost", deal, end, rentPerSecond)
}

// UnpackExtensionCost is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6d50b721.
//
// Solidity: function extensionCost(uint64 deal, uint64 end, uint256 rentPerSecond) view returns(uint256)
func (oracle *Oracle) UnpackExtensionCost(data []byte) (*big.Int, error) {
	out, err := oracle.abi.Unpack("extensionCost", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetDeal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cf589fb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getDeal(uint64 deal) view returns((uint8,bytes32,address,address,(uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256),uint256,uint256,uint256,uint64,uint64,uint64,uint64,uint64,uint64,uint64,bool,uint64,uint8,uint64,uint64,(bytes32,uint64,uint32,uint64),(uint8,uint32,bytes32,uint64,uint32,uint64,uint64,uint8),(uint8,uint32,uint64,uint64,uint64,uint64),(uint32,uint32,uint32,uint32,uint8,uint32)))
func (oracle *Oracle) PackGetDeal(deal uint64) []byte {
	enc, err := oracle.abi.Pack("getDeal", deal)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetDeal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cf589fb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getDeal(uint64 deal) view returns((uint8,bytes32,address,address,(uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256),uint256,uint256,uint256,uint64,uint64,uint64,uint64,uint64,uint64,uint64,bool,uint64,uint8,uint64,uint64,(bytes32,uint64,uint32,uint64),(uint8,uint32,bytes32,uint64,uint32,uint64,uint64,uint8),(uint8,uint32,uint64,uint64,uint64,uint64),(uint32,uint32,uint32,uint32,uint8,uint32)))
func (oracle *Oracle) TryPackGetDeal(deal uint64) ([]byte, error) {
	return oracle.abi.Pack("getDeal", deal)
}

// UnpackGetDeal is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7cf589fb.
//
// Solidity: function getDeal(uint64 deal) view returns((uint8,bytes32,address,address,(uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256),uint256,uint256,uint256,uint64,uint64,uint64,uint64,uint64,uint64,uint64,bool,uint64,uint8,uint64,uint64,(bytes32,uint64,uint32,uint64),(uint8,uint32,bytes32,uint64,uint32,uint64,uint64,uint8),(uint8,uint32,uint64,uint64,uint64,uint64),(uint32,uint32,uint32,uint32,uint8,uint32)))
func (oracle *Oracle) UnpackGetDeal(data []byte) (Deal, error) {
	out, err := oracle.abi.Unpack("getDeal", data)
	if err != nil {
		return *new(Deal), err
	}
	out0 := *abi.ConvertType(out[0], new(Deal)).(*Deal)
	return out0, nil
}

// PackGetDeals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x563cb8bc.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getDeals(uint64[] deals) view returns((uint8,bytes32,address,address,(uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256),uint256,uint256,uint256,uint64,uint64,uint64,uint64,uint64,uint64,uint64,bool,uint64,uint8,uint64,uint64,(bytes32,uint64,uint32,uint64),(uint8,uint32,bytes32,uint64,uint32,uint64,uint64,uint8),(uint8,uint32,uint64,uint64,uint64,uint64),(uint32,uint32,uint32,uint32,uint8,uint32))[] found)
func (oracle *Oracle) PackGetDeals(deals []uint64) []byte {
	enc, err := oracle.abi.Pack("getDeals", deals)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetDeals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x563cb8bc.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getDeals(uint64[] deals) view returns((uint8,bytes32,address,address,(uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256),uint256,uint256,uint256,uint64,uint64,uint64,uint64,uint64,uint64,uint64,bool,uint64,uint8,uint64,uint64,(bytes32,uint64,uint32,uint64),(uint8,uint32,bytes32,uint64,uint32,uint64,uint64,uint8),(uint8,uint32,uint64,uint64,uint64,uint64),(uint32,uint32,uint32,uint32,uint8,uint32))[] found)
func (oracle *Oracle) TryPackGetDeals(deals []uint64) ([]byte, error) {
	return oracle.abi.Pack("getDeals", deals)
}

// UnpackGetDeals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x563cb8bc.
//
// Solidity: function getDeals(uint64[] deals) view returns((uint8,bytes32,address,address,(uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256),uint256,uint256,uint256,uint64,uint64,uint64,uint64,uint64,uint64,uint64,bool,uint64,uint8,uint64,uint64,(bytes32,uint64,uint32,uint64),(uint8,uint32,bytes32,uint64,uint32,uint64,uint64,uint8),(uint8,uint32,uint64,uint64,uint64,uint64),(uint32,uint32,uint32,uint32,uint8,uint32))[] found)
func (oracle *Oracle) UnpackGetDeals(data []byte) ([]Deal, error) {
	out, err := oracle.abi.Unpack("getDeals", data)
	if err != nil {
		return *new([]Deal), err
	}
	out0 := *abi.ConvertType(out[0], new([]Deal)).(*[]Deal)
	return out0, nil
}

// PackGiveNotice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x941e642a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function giveNotice(uint64 deal) returns()
func (oracle *Oracle) PackGiveNotice(deal uint64) []byte {
	enc, err := oracle.abi.Pack("giveNotice", deal)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGiveNotice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x941e642a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function giveNotice(uint64 deal) returns()
func (oracle *Oracle) TryPackGiveNotice(deal uint64) ([]byte, error) {
	return oracle.abi.Pack("giveNotice", deal)
}

// PackHashDeal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x22241328.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hashDeal(address owner, address prover, (uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256) terms, bytes32 salt) view returns(bytes32)
func (oracle *Oracle) PackHashDeal(owner common.Address, prover common.Address, terms Terms, salt [32]byte) []byte {
	enc, err := oracle.abi.Pack("hashDeal", owner, prover, terms, salt)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHashDeal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x22241328.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function hashDeal(address owner, address prover, (uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256) terms, bytes32 salt) view returns(bytes32)
func (oracle *Oracle) TryPackHashDeal(owner common.Address, prover common.Address, terms Terms, salt [32]byte) ([]byte, error) {
	return oracle.abi.Pack("hashDeal", owner, prover, terms, salt)
}

// UnpackHashDeal is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x22241328.
//
// Solidity: function hashDeal(address owner, address prover, (uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256) terms, bytes32 salt) view returns(bytes32)
func (oracle *Oracle) UnpackHashDeal(data []byte) ([32]byte, error) {
	out, err := oracle.abi.Unpack("hashDeal", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackHashExtension is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfd9d9d6c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hashExtension((bytes32,uint64,uint64,uint64,uint256,uint64) extension) view returns(bytes32)
func (oracle *Oracle) PackHashExtension(extension Extension) []byte {
	enc, err := oracle.abi.Pack("hashExtension", extension)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHashExtension is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfd9d9d6c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function hashExtension((bytes32,uint64,uint64,uint64,uint256,uint64) extension) view returns(bytes32)
func (oracle *Oracle) TryPackHashExtension(extension Extension) ([]byte, error) {
	return oracle.abi.Pack("hashExtension", extension)
}

// UnpackHashExtension is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfd9d9d6c.
//
// Solidity: function hashExtension((bytes32,uint64,uint64,uint64,uint256,uint64) extension) view returns(bytes32)
func (oracle *Oracle) UnpackHashExtension(data []byte) ([32]byte, error) {
	out, err := oracle.abi.Unpack("hashExtension", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackHashVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6071d017.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hashVersion((bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version) view returns(bytes32)
func (oracle *Oracle) PackHashVersion(version Version) []byte {
	enc, err := oracle.abi.Pack("hashVersion", version)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHashVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6071d017.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function hashVersion((bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version) view returns(bytes32)
func (oracle *Oracle) TryPackHashVersion(version Version) ([]byte, error) {
	return oracle.abi.Pack("hashVersion", version)
}

// UnpackHashVersion is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6071d017.
//
// Solidity: function hashVersion((bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version) view returns(bytes32)
func (oracle *Oracle) UnpackHashVersion(data []byte) ([32]byte, error) {
	out, err := oracle.abi.Unpack("hashVersion", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xba7bdf72.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function open(address prover, (uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256) terms, bytes32 salt, string url) payable returns(uint64 deal)
func (oracle *Oracle) PackOpen(prover common.Address, terms Terms, salt [32]byte, url string) []byte {
	enc, err := oracle.abi.Pack("open", prover, terms, salt, url)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xba7bdf72.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function open(address prover, (uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256) terms, bytes32 salt, string url) payable returns(uint64 deal)
func (oracle *Oracle) TryPackOpen(prover common.Address, terms Terms, salt [32]byte, url string) ([]byte, error) {
	return oracle.abi.Pack("open", prover, terms, salt, url)
}

// UnpackOpen is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xba7bdf72.
//
// Solidity: function open(address prover, (uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256) terms, bytes32 salt, string url) payable returns(uint64 deal)
func (oracle *Oracle) UnpackOpen(data []byte) (uint64, error) {
	out, err := oracle.abi.Unpack("open", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4b9ba446.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settle(uint64 deal) returns()
func (oracle *Oracle) PackSettle(deal uint64) []byte {
	enc, err := oracle.abi.Pack("settle", deal)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4b9ba446.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settle(uint64 deal) returns()
func (oracle *Oracle) TryPackSettle(deal uint64) ([]byte, error) {
	return oracle.abi.Pack("settle", deal)
}

// PackVerdict is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4c4680b6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verdict(uint64 deal, bytes32 r, uint8 reason) returns()
func (oracle *Oracle) PackVerdict(deal uint64, r [32]byte, reason uint8) []byte {
	enc, err := oracle.abi.Pack("verdict", deal, r, reason)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerdict is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4c4680b6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verdict(uint64 deal, bytes32 r, uint8 reason) returns()
func (oracle *Oracle) TryPackVerdict(deal uint64, r [32]byte, reason uint8) ([]byte, error) {
	return oracle.abi.Pack("verdict", deal, r, reason)
}

// PackVoidChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3b99b4f3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function voidChallenge(uint64 deal, bytes32 r, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes ownerSignature) returns()
func (oracle *Oracle) PackVoidChallenge(deal uint64, r [32]byte, version Version, ownerSignature []byte) []byte {
	enc, err := oracle.abi.Pack("voidChallenge", deal, r, version, ownerSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVoidChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3b99b4f3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function voidChallenge(uint64 deal, bytes32 r, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes ownerSignature) returns()
func (oracle *Oracle) TryPackVoidChallenge(deal uint64, r [32]byte, version Version, ownerSignature []byte) ([]byte, error) {
	return oracle.abi.Pack("voidChallenge", deal, r, version, ownerSignature)
}

// PackVoidDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1878f40.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function voidDemand(uint64 deal, uint64 sequence, uint64 piece, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes ownerSignature) returns()
func (oracle *Oracle) PackVoidDemand(deal uint64, sequence uint64, piece uint64, version Version, ownerSignature []byte) []byte {
	enc, err := oracle.abi.Pack("voidDemand", deal, sequence, piece, version, ownerSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVoidDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1878f40.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function voidDemand(uint64 deal, uint64 sequence, uint64 piece, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version, bytes ownerSignature) returns()
func (oracle *Oracle) TryPackVoidDemand(deal uint64, sequence uint64, piece uint64, version Version, ownerSignature []byte) ([]byte, error) {
	return oracle.abi.Pack("voidDemand", deal, sequence, piece, version, ownerSignature)
}

// PackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x51cff8d9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdraw(address to) returns()
func (oracle *Oracle) PackWithdraw(to common.Address) []byte {
	enc, err := oracle.abi.Pack("withdraw", to)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x51cff8d9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdraw(address to) returns()
func (oracle *Oracle) TryPackWithdraw(to common.Address) ([]byte, error) {
	return oracle.abi.Pack("withdraw", to)
}

// OracleChallengeAnswered represents a ChallengeAnswered event raised by the Oracle contract.
type OracleChallengeAnswered struct {
	Deal         uint64
	Challenge    uint32
	R            [32]byte
	VectorDigest [32]byte
	Fee          *big.Int
	Certificate  []byte
	Raw          *types.Log // Blockchain specific contextual infos
}

const OracleChallengeAnsweredEventName = "ChallengeAnswered"

// ContractEventName returns the user-defined event name.
func (OracleChallengeAnswered) ContractEventName() string {
	return OracleChallengeAnsweredEventName
}

// UnpackChallengeAnsweredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChallengeAnswered(uint64 indexed deal, uint32 challenge, bytes32 r, bytes32 vectorDigest, uint256 fee, bytes certificate)
func (oracle *Oracle) UnpackChallengeAnsweredEvent(log *types.Log) (*OracleChallengeAnswered, error) {
	event := "ChallengeAnswered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleChallengeAnswered)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleChallengeMissed represents a ChallengeMissed event raised by the Oracle contract.
type OracleChallengeMissed struct {
	Deal      uint64
	Challenge uint32
	Fee       *big.Int
	Penalty   *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const OracleChallengeMissedEventName = "ChallengeMissed"

// ContractEventName returns the user-defined event name.
func (OracleChallengeMissed) ContractEventName() string {
	return OracleChallengeMissedEventName
}

// UnpackChallengeMissedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChallengeMissed(uint64 indexed deal, uint32 challenge, uint256 fee, uint256 penalty)
func (oracle *Oracle) UnpackChallengeMissedEvent(log *types.Log) (*OracleChallengeMissed, error) {
	event := "ChallengeMissed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleChallengeMissed)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleChallengeOpened represents a ChallengeOpened event raised by the Oracle contract.
type OracleChallengeOpened struct {
	Deal      uint64
	Challenge uint32
	R         [32]byte
	Sequence  uint64
	Deadline  uint64
	Fee       *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const OracleChallengeOpenedEventName = "ChallengeOpened"

// ContractEventName returns the user-defined event name.
func (OracleChallengeOpened) ContractEventName() string {
	return OracleChallengeOpenedEventName
}

// UnpackChallengeOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChallengeOpened(uint64 indexed deal, uint32 challenge, bytes32 r, uint64 sequence, uint64 deadline, uint256 fee)
func (oracle *Oracle) UnpackChallengeOpenedEvent(log *types.Log) (*OracleChallengeOpened, error) {
	event := "ChallengeOpened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleChallengeOpened)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleChallengeVoided represents a ChallengeVoided event raised by the Oracle contract.
type OracleChallengeVoided struct {
	Deal      uint64
	Challenge uint32
	Fee       *big.Int
	ClosesAt  uint64
	Raw       *types.Log // Blockchain specific contextual infos
}

const OracleChallengeVoidedEventName = "ChallengeVoided"

// ContractEventName returns the user-defined event name.
func (OracleChallengeVoided) ContractEventName() string {
	return OracleChallengeVoidedEventName
}

// UnpackChallengeVoidedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChallengeVoided(uint64 indexed deal, uint32 challenge, uint256 fee, uint64 closesAt)
func (oracle *Oracle) UnpackChallengeVoidedEvent(log *types.Log) (*OracleChallengeVoided, error) {
	event := "ChallengeVoided"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleChallengeVoided)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleDealAccepted represents a DealAccepted event raised by the Oracle contract.
type OracleDealAccepted struct {
	Deal       uint64
	Collateral *big.Int
	Raw        *types.Log // Blockchain specific contextual infos
}

const OracleDealAcceptedEventName = "DealAccepted"

// ContractEventName returns the user-defined event name.
func (OracleDealAccepted) ContractEventName() string {
	return OracleDealAcceptedEventName
}

// UnpackDealAcceptedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DealAccepted(uint64 indexed deal, uint256 collateral)
func (oracle *Oracle) UnpackDealAcceptedEvent(log *types.Log) (*OracleDealAccepted, error) {
	event := "DealAccepted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleDealAccepted)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleDealEnded represents a DealEnded event raised by the Oracle contract.
type OracleDealEnded struct {
	Deal                uint64
	Reason              uint8
	Rent                *big.Int
	CollateralReturned  *big.Int
	Refund              *big.Int
	CollateralForfeited *big.Int
	FeesReturned        *big.Int
	Raw                 *types.Log // Blockchain specific contextual infos
}

const OracleDealEndedEventName = "DealEnded"

// ContractEventName returns the user-defined event name.
func (OracleDealEnded) ContractEventName() string {
	return OracleDealEndedEventName
}

// UnpackDealEndedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DealEnded(uint64 indexed deal, uint8 reason, uint256 rent, uint256 collateralReturned, uint256 refund, uint256 collateralForfeited, uint256 feesReturned)
func (oracle *Oracle) UnpackDealEndedEvent(log *types.Log) (*OracleDealEnded, error) {
	event := "DealEnded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleDealEnded)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleDealExtended represents a DealExtended event raised by the Oracle contract.
type OracleDealExtended struct {
	Deal          uint64
	End           uint64
	Capacity      uint64
	RentPerSecond *big.Int
	AddedEscrow   *big.Int
	Raw           *types.Log // Blockchain specific contextual infos
}

const OracleDealExtendedEventName = "DealExtended"

// ContractEventName returns the user-defined event name.
func (OracleDealExtended) ContractEventName() string {
	return OracleDealExtendedEventName
}

// UnpackDealExtendedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DealExtended(uint64 indexed deal, uint64 end, uint64 capacity, uint256 rentPerSecond, uint256 addedEscrow)
func (oracle *Oracle) UnpackDealExtendedEvent(log *types.Log) (*OracleDealExtended, error) {
	event := "DealExtended"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleDealExtended)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleDealOpened represents a DealOpened event raised by the Oracle contract.
type OracleDealOpened struct {
	Deal     uint64
	Owner    common.Address
	Prover   common.Address
	DealHash [32]byte
	Terms    Terms
	Escrow   *big.Int
	Url      string
	Raw      *types.Log // Blockchain specific contextual infos
}

const OracleDealOpenedEventName = "DealOpened"

// ContractEventName returns the user-defined event name.
func (OracleDealOpened) ContractEventName() string {
	return OracleDealOpenedEventName
}

// UnpackDealOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DealOpened(uint64 indexed deal, address indexed owner, address indexed prover, bytes32 dealHash, (uint64,uint32,uint256,uint64,uint32,uint256,uint32,uint32,uint32,uint256) terms, uint256 escrow, string url)
func (oracle *Oracle) UnpackDealOpenedEvent(log *types.Log) (*OracleDealOpened, error) {
	event := "DealOpened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleDealOpened)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleDemandAnswered represents a DemandAnswered event raised by the Oracle contract.
type OracleDemandAnswered struct {
	Deal   uint64
	Demand uint32
	Piece  uint64
	Fee    *big.Int
	Data   []byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const OracleDemandAnsweredEventName = "DemandAnswered"

// ContractEventName returns the user-defined event name.
func (OracleDemandAnswered) ContractEventName() string {
	return OracleDemandAnsweredEventName
}

// UnpackDemandAnsweredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DemandAnswered(uint64 indexed deal, uint32 demand, uint64 piece, uint256 fee, bytes data)
func (oracle *Oracle) UnpackDemandAnsweredEvent(log *types.Log) (*OracleDemandAnswered, error) {
	event := "DemandAnswered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleDemandAnswered)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleDemandMissed represents a DemandMissed event raised by the Oracle contract.
type OracleDemandMissed struct {
	Deal   uint64
	Demand uint32
	Fee    *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const OracleDemandMissedEventName = "DemandMissed"

// ContractEventName returns the user-defined event name.
func (OracleDemandMissed) ContractEventName() string {
	return OracleDemandMissedEventName
}

// UnpackDemandMissedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DemandMissed(uint64 indexed deal, uint32 demand, uint256 fee)
func (oracle *Oracle) UnpackDemandMissedEvent(log *types.Log) (*OracleDemandMissed, error) {
	event := "DemandMissed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleDemandMissed)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleDemandOpened represents a DemandOpened event raised by the Oracle contract.
type OracleDemandOpened struct {
	Deal     uint64
	Demand   uint32
	Sequence uint64
	Piece    uint64
	Deadline uint64
	Fee      *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const OracleDemandOpenedEventName = "DemandOpened"

// ContractEventName returns the user-defined event name.
func (OracleDemandOpened) ContractEventName() string {
	return OracleDemandOpenedEventName
}

// UnpackDemandOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DemandOpened(uint64 indexed deal, uint32 demand, uint64 sequence, uint64 piece, uint64 deadline, uint256 fee)
func (oracle *Oracle) UnpackDemandOpenedEvent(log *types.Log) (*OracleDemandOpened, error) {
	event := "DemandOpened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleDemandOpened)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleDemandVoided represents a DemandVoided event raised by the Oracle contract.
type OracleDemandVoided struct {
	Deal     uint64
	Demand   uint32
	Fee      *big.Int
	ClosesAt uint64
	Raw      *types.Log // Blockchain specific contextual infos
}

const OracleDemandVoidedEventName = "DemandVoided"

// ContractEventName returns the user-defined event name.
func (OracleDemandVoided) ContractEventName() string {
	return OracleDemandVoidedEventName
}

// UnpackDemandVoidedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DemandVoided(uint64 indexed deal, uint32 demand, uint256 fee, uint64 closesAt)
func (oracle *Oracle) UnpackDemandVoidedEvent(log *types.Log) (*OracleDemandVoided, error) {
	event := "DemandVoided"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleDemandVoided)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleEIP712DomainChanged represents a EIP712DomainChanged event raised by the Oracle contract.
type OracleEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const OracleEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (OracleEIP712DomainChanged) ContractEventName() string {
	return OracleEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (oracle *Oracle) UnpackEIP712DomainChangedEvent(log *types.Log) (*OracleEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleNoticeGiven represents a NoticeGiven event raised by the Oracle contract.
type OracleNoticeGiven struct {
	Deal uint64
	End  uint64
	Raw  *types.Log // Blockchain specific contextual infos
}

const OracleNoticeGivenEventName = "NoticeGiven"

// ContractEventName returns the user-defined event name.
func (OracleNoticeGiven) ContractEventName() string {
	return OracleNoticeGivenEventName
}

// UnpackNoticeGivenEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event NoticeGiven(uint64 indexed deal, uint64 end)
func (oracle *Oracle) UnpackNoticeGivenEvent(log *types.Log) (*OracleNoticeGiven, error) {
	event := "NoticeGiven"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleNoticeGiven)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleVerdictRecorded represents a VerdictRecorded event raised by the Oracle contract.
type OracleVerdictRecorded struct {
	Deal      uint64
	Challenge uint32
	Reason    uint8
	Raw       *types.Log // Blockchain specific contextual infos
}

const OracleVerdictRecordedEventName = "VerdictRecorded"

// ContractEventName returns the user-defined event name.
func (OracleVerdictRecorded) ContractEventName() string {
	return OracleVerdictRecordedEventName
}

// UnpackVerdictRecordedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event VerdictRecorded(uint64 indexed deal, uint32 challenge, uint8 reason)
func (oracle *Oracle) UnpackVerdictRecordedEvent(log *types.Log) (*OracleVerdictRecorded, error) {
	event := "VerdictRecorded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleVerdictRecorded)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleVersionInstalled represents a VersionInstalled event raised by the Oracle contract.
type OracleVersionInstalled struct {
	Deal    uint64
	Version Version
	Raw     *types.Log // Blockchain specific contextual infos
}

const OracleVersionInstalledEventName = "VersionInstalled"

// ContractEventName returns the user-defined event name.
func (OracleVersionInstalled) ContractEventName() string {
	return OracleVersionInstalledEventName
}

// UnpackVersionInstalledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event VersionInstalled(uint64 indexed deal, (bytes32,uint64,uint64,uint64,uint8,bytes,bytes32,uint32,bytes32) version)
func (oracle *Oracle) UnpackVersionInstalledEvent(log *types.Log) (*OracleVersionInstalled, error) {
	event := "VersionInstalled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleVersionInstalled)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OracleWithdrawn represents a Withdrawn event raised by the Oracle contract.
type OracleWithdrawn struct {
	Account common.Address
	To      common.Address
	Amount  *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const OracleWithdrawnEventName = "Withdrawn"

// ContractEventName returns the user-defined event name.
func (OracleWithdrawn) ContractEventName() string {
	return OracleWithdrawnEventName
}

// UnpackWithdrawnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Withdrawn(address indexed account, address indexed to, uint256 amount)
func (oracle *Oracle) UnpackWithdrawnEvent(log *types.Log) (*OracleWithdrawn, error) {
	event := "Withdrawn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != oracle.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OracleWithdrawn)
	if len(log.Data) > 0 {
		if err := oracle.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range oracle.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (oracle *Oracle) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], oracle.abi.Errors["AmountTooLarge"].ID.Bytes()[:4]) {
		return oracle.UnpackAmountTooLargeError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["BadBlockSize"].ID.Bytes()[:4]) {
		return oracle.UnpackBadBlockSizeError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["BadCapacity"].ID.Bytes()[:4]) {
		return oracle.UnpackBadCapacityError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["BadEnd"].ID.Bytes()[:4]) {
		return oracle.UnpackBadEndError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["BadPiece"].ID.Bytes()[:4]) {
		return oracle.UnpackBadPieceError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["BadPoint"].ID.Bytes()[:4]) {
		return oracle.UnpackBadPointError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["BadSignature"].ID.Bytes()[:4]) {
		return oracle.UnpackBadSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["BadWindows"].ID.Bytes()[:4]) {
		return oracle.UnpackBadWindowsError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["CertificateTooLong"].ID.Bytes()[:4]) {
		return oracle.UnpackCertificateTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["DuplicateDeal"].ID.Bytes()[:4]) {
		return oracle.UnpackDuplicateDealError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["EscrowTooSmall"].ID.Bytes()[:4]) {
		return oracle.UnpackEscrowTooSmallError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["ExtensionExpired"].ID.Bytes()[:4]) {
		return oracle.UnpackExtensionExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return oracle.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["MalformedVersion"].ID.Bytes()[:4]) {
		return oracle.UnpackMalformedVersionError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NoSuchChallenge"].ID.Bytes()[:4]) {
		return oracle.UnpackNoSuchChallengeError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NoSuchDemand"].ID.Bytes()[:4]) {
		return oracle.UnpackNoSuchDemandError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NotAwaitingVerdict"].ID.Bytes()[:4]) {
		return oracle.UnpackNotAwaitingVerdictError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NotOverdue"].ID.Bytes()[:4]) {
		return oracle.UnpackNotOverdueError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NotOwner"].ID.Bytes()[:4]) {
		return oracle.UnpackNotOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NotProver"].ID.Bytes()[:4]) {
		return oracle.UnpackNotProverError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NotSettleable"].ID.Bytes()[:4]) {
		return oracle.UnpackNotSettleableError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NothingOwed"].ID.Bytes()[:4]) {
		return oracle.UnpackNothingOwedError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["NoticeAlreadyGiven"].ID.Bytes()[:4]) {
		return oracle.UnpackNoticeAlreadyGivenError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["OverCapacity"].ID.Bytes()[:4]) {
		return oracle.UnpackOverCapacityError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["Overdue"].ID.Bytes()[:4]) {
		return oracle.UnpackOverdueError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["PieceOutOfRange"].ID.Bytes()[:4]) {
		return oracle.UnpackPieceOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["StillOpen"].ID.Bytes()[:4]) {
		return oracle.UnpackStillOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return oracle.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["TermOver"].ID.Bytes()[:4]) {
		return oracle.UnpackTermOverError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["TermsLowered"].ID.Bytes()[:4]) {
		return oracle.UnpackTermsLoweredError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["TooSoon"].ID.Bytes()[:4]) {
		return oracle.UnpackTooSoonError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["TransferFailed"].ID.Bytes()[:4]) {
		return oracle.UnpackTransferFailedError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["UrlTooLong"].ID.Bytes()[:4]) {
		return oracle.UnpackUrlTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["VersionNotLater"].ID.Bytes()[:4]) {
		return oracle.UnpackVersionNotLaterError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["WrongDeal"].ID.Bytes()[:4]) {
		return oracle.UnpackWrongDealError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["WrongNonce"].ID.Bytes()[:4]) {
		return oracle.UnpackWrongNonceError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["WrongPayment"].ID.Bytes()[:4]) {
		return oracle.UnpackWrongPaymentError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["WrongSequence"].ID.Bytes()[:4]) {
		return oracle.UnpackWrongSequenceError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["WrongStatus"].ID.Bytes()[:4]) {
		return oracle.UnpackWrongStatusError(raw[4:])
	}
	if bytes.Equal(raw[:4], oracle.abi.Errors["ZeroAddress"].ID.Bytes()[:4]) {
		return oracle.UnpackZeroAddressError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// OracleAmountTooLarge represents a AmountTooLarge error raised by the Oracle contract.
type OracleAmountTooLarge struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AmountTooLarge()
func OracleAmountTooLargeErrorID() common.Hash {
	return common.HexToHash("0x06250401c072295744520da9e60a3a29ab28ceb9fda5d792222d5242d22e8a44")
}

// UnpackAmountTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AmountTooLarge()
func (oracle *Oracle) UnpackAmountTooLargeError(raw []byte) (*OracleAmountTooLarge, error) {
	out := new(OracleAmountTooLarge)
	if err := oracle.abi.UnpackIntoInterface(out, "AmountTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleBadBlockSize represents a BadBlockSize error raised by the Oracle contract.
type OracleBadBlockSize struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadBlockSize()
func OracleBadBlockSizeErrorID() common.Hash {
	return common.HexToHash("0x3af9831bf71a4dc68c6fa61346a52638ad2b537d2f5b4d9f867ce0751e8926c2")
}

// UnpackBadBlockSizeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadBlockSize()
func (oracle *Oracle) UnpackBadBlockSizeError(raw []byte) (*OracleBadBlockSize, error) {
	out := new(OracleBadBlockSize)
	if err := oracle.abi.UnpackIntoInterface(out, "BadBlockSize", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleBadCapacity represents a BadCapacity error raised by the Oracle contract.
type OracleBadCapacity struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCapacity()
func OracleBadCapacityErrorID() common.Hash {
	return common.HexToHash("0x74770deddd225cbceb8a903dc716b0ca419d93f8f5af6545e0142a6aa93e8243")
}

// UnpackBadCapacityError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCapacity()
func (oracle *Oracle) UnpackBadCapacityError(raw []byte) (*OracleBadCapacity, error) {
	out := new(OracleBadCapacity)
	if err := oracle.abi.UnpackIntoInterface(out, "BadCapacity", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleBadEnd represents a BadEnd error raised by the Oracle contract.
type OracleBadEnd struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadEnd()
func OracleBadEndErrorID() common.Hash {
	return common.HexToHash("0xf31b8f03c5757ce3887783436110eef3a273410a3ce8f8c4fd7f41966bb04072")
}

// UnpackBadEndError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadEnd()
func (oracle *Oracle) UnpackBadEndError(raw []byte) (*OracleBadEnd, error) {
	out := new(OracleBadEnd)
	if err := oracle.abi.UnpackIntoInterface(out, "BadEnd", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleBadPiece represents a BadPiece error raised by the Oracle contract.
type OracleBadPiece struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadPiece()
func OracleBadPieceErrorID() common.Hash {
	return common.HexToHash("0xed29eef3faa7b8e01ad36ad607a5b307b075d380c9108bd0ebf28e4d4c12a800")
}

// UnpackBadPieceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadPiece()
func (oracle *Oracle) UnpackBadPieceError(raw []byte) (*OracleBadPiece, error) {
	out := new(OracleBadPiece)
	if err := oracle.abi.UnpackIntoInterface(out, "BadPiece", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleBadPoint represents a BadPoint error raised by the Oracle contract.
type OracleBadPoint struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadPoint()
func OracleBadPointErrorID() common.Hash {
	return common.HexToHash("0x03833c2a97a65176a4587b35a82527be9a6daa837bf7eebbd73bab00d6236ef4")
}

// UnpackBadPointError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadPoint()
func (oracle *Oracle) UnpackBadPointError(raw []byte) (*OracleBadPoint, error) {
	out := new(OracleBadPoint)
	if err := oracle.abi.UnpackIntoInterface(out, "BadPoint", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleBadSignature represents a BadSignature error raised by the Oracle contract.
type OracleBadSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadSignature()
func OracleBadSignatureErrorID() common.Hash {
	return common.HexToHash("0x5cd5d2335541c4f2ed05fbe44f397e8b79f8e2333157122d2dab06e378ef7685")
}

// UnpackBadSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadSignature()
func (oracle *Oracle) UnpackBadSignatureError(raw []byte) (*OracleBadSignature, error) {
	out := new(OracleBadSignature)
	if err := oracle.abi.UnpackIntoInterface(out, "BadSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleBadWindows represents a BadWindows error raised by the Oracle contract.
type OracleBadWindows struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadWindows()
func OracleBadWindowsErrorID() common.Hash {
	return common.HexToHash("0x3c8fe7c0b7823100c4c319f369ed8e4738a1ecdd3e59fc51171ac0e02165e5a4")
}

// UnpackBadWindowsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadWindows()
func (oracle *Oracle) UnpackBadWindowsError(raw []byte) (*OracleBadWindows, error) {
	out := new(OracleBadWindows)
	if err := oracle.abi.UnpackIntoInterface(out, "BadWindows", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleCertificateTooLong represents a CertificateTooLong error raised by the Oracle contract.
type OracleCertificateTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CertificateTooLong()
func OracleCertificateTooLongErrorID() common.Hash {
	return common.HexToHash("0x9d1c320f5f60c42eca69673466fbc7f8397a79c21d1bd12b6b842dca41bb59f0")
}

// UnpackCertificateTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CertificateTooLong()
func (oracle *Oracle) UnpackCertificateTooLongError(raw []byte) (*OracleCertificateTooLong, error) {
	out := new(OracleCertificateTooLong)
	if err := oracle.abi.UnpackIntoInterface(out, "CertificateTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleDuplicateDeal represents a DuplicateDeal error raised by the Oracle contract.
type OracleDuplicateDeal struct {
	Deal uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicateDeal(uint64 deal)
func OracleDuplicateDealErrorID() common.Hash {
	return common.HexToHash("0x01f3d9a4ed98b297c503a819f51e7f4006e839922451f0e50705392b5fb59f1f")
}

// UnpackDuplicateDealError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicateDeal(uint64 deal)
func (oracle *Oracle) UnpackDuplicateDealError(raw []byte) (*OracleDuplicateDeal, error) {
	out := new(OracleDuplicateDeal)
	if err := oracle.abi.UnpackIntoInterface(out, "DuplicateDeal", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleEscrowTooSmall represents a EscrowTooSmall error raised by the Oracle contract.
type OracleEscrowTooSmall struct {
	Needed *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error EscrowTooSmall(uint256 needed)
func OracleEscrowTooSmallErrorID() common.Hash {
	return common.HexToHash("0xe33b495fd973f72acc3ef99b1c12092b8ccfbd3f6710b7de9fb5531eb6673348")
}

// UnpackEscrowTooSmallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error EscrowTooSmall(uint256 needed)
func (oracle *Oracle) UnpackEscrowTooSmallError(raw []byte) (*OracleEscrowTooSmall, error) {
	out := new(OracleEscrowTooSmall)
	if err := oracle.abi.UnpackIntoInterface(out, "EscrowTooSmall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleExtensionExpired represents a ExtensionExpired error raised by the Oracle contract.
type OracleExtensionExpired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ExtensionExpired()
func OracleExtensionExpiredErrorID() common.Hash {
	return common.HexToHash("0x6b793501b5d5e766bef2034296049d39f67480916ac21557779f8bb64cdd635d")
}

// UnpackExtensionExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ExtensionExpired()
func (oracle *Oracle) UnpackExtensionExpiredError(raw []byte) (*OracleExtensionExpired, error) {
	out := new(OracleExtensionExpired)
	if err := oracle.abi.UnpackIntoInterface(out, "ExtensionExpired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleInvalidShortString represents a InvalidShortString error raised by the Oracle contract.
type OracleInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func OracleInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (oracle *Oracle) UnpackInvalidShortStringError(raw []byte) (*OracleInvalidShortString, error) {
	out := new(OracleInvalidShortString)
	if err := oracle.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleMalformedVersion represents a MalformedVersion error raised by the Oracle contract.
type OracleMalformedVersion struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedVersion()
func OracleMalformedVersionErrorID() common.Hash {
	return common.HexToHash("0xf45250c48dfae3e7ac43349eb5a7a2e3203ccc148a185ac8b40c77546169652c")
}

// UnpackMalformedVersionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedVersion()
func (oracle *Oracle) UnpackMalformedVersionError(raw []byte) (*OracleMalformedVersion, error) {
	out := new(OracleMalformedVersion)
	if err := oracle.abi.UnpackIntoInterface(out, "MalformedVersion", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNoSuchChallenge represents a NoSuchChallenge error raised by the Oracle contract.
type OracleNoSuchChallenge struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchChallenge()
func OracleNoSuchChallengeErrorID() common.Hash {
	return common.HexToHash("0x4ec2bca0113273a4da0f8cb011e7014dbf88c4ed1ca949f2d7a56643e3b8391c")
}

// UnpackNoSuchChallengeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchChallenge()
func (oracle *Oracle) UnpackNoSuchChallengeError(raw []byte) (*OracleNoSuchChallenge, error) {
	out := new(OracleNoSuchChallenge)
	if err := oracle.abi.UnpackIntoInterface(out, "NoSuchChallenge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNoSuchDemand represents a NoSuchDemand error raised by the Oracle contract.
type OracleNoSuchDemand struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchDemand()
func OracleNoSuchDemandErrorID() common.Hash {
	return common.HexToHash("0x5bb298d7da0c8451afc40aefefc99e02c4a0c543a43f8eb8b9d12756c6d943eb")
}

// UnpackNoSuchDemandError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchDemand()
func (oracle *Oracle) UnpackNoSuchDemandError(raw []byte) (*OracleNoSuchDemand, error) {
	out := new(OracleNoSuchDemand)
	if err := oracle.abi.UnpackIntoInterface(out, "NoSuchDemand", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNotAwaitingVerdict represents a NotAwaitingVerdict error raised by the Oracle contract.
type OracleNotAwaitingVerdict struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAwaitingVerdict()
func OracleNotAwaitingVerdictErrorID() common.Hash {
	return common.HexToHash("0x1565ec43d698bb6bd1e2075cacdf5b750a236ccde19b6b5afd19c3c35ec0b36e")
}

// UnpackNotAwaitingVerdictError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAwaitingVerdict()
func (oracle *Oracle) UnpackNotAwaitingVerdictError(raw []byte) (*OracleNotAwaitingVerdict, error) {
	out := new(OracleNotAwaitingVerdict)
	if err := oracle.abi.UnpackIntoInterface(out, "NotAwaitingVerdict", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNotOverdue represents a NotOverdue error raised by the Oracle contract.
type OracleNotOverdue struct {
	Deadline uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotOverdue(uint64 deadline)
func OracleNotOverdueErrorID() common.Hash {
	return common.HexToHash("0x21294bada9122a6869e1fdfd5c899e0f2250b57ec4bce0a6313e242226136048")
}

// UnpackNotOverdueError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotOverdue(uint64 deadline)
func (oracle *Oracle) UnpackNotOverdueError(raw []byte) (*OracleNotOverdue, error) {
	out := new(OracleNotOverdue)
	if err := oracle.abi.UnpackIntoInterface(out, "NotOverdue", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNotOwner represents a NotOwner error raised by the Oracle contract.
type OracleNotOwner struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotOwner()
func OracleNotOwnerErrorID() common.Hash {
	return common.HexToHash("0x30cd74712f59d478562d48e2d35de830db72c60a63dd08ae59199eec990b5bc4")
}

// UnpackNotOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotOwner()
func (oracle *Oracle) UnpackNotOwnerError(raw []byte) (*OracleNotOwner, error) {
	out := new(OracleNotOwner)
	if err := oracle.abi.UnpackIntoInterface(out, "NotOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNotProver represents a NotProver error raised by the Oracle contract.
type OracleNotProver struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotProver()
func OracleNotProverErrorID() common.Hash {
	return common.HexToHash("0x2f6a53d89a624b4bd73c69754cd9daa61f3a81f18912ece06d769338bbbebfd2")
}

// UnpackNotProverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotProver()
func (oracle *Oracle) UnpackNotProverError(raw []byte) (*OracleNotProver, error) {
	out := new(OracleNotProver)
	if err := oracle.abi.UnpackIntoInterface(out, "NotProver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNotSettleable represents a NotSettleable error raised by the Oracle contract.
type OracleNotSettleable struct {
	SettleableAt uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotSettleable(uint64 settleableAt)
func OracleNotSettleableErrorID() common.Hash {
	return common.HexToHash("0x7f6f16ddfe6de0cfa6275e74c300e215fca646dc3b549bfeb5e6a3a217526023")
}

// UnpackNotSettleableError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotSettleable(uint64 settleableAt)
func (oracle *Oracle) UnpackNotSettleableError(raw []byte) (*OracleNotSettleable, error) {
	out := new(OracleNotSettleable)
	if err := oracle.abi.UnpackIntoInterface(out, "NotSettleable", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNothingOwed represents a NothingOwed error raised by the Oracle contract.
type OracleNothingOwed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingOwed()
func OracleNothingOwedErrorID() common.Hash {
	return common.HexToHash("0x797dba544d72fb0dfb4c7610346de0274cf6d4e8b1d64dc398abc9027c89eff2")
}

// UnpackNothingOwedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingOwed()
func (oracle *Oracle) UnpackNothingOwedError(raw []byte) (*OracleNothingOwed, error) {
	out := new(OracleNothingOwed)
	if err := oracle.abi.UnpackIntoInterface(out, "NothingOwed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleNoticeAlreadyGiven represents a NoticeAlreadyGiven error raised by the Oracle contract.
type OracleNoticeAlreadyGiven struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoticeAlreadyGiven()
func OracleNoticeAlreadyGivenErrorID() common.Hash {
	return common.HexToHash("0x16bebe54aa6903a90e228270778ecd8daf6e217f7ae1b0d8f191d5cf0a77f6aa")
}

// UnpackNoticeAlreadyGivenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoticeAlreadyGiven()
func (oracle *Oracle) UnpackNoticeAlreadyGivenError(raw []byte) (*OracleNoticeAlreadyGiven, error) {
	out := new(OracleNoticeAlreadyGiven)
	if err := oracle.abi.UnpackIntoInterface(out, "NoticeAlreadyGiven", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleOverCapacity represents a OverCapacity error raised by the Oracle contract.
type OracleOverCapacity struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OverCapacity()
func OracleOverCapacityErrorID() common.Hash {
	return common.HexToHash("0x4c25af3ea8c335581eac209ae4ea9f78ac1c0db863e637b9c2331124efd3fdc1")
}

// UnpackOverCapacityError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OverCapacity()
func (oracle *Oracle) UnpackOverCapacityError(raw []byte) (*OracleOverCapacity, error) {
	out := new(OracleOverCapacity)
	if err := oracle.abi.UnpackIntoInterface(out, "OverCapacity", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleOverdue represents a Overdue error raised by the Oracle contract.
type OracleOverdue struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Overdue()
func OracleOverdueErrorID() common.Hash {
	return common.HexToHash("0xd11180a405a4f6d40bfb1187cabb31541f13c1b6daa66ec24d1afbb75920eb10")
}

// UnpackOverdueError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Overdue()
func (oracle *Oracle) UnpackOverdueError(raw []byte) (*OracleOverdue, error) {
	out := new(OracleOverdue)
	if err := oracle.abi.UnpackIntoInterface(out, "Overdue", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OraclePieceOutOfRange represents a PieceOutOfRange error raised by the Oracle contract.
type OraclePieceOutOfRange struct {
	Pieces uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PieceOutOfRange(uint64 pieces)
func OraclePieceOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x51ea535d8fc9e2ae6ef688c331293b924c860238557adb538e0fd357585febff")
}

// UnpackPieceOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PieceOutOfRange(uint64 pieces)
func (oracle *Oracle) UnpackPieceOutOfRangeError(raw []byte) (*OraclePieceOutOfRange, error) {
	out := new(OraclePieceOutOfRange)
	if err := oracle.abi.UnpackIntoInterface(out, "PieceOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleStillOpen represents a StillOpen error raised by the Oracle contract.
type OracleStillOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StillOpen()
func OracleStillOpenErrorID() common.Hash {
	return common.HexToHash("0xa0fa29970964911cd0ef780a6543e58399acb3fceb12e82807c4faa918890ec2")
}

// UnpackStillOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StillOpen()
func (oracle *Oracle) UnpackStillOpenError(raw []byte) (*OracleStillOpen, error) {
	out := new(OracleStillOpen)
	if err := oracle.abi.UnpackIntoInterface(out, "StillOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleStringTooLong represents a StringTooLong error raised by the Oracle contract.
type OracleStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func OracleStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (oracle *Oracle) UnpackStringTooLongError(raw []byte) (*OracleStringTooLong, error) {
	out := new(OracleStringTooLong)
	if err := oracle.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleTermOver represents a TermOver error raised by the Oracle contract.
type OracleTermOver struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TermOver()
func OracleTermOverErrorID() common.Hash {
	return common.HexToHash("0xe06da8f159868b158c588f5f418c4a4f6ecb8b1d872e46a0d92b4e0e6107c4e4")
}

// UnpackTermOverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TermOver()
func (oracle *Oracle) UnpackTermOverError(raw []byte) (*OracleTermOver, error) {
	out := new(OracleTermOver)
	if err := oracle.abi.UnpackIntoInterface(out, "TermOver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleTermsLowered represents a TermsLowered error raised by the Oracle contract.
type OracleTermsLowered struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TermsLowered()
func OracleTermsLoweredErrorID() common.Hash {
	return common.HexToHash("0xdbf4a808e8221d940911fb8c924fd35b63149edc3c2ab5a4ebfb9f0239e1cb51")
}

// UnpackTermsLoweredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TermsLowered()
func (oracle *Oracle) UnpackTermsLoweredError(raw []byte) (*OracleTermsLowered, error) {
	out := new(OracleTermsLowered)
	if err := oracle.abi.UnpackIntoInterface(out, "TermsLowered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleTooSoon represents a TooSoon error raised by the Oracle contract.
type OracleTooSoon struct {
	AllowedAt uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooSoon(uint64 allowedAt)
func OracleTooSoonErrorID() common.Hash {
	return common.HexToHash("0xe08a03ea63a7e9c847842d8ae6b6bb607e22b8935cb64e5c5d6fd1c13e27d401")
}

// UnpackTooSoonError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooSoon(uint64 allowedAt)
func (oracle *Oracle) UnpackTooSoonError(raw []byte) (*OracleTooSoon, error) {
	out := new(OracleTooSoon)
	if err := oracle.abi.UnpackIntoInterface(out, "TooSoon", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleTransferFailed represents a TransferFailed error raised by the Oracle contract.
type OracleTransferFailed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TransferFailed()
func OracleTransferFailedErrorID() common.Hash {
	return common.HexToHash("0x90b8ec1877afffd816d05d9b13947f3ff18ec5851c38bad15ec2b710f92391b1")
}

// UnpackTransferFailedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TransferFailed()
func (oracle *Oracle) UnpackTransferFailedError(raw []byte) (*OracleTransferFailed, error) {
	out := new(OracleTransferFailed)
	if err := oracle.abi.UnpackIntoInterface(out, "TransferFailed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleUrlTooLong represents a UrlTooLong error raised by the Oracle contract.
type OracleUrlTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UrlTooLong()
func OracleUrlTooLongErrorID() common.Hash {
	return common.HexToHash("0xf84c63c78a06e333f5a9265a71feebe2df5aed39d41fe2247be0a6ddc94755a7")
}

// UnpackUrlTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UrlTooLong()
func (oracle *Oracle) UnpackUrlTooLongError(raw []byte) (*OracleUrlTooLong, error) {
	out := new(OracleUrlTooLong)
	if err := oracle.abi.UnpackIntoInterface(out, "UrlTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleVersionNotLater represents a VersionNotLater error raised by the Oracle contract.
type OracleVersionNotLater struct {
	Sequence uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VersionNotLater(uint64 sequence)
func OracleVersionNotLaterErrorID() common.Hash {
	return common.HexToHash("0xa23a6129b582d8d5a7f01f4bb716783a0f6ff82e7fc902262719aa8f3348a18f")
}

// UnpackVersionNotLaterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VersionNotLater(uint64 sequence)
func (oracle *Oracle) UnpackVersionNotLaterError(raw []byte) (*OracleVersionNotLater, error) {
	out := new(OracleVersionNotLater)
	if err := oracle.abi.UnpackIntoInterface(out, "VersionNotLater", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleWrongDeal represents a WrongDeal error raised by the Oracle contract.
type OracleWrongDeal struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongDeal()
func OracleWrongDealErrorID() common.Hash {
	return common.HexToHash("0x4c888e62b2d2eb51d72889a38c7621a054366aedd76f477960bb4f9fab6a96dd")
}

// UnpackWrongDealError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongDeal()
func (oracle *Oracle) UnpackWrongDealError(raw []byte) (*OracleWrongDeal, error) {
	out := new(OracleWrongDeal)
	if err := oracle.abi.UnpackIntoInterface(out, "WrongDeal", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleWrongNonce represents a WrongNonce error raised by the Oracle contract.
type OracleWrongNonce struct {
	Nonce uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongNonce(uint64 nonce)
func OracleWrongNonceErrorID() common.Hash {
	return common.HexToHash("0xa64af63993241582b5a0c532d406dc13f8beee552c86b5afea36c3e4e9d24bf8")
}

// UnpackWrongNonceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongNonce(uint64 nonce)
func (oracle *Oracle) UnpackWrongNonceError(raw []byte) (*OracleWrongNonce, error) {
	out := new(OracleWrongNonce)
	if err := oracle.abi.UnpackIntoInterface(out, "WrongNonce", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleWrongPayment represents a WrongPayment error raised by the Oracle contract.
type OracleWrongPayment struct {
	Needed *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongPayment(uint256 needed)
func OracleWrongPaymentErrorID() common.Hash {
	return common.HexToHash("0xb23bee057411d828da559a61b622835a1d83dd8597851963d3bb77708ebdbc33")
}

// UnpackWrongPaymentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongPayment(uint256 needed)
func (oracle *Oracle) UnpackWrongPaymentError(raw []byte) (*OracleWrongPayment, error) {
	out := new(OracleWrongPayment)
	if err := oracle.abi.UnpackIntoInterface(out, "WrongPayment", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleWrongSequence represents a WrongSequence error raised by the Oracle contract.
type OracleWrongSequence struct {
	Sequence uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongSequence(uint64 sequence)
func OracleWrongSequenceErrorID() common.Hash {
	return common.HexToHash("0x5f3fb14a49e8bbce8fcdf166e8a0ea0eb0a2f886a14e05f5292acd526bc6d7ac")
}

// UnpackWrongSequenceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongSequence(uint64 sequence)
func (oracle *Oracle) UnpackWrongSequenceError(raw []byte) (*OracleWrongSequence, error) {
	out := new(OracleWrongSequence)
	if err := oracle.abi.UnpackIntoInterface(out, "WrongSequence", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleWrongStatus represents a WrongStatus error raised by the Oracle contract.
type OracleWrongStatus struct {
	Status uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongStatus(uint8 status)
func OracleWrongStatusErrorID() common.Hash {
	return common.HexToHash("0x359011ccd738a108d04e7a1ab24582560fddd574ce22131d066f1d19eed7398c")
}

// UnpackWrongStatusError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongStatus(uint8 status)
func (oracle *Oracle) UnpackWrongStatusError(raw []byte) (*OracleWrongStatus, error) {
	out := new(OracleWrongStatus)
	if err := oracle.abi.UnpackIntoInterface(out, "WrongStatus", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OracleZeroAddress represents a ZeroAddress error raised by the Oracle contract.
type OracleZeroAddress struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ZeroAddress()
func OracleZeroAddressErrorID() common.Hash {
	return common.HexToHash("0xd92e233df2717d4a40030e20904abd27b68fcbeede117eaaccbbdac9618c8c73")
}

// UnpackZeroAddressError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ZeroAddress()
func (oracle *Oracle) UnpackZeroAddressError(raw []byte) (*OracleZeroAddress, error) {
	out := new(OracleZeroAddress)
	if err := oracle.abi.UnpackIntoInterface(out, "ZeroAddress", raw); err != nil {
		return nil, err
	}
	return out, nil
}
