package daemon

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"os"
	"path/filepath"
	"time"

	"github.com/vespo-oracle/oracle/internal/cli/keyfile"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/api"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/duties"
	"github.com/vespo-oracle/oracle/prover/internal/monitor"
	"github.com/vespo-oracle/oracle/prover/internal/scrub"
	"github.com/vespo-oracle/oracle/prover/internal/server"
	"github.com/vespo-oracle/oracle/storage"
)

// A running daemon has the store to itself, so commands ask it to do their
// work. They find it, on loopback, through a file that only its user can read.
const (
	controlFile                  = "control.json"
	controlFormat durable.Format = 1
	maxControl                   = 256 << 20
	// freshWait keeps a node that hangs from holding up a command.
	freshWait = 2 * time.Second
)

type control struct {
	Format durable.Format `json:"format"`
	URL    string         `json:"url"`
	Token  string         `json:"token"`
}

// Scrubs is the result of scrubbing some deals.
type Scrubs struct {
	Format durable.Format `json:"format"`
	Deals  []wire.Scrub   `json:"deals"`
	// LogMended says that the bucket's log was damaged, and has been written again.
	LogMended bool `json:"log_mended,omitempty"`
}

// verifyStore checks the index and the log. A full disk does not keep the deals from being checked.
func verifyStore(ctx context.Context, store *dealstore.Store) (mended bool, err error) {
	if mended, err = store.Blocks.Verify(ctx); errors.Is(err, storage.ErrFull) {
		return false, nil
	}
	return mended, withRemedy(err)
}

func (d *Daemon) serveControl(ctx context.Context, group *server.Group) (remove func(), err error) {
	listener, url, err := server.Listen("the loopback interface", "127.0.0.1:0", 16, nil)
	if err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	mux.Handle("POST /status", api.JSON(d.api.Replier, func(req *http.Request) (monitor.Status, error) {
		fresh, cancel := context.WithTimeout(req.Context(), freshWait)
		defer cancel()
		d.tracker.Freshen(fresh)
		d.monitor.CheckResources(len(d.store.Deals()) > 0)
		return d.monitor.Status(), nil
	}))
	mux.Handle("POST /wake", api.JSON(d.api.Replier, func(*http.Request) (woken, error) {
		d.tracker.Outdate()
		return woken{controlFormat}, nil
	}))
	mux.Handle("POST /scrub/{deal}", api.JSON(d.api.Replier, func(req *http.Request) (Scrubs, error) {
		id, err := deal.ParseID(req.PathValue("deal"))
		scrubs := Scrubs{Format: controlFormat}
		if err == nil {
			scrubs.LogMended, err = verifyStore(req.Context(), d.store)
		}
		if err == nil {
			scrubs.Deals, err = scrub.Each(d.store, id, func(one *dealstore.Deal) (wire.Scrub, error) {
				return d.scrubber.Scrub(req.Context(), one.Hash, time.Now())
			})
		}
		if err != nil {
			err = wire.Refuse(http.StatusBadRequest, err) // the operator may see the whole cause
		}
		return scrubs, err
	}))
	routeBlocking(mux, d.api.Replier, d.blocked, d.announce)
	access := control{controlFormat, url, rand.Text()}
	group.Start(ctx, listener, http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		if subtle.ConstantTimeCompare([]byte(req.Header.Get("Authorization")), []byte("Bearer "+access.Token)) != 1 {
			http.Error(w, "wrong token", http.StatusForbidden)
			return
		}
		mux.ServeHTTP(w, req)
	}))
	path := filepath.Join(d.home, controlFile)
	if err := durable.WriteJSON(path, access); err != nil { // a full disk must not stop the answers
		d.log.Warn("commands will not reach this daemon", "cause", err)
	}
	return func() { _ = os.Remove(path) }, nil // a stale file does no harm
}

// controlReply is what a daemon answers a command.
type controlReply interface {
	monitor.Status | heldDeals | woken | Scrubs | Blocked
}

var errNoDaemon = errors.New("no daemon answers")

func askDaemon[T controlReply](ctx context.Context, home, path string) (result T, err error) {
	access, err := durable.ReadJSON[control](filepath.Join(home, controlFile), controlFormat)
	if err != nil {
		return result, errors.Join(errNoDaemon, err)
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, access.URL+path, http.NoBody)
	if err != nil {
		return result, err
	}
	req.Header.Set("Authorization", "Bearer "+access.Token)
	resp, err := (&http.Client{Transport: &http.Transport{DisableKeepAlives: true}}).Do(req)
	if err != nil {
		return result, errors.Join(errNoDaemon, err)
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(io.LimitReader(resp.Body, maxControl))
	if err != nil {
		return result, err
	}
	if resp.StatusCode == http.StatusOK {
		return durable.DecodeJSON[T]("the daemon's reply", body, controlFormat)
	}
	refusal, err := durable.DecodeJSON[wire.Refusal]("the daemon's reply", body, wire.Format)
	if err != nil {
		return result, errors.Join(errNoDaemon, err)
	}
	return result, &refusal
}

// eitherWay does a command's work itself if the home is free, and through the
// daemon if not. A daemon that is starting or stopping is given a moment.
func eitherWay[T controlReply](ctx context.Context, home, path string, alone func() (T, error)) (result T, err error) {
	nobody := func(err error) bool { return errors.Is(err, errNoDaemon) }
	err = retry.Policy{First: 50 * time.Millisecond, Longest: 200 * time.Millisecond, For: 15 * time.Second}.Do(ctx, nobody, func() error {
		unlock, err := durable.TryLock(filepath.Join(home, lockFile))
		if err == nil {
			unlock()
			if result, err = alone(); !errors.Is(err, durable.ErrLocked) {
				return err
			}
		}
		result, err = askDaemon[T](ctx, home, path)
		return err
	})
	if nobody(err) {
		err = fmt.Errorf("%s is in use by another command, and no daemon answers; try again when that has ended", home)
	}
	return result, err
}

// ReadStatus returns a home's status, whether or not its daemon is running.
func ReadStatus(ctx context.Context, home string, config Config, ask keyfile.Prompt) (monitor.Status, error) {
	return eitherWay(ctx, home, "/status", func() (status monitor.Status, err error) {
		d, closeAll, err := open(ctx, home, config, ask, slog.New(slog.DiscardHandler), forLooking)
		if err != nil {
			return monitor.Status{}, err
		}
		defer func() { err = errors.Join(err, closeAll()) }()
		deals, err := d.refresh(ctx)
		if err != nil {
			return monitor.Status{}, err
		}
		if bench, err := durable.ReadJSON[Bench](filepath.Join(home, benchFile), benchFormat); err == nil { // run measures it if need be
			d.desk.Speed = bench.Admitted(config.Offer)
		}
		if err := d.blocked.Refresh(ctx); err != nil {
			return monitor.Status{}, err
		}
		for _, state := range deals {
			duties.ReportMissed(d.problems, state, d.chain.Now())
		}
		return d.monitor.Status(), nil
	})
}

// woken is the reply to a nudge.
type woken struct {
	Format durable.Format `json:"format"`
}

// nudge tells a daemon that a command has changed something on the chain, and reports
// whether one heard. One that did not finds out at its next reading.
func nudge(ctx context.Context, home string) bool {
	ctx, cancel := context.WithTimeout(ctx, freshWait)
	defer cancel()
	_, err := askDaemon[woken](ctx, home, "/wake")
	return err == nil
}

// AskStatus returns the status of a running daemon, for which it needs no settings.
func AskStatus(ctx context.Context, home string) (monitor.Status, error) {
	return askDaemon[monitor.Status](ctx, home, "/status")
}

// Scrub checks and heals one deal, or every deal if id is 0, whether or not the
// daemon is running. Without one it needs neither the chain nor the wallet.
func Scrub(ctx context.Context, home string, config Config, id deal.ID) (Scrubs, error) {
	return eitherWay(ctx, home, fmt.Sprintf("/scrub/%d", id), func() (Scrubs, error) {
		store, closeStore, err := openDeals(ctx, home, config, forWork)
		if err != nil {
			return Scrubs{}, err
		}
		mended, err := verifyStore(ctx, store)
		if err != nil {
			return Scrubs{}, errors.Join(err, closeStore())
		}
		reports, err := scrub.Each(store, id, func(one *dealstore.Deal) (wire.Scrub, error) { return scrub.Once(ctx, one, config.IPFS.HealFrom, 0) })
		return Scrubs{controlFormat, reports, mended}, errors.Join(err, closeStore())
	})
}
