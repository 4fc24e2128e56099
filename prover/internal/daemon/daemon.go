// Package daemon is the running prover. It only wires the packages beside it
// together, starts and stops them, and lets commands reach a running daemon.
package daemon

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/cli/keyfile"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/prover/internal/admission"
	"github.com/vespo-oracle/oracle/prover/internal/api"
	"github.com/vespo-oracle/oracle/prover/internal/blocklist"
	"github.com/vespo-oracle/oracle/prover/internal/cluster"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/duties"
	"github.com/vespo-oracle/oracle/prover/internal/ledger"
	"github.com/vespo-oracle/oracle/prover/internal/monitor"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
	"github.com/vespo-oracle/oracle/prover/internal/scrub"
	"github.com/vespo-oracle/oracle/prover/internal/tracker"
	"github.com/vespo-oracle/oracle/storage/p2p"
)

// Daemon is a prover with its home open. Each part owns its state and its lock.
type Daemon struct {
	home   string
	config Config // as at the start; the desk has the offer that is in force
	log    *slog.Logger

	chain    *chain.Conn
	store    *dealstore.Store
	blocked  *blocklist.List
	ledger   *ledger.Ledger
	problems *problems.Set
	tracker  *tracker.Tracker
	desk     *admission.Desk
	scrubber *scrub.Scrubber
	passes   *duties.Passes
	duties   duties.Dispatcher
	topUp    *duties.TopUp
	api      *api.API
	monitor  *monitor.Monitor
	watch    monitor.StoreWatch
	metrics  *monitor.Metrics
	wake     chan struct{}

	// Set by Run before it starts anything that reads them.
	url     string
	bitswap *p2p.Server          // nil if it is switched off
	cluster *cluster.Coordinator // nil without NATS
}

// Run serves until ctx ends. It calls ready, unless that is nil, once it does.
func Run(ctx context.Context, home string, config Config, ask keyfile.Prompt, log *slog.Logger, ready func(*Daemon)) (err error) {
	d, closeAll, err := open(ctx, home, config, ask, log, forWork)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, closeAll()) }()
	if err := d.chain.CheckForProver(ctx, config.FinalityDepth); err != nil {
		if len(d.store.Deals()) == 0 {
			return err
		}
		log.Warn("the node lacks something, and the prover runs only because it has deals to answer for", "cause", err)
	}
	if d.desk.Speed, err = knownSpeed(ctx, home, config.Offer); err != nil {
		return err
	}
	d.passes.Speed = d.desk.Speed
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	d.blocked.LogTo(log)
	d.dealsChanged(ctx)
	stopBitswap, err := d.startBitswap(ctx)
	if err != nil {
		return err
	}
	defer stopBitswap()
	stopCluster, err := d.startCluster()
	if err != nil {
		return err
	}
	defer stopCluster()
	states, err := d.refresh(ctx)
	if err != nil {
		return err
	}
	d.ledger.Begin(states, time.Now())
	shutdown, err := d.serve(ctx)
	if err != nil {
		return err
	}
	log.Info("the prover is running", "url", d.url, "address", d.chain.Address(), "deals", len(d.store.Deals()))
	if ready != nil {
		ready(d)
	}
	d.duties.Runner.Go(func() { d.tidy(ctx) })
	d.duties.Runner.Go(func() { d.watch.Probe(ctx) })
	d.duties.Runner.Go(func() { d.watch.Verify(ctx) })
	d.follow(ctx)
	shutdown()
	d.duties.Runner.Wait()
	log.Info("the prover has stopped")
	return nil
}

// Folder returns where the daemon keeps its blocks, unless they are in S3.
func (d *Daemon) Folder() string { return d.config.Store.Folder.In(d.home) }

// Store returns the daemon's deals.
func (d *Daemon) Store() *dealstore.Store { return d.store }

// tidy merges and rewrites packs now and then, since each answer adds a small one.
func (d *Daemon) tidy(ctx context.Context) {
	for retry.Sleep(ctx, 10*time.Minute) == nil {
		err := d.store.Blocks.Compact(ctx)
		if ctx.Err() == nil {
			d.problems.Report("compact", 0, err)
			d.measureStore()
		}
	}
}

func (d *Daemon) measureStore() { d.problems.Report("measure", 0, d.store.Measure()) }

// stored makes a new version known to peers, to the desk and to the duties.
func (d *Daemon) stored(ctx context.Context, first bool) {
	d.dealsChanged(ctx)
	if first {
		d.measureStore()
	}
	d.wakeUp()
}

// held returns the stored deals, with their last states.
func (d *Daemon) held() (deals []duties.Deal) {
	for _, stored := range d.store.Deals() {
		deals = append(deals, duties.Deal{State: d.tracker.State(stored.Hash), Stored: stored})
	}
	return deals
}

// free deletes a deal, and all that is remembered of it.
func (d *Daemon) free(ctx context.Context, hash common.Hash) error {
	state := d.tracker.State(hash)
	state.Hash = hash
	if err := d.ledger.Close(state, func() error { return d.store.Drop(ctx, hash) }); err != nil {
		return err
	}
	d.duties.Forget(hash)
	d.scrubber.Forget(hash)
	_ = d.blocked.Forget(hash) // an entry without its deal withholds nothing
	d.dealsChanged(ctx)
	d.measureStore()
	return nil
}
