package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/chainmock"
	"github.com/vespo-oracle/oracle/internal/dev/devnet"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
)

// behind puts a mock between both programs and the chain.
func (w *world) behind(b chainmock.Behaviour) *chainmock.Proxy {
	node := chainmock.New(w.tb, string(w.RPC), b)
	w.configureOwner(config.Overrides{"rpc": node.URL})
	w.configureProver(config.Overrides{"rpc": node.URL})
	return node
}

func (w *world) height() uint64 { return must(w.eth.BlockNumber(w.ctx)) }

// loseHome leaves the owner nothing but its wallet and the passphrase.
func loseHome(home string) {
	for _, entry := range must(os.ReadDir(home)) {
		if entry.Name() != "wallet.json" && entry.Name() != "passphrase" {
			check(os.RemoveAll(filepath.Join(home, entry.Name())))
		}
	}
}

// restoring returns the command that restores a home from its wallet, for a chain that mines on demand.
func restoring(rpc string, contract common.Address) []string {
	return []string{"restore", "--rpc", rpc, "--contract", contract.Hex(), "--set", "confirmations=0", "--set", "poll_interval=100ms"}
}

func (w *world) restore(rpc string, flags ...string) *process {
	return start(w.tb, program("challenger", append(append(restoring(rpc, w.Contract), "--home", w.ChallengerHome()), flags...)...))
}

func missingEvents(history *process) string {
	return fmt.Sprint(result[struct {
		Missing []struct {
			What  string `json:"what"`
			Count int    `json:"count"`
		} `json:"missing"`
	}](history.exits(0)).Missing)
}

// paysOutAsLogged requires that the payout which follows from a deal's state is the one in its last event.
func (w *world) paysOutAsLogged(id deal.ID) {
	w.tb.Helper()
	state := w.state(id)
	events := must(w.asOwner.History(w.ctx, state))
	equal(w.tb, "the payout", fmt.Sprintf("ended (%s): %s", state.EndReason, state.Payout()), events[len(events)-1].Text)
}

func TestWhereTheContractCountsOtherBlocks(t *testing.T) {
	t.Parallel()
	for name, first := range map[string]uint64{"lower": 1, "higher": 23_000_000} {
		t.Run(name, func(t *testing.T) {
			if name == "higher" {
				testenv.Thorough(t)
			}
			w := onGeth(t)
			node := w.behind(chainmock.Behaviour{EVMBlock: chainmock.Arbitrum(first)})
			w.configureProver(config.Overrides{"finality_depth": "0"})
			data := random(1, 3*block)
			id := w.serving().store(data).Deal
			copy(data[5:], "new")
			w.change("write", id, "--offset", 5, tempFile(t, []byte("new")))
			w.passes(id)
			w.owner("prove", id).exits(0)
			w.owner("extend", id).exits(0)
			w.daemon.logs("a deal was extended")

			withheld := w.proverProxy()
			w.owner("relocate", id, withheld.URL).exits(0)
			withheld.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
				if strings.HasPrefix(req.URL.Path, "/ipfs/") || strings.HasSuffix(req.URL.Path, "/pieces") {
					http.NotFound(out, req)
					return
				}
				pass.ServeHTTP(out, req)
			})
			w.owner("dispute", id, "--demands", 1).exits(1, "Demand 1: answered")
			w.owner("history", id).exits(0, "opened", "verdict: pass", "call 1 answered", "demand 1 answered")
			equal(t, "missing events", missingEvents(w.owner("history", id, "--json")), "[]")

			node.Change(func(b *chainmock.Behaviour) { b.Finalized = w.height() })
			w.owner("close", id).exits(0, "has ended", "the owner gets")
			w.paysOutAsLogged(id)
			w.daemon.logs("the owner gave notice")
			time.Sleep(2 * time.Second) // for some rounds in which the daemon could do wrong
			equal(t, "whether the data is there before the end is final", w.holds(column(data, 1)), true)
			w.skip(units.Second)
			node.Change(func(b *chainmock.Behaviour) { b.Finalized = w.height() })
			w.daemon.logs("freed an ended deal")
		})
	}
}

func TestOnANodeThatPrunesItsLogs(t *testing.T) {
	t.Parallel()
	for name, silent := range map[string]bool{"with an error": false, "silently": true} {
		t.Run(name, func(t *testing.T) {
			if silent {
				testenv.Thorough(t)
			}
			w := onGeth(t)
			node := w.behind(chainmock.Behaviour{Silent: silent})
			data := random(2, 2*block)
			id, ended := w.serving().store(data).Deal, w.store(random(3, block), "--no-proofs").Deal
			w.passes(id)
			w.owner("prove", id).exits(0)
			w.challenge(id)
			w.awaitChallenge(id, deal.Answered)
			w.owner("close", ended).exits(0, "has ended")
			w.skip(units.Hour)
			node.Change(func(b *chainmock.Behaviour) { b.KeepsFrom = w.height() })

			loseHome(w.ChallengerHome())
			w.restore(node.URL).exits(0, "2 deals")
			sameBytes(t, "the data", w.fetch(id), data)
			w.owner("audit", id).exits(0, "Challenge 2 gets no verdict", "PASS")
			w.owner("close", ended).exits(0, "has ended", "the owner gets")
			w.owner("list").exits(0, "2/0/0")
			w.owner("check", id).exits(0)
			w.owner("history", id).exits(0, "challenge 3 verdict: pass", "INCOMPLETE", "challenge (2)")
			equal(t, "missing events", missingEvents(w.owner("history", id, "--json")),
				"[{opening 1} {acceptance 1} {version 1} {challenge 2} {answer 1} {verdict 1} {call 1} {proof 1}]")

			// With neither the prover nor the version, the collateral can still be had.
			w.daemon.stop()
			loseHome(w.ChallengerHome())
			w.restore(node.URL, "--set", "timeout=1s").exits(2, "keeps old logs", "it last proved")
			calling := w.owner("prove", id)
			calling.logs("The proof for call 2 is due")
			w.skip(w.state(id).Terms.DemandWindow)
			calling.exits(1, "MISSED")
			w.paysOutAsLogged(id)
		})
	}
}

func TestTheReleasedContractWithOtherBlockNumbersAndPrunedLogs(t *testing.T) {
	testenv.Thorough(t)
	eachRelease(t, func(t *testing.T, released string) {
		in := &installation{tb: t, dir: t.TempDir(), testnet: released, prover: binDir, challenger: binDir}
		in.up()
		var info devnet.Info
		check(json.Unmarshal(must(os.ReadFile(filepath.Join(in.dir, "testnet.json"))), &info))
		node := chainmock.New(t, string(info.RPC), chainmock.Behaviour{EVMBlock: chainmock.Arbitrum(23_000_000)})
		in.daemon = in.operate("run", "--rpc", node.URL, "--set", "offer.challenge_window=10m", "--set", "offer.demand_window=1h", "--set", "offer.keep=1d")
		in.daemon.logs("the prover is running")
		home, restore := filepath.Join(in.dir, "challenger"), restoring(node.URL, info.Contract)
		check(config.Rewrite(home, config.Overrides{"rpc": node.URL}, new(config.ChallengerDefaults())))
		file, folder := random(1, 5*block+7), sampleFolder(t)
		in.store(tempFile(t, file))
		in.store(folder)
		file = in.change(file)
		loseHome(home)
		in.owner(restore...).exits(0)
		in.whole(file, folder)
		equal(t, "missing events", missingEvents(in.owner("history", "1", "--json")), "[]")

		eth := must(ethclient.Dial(string(info.RPC)))
		defer eth.Close()
		node.Change(func(b *chainmock.Behaviour) { b.KeepsFrom = must(eth.BlockNumber(t.Context())) })
		loseHome(home)
		in.owner(restore...).exits(2, "Deal 1: the node has no log", "Deal 2: ", "restore again with --prover URL")
		in.owner("fetch", "1", "-o", "-").refuses("does not know where the prover", "relocate 1 URL")
		in.owner("history", "1").exits(0, "INCOMPLETE")
		in.owner("relocate", "1", string(info.ProverURL)).exits(0)
		in.owner(append(restore, "--prover", string(info.ProverURL))...).exits(0)
		in.whole(file, folder)
		_, payout, _ := strings.Cut(in.owner("close", "2").exits(0, "has ended").stdout.String(), "has ended: ")
		payout, _, _ = strings.Cut(payout, ".\n")
		in.owner("history", "2").exits(0, "ended (notice ran out): "+payout)
	})
}

func TestRestoreFromAnImportedWallet(t *testing.T) {
	w := onGeth(t).serving()
	data := random(4, block)
	id := w.store(data).Deal
	backup := filepath.Join(t.TempDir(), "backup")
	check(os.Rename(w.ChallengerHome(), backup))
	w.restore(string(w.RPC)).refuses("there is no wallet", "--import")
	wallet, bare := filepath.Join(backup, "wallet.json"), t.TempDir()
	check(os.WriteFile(filepath.Join(bare, "wallet.json"), must(os.ReadFile(wallet)), 0o600))
	w.restore(string(w.RPC), "--home", bare).refuses("needs a passphrase", "--passphrase-file")
	w.restore(string(w.RPC), "--home", bare, "--passphrase-file", filepath.Join(backup, "passphrase")).exits(0, "1 deal")
	w.owner("audit", id, "--home", bare).exits(0, "PASS")
	w.owner("restore", "--import", wallet).refuses("--rpc URL and --contract ADDRESS")
	w.restore(string(w.RPC), "--import", wallet).exits(0, "Wrote config.toml", "1 deal")
	w.restore(string(w.RPC), "--import", wallet).exits(0, "1 deal")
	w.restore(string(w.RPC), "--import", filepath.Join(w.ProverHome(), "wallet.json")).refuses("another wallet")
	w.passes(id)
	sameBytes(t, "the data", w.fetch(id), data)
}

func TestInitAndRunSayWhatANodeLacks(t *testing.T) {
	w := onGeth(t)
	w.skip(units.Second)
	for _, c := range []struct {
		lack               chainmock.Behaviour
		challenger, prover string // what each says, if it minds
	}{
		{chainmock.Behaviour{NoBaseFee: true}, "no base fee", "no base fee"},
		{chainmock.Behaviour{NoPrecompile: common.BytesToAddress([]byte{8})}, "BN254 pairing", "BN254 pairing"},
		{chainmock.Behaviour{NoFinalized: true}, "", "set finality_depth"},
	} {
		node := chainmock.New(t, string(w.RPC), c.lack)
		for name, says := range map[string]string{"challenger": c.challenger, "prover": c.prover} {
			init := start(t, program(name, "init", "--home", t.TempDir(), "--rpc", node.URL, "--contract", w.Contract.Hex()))
			if says == "" {
				init.exits(0)
			} else {
				init.refuses(says)
			}
		}
		w.prover("run", "--rpc", node.URL, "--set", "finality_depth=0").refuses(c.prover)
	}
}

func TestStoreSpendsNothingOnANodeWithoutLogs(t *testing.T) {
	w := onGeth(t).serving()
	w.store(random(5, block))
	node := w.behind(chainmock.Behaviour{KeepsFrom: 1 << 40, Silent: true})
	w.owner("store", tempFile(t, random(6, block))).refuses("gives no logs of block")
	node.Change(func(b *chainmock.Behaviour) { b.Silent = false })
	w.owner("store", tempFile(t, random(6, block))).refuses("pruned")
	w.sentExactly(w.Challenger, 1)
}
