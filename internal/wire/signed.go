package wire

import (
	"encoding/json"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// RouteSignedOffer is [RouteOffer] for someone who needs to know whose offer it is. Its query has a nonce.
const RouteSignedOffer Route = "GET /v1/signed-offer"

// MaxSignedOffer bounds a [SignedOffer].
const MaxSignedOffer = 16 << 10

// SignedOfferPatience is all the time that an owner gives a listed URL, for its one try.
const SignedOfferPatience = 5 * time.Second

// SignedOffer shows that the holder of an account made an offer after the asker chose a nonce.
type SignedOffer struct {
	Format    durable.Format   `json:"format"`
	Offer     string           `json:"offer"` // in JSON, so that the signature also covers fields that the reader does not know
	Signature wallet.Signature `json:"prover_signature"`
}

// SignOffer returns a prover's reply to a nonce.
func SignOffer(w *wallet.Wallet, offer Offer, nonce common.Hash) (SignedOffer, error) {
	text, err := json.Marshal(offer)
	if err != nil {
		return SignedOffer{}, err
	}
	signature, err := w.Sign(offer.OfferDigest(nonce, string(text)))
	return SignedOffer{Format, string(text), signature}, err
}

// ErrNotSigned means that an offer is not known to come from the account that it names.
var ErrNotSigned = errors.New("its offer is not signed, for this contract and this request, by the account that it names")

// Open returns the offer if its prover has signed it for this domain and nonce.
func (s SignedOffer) Open(domain deal.Domain, nonce common.Hash) (Offer, error) {
	offer, err := durable.DecodeJSON[Offer]("the offer", []byte(s.Offer), Format)
	if err != nil {
		return Offer{}, err
	}
	if offer.Domain != domain || !s.Signature.Verify(domain.OfferDigest(nonce, s.Offer), offer.Prover) {
		return Offer{}, ErrNotSigned
	}
	return offer, nil
}
