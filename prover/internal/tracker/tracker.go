// Package tracker reads the chain's state of a prover's deals and account, no more
// often than their deadlines need, and keeps the last reading for the rest of the daemon.
package tracker

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// Chain is what a Tracker reads.
type Chain interface {
	Address() common.Address
	Deals(context.Context, rpc.BlockNumber, []deal.ID) ([]deal.State, error)
	Balance(context.Context, common.Address) (units.Amount, error)
	Owed(context.Context, common.Address) (units.Amount, error)
	Prices(context.Context) (gas.Prices, error)
}

// View is what was last read of the chain, apart from the deals.
type View struct {
	Head    rpc.Head
	ReadAt  time.Time
	Account Account
	// Pause is how long after one reading the next is due.
	Pause time.Duration
}

// Tracker remembers what the chain last said. It is safe for concurrent use, with
// one Read at a time.
type Tracker struct {
	chain Chain
	// held lists the stored deals, with only their numbers and hashes. Has tells of one.
	held func() []deal.State
	has  func(common.Hash) bool

	accountTurn chan struct{} // held while the account is read
	freshenings *rate.Limiter
	news        chan struct{} // tells a Follower to work out its pause again

	mu     sync.Mutex
	view   View
	states map[common.Hash]deal.State
	// The last calls of Expect and of Outdate.
	expectedAt, outdatedAt time.Time
}

// New returns a Tracker of the deals in a store.
func New(chain Chain, store *dealstore.Store) *Tracker {
	held := func() (deals []deal.State) {
		for _, d := range store.Deals() {
			deals = append(deals, deal.State{ID: d.Record().ID, Hash: d.Hash})
		}
		return deals
	}
	return &Tracker{
		chain: chain, held: held, has: store.Has, states: map[common.Hash]deal.State{},
		accountTurn: make(chan struct{}, 1), freshenings: rate.NewLimiter(rate.Every(time.Minute), freshenBurst), news: make(chan struct{}, 1),
	}
}

// Read returns the state at head of every stored deal. A deal that a reorg has
// dropped or renumbered has the status Unknown. Only with no deals is it an error to lack prices.
func (t *Tracker) Read(ctx context.Context, head rpc.Head) ([]deal.State, error) {
	stored := t.held()
	ids := make([]deal.ID, len(stored))
	for i, d := range stored {
		ids[i] = d.ID
	}
	states, err := t.chain.Deals(ctx, head.Number, ids)
	if err != nil {
		return nil, err
	}
	if err := t.readAccount(ctx, t.View().Pause); err != nil {
		return nil, err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if err := t.view.Account.unpriced; err != nil && len(stored) == 0 {
		return nil, err
	}
	t.view.Head, t.view.ReadAt = head, time.Now()
	for i, d := range stored {
		states[i] = states[i].Of(d.Hash)
		t.states[d.Hash] = states[i]
	}
	maps.DeleteFunc(t.states, func(hash common.Hash, _ deal.State) bool { return !t.has(hash) })
	return states, nil
}

// Add makes a deal that has just been stored count before the next Read.
func (t *Tracker) Add(state deal.State) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if _, known := t.states[state.Hash]; !known {
		t.states[state.Hash] = state
	}
}

// View returns the last view.
func (t *Tracker) View() View {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.view
}

// State returns a deal's last state, which is zero if it has not been read.
func (t *Tracker) State(hash common.Hash) deal.State {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.states[hash]
}

// States returns the last state of each deal that is still stored, in no order.
func (t *Tracker) States() []deal.State {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.DeleteFunc(slices.Collect(maps.Values(t.states)), func(s deal.State) bool { return !t.has(s.Hash) })
}
