package api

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
	"github.com/ipfs/go-cid"
	"golang.org/x/time/rate"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/storage/gateway/serve"
)

// Routes adds what owners and IPFS clients use. Call it once. Work that outlives its
// request ends with ctx, or with stop, which waits for it and must follow the last request.
func (a *API) Routes(ctx context.Context, mux *http.ServeMux) (stop func()) {
	life, end := context.WithCancel(ctx)
	// With half the time, an owner who waits for a place gets it before its own timeout.
	a.life, a.streams.Grace = life, a.Idle/2
	uploads, repairs := partRoutes{a, a.planUpload}, partRoutes{a, a.planRepair}
	uploads.add(mux, wire.RouteUpload)
	repairs.add(mux, wire.RouteRepair)
	a.uploads, a.lookups = make(chan struct{}, a.Uploads), rate.NewLimiter(lookupRate, lookupRate)
	mux.Handle("/ipfs/", serve.Handler(a.Blocklist.Public(func(cid.Cid) error { return serve.ErrBlocked })))
	mux.Handle(string(wire.RouteOffer), JSON(a.Replier, a.getOffer))
	mux.Handle(string(wire.RouteSignedOffer), JSON(a.Replier, a.getSignedOffer))
	mux.Handle(string(wire.RouteVersion), JSON(a.Replier, a.getVersion))
	mux.Handle(string(wire.RouteUpload), JSON(a.Replier, func(req *http.Request) (*wire.Commit, error) {
		outcome, err := uploads.whole(req)
		return outcome.Commit, err
	}))
	mux.Handle(string(wire.RouteExtension), JSON(a.Replier, a.postExtension))
	mux.Handle(string(wire.RouteScrub), JSON(a.Replier, a.postScrub))
	mux.Handle(string(wire.RouteRepair), JSON(a.Replier, func(req *http.Request) (*wire.Scrub, error) {
		outcome, err := repairs.whole(req)
		return outcome.Scrub, err
	}))
	mux.Handle(string(wire.RouteAudit), JSON(a.Replier, a.postAudit))
	mux.Handle(string(wire.RoutePieces), a.binary(a.getPieces))
	mux.Handle(string(wire.RouteBlock), a.binary(a.getBlock))
	return func() { end(); a.running.Wait() }
}

// binary serves a route that writes its own reply, unless it returns an error.
func (a *API) binary(reply func(http.ResponseWriter, *http.Request) error) http.HandlerFunc {
	return func(w http.ResponseWriter, req *http.Request) {
		if err := reply(w, req); err != nil {
			a.Replier.Refuse(w, req, err)
		}
	}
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

// storedDeal returns the deal that the path names.
func (a *API) storedDeal(req *http.Request) (*dealstore.Deal, error) {
	hash, err := pathHash(req)
	if err != nil {
		return nil, err
	}
	d := a.Store.Deal(hash)
	if d == nil {
		return nil, wire.Refuse(http.StatusNotFound, errors.New("the prover does not hold this deal"))
	}
	return d, nil
}

// ownedDeal is storedDeal for a request that the owner must have signed.
func (a *API) ownedDeal(req *http.Request) (*dealstore.Deal, error) {
	credential, err := wire.ReadCredential(req)
	if err != nil {
		return nil, err
	}
	d, err := a.storedDeal(req)
	if err != nil {
		return nil, err
	}
	return d, a.authenticate(credential, d.Hash, d.Record().Owner)
}

func (a *API) authenticate(credential wire.Credential, hash common.Hash, owner common.Address) error {
	err := credential.Check(a.Domain, hash, owner)
	if err == nil {
		a.Expect()
	}
	return err
}

// coSign returns the deal's version with both signatures. Signing is
// deterministic, so ours needs no storing, and exists only for stored versions.
func (a *API) coSign(d *dealstore.Deal) (wire.Commit, error) {
	record := d.Record()
	var err error
	record.Version.Prover, err = a.Wallet.Sign(a.Domain.VersionDigest(record.Version.Version))
	return wire.Commit{Format: wire.Format, Version: record.Version, Sealed: record.Sealed, Commitment: record.Commitment}, err
}

// getVersion first lets an upload in progress end, since the owner who asks has
// probably just lost the connection to it.
func (a *API) getVersion(req *http.Request) (wire.Commit, error) {
	d, err := a.ownedDeal(req)
	if err != nil {
		return wire.Commit{}, err
	}
	if done, err := a.writers.enter(req.Context(), d.Hash); err == nil {
		done()
	}
	if stream := a.streams.Find(d.Hash); stream != nil {
		waiting, cancel := context.WithTimeout(req.Context(), writerWait)
		defer cancel()
		stream.Settle(waiting)
	}
	return a.coSign(d)
}

func (a *API) getPieces(w http.ResponseWriter, req *http.Request) error {
	d, err := a.storedDeal(req)
	if err != nil {
		return err
	}
	asOwner, err := a.admitReader(w, req, d)
	if err != nil {
		return err
	}
	sequence, errSequence := parseNumber("the version", req.PathValue("sequence"))
	first, errFirst := parseNumber("first", req.URL.Query().Get("first"))
	end, errEnd := parseNumber("end", req.URL.Query().Get("end"))
	if err := errors.Join(errSequence, errFirst, errEnd); err != nil {
		return err
	}
	record := d.Record()
	if record.Version.Sequence != deal.Sequence(sequence) {
		return dealstore.ErrSuperseded
	}
	if pieces := record.Version.Columns * wire.PiecesPerColumn(record.BlockSize); first >= end || end > pieces {
		return wire.Refuse(http.StatusRequestedRangeNotSatisfiable, fmt.Errorf("first must be below end, and end at most %d", pieces))
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	out, finish := a.bulk.buffer(w, (end-first)*dpor.PieceSize)
	defer finish()
	frames, runs := wire.NewWriter(out), dealstore.NewRuns(d, record.Version.Sequence)
	for span := range wire.Runs(merkle.Span{First: first, End: end}, record.BlockSize) {
		run, err := runs.Read(req.Context(), span)
		if err == nil && !asOwner { // the deal may have been blocked since
			asOwner, err = a.admitReader(w, req, d)
		}
		if err == nil {
			err = frames.Run(run)
		}
		if err != nil {
			a.Log.Debug("stopped serving pieces", "deal", record.ID, "cause", err)
			break // the reader sees that the stream is short
		}
	}
	_ = frames.Flush() // the reader has gone
	return nil
}

func (a *API) postExtension(req *http.Request) (wire.Quote, error) {
	d, err := a.ownedDeal(req)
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
	state, err := a.confirmedState(req.Context(), d.Hash, nil)
	if err != nil {
		return wire.Quote{}, err
	}
	if err := d.Record().CheckCapacity(state, units.Size(ask.Capacity)); err != nil {
		return wire.Quote{}, wire.Refuse(http.StatusUnprocessableEntity, err)
	}
	a.streams.Drop(d.Hash) // an upload that was left unfinished knows only the old terms
	a.Freshen(req.Context())
	return a.Desk.Quote(state, ask)
}

// postScrub lets the owner ask what is lost. A scrub costs as much as an audit
// and earns no fee, so it runs no more often than the terms allow audits.
func (a *API) postScrub(req *http.Request) (wire.Scrub, error) {
	d, err := a.ownedDeal(req)
	if err != nil {
		return wire.Scrub{}, err
	}
	interval := a.States.State(d.Hash).Terms.MinInterval
	return a.scrubs.await(a, req, func(ctx context.Context) (wire.Scrub, error) {
		return a.Scrubber.Scrub(ctx, d.Hash, time.Now().Add(-interval.Std()))
	})
}

// planRepair takes the blocks that the last scrub named as lost, and scrubs again.
func (a *API) planRepair(req *http.Request) (writing, error) {
	d, err := a.ownedDeal(req)
	if err != nil {
		return writing{}, err
	}
	record := d.Record()
	return writing{
		state: deal.State{Hash: d.Hash, Owner: record.Owner, Terms: deal.Terms{BlockSize: record.BlockSize}},
		admit: func(context.Context) (func(), error) { return func() {}, nil },
		read: func(ctx context.Context, open func(context.Context) io.Reader) (wire.Outcome, error) {
			report := a.Scrubber.Last(d.Hash)
			report.Format = wire.Format
			repaired, err := repair(ctx, a.Store, open(ctx), slices.Clone(report.Lost))
			if err == nil && repaired > 0 {
				report, err = a.Scrubber.ScrubNow(ctx, d.Hash)
			}
			return wire.Outcome{Scrub: &report}, err
		},
	}, nil
}

func repair(ctx context.Context, store *dealstore.Store, body io.Reader, lost []wire.Place) (repaired int, err error) {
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
		if err := store.Blocks.Repair(ctx, block); err != nil {
			return repaired, err
		}
	}
}
