package e2e

import (
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/time/rate"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
)

// BenchmarkSpeed reports the CPU time of each step of a proven deal, as a multiple of SHA-256 over its data.
func BenchmarkSpeed(b *testing.B) {
	bySize(b, func(w *world, f figures, size units.Size) {
		w.servingOn("0")
		measure := func(name string, args ...any) (owner, daemon, hash float64) {
			hash = hashing(units.GiB) * float64(size/units.GiB)
			daemon = w.daemon.cpu()
			w.measured(f, name, args...)
			owner, daemon = f[name+"-cpu-s"][len(f[name+"-cpu-s"])-1], w.daemon.cpu()-daemon
			f.add("sha256-s", hash)
			f.add(name+"-daemon-cpu-s", daemon)
			return owner, daemon, hash
		}
		runs, out := map[bool]int{true: repeats, false: 1}[size <= units.GiB], filepath.Join(w.tb.TempDir(), "out")
		for i := range runs {
			file := seededFile(w.tb, size, i)
			owner, daemon, hash := measure("store", "store", file)
			f.add("store-x", (owner+daemon)/hash)
			check(os.Remove(file))
		}
		for range repeats {
			readAll(io.Discard, w.packs()...) // each time, since a host may take idle pages away
			_, daemon, hash := measure("audit", "audit", 1)
			f.add("audit-x", daemon/hash)
			_, daemon, hash = measure("prove", "prove", 1)
			f.add("prove-x", daemon/hash)
		}
		for range runs {
			owner, _, hash := measure("fetch", "fetch", 1, "-o", out)
			f.add("fetch-x", owner/hash)
			check(os.Remove(out))
		}
		f.add("daemon-MiB", w.daemon.memory("VmHWM"))
	}, units.GiB, 10*units.GiB)
}

func seconds(work func()) float64 {
	start := time.Now()
	work()
	return time.Since(start).Seconds()
}

// promptWorld polls often enough for wall times, and seldom enough to leave the cores to the work.
func promptWorld(b *testing.B) *world {
	w := onGeth(b)
	w.configureProver(config.Overrides{"poll_interval": "100ms"})
	w.configureOwner(config.Overrides{"poll_interval": "100ms"})
	return w.serving()
}

func BenchmarkStoreBesideKubo(b *testing.B) {
	w, f, repo := promptWorld(b), figures{}, b.TempDir()
	kubo := func(args ...string) {
		cmd := exec.Command(testenv.Program(b, "ipfs"), append([]string{"--offline"}, args...)...)
		cmd.Env = append(os.Environ(), "IPFS_PATH="+repo, "IPFS_TELEMETRY=off")
		start(b, cmd).exits(0)
	}
	kubo("init", "--profile", "test")
	for i := range repeats {
		file := seededFile(b, units.GiB, i)
		ours, theirs := seconds(func() { w.owner("store", file).exits(0) }), seconds(func() { kubo("add", "-q", "--cid-version=1", file) })
		f.add("store-s", ours)
		f.add("kubo-s", theirs)
		f.add("store-x", ours/theirs)
		check(os.Remove(file))
	}
	f.report(b)
}

// BenchmarkDistantProver compares transfers with plain HTTP over a gigabit link with 50 ms of delay each way.
func BenchmarkDistantProver(b *testing.B) {
	w, f, out := promptWorld(b), figures{}, filepath.Join(b.TempDir(), "out")
	var file string
	plain := httptest.NewServer(http.HandlerFunc(func(reply http.ResponseWriter, req *http.Request) {
		if must(io.Copy(io.Discard, req.Body)) == 0 {
			http.ServeFile(reply, req, file)
		}
	}))
	defer plain.Close()
	prover, server := relay(b, string(w.ProverURL)), relay(b, plain.URL)
	exchange := func(method string, body io.Reader) {
		reply, err := http.DefaultClient.Do(must(http.NewRequestWithContext(w.ctx, method, server, body)))
		check(err)
		defer reply.Body.Close()
		must(io.Copy(io.Discard, reply.Body))
	}
	for i := range 3 {
		file = seededFile(b, units.GiB, i)
		up, down := seconds(func() { exchange(http.MethodPut, must(os.Open(file))) }), seconds(func() { exchange(http.MethodGet, nil) })
		f.add("http-s", down)
		f.add("store-%", 100*up/seconds(func() { w.owner("store", file, "--prover", prover).exits(0) }))
		f.add("fetch-%", 100*down/seconds(func() { w.owner("fetch", i+1, "-o", out).exits(0) }))
		check(os.Remove(file))
		check(os.Remove(out))
	}
	f.report(b)
}

// relay returns the URL of a link to a server. Its connections share a gigabit a second each way.
func relay(tb testing.TB, url string) string {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	tb.Cleanup(func() { check(listener.Close()) })
	up, down := rate.NewLimiter(1e9/8, 1<<20), rate.NewLimiter(1e9/8, 1<<20)
	go func() {
		for near, err := listener.Accept(); err == nil; near, err = listener.Accept() {
			far := must(net.Dial("tcp", strings.TrimPrefix(url, "http://")))
			go carry(far, near, up)
			go carry(near, far, down)
		}
	}()
	return "http://" + listener.Addr().String()
}

func carry(to, from net.Conn, link *rate.Limiter) {
	type packet struct {
		data []byte
		due  time.Time
	}
	underWay := make(chan packet, 1024)
	go func() {
		defer to.Close()
		for p := range underWay {
			time.Sleep(time.Until(p.due))
			_, _ = to.Write(p.data) // the other direction sees a connection that is gone
		}
	}()
	defer close(underWay)
	for buffer := make([]byte, 256<<10); ; {
		n, err := from.Read(buffer)
		if err != nil {
			return
		}
		time.Sleep(link.ReserveN(time.Now(), n).Delay())
		underWay <- packet{append([]byte(nil), buffer[:n]...), time.Now().Add(50 * time.Millisecond)}
	}
}
