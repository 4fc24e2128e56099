package e2e

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/json"
	"encoding/pem"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// uploadFrom starts a first upload with the given body, and returns its reply.
func (w *world) uploadFrom(state deal.State, body *io.PipeReader) <-chan response {
	w.tb.Cleanup(func() { _ = body.Close() })
	method, path := wire.RouteUpload.For(state.Hash, 0)
	req := must(http.NewRequest(method, string(w.ProverURL)+path, body))
	req.Header.Set("Authorization", must(wire.Authorize(w.ownerKey, w.Domain, state.Hash, method, path)))
	replied := make(chan response, 1)
	go func() {
		defer close(replied)
		if resp, err := http.DefaultClient.Do(req); err == nil {
			text, _ := io.ReadAll(resp.Body)
			replied <- response{resp.StatusCode, text}
			_ = resp.Body.Close()
		}
	}()
	return replied
}

func (w *world) reserved() uint64 {
	return result[proverStatus](w.prover("status", "--json")).Reserved
}

func (w *world) awaitReserved(bytes uint64) {
	w.tb.Helper()
	eventually(w.tb, "the upload is admitted", func() bool { return w.reserved() == bytes })
}

// stalledUpload starts a valid upload that never ends, and returns its reply.
func (w *world) stalledUpload() <-chan response {
	state, before := w.propose(4, asOffered), w.reserved()
	body, sink := io.Pipe()
	go func() { _, _ = sink.Write(w.encode(w.handmade(state, random(9, 4*block)))[:2*block]) }()
	replied := w.uploadFrom(state, body)
	eventually(w.tb, "the upload is admitted", func() bool { return len(replied) > 0 || w.reserved() > before })
	return replied
}

func TestStalledWorkDelaysNobody(t *testing.T) {
	w := onGeth(t).serving("--set", "limits.uploads=1")
	var stalled []deal.ID
	for seed := range 3 {
		stalled = append(stalled, w.store(random(seed, 2*block)).Deal)
	}
	healthy := w.store(random(7, 2*block)).Deal
	// Opening a pipe with no writer hangs, as a read from a dead disk does.
	packs := map[deal.ID]string{}
	for seed, id := range stalled {
		packs[id], _ = w.find(random(seed, block))
	}
	for id, pack := range packs {
		check(os.Remove(pack))
		check(syscall.Mkfifo(pack, 0o600))
		w.challenge(id)
	}
	w.stalledUpload()
	w.passes(healthy)
	equal(t, "a stalled deal's challenge", w.state(stalled[0]).Challenge.Status, deal.Open)
	w.owner("append", healthy, tempFile(t, []byte("x")), "--set", "timeout=2s").exits(2, "limit of 1 uploads")

	// Near the deadline it concedes, which costs it no collateral and the owner no key.
	state := w.state(stalled[0])
	w.skip(units.Duration(state.Challenge.Deadline.Sub(w.asOwner.Now())) - units.Minute)
	w.fails(stalled[0], "certificate-malformed")
	equal(t, "tally", w.state(stalled[0]).Tally, deal.Tally{Fails: 1})
}

func TestAnUploadToACancelledDealLosesItsPlaceToOneThatWaits(t *testing.T) {
	w := onGeth(t).serving("--set", "limits.uploads=1")
	state := w.propose(64, asOffered)
	body, sink := io.Pipe()
	go func() { // fast enough for the limit on idleness, and as good as endless
		for part := range slices.Chunk(w.encode(w.handmade(state, random(1, 64*block))), 512) {
			if _, err := sink.Write(part); err != nil {
				return
			}
			time.Sleep(100 * time.Millisecond)
		}
	}()
	hog := w.uploadFrom(state, body)
	w.awaitReserved(64 * block)
	waiting := w.owner("store", tempFile(t, nil))
	must(w.asOwner.Cancel(w.ctx, state.ID))
	(<-hog).is(t, "the upload to the cancelled deal", http.StatusGone, "has ended")
	waiting.exits(0)
}

func TestTheProverPaysForGasFromItsEarnings(t *testing.T) {
	w := onAnvil(t).serving("--set", "offer.min_fee=0.01 ETH")
	id := w.store(random(1, block)).Deal
	w.passes(id)
	w.rpc("anvil_setBalance", w.Prover, hexutil.EncodeBig(must(w.asOwner.GasPrice(w.ctx)).Times(400_000).Int()))
	terms := w.state(id).Terms
	w.daemon.logs("withdrew earnings", terms.Fee.Plus(terms.Addendum.SetupFee).String())
	w.passes(id)
}

func TestLimitsAndShutdown(t *testing.T) {
	w := onGeth(t).serving("--set", "limits.idle_upload=1s")
	(<-w.stalledUpload()).is(t, "an idle upload", http.StatusRequestTimeout, "too little progress")
	equal(t, "reserved after it", w.reserved(), 0)
	req := must(http.NewRequest(http.MethodGet, string(w.ProverURL)+"/v1/offer", nil))
	req.Header.Set("X-Padding", strings.Repeat("x", 64<<10))
	equal(t, "the status for huge headers", send(req).status, http.StatusRequestHeaderFieldsTooLarge)
	w.prover("run", "--listen", "127.0.0.1:0").refuses("in use", "stop the prover")
	var control struct{ URL string }
	check(json.Unmarshal(must(os.ReadFile(filepath.Join(w.ProverHome(), "control.json"))), &control))
	equal(t, "a scrub without the token", send(must(http.NewRequest(http.MethodPost, control.URL+"/scrub/0", nil))).status, http.StatusForbidden)
	w.daemon.stop()

	w.serving("--set", "limits.connections=3", "--set", "log_format=json")
	w.stalledUpload()
	dial := func() net.Conn { return must(net.Dial("tcp", strings.TrimPrefix(string(w.ProverURL), "http://"))) }
	var conn net.Conn
	for range 4 {
		conn = dial()
		defer conn.Close()
	}
	equal(t, "the reply over the limit", string(must(io.ReadAll(io.LimitReader(conn, 12)))), "HTTP/1.1 503")
	w.daemon.stop() // with all of those still open
	for line := range strings.Lines(w.daemon.stderr.String()) {
		equal(t, "whether this is JSON: "+line, json.Valid([]byte(line)), true)
	}
	w.daemon.logs("the prover has stopped")
}

// certificate writes a self-signed certificate for loopback, and its key.
func certificate(tb testing.TB) (certFile, keyFile string) {
	key := must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))
	template := &x509.Certificate{NotAfter: time.Now().Add(time.Hour), IPAddresses: []net.IP{{127, 0, 0, 1}}}
	der := must(x509.CreateCertificate(rand.Reader, template, template, &key.PublicKey, key))
	return tempFile(tb, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})),
		tempFile(tb, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: must(x509.MarshalPKCS8PrivateKey(key))}))
}

func TestTLS(t *testing.T) {
	w := onGeth(t)
	cert, key := certificate(t)
	w.prover("run", "--set", "tls_certificate="+cert).refuses("tls_key")
	w.serving("--set", "tls_certificate="+cert, "--set", "tls_key="+key)
	w.configureOwner(config.Overrides{"prover_url": strings.Replace(string(w.ProverURL), "http", "https", 1)})
	data := random(1, 3*block)
	w.owner("store", tempFile(t, data)).refuses("certificate")
	w.configureOwner(config.Overrides{"ca_file": cert})
	id := w.store(data).Deal
	w.passes(id)
	sameBytes(t, "fetched", w.fetch(id), data)
}

func TestMetricsOnAListenerOfTheirOwn(t *testing.T) {
	w := onGeth(t)
	operator := unusedAddress()
	data := random(1, 3*block)
	id := w.serving("--set", "operator_listen="+operator, "--set", "parity_answers=0").store(data).Deal
	for _, path := range []string{"/", "/metrics", "/healthz"} {
		public, _ := w.get(path)
		private, _ := get("http://" + operator + path)
		equal(t, "the statuses of "+path, [2]int{public, private}, [2]int{http.StatusNotFound, http.StatusOK})
	}
	w.passes(id)
	w.flip(data, 0)
	w.fails(id, "wrong-data")
	must(w.asOwner.Demand(w.ctx, w.state(id), 0, deal.SignedVersion{Version: must(w.asOwner.Version(w.ctx, w.state(id)))}))
	var metrics string
	for _, want := range []string{
		`vespo_verdicts{verdict="pass"} 1`, `vespo_verdicts{verdict="fail"} 1`, "vespo_answer_seconds_count 2", "vespo_blocks_lost 1",
		"vespo_deadline_seconds 3", "vespo_wallet_balance_wei 9.9", "vespo_stored_bytes 12288", "vespo_healthy 1",
	} {
		eventually(t, "the metrics have "+want, func() bool {
			_, metrics = get("http://" + operator + "/metrics")
			return strings.Contains(metrics, "\n"+want)
		})
	}
	rules := must(os.ReadFile(filepath.Join(testenv.Root(t), "deploy", "alerts.yml")))
	for _, name := range regexp.MustCompile(`vespo_\w+`).FindAll(rules, -1) {
		if string(name) == "vespo_threat" { // which a healthy prover lacks
			continue
		}
		equal(t, "whether the alert rules' "+string(name)+" exists", bytes.Contains([]byte(metrics), append([]byte("\n"), name...)), true)
	}
}

func TestWatch(t *testing.T) {
	w := onGeth(t).serving("--set", "parity_answers=0")
	link := w.proverProxy()
	hooked := make(chan map[string]any, 1000)
	hook := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, req *http.Request) {
		var notice map[string]any
		_ = json.NewDecoder(req.Body).Decode(&notice)
		hooked <- notice
	}))
	defer hook.Close()
	ran := filepath.Join(t.TempDir(), "ran")
	data := random(1, 3*block)
	w.store(random(2, block), "--duration", "2d")
	watch := w.owner("watch", "--set", "watch.maintain=false", "--set", "timeout=3s", "--interval", "1s", "--webhook", hook.URL+"/secret", "--command", `echo "$VESPO_EVENT $VESPO_EVENT_DEAL $(cat)" >> '`+ran+`'`)
	watch.logs("the term runs out in 1d23h", "deal=1")
	late := w.store(data).Deal
	watch.logs("deal=1 challenge=2 verdict=pass")
	watch.logs("deal=2 challenge=1 verdict=pass")
	equal(t, "notices while all is well", len(hooked), 0)
	equal(t, "warnings of the term", watch.count("the term runs out"), 1)

	w.flip(data, 0)
	notice := <-hooked
	if notice["event"] != "fail" || notice["deal"] != float64(late) || notice["reason"] != "wrong-data" {
		t.Errorf("the webhook got %v", notice)
	}
	if said := string(must(os.ReadFile(ran))); !strings.HasPrefix(said, `fail 2 {"format":1,"event":"fail"`) {
		t.Errorf("the command got %s", said)
	}
	link.set(func(http.ResponseWriter, *http.Request, http.Handler) { hangUp() })
	eventually(t, "the webhook hears of an answer that cannot be checked", func() bool { return len(hooked) > 0 && (<-hooked)["event"] == "unverified" })
	w.daemon.kill()
	w.awaitChallenge(1, deal.Open)
	w.skip(10 * units.Minute)
	eventually(t, "the webhook hears of the miss", func() bool { return len(hooked) > 0 && (<-hooked)["event"] == "missed" })
	watch.stop()
}

func TestBenchSetsWhatTheDaemonAdmits(t *testing.T) {
	w := onGeth(t)
	bench := result[struct {
		Size    int
		Largest int        `json:"largest_deal"`
		Speed   wire.Speed `json:"admitted_speed"`
	}](w.prover("bench", "--size", "8MiB", "--window", "1m", "--json").exits(0))
	equal(t, "size", bench.Size, 8<<20)
	var offer wire.Offer
	_, body := w.serving().get("/v1/offer")
	check(json.Unmarshal([]byte(body), &offer))
	equal(t, "the offer's speed", offer.Speed, bench.Speed)
	offer.FreeCapacity, offer.MaxBlocks = 1<<62, 1<<62
	terms := deal.Terms{Capacity: units.Size(bench.Largest), BlockSize: 256 << 10, ChallengeWindow: units.Minute, End: time.Now().Add(time.Hour)}
	check(offer.CheckSize(terms, time.Now()))
	terms.Capacity += units.MiB
	equal(t, "whether a larger deal is refused", offer.CheckSize(terms, time.Now()) != nil, true)
}
