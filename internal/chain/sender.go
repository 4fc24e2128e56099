package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"path/filepath"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/config"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

const (
	// gasMargin covers a storage slot that empties between the estimate and the block.
	gasMargin = 30_000
	// nonceTries bounds the search for a nonce that other users of the wallet have left free.
	nonceTries = 32
	// underWay is how many transactions wait to be mined at once. If one of them is
	// lost, geth keeps only so many behind the gap.
	underWay = 64
)

// Sender sends one wallet's transactions. It writes each to a journal first, so
// that a restart, or another command on the same home, carries it on.
type Sender struct {
	// Warn, if set, hears of what delays a transaction, and nil when nothing does any more.
	Warn func(error)
	// Patience, if set, bounds the wait for a transaction.
	Patience units.Duration

	node     *Node
	wallet   *wallet.Wallet
	settings config.Common
	journal  journal
	turn     chan struct{} // orders goroutines, so that only one at a time polls the lock file

	places chan struct{} // one for each transaction under way

	mu       sync.Mutex
	nextAt   common.Hash // the block at which next was read
	next     uint64
	nudging  bool
	nudgedAt time.Time
	gapSince time.Time
	resentAt time.Time
}

// NewSender keeps its journal in the home.
func NewSender(node *Node, w *wallet.Wallet, settings config.Common, home string) *Sender {
	dir := filepath.Join(home, "transactions", fmt.Sprintf("%d-%x", settings.ChainID, w.Address()))
	return &Sender{node: node, wallet: w, settings: settings, journal: journal{dir: dir}, turn: make(chan struct{}, 1), places: make(chan struct{}, underWay)}
}

// SendOnFullDisk lets the journal fall back on memory, for a sender to whom a
// missed deadline costs more than a transaction forgotten in a crash. Call it
// before the first Send.
func (s *Sender) SendOnFullDisk() { s.journal.unwritten = new(sync.Map) }

// Send returns once the call is mined and confirmed. If the same call is
// waiting already, it waits for that one. If ctx ends first, the transaction may
// still be mined.
func (s *Sender) Send(ctx context.Context, call Call) (Receipt, error) {
	select {
	case s.places <- struct{}{}:
	case <-ctx.Done():
		return Receipt{}, context.Cause(ctx)
	}
	leave := sync.OnceFunc(func() { <-s.places })
	defer leave()
	for {
		e, err := s.submit(ctx, call)
		if err != nil {
			return Receipt{}, err
		}
		receipt, err := s.await(ctx, e, leave)
		switch {
		case errors.Is(err, errReplaced):
			continue
		case err != nil || !receipt.failed:
			return receipt, err
		}
		// The state changed under the transaction. Estimating again names the reason.
		if _, err := s.estimate(ctx, call); errors.Is(err, ErrReverted) {
			return receipt, err
		}
		return receipt, fmt.Errorf("%w: transaction %s failed; try again", ErrReverted, receipt.Transaction)
	}
}

func (s *Sender) lock(ctx context.Context) (unlock func(), err error) {
	select {
	case s.turn <- struct{}{}:
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}
	var unlockFile func()
	if err = durable.MkdirAll(s.journal.dir); err == nil {
		unlockFile, err = durable.Lock(ctx, filepath.Join(s.journal.dir, "lock"))
	}
	if err != nil {
		<-s.turn
		return nil, err
	}
	return func() { unlockFile(); <-s.turn }, nil
}

// nextNonce returns how many of the wallet's transactions the chain has at head.
func (s *Sender) nextNonce(ctx context.Context, head Head) (uint64, error) {
	s.mu.Lock()
	next, known := s.next, s.nextAt == head.Hash
	s.mu.Unlock()
	if known {
		return next, nil
	}
	count, err := read[hexutil.Uint64](ctx, s.node, "eth_getTransactionCount", s.wallet.Address(), head.Number)
	if err != nil {
		return 0, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.next, s.nextAt = uint64(count), head.Hash
	return s.next, nil
}

// waiting returns the journal's entries that are not mined, and the account's
// next nonce. The caller holds the lock.
func (s *Sender) waiting(ctx context.Context) ([]*entry, uint64, error) {
	head, err := s.node.recentHead(ctx)
	if err != nil {
		return nil, 0, err
	}
	next, err := s.nextNonce(ctx, head)
	if err != nil {
		return nil, 0, err
	}
	entries, err := s.journal.waiting(next)
	return entries, next, err
}

func (s *Sender) submit(ctx context.Context, call Call) (*entry, error) {
	// The slow questions come before the lock. Their errors count only if the
	// call is not waiting already, in which case it would fail to run twice.
	gas, offer, priceErr := s.price(ctx, call)
	unlock, err := s.lock(ctx)
	if err != nil {
		return nil, err
	}
	defer unlock()
	entries, nonce, err := s.waiting(ctx)
	if err != nil {
		return nil, err
	}
	taken := map[uint64]bool{}
	for _, e := range entries {
		if e.call().equal(call) {
			return e, nil
		}
		taken[e.newest().Nonce()] = true
	}
	if priceErr != nil {
		return nil, priceErr
	}
	pending, err := read[hexutil.Uint64](ctx, s.node, "eth_getTransactionCount", s.wallet.Address(), "pending")
	if err != nil {
		return nil, err
	}
	nonce = max(nonce, uint64(pending))
	for range nonceTries {
		for taken[nonce] {
			nonce++
		}
		e := new(entry)
		if err = s.record(e, call, nonce, gas, offer); err != nil {
			return nil, err
		}
		// Without a refusal the node may have the transaction, so it stays in the journal.
		if err = s.broadcast(ctx, e.newest()); !refused(err) {
			return e, nil
		}
		if err := s.journal.remove(nonce); err != nil {
			return nil, err
		}
		if !says(err, "nonce too low", "replacement") {
			break
		}
		nonce++
	}
	if says(err, "insufficient funds", "overdraft") {
		return nil, fmt.Errorf("%w: the wallet %s cannot pay for this and its waiting transactions; send it more", ErrFunds, s.wallet)
	}
	return nil, fmt.Errorf("the node refuses the transaction: %.200w", err)
}

// record signs a transaction and adds it to the journal.
func (s *Sender) record(e *entry, call Call, nonce, gas uint64, offer bid) error {
	tx, err := s.wallet.SignTx(&types.DynamicFeeTx{
		ChainID: new(big.Int).SetUint64(s.settings.ChainID), Nonce: nonce,
		To: call.To, Data: call.Data, Value: call.Value.Int(),
		Gas: gas, GasFeeCap: offer.most.Int(), GasTipCap: offer.tip.Int(),
	})
	if err != nil {
		return err
	}
	if err := e.add(tx); err != nil {
		return err
	}
	return s.journal.write(e)
}

// broadcast succeeds if the node has the transaction afterwards.
func (s *Sender) broadcast(ctx context.Context, tx *types.Transaction) error {
	raw, err := tx.MarshalBinary()
	if err != nil {
		return err
	}
	_, err = request[common.Hash](ctx, s.node, "eth_sendRawTransaction", hexutil.Bytes(raw))
	if !refused(err) {
		return err
	}
	if says(err, "already known", "already imported") {
		return nil
	}
	// A retry after a lost reply is refused too, if the first try was mined meanwhile.
	known, lookupErr := read[*struct{}](ctx, s.node, "eth_getTransactionByHash", tx.Hash())
	if known != nil || lookupErr != nil {
		return lookupErr
	}
	return err
}
