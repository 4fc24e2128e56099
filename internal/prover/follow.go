package prover

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage"
)

const (
	// idleRound is how often deals are looked at when no block comes: retries and terms go by the clock.
	idleRound = time.Second
	// accountAge is how old the figures for the wallet and the disk may be.
	accountAge = 2 * time.Second
)

// chainView is what the daemon last read of the chain, apart from the deals.
type chainView struct {
	head          chain.Head
	readAt        time.Time
	accountAt     time.Time
	balance, owed units.Amount
	gasPrice      units.Amount
}

// holdingState pairs a deal's holdings with its state on the chain.
type holdingState struct {
	*holding.Deal
	deal.State
}

// follow runs a round after each block, until ctx ends.
func (d *Daemon) follow(ctx context.Context) {
	poll := time.NewTicker(d.config.PollInterval.Std())
	defer poll.Stop()
	for woken := true; ; {
		err := d.round(ctx, woken)
		if ctx.Err() != nil {
			return
		}
		d.problems.set(problemChain, 0, err)
		select {
		case <-ctx.Done():
			return
		case <-poll.C:
			woken = false
		case <-d.wake:
			woken = true
		}
	}
}

// poke asks for a round now.
func (d *Daemon) poke() {
	select {
	case d.wake <- struct{}{}:
	default:
	}
}

func (d *Daemon) round(ctx context.Context, woken bool) error {
	head, err := d.oracle.Head(ctx)
	if err != nil {
		return err
	}
	if last := d.chainView(); woken || head.Hash != last.head.Hash || time.Since(last.readAt) >= idleRound {
		deals, err := d.read(ctx, head)
		if err != nil {
			return err
		}
		for _, h := range deals {
			d.dispatch(ctx, h)
		}
		d.topUp(ctx)
		if err := d.oracle.Nudge(ctx); err != nil {
			return err
		}
	}
	if age := time.Since(head.Time); d.config.MaxBlockAge > 0 && age > d.config.MaxBlockAge.Std() {
		return fmt.Errorf("the node's newest block is %s old, so challenges may go unseen; check that it is in sync", units.Duration(age))
	}
	return nil
}

func (d *Daemon) chainView() chainView {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.view
}

// refresh reads the chain once, and starts nothing.
func (d *Daemon) refresh(ctx context.Context) ([]holdingState, error) {
	head, err := d.oracle.Head(ctx)
	if err != nil {
		return nil, err
	}
	return d.read(ctx, head)
}

// read returns every held deal with its state at head. An answer is bound to
// its challenge, so there is no need to wait for confirmations.
func (d *Daemon) read(ctx context.Context, head chain.Head) ([]holdingState, error) {
	held := d.shelf.Deals()
	ids := make([]deal.ID, len(held))
	for i, h := range held {
		ids[i] = h.Record().ID
	}
	states, err := d.oracle.Deals(ctx, head.Number, ids)
	if err != nil {
		return nil, err
	}
	view := d.chainView()
	if time.Since(view.accountAt) > accountAge {
		if view, err = d.readAccount(ctx); err != nil {
			return nil, err
		}
		d.checkResources(view, len(held) > 0)
	}
	view.head, view.readAt = head, time.Now()

	deals := make([]holdingState, len(held))
	d.mu.Lock()
	defer d.mu.Unlock()
	d.view = view
	for i, h := range held {
		if states[i].Hash != h.Hash { // a reorg has dropped or renumbered the deal
			states[i] = deal.State{ID: ids[i], Hash: h.Hash}
		}
		d.track(h.Hash).state = states[i]
		deals[i] = holdingState{h, states[i]}
	}
	return deals, nil
}

func (d *Daemon) readAccount(ctx context.Context) (view chainView, err error) {
	view.accountAt = time.Now()
	if view.balance, err = d.oracle.Balance(ctx, d.wallet.Address()); err != nil {
		return view, err
	}
	if view.owed, err = d.oracle.Owed(ctx, d.wallet.Address()); err != nil {
		return view, err
	}
	view.gasPrice, err = d.oracle.GasPrice(ctx)
	return view, err
}

// checkResources warns before money or disk stops an answer, and notices when
// such a problem is over.
func (d *Daemon) checkResources(view chainView, hasDeals bool) {
	var funds, disk error
	if need := view.gasPrice.Times(2 * replyGas); hasDeals && view.balance.Less(need) {
		funds = fmt.Errorf("%w: the wallet %s holds %s, and an answer may need %s; send it more", chain.ErrFunds, d.wallet, view.balance, need)
	}
	if funds != nil || !d.failing(chain.ErrFunds) {
		d.problems.set(problemFunds, 0, funds)
	}
	if !d.failing(chain.ErrFeeCap) {
		d.problems.set(problemFeeCap, 0, nil)
	}
	if d.cluster != nil && d.cluster.Connected() {
		d.problems.set(problemNATS, 0, nil)
	}
	if free, known := d.diskFree(); known && free < d.config.Limits.DiskReserve/2 {
		disk = fmt.Errorf("the disk has only %s free, and answers need room; free some", free)
	}
	if disk != nil || !d.failing(storage.ErrFull) {
		d.problems.set(problemDisk, 0, disk)
	}
}

// failing reports whether some task is being retried because of cause.
func (d *Daemon) failing(cause error) bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	for _, t := range d.tracked {
		for _, a := range t.attempts {
			if errors.Is(a.err, cause) {
				return true
			}
		}
	}
	return false
}

// track returns what the daemon remembers of a deal. The caller holds d.mu.
func (d *Daemon) track(hash common.Hash) *tracked {
	t := d.tracked[hash]
	if t == nil {
		t = &tracked{attempts: map[task]*attempt{}, writing: make(chan struct{}, 1)}
		d.tracked[hash] = t
	}
	return t
}

// with runs use on what the daemon remembers of a deal, under the lock.
func (d *Daemon) with(hash common.Hash, use func(*tracked)) {
	d.mu.Lock()
	defer d.mu.Unlock()
	use(d.track(hash))
}
