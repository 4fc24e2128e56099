package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	chunk "github.com/ipfs/boxo/chunker"
	"github.com/ipfs/boxo/ipld/merkledag"
	mdtest "github.com/ipfs/boxo/ipld/merkledag/test"
	"github.com/ipfs/boxo/ipld/unixfs/importer/balanced"
	"github.com/ipfs/boxo/ipld/unixfs/importer/helpers"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// freshCID imports data with boxo's own importer.
func freshCID(data []byte) string {
	params := helpers.DagBuilderParams{Dagserv: mdtest.Mock(), Maxlinks: 174, RawLeaves: true, CidBuilder: merkledag.V1CidPrefix()}
	return must(balanced.Layout(must(params.New(chunk.NewSizeSplitter(bytes.NewReader(data), block))))).Cid().String()
}

// freshRoot hashes the padded data piece by piece.
func freshRoot(data []byte) merkle.Hash {
	padded := make([]byte, max(1, (len(data)+block-1)/block)*block)
	copy(padded, data)
	var leaves []merkle.Hash
	for piece := range slices.Chunk(padded, 1024) {
		leaves = append(leaves, merkle.Leaf(piece))
	}
	return merkle.Root(leaves)
}

// held asks the prover which version it holds.
func (w *world) held(id deal.ID) (held wire.Commit) {
	method, path := wire.RouteVersion.For(w.state(id).Hash, 0)
	resp := w.request(w.ownerKey, w.state(id).Hash, method, path, nil)
	check(json.Unmarshal(resp.body, &held))
	return held
}

func TestRandomChangesAgreeWithAFreshStore(t *testing.T) {
	t.Parallel()
	testenv.Thorough(t)
	for seed := range uint64(2) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			w := onGeth(t).serving()
			rng, owner := rand.New(rand.NewPCG(seed, 4)), w.client()
			// Sizes at the edges of a block, a ciphertext's three slots, a power of two and a UnixFS node.
			edge := func() int {
				return max(0, []int{0, 1, 2, 3, 4, 6, 8, 9, 16, 64, 128, 174, 175, 256, 348}[rng.IntN(15)]*block+rng.IntN(3)-1)
			}
			input := bytes.NewReader
			model := random(int(seed), edge())
			id := w.store(model, "--capacity", 200*block).Deal
			file := owner.Deal(client.DealID(id))
			for step := range 90 {
				var got client.Stored
				fresh := random(100+step, max(0, []int{1, 31, block, 3*block + 1, edge() - len(model)}[rng.IntN(5)]))
				if rng.IntN(6) == 0 {
					clear(fresh)
				}
				switch rng.IntN(4) {
				case 0:
					offset := min(len(model), []int{edge(), rng.IntN(len(model) + 1)}[rng.IntN(2)])
					got = must(file.Write(w.ctx, uint64(offset), input(fresh)))
					model = slices.Concat(model[:offset], fresh, model[min(len(model), offset+len(fresh)):])
				case 1:
					got, model = must(file.Append(w.ctx, input(fresh))), slices.Concat(model, fresh)
				default:
					model = slices.Concat(model, random(step, 350*block))[:edge()]
					for range min(len(model), rng.IntN(4)) {
						model[rng.IntN(len(model))]++
					}
					got = must(file.Sync(w.ctx, input(model)))
				}
				at := fmt.Sprintf("after step %d, at %d bytes", step, len(model))
				equal(t, "the size "+at, got.Size, uint64(len(model)))
				equal(t, "the CID "+at, got.CID, freshCID(model))
				equal(t, "the root "+at, merkle.Hash(w.held(id).Version.Root), freshRoot(model))

				offset := rng.IntN(len(model) + 1)
				length := rng.IntN(min(len(model)-offset, 5*block) + 1)
				var read bytes.Buffer
				check(file.Read(w.ctx, &read, uint64(offset), int64(length)))
				sameBytes(t, "a read "+at, read.Bytes(), model[offset:][:length])
				if rng.IntN(5) == 0 || step == 89 {
					equal(t, "the verdict "+at, must(file.Audit(w.ctx)).Verdict, "pass")
					sameBytes(t, "a fetch "+at, w.fetch(id), model)
				}
			}
			w.prover("scrub").exits(0, "0 healed, 0 lost")
		})
	}
}

// counting returns a rule that adds up the bytes of all bodies, both ways.
func counting(moved *atomic.Int64) rule {
	return func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		req.Body = io.NopCloser(io.TeeReader(req.Body, countingWriter{nil, moved}))
		pass.ServeHTTP(countingWriter{out, moved}, req)
	}
}

type countingWriter struct {
	http.ResponseWriter
	moved *atomic.Int64
}

func (c countingWriter) Write(p []byte) (int, error) {
	c.moved.Add(int64(len(p)))
	if c.ResponseWriter == nil {
		return len(p), nil
	}
	return c.ResponseWriter.Write(p)
}

func TestChangesFromTheCommandLine(t *testing.T) {
	w := onGeth(t).serving()
	var moved atomic.Int64
	w.proverProxy().set(counting(&moved))
	atMost := func(limit int64, what string) {
		t.Helper()
		if got := moved.Swap(0); got > limit {
			t.Errorf("%s moved %d bytes, want at most %d", what, got, limit)
		}
	}
	data := random(1, 8<<20)
	id := w.change("store", tempFile(t, data)).Deal
	sent := len(w.transactions(w.Challenger))
	moved.Store(0)

	sameBytes(t, "read", []byte(w.owner("read", id, "--offset", 5_000_000, "--length", 100).exits(0).stdout.String()), data[5_000_000:][:100])
	atMost(4000, "reading 100 bytes")
	data[777_777] = 'x'
	w.piped([]byte("x"), "write", id, "--offset", 777_777, "-").exits(0, "1 changed block")
	atMost(300_000, "writing a byte")
	data[0]++
	data[len(data)-1]++
	equal(t, "blocks that sync sends", w.change("sync", id, tempFile(t, data)).Blocks, 2)
	equal(t, "blocks that a second sync sends", w.change("sync", id, tempFile(t, data)).Blocks, 0)
	equal(t, "transactions for the writes", len(w.transactions(w.Challenger)), sent)
	if gas := w.passes(id).Gas; gas > auditGasLimit {
		t.Errorf("the audit that carries a new version took %d gas", gas)
	}

	w.piped([]byte("tail"), "append", id, "-").exits(0, "Extending deal 1 to a capacity of 8.3 MiB", "more in rent")
	equal(t, "capacity", w.state(id).Terms.Capacity, 8*units.MiB+256*units.KiB)
	w.passes(id)
	sameBytes(t, "fetched", w.fetch(id), append(data, "tail"...))

	w.owner("read", id, "--offset", "8MiB", "--length", 5).refuses("passes the end")
	w.owner("write", id, "--offset", "9MiB", tempFile(t, data[:1])).refuses("past the end")
	w.owner("write", id, tempFile(t, data[:1])).refuses("--offset")
}

func TestWrongOldBytesAreCaughtBeforeSigning(t *testing.T) {
	w := onGeth(t).serving()
	link := w.proverProxy()
	data := random(1, 8*block)
	s := w.store(data)
	record := must(filepath.Glob(filepath.Join(w.ChallengerHome(), "deals", "*", "deal.json")))[0]
	before, patch := must(os.ReadFile(record)), tempFile(t, []byte("new"))
	pieces := func(req *http.Request) bool { return strings.HasSuffix(req.URL.Path, "/pieces") }
	for name, lie := range map[string]rule{
		"bytes":  alter(pieces, func(body []byte) { body[len(body)-1] ^= 1 }),
		"a path": alter(pieces, func(body []byte) { body[20] ^= 1 }),
		"a node": alter(func(req *http.Request) bool { return strings.HasSuffix(req.URL.Path, s.CID) }, func(body []byte) { body[9] ^= 1 }),
	} {
		link.set(lie)
		w.owner("write", s.Deal, "--offset", block, patch).exits(1, "the prover failed a check")
		w.owner("sync", s.Deal, tempFile(t, data[:3*block])).exits(1, "the prover failed a check")
		if name != "a node" {
			equal(t, "what a read gives", w.owner("read", s.Deal, "--length", 10).exits(1, "Merkle root").stdout.String(), "")
			w.owner("rekey", s.Deal).exits(1)
		}
		sameBytes(t, "the owner's record after wrong "+name, must(os.ReadFile(record)), before)
	}
	link.set(nil)
	w.passes(s.Deal)
}

func TestFreeingSparesSharedBlocks(t *testing.T) {
	w := onGeth(t).serving()
	twice, shared, alone := random(1, block), random(2, block), random(3, block)
	first := w.store(slices.Concat(twice, shared, alone, twice)).Deal
	second := w.store(slices.Concat(shared, shared)).Deal
	replacement := random(4, 3*block)
	w.change("write", first, "--offset", 0, tempFile(t, replacement))
	eventually(t, "the block that nothing needs is gone", func() bool { return !w.holds(alone) })
	status, _ := w.get("/ipfs/" + rawCID(alone) + "?format=raw")
	equal(t, "the gateway's status for it", status, http.StatusNotFound)
	w.passes(first)
	sameBytes(t, "fetched", w.fetch(first), slices.Concat(replacement, twice))

	w.change("write", first, "--offset", 0, tempFile(t, shared))
	w.owner("close", first).exits(0)
	eventually(t, "the ended deal's blocks are gone", func() bool { return !w.holds(twice) })
	w.passes(second)
	sameBytes(t, "fetched", w.fetch(second), slices.Concat(shared, shared))
}

func TestAWriteDuringAnAuditHarmsNobody(t *testing.T) {
	w := onGeth(t)
	node := newProxy(t, string(w.RPC))
	link := w.proverProxy()
	id := w.serving("--rpc", node.URL).store(random(1, 8*block)).Deal
	write := func(seed int) { w.change("write", id, "--offset", block, tempFile(t, random(seed, 2*block))) }

	// Between challenge and answer: the daemon's rounds, which read both deals, fail until the write is done.
	other := w.store(nil).Deal
	getDeals := fmt.Sprintf("%x", bindings.NewOracle().PackGetFullDeals([]uint64{uint64(id), uint64(other)}))
	node.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if call := readCall(req); call.Method == "eth_call" && strings.Contains(string(call.Params[0]), getDeals) {
			call.refuse(out, "not now")
		} else {
			pass.ServeHTTP(out, req)
		}
	})
	audit := w.owner("audit", id, "--json")
	w.awaitChallenge(id, deal.Open)
	write(2)
	node.set(nil)
	equal(t, "the challenge that passes", result[audited](audit.exits(0)).Challenge, 2)
	w.daemon.logs("voided a challenge")

	// Between answer and verdict, with the audit stopped, and with it killed.
	for _, killed := range []bool{false, true} {
		asked, release := make(chan struct{}), make(chan struct{})
		var first atomic.Bool
		link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
			if strings.HasPrefix(req.URL.Path, "/ipfs/") && !first.Swap(true) {
				close(asked)
				<-release
			}
			pass.ServeHTTP(out, req)
		})
		audit = w.owner("audit", id)
		<-asked
		if killed {
			audit.signal(syscall.SIGKILL)
		}
		write(3)
		write(4)
		w.change("rekey", id)
		close(release)
		if killed {
			audit = w.owner("audit", id)
		}
		audit.exits(0, "PASS")
	}
	equal(t, "tally", w.state(id).Tally, deal.Tally{Passes: 4}) // the pass that was taken up is of an earlier version
	w.passes(id)
}

func TestManyCommandsAtOnceOnOneHome(t *testing.T) {
	w := onGeth(t).serving()
	data := random(1, 8*block)
	id := w.store(data).Deal
	var commands []*process
	for i := range 4 {
		patch := random(10+i, 100)
		copy(data[i*block+50:], patch)
		commands = append(commands,
			w.owner("write", id, "--offset", i*block+50, tempFile(t, patch)),
			w.owner([][]any{{"audit", id}, {"rekey", id}, {"audit", id}, {"store", tempFile(t, patch)}}[i]...))
	}
	for _, command := range commands {
		command.exits(0)
	}
	sameBytes(t, "fetched", w.fetch(id), data)
	w.passes(id)
	w.passes(id + 1)
	// An audit that a write overtakes may be made again.
	if tally := w.state(id).Tally; tally.Passes < 3 || tally != (deal.Tally{Passes: tally.Passes}) {
		t.Errorf("the tally is %+v", tally)
	}
}

func TestRestoreFromTheWalletAlone(t *testing.T) {
	w := onGeth(t).serving()
	data := random(1, 5*block)
	written, ended := w.store(data[:3*block]).Deal, w.store(data).Deal
	w.change("append", written, tempFile(t, data[3*block:])) // the chain has not seen this version
	w.owner("close", ended).exits(0)

	home := filepath.Join(t.TempDir(), "new home")
	run := func(args ...string) *process { return start(t, program("challenger", append(args, "--home", home)...)) }
	run("init", "--import", filepath.Join(w.ChallengerHome(), "wallet.json"), "--rpc", string(w.RPC), "--contract", w.Contract.Hex(),
		"--set", "poll_interval=100ms").exits(0, w.Challenger.Hex())
	w.daemon.stop()
	run("restore").exits(2, "cannot be audited yet", "cannot reach the prover")
	w.serving()
	run("restore").exits(0, "2 deals", freshCID(data), "ended")
	run("audit", "1").exits(0, "PASS")

	// Each home follows what the other writes.
	run("append", "1", tempFile(t, []byte("more"))).exits(0)
	w.passes(written)
	sameBytes(t, "fetched", w.fetch(written), append(data, "more"...))
}
