package txmgr

import (
	"context"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
)

// tell passes a receipt to [Config.Mined], unless that has been done. The caller
// holds the lock.
func (m *Manager) tell(nonce uint64, receipt rpc.Receipt) {
	e, err := m.journal.read(nonce)
	if err != nil || e == nil || !e.Untold {
		return
	}
	e.Untold = false
	if m.journal.write(e) == nil {
		m.config.Mined(receipt)
	}
}

// tellUnawaited tells of the mined transactions that no Send has seen through. What
// it cannot find out it leaves for the next round, since sending matters more.
func (m *Manager) tellUnawaited(ctx context.Context, next uint64) {
	if m.config.Mined == nil {
		return
	}
	for nonce := max(m.rounds.toldBelow, next-min(next, keptMined)); nonce < next; nonce++ {
		if e, err := m.journal.read(nonce); err == nil && e != nil && e.Untold && !m.tellIfConfirmed(ctx, e) {
			return
		}
		m.rounds.toldBelow = nonce + 1
	}
}

// tellIfConfirmed reports whether the entry, whose nonce is used, is done with.
func (m *Manager) tellIfConfirmed(ctx context.Context, e *entry) bool {
	receipt, err := m.receipt(ctx, e)
	if receipt == nil { // it is late, or another transaction took the nonce
		return err == nil && time.Since(e.SentAt) > receiptGrace
	}
	head, err := m.node.RecentHead(ctx)
	if err != nil || receipt.Block > head.Number.Back(uint64(m.config.Confirmations)) {
		return false
	}
	m.tell(e.newest().Nonce(), *receipt)
	return true
}
