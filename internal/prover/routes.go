package prover

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/gateway/serve"
)

// publicRoutes adds what owners and IPFS clients use.
func (d *Daemon) publicRoutes(mux *http.ServeMux) {
	mux.Handle("/ipfs/", serve.Handler(d.shelf.Blockstore()))
	mux.Handle(string(wire.RouteOffer), reply(d, func(*http.Request) (wire.Offer, error) { return d.publicOffer(), nil }))
	mux.Handle(string(wire.RouteHeld), reply(d, d.getHeld))
	mux.Handle(string(wire.RouteUpload), reply(d, d.putVersion))
	mux.Handle(string(wire.RouteExtension), reply(d, d.postExtension))
	mux.Handle(string(wire.RouteScrub), reply(d, d.postScrub))
	mux.Handle(string(wire.RouteRepair), reply(d, d.putBlocks))
	mux.HandleFunc(string(wire.RoutePieces), func(w http.ResponseWriter, req *http.Request) {
		if err := d.getPieces(w, req); err != nil {
			d.refuse(w, req, err)
		}
	})
}

func pathHash(req *http.Request) (hash common.Hash, err error) {
	if hash.UnmarshalText([]byte(req.PathValue("deal"))) != nil {
		err = wire.Refuse(http.StatusBadRequest, errors.New("the path must name the deal by its hash"))
	}
	return hash, err
}

func parseNumber(name, text string) (uint64, error) {
	n, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, wire.Refuse(http.StatusBadRequest, fmt.Errorf("%s must be a whole number", name))
	}
	return n, nil
}

// heldDeal returns the deal that the path names.
func (d *Daemon) heldDeal(req *http.Request) (*holding.Deal, error) {
	hash, err := pathHash(req)
	if err != nil {
		return nil, err
	}
	held := d.shelf.Deal(hash)
	if held == nil {
		return nil, wire.Refuse(http.StatusNotFound, errors.New("the prover does not hold this deal"))
	}
	return held, nil
}

// ownedDeal is heldDeal for a request that the owner must have signed.
func (d *Daemon) ownedDeal(req *http.Request) (*holding.Deal, error) {
	credential, err := wire.ReadCredential(req)
	if err != nil {
		return nil, err
	}
	held, err := d.heldDeal(req)
	if err != nil {
		return nil, err
	}
	return held, credential.Check(d.oracle.Domain, held.Hash, held.Record().Owner)
}

// coSign returns the deal's version with both signatures. Signing is
// deterministic, so ours needs no storing, and exists only for stored versions.
func (d *Daemon) coSign(held *holding.Deal) (wire.Held, error) {
	record := held.Record()
	var err error
	record.Version.Prover, err = d.wallet.Sign(d.oracle.Domain.VersionDigest(record.Version.Version))
	return wire.Held{Format: wire.Format, Version: record.Version, Sealed: record.Sealed}, err
}

// getHeld first lets an upload in progress end, since the owner who asks has
// probably just lost the connection to it.
func (d *Daemon) getHeld(req *http.Request) (wire.Held, error) {
	held, err := d.ownedDeal(req)
	if err != nil {
		return wire.Held{}, err
	}
	if done, err := d.startWriting(req.Context(), held.Hash); err == nil {
		done()
	}
	return d.coSign(held)
}

func (d *Daemon) getPieces(w http.ResponseWriter, req *http.Request) error {
	held, err := d.heldDeal(req)
	if err != nil {
		return err
	}
	sequence, errSequence := parseNumber("the version", req.PathValue("sequence"))
	first, errFirst := parseNumber("first", req.URL.Query().Get("first"))
	end, errEnd := parseNumber("end", req.URL.Query().Get("end"))
	if err := errors.Join(errSequence, errFirst, errEnd); err != nil {
		return err
	}
	record := held.Record()
	if record.Version.Sequence != deal.Sequence(sequence) {
		return holding.ErrSuperseded
	}
	if pieces := record.Version.Columns * wire.PiecesPerColumn(record.BlockSize); first >= end || end > pieces {
		return wire.Refuse(http.StatusRequestedRangeNotSatisfiable, fmt.Errorf("first must be below end, and end at most %d", pieces))
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	frames := wire.NewWriter(w)
	for span := range wire.Runs(merkle.Span{First: first, End: end}, record.BlockSize) {
		run, err := held.Run(req.Context(), record.Version.Sequence, span)
		if err == nil {
			err = frames.Run(run)
		}
		if err != nil {
			d.log.Debug("stopped serving pieces", "deal", record.ID, "cause", err)
			break // the reader sees that the stream is short
		}
	}
	_ = frames.Flush() // the reader has gone
	return nil
}

func (d *Daemon) postExtension(req *http.Request) (wire.Quote, error) {
	held, err := d.ownedDeal(req)
	if err != nil {
		return wire.Quote{}, err
	}
	body, err := io.ReadAll(io.LimitReader(req.Body, 4096))
	if err != nil {
		return wire.Quote{}, err
	}
	ask, err := durable.DecodeJSON[wire.ExtensionRequest]("the request", body, wire.Format)
	if err != nil {
		return wire.Quote{}, wire.Refuse(http.StatusBadRequest, err)
	}
	state, err := d.confirmedState(req.Context(), held.Hash, nil)
	if err != nil {
		return wire.Quote{}, err
	}
	return d.quote(state, ask)
}

// postScrub lets the owner ask what is lost. A scrub costs as much as an audit
// and earns no fee, so it runs no more often than the terms allow audits.
func (d *Daemon) postScrub(req *http.Request) (wire.Scrub, error) {
	held, err := d.ownedDeal(req)
	if err != nil {
		return wire.Scrub{}, err
	}
	var interval units.Duration
	d.with(held.Hash, func(t *tracked) { interval = t.state.Terms.MinInterval })
	return d.scrub(req.Context(), held, time.Now().Add(-interval.Std()))
}

// putBlocks takes the blocks that the last scrub named as lost, and scrubs again.
func (d *Daemon) putBlocks(req *http.Request) (wire.Scrub, error) {
	held, err := d.ownedDeal(req)
	if err != nil {
		return wire.Scrub{}, err
	}
	done, err := d.startWriting(req.Context(), held.Hash)
	if err != nil {
		return wire.Scrub{}, err
	}
	defer done()
	var last wire.Scrub
	d.with(held.Hash, func(t *tracked) { last = t.lastScrub })
	repaired, err := d.repair(req.Context(), req.Body, slices.Clone(last.Lost))
	if err != nil || repaired == 0 {
		last.Format = wire.Format
		return last, err
	}
	return d.scrubNow(req.Context(), held)
}

func (d *Daemon) repair(ctx context.Context, body io.Reader, lost []wire.Place) (repaired int, err error) {
	frames, err := wire.NewReader(body)
	if err != nil {
		return 0, err
	}
	for ; ; repaired++ {
		block, err := frames.Block()
		if errors.Is(err, io.EOF) {
			return repaired, nil
		}
		if err != nil {
			return repaired, err
		}
		at := slices.IndexFunc(lost, func(p wire.Place) bool { return p.CID == block.Cid() })
		if at < 0 {
			return repaired, wire.Refuse(http.StatusConflict, fmt.Errorf("block %s is not among those known to be lost; run repair again", block.Cid()))
		}
		lost = slices.Delete(lost, at, at+1)
		if sum, _ := block.Cid().Prefix().Sum(block.RawData()); sum != block.Cid() {
			return repaired, wire.Refuse(http.StatusUnprocessableEntity, fmt.Errorf("the bytes sent are not those of block %s", block.Cid()))
		}
		if err := d.shelf.Store.Repair(ctx, block); err != nil {
			return repaired, err
		}
	}
}
