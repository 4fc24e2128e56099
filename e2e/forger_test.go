package e2e

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/provertest"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// forger takes the stopped daemon's place, with its wallet and its data, and
// posts whatever answers a test makes.
type forger struct {
	*world
	server  *http.Server
	vectors sync.Map // by CID
}

func (w *world) forger() *forger {
	w.daemon.stop()
	f := &forger{world: w}
	mux := http.NewServeMux()
	mux.HandleFunc(string(wire.RouteOffer), func(out http.ResponseWriter, _ *http.Request) {
		_ = json.NewEncoder(out).Encode(wire.Offer{Format: wire.Format, Domain: w.Domain, Prover: w.Prover})
	})
	mux.HandleFunc("/ipfs/{cid}", func(out http.ResponseWriter, req *http.Request) {
		if vector, ok := f.vectors.Load(req.PathValue("cid")); ok {
			_, _ = out.Write(vector.(dpor.Vector))
		} else {
			http.NotFound(out, req)
		}
	})
	f.server = &http.Server{Handler: mux}
	listener := must(net.Listen("tcp", strings.TrimPrefix(string(w.ProverURL), "http://")))
	go func() { _ = f.server.Serve(listener) }()
	w.tb.Cleanup(f.leave)
	return f
}

func (f *forger) leave() { _ = f.server.Close() }

// honest answers a point from whatever version the disk has.
func (f *forger) honest(state deal.State, point dpor.Point) dpor.Answer {
	return must(provertest.Answer(f.ctx, f.ProverHome(), state.Hash, point))
}

// audit runs the audit command against a forged answer. A nil vector is withheld.
func (f *forger) audit(id deal.ID, forge func(deal.State, *dpor.Answer)) *process {
	command := f.owner("audit", id, "--json")
	state := f.awaitChallenge(id, deal.Open)
	answer := f.honest(state, state.Challenge.Point)
	forge(state, &answer)
	digest := sha256.Sum256(answer.Vector)
	if answer.Vector != nil {
		f.vectors.Store(unixfs.Leaf{Digest: digest}.CID().String(), answer.Vector)
	}
	must(f.asProver.Answer(f.ctx, state, oracle.Answer{VectorDigest: digest, Certificate: answer.Certificate}))
	return command
}

// The parts of a certificate: a format byte, ζ, and the two halves of ξ.
const zetaAt, xiAt, xiSize = 1, 513, 192

func TestEveryForgeryFailsWithItsReason(t *testing.T) {
	w := onGeth(t).serving()
	data := random(1, 7*block)
	shared := w.store(data).Deal
	cases := []struct {
		name, reason string
		forge        func(f *forger, s deal.State, a *dpor.Answer)
		id           deal.ID
	}{
		{name: "nothing", reason: "", forge: func(*forger, deal.State, *dpor.Answer) {}},
		{name: "an entry of y", reason: "wrong-data", forge: func(_ *forger, _ deal.State, a *dpor.Answer) { a.Vector[len(a.Vector)-1] ^= 1 }},
		{name: "a short y", reason: "vector-malformed", forge: func(_ *forger, _ deal.State, a *dpor.Answer) { a.Vector = a.Vector[:len(a.Vector)-32] }},
		{name: "an unreduced entry of y", reason: "vector-malformed", forge: func(_ *forger, _ deal.State, a *dpor.Answer) {
			copy(a.Vector[len(a.Vector)-32:], bytes.Repeat([]byte{0xff}, 32))
		}},
		{name: "no y", reason: "vector-withheld", forge: func(_ *forger, _ deal.State, a *dpor.Answer) { a.Vector = nil }},
		{name: "ζ = 0", reason: "certificate-malformed", forge: func(_ *forger, _ deal.State, a *dpor.Answer) { clear(a.Certificate[zetaAt:xiAt]) }},
		{name: "ξ outside its group", reason: "certificate-malformed", forge: func(_ *forger, _ deal.State, a *dpor.Answer) { a.Certificate[xiAt+xiSize-1] ^= 1 }},
		{name: "no certificate", reason: "certificate-malformed", forge: func(_ *forger, _ deal.State, a *dpor.Answer) { a.Certificate = nil }},
		{name: "a bit of ζ", reason: "certificate-rejected", forge: func(_ *forger, _ deal.State, a *dpor.Answer) { a.Certificate[xiAt-1] ^= 1 }},
		{name: "half of ξ for the other", reason: "certificate-rejected", forge: func(_ *forger, _ deal.State, a *dpor.Answer) {
			copy(a.Certificate[xiAt:], a.Certificate[xiAt+xiSize:])
		}},
		{name: "a replayed answer", reason: "certificate-rejected", forge: func(f *forger, s deal.State, a *dpor.Answer) { *a = f.honest(s, dpor.Point{31: 9}) }},
	}
	for i := range cases {
		cases[i].id = shared
		if cases[i].reason == "certificate-rejected" {
			cases[i].id = w.store(data).Deal
		}
	}
	f := w.forger()
	for _, c := range cases {
		command := f.audit(c.id, func(s deal.State, a *dpor.Answer) { c.forge(f, s, a) })
		equal(t, "the reason after forging "+c.name, result[audited](command).Reason, c.reason)
		equal(t, "the exit status after forging "+c.name, command.wait(), min(1, len(c.reason)))
		equal(t, "the reason on the chain", w.state(c.id).Challenge.Reason.String(), c.reason)
	}
	f.leave()
	w.serving().passes(shared) // nothing but a rejected certificate retires a key

	retired := cases[len(cases)-1].id
	w.owner("audit", retired).refuses("retired", "run rekey")
	w.owner("append", retired, tempFile(t, data)).refuses("run rekey")
	w.owner("list").exits(0, "needs rekey")

	// The key stays retired in a home that is rebuilt from the wallet alone.
	check(os.RemoveAll(filepath.Join(w.ChallengerHome(), "deals")))
	w.owner("audit", shared).refuses("run restore")
	w.owner("restore").exits(0, "needs rekey")
	w.passes(shared)
	w.owner("audit", retired).refuses("run rekey")
	w.owner("rekey", retired).exits(0)
	w.passes(retired)
}

func TestARejectionRetiresTheKeyBeforeAnyoneHearsOfIt(t *testing.T) {
	w := onGeth(t).serving()
	id := w.store(random(1, 3*block)).Deal
	node := newProxy(t, string(w.RPC))
	w.configureOwner(map[string]string{"rpc": node.URL})
	f := w.forger()
	record := must(filepath.Glob(filepath.Join(w.ChallengerHome(), "deals", "*", "deal.json")))[0]
	var (
		atVerdict   = make(chan []byte, 1)
		certificate dpor.Certificate
	)
	command := f.audit(id, func(_ deal.State, a *dpor.Answer) {
		a.Certificate[xiAt-1] ^= 1
		certificate = a.Certificate
		node.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
			if readCall(req).Method != "eth_estimateGas" { // the first that the node hears of a verdict
				pass.ServeHTTP(out, req)
				return
			}
			atVerdict <- must(os.ReadFile(record))
			<-req.Context().Done()
		})
	})
	var saved map[string]any
	check(json.Unmarshal(<-atVerdict, &saved))
	command.kill()
	node.set(nil)
	equal(t, "the retired key when the verdict is first sent", saved["retired_key"], any(1.0))

	// Put the home back to just after the secrets were used, as a crash would leave it.
	saved["retired_key"] = 0
	open := saved["audit"].(map[string]any)
	open["rejected"], open["checking"] = false, certificate
	check(os.WriteFile(record, must(json.Marshal(saved)), 0o600))
	f.leave() // so that the verdict cannot come from fetching the answer again
	w.fails(id, "certificate-rejected")
	w.owner("audit", id).refuses("run rekey")
}

func TestAProverThatKeepsTheOldVersionFails(t *testing.T) {
	w := onGeth(t).serving()
	id := w.store(random(1, 6*block)).Deal
	w.daemon.stop()
	backup := filepath.Join(t.TempDir(), "old")
	check(os.CopyFS(backup, os.DirFS(w.ProverHome())))
	w.serving().change("write", id, "--offset", 2*block, tempFile(t, []byte("new")))
	w.daemon.stop()
	check(os.RemoveAll(w.ProverHome()))
	check(os.Rename(backup, w.ProverHome()))

	w.serving().owner("append", id, tempFile(t, []byte("more"))).exits(1, "older version")
	command := w.forger().audit(id, func(deal.State, *dpor.Answer) {})
	equal(t, "verdict", result[audited](command.exits(1)).Verdict, "fail")
}

func TestAnUnreachableVectorIsNoVerdict(t *testing.T) {
	w := onGeth(t).serving()
	link := w.proverProxy()
	id := w.store(random(1, block)).Deal
	link.set(func(http.ResponseWriter, *http.Request, http.Handler) { hangUp() })
	w.owner("audit", id, "--set", "timeout=1s").refuses("has no verdict", "cannot reach the prover")
	// Nor is an error page from something in between.
	link.set(func(out http.ResponseWriter, _ *http.Request, _ http.Handler) { out.WriteHeader(http.StatusBadGateway) })
	w.owner("audit", id, "--set", "timeout=1s").exits(2, "cannot reach the prover")
	equal(t, "tally", w.state(id).Tally, deal.Tally{})

	w.owner("relocate", id, unusedAddress()).refuses("not changed")
	w.owner("relocate", id, string(w.ProverURL)+"/").exits(0)
	equal(t, "the challenge that gets the verdict", w.passes(id).Challenge, 2)
}
