package api

import (
	"errors"
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/wire"
)

func (a *API) getOffer(req *http.Request) (wire.Offer, error) {
	a.Freshen(req.Context())
	if owner := req.URL.Query().Get("owner"); common.IsHexAddress(owner) {
		return a.Desk.OfferTo(common.HexToAddress(owner)), nil
	}
	return a.Desk.Offer(), nil
}

func (a *API) getSignedOffer(req *http.Request) (wire.SignedOffer, error) {
	var nonce common.Hash
	if nonce.UnmarshalText([]byte(req.URL.Query().Get("nonce"))) != nil {
		return wire.SignedOffer{}, wire.Refuse(http.StatusBadRequest, errors.New("nonce must be 0x and 64 hexadecimal digits"))
	}
	offer, err := a.getOffer(req)
	if err != nil {
		return wire.SignedOffer{}, err
	}
	return wire.SignOffer(a.Wallet, offer, nonce)
}
