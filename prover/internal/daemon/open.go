package daemon

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/parallel"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/cli/keyfile"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/prover/internal/admission"
	"github.com/vespo-oracle/oracle/prover/internal/api"
	"github.com/vespo-oracle/oracle/prover/internal/blocklist"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/duties"
	"github.com/vespo-oracle/oracle/prover/internal/edf"
	"github.com/vespo-oracle/oracle/prover/internal/ledger"
	"github.com/vespo-oracle/oracle/prover/internal/monitor"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
	"github.com/vespo-oracle/oracle/prover/internal/scrub"
	"github.com/vespo-oracle/oracle/prover/internal/tracker"
)

// open opens a home's store and reaches its chain.
func open(ctx context.Context, home string, config Config, ask keyfile.Prompt, log *slog.Logger, how storeOpener) (d *Daemon, closeAll func() error, err error) {
	d = &Daemon{home: home, config: config, log: log, problems: problems.NewSet(log), wake: make(chan struct{}, 1)}
	var closeStore func() error
	if d.store, closeStore, err = openDeals(ctx, home, config, how); err != nil {
		return nil, nil, err
	}
	if d.blocked, err = blocklist.Open(home, d.store); err != nil {
		return nil, nil, errors.Join(err, closeStore())
	}
	key, err := config.Wallet(home, ask).Open()
	if err != nil {
		return nil, nil, errors.Join(err, closeStore())
	}
	d.ledger = ledger.New(home, config.ChainID, func(err error) { d.problems.Update(problems.Ledger, 0, err) })
	reach := config.Chain(home)
	reach.Mined, reach.Moved = d.ledger.Spend, func(text string) { log.Warn(text) }
	reach.SendOnFullDisk, reach.Warn = true, func(obstacle error) { d.problems.Update(problems.Sending, 0, obstacle) }
	if d.chain, err = chain.Connect(ctx, reach, key); err != nil {
		return nil, nil, errors.Join(err, closeStore())
	}
	closeAll = func() error {
		d.chain.Close()
		return closeStore()
	}
	for _, stored := range d.store.Deals() {
		if theirs := stored.Record().Domain; theirs != d.chain.Domain {
			err := fmt.Errorf("this home has deals with the contract %s on chain %d; set contract and chain_id back, or use another home", theirs.Contract, theirs.ChainID)
			return nil, nil, errors.Join(err, closeAll())
		}
	}
	d.wire(key)
	d.measureStore()
	return d, closeAll, nil
}

// wire builds the daemon's parts on its store and its chain.
func (d *Daemon) wire(key *wallet.Wallet) {
	c, conn, log := d.config, d.chain, d.log
	d.metrics = monitor.NewMetrics()
	d.tracker = tracker.New(conn, d.store)
	d.desk = &admission.Desk{
		Config: c.Offer, MaxBlocks: uint64(c.Limits.DealBlocks), DiskReserve: c.Limits.DiskReserve,
		HasProofs: conn.HasProofs(), Parity: int(c.ParityAnswers),
		Domain: conn.Domain, Wallet: key, Chain: d.tracker, Disk: d.store, Clock: conn, Log: log,
	}
	d.scrubber = &scrub.Scrubber{
		Store: d.store, Every: c.ScrubEvery, HealFrom: c.IPFS.HealFrom, States: d.tracker,
		Healed: d.metrics.Healed, Problems: d.problems, Queue: edf.NewQueue(1), Log: log,
	}
	d.store.ParityLost = d.scrubber.Suspect
	runner := &duties.Runner{Clock: conn, Problems: d.problems, Log: log}
	d.passes = &duties.Passes{
		Small: edf.NewQueue(max(2, parallel.Cores())), Large: edf.NewQueue(2), LeastWindow: c.Offer.ChallengeWindow,
		Clock: conn, Scrubber: d.scrubber, Log: log,
	}
	keptUntil := func(s deal.State) time.Time { return d.desk.Settings().KeptUntil(s) }
	d.duties = duties.Dispatcher{
		Runner: runner, Scrubber: d.scrubber, Clock: conn,
		Lifecycle: &duties.Lifecycle{Chain: conn, FinalityDepth: c.FinalityDepth, KeptUntil: keptUntil, Free: d.free, Problems: d.problems, Log: log},
		Responder: &duties.Responder{
			Chain: conn, Clock: conn, Scrubber: d.scrubber, Compute: d.answer, Passes: d.passes,
			Parity: int(c.ParityAnswers), AnswerSeconds: d.metrics.AnswerSeconds, Problems: d.problems, Log: log,
		},
		Prover: &duties.Prover{Chain: conn, Clock: conn, Scrubber: d.scrubber, Passes: d.passes, Held: d.held, Compute: d.prove, Log: log},
	}
	d.topUp = &duties.TopUp{Chain: conn, Runner: runner, Log: log}
	d.api = &api.API{
		Domain: conn.Domain, Wallet: key, Confirmations: c.Confirmations, FinalityDepth: c.FinalityDepth, Uploads: int(c.Limits.Uploads), Idle: c.Limits.IdleUpload.Std(),
		Store: d.store, Chain: conn, Clock: conn, States: d.tracker, Desk: d.desk, Scrubber: d.scrubber, Blocklist: d.blocked, Stored: d.stored,
		Answer: func(ctx context.Context, s deal.State, stored *dealstore.Deal, sequence deal.Sequence, r dpor.Point) (dpor.Answer, error) {
			return d.duties.Responder.AnswerOffChain(ctx, duties.Deal{State: s, Stored: stored}, sequence, r)
		},
		Expect: d.tracker.Expect, Freshen: d.tracker.Freshen,
		Replier: api.Replier{Refusals: d.metrics.Refusals, Log: log}, Log: log,
	}
	d.monitor = &monitor.Monitor{
		Domain: conn.Domain, Address: key.Address(), DiskReserve: c.Limits.DiskReserve,
		Blocked: d.blocked.Seen, Ledger: d.ledger, Store: d.store, Problems: d.problems, Clock: conn, Chain: d.tracker, Desk: d.desk, Scrubs: d.scrubber, Tasks: runner,
	}
	d.desk.Obstacle = d.monitor.Obstacle
	d.watch = monitor.StoreWatch{Store: d.store.Blocks, Problems: d.problems, Log: log}
}

// openDeals opens a home's store, for work that may make parity.
func openDeals(ctx context.Context, home string, config Config, how storeOpener) (store *dealstore.Store, closeStore func() error, err error) {
	if store, closeStore, err = openStore(ctx, home, config.Store, how); err == nil {
		store.Parity = int(config.ParityAnswers)
	}
	return store, closeStore, err
}
