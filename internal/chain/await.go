package chain

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// outage is how long a wait goes on while the node cannot be reached.
	outage = time.Minute
	// searchDepth is how many blocks back we look for the transaction that took a nonce.
	searchDepth = 64
	// receiptGrace is how long a used nonce may lack both a receipt of ours and
	// any transaction in those blocks, before we conclude that it was taken.
	receiptGrace = 5 * time.Minute
)

var errReplaced = errors.New("another transaction took the nonce")

// Receipt describes a mined transaction.
type Receipt struct {
	Transaction common.Hash
	Block       BlockNumber
	Gas         uint64
	Cost        units.Amount
	Created     common.Address // the contract, after a deployment

	failed bool
	logs   []*types.Log
}

// Receipt returns a transaction's receipt, or nil if it is not mined.
func (n *Node) Receipt(ctx context.Context, tx common.Hash) (*Receipt, error) {
	raw, err := read[*struct {
		Status  hexutil.Uint64  `json:"status"`
		Block   *hexutil.Uint64 `json:"blockNumber"`
		Gas     hexutil.Uint64  `json:"gasUsed"`
		Price   *hexutil.Big    `json:"effectiveGasPrice"`
		Created *common.Address `json:"contractAddress"`
		Logs    []*types.Log    `json:"logs"`
	}](ctx, n, "eth_getTransactionReceipt", tx)
	if err != nil || raw == nil || raw.Block == nil {
		return nil, err
	}
	receipt := &Receipt{
		Transaction: tx, Block: BlockNumber(*raw.Block), failed: raw.Status == 0,
		logs: slices.DeleteFunc(raw.Logs, func(log *types.Log) bool { return log == nil }),
		Gas:  uint64(raw.Gas), Cost: units.Wei(raw.Price.ToInt()).Times(uint64(raw.Gas)),
	}
	if raw.Created != nil {
		receipt.Created = *raw.Created
	}
	return receipt, nil
}

// Until calls check once a poll interval until it is done or fails. It rides
// out a node that is down for up to a minute.
func (n *Node) Until(ctx context.Context, check func() (done bool, err error)) error {
	for reached := time.Now(); ; {
		done, err := check()
		switch {
		case err == nil && done:
			return nil
		case err == nil:
			reached = time.Now()
		case !errors.Is(err, ErrUnreachable) || time.Since(reached) > outage:
			return err
		}
		if err := n.Pause(ctx); err != nil {
			return err
		}
	}
}

// await follows an entry until one of its transactions is confirmed. It calls
// mined whenever it finds the nonce used.
func (s *Sender) await(ctx context.Context, e *entry, mined func()) (Receipt, error) {
	var (
		receipt *Receipt
		usedAt  time.Time
	)
	if s.Patience > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, s.Patience.Std(), fmt.Errorf("it is not confirmed after %s; the next command will pick it up", s.Patience))
		defer cancel()
	}
	err := s.node.Until(ctx, func() (bool, error) {
		head, err := s.node.recentHead(ctx)
		if err != nil {
			return false, err
		}
		next, err := s.nextNonce(ctx, head)
		if err != nil {
			return false, err
		}
		if next <= e.newest().Nonce() {
			usedAt = time.Time{}
			return false, s.Nudge(ctx)
		}
		mined()
		if e, err = s.newest(e); err != nil {
			return false, err
		}
		if receipt, err = s.receipt(ctx, e); err != nil {
			return false, err
		}
		confirmed := head.Number.Back(uint64(s.settings.Confirmations))
		if receipt != nil {
			usedAt = time.Time{}
			s.node.tip.sawBlock(receipt.Block)
			return receipt.Block <= confirmed, nil
		}
		// The receipt may only be late, and sending again would then do the call twice.
		taker, block, err := s.taker(ctx, e.newest().Nonce(), head.Number)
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
		return Receipt{}, fmt.Errorf("waiting for transaction %s: %w", e.newest().Hash(), err)
	}
	return *receipt, nil
}

// newest returns the entry with any bids that have been added to it since.
func (s *Sender) newest(e *entry) (*entry, error) {
	stored, err := s.journal.read(e.newest().Nonce())
	if err == nil && stored != nil && stored.call().equal(e.call()) {
		return stored, nil
	}
	return e, err
}

// taker looks in the latest blocks for the wallet's transaction with a nonce.
// The block is 0 if it is not there.
func (s *Sender) taker(ctx context.Context, nonce uint64, head BlockNumber) (common.Hash, BlockNumber, error) {
	for number := head; number > head.Back(searchDepth); number-- {
		block, err := read[struct {
			Transactions []struct {
				Hash  common.Hash
				From  common.Address
				Nonce hexutil.Uint64
			}
		}](ctx, s.node, "eth_getBlockByNumber", number, true)
		if err != nil {
			return common.Hash{}, 0, err
		}
		for _, tx := range block.Transactions {
			if tx.From == s.wallet.Address() && uint64(tx.Nonce) == nonce {
				return tx.Hash, number, nil
			}
		}
	}
	return common.Hash{}, 0, nil
}

// receipt returns the receipt of whichever of the entry's transactions was mined.
func (s *Sender) receipt(ctx context.Context, e *entry) (*Receipt, error) {
	for i := len(e.txs) - 1; i >= 0; i-- {
		if receipt, err := s.node.Receipt(ctx, e.txs[i].Hash()); receipt != nil || err != nil {
			return receipt, err
		}
	}
	return nil, nil
}

// Drain waits until the journal has no transaction that is still to be mined,
// so that the contract's state shows all that this home has ever sent.
func (s *Sender) Drain(ctx context.Context) error {
	return s.drain(ctx, func(Call) bool { return true })
}

// DrainDeal is Drain for the transactions of one opened deal, whose calls name
// it by their first argument or by its hash.
func (o *Oracle) DrainDeal(ctx context.Context, s deal.State) error {
	return o.drain(ctx, func(call Call) bool {
		return len(call.Data) > selectorSize && bytes.HasPrefix(call.Data[selectorSize:], dealWord(s.ID).Bytes()) || bytes.Contains(call.Data, s.Hash[:])
	})
}

func (s *Sender) drain(ctx context.Context, matters func(Call) bool) error {
	unlock, err := s.lock(ctx)
	if err != nil {
		return err
	}
	entries, _, err := s.waiting(ctx)
	unlock()
	entries = slices.DeleteFunc(entries, func(e *entry) bool { return !matters(e.call()) })
	if err != nil || len(entries) == 0 {
		return err
	}
	if _, err := s.await(ctx, entries[len(entries)-1], func() {}); !errors.Is(err, errReplaced) {
		return err
	}
	return nil
}
