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
	Bin: "0x6101606040523461012c57604051610018604082610130565b600c815260208101906b564553506f204f7261636c6560a01b825260405191610042604084610130565b600183526020830191603160f81b835261005b81610167565b6101205261006884610167565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a081526100d160c082610130565b5190206080523060c052604051615ba090816101d3823960805181615993015260a05181615a4a015260c05181615964015260e051816159e201526101005181615a0801526101205181611491015261014051816114bb0152f35b5f80fd5b601f909101601f19168101906001600160401b0382119082101761015357604052565b634e487b7160e01b5f52604160045260245ffd5b601f815111610192576020815191015160208210610183571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60806040526004361015610011575f80fd5b5f5f3560e01c8063034285c6146127de5780631e7cd446146125b257806322241328146124fd5780632f5753e6146123ce5780633b99b4f3146123055780634b9ba446146122e25780634c125e7914611f8e5780634c4680b614611d9457806351cff8d914611c16578063563cb8bc14611af05780636071d01714611a9c5780636a4b5f0b14611a685780636d50b72114611a2b57806370a08231146119d35780637cf589fb14611981578063810625841461158f57806384b0196e14611477578063855715071461143e5780638d9618d1146113ea57806391d3701314611371578063941e642a146110f5578063ba7bdf7214610948578063c40df388146105a1578063e1878f4014610442578063eadb3c9c1461041a578063f1ab527a146101ed578063fb6213fc146101a4578063fd9d9d6c146101775763ffa1ad7414610159575f80fd5b34610174578060031936011261017457602060405160018152f35b80fd5b50346101745760c06003193601126101745750602061019c610197615830565b614de2565b604051908152f35b5034610174576040600319360112610174576101ea64ffffffffff6101c7612b45565b6101e56101d660243583613ec8565b60489491941c16804211613b35565b6140fd565b80f35b50346101745760a060031936011261017457610207612b45565b61020f612b5c565b610217612b73565b9060643567ffffffffffffffff811161041657610238903690600401612b9f565b9360843567ffffffffffffffff81116104125761026661025d86923690600401612c51565b92909584615325565b600f81019161027d64ffffffffff84541683613f1e565b956104008914918261038e575b50501561036657600e0180547fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff167802000000000000000000000000000000000000000000000000178155815469ffffffffff000000000019164360281b69ffffffffff000000000016179091557fe973c8f1689465c69b5751860292f39ef1e747316da374e0e8df09746725993394939261036092909167ffffffffffffffff919063ffffffff905460c81c1694826040519788978852166020870152604086015260806060860152169560808401916130cb565b0390a280f35b6004887fed29eef3000000000000000000000000000000000000000000000000000000008152fd5b909150600d8301549167ffffffffffffffff600e850154169260208c898d6103d860216040518381948883019688885284840137810186838201520301601f198101835282613247565b604051918291518091835e8101838152039060025afa156104075789610400948d5192615719565b5f8061028a565b6040513d8d823e3d90fd5b8680fd5b8480fd5b5034610174578060031936011261017457602067ffffffffffffffff60045416604051908152f35b50346101745760a06003193601126101745761045c612b45565b610464612b5c565b9061046d612b73565b6064359167ffffffffffffffff83116104165761012060031984360301126104165760843567ffffffffffffffff811161059d577f96f737368ad7ab5f3f0518bdbae25c2796a4d864ec6fe61e29f470e5e74965a9936105106104ee67ffffffffffffffff956104e4610360953690600401612b9f565b9290918a88615325565b9861050464ffffffffff600f8c0154168b613f1e565b94600401908a88613fa1565b64ffffffffff600263ffffffff600e890178050000000000000000000000000000000000000000000000007fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff8254161781555460c81c1697015460081c169060405194859416968491604091949364ffffffffff9163ffffffff6060860197168552602085015216910152565b8580fd5b50600319360161010081126109445760c0136101745760c43567ffffffffffffffff8111610944576105d7903690600401612b9f565b60e43567ffffffffffffffff8111610940576105f7903690600401612b9f565b91906004358552600560205267ffffffffffffffff6040862054169361061b613064565b9361062a608435809688614e23565b9261063361307b565b9284549367ffffffffffffffff808660a01c1691161061091857610655613036565b9567ffffffffffffffff600a87019781895460b01c1691829116036108ed575060a43567ffffffffffffffff8116908181036108e9575042116108c15761088a9460809794610800946106e57f1cdaaeb3c123f58171276d3c5e1afa18b4da409dba53390ef59abc9d3892a5269b99956106f9956001600160a01b036106dc610197615830565b961691866155e2565b6001600160a01b03600186015416926155e2565b61075c6fffffffffffffffffffffffffffffffff610716836156a7565b1660098301906fffffffffffffffffffffffffffffffff7fffffffffffffffffffffffffffffffff0000000000000000000000000000000083549260801b169116179055565b82547fffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffff164260601b70ffffffffff000000000000000000000000161783556107ac856107a6613064565b836153d5565b6107b461307b565b7fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff7bffffffffffffffff000000000000000000000000000000000000000083549260a01b169116179055565b61083c67ffffffffffffffff82547fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8116845560b01c16613b70565b7fffff0000000000000000ffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffff0000000000000000000000000000000000000000000083549260b01b169116179055565b610892613064565b9067ffffffffffffffff6108a461307b565b81604051941684521660208301526040820152346060820152a280f35b60048a7f6b793501000000000000000000000000000000000000000000000000000000008152fd5b8b80fd5b7fa64af639000000000000000000000000000000000000000000000000000000008b5260045260248afd5b6004897fdbf4a808000000000000000000000000000000000000000000000000000000008152fd5b8380fd5b5080fd5b506101a06003193601126101745761095e612bcd565b906101407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc360112610174576101843567ffffffffffffffff8111610944576109b36001600160a01b03913690600401612b9f565b919093169081156110cd5761010081116110a5576109cf613b8f565b63ffffffff8116906110008210159081611097575b81611068575b50156110405767ffffffffffffffff610a01613036565b16106110185763ffffffff610a14613ba2565b16151580610ff7575b80610fdd575b15610fb55760c4356bffffffffffffffffffffffff81111580610f9c575b15610f7457610a4e61304d565b94610a5c6064358097615a70565b6040516020810190468252306040820152336060820152856080820152610a8760a0820160246130fc565b610164356101e08201526101e08152610aa261020082613247565b51902091828652600560205267ffffffffffffffff6040872054161596838752600560205267ffffffffffffffff6040882054169715610f48577fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000096975060045467ffffffffffffffff610b17818316613b70565b169788911617600455838852600560205260408820877fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000082541617905533885260066020526040882080549068010000000000000000821015610f345790610b8491600182018155613282565b81549060031b9067ffffffffffffffff8a831b921b191617905586885260036020526040882090610bbd81610bb761304d565b846153d5565b81547fffffffffffffffffffffffff00000000000000000000000000000000000000001633178255610c3d610bf0613036565b83547fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff1660a09190911b7bffffffffffffffff000000000000000000000000000000000000000016178355565b610c45613b8f565b82547bffffffffffffffffffffffffffffffffffffffffffffffffffffffff1660e09190911b7fffffffff00000000000000000000000000000000000000000000000000000000161782556001600160a01b0387166101443560a081901b7fffffffffffffffffffffffff000000000000000000000000000000000000000016919091176001840155926002830192600160ff19855416178455610ce7613ba2565b92845494610124359463ffffffff861696878703610f30577fffffffffffffffffffffffffffffffffffff0000000000000000ffffffffffff69ffffffff0000000000006dffffffff000000000000000000008960501b169360301b16911617179055876004830155600882019064ffffffffff804316167fffffffffffffffffffffffffffffffffffffffffffffffffffffff00000000008354161782558c610d8f613bb5565b938354915060a4359363ffffffff851695868603610f2b57600b937fffffffffffffffffffffffffffffffffffffff0000000000000000ffffffffff68ffffffff00000000006cffffffff0000000000000000008960481b169360281b16911617179055016bffffffffffffffffffffffff808616167fffffffffffffffffffffffffffffffffffffffff00000000000000000000000082541617905560405198895260243567ffffffffffffffff8116809103610f275760208a015260443563ffffffff8116809103610f275760408a0152606089015260843567ffffffffffffffff8116809103610f235760808901525060a087015260c086015260e43563ffffffff8116809103610f1f5760e08601526101043563ffffffff8116809103610f1f579385938493610f149360209c7fe0a69aa56c6f6bfd73785d09c382e8b868cb99d765f3b667852d5a04753f67fd986101008e9b01525050610120850152610140840152346101608401526101a061018084015233966101a08401916130cb565b0390a4604051908152f35b8980fd5b8c80fd5b8d80fd5b508f80fd5b8e80fd5b60248a634e487b7160e01b81526041600452fd5b602487897f01f3d9a4000000000000000000000000000000000000000000000000000000008252600452fd5b6004847f06250401000000000000000000000000000000000000000000000000000000008152fd5b506bffffffffffffffffffffffff610144351115610a41565b6004837f3c8fe7c0000000000000000000000000000000000000000000000000000000008152fd5b5062278d0063ffffffff610fef613bb5565b161115610a23565b50611000613ba2565b63ffffffff8061100e613bb5565b1691161115610a1d565b6004837f74770ded000000000000000000000000000000000000000000000000000000008152fd5b6004847f3af9831b000000000000000000000000000000000000000000000000000000008152fd5b5f1983019150828211611083571663ffffffff16155f6109ea565b602486634e487b7160e01b81526011600452fd5b6210000083111591506109e4565b6004837ff84c63c7000000000000000000000000000000000000000000000000000000008152fd5b6004837fd92e233d000000000000000000000000000000000000000000000000000000008152fd5b50346101745760206003193601126101745761110f612b45565b6111188161491b565b6001600160a01b03815416330361134957600a810190815460ff8160f01c166113215764ffffffffff9060881c16804210156112f95764ffffffffff7f9bd3ba7d41cd725bc50815288ee9d095ad6a1d02dd5ee54df108a546efa892c2936112408467ffffffffffffffff9461119d63ffffffff6008602099015460481c16426130be565b908180821091180218600a820180547fffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffff75ffffffffff00000000000000000000000000000000008460881b1691161790557fffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ff65ffffffffff00600264ffffffffff600886015460681c16940193845493818082119118021860081b169116179055565b6112e7611298847e010000000000000000000000000000000000000000000000000000000000007fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8554161780855560b01c16613b70565b82547fffff0000000000000000ffffffffffffffffffffffffffffffffffffffffffff1660b09190911b7dffffffffffffffff0000000000000000000000000000000000000000000016178255565b5460881c16936040519485521692a280f35b6004857fe06da8f1000000000000000000000000000000000000000000000000000000008152fd5b6004857f16bebe54000000000000000000000000000000000000000000000000000000008152fd5b6004837f30cd7471000000000000000000000000000000000000000000000000000000008152fd5b5060606003193601126101745767ffffffffffffffff90611390612b45565b82611399612b73565b6113a283613bda565b509290921694859116036113be57906101ea9160243591615163565b602483857f5f3fb14a000000000000000000000000000000000000000000000000000000008252600452fd5b5034610174576060600319360112610174576101ea611407612b45565b611421611412612b5c565b61141a612b73565b9083615325565b9061143964ffffffffff600f84015416804211613b35565b614548565b506101ea61146a61147261145136612be3565b90829593969161146086613bda565b9391989089613d6e565b908484615031565b615163565b5034610174578060031936011261017457611533906114b57f0000000000000000000000000000000000000000000000000000000000000000615ae0565b906114df7f0000000000000000000000000000000000000000000000000000000000000000615ae0565b906020611541604051936114f38386613247565b8385525f3681376040519687967f0f00000000000000000000000000000000000000000000000000000000000000885260e08589015260e0880190613011565b908682036040880152613011565b904660608601523060808601528260a086015284820360c08601528080855193848152019401925b82811061157857505050500390f35b835185528695509381019392810192600101611569565b506060600319360112610174576004359060243567ffffffffffffffff8111610944576101206003198260040192360301126109445760443567ffffffffffffffff811161197d576115e5903690600401612b9f565b919093808452600560205267ffffffffffffffff604085205416611608816148e7565b9160018301966001600160a01b03885416330361195557600a84019564ffffffffff875460881c1642101561192d57600b8501926bffffffffffffffffffffffff84541680340361190257508635036118da5761170f91611676916001600160a01b03875416918888614f12565b6002858101805460ff1916909117905582547fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff811660609190911b77ffffffffffffffffffffffff000000000000000000000000161783559580547fffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffff164260601b70ffffffffff00000000000000000000000016179055565b80547fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff7cffffffffff0000000000000000000000000000000000000000000000004260c01b169116179055600c820164ffffffffff804316167fffffffffffffffffffffffffffffffffffffffffffffffffffffff00000000008254161790556501000000000060038301556001600160a01b0380835416165f52600582016020527f30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f000000160405f20556001600160a01b038254168654604051916040830183811067ffffffffffffffff8211176118c657604090815290835260a082811c60208086019182526001600160a01b039485165f908152600689019091529290922093519151901b7fffffffffffffffffffffffff0000000000000000000000000000000000000000169082161790915594956101ea95905416865285602052604086207f80000000000000000000000000000000000000000000000000000000000000008154179055807f6615e9162a8e44223953338acdc0c5d789fad8599f7f8979b172014e98faaa1c6020604051348152a2615031565b602489634e487b7160e01b81526041600452fd5b6004887f4c888e62000000000000000000000000000000000000000000000000000000008152fd5b7fb23bee05000000000000000000000000000000000000000000000000000000008a52600452602489fd5b6004887fe06da8f1000000000000000000000000000000000000000000000000000000008152fd5b6004877f2f6a53d8000000000000000000000000000000000000000000000000000000008152fd5b8280fd5b5034610174576020600319360112610174576119c460406106a09267ffffffffffffffff6119ad612b45565b6119b56139f9565b5016815260036020522061495b565b6119d16040518092612cb7565bf35b503461017457602060031936011261017457602061019c6119f2612bcd565b6001600160a01b03165f525f6020527f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff60405f20541690565b503461017457606060031936011261017457602061019c611a63611a4d612b45565b611a55612b5c565b918291604435938491614e23565b614ebf565b50346101745760206003193601126101745767ffffffffffffffff6040602092600435815260058452205416604051908152f35b50346101745760206003193601126101745760043567ffffffffffffffff8111610944578060040191610120600319833603011261017457602061019c61019785611aea60a4870182614d91565b91615918565b50346101745760206003193601126101745760043567ffffffffffffffff811161094457611b22903690600401612c51565b90611b2c8261326a565b91611b3a6040519384613247565b808352601f19611b498261326a565b01845b818110611bff575050835b818110611bb0578385604051918291602083016020845282518091526020604085019301915b818110611b8b575050500390f35b9193509160206106a082611ba26001948851612cb7565b019401910191849392611b7d565b8067ffffffffffffffff611bcf611bca6001948688613b25565b613092565b1686526003602052611be36040872061495b565b611bed82876132b7565b52611bf881866132b7565b5001611b57565b602090611c0a6139f9565b82828801015201611b4c565b503461017457602060031936011261017457611c30612bcd565b6001600160a01b0381169081156110cd57611c7e336001600160a01b03165f525f6020527f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff60405f20541690565b918215611d6c578380938193829333845283602052604084207f800000000000000000000000000000000000000000000000000000000000000081541690556040518381527fd1c19fbcd4551a5edfb66d43d2e337c04837afda3482b42bdf569a8fccdae5fb60203392a35af13d15611d67573d67ffffffffffffffff8111611d535760405190611d19601f8201601f191660200183613247565b81528260203d92013e5b15611d2b5780f35b807f90b8ec180000000000000000000000000000000000000000000000000000000060049252fd5b602483634e487b7160e01b81526041600452fd5b611d23565b6004847f797dba54000000000000000000000000000000000000000000000000000000008152fd5b503461017457606060031936011261017457611dae612b45565b60443590600682101561197d5767ffffffffffffffff1690818352600360205260408320906003820160058154936001600160a01b0333165f520160205260405f20548015611f665760243503611f3e57600260ff841603611f165791611e756040927f02e0a620b92ea7f04edc2b17dcf423885ed4196b4e90e4dc8bc1294ba65c1a1e9481155f14611e7957600360ff197401000000000000000000000000000000000000000086011617905b5563ffffffff84519360081c1683526020830190612caa565ba280f35b600460ff198360981b78010000000000000000000000000000000000000000000000008701176002851480611f01575b611eb6575b161790611e5c565b7bffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fffffffff000000000000000000000000000000000000000000000000000000008860b81b16911617611eae565b508660e01c63ffffffff8860281c1611611ea9565b6004857f1565ec43000000000000000000000000000000000000000000000000000000008152fd5b6004857f4ec2bca0000000000000000000000000000000000000000000000000000000008152fd5b6004867f30cd7471000000000000000000000000000000000000000000000000000000008152fd5b346122de5760206003193601126122de57611fa7612b45565b611fb0816148e7565b906001600160a01b0382541633036122b657611fcb826156a7565b916009810192611fee816fffffffffffffffffffffffffffffffff8654166148da565b600b83018054919460609290921c6bffffffffffffffffffffffff1693905f96600383018054600160ff82161461229c575b5050600e830160ff815460c01c16600881101561220857600114612230575b5060028301805460ff19166003179055600a830180547effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f0100000000000000000000000000000000000000000000000000000000000000179055600c8301805469ffffffffff000000000019164360281b69ffffffffff0000000000161781556001600160a01b0393929161214c915b80547fffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffff164260501b6effffffffff000000000000000000001617905580546fffffffffffffffffffffffffffffffff16608088901b7fffffffffffffffffffffffffffffffff0000000000000000000000000000000016179055565b7fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff81541690556121a28260018301541661218687876130be565b906001600160a01b03165f525f60205260405f20908154019055565b546121b2911661218687876130be565b604051947f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879460c09467ffffffffffffffff94600189526020890152604088015260608701525f608087015260a08601521692a2005b634e487b7160e01b5f52602160045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b6122926001600160a01b039493929961214c9278070000000000000000000000000000000000000000000000007fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff825416179055600185015460a01c906130be565b989192935061203f565b60ff19166007179055600183015460a01c97508880612020565b7f30cd7471000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f80fd5b346122de5760206003193601126122de576123036122fe612b45565b613304565b005b346122de5760027fdd9ebce84f1d39cc99da318e168e3495fda4505f087e222a7844d19875705cbe67ffffffffffffffff61237e6123c961235b64ffffffffff61234e36612be3565b9a93979195909288613ec8565b9a909261236d868d60481c1685613f1e565b9661237785613f5d565b858b613fa1565b600560ff198a16176003820155015460081c169063ffffffff604051958695169760081c168491604091949364ffffffffff9163ffffffff6060860197168552602085015216910152565b0390a2005b346122de5760606003193601126122de576123e7612bcd565b6123ef612b5c565b6001600160a01b036123ff612b73565b92165f52600660205260405f2067ffffffffffffffff8082541692169267ffffffffffffffff8484038481111502911681808210911802189261245a6124448561326a565b946124526040519687613247565b80865261326a565b92601f196020860194013685375f5b85518110156124aa578067ffffffffffffffff61249161248b600194876130be565b87613282565b90549060031b1c166124a382896132b7565b5201612469565b858286604051916040830193604084525180945260608301915f945b8086106124db57505082935060208301520390f35b909260208060019267ffffffffffffffff8751168152019401950194906124c6565b346122de576101a06003193601126122de57612517612bcd565b602435906001600160a01b0382168092036122de576101407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc3601126122de57602091604051906001600160a01b0384830193468552306040850152166060830152608082015261258c60a0820160446130fc565b610184356101e08201526101e081526125a761020082613247565b519020604051908152f35b346122de5760806003193601126122de576125cb612b45565b6064359060243567ffffffffffffffff83116122de576125f867ffffffffffffffff933690600401612b9f565b9390921692835f52600360205260405f209260038401908154926001600160a01b0333165f526006860160205260405f20546001600160a01b0381169060a01c96600160ff87160361278e5781156127b6576001600160a01b03600592165f520160205260405f2054850361278e5764ffffffffff8460481c16421161276657611000811161273e578563ffffffff956123c9946126cd7f790d985d6de5fa9f07b63b9a8f71d51eca6a3f89795ab53274d3b7c8072ac84a99336001600160a01b03165f525f60205260405f20908154019055565b600272ffffffffff00000000000000000000000000004360701b167fffffffffffffffffffffffff0fffffffffffffffffffffffffffffffffffff0089161717905560405196879660081c16865260208601526044356040860152606085015260a0608085015260a08401916130cb565b7f9d1c320f000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fd11180a4000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4ec2bca0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f2f6a53d8000000000000000000000000000000000000000000000000000000005f5260045ffd5b60806003193601126122de576127f2612b45565b6127fa612b5c565b9060443567ffffffffffffffff81116122de57806004019261012060031983360301126122de5760643567ffffffffffffffff81116122de57612841903690600401612b9f565b919061284c85613bda565b600e839993019560ff875460c01c1660088110156122085761288490600167ffffffffffffffff61287c8e613cae565b169114613d02565b61289e61019761289760a48b0187614d91565b9087615918565b84355f5260078b0160205260405f205403612b24575b50505050506128c560648401613092565b67ffffffffffffffff865460ea1c9116029267ffffffffffffffff841693840361221c5767ffffffffffffffff82169380851015612af95767ffffffffffffffff937f32a2935043e978d90507c8c1c7879019ae4311f784393d70601901f9dfa188499693838664ffffffffff9460c460a09a970135600d8d0155167fffffffffffffffffffffffffffffffffffffffffffffffff00000000000000008454161783557fffffffffffffffff00000000000000000000000000000000ffffffffffffffff6fffffffffffffffff000000000000000077ffffffffffffffff000000000000000000000000000000006129c1602487549501613092565b60801b169360401b1691161717815578010000000000000000000000000000000000000000000000007fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff82541617815580547fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff7cffffffff00000000000000000000000000000000000000000000000000612a6463ffffffff8460c81c166130a7565b60c81b16911617815581600f81612a8863ffffffff60088d015460281c16426130be565b16990198167fffffffffffffffffffffffffffffffffffffffffffffffffffffff000000000089541617885569ffffffffff00000000001988541688555496541690836040519763ffffffff8160c81c16895260801c166020880152604087015260608601523460808601521692a2005b7f51ea535d000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b612b3b9484612b33948c613d6e565b908787613e0f565b85808080806128b4565b6004359067ffffffffffffffff821682036122de57565b6024359067ffffffffffffffff821682036122de57565b6044359067ffffffffffffffff821682036122de57565b359067ffffffffffffffff821682036122de57565b9181601f840112156122de5782359167ffffffffffffffff83116122de57602083818601950101116122de57565b600435906001600160a01b03821682036122de57565b9060806003198301126122de5760043567ffffffffffffffff811681036122de57916024359160443567ffffffffffffffff81116122de5761012060031982850301126122de57600401916064359067ffffffffffffffff82116122de57612c4d91600401612b9f565b9091565b9181601f840112156122de5782359167ffffffffffffffff83116122de576020808501948460051b0101116122de57565b600481101561220857600452565b9060078210156122085752565b9060088210156122085752565b9060068210156122085752565b805160048110156122085760a06102e06106809363ffffffff938652602081015160208701526001600160a01b0360408201511660408701526001600160a01b036060820151166060870152610120608082015167ffffffffffffffff81511660808901528560208201511685890152604081015160c089015267ffffffffffffffff60608201511660e08901528560808201511661010089015284810151828901528560c0820151166101408901528560e082015116610160890152856101008201511661018089015201516101a0870152828101516101c087015260c08101516101e087015260e081015161020087015267ffffffffffffffff6101008201511661022087015267ffffffffffffffff6101208201511661024087015267ffffffffffffffff6101408201511661026087015267ffffffffffffffff6101608201511661028087015267ffffffffffffffff610180820151166102a087015267ffffffffffffffff6101a0820151166102c087015267ffffffffffffffff6101c082015116828701526101e0810151151561030087015267ffffffffffffffff61020082015116610320870152612e7a610220820151610340880190612c90565b67ffffffffffffffff6102408201511661036087015267ffffffffffffffff6102608201511661038087015267ffffffffffffffff606061028083015180516103a08a0152826020820151166103c08a0152866040820151166103e08a0152015116610400870152612f6c60e06102a0830151612efc6104208a018251612c9d565b866020820151166104408a015260408101516104608a015267ffffffffffffffff6060820151166104808a0152866080820151166104a08a015267ffffffffffffffff86820151166104c08a015267ffffffffffffffff60c0820151166104e08a01520151610500880190612caa565b67ffffffffffffffff836102c0830151612f8b6105208a018251612c9d565b866020820151166105408a0152826040820151166105608a0152826060820151166105808a0152826080820151166105a08a01520151166105c08701520151828151166105e086015282602082015116610600860152826040820151166106208601528260608201511661064086015260ff608082015116610660860152015116910152565b90601f19601f602080948051918291828752018686015e5f8582860101520116010190565b60243567ffffffffffffffff811681036122de5790565b60843567ffffffffffffffff811681036122de5790565b60443567ffffffffffffffff811681036122de5790565b60643567ffffffffffffffff811681036122de5790565b3567ffffffffffffffff811681036122de5790565b63ffffffff1663ffffffff811461221c5760010190565b9190820180921161221c57565b601f8260209493601f1993818652868601375f8582860101520116010190565b359063ffffffff821682036122de57565b610120809167ffffffffffffffff61311382612b8a565b16845263ffffffff613127602083016130eb565b1660208501526040810135604085015267ffffffffffffffff61314c60608301612b8a565b16606085015263ffffffff613163608083016130eb565b16608085015260a081013560a085015263ffffffff61318460c083016130eb565b1660c085015263ffffffff61319b60e083016130eb565b1660e085015263ffffffff6131b361010083016130eb565b166101008501520135910152565b610140810190811067ffffffffffffffff8211176131de57604052565b634e487b7160e01b5f52604160045260245ffd5b60c0810190811067ffffffffffffffff8211176131de57604052565b6080810190811067ffffffffffffffff8211176131de57604052565b610100810190811067ffffffffffffffff8211176131de57604052565b90601f601f19910116810190811067ffffffffffffffff8211176131de57604052565b67ffffffffffffffff81116131de5760051b60200190565b91909180548310156132a3575f52601860205f208360021c019260031b1690565b634e487b7160e01b5f52603260045260245ffd5b80518210156132a35760209160051b010190565b156132d35750565b6132ff907f359011cc000000000000000000000000000000000000000000000000000000005f52612c82565b60245ffd5b67ffffffffffffffff811690815f52600360205260405f20600281019060ff8254169160048310159283612208576001811490818015613972575b90613349916132cb565b60038301938454600160ff821614908161395e575b5061394f575b600e84019560ff875460c01c1660088110156122085760018691148061393b575b61392b575b505060ff8354166004811015612208576003146139225767ffffffffffffffff6133b385614823565b168042106138f757506122085715613658576133ce826156a7565b9260098301926133f1856fffffffffffffffffffffffffffffffff8654166148da565b600b8201805460601c6bffffffffffffffffffffffff1697919590915f948054600160ff82161461363e575b505060ff815460c01c166008811015612208576001146135d6575b50845460ff1916600317909455600a820180547effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f0200000000000000000000000000000000000000000000000000000000000000179055600c8201805469ffffffffff000000000019164360281b69ffffffffff00000000001617815592936001600160a01b0393613542919080547fffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffff164260501b6effffffffff000000000000000000001617905580546fffffffffffffffffffffffffffffffff16608089901b7fffffffffffffffffffffffffffffffff0000000000000000000000000000000016179055565b7fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff815416905561357c8260018301541661218688886130be565b5461358c911661218683856130be565b604051917f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879460c094600285526020850152604084015260608301525f608083015260a0820152a2565b906136366001600160a01b03956135429378070000000000000000000000000000000000000000000000007fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff825416179055600186015460a01c906130be565b945090613438565b60ff19166007179055600184015460a01c94505f8061341d565b91600a829492019160ff835460f01c165f146138ef576004925b61367b866156a7565b91600987019261369e816fffffffffffffffffffffffffffffffff8654166148da565b9260078710159485612208576005881480156138e2575b156138cf576bffffffffffffffffffffffff80600b8c015460601c165b1695600b8b01996136f5886bffffffffffffffffffffffff8d5460601c166148da565b955f998054600160ff8216146138b5575b505060ff815460c01c16600881101561220857600114613859575b50600360ff198254161790556122085781547effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1660f889901b7fff000000000000000000000000000000000000000000000000000000000000001617909155600c8901805469ffffffffff000000000019164360281b69ffffffffff0000000000161781557f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879960c099613830936001600160a01b03936137e191906120d0565b7fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff815416905561381b8260018301541661218687876130be565b54166121868761382b88886130be565b6130be565b61383d6040518097612c90565b602086015260408501526060840152608083015260a0820152a2565b986138ae919978070000000000000000000000000000000000000000000000007fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff82541617905560018d015460a01c906130be565b975f613721565b60ff1916600717905560018d015460a01c99505f80613706565b6bffffffffffffffffffffffff5f6136d2565b505f9550600688146136b5565b600392613672565b7f7f6f16dd000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b50505050505050565b61393491614548565b5f8461338a565b5064ffffffffff600f820154164211613385565b61395984876140fd565b613364565b64ffffffffff915060481c1642115f61335e565b505f94506002811461333f565b6040519061398c826131c1565b5f610120838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e0820152826101008201520152565b604051906139d6826131f2565b5f60a0838281528260208201528260408201528260608201528260808201520152565b60405190610300820182811067ffffffffffffffff8211176131de57604052815f81525f60208201525f60408201525f6060820152613a3661397f565b60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f6101408201525f6101608201525f6101808201525f6101a08201525f6101c08201525f6101e08201525f6102008201525f6102208201525f6102408201525f610260820152604051613aad8161320e565b5f81525f60208201525f60408201525f6060820152610280820152604051613ad48161322a565b5f81525f60208201525f60408201525f60608201525f60808201525f60a08201525f60c08201525f60e08201526102a0820152613b0f6139c9565b6102c08201526102e0613b206139c9565b910152565b91908110156132a35760051b0190565b15613b3d5750565b64ffffffffff907f21294bad000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b67ffffffffffffffff1667ffffffffffffffff811461221c5760010190565b60443563ffffffff811681036122de5790565b60e43563ffffffff811681036122de5790565b6101043563ffffffff811681036122de5790565b3563ffffffff811681036122de5790565b67ffffffffffffffff165f52600360205260405f20906002820154906001830154906001600160a01b0382169167ffffffffffffffff8460701c169360ff8116600481101561220857600281036132d357506001600160a01b0386541633036122b65760081c64ffffffffff16421015613c865760a01c803403613c5b5750565b7fb23bee05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe06da8f1000000000000000000000000000000000000000000000000000000005f5260045ffd5b60ff600e82015460c01c169060088210156122085767ffffffffffffffff918164ffffffffff600f613cfe94015416600563ffffffff600281600886015460281c1694015460501c1693146158e9565b1690565b613d4657804210613d105750565b67ffffffffffffffff907fe08a03ea000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b7fa0fa2997000000000000000000000000000000000000000000000000000000005f5260045ffd5b9594939291909581355f526007810160205260405f205415613de75767ffffffffffffffff9687613da160208501613092565b9116978891161115613dbb57613db8959650614f12565b90565b867fa23a6129000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4c888e62000000000000000000000000000000000000000000000000000000005f5260045ffd5b90613ec69392916003820154613e2483613f5d565b90613e7d600885019283907fffff0000000000000000ffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffff0000000000000000000000000000000000000000000083549260b01b169116179055565b7fffffffffffffffffffff00000000ffffffffffffffffffffffffffffffffffff75ffffffff00000000000000000000000000000000000083549260881b169116179055615031565b565b67ffffffffffffffff165f52600360205260405f2091600383015491600160ff8416149081613efa575b501561278e57565b90506001600160a01b0380855416165f526005840160205260405f2054145f613ef2565b60010154906001600160a01b03821633036127b65742116127665760a01c90613ec682336001600160a01b03165f525f60205260405f20908154019055565b67ffffffffffffffff9060088101549063ffffffff600382015460081c1663ffffffff8360901c16145f14613f94575060b01c1690565b60029150015460701c1690565b9291613ec695613fbf9295846001600160a01b038854169388613d6e565b9083613fcd60208301613092565b67ffffffffffffffff80600284015460701c169116116140eb575b915050600891500180547fffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffff71ffffffffff0000000000000000000000000061403963ffffffff8460281c16426130be565b60681b16911617905564ffffffffff600a82015460881c16600a820180547fffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffff75ffffffffff00000000000000000000000000000000008460881b1691161790557fffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ff65ffffffffff00600264ffffffffff600886015460681c16940193845493818082119118021860081b169116179055565b6140f493613e0f565b5f808083613fe8565b90600b8101908154916bffffffffffffffffffffffff80600a81808760601c1696160416848082109118028418168093036bffffffffffffffffffffffff811161221c5781547fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff1660609190911b77ffffffffffffffffffffffff0000000000000000000000001617815560038201600660ff19731000000000000000000000000000000000000000835401161793848255600360ff600f600c87019788547fffffffffffffffffffffffffff00000000ffffffffffffffffffffffffffffff72ffffffff00000000000000000000000000000061420363ffffffff8460781c166130a7565b60781b1691161789556001600160a01b038854169461422e60018a019661218683895460a01c6130be565b7f915de010866fdbd9cedacbf056a22841fb3112ea9ad1cc9580ff5a52c640b23d606067ffffffffffffffff885460a01c9d169c8d936040519163ffffffff8760081c16835260208301526040820152a2609c1c161614614292575b505050505050565b61429b846156a7565b9360098101916142be866fffffffffffffffffffffffffffffffff8554166148da565b8554909560609190911c6bffffffffffffffffffffffff16936142e185806148da565b985f968054600160ff821614614531575b5050600e850160ff815460c01c166008811015612208576001146144b9575b5060028501805460ff19166003179055600a850180547effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f0500000000000000000000000000000000000000000000000000000000000000179055805469ffffffffff000000000019164360281b69ffffffffff000000000016178155614467946001600160a01b0394909361445793869361442591905b80547fffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffff164260501b6effffffffff000000000000000000001617905580546fffffffffffffffffffffffffffffffff1660808e901b7fffffffffffffffffffffffffffffffff0000000000000000000000000000000016179055565b7fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff815416905554166121868a8a6130be565b54166121868461382b85886130be565b604051927f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879560c09560058652602086015260408501526060840152608083015260a0820152a25f808080808061428a565b936144679593614425614457946145226001600160a01b03989b89969c78070000000000000000000000000000000000000000000000007fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff825416179055855460a01c906130be565b9a945094505093955093614311565b60ff19166007179055835460a01c96505f806142f2565b90600e810178060000000000000000000000000000000000000000000000007fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff8254161781556001600160a01b03825416916145c36001820193845460a01c906001600160a01b03165f525f60205260405f20908154019055565b63ffffffff825460c81c16937f89332ae4d8561ab4c2200f4dc53213c8072000541d8fec56a51fe6c76938eb08604067ffffffffffffffff865460a01c931696879382519182526020820152a2614619816156a7565b91600982019361463c846fffffffffffffffffffffffffffffffff8754166148da565b600b84018054919460609290921c6bffffffffffffffffffffffff16929061466484806148da565b975f95600385018054600160ff8216146147f2575b505060ff815460c01c1660088110156122085760011461477d575b5060028401805460ff19166003179055600a840180547effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f0600000000000000000000000000000000000000000000000000000000000000179055600c8401805469ffffffffff000000000019164360281b69ffffffffff000000000016178155614734946001600160a01b0394909361445793869361442591906143a9565b604051927f1c4ea2cfd33e7584fc5a2b19f4ebb87e9d576dbbdc76ed8804b2a1df08755d879560c09560068652602086015260408501526060840152608083015260a0820152a2565b6001600160a01b039361473495936144256147e4614457959a889578070000000000000000000000000000000000000000000000007fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff825416179055845460a01c906130be565b999450509395509350614694565b60ff19166007179055835460a01c96505f80614679565b64ffffffffff60019116019064ffffffffff821161221c57565b600281015460ff81166004811015612208576003146148d45764ffffffffff9060081c16600382015460ff81166008811015612208576001146148b0575b5060ff600e83015460c01c1691600883101561220857600167ffffffffffffffff931461488d57501690565b6148a264ffffffffff600f8193015416614809565b169081808211911802181690565b6148c464ffffffffff809260481c16614809565b169081808211911802185f614861565b50505f90565b9190820391821161221c57565b67ffffffffffffffff165f52600360205260405f209060ff600283015416600481101561220857806001613ec692146132cb565b67ffffffffffffffff165f52600360205260405f209060ff600283015416600481101561220857806002613ec692146132cb565b60088210156122085752565b906149646139f9565b91600281015460ff8116600481101561220857845260048201549182602086015280546001600160a01b038116908160408801526001830154936001600160a01b03851660608901526149b561397f565b50600a8401549560088501549664ffffffffff600b8701549863ffffffff8560301c169563ffffffff8660501c1699604051916149f1836131c1565b67ffffffffffffffff8160a01c16835260e01c60208301526bffffffffffffffffffffffff85166040830152838560881c16606083015263ffffffff8360481c1660808301526bffffffffffffffffffffffff8c1660a08301528760c083015263ffffffff8360281c1660e08301528a61010083015260a01c61012082015260808d01526fffffffffffffffffffffffffffffffff60098901541660a08d0152614a9a886156a7565b60c08d01526bffffffffffffffffffffffff8a60601c1660e08d0152166101008b015264ffffffffff600c87015498818a166101208d015260c01c166101408b015264ffffffffff8360081c166101608b015267ffffffffffffffff614aff87614823565b166101808b015267ffffffffffffffff614b32600388015498600560ff8b16149664ffffffffff8b60481c1680986158e9565b166101a08b015267ffffffffffffffff614b4b87613cae565b166101c08b015260ff8160f01c1615156101e08b015267ffffffffffffffff8160b01c166102008b015260f81c6007811015612208576102208a015264ffffffffff8760281c166102408a015264ffffffffff8760501c166102608a01525f526007840160205264ffffffffff60405f20549160405192614bcb8461320e565b835267ffffffffffffffff8160701c16602084015263ffffffff8160b01c16604084015260d01c16606082015261028088015260ff841690614c0c82615909565b600881101561220857614ce5575b50505064ffffffffff600f600e83015492015467ffffffffffffffff60405193614c43856131f2565b614c5360ff8260c01c168661494f565b63ffffffff8160c81c166020860152818160401c16604086015260801c166060840152818116608084015260281c1660a08201526102c085015260ff600f82609c1c1663ffffffff60405194614ca8866131f2565b818560081c168652818560a01c166020870152818560c01c16604087015260781c16606085015216608083015260e01c60a08201526102e0830152565b6001600160a01b03614cff614cf986613f5d565b93615909565b93165f526005840160205260405f2054600f8660981c169260068410156122085767ffffffffffffffff91614d4060405196614d3a8861322a565b8761494f565b63ffffffff8860081c166020870152604086015216606084015263ffffffff8560281c16608084015260a083015264ffffffffff8460701c1660c083015260e08201526102a08601525f8080614c1a565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1813603018212156122de570180359067ffffffffffffffff82116122de576020019181360383136122de57565b604290614ded61595a565b90604051917f19010000000000000000000000000000000000000000000000000000000000008352600283015260228201522090565b614e2f9093929361491b565b92600a84015464ffffffffff8160881c1680421015613c865767ffffffffffffffff841610159081614e93575b5015614e6b57613ec691615a70565b7fdbf4a808000000000000000000000000000000000000000000000000000000005f5260045ffd5b6bffffffffffffffffffffffff9150168110155f614e5c565b8181029291811591840414171561221c57565b91614f046fffffffffffffffffffffffffffffffff92614efe600993614ef9614ee7886156a7565b9367ffffffffffffffff4291166148da565b614eac565b906130be565b920154168103908111150290565b94939194929092548060e01c90811561501d5767ffffffffffffffff9060a01c1604614f4160a0850185614d91565b94909167ffffffffffffffff614f5960608401613092565b1690608083013560081c604084013560401c17614fea578115614fea5763ffffffff614f8760e08501613bc9565b1615614fea5786151580615012575b15614fea5767ffffffffffffffff1610614fc257613ec694614fbb9261019792615918565b94856155e2565b7f4c25af3e000000000000000000000000000000000000000000000000000000005f5260045ffd5b7ff45250c4000000000000000000000000000000000000000000000000000000005f5260045ffd5b506080871115614f96565b634e487b7160e01b5f52601260045260245ffd5b92907f1cb2ad64e2e477e54b7e6e31f2e1a7a8bf5f8c94380ee43996757d5bf59e3079929182355f526007820160205260405f205561507260208301613092565b600261508060e08501613bc9565b92019179ffffffff0000000000000000000000000000000000000000000083547fff0000000000000000000000000000000000ffffffffffffffffffffffffffff75ffffffffffffffff00000000000000000000000000007effffffffff00000000000000000000000000000000000000000000000000004360d01b169560701b169116179160b01b1617179055601f1961017f67ffffffffffffffff61512a60a0850185614d91565b8097916101206040519760208952602089013761012060c0880152816101408801526101608701375f61016088870101521694011690a2565b90600381019182549060028301549363ffffffff8560301c16936151b36151a7600560ff8716148763ffffffff8a60501c169164ffffffffff8960481c16906158e9565b600160ff871614613d02565b86156152fd577f30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f00000018710156152fd57600501936001600160a01b0333165f528460205260405f205487146152fd5761520a90426130be565b90600163ffffffff8560081c160163ffffffff811161221c577f19432f5904a3bf551630bad07ad290421009523e3a7e5b1d5fecef81556d4c169660a09667ffffffffffffffff96600188946dffffffffff00000000000000000064ffffffffff9860481b16927ffffffffffffffffffffffffff00000000000000000000000000000000000000064ffffffff0068ffffffff00000000008860881c169360081b169116171717179384916001600160a01b0333165f526020528a60405f2055556040519863ffffffff8460081c168a5260208a015260701c16604088015260481c1660608601523460808601521692a2565b7f03833c2a000000000000000000000000000000000000000000000000000000005f5260045ffd5b67ffffffffffffffff90939293165f52600360205260405f2092600e8401549060ff8260c01c1660088110156122085760011492836153b2575b5082615397575b50501561536f57565b7f5bb298d7000000000000000000000000000000000000000000000000000000005f5260045ffd5b67ffffffffffffffff91925081169160401c16145f80615366565b67ffffffffffffffff9193501667ffffffffffffffff8260801c1614915f61535f565b906153e1838284614ebf565b8034106155b7575060098201908154936fffffffffffffffffffffffffffffffff8516806fffffffffffffffffffffffffffffffff036fffffffffffffffffffffffffffffffff811161221c576fffffffffffffffffffffffffffffffff16341161558f576fffffffffffffffffffffffffffffffff341601926fffffffffffffffffffffffffffffffff841161221c57613ec6957fffffffffffffffffffffffffffffffff000000000000000000000000000000006fffffffffffffffffffffffffffffffff67ffffffffffffffff961691161790556bffffffffffffffffffffffff80600a86019216167fffffffffffffffffffffffffffffffffffffffff00000000000000000000000082541617905516600a820180547fffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffff75ffffffffff00000000000000000000000000000000008460881b1691161790557fffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ff65ffffffffff00600264ffffffffff600886015460681c16940193845493818082119118021860081b169116179055565b7f06250401000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fe33b495f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9190604182036156745760408183810103126122de576020810135917f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0831161567457604010156132a3576020925f92608092604051928352604081013560f81c86840152356040830152606082015282805260015afa1561569c576001600160a01b03805f51921691160361567457565b7f5cd5d233000000000000000000000000000000000000000000000000000000005f5260045ffd5b6040513d5f823e3d90fd5b60ff60028201541660048110156122085760020361570f5780614efe600a6009613db894015460801c9201546bffffffffffffffffffffffff61570764ffffffffff8360881c1664ffffffffff8460601c169080421081421802186148da565b911690614eac565b6009015460801c90565b9067ffffffffffffffff9096959493929616918267ffffffffffffffff8816101561582657915f195f910167ffffffffffffffff811161221c57965b67ffffffffffffffff8816801561580b57600180831614809181156157f7575b50615796575b50677fffffffffffffff809160011c169760011c1696615755565b9093918681146157eb5780925f19821461221c57677fffffffffffffff926157c46001859401958a8a613b25565b3590156157dd57906157d591615b37565b94915061577b565b6157e691615b37565b6157d5565b505f9750505050505050565b905067ffffffffffffffff8316105f615775565b50509194955092915014918261582057505090565b14919050565b505f955050505050565b60405160208101907f5b896d1b114f99d244da4fbd3f0e1c73c6c4cac4ff04c5ef56f452a738677ed98252600435604082015260243567ffffffffffffffff81168091036122de57606082015260443567ffffffffffffffff81168091036122de57608082015260643567ffffffffffffffff81168091036122de5760a082015260843560c082015260a43567ffffffffffffffff81168091036122de5760e082015260e081526158e361010082613247565b51902090565b8015615900575b6158f957030190565b5050505f90565b508181106158f0565b60ff1660088110156122085790565b61012061014093806040519485378320917fd3f68c16f2b7d260dcfb2c5d6d6226d1dcedb886c6f804c5571aac95b2ffeef78452602084013760c08201522090565b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016301480615a47575b156159b5577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a081526158e360c082613247565b507f0000000000000000000000000000000000000000000000000000000000000000461461598c565b67ffffffffffffffff164281119081615ac6575b5015615a9e576bffffffffffffffffffffffff1061558f57565b7ff31b8f03000000000000000000000000000000000000000000000000000000005f5260045ffd5b63bbf81e009150615ad89042906148da565b11155f615a84565b60ff811690601f8211615b0f5760405191615afc604084613247565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f9060209260405190848201927f010000000000000000000000000000000000000000000000000000000000000084526021830152604182015260418152615b80606182613247565b604051918291518091835e8101838152039060025afa1561569c575f519056",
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
