package chain

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

// resendEvery is how often a waiting transaction is sent again, in case the
// node has lost it.
const resendEvery = 3 * time.Second

// Nudge moves on every transaction of the journal that is not mined: it
// reprices those that fees have left behind, and sends again those that a reorg
// or the node may have dropped. It acts at most once a poll interval.
func (s *Sender) Nudge(ctx context.Context) error {
	due, resend := s.nudgeDue()
	if !due {
		return nil
	}
	defer s.nudged(resend)
	unlock, err := s.lock(ctx)
	if err != nil {
		return err
	}
	defer unlock()
	entries, next, err := s.waiting(ctx)
	if err != nil {
		return err
	}
	if len(entries) == 0 {
		s.warn(nil)
		return nil
	}
	going, err := s.node.market(ctx)
	if err != nil {
		return err
	}
	// Behind a gap no bid is high enough, so delay alone is no reason to raise one.
	gap := entries[0].newest().Nonce() > next
	obstacle := s.closeGap(ctx, next, entries[0].newest().Nonce(), going)
	for _, e := range entries {
		if err := s.push(ctx, e, going, resend, !gap); obstacle == nil {
			obstacle = err
		}
	}
	if obstacle != nil || resend {
		s.warn(obstacle)
	}
	return nil
}

// nudgeDue starts a nudge, unless one is running or has just ended.
func (s *Sender) nudgeDue() (due, resend bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.nudging || time.Since(s.nudgedAt) < s.node.poll {
		return false, false
	}
	s.nudging = true
	return true, time.Since(s.resentAt) >= resendEvery
}

func (s *Sender) nudged(resent bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.nudging, s.nudgedAt = false, time.Now(); resent {
		s.resentAt = s.nudgedAt
	}
}

// WarnOnce returns a [Sender.Warn] that tells of each delay when it starts.
func WarnOnce(tell func(text string)) func(error) {
	var told atomic.Bool
	return func(obstacle error) {
		if !told.Swap(obstacle != nil) && obstacle != nil {
			tell("Waiting: " + obstacle.Error())
		}
	}
}

func (s *Sender) warn(obstacle error) {
	if s.Warn != nil {
		s.Warn(obstacle)
	}
}

// push reprices or resends one entry, and returns what stands in its way.
func (s *Sender) push(ctx context.Context, e *entry, going market, resend, hurry bool) error {
	waited := time.Since(e.SentAt)
	var obstacle error
	if going.outbid(e.bid(), hurry && waited > s.settings.RepriceAfter.Std()) {
		if obstacle = s.reprice(ctx, e, going); obstacle == nil {
			waited, resend = resendEvery, true
		}
	}
	if !resend || waited < resendEvery {
		return obstacle
	}
	// "Nonce too low" and "replacement" only say that the nonce is spoken for.
	if err := s.broadcast(ctx, e.newest()); err != nil && obstacle == nil && !says(err, "nonce too low", "replacement") {
		return fmt.Errorf("the node does not take transaction %s: %.200w", e.newest().Hash(), err)
	}
	return obstacle
}

func (s *Sender) reprice(ctx context.Context, e *entry, going market) error {
	offer, err := going.next(e.bid(), s.settings.MaxFeePerGas)
	if err != nil {
		return err
	}
	balance, err := s.node.Balance(ctx, s.wallet.Address())
	if err != nil {
		return err
	}
	tx := e.newest()
	if need := e.call().Value.Plus(offer.most.Times(tx.Gas())); balance.Less(need) {
		return fmt.Errorf("%w: the wallet %s holds %s, and needs %s to reprice a transaction; send it more", ErrFunds, s.wallet, balance, need)
	}
	return s.record(e, e.call(), tx.Nonce(), tx.Gas(), offer)
}

// closeGap spends a nonce below first that nobody has used for some time, on a
// transfer of nothing. One is left when another user of the wallet loses a
// transaction. Only the nudge that is running calls it.
func (s *Sender) closeGap(ctx context.Context, next, first uint64, going market) error {
	if next == first {
		s.gapSince = time.Time{}
		return nil
	}
	if s.gapSince.IsZero() {
		s.gapSince = time.Now()
	}
	if time.Since(s.gapSince) < s.settings.RepriceAfter.Std() {
		return nil
	}
	pending, err := read[hexutil.Uint64](ctx, s.node, "eth_getTransactionCount", s.wallet.Address(), "pending")
	unused := max(next, uint64(pending))
	if err != nil || unused >= first {
		return err
	}
	offer, err := going.first(s.settings.MaxFeePerGas)
	if err != nil {
		return err
	}
	self, filler := s.wallet.Address(), new(entry)
	if err := s.record(filler, Call{To: &self}, unused, 21_000+gasMargin, offer); err != nil {
		return err
	}
	return s.broadcast(ctx, filler.newest())
}
