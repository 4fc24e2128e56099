// Package wallet holds an account's private key: it signs, seals, and converts
// the key to and from a geth keystore.
package wallet

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/ecdsa"
	"crypto/hkdf"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
)

// Wallet is an unlocked account.
type Wallet struct{ key *ecdsa.PrivateKey }

// New wraps a private key.
func New(key *ecdsa.PrivateKey) *Wallet { return &Wallet{key} }

// Generate returns a new account.
func Generate() (*Wallet, error) {
	key, err := crypto.GenerateKey()
	return New(key), err
}

// Address returns the account's address.
func (w *Wallet) Address() common.Address { return crypto.PubkeyToAddress(w.key.PublicKey) }

// String gives the address, so that printing a wallet shows no secret.
func (w *Wallet) String() string { return w.Address().Hex() }

// SignTx signs a transaction.
func (w *Wallet) SignTx(tx *types.DynamicFeeTx) (*types.Transaction, error) {
	return types.SignNewTx(w.key, types.LatestSignerForChainID(tx.ChainID), tx)
}

// Signature is r ‖ s ‖ v in the only form that the contract takes: s in the
// lower half of its range, and v 27 or 28.
type Signature [crypto.SignatureLength]byte

// Sign signs an EIP-712 digest.
func (w *Wallet) Sign(digest common.Hash) (Signature, error) {
	raw, err := crypto.Sign(digest[:], w.key)
	if err != nil {
		return Signature{}, err
	}
	raw[crypto.RecoveryIDOffset] += 27
	return Signature(raw), nil
}

// Verify reports whether the contract would take s as signer's signature.
func (s Signature) Verify(digest common.Hash, signer common.Address) bool {
	s[crypto.RecoveryIDOffset] -= 27
	if !crypto.ValidateSignatureValues(s[crypto.RecoveryIDOffset], new(big.Int).SetBytes(s[:32]), new(big.Int).SetBytes(s[32:64]), true) {
		return false
	}
	public, err := crypto.SigToPub(digest[:], s[:])
	return err == nil && crypto.PubkeyToAddress(*public) == signer
}

// MarshalText writes the signature in hexadecimal.
func (s Signature) MarshalText() ([]byte, error) { return hexutil.Bytes(s[:]).MarshalText() }

// UnmarshalText reads what MarshalText writes.
func (s *Signature) UnmarshalText(text []byte) error {
	return hexutil.UnmarshalFixedText("signature", text, s[:])
}

// Sealed is a secret that only one wallet can open: a format byte, then the
// nonce, ciphertext and tag of AES-256-GCM.
type Sealed []byte

// SealFormat says what a sealed secret consists of.
type SealFormat byte

// The formats, which package dealview defines.
const (
	SecretsAlone     SealFormat = 1
	SecretsWithLabel SealFormat = 2
)

// Digest returns the hash by which a version names its sealed state.
func (s Sealed) Digest() common.Hash { return sha256.Sum256(s) }

// Seal encrypts a secret of the deal with the given hash.
func (w *Wallet) Seal(deal common.Hash, format SealFormat, secret []byte) (Sealed, error) {
	aead, err := w.sealer(deal)
	if err != nil {
		return nil, err
	}
	return aead.Seal([]byte{byte(format)}, nil, secret, []byte{byte(format)}), nil
}

// Unseal decrypts what Seal returned for the same deal.
func (w *Wallet) Unseal(deal common.Hash, sealed Sealed) (SealFormat, []byte, error) {
	if len(sealed) == 0 {
		return 0, nil, errors.New("the sealed state is empty")
	}
	format := SealFormat(sealed[0])
	if format > SecretsWithLabel {
		return 0, nil, fmt.Errorf("the sealed state has format %d, and this program reads format %d; upgrade the program", format, SecretsWithLabel)
	}
	aead, err := w.sealer(deal)
	if err != nil {
		return 0, nil, err
	}
	secret, err := aead.Open(nil, nil, sealed[1:], sealed[:1])
	if err != nil {
		return 0, nil, errors.New("the sealed state is damaged, or another wallet sealed it")
	}
	return format, secret, nil
}

// sealer derives the key from the private key itself and not from a signature,
// which another application could be tricked into making.
func (w *Wallet) sealer(deal common.Hash) (cipher.AEAD, error) {
	key, err := hkdf.Key(sha256.New, crypto.FromECDSA(w.key), deal[:], "vespo-oracle sealed state 1", 32)
	if err != nil {
		return nil, err
	}
	block, err := aes.NewCipher(key)
	if err != nil {
		return nil, err
	}
	return cipher.NewGCMWithRandomNonce(block)
}

// ProofSeed derives the seed of the wallet's proof key for one prover under one
// contract, so that an owner stores nothing more for it.
func (w *Wallet) ProofSeed(chainID uint64, contract, prover common.Address) ([32]byte, error) {
	salt := slices.Concat(binary.BigEndian.AppendUint64(nil, chainID), contract[:], prover[:])
	seed, err := hkdf.Key(sha256.New, crypto.FromECDSA(w.key), salt, "vespo-oracle proof key 1", 32)
	if err != nil {
		return [32]byte{}, err
	}
	return [32]byte(seed), nil
}

// DataSeed derives the secrets with which a deal's content is encrypted, for package encryption.
func (w *Wallet) DataSeed(deal common.Hash) ([96]byte, error) {
	seed, err := hkdf.Key(sha256.New, crypto.FromECDSA(w.key), deal[:], "vespo-oracle data key 1", 96)
	if err != nil {
		return [96]byte{}, err
	}
	return [96]byte(seed), nil
}
