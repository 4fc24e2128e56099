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
	var obstacle error
	for _, e := range entries {
		if err := s.push(ctx, e, going, resend); obstacle == nil {
			obstacle = err
		}
	}
	if first := entries[0]; obstacle == nil && resend && first.newest().Nonce() > next && time.Since(first.SentAt) > s.settings.RepriceAfter.Std() {
		obstacle = s.fillGap(ctx, first.newest().Nonce(), going)
	}
	if obstacle != nil || resend {
		s.warn(obstacle)
	}
	return nil
}

func (s *Sender) nudgeDue() (due, resend bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	now := time.Now()
	if due = now.Sub(s.nudgedAt) >= s.node.poll; due {
		s.nudgedAt = now
	}
	if resend = due && now.Sub(s.resentAt) >= resendEvery; resend {
		s.resentAt = now
	}
	return due, resend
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
func (s *Sender) push(ctx context.Context, e *entry, going market, resend bool) error {
	waited := time.Since(e.SentAt)
	var obstacle error
	if going.outbid(e.bid(), waited > s.settings.RepriceAfter.Std()) {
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

// fillGap spends the nonces below stuck that nobody is using, on transfers of
// nothing. They are left when another user of the wallet loses a transaction.
func (s *Sender) fillGap(ctx context.Context, stuck uint64, going market) error {
	pending, err := request[hexutil.Uint64](ctx, s.node, "eth_getTransactionCount", s.wallet.Address(), "pending")
	if err != nil || uint64(pending) >= stuck {
		return err
	}
	offer, err := going.first(s.settings.MaxFeePerGas)
	if err != nil {
		return err
	}
	self, filler := s.wallet.Address(), new(entry)
	if err := s.record(filler, Call{To: &self}, uint64(pending), 21_000+gasMargin, offer); err != nil {
		return err
	}
	return s.broadcast(ctx, filler.newest())
}
