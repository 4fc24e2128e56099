// Package devnet sets up a folder for trying the programs: a development chain
// with the contract, and funded homes for provers and a challenger.
package devnet

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"net"
	"net/url"
	"path/filepath"
	"strconv"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/setup"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover"
	"github.com/vespo-oracle/oracle/testnet"
)

const (
	// stateFile is what a restart resumes from. infoFile is a copy for scripts,
	// which may delete it so as to wait for it again.
	stateFile                 = "state.json"
	infoFile                  = "testnet.json"
	infoFormat durable.Format = 1
	poll                      = 100 * units.Second / 1000
)

// DemandWindow is the least time that the test network's prover asks for a demand.
const DemandWindow = units.Minute

// MinProofPeriod is how often the test network's prover is willing to prove a deal.
const MinProofPeriod = 10 * units.Second

// Allowance is what each home's wallet starts with.
var Allowance = units.Gwei(100e9)

// Info is the content of testnet.json.
type Info struct {
	Format durable.Format `json:"format"`
	RPC    units.URL      `json:"rpc"`
	deal.Domain
	ProverURL  units.URL      `json:"prover_url"`
	ProverURLs []units.URL    `json:"prover_urls"`    // of all provers, from ProverURL on
	Listed     int            `json:"listed_provers"` // how many of them have been put in the contract's list
	Prover     common.Address `json:"prover_address"`
	Challenger common.Address `json:"challenger_address"`
	Embedded   bool           `json:"embedded"` // the chain is in the folder
}

// Net is a running test network.
type Net struct {
	Info
	Chain     *testnet.Chain
	DeployGas uint64 // 0 if it was resumed

	dir    string
	unlock func()
}

// ProverHome returns the first prover's home.
func (n *Net) ProverHome() string { return n.proverHome(0) }

// ChallengerHome returns the challenger's home.
func (n *Net) ChallengerHome() string { return filepath.Join(n.dir, "challenger") }

// Start sets up dir, or resumes what is there. It uses the development chain at
// rpc, or one in this process if that is empty. Call Publish when all is ready.
func Start(ctx context.Context, dir string, rpc units.URL) (_ *Net, err error) {
	if err := durable.MkdirAll(dir); err != nil {
		return nil, err
	}
	n := &Net{dir: dir}
	if n.unlock, err = durable.TryLock(filepath.Join(dir, "lock")); err != nil {
		return nil, fmt.Errorf("%s is %w; stop the test network that is running there, or use another --dir", dir, err)
	}
	defer func() {
		if err != nil {
			err = errors.Join(err, n.Close())
		}
	}()
	n.Info, err = durable.ReadJSON[Info](filepath.Join(dir, stateFile), infoFormat)
	resumed := err == nil
	if !resumed && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	if resumed && rpc == "" && !n.Embedded {
		rpc = n.RPC
	}
	if n.Chain, err = testnet.Start(ctx, testnet.Config{RPC: string(rpc), Dir: filepath.Join(dir, "chain"), Port: freePort(n.RPC)}); err != nil {
		return nil, err
	}
	before := n.RPC
	n.Format, n.RPC, n.Embedded = infoFormat, units.URL(n.Chain.URL()), rpc == ""
	if resumed {
		err = n.resume(ctx, before)
	} else {
		err = n.create(ctx)
	}
	if err != nil {
		return nil, err
	}
	return n, n.save()
}

func (n *Net) save() error { return durable.WriteJSON(filepath.Join(n.dir, stateFile), n.Info) }

// Publish writes testnet.json, whose appearance tells scripts that the network is up.
func (n *Net) Publish() error { return durable.WriteJSON(filepath.Join(n.dir, infoFile), n.Info) }

// Close stops the chain, if it runs in this process.
func (n *Net) Close() error {
	defer n.unlock()
	if n.Chain == nil {
		return nil
	}
	return n.Chain.Close()
}

func (n *Net) resume(ctx context.Context, before units.URL) error {
	node, err := rpc.Dial(ctx, n.RPC, poll.Std())
	if err != nil {
		return err
	}
	defer node.Close()
	if err := oracle.CheckContract(ctx, node, n.Domain); err != nil {
		return fmt.Errorf("%s was set up on another chain, so use a new --dir: %w", n.dir, err)
	}
	if len(n.ProverURLs) == 0 { // a release set it up
		n.ProverURLs = []units.URL{n.ProverURL}
	}
	if n.RPC == before {
		return nil
	}
	moved := config.Overrides{"rpc": string(n.RPC)}
	for _, home := range n.ProverHomes() {
		err = errors.Join(err, prover.Configure(home, moved))
	}
	return errors.Join(err, config.Rewrite(n.ChallengerHome(), moved, new(config.ChallengerDefaults())))
}

func (n *Net) create(ctx context.Context) error {
	receipt, err := n.Chain.Deploy(ctx)
	if err != nil {
		return fmt.Errorf("cannot deploy the contract: %w", err)
	}
	n.Domain, n.DeployGas = deal.Domain{ChainID: n.Chain.ID(), Contract: receipt.ContractAddress}, receipt.GasUsed
	if n.Prover, err = n.createProver(ctx); err != nil {
		return err
	}
	n.ProverURL = n.ProverURLs[0]
	owner := config.NewChallenger()
	owner.Common, owner.ProverURL, owner.Timeout, owner.Watch.Interval = n.shared(), n.ProverURL, 30*units.Second, 30*units.Second
	n.Challenger, err = n.createHome(ctx, n.ChallengerHome(), &owner, &owner.Common)
	return err
}

func (n *Net) shared() config.Common {
	shared := config.Defaults()
	shared.RPC, shared.ChainID, shared.Contract = units.URLs(n.RPC), n.ChainID, n.Contract
	shared.Confirmations, shared.FinalityDepth, shared.PollInterval, shared.RepriceAfter = 0, 8, poll, 5*units.Second
	return shared
}

func (n *Net) createHome(ctx context.Context, home string, settings config.Settings, shared *config.Common) (common.Address, error) {
	if config.Exists(home) {
		return common.Address{}, fmt.Errorf("%s is a home already, of which %s does not know; use a new --dir", home, stateFile)
	}
	created, err := setup.Home(ctx, home, settings, shared, "", nil)
	if err != nil {
		return common.Address{}, err
	}
	return created.Address, n.Chain.Fund(ctx, created.Address, Allowance.Int())
}

// drawnPorts keeps the networks of one process from taking each other's idle ports.
var drawnPorts sync.Map

// freePort returns the port of an earlier URL if that is still free, and
// otherwise another. It stays below the ports that the system gives to outgoing
// connections, since it may lie unused for a while.
func freePort(earlier units.URL) int {
	port := 0
	if parsed, err := url.Parse(string(earlier)); err == nil {
		port, _ = strconv.Atoi(parsed.Port())
	}
	for deadline := time.Now().Add(time.Second); time.Now().Before(deadline); port = 0 {
		if port == 0 {
			port = 10_000 + rand.IntN(22_000)
			if _, taken := drawnPorts.LoadOrStore(port, true); taken {
				continue
			}
		}
		if listener, err := net.Listen("tcp", loopback(port)); err == nil {
			_ = listener.Close() // it was never used
			return port
		}
	}
	return 0
}

func loopback(port int) string { return "127.0.0.1:" + strconv.Itoa(port) }

func freeAddress() string { return loopback(freePort("")) }
