package testnet

import (
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/rawdb"
	"github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/eth/catalyst"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/eth/filters"
	"github.com/ethereum/go-ethereum/ethdb"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/p2p"
	"github.com/ethereum/go-ethereum/rpc"
)

const (
	blockGasLimit = 60_000_000
	// heartbeat keeps the chain's clock going while nobody sends anything.
	heartbeat = time.Second
	// gather lets transactions that arrive together share a block. Every block
	// moves the chain's clock on by a second or more.
	gather = 20 * time.Millisecond
)

// geth is a go-ethereum node in this process, with no peers, which mines a
// block for each batch of transactions and each idle second.
type geth struct {
	stack *node.Node
	skips chan skip
	stop  chan struct{}
	done  chan struct{}
}

// skip asks the miner to move the clock on.
type skip struct {
	by   time.Duration
	done chan error
}

// startGeth keeps the chain in dir, or in memory if dir is empty. Port 0 is any free one.
func startGeth(dir string, port int, faucet common.Address) (*geth, error) {
	modules := []string{"eth", "net", "web3", "txpool"}
	stack, err := node.New(&node.Config{
		Name: "geth", DataDir: dir,
		HTTPHost: "127.0.0.1", HTTPPort: port, HTTPModules: modules, HTTPVirtualHosts: []string{"localhost"},
		HTTPTimeouts: rpc.DefaultHTTPTimeouts,
		WSHost:       "127.0.0.1", WSPort: port, WSModules: modules,
		P2P: p2p.Config{NoDiscovery: true, NoDial: true},
	})
	if errors.Is(err, node.ErrDatadirUsed) {
		return nil, fmt.Errorf("another test chain is running in %s; stop it, or use another folder", dir)
	}
	if err != nil {
		return nil, err
	}
	backend, err := eth.New(stack, chainConfig(faucet))
	if err != nil {
		return nil, errors.Join(err, stack.Close())
	}
	stack.RegisterAPIs([]rpc.API{{
		Namespace: "eth",
		Service:   filters.NewFilterAPI(filters.NewFilterSystem(backend.APIBackend, filters.Config{})),
	}})
	beacon, err := catalyst.NewSimulatedBeacon(0, common.Address{}, backend)
	if err != nil {
		return nil, errors.Join(err, stack.Close())
	}
	if err := stack.Start(); err != nil {
		_ = stack.Close() // a failed start may have closed it already
		return nil, err
	}
	g := &geth{stack: stack, skips: make(chan skip), stop: make(chan struct{}), done: make(chan struct{})}
	arrivals := make(chan core.NewTxsEvent, 4096)
	subscription := backend.TxPool().SubscribeTransactions(arrivals, true)
	beacon.Commit()
	go func() {
		defer close(g.done)
		defer subscription.Unsubscribe()
		g.mine(beacon, backend.ChainDb(), arrivals)
	}()
	return g, nil
}

func chainConfig(faucet common.Address) *ethconfig.Config {
	conf := ethconfig.Defaults
	conf.Genesis = core.DeveloperGenesisBlock(blockGasLimit, &faucet)
	conf.Genesis.Config.BogotaTime = nil // gas costs what it does under Osaka's rules
	conf.NetworkId = conf.Genesis.Config.ChainID.Uint64()
	conf.SyncMode = ethconfig.FullSync
	conf.EthDiscoveryURLs, conf.SnapDiscoveryURLs = nil, nil
	// An archive writes each block's state at once, so a killed chain resumes whole.
	conf.StateScheme, conf.NoPruning = rawdb.HashScheme, true
	conf.DatabaseCache, conf.TrieCleanCache, conf.TrieDirtyCache, conf.SnapshotCache = 16, 16, 0, 0
	conf.LogNoHistory = true
	conf.Miner.GasCeil, conf.Miner.GasPrice = blockGasLimit, big.NewInt(1)
	return &conf
}

func (g *geth) mine(beacon *catalyst.SimulatedBeacon, db ethdb.Database, arrivals <-chan core.NewTxsEvent) {
	for {
		select {
		case <-g.stop:
			return
		case s := <-g.skips:
			beacon.Commit() // time can be moved only by an empty block
			s.done <- beacon.AdjustTime(s.by)
			continue
		case <-time.After(heartbeat):
		case <-arrivals:
			time.Sleep(gather)
			for len(arrivals) > 0 {
				<-arrivals
			}
		}
		beacon.Commit()
		_ = db.SyncKeyValue() // without it a killed chain loses its last blocks, and that is all
	}
}

func (g *geth) close() error {
	close(g.stop)
	<-g.done
	return g.stack.Close()
}
