package e2e

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/nats-io/nats-server/v2/server"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv/peers"
	s3store "github.com/vespo-oracle/oracle/storage/s3"
)

func (w *world) awaitWorkers(count int) {
	w.tb.Helper()
	eventually(w.tb, fmt.Sprintf("%d workers are alive", count), func() bool {
		_, metrics := w.get("/metrics")
		return strings.Contains(metrics, fmt.Sprintf("\nvespo_workers %d\n", count))
	})
}

// worker starts a worker that has no home, and so no wallet.
func (w *world) worker(args ...string) *process {
	return start(w.tb, program("prover", append([]string{"worker", "--home", w.tb.TempDir()}, args...)...))
}

func TestWorkersGiveTheSingleMachinesAnswer(t *testing.T) {
	w := onGeth(t)
	address := unusedAddress()
	cert, key := certificate(t)
	w.configureProver(config.Overrides{"nats.listen": address, "tls_certificate": cert, "tls_key": key})
	w.configureOwner(config.Overrides{"prover_url": strings.Replace(string(w.ProverURL), "http", "https", 1), "ca_file": cert})
	data := random(1, 301*block+5)
	id := w.serving().store(data).Deal
	w.passes(id)
	w.daemon.logs("no worker is alive")

	flags := []string{"--nats", "tls://" + address, "--store", filepath.Join(w.ProverHome(), "blocks"), "--set", "nats.ca_file=" + cert, "--token-file"}
	w.worker(append(flags, tempFile(t, []byte("a guess")))...).logs("cannot use NATS", "uthorization")
	for range 3 {
		w.worker(append(flags, filepath.Join(w.ProverHome(), "nats-token"))...).logs("waiting for ranges")
	}
	eventually(t, "the daemon knows its workers", func() bool { return result[proverStatus](w.prover("status", "--json")).Workers == 3 })
	w.change("write", id, "--offset", 100*block, tempFile(t, []byte("new")))
	w.passes(id)
	w.daemon.logs("challenge=2 ranges=3 from_workers=3")
	w.owner("prove", id).exits(0)
	w.daemon.logs("beacon=1 ranges=3 from_workers=3")
	equal(t, "proofs that came out wrong", w.daemon.count("came out wrong"), 0)

	state := w.state(id)
	posted, _, err := w.asOwner.PostedAnswer(w.ctx, state)
	check(err)
	alone := w.forger().honest(state, state.Challenge.Point)
	sameBytes(t, "the certificate", posted.Certificate, alone.Certificate)
	equal(t, "the vector's digest", posted.VectorDigest, sha256.Sum256(alone.Vector))
}

// startNATS runs a server without memory storage, as the NATS Helm chart does.
func startNATS(tb testing.TB, address string) (stop func()) {
	settings := fmt.Sprintf("listen: %q\njetstream { store_dir: %q, max_memory_store: 0, max_file_store: 1G }", address, tb.TempDir())
	options := must(server.ProcessConfigFile(tempFile(tb, []byte(settings))))
	options.NoLog, options.NoSigs = true, true
	nats := must(server.NewServer(options))
	nats.Start()
	if !nats.ReadyForConnections(patience) {
		tb.Fatal("NATS did not start")
	}
	stop = func() {
		nats.Shutdown()
		nats.WaitForShutdown()
	}
	tb.Cleanup(stop)
	return stop
}

// s3Flags returns the settings for a bucket that is reached at endpoint.
func s3Flags(tb testing.TB, s3 peers.S3, endpoint string) config.Overrides {
	return config.Overrides{
		"store.s3.endpoint": endpoint, "store.s3.bucket": s3.Bucket, "store.s3.region": "us-east-1",
		"store.s3.access_key": s3.AccessKey, "store.s3.secret_key_file": tempFile(tb, []byte(s3.SecretKey+"\r\n")),
	}
}

func asArgs(settings config.Overrides) (args []string) {
	for key, value := range settings {
		args = append(args, "--set", key+"="+value)
	}
	return args
}

func readsPack(req *http.Request) bool {
	return req.Method == http.MethodGet && strings.HasSuffix(req.URL.Path, ".pack")
}

func TestOnS3(t *testing.T) {
	w := onGeth(t).serving()
	s3 := peers.StartS3(t)
	data := random(1, 200*block)
	id := w.store(data).Deal
	w.passTimes(id, 1)

	// The home moves, with a failure part of the way.
	store := newProxy(t, s3.Endpoint)
	w.configureProver(s3Flags(t, s3, store.URL))
	w.prover("move").refuses("in use")
	w.daemon.stop()
	w.prover("run").refuses("run move")
	var puts atomic.Int64
	store.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if req.Method == http.MethodPut && puts.Add(1) > 2 {
			out.WriteHeader(http.StatusForbidden)
		} else {
			pass.ServeHTTP(out, req)
		}
	})
	w.prover("move").exits(2)
	w.prover("run").refuses("run move")
	store.set(nil)
	w.prover("move").exits(0, "the copy is checked")
	check(os.RemoveAll(filepath.Join(w.ProverHome(), "blocks")))

	// Every feature works there.
	bucket := must(s3store.Open(w.ctx, s3store.Config{Endpoint: s3.Endpoint, Bucket: s3.Bucket, AccessKey: s3.AccessKey, SecretKey: s3.SecretKey}))
	packs := func() map[string][]byte {
		found := map[string][]byte{}
		check(bucket.List(w.ctx, func(name string, size int64) error {
			if object, err := bucket.Open(w.ctx, name, 0, size); err == nil && strings.HasSuffix(name, ".pack") {
				found[name], _ = io.ReadAll(object)
				return object.Close()
			}
			return nil
		}))
		return found
	}
	for name, content := range packs() {
		if at := bytes.Index(content, column(data, 7)); at >= 0 {
			content[at]++
			check(bucket.Put(w.ctx, name, content))
		}
	}
	check(os.Remove(filepath.Join(w.ProverHome(), "index.db")))
	w.prover("reindex").exits(0, "1 deal")
	w.serving().prover("scrub").exits(0, "1 healed")
	store.set(func(out http.ResponseWriter, _ *http.Request, _ http.Handler) { out.WriteHeader(http.StatusForbidden) })
	w.awaitHealth(http.StatusServiceUnavailable, "check the credentials")
	store.set(nil)
	w.awaitHealth(http.StatusOK, "ok")
	w.change("append", id, tempFile(t, []byte("more")))
	data = slices.Concat(data, []byte("more"))
	sameBytes(t, "fetched", w.fetch(id), data)
	var reads atomic.Int64
	store.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		reads.Add(1)
		pass.ServeHTTP(out, req)
	})
	w.passes(id)
	if reads.Load() > 60 {
		t.Errorf("an audit of 201 blocks took %d requests", reads.Load())
	}

	w.owner("prove", id).exits(0)

	w.daemon.stop()
	workersOutliveFaults(w, id, s3)
	w.skip(w.state(id).Terms.DemandWindow) // for so long the append's collateral holds the deal open
	w.owner("close", id).exits(0)
	eventually(t, "the bucket is empty", func() bool { return len(packs()) == 0 })
}

// workersOutliveFaults gives each worker a proxy to the store, which can hold it in the middle of a range.
func workersOutliveFaults(w *world, id deal.ID, s3 peers.S3) {
	address := unusedAddress()
	stopNATS := startNATS(w.tb, address)
	w.serving("--set", "nats.url="+address)
	store := newProxy(w.tb, s3.Endpoint)
	newWorker := func(endpoint string) *process {
		return w.worker(append(asArgs(s3Flags(w.tb, s3, endpoint)), "--nats", address)...)
	}
	newWorker(store.URL)
	// Both shares must come from workers: the daemon may not have to step in.
	byWorkers := func(audit *process) {
		w.tb.Helper()
		w.daemon.logs(fmt.Sprintf("challenge=%d ranges=2 from_workers=2", result[audited](audit.exits(0)).Challenge))
	}
	for _, fault := range []string{"killed", "frozen", "slow", "NATS restarts"} {
		held, release := make(chan struct{}, 100), make(chan struct{})
		own := newProxy(w.tb, s3.Endpoint)
		own.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
			if readsPack(req) {
				held <- struct{}{}
				<-release
			}
			pass.ServeHTTP(out, req)
		})
		// The healthy worker waits, so that it cannot take both ranges.
		victimHasOne := make(chan struct{})
		store.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
			if readsPack(req) {
				<-victimHasOne
			}
			pass.ServeHTTP(out, req)
		})
		victim := newWorker(own.URL)
		victim.logs("waiting for ranges")
		w.awaitWorkers(2)
		audit := w.owner("audit", id, "--json")
		<-held
		close(victimHasOne)
		switch fault {
		case "killed":
			victim.kill()
		case "frozen":
			victim.signal(syscall.SIGSTOP)
		case "NATS restarts":
			stopNATS()
			stopNATS = startNATS(w.tb, address)
		}
		if fault == "NATS restarts" {
			audit.exits(0) // on a slow restart the daemon rightly takes over
		} else {
			byWorkers(audit)
		}
		// Its share now comes late, during another challenge, and must not be used.
		victim.signal(syscall.SIGCONT)
		close(release)
		w.passes(id)
		victim.kill()
		w.awaitWorkers(1)
	}

	newWorker(store.URL).logs("waiting for ranges")
	w.awaitWorkers(2)
	var faults atomic.Int64
	store.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if !readsPack(req) || faults.Add(1) > 12 {
			pass.ServeHTTP(out, req)
			return
		}
		if faults.Load()%2 == 0 {
			out.WriteHeader(http.StatusServiceUnavailable)
			return
		}
		whole := httptest.NewRecorder()
		pass.ServeHTTP(whole, req)
		maps.Copy(out.Header(), whole.Header())
		out.WriteHeader(whole.Code)
		_, _ = out.Write(whole.Body.Bytes()[:whole.Body.Len()/2])
	})
	byWorkers(w.owner("audit", id, "--json"))
	equal(w.tb, "whether the faults were met", faults.Load() > 12, true)
}

func TestTestnetUpWithWorkers(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	up := start(t, program("testnet", "up", "--dir", dir, "--workers", "2"))
	eventually(t, "the network is up", func() bool { return up.stdout.String() != "" || !up.running() })
	owner := func(args ...string) *process {
		return start(t, program("challenger", append(args, "--home", filepath.Join(dir, "challenger"))...))
	}
	owner("store", tempFile(t, random(1, 4<<20))).exits(0)
	owner("audit", "1").exits(0, "PASS")
	up.logs("ranges=2 from_workers=2")
	equal(t, "files in the workers' home", len(must(os.ReadDir(filepath.Join(dir, "worker")))), 1)
	up.stop()
}
