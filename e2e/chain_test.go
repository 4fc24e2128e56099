package e2e

import (
	"bytes"
	"fmt"
	"math/big"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
)

func (w *world) awaitHealth(status int, text string) {
	w.tb.Helper()
	eventually(w.tb, fmt.Sprintf("/healthz says %d %s", status, text), func() bool {
		got, body := w.get("/healthz")
		return got == status && strings.Contains(body, text)
	})
}

// pooled returns the fee caps of an account's transactions in the node's pool.
func (w *world) pooled(account common.Address) (caps []uint64) {
	var content map[string]map[common.Address]map[string]struct{ MaxFeePerGas hexutil.Uint64 }
	check(w.eth.Client().CallContext(w.ctx, &content, "txpool_content"))
	for _, accounts := range content {
		for _, tx := range accounts[account] {
			caps = append(caps, uint64(tx.MaxFeePerGas))
		}
	}
	return caps
}

func (w *world) awaitPooled(account common.Address, count int) (caps []uint64) {
	w.tb.Helper()
	eventually(w.tb, fmt.Sprintf("the pool has %d transactions", count), func() bool {
		caps = w.pooled(account)
		return len(caps) == count
	})
	return caps
}

// mineAt mines a block on anvil with a base fee.
func (w *world) mineAt(baseFee uint64) {
	w.rpc("anvil_setNextBlockBaseFeePerGas", hexutil.Uint64(baseFee))
	w.rpc("evm_mine")
}

// sentExactly requires that an account has sent so many transactions, none of them in vain.
func (w *world) sentExactly(account common.Address, want int) {
	w.tb.Helper()
	sent := w.transactions(account)
	equal(w.tb, "transactions sent", len(sent), want)
	for _, receipt := range sent {
		equal(w.tb, "the status of a transaction", receipt.Status, 1)
	}
}

// challenge posts a challenge without the challenger.
func (w *world) challenge(id deal.ID) {
	state := w.state(id)
	point := dpor.Point{30: byte(state.Challenge.Number), 31: 7}
	must(w.asOwner.Challenge(w.ctx, state, point, deal.SignedVersion{Version: deal.Version{Sequence: state.Version.Sequence}}))
}

// storeMany stores small files from this process, side by side.
func (w *world) storeMany(count int) (ids []deal.ID) {
	owner := w.client()
	var group errgroup.Group
	group.SetLimit(4)
	for i := range count {
		ids = append(ids, deal.ID(i+1))
		group.Go(func() error {
			_, err := owner.Store(w.ctx, bytes.NewReader(random(i, 2*block)), client.StoreOptions{BlockSize: block})
			return err
		})
	}
	check(group.Wait())
	return ids
}

func TestAFeeSpikeIsRepricedUpToTheCap(t *testing.T) {
	w := onAnvil(t)
	// Only the base fee may cause a new bid here, not the time that the test takes.
	w.configureProver(config.Overrides{"reprice_after": "1h"})
	id := w.serving().store(random(1, block)).Deal
	w.daemon.stop()
	audit := w.owner("audit", id)
	w.awaitChallenge(id, deal.Open)
	w.rpc("evm_setAutomine", false)
	w.serving("--set", "max_fee_per_gas=100gwei")
	first := w.awaitPooled(w.Prover, 1)[0]

	w.mineAt(10 * first)
	eventually(t, "the answer offers more", func() bool { return slices.Max(append(w.pooled(w.Prover), 0)) > 10*first })
	w.mineAt(150e9)
	w.daemon.logs("max_fee_per_gas blocks", "100 gwei", "150 gwei")
	w.awaitHealth(http.StatusServiceUnavailable, "max_fee_per_gas")
	equal(t, "warnings", w.daemon.count("max_fee_per_gas blocks"), 1)

	// A restart with a higher cap picks up the same transaction, though the node has lost it.
	w.daemon.kill()
	w.rpc("anvil_dropAllTransactions")
	w.serving("--set", "max_fee_per_gas=1000gwei")
	eventually(t, "the answer offers enough", func() bool { return slices.Max(append(w.pooled(w.Prover), 0)) > 150e9 })
	w.mineAt(100e9)
	w.rpc("evm_setAutomine", true)
	audit.exits(0, "PASS")
	w.sentExactly(w.Prover, 2)
	w.awaitHealth(http.StatusOK, "ok")

	w.mineAt(900e9)
	w.owner("audit", id).refuses("max_fee_per_gas blocks")
}

func TestWhicheverVersionIsMinedCounts(t *testing.T) {
	w := onAnvil(t).serving()
	id := w.store(random(1, block)).Deal
	node := newProxy(t, string(w.RPC))
	// The node takes the first bid, and only pretends to take the later ones.
	var bids atomic.Int64
	node.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if call := readCall(req); call.Method == "eth_sendRawTransaction" && bids.Add(1) > 1 {
			call.refuse(out, "already known")
		} else {
			pass.ServeHTTP(out, req)
		}
	})
	w.rpc("evm_setAutomine", false)
	audit := w.owner("audit", id, "--rpc", node.URL, "--set", "reprice_after=200ms")
	eventually(t, "it has bid again", func() bool { return bids.Load() > 2 })
	w.rpc("evm_mine")
	w.awaitPooled(w.Prover, 1)
	node.set(nil)
	w.rpc("evm_setAutomine", true)
	w.rpc("evm_mine")
	audit.exits(0, "PASS", "challenge 1")
	w.sentExactly(w.Challenger, 3)
}

func TestTwentyChallengesInOneBlock(t *testing.T) {
	w := onAnvil(t).serving()
	ids := w.storeMany(20)
	w.rpc("evm_setAutomine", false)
	var audits []*process
	for _, id := range ids {
		audits = append(audits, w.owner("audit", id, "--set", "reprice_after=1h", "--set", "poll_interval=500ms"))
	}
	w.awaitPooled(w.Challenger, len(ids))
	w.rpc("evm_mine")
	w.rpc("anvil_setIntervalMining", 1)
	for _, audit := range audits {
		audit.exits(0, "PASS", "challenge 1,")
	}
	w.sentExactly(w.Challenger, 3*len(ids))
	w.sentExactly(w.Prover, 2*len(ids))
}

// Each home knows nothing of the other's transactions, so they meet at the same nonces.
func TestTwoHomesShareAWallet(t *testing.T) {
	t.Parallel()
	for name, on := range map[string]func(testing.TB) *world{"geth": onGeth, "anvil": onAnvil} {
		t.Run(name, func(t *testing.T) {
			w := on(t).serving()
			ids := w.storeMany(6)
			other := filepath.Join(t.TempDir(), "other")
			check(os.CopyFS(other, os.DirFS(w.ChallengerHome())))
			if name == "anvil" {
				w.rpc("anvil_setIntervalMining", 1)
			}
			var audits []*process
			for _, id := range ids {
				audits = append(audits, w.owner("audit", id, "--home", []string{w.ChallengerHome(), other}[id%2]))
			}
			for _, audit := range audits {
				audit.exits(0, "PASS", "challenge 1,")
			}
			w.sentExactly(w.Challenger, 3*len(ids))
		})
	}
}

func TestANonceThatAnotherHomeLeftUnusedIsFilled(t *testing.T) {
	w := onAnvil(t).serving()
	id := w.store(random(1, block)).Deal
	w.rpc("evm_setAutomine", false)
	lost := must(w.ownerKey.SignTx(&types.DynamicFeeTx{ChainID: new(big.Int).SetUint64(w.ChainID), Nonce: 1, To: &w.Prover, Gas: 21_000, GasFeeCap: big.NewInt(1e11)}))
	check(w.eth.SendTransaction(w.ctx, lost))
	audit := w.owner("audit", id, "--set", "reprice_after=1s", "--set", "max_fee_per_gas=3gwei")
	w.awaitPooled(w.Challenger, 2)
	w.rpc("anvil_dropTransaction", lost.Hash())
	w.rpc("anvil_setIntervalMining", 1)
	audit.exits(0, "PASS")
	w.sentExactly(w.Challenger, 4)
}

func TestTheProversWalletRunsDry(t *testing.T) {
	w := onAnvil(t)
	node := newProxy(t, string(w.RPC))
	ids := w.serving("--rpc", node.URL).storeMany(2)
	var tries atomic.Int64
	node.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if readCall(req).Method == "eth_sendRawTransaction" {
			tries.Add(1)
		}
		pass.ServeHTTP(out, req)
	})
	w.rpc("anvil_setBalance", w.Prover, "0x1")
	audits := []*process{w.owner("audit", ids[0]), w.owner("audit", ids[1])}
	w.awaitChallenge(ids[0], deal.Open)
	w.awaitChallenge(ids[1], deal.Open)
	w.awaitHealth(http.StatusServiceUnavailable, "not enough funds")
	time.Sleep(3 * time.Second) // room for several retries
	equal(t, "warnings", w.daemon.count("level=WARN"), 1)
	equal(t, "transactions sent without funds", tries.Load(), 0)

	check(w.Chain.Fund(w.ctx, w.Prover, big.NewInt(1e18)))
	for _, audit := range audits {
		audit.exits(0, "PASS")
	}
	w.awaitHealth(http.StatusOK, "ok")
}

func TestARestartWithOneChallengeExpiredAndOneOpen(t *testing.T) {
	w := onGeth(t).serving()
	ids := w.storeMany(2)
	w.daemon.kill()
	w.challenge(ids[0])
	w.skip(w.state(ids[0]).Terms.ChallengeWindow)
	audit := w.owner("audit", ids[1])
	w.awaitChallenge(ids[1], deal.Open)
	w.serving()
	audit.exits(0, "PASS")
	w.daemon.logs("challenge 1 was not answered in time", "deal=1")
	w.sentExactly(w.Prover, 3)

	w.owner("audit", ids[0]).exits(1, "MISSED")
	w.passes(ids[0])
	equal(t, "tally", w.state(ids[0]).Tally, deal.Tally{Passes: 1, Misses: 1})
}
