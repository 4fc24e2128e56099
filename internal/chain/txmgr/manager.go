// Package txmgr sends one wallet's transactions, and sees each through to a
// confirmed block. It writes each to a journal first, so that a restart, or
// another command on the same home, carries it on. It knows no contract.
package txmgr

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"path/filepath"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

const (
	// nonceTries bounds the search for a nonce that other users of the wallet have left free.
	nonceTries = 32
	// underWay is how many transactions wait to be mined at once. If one of them is
	// lost, geth keeps only so many behind the gap.
	underWay = 64
)

// Config steers a [Manager].
type Config struct {
	Home          string // the journal lies below it
	ChainID       uint64
	Confirmations uint16
	MaxFeePerGas  units.Amount
	RepriceAfter  units.Duration
	PollInterval  units.Duration
	// Timeout, unless it is 0, bounds the wait for a transaction.
	Timeout units.Duration
	// Warn, if set, hears of what delays a transaction, and nil when nothing does any more.
	Warn func(error)
	// Prices, if set, says what the chain charges for storage and beside gas.
	Prices func(context.Context) (gas.Prices, error)
	// Mined, if set, hears once of each confirmed transaction that a Manager with a
	// Mined has sent from this home, failed or not. One that nobody waits for any
	// more, as after a restart, is found by [Manager.Resubmit]. It must not send.
	Mined func(rpc.Receipt)
	// SendOnFullDisk lets the journal fall back on memory, for a sender to whom a
	// missed deadline costs more than a transaction forgotten in a crash.
	SendOnFullDisk bool
}

// Node is what a Manager needs of the chain. [rpc.Node] documents the methods.
type Node interface {
	blocks
	accounts
	pool
}

type blocks interface {
	Until(context.Context, func() (done bool, err error)) error
	RecentHead(context.Context) (rpc.Head, error)
	SawBlock(rpc.BlockNumber)
	Receipt(context.Context, common.Hash) (*rpc.Receipt, error)
}

type accounts interface {
	Balance(context.Context, common.Address) (units.Amount, error)
	Nonce(context.Context, common.Address, rpc.BlockNumber) (uint64, error)
	FindNonce(ctx context.Context, account common.Address, nonce uint64, head rpc.BlockNumber) (common.Hash, rpc.BlockNumber, error)
}

type pool interface {
	Fees(context.Context) (rpc.Fees, error)
	EstimateGas(context.Context, common.Address, rpc.Call) (uint64, error)
	PendingNonce(context.Context, common.Address) (uint64, error)
	Broadcast(context.Context, *types.Transaction) error
}

// Manager sends one wallet's transactions. It is safe for concurrent use, and so
// are several on one home.
type Manager struct {
	node    Node
	wallet  *wallet.Wallet
	config  Config
	journal journal
	turn    chan struct{} // orders goroutines, so that only one at a time polls the lock file
	places  chan struct{} // one for each transaction under way
	rounds  rounds

	mu     sync.Mutex
	nextAt common.Hash // the block at which next was read
	next   uint64
}

// New returns the manager of a wallet's transactions.
func New(node Node, w *wallet.Wallet, config Config) *Manager {
	m := &Manager{node: node, wallet: w, config: config, turn: make(chan struct{}, 1), places: make(chan struct{}, underWay)}
	m.journal.dir = filepath.Join(config.Home, "transactions", fmt.Sprintf("%d-%x", config.ChainID, w.Address()))
	if config.SendOnFullDisk {
		m.journal.unwritten = new(sync.Map)
	}
	return m
}

// Address returns the account that sends.
func (m *Manager) Address() common.Address { return m.wallet.Address() }

// Send returns once the call is mined and confirmed. If the same call is
// waiting already, it waits for that one. If ctx ends first, the transaction may
// still be mined.
func (m *Manager) Send(ctx context.Context, call rpc.Call) (rpc.Receipt, error) {
	select {
	case m.places <- struct{}{}:
	case <-ctx.Done():
		return rpc.Receipt{}, context.Cause(ctx)
	}
	leave := sync.OnceFunc(func() { <-m.places })
	defer leave()
	for {
		e, err := m.submit(ctx, call)
		if err != nil {
			return rpc.Receipt{}, err
		}
		receipt, err := m.await(ctx, e, leave)
		nonce := e.newest().Nonce()
		switch {
		case errors.Is(err, errReplaced):
			allowanceOf(ctx).Settle(ctx, nonce, units.Amount{})
			continue
		case err != nil:
			return receipt, err
		case !receipt.Failed:
			allowanceOf(ctx).Settle(ctx, nonce, receipt.Cost.Plus(call.Value))
			return receipt, nil
		default:
			allowanceOf(ctx).Settle(ctx, nonce, receipt.Cost)
		}
		// The state changed under the transaction. Estimating again names the reason.
		if _, err := m.node.EstimateGas(ctx, m.wallet.Address(), call); errors.Is(err, rpc.ErrReverted) {
			return receipt, err
		}
		return receipt, fmt.Errorf("%w: transaction %s failed; try again", rpc.ErrReverted, receipt.Transaction)
	}
}

func (m *Manager) lock(ctx context.Context) (unlock func(), err error) {
	select {
	case m.turn <- struct{}{}:
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}
	var unlockFile func()
	if err = durable.MkdirAll(m.journal.dir); err == nil {
		unlockFile, err = durable.Lock(ctx, filepath.Join(m.journal.dir, "lock"))
	}
	if err != nil {
		<-m.turn
		return nil, err
	}
	return func() { unlockFile(); <-m.turn }, nil
}

// nextNonce returns how many of the wallet's transactions the chain has at head.
func (m *Manager) nextNonce(ctx context.Context, head rpc.Head) (uint64, error) {
	m.mu.Lock()
	next, known := m.next, m.nextAt == head.Hash
	m.mu.Unlock()
	if known {
		return next, nil
	}
	count, err := m.node.Nonce(ctx, m.wallet.Address(), head.Number)
	if err != nil {
		return 0, err
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.next, m.nextAt = count, head.Hash
	return m.next, nil
}

// waiting returns the journal's entries that are not mined, and the account's
// next nonce. The caller holds the lock.
func (m *Manager) waiting(ctx context.Context) ([]*entry, uint64, error) {
	head, err := m.node.RecentHead(ctx)
	if err != nil {
		return nil, 0, err
	}
	next, err := m.nextNonce(ctx, head)
	if err != nil {
		return nil, 0, err
	}
	entries, err := m.journal.waiting(next)
	return entries, next, err
}

func (m *Manager) submit(ctx context.Context, call rpc.Call) (*entry, error) {
	// The slow questions come before the lock. Their errors count only if the
	// call is not waiting already, in which case it would fail to run twice.
	q, priceErr := m.price(ctx, call)
	unlock, err := m.lock(ctx)
	if err != nil {
		return nil, err
	}
	defer unlock()
	entries, nonce, err := m.waiting(ctx)
	if err != nil {
		return nil, err
	}
	taken := map[uint64]bool{}
	for _, e := range entries {
		if e.call().Equal(call) {
			return e, nil
		}
		taken[e.newest().Nonce()] = true
	}
	if priceErr != nil {
		return nil, priceErr
	}
	pending, err := m.node.PendingNonce(ctx, m.wallet.Address())
	if err != nil {
		return nil, err
	}
	nonce = max(nonce, pending)
	for tries := 1; ; tries, nonce = tries+1, nonce+1 {
		for taken[nonce] {
			nonce++
		}
		if err := allowanceOf(ctx).Reserve(ctx, nonce, q.most); err != nil {
			return nil, err
		}
		e := new(entry)
		if err := m.record(e, call, nonce, q.limit, q.offer); err != nil {
			return nil, err
		}
		// Without a rejection the node may have the transaction, so it stays in the journal.
		rejection, rejected := errors.AsType[*rpc.RejectedError](m.node.Broadcast(ctx, e.newest()))
		if !rejected {
			return e, nil
		}
		if err := m.journal.remove(nonce); err != nil {
			return nil, err
		}
		allowanceOf(ctx).Settle(ctx, nonce, units.Amount{})
		switch {
		case rejection.NonceTaken && tries < nonceTries:
		case rejection.NoFunds:
			return nil, fmt.Errorf("%w: the wallet %s cannot pay for this and its waiting transactions; send it more", ErrFunds, m.wallet)
		default:
			return nil, fmt.Errorf("the node refuses the transaction: %.200w", rejection)
		}
	}
}

// record signs a transaction and adds it to the journal.
func (m *Manager) record(e *entry, call rpc.Call, nonce, limit uint64, offer bid) error {
	tx, err := m.wallet.SignTx(&types.DynamicFeeTx{
		ChainID: new(big.Int).SetUint64(m.config.ChainID), Nonce: nonce,
		To: call.To, Data: call.Data, Value: call.Value.Int(),
		Gas: limit, GasFeeCap: offer.most.Int(), GasTipCap: offer.tip.Int(),
	})
	if err != nil {
		return err
	}
	e.Untold = e.Untold || m.config.Mined != nil
	if err := e.add(tx); err != nil {
		return err
	}
	return m.journal.write(e)
}
