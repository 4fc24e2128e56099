package e2e

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/devnet"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/prover"
)

// block is the block size of most tests: the smallest, so that little data crosses many boundaries.
const block = 4096

// world is a chain with the contract, and the two homes.
type world struct {
	*devnet.Net
	tb     testing.TB
	ctx    context.Context
	eth    *ethclient.Client
	daemon *process
	// The tests' own connections, with each party's wallet.
	asOwner, asProver   *chain.Conn
	ownerKey, proverKey *wallet.Wallet
}

// onGeth makes a world on a geth in this process, and onAnvil one on a real anvil.
func onGeth(tb testing.TB) *world { return newWorld(tb, "") }

func onAnvil(tb testing.TB) *world { return newWorld(tb, startAnvil(tb)) }

func startAnvil(tb testing.TB) units.URL {
	anvil := start(tb, exec.Command(testenv.Program(tb, "anvil"), "--host", "127.0.0.1", "--port", "0"))
	var address string
	eventually(tb, "anvil listens", func() bool {
		_, rest, _ := strings.Cut(anvil.stdout.String(), "Listening on ")
		var ok bool
		address, _, ok = strings.Cut(rest, "\n")
		return ok
	})
	return units.URL("http://" + address)
}

func newWorld(tb testing.TB, rpc units.URL) *world {
	skipIfLong(tb)
	if t, ok := tb.(*testing.T); ok {
		t.Parallel()
	}
	w := &world{tb: tb, ctx: tb.Context()}
	w.Net = must(devnet.Start(w.ctx, tb.TempDir(), rpc))
	tb.Cleanup(func() { check(w.Close()) })
	w.eth = must(ethclient.Dial(string(w.RPC)))
	tb.Cleanup(w.eth.Close)
	fixSpeed(w.ProverHome())
	// A loaded machine must not miss a challenge. Tests of misses move the chain's clock.
	w.configureProver(config.Overrides{"offer.challenge_window": "10m", "offer.demand_window": "1h"})
	w.configureOwner(config.Overrides{"timeout": "2m"})
	shared := w.ownerConfig().Common
	w.ownerKey, w.proverKey = must(shared.Wallet(w.ChallengerHome(), nil).Open()), must(shared.Wallet(w.ProverHome(), nil).Open())
	w.asOwner, w.asProver = must(chain.Connect(w.ctx, shared.Chain(tb.TempDir()), w.ownerKey)), must(chain.Connect(w.ctx, shared.Chain(tb.TempDir()), w.proverKey))
	tb.Cleanup(w.asOwner.Close)
	tb.Cleanup(w.asProver.Close)
	return w
}

func (w *world) configureProver(changes config.Overrides) {
	check(prover.Configure(w.ProverHome(), changes))
}

func (w *world) configureOwner(changes config.Overrides) {
	check(config.Rewrite(w.ChallengerHome(), changes, new(config.ChallengerDefaults())))
}

func (w *world) ownerConfig() config.Challenger {
	settings := config.ChallengerDefaults()
	check(config.Read(w.ChallengerHome(), &settings))
	return settings
}

func (w *world) prover(args ...string) *process {
	return start(w.tb, program("prover", append([]string{"--home", w.ProverHome()}, args...)...))
}

// serving starts the daemon, and waits until it is up.
func (w *world) serving(args ...string) *world {
	w.tb.Helper()
	w.daemon = w.prover(append([]string{"run"}, args...)...)
	w.daemon.logs("the prover is running")
	return w
}

func (w *world) ownerCommand(args ...any) *exec.Cmd {
	words := []string{"--home", w.ChallengerHome()}
	for _, arg := range args {
		words = append(words, fmt.Sprint(arg))
	}
	return program("challenger", words...)
}

// owner starts a command of the challenger.
func (w *world) owner(args ...any) *process { return start(w.tb, w.ownerCommand(args...)) }

// piped is owner with data on standard input.
func (w *world) piped(data []byte, args ...any) *process {
	cmd := w.ownerCommand(args...)
	cmd.Stdin = bytes.NewReader(data)
	return start(w.tb, cmd)
}

// stored and audited name the JSON fields themselves, so that renaming one fails a test.
type stored struct {
	Deal   deal.ID `json:"deal"`
	CID    string  `json:"cid"`
	Size   int     `json:"size"`
	Blocks int     `json:"blocks_sent"`
	Gas    uint64  `json:"gas"`
}

type audited struct {
	Deal      deal.ID `json:"deal"`
	Challenge uint32  `json:"challenge"`
	Verdict   string  `json:"verdict"`
	Reason    string  `json:"reason"`
	Gas       uint64  `json:"gas"`
}

func (w *world) change(args ...any) stored {
	w.tb.Helper()
	return result[stored](w.owner(append(args, "--json")...).exits(0))
}

// store stores data in small blocks.
func (w *world) store(data []byte, flags ...any) stored {
	w.tb.Helper()
	return w.change(append([]any{"store", tempFile(w.tb, data), "--block-size", block}, flags...)...)
}

func (w *world) passes(id deal.ID) audited {
	w.tb.Helper()
	a := result[audited](w.owner("audit", id, "--json").exits(0))
	equal(w.tb, "verdict", a.Verdict, "pass")
	return a
}

func (w *world) fails(id deal.ID, reason string) {
	w.tb.Helper()
	a := result[audited](w.owner("audit", id, "--json").exits(1))
	equal(w.tb, "verdict", a.Verdict+" "+a.Reason, "fail "+reason)
	equal(w.tb, "reason on the chain", w.state(id).Challenge.Reason.String(), reason)
}

func (w *world) fetch(id deal.ID, flags ...any) []byte {
	w.tb.Helper()
	path := filepath.Join(w.tb.TempDir(), "fetched")
	w.owner(append([]any{"fetch", id, "-o", path}, flags...)...).exits(0)
	return must(os.ReadFile(path))
}

func (w *world) state(id deal.ID) deal.State { return must(w.asOwner.Deal(w.ctx, id)) }

func (w *world) awaitChallenge(id deal.ID, status deal.RequestStatus) deal.State {
	w.tb.Helper()
	var state deal.State
	eventually(w.tb, "the challenge is "+status.String(), func() bool {
		state = w.state(id)
		return state.Challenge.Status == status
	})
	return state
}

// skip moves the chain's clock past a period.
func (w *world) skip(period units.Duration) {
	check(w.Chain.Skip(w.ctx, (period + 2*units.Second).Std()))
}

// rpc calls a method of the node.
func (w *world) rpc(method string, params ...any) (reply any) {
	check(w.eth.Client().CallContext(w.ctx, &reply, method, params...))
	return reply
}

func (w *world) packs() []string {
	return must(filepath.Glob(filepath.Join(w.ProverHome(), "blocks", "*.pack")))
}

// find returns where the prover's disk has some bytes, or an empty path.
func (w *world) find(data []byte) (pack string, offset int64) {
	for _, pack := range w.packs() {
		content, _ := os.ReadFile(pack) // it may have been freed meanwhile
		if at := bytes.Index(content, data); at >= 0 {
			return pack, int64(at)
		}
	}
	return "", 0
}

func (w *world) holds(data []byte) bool {
	pack, _ := w.find(data)
	return pack != ""
}

// overwrite replaces bytes on the prover's disk, behind its back.
func (w *world) overwrite(old, with []byte) {
	w.tb.Helper()
	pack, offset := w.find(old)
	if pack == "" {
		w.tb.Fatal("the prover does not have those bytes")
	}
	file := must(os.OpenFile(pack, os.O_WRONLY, 0))
	must(file.WriteAt(with, offset))
	check(file.Close())
}

func column(data []byte, index int) []byte {
	return data[index*block : min(len(data), (index+1)*block)]
}

// flip flips one bit of the stored copy of data, in the byte at an offset.
func (w *world) flip(data []byte, offset int) {
	w.tb.Helper()
	changed := bytes.Clone(column(data, offset/block))
	changed[offset%block] ^= 0x10
	w.overwrite(column(data, offset/block), changed)
}

func get(url string) (status int, body string) {
	resp, err := http.Get(url)
	if err != nil {
		return 0, err.Error()
	}
	defer resp.Body.Close()
	text, _ := io.ReadAll(resp.Body)
	return resp.StatusCode, string(text)
}

func (w *world) get(path string) (status int, body string) { return get(string(w.ProverURL) + path) }

// unusedAddress returns a loopback address at which nothing listens.
func unusedAddress() string {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	defer listener.Close()
	return listener.Addr().String()
}

// client opens the owner's home in this process, for tests of very many steps.
func (w *world) client() *client.Client {
	owner := must(client.Open(w.ctx, w.ChallengerHome(), client.Options{}))
	w.tb.Cleanup(owner.Close)
	return owner
}
