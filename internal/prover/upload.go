package prover

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/wire"
)

const (
	// writerWait is how long a request waits for another upload to the same deal.
	writerWait = 10 * time.Second
	// nodeWait is how long our node may lag behind the owner's.
	nodeWait = 5 * time.Second
	// lookupRate is how often each second we ask the chain about deals that we do not hold.
	lookupRate = 20
)

// putVersion takes a deal's first version, or a change to its current one. It
// reads none of the body until it knows that the owner sent it.
func (d *Daemon) putVersion(req *http.Request) (wire.Held, error) {
	ctx := req.Context()
	base, err := parseNumber("the version", req.PathValue("sequence"))
	if err != nil {
		return wire.Held{}, err
	}
	state, err := d.uploadState(req, base == 0)
	if err != nil {
		return wire.Held{}, err
	}
	done, err := d.startWriting(ctx, state.Hash)
	if err != nil {
		return wire.Held{}, err
	}
	defer done()
	leave, err := d.uploadPlace()
	if err != nil {
		return wire.Held{}, err
	}
	defer leave()
	if err := d.mayUpload(ctx, state, deal.Sequence(base)); err != nil {
		return wire.Held{}, err
	}
	frames, err := wire.NewReader(req.Body)
	if err != nil {
		return wire.Held{}, err
	}
	receiving, stop := d.whileLive(ctx, state.ID)
	defer stop()
	held, err := d.shelf.Receive(receiving, d.oracle.Domain, state, deal.Sequence(base), frames)
	if err != nil {
		return wire.Held{}, err
	}
	version := held.Record().Version
	d.log.Info("stored a version", "deal", state.ID, "sequence", version.Sequence, "cid", version.CID, "size", version.Size)
	if d.announce(ctx); base == 0 {
		d.measureStore()
	}
	d.poke()
	return d.coSign(held)
}

// uploadState authenticates an upload, and returns its deal's state.
func (d *Daemon) uploadState(req *http.Request, first bool) (deal.State, error) {
	credential, err := wire.ReadCredential(req)
	if err != nil {
		return deal.State{}, err
	}
	hash, err := pathHash(req)
	if err != nil {
		return deal.State{}, err
	}
	if !first {
		if _, err := d.ownedDeal(req); err != nil {
			return deal.State{}, err
		}
	}
	state, err := d.confirmedState(req.Context(), hash, func(s deal.State) bool { return first || s.Status != deal.Proposed })
	if err != nil {
		return deal.State{}, err
	}
	if state.Prover != d.wallet.Address() {
		return deal.State{}, wire.Refuse(http.StatusForbidden, fmt.Errorf("deal %d was opened with another prover", state.ID))
	}
	return state, credential.Check(d.oracle.Domain, hash, state.Owner)
}

// confirmedState returns a deal's state with our own number of confirmations,
// waiting for them if the newest block has other terms. A prover that co-signed
// against a capacity that a reorg then took back could not void with that version.
func (d *Daemon) confirmedState(ctx context.Context, hash common.Hash, ready func(deal.State) bool) (state deal.State, err error) {
	start := time.Now()
	err = d.oracle.Until(ctx, func() (bool, error) {
		// Until we have the state, we cannot tell an owner from a stranger who would use up our RPC quota.
		if d.shelf.Deal(hash) == nil {
			if err := d.lookups.Wait(ctx); err != nil {
				return false, err
			}
		}
		late := time.Since(start) > nodeWait
		id, err := d.oracle.Number(ctx, hash)
		if err != nil || id == 0 {
			if late {
				return false, errors.Join(err, wire.Refuse(http.StatusNotFound, errors.New("the prover finds no such deal on its chain")))
			}
			return false, err
		}
		newest, err := d.oracle.Deal(ctx, id)
		if err != nil {
			return false, err
		}
		if state = newest; d.config.Confirmations > 0 {
			state, err = d.oracle.ConfirmedDeal(ctx, id)
		}
		settled := state.Hash == hash && state.ExtensionNonce == newest.ExtensionNonce && state.Status == newest.Status
		return settled && (late || ready == nil || ready(state)), err
	})
	return state, err
}

// mayUpload checks the stage of the deal, and for a first upload its terms.
func (d *Daemon) mayUpload(ctx context.Context, state deal.State, base deal.Sequence) error {
	held := d.shelf.Deal(state.Hash)
	switch {
	case held != nil && held.Record().Version.Sequence != base:
		return holding.ErrSuperseded
	case base == 0 && state.Status == deal.Proposed:
		balance, err := d.oracle.Balance(ctx, d.wallet.Address())
		if err != nil {
			return err
		}
		return d.admit(state, balance)
	case base != 0 && state.Status == deal.Active && d.oracle.Now().Before(state.Terms.End):
		return nil
	}
	// Each write lets the owner have the end put off by a void, so writes stop at the end.
	return wire.Refuse(http.StatusGone, fmt.Errorf("deal %d takes no upload now: it is %s", state.ID, state.Standing(d.oracle.Now())))
}

// startWriting waits until no other upload to the deal is in progress.
func (d *Daemon) startWriting(ctx context.Context, hash common.Hash) (done func(), err error) {
	var t *tracked
	d.with(hash, func(found *tracked) {
		t = found
		t.writers++
	})
	leave := func() {
		d.mu.Lock()
		defer d.mu.Unlock()
		if t.writers--; t.writers == 0 && d.shelf.Deal(hash) == nil {
			delete(d.tracked, hash)
		}
	}
	select {
	case t.writing <- struct{}{}:
		return func() {
			d.mu.Lock()
			t.uploading = 0
			d.mu.Unlock()
			<-t.writing
			leave()
		}, nil
	case <-ctx.Done():
		err = ctx.Err()
	case <-time.After(writerWait):
		err = holding.ErrBusy
	}
	leave()
	return nil, err
}

// whileLive returns a context that ends if the deal does, so that the upload
// to a cancelled deal cannot keep its place.
func (d *Daemon) whileLive(ctx context.Context, id deal.ID) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	go func() {
		for chain.Sleep(ctx, writerWait) == nil {
			if state, err := d.oracle.Deal(ctx, id); err == nil && state.Status == deal.Ended {
				cancel(wire.Refuse(http.StatusGone, fmt.Errorf("deal %d has ended", id)))
			}
		}
	}()
	return ctx, func() { cancel(nil) }
}

func (d *Daemon) uploadPlace() (leave func(), err error) {
	select {
	case d.uploads <- struct{}{}:
		return func() { <-d.uploads }, nil
	default:
		return nil, wire.Refuse(http.StatusTooManyRequests, fmt.Errorf("the prover is busy with its limit of %d uploads; try again shortly", cap(d.uploads)))
	}
}
