package gas

import (
	"context"
	"crypto/sha3"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// rulesLife is how long a fork can go unnoticed.
	rulesLife = 6 * time.Hour
	// dataLife is how long the price of data is kept, which on a rollup follows another chain's fees.
	dataLife = 5 * time.Minute
)

// Node is what a Meter asks.
type Node interface {
	GasPrice(context.Context) (units.Amount, error)
	RecentHead(context.Context) (rpc.Head, error)
	View(context.Context, rpc.Call, rpc.BlockNumber) (hexutil.Bytes, error)
	Trial(context.Context, rpc.Call, *rpc.Pretence) (uint64, error)
}

// Meter finds a chain's prices. It sends no transaction, and is safe for concurrent use.
type Meter struct {
	node Node

	mu              sync.Mutex
	prices          Prices
	rollup          rollup
	rulesAt, dataAt time.Time
}

// NewMeter returns a Meter of a node's chain.
func NewMeter(node Node) *Meter { return &Meter{node: node} }

// Prices returns the present prices.
func (m *Meter) Prices(ctx context.Context) (Prices, error) {
	perGas, err := m.node.GasPrice(ctx)
	if err != nil {
		return Prices{}, err
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	if err := m.refresh(ctx); err != nil && m.dataAt.IsZero() {
		return Prices{}, fmt.Errorf("cannot learn what transactions cost on this chain: %w", err)
	} // later on, the last figures serve better than none: a prover must go on answering
	m.prices.PerGas = perGas
	return m.prices, nil
}

func (m *Meter) refresh(ctx context.Context) error {
	if time.Since(m.dataAt) < dataLife {
		return nil
	}
	if !m.dataAt.IsZero() {
		m.dataAt = time.Now() // also after a failure, which then costs no more calls than a success
	}
	p := m.prices
	if time.Since(m.rulesAt) >= rulesLife {
		rules, err := measureExecution(ctx, m.node)
		if err != nil {
			return err
		}
		found, err := findRollup(ctx, m.node)
		if err != nil {
			return err
		}
		p.Rules, m.rollup = rules, found
	}
	if err := errors.Join(measureData(ctx, m.node, &p.Rules), m.rollup.readFees(ctx, m.node, &p)); err != nil {
		return err
	}
	m.prices, m.dataAt = p, time.Now()
	if time.Since(m.rulesAt) >= rulesLife {
		m.rulesAt = m.dataAt
	}
	return nil
}

// nobody is an account that has no code, and whose key no one knows.
var nobody = common.BytesToAddress(noise(common.AddressLength))

// noise returns bytes that do not compress, as hashes, points and signatures do not.
func noise(n int) []byte { return sha3.SumSHAKE128([]byte("VESPo Oracle gas meter"), n) }

// measureData finds the gas of a transaction and of its calldata. On Arbitrum both
// include the fee for publishing them.
func measureData(ctx context.Context, node Node, r *Rules) error {
	const selector, kibibytes = 4, 4
	short, err := node.Trial(ctx, rpc.Call{To: &nobody, Data: noise(selector)}, nil)
	if err != nil {
		return err
	}
	long, err := node.Trial(ctx, rpc.Call{To: &nobody, Data: noise(selector + kibibytes*1024)}, nil)
	r.Transaction, r.Kibibyte = short, each(long, short, kibibytes)
	return err
}

// each returns the gas of one of n things, from estimates with and without them.
func each(with, without, n uint64) uint64 { return (with - min(with, without) + n - 1) / n }
