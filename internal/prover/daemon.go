// Package prover is the provider's daemon. It takes uploads over HTTP, and
// after each block works out from the contract's state what each deal needs.
package prover

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/parallel"
	"github.com/vespo-oracle/oracle/internal/prover/cluster"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/p2p"
)

// Daemon is a prover with its home open.
type Daemon struct {
	home     string
	config   Config
	log      *slog.Logger
	wallet   *wallet.Wallet
	oracle   *chain.Oracle
	shelf    *holding.Shelf
	problems *problems
	metrics  *metrics
	speed    wire.Speed

	// Set by Run before it starts anything that reads them.
	url     string
	bitswap *p2p.Server          // nil if it is switched off
	cluster *cluster.Coordinator // nil without NATS

	quick, slow, scrubs lane
	uploads             chan struct{} // a place for each upload in progress
	lookups             *rate.Limiter
	wake                chan struct{}
	tasks               sync.WaitGroup

	mu        sync.Mutex
	tracked   map[common.Hash]*tracked
	view      chainView
	stored    units.Size // the live bytes in the store
	toppingUp bool
}

func newDaemon(home string, config Config, log *slog.Logger, w *wallet.Wallet, oracle *chain.Oracle, shelf *holding.Shelf) (*Daemon, error) {
	for _, held := range shelf.Deals() {
		if theirs := held.Record().Domain; theirs != oracle.Domain {
			return nil, fmt.Errorf("this home has deals with the contract %s on chain %d; set contract and chain_id back, or use another home", theirs.Contract, theirs.ChainID)
		}
	}
	d := &Daemon{
		home: home, config: config, log: log, wallet: w, oracle: oracle, shelf: shelf,
		problems: &problems{log: log, open: map[problemKey]Problem{}},
		quick:    lane{free: max(2, parallel.Cores())}, slow: lane{free: 2}, scrubs: lane{free: 1},
		uploads: make(chan struct{}, config.Limits.Uploads),
		lookups: rate.NewLimiter(lookupRate, lookupRate),
		wake:    make(chan struct{}, 1),
		tracked: map[common.Hash]*tracked{},
	}
	d.metrics = newMetrics(d)
	d.measureStore()
	oracle.SendOnFullDisk()
	oracle.Warn = func(obstacle error) { d.problems.set(problemSending, 0, obstacle) }
	return d, nil
}

// open opens a home's store and reaches its chain.
func open(ctx context.Context, home string, config Config, log *slog.Logger) (d *Daemon, closeAll func() error, err error) {
	shelf, closeShelf, err := openShelf(ctx, home, config.Store)
	if err != nil {
		return nil, nil, err
	}
	w, err := config.Wallet(home).Open()
	if err != nil {
		return nil, nil, errors.Join(err, closeShelf())
	}
	oracle, err := chain.Connect(ctx, config.Common, w, home)
	if err != nil {
		return nil, nil, errors.Join(err, closeShelf())
	}
	closeAll = func() error {
		oracle.Close()
		return closeShelf()
	}
	if d, err = newDaemon(home, config, log, w, oracle, shelf); err != nil {
		return nil, nil, errors.Join(err, closeAll())
	}
	return d, closeAll, nil
}

// Run serves until ctx ends. It calls ready, unless that is nil, once it does.
func Run(ctx context.Context, home string, config Config, log *slog.Logger, ready func(*Daemon)) (err error) {
	d, closeAll, err := open(ctx, home, config, log)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, closeAll()) }()
	if d.speed, err = knownSpeed(ctx, home, config.Offer); err != nil {
		return err
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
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
	if _, err := d.refresh(ctx); err != nil {
		return err
	}
	shutdown, err := d.serve(ctx)
	if err != nil {
		return err
	}
	log.Info("the prover is running", "url", d.url, "address", d.wallet.Address(), "deals", len(d.shelf.Deals()))
	if ready != nil {
		ready(d)
	}
	d.tasks.Go(func() { d.tidy(ctx) })
	d.follow(ctx)
	shutdown()
	d.tasks.Wait()
	log.Info("the prover has stopped")
	return nil
}

// URL returns where the daemon listens.
func (d *Daemon) URL() string { return d.url }

// Shelf returns the daemon's deals.
func (d *Daemon) Shelf() *holding.Shelf { return d.shelf }

// tidy merges and rewrites packs now and then, since each answer adds a small one.
func (d *Daemon) tidy(ctx context.Context) {
	for chain.Sleep(ctx, 10*time.Minute) == nil {
		if err := d.shelf.Store.Compact(ctx); ctx.Err() == nil {
			d.problems.report("compact", 0, err)
			d.measureStore()
		}
	}
}
