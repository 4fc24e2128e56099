package api

import (
	"context"
	"errors"
	"net/http"
	"strconv"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/boxo/blockstore"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"

	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// Blocklist says what the public may not have. Package blocklist documents the methods.
type Blocklist interface {
	Public(refusal func(cid.Cid) error) blockstore.Blockstore
	Closed(context.Context, common.Hash) (bool, error)
	Allows(context.Context, *dealstore.Deal, cid.Cid) (bool, error)
}

// forOwnerAlone keeps a proxy's cache from passing a reply on to the public.
func forOwnerAlone(w http.ResponseWriter) { w.Header().Set("Cache-Control", "private, no-store") }

// admitReader refuses anyone but the owner the pieces of a closed deal.
func (a *API) admitReader(w http.ResponseWriter, req *http.Request, d *dealstore.Deal) (asOwner bool, err error) {
	closed, err := a.Blocklist.Closed(req.Context(), d.Hash)
	if !closed {
		return false, err
	}
	forOwnerAlone(w)
	if req.Header.Get("Authorization") == "" {
		return false, wire.Refuse(http.StatusGone, errors.New("its operator has blocked this data for all but its owner; an owner must upgrade the challenger, which then signs the request"))
	}
	_, err = a.ownedDeal(req)
	return err == nil, err
}

// getBlock serves an owner a block, even one that is withheld, if its deal has it.
func (a *API) getBlock(w http.ResponseWriter, req *http.Request) error {
	forOwnerAlone(w)
	d, err := a.ownedDeal(req)
	if err != nil {
		return err
	}
	id, err := cid.Decode(req.PathValue("cid"))
	if err != nil {
		return wire.Refuse(http.StatusBadRequest, errors.New("the path must end in a CID"))
	}
	block, err := a.Store.Blockstore().Get(req.Context(), id)
	if ipld.IsNotFound(err) {
		return wire.Refuse(http.StatusNotFound, errors.New("the prover does not have this block"))
	} else if err != nil {
		return err
	}
	if allowed, err := a.Blocklist.Allows(req.Context(), d, id); err != nil {
		return err
	} else if !allowed {
		return wire.Refuse(http.StatusGone, errors.New("the block is blocked, and is not this deal's"))
	}
	w.Header().Set("Content-Type", "application/vnd.ipld.raw")
	w.Header().Set("Content-Length", strconv.Itoa(len(block.RawData())))
	_, _ = w.Write(block.RawData()) // the reader has gone
	return nil
}
