package wire

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

func signedSample() (Offer, SignedOffer, common.Hash) {
	key, nonce := wallet.New(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte("prover")))), common.Hash{7}
	offer := Offer{Format: Format, Domain: deal.Domain{ChainID: 5, Contract: common.Address{1}}, Prover: key.Address(), FreeCapacity: 1234}
	return offer, check.Must(SignOffer(key, offer, nonce)), nonce
}

func TestASignedOfferHoldsForOneAccountDomainAndNonce(t *testing.T) {
	offer, signed, nonce := signedSample()
	check.Equal(t, "room", check.Must(signed.Open(offer.Domain, nonce)).FreeCapacity, 1234)
	refused := func(what string, s SignedOffer, domain deal.Domain, nonce common.Hash) {
		_, err := s.Open(domain, nonce)
		check.Is(t, what, err, ErrNotSigned)
	}
	refused("an old reply", signed, offer.Domain, common.Hash{8})
	refused("another chain", signed, deal.Domain{ChainID: 6, Contract: offer.Contract}, nonce)
	refused("another contract", signed, deal.Domain{ChainID: 5}, nonce)
	refused("another signer", check.Must(SignOffer(check.Must(wallet.Generate()), offer, nonce)), offer.Domain, nonce)
	refused("changed terms", SignedOffer{Format, strings.Replace(signed.Offer, `"room":1234`, `"room":9234`, 1), signed.Signature}, offer.Domain, nonce)
	refused("no signature", SignedOffer{Format: Format, Offer: signed.Offer}, offer.Domain, nonce)
}

func TestAnOfferIsSignedAsEIP712Says(t *testing.T) {
	offer, signed, nonce := signedSample()
	digest, _, err := apitypes.TypedDataAndHash(apitypes.TypedData{
		Types: apitypes.Types{
			"EIP712Domain": {{Name: "name", Type: "string"}, {Name: "version", Type: "string"}, {Name: "chainId", Type: "uint256"}, {Name: "verifyingContract", Type: "address"}},
			"Offer":        {{Name: "nonce", Type: "bytes32"}, {Name: "offer", Type: "string"}},
		},
		PrimaryType: "Offer", Message: apitypes.TypedDataMessage{"nonce": nonce.Hex(), "offer": signed.Offer},
		Domain: apitypes.TypedDataDomain{Name: "VESPo Oracle", Version: "1", ChainId: math.NewHexOrDecimal256(5), VerifyingContract: offer.Contract.Hex()},
	})
	check.OK(err)
	check.Equal(t, "signed", signed.Signature.Verify(common.Hash(digest), offer.Prover), true)
}

func FuzzSignedOffer(f *testing.F) {
	offer, signed, nonce := signedSample()
	f.Add(check.Must(json.Marshal(signed)))
	f.Fuzz(func(t *testing.T, text []byte) {
		read, err := durable.DecodeJSON[SignedOffer]("the reply", text, Format)
		if err != nil {
			return
		}
		if opened, err := read.Open(offer.Domain, nonce); err == nil && opened.Prover == offer.Prover {
			check.Equal(t, "the offer", read.Offer, signed.Offer)
		}
	})
}
