package txmgr

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
)

// receiptGrace is how long a used nonce may lack both a receipt of ours and
// any transaction in the latest blocks, before we conclude that it was taken.
const receiptGrace = 5 * time.Minute

var errReplaced = errors.New("another transaction took the nonce")

// await follows an entry until one of its transactions is confirmed. It calls
// mined whenever it finds the nonce used.
func (m *Manager) await(ctx context.Context, e *entry, mined func()) (rpc.Receipt, error) {
	var (
		receipt *rpc.Receipt
		usedAt  time.Time
	)
	if m.config.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, m.config.Timeout.Std(), fmt.Errorf("it is not confirmed after %s; the next command will pick it up", m.config.Timeout))
		defer cancel()
	}
	err := m.node.Until(ctx, func() (bool, error) {
		head, err := m.node.RecentHead(ctx)
		if err != nil {
			return false, err
		}
		next, err := m.nextNonce(ctx, head)
		if err != nil {
			return false, err
		}
		if next <= e.newest().Nonce() {
			usedAt = time.Time{}
			return false, m.Resubmit(ctx)
		}
		mined()
		if e, err = m.newest(e); err != nil {
			return false, err
		}
		if receipt, err = m.receipt(ctx, e); err != nil {
			return false, err
		}
		confirmed := head.Number.Back(uint64(m.config.Confirmations))
		if receipt != nil {
			usedAt = time.Time{}
			m.node.SawBlock(receipt.Block)
			return receipt.Block <= confirmed, nil
		}
		// The receipt may only be late, and sending again would then do the call twice.
		taker, block, err := m.node.FindNonce(ctx, m.wallet.Address(), e.newest().Nonce(), head.Number)
		switch {
		case err != nil:
		case block != 0 && block <= confirmed && !slices.ContainsFunc(e.txs, func(tx *types.Transaction) bool { return tx.Hash() == taker }):
			err = errReplaced
		case block != 0 || usedAt.IsZero():
			usedAt = time.Now()
		case time.Since(usedAt) > receiptGrace:
			err = errReplaced
		}
		return false, err
	})
	if err != nil {
		return rpc.Receipt{}, fmt.Errorf("waiting for transaction %s: %w", e.newest().Hash(), cmp.Or(context.Cause(ctx), err))
	}
	if m.config.Mined != nil {
		if unlock, err := m.lock(ctx); err == nil { // or Resubmit tells of it later
			m.tell(e.newest().Nonce(), *receipt)
			unlock()
		}
	}
	return *receipt, nil
}

// newest returns the entry with any bids that have been added to it since.
func (m *Manager) newest(e *entry) (*entry, error) {
	stored, err := m.journal.read(e.newest().Nonce())
	if err == nil && stored != nil && stored.call().Equal(e.call()) {
		return stored, nil
	}
	return e, err
}

// receipt returns the receipt of whichever of the entry's transactions was mined.
func (m *Manager) receipt(ctx context.Context, e *entry) (*rpc.Receipt, error) {
	for i := len(e.txs) - 1; i >= 0; i-- {
		if receipt, err := m.node.Receipt(ctx, e.txs[i].Hash()); receipt != nil || err != nil {
			return receipt, err
		}
	}
	return nil, nil
}

// Drain waits until the journal has no transaction that is still to be mined,
// so that the contract's state shows all that this home has ever sent.
func (m *Manager) Drain(ctx context.Context) error {
	return m.DrainMatching(ctx, func(rpc.Call) bool { return true })
}

// DrainMatching is Drain for the calls that matter to the caller.
func (m *Manager) DrainMatching(ctx context.Context, matters func(rpc.Call) bool) error {
	unlock, err := m.lock(ctx)
	if err != nil {
		return err
	}
	entries, _, err := m.waiting(ctx)
	unlock()
	entries = slices.DeleteFunc(entries, func(e *entry) bool { return !matters(e.call()) })
	if err != nil || len(entries) == 0 {
		return err
	}
	if _, err := m.await(ctx, entries[len(entries)-1], func() {}); !errors.Is(err, errReplaced) {
		return err
	}
	return nil
}
