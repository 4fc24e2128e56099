package api

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

const (
	// liveCheck is how often an upload in progress checks that its deal has not ended.
	liveCheck = 10 * time.Second
	// nodeWait is how long our node may lag behind the owner's.
	nodeWait = 5 * time.Second
	// lookupRate is how often each second we ask the chain about deals that we do not hold.
	lookupRate = 20
)

// planUpload is for a deal's first version, or a change to its current one. None of
// the body is used until it is known that the owner sent it.
func (a *API) planUpload(req *http.Request) (writing, error) {
	number, err := parseNumber("the version", req.PathValue("sequence"))
	if err != nil {
		return writing{}, err
	}
	base := deal.Sequence(number)
	state, err := a.uploadState(req, base == 0)
	return writing{
		state: state,
		admit: func(ctx context.Context) (func(), error) { return a.mayUpload(ctx, state, base) },
		read: func(ctx context.Context, open func(context.Context) io.Reader) (wire.Outcome, error) {
			commit, err := a.receive(ctx, state, base, open)
			return wire.Outcome{Commit: &commit}, err
		},
	}, err
}

func (a *API) receive(ctx context.Context, state deal.State, base deal.Sequence, open func(context.Context) io.Reader) (_ wire.Commit, err error) {
	safe := state
	if d := a.Store.Deal(state.Hash); d != nil {
		held := units.Size(d.Record().Version.Columns) * units.Size(state.Terms.BlockSize)
		if safe.Terms.Capacity, err = a.safeCapacity(ctx, state, held); err != nil {
			return wire.Commit{}, err
		}
	}
	receiving, stop := a.whileLive(ctx, state.ID)
	defer stop()
	frames, err := wire.NewReader(open(receiving))
	if err != nil {
		return wire.Commit{}, err
	}
	d, err := a.Store.Receive(receiving, a.Domain, safe, base, frames)
	if err != nil {
		return wire.Commit{}, notFinal(err, state, safe.Terms.Capacity)
	}
	version := d.Record().Version
	a.Log.Info("stored a version", "deal", state.ID, "sequence", version.Sequence, "cid", version.CID, "size", version.Size)
	a.States.Add(state)
	a.Stored(ctx, base == 0)
	return a.coSign(d)
}

// uploadState authenticates an upload, and returns its deal's state.
func (a *API) uploadState(req *http.Request, first bool) (deal.State, error) {
	credential, err := wire.ReadCredential(req)
	if err != nil {
		return deal.State{}, err
	}
	hash, err := pathHash(req)
	if err != nil {
		return deal.State{}, err
	}
	if !first {
		if _, err := a.ownedDeal(req); err != nil {
			return deal.State{}, err
		}
	}
	state, err := a.confirmedState(req.Context(), hash, func(s deal.State) bool { return first || s.Status != deal.Proposed })
	if err != nil {
		return deal.State{}, err
	}
	if state.Prover != a.Wallet.Address() {
		return deal.State{}, wire.Refuse(http.StatusForbidden, fmt.Errorf("deal %d was opened with another prover", state.ID))
	}
	return state, a.authenticate(credential, hash, state.Owner)
}

// confirmedState returns a deal's state with our own number of confirmations,
// waiting for them if the newest block has other terms.
func (a *API) confirmedState(ctx context.Context, hash common.Hash, ready func(deal.State) bool) (state deal.State, err error) {
	start := time.Now()
	err = a.Clock.Until(ctx, func() (bool, error) {
		// Until we have the state, we cannot tell an owner from a stranger who would use up our RPC quota.
		if a.Store.Deal(hash) == nil {
			if err := a.lookups.Wait(ctx); err != nil {
				return false, err
			}
		}
		late := time.Since(start) > nodeWait
		id, err := a.Chain.Number(ctx, hash)
		if err != nil || id == 0 {
			if late {
				return false, errors.Join(err, wire.Refuse(http.StatusNotFound, errors.New("the prover finds no such deal on its chain")))
			}
			return false, err
		}
		newest, err := a.Chain.Deal(ctx, id)
		if err != nil {
			return false, err
		}
		state = newest
		if a.Confirmations > 0 {
			state, err = a.Chain.ConfirmedDeal(ctx, id)
		}
		settled := state.Hash == hash && state.ExtensionNonce == newest.ExtensionNonce && state.Status == newest.Status
		return settled && (late || ready == nil || ready(state)), err
	})
	return state, err
}

// mayUpload checks the stage of the deal, and for a first upload its terms.
// Call release when the upload is over.
func (a *API) mayUpload(ctx context.Context, state deal.State, base deal.Sequence) (release func(), err error) {
	d := a.Store.Deal(state.Hash)
	switch {
	case d != nil && d.Record().Version.Sequence != base:
		return nil, dealstore.ErrSuperseded
	case base == 0 && state.Status == deal.Proposed:
		balance, err := a.Chain.Balance(ctx, a.Wallet.Address())
		if err != nil {
			return nil, err
		}
		return a.Desk.Admit(state, balance)
	case base != 0 && state.Status == deal.Active && a.Clock.Now().Before(state.Terms.End):
		return func() {}, nil
	}
	// Each write lets the owner have the end put off by a void, so writes stop at the end.
	return nil, wire.Refuse(http.StatusGone, fmt.Errorf("deal %d takes no upload now: it is %s", state.ID, state.Standing(0, deal.Audits{}, a.Clock.Now())))
}

// whileLive returns a context that ends if the deal does, so that the upload
// to a cancelled deal cannot keep its place.
func (a *API) whileLive(ctx context.Context, id deal.ID) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	go func() {
		for retry.Sleep(ctx, liveCheck) == nil {
			if state, err := a.Chain.Deal(ctx, id); err == nil && state.Status == deal.Ended {
				cancel(wire.Refuse(http.StatusGone, fmt.Errorf("deal %d has ended", id)))
			}
		}
	}()
	return ctx, func() { cancel(nil) }
}

// takePlace ends the deal's stream, and admits a writing instead. If all places are
// taken, it ends a stream that has stalled. The caller has entered the deal's writers.
func (a *API) takePlace(ctx context.Context, w writing) (leave func(), err error) {
	a.streams.Drop(w.state.Hash)
	release, err := w.admit(ctx)
	if err != nil {
		return nil, err
	}
	for {
		select {
		case a.uploads <- struct{}{}:
			return func() { release(); <-a.uploads }, nil
		default:
		}
		if !a.streams.DropStalled() {
			release()
			return nil, wire.Refuse(http.StatusTooManyRequests, fmt.Errorf("the prover is busy with its limit of %d uploads; try again shortly", cap(a.uploads)))
		}
	}
}
