package txmgr

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
)

// resendEvery is how often a waiting transaction is sent again, in case the
// node has lost it.
const resendEvery = 3 * time.Second

// Resubmit moves on every transaction of the journal that is not mined: it
// reprices those that fees have left behind, and sends again those that a reorg
// or the node may have dropped. It acts at most once a poll interval.
func (m *Manager) Resubmit(ctx context.Context) error {
	started, resend := m.rounds.start(m.config.PollInterval.Std())
	if !started {
		return nil
	}
	defer m.rounds.end(resend)
	unlock, err := m.lock(ctx)
	if err != nil {
		return err
	}
	defer unlock()
	entries, next, err := m.waiting(ctx)
	if err != nil {
		return err
	}
	m.tellUnawaited(ctx, next)
	if len(entries) == 0 {
		m.warn(nil)
		return nil
	}
	fees, err := m.node.Fees(ctx)
	if err != nil {
		return err
	}
	going := market(fees)
	// Behind a gap no bid is high enough, so delay alone is no reason to raise one.
	gap := entries[0].newest().Nonce() > next
	obstacle := m.closeGap(ctx, next, entries[0].newest().Nonce(), going)
	for _, e := range entries {
		obstacle = cmp.Or(obstacle, m.push(ctx, e, going, resend, !gap))
	}
	if obstacle != nil || resend {
		m.warn(obstacle)
	}
	return nil
}

// rounds spaces out the rounds of resubmitting, of which one runs at a time.
type rounds struct {
	mu       sync.Mutex
	running  bool
	endedAt  time.Time
	resentAt time.Time

	// Only the round that is running uses these.
	gapSince  time.Time
	toldBelow uint64 // no lower nonce is left to tell of
}

// start starts a round, unless one is running or ended less than an interval ago.
func (r *rounds) start(interval time.Duration) (started, resend bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.running || time.Since(r.endedAt) < interval {
		return false, false
	}
	r.running = true
	return true, time.Since(r.resentAt) >= resendEvery
}

func (r *rounds) end(resent bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.running, r.endedAt = false, time.Now()
	if resent {
		r.resentAt = r.endedAt
	}
}

// WarnOnce returns a [Config.Warn] that tells of each delay when it starts.
func WarnOnce(tell func(text string)) func(error) {
	var told atomic.Bool
	return func(obstacle error) {
		if !told.Swap(obstacle != nil) && obstacle != nil {
			tell("Waiting: " + obstacle.Error())
		}
	}
}

func (m *Manager) warn(obstacle error) {
	if m.config.Warn != nil {
		m.config.Warn(obstacle)
	}
}

// push reprices or resends one entry, and returns what stands in its way.
func (m *Manager) push(ctx context.Context, e *entry, going market, resend, hurry bool) error {
	waited := time.Since(e.SentAt)
	var obstacle error
	if going.outbid(e.bid(), hurry && waited > m.config.RepriceAfter.Std()) {
		if obstacle = m.reprice(ctx, e, going); obstacle == nil {
			waited, resend = resendEvery, true
		}
	}
	if !resend || waited < resendEvery {
		return obstacle
	}
	err := m.node.Broadcast(ctx, e.newest())
	if rejection, ok := errors.AsType[*rpc.RejectedError](err); ok && rejection.NonceTaken {
		return obstacle // whoever waits for the entry finds out by whom
	}
	if err != nil && obstacle == nil {
		return fmt.Errorf("the node does not take transaction %s: %.200w", e.newest().Hash(), err)
	}
	return obstacle
}

func (m *Manager) reprice(ctx context.Context, e *entry, going market) error {
	offer, err := going.next(e.bid(), m.config.MaxFeePerGas)
	if err != nil {
		return err
	}
	balance, err := m.node.Balance(ctx, m.wallet.Address())
	if err != nil {
		return err
	}
	tx := e.newest()
	if need := mostCost(e.call(), tx.Gas(), offer, m.prices(ctx)); balance.Less(need) {
		return fmt.Errorf("%w: the wallet %s holds %s, and needs %s to reprice a transaction; send it more", ErrFunds, m.wallet, balance, need)
	}
	if err := allowanceOf(ctx).Reserve(ctx, tx.Nonce(), offer.most.Minus(e.bid().most).Times(tx.Gas())); err != nil {
		return err
	}
	return m.record(e, e.call(), tx.Nonce(), tx.Gas(), offer)
}

// closeGap spends a nonce below first that nobody has used for some time, on a
// transfer of nothing. One is left when another user of the wallet loses a
// transaction. Only the round that is running calls it.
func (m *Manager) closeGap(ctx context.Context, next, first uint64, going market) error {
	if next == first {
		m.rounds.gapSince = time.Time{}
		return nil
	}
	if m.rounds.gapSince.IsZero() {
		m.rounds.gapSince = time.Now()
	}
	if time.Since(m.rounds.gapSince) < m.config.RepriceAfter.Std() {
		return nil
	}
	pending, err := m.node.PendingNonce(ctx, m.wallet.Address())
	unused := max(next, pending)
	if err != nil || unused >= first {
		return err
	}
	offer, err := going.first(m.config.MaxFeePerGas)
	if err != nil {
		return err
	}
	nothing, filler := rpc.Call{To: new(m.wallet.Address())}, new(entry)
	limit, err := m.gasLimit(ctx, nothing, gas.Rules{})
	if err != nil {
		return err
	}
	if err := allowanceOf(ctx).Reserve(ctx, unused, mostCost(nothing, limit, offer, m.prices(ctx))); err != nil {
		return err
	}
	if err := m.record(filler, nothing, unused, limit, offer); err != nil {
		return err
	}
	return m.node.Broadcast(ctx, filler.newest())
}
