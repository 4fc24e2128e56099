package e2e

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// meter counts the bytes that an owner sends through a proxy.
type meter struct {
	w    *world
	link *proxy
	sent atomic.Int64
}

func (w *world) meter() *meter { return &meter{w: w, link: w.proverProxy()} }

// run starts a command with the count at 0. The first part whose query has a text meets
// a fault, once the prover has taken it. Its reply is lost.
func (m *meter) run(query string, fault func(*process), args ...any) *process {
	var fired atomic.Bool
	running := make(chan *process, 1)
	m.sent.Store(0)
	m.link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		m.sent.Add(max(0, req.ContentLength))
		if fault == nil || !strings.Contains(req.URL.RawQuery, query) || fired.Swap(true) {
			pass.ServeHTTP(out, req)
			return
		}
		pass.ServeHTTP(httptest.NewRecorder(), req)
		fault(<-running)
		hangUp()
	})
	p := m.w.owner(args...)
	running <- p
	return p
}

// killAt kills a command once the prover has the part with an index.
func (m *meter) killAt(index int, args ...any) {
	m.w.tb.Helper()
	m.run(fmt.Sprintf("index=%d&", index), (*process).kill, args...).exits(-1)
}

// finishes requires that a command succeeds, and sends no more than so many parts.
func (m *meter) finishes(parts int64, args ...any) stored {
	m.w.tb.Helper()
	done := result[stored](m.run("", nil, append(args, "--json")...).exits(0))
	if sent := m.sent.Load(); sent > parts*wire.PartSize {
		m.w.tb.Fatalf("%v sent %d bytes, which is more than %d parts", args, sent, parts)
	}
	return done
}

func TestAKilledUploadResumes(t *testing.T) {
	w := onGeth(t).serving()
	m, data, more := w.meter(), random(1, 10*wire.PartSize+5), random(2, 4*wire.PartSize)
	file, tail := tempFile(t, data), tempFile(t, more)

	m.killAt(8, "store", file)
	w.owner("list").exits(0, "waits as deal 1")
	equal(t, "the deal", m.finishes(3, "store", file).Deal, 1)

	// The powers of the proof key fill more than a part, so this dies among the keys.
	large := tempFile(t, data[:2*wire.PartSize-100])
	m.killAt(2, "store", large, "--block-size", "1MiB")
	equal(t, "the deal that was cut off in its keys", m.finishes(2, "store", large, "--block-size", "1MiB").Deal, 2)
	m.killAt(1, "rekey", 2)
	m.finishes(1, "rekey", 2)
	w.passes(2)

	m.killAt(2, "append", 1, tail)
	m.finishes(2, "append", 1, tail)
	m.killAt(0, "append", 1, tempFile(t, more[:9])) // which the prover has stored
	m.finishes(0, "append", 1, tempFile(t, more[:9]))
	sameBytes(t, "the appended file", w.fetch(1), slices.Concat(data, more, more[:9]))

	// What the prover holds of other data is not built on.
	other := random(3, 4*wire.PartSize)
	m.killAt(2, "sync", 1, tempFile(t, other))
	other[wire.PartSize]++
	m.finishes(5, "sync", 1, tempFile(t, other))
	sameBytes(t, "the synced file", w.fetch(1), other)
	w.passes(1)

	m.killAt(1, "store", file)
	w.owner("withdraw").exits(0, "is cancelled")
	equal(t, "the deal that was given up", w.state(3).Status, deal.Ended)
	w.tidy(2)
	equal(t, "tail files", len(must(filepath.Glob(filepath.Join(w.ChallengerHome(), "deals", "*", "*.tail")))), 0)
}

func TestAKilledFolderAndRepairResume(t *testing.T) {
	w := onGeth(t).serving()
	m, folder, data := w.meter(), t.TempDir(), random(1, 8<<20)
	check(os.WriteFile(filepath.Join(folder, "large"), data, 0o600))
	m.killAt(7, "store", folder, "--no-proofs", "--block-size", "256KiB")
	equal(t, "the deal", m.finishes(2, "store", folder, "--no-proofs", "--block-size", "256KiB").Deal, 1)
	for leaf := range slices.Chunk(data, 256<<10) {
		w.overwrite(leaf[:block], random(2, block))
	}
	m.killAt(7, "repair", 1, folder)
	// The new scrub may not yet see the three parts that the prover has taken and not read.
	m.finishes(5, "repair", 1, folder)
	w.passes(1)
}

func TestAnUploadOutlastsACutAndARestart(t *testing.T) {
	w := onGeth(t).serving()
	m, data := w.meter(), random(1, 8*wire.PartSize)
	m.run("index=7&", func(*process) {}, "store", tempFile(t, data), "--no-proofs").exits(0, "deal 1")
	if sent := m.sent.Load(); sent > 10*wire.PartSize {
		t.Errorf("one cut made it send %d bytes", sent)
	}

	data, reached := random(2, 4*wire.PartSize), make(chan struct{})
	sync := m.run("index=2&", func(*process) { w.daemon.kill(); close(reached) }, "sync", 1, tempFile(t, data))
	<-reached
	w.serving()
	sync.exits(0)
	sameBytes(t, "the file", w.fetch(1), data)
	w.passes(1)
}

func TestAFileThatChangesIsRefused(t *testing.T) {
	w := onGeth(t).serving()
	link, data := w.proverProxy(), random(1, 2*wire.PartSize)
	id := w.change("store", tempFile(t, data[:9]), "--capacity", "4MiB", "--no-proofs").Deal
	for _, command := range [][]any{{"store"}, {"sync", id}, {"append", id}, {"write", id, "--offset", 1}} {
		file := tempFile(t, data)
		link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
			if strings.Contains(req.URL.RawQuery, "index=0&") {
				check(os.WriteFile(file, random(2, len(data)), 0o600))
			}
			pass.ServeHTTP(out, req)
		})
		w.owner(append(command, file)...).exits(2, "changed while it was being read")
	}
	equal(t, "the refused store", w.state(id+1).Status, deal.Ended)
	sameBytes(t, "the deal", w.fetch(id), data[:9])
}

// nginx runs the configuration that the manual gives in front of the prover, and returns its URL.
func (w *world) nginx(program string) string {
	page := string(must(os.ReadFile(filepath.Join(testenv.Root(w.tb), "docs", "proxy.md"))))
	_, site, _ := strings.Cut(page, "```nginx\n")
	site, _, _ = strings.Cut(site, "```")
	address, dir := unusedAddress(), w.tb.TempDir()
	for old, ours := range map[string]string{"server 127.0.0.1:8080;": "server " + strings.TrimPrefix(string(w.ProverURL), "http://") + ";", "listen 80;": "listen " + address + ";"} {
		equal(w.tb, "lines of "+old, strings.Count(site, old), 1)
		site = strings.Replace(site, old, ours, 1)
	}
	for _, kind := range []string{"client_body", "proxy", "fastcgi", "uwsgi", "scgi"} {
		site += fmt.Sprintf("%s_temp_path %[1]s;\n", kind)
	}
	settings := filepath.Join(dir, "nginx.conf")
	check(os.WriteFile(settings, []byte("daemon off; master_process off; pid nginx.pid; error_log stderr; events {}\nhttp { access_log off;\n"+site+"}\n"), 0o600))
	server := start(w.tb, exec.Command(program, "-p", dir, "-c", settings))
	eventually(w.tb, "nginx serves", func() bool {
		if !server.running() {
			server.exits(0, "listening")
		}
		status, _ := get("http://" + address + "/v1/offer")
		return status == http.StatusOK
	})
	return "http://" + address
}

func TestBehindNginx(t *testing.T) {
	program := testenv.Program(t, "nginx")
	w := onGeth(t).serving()
	url := w.nginx(program)
	w.configureOwner(config.Overrides{"prover_url": url})
	send(must(http.NewRequest(http.MethodPut, url+"/v1/offer", io.LimitReader(bytes.NewReader(make([]byte, 2<<20)), 1<<20+1)))).
		is(t, "a body above nginx's limit", http.StatusRequestEntityTooLarge, "nginx")

	data, more := random(1, 5<<20), random(2, 2<<20)
	file := tempFile(t, data)
	id := w.change("store", file, "--block-size", "1MiB", "--no-proofs").Deal
	w.overwrite(data[:block], random(3, block))
	w.owner("repair", id, file).exits(0, "Sent 1 block")
	w.change("append", id, tempFile(t, more))
	w.change("rekey", id)
	w.owner("audit", id, "--off-chain").exits(0, "PASS")
	w.passes(id)
	sameBytes(t, "the file", w.fetch(id), slices.Concat(data, more))

	folder, out := sampleFolder(t), filepath.Join(t.TempDir(), "out")
	check(os.WriteFile(filepath.Join(folder, "large"), more, 0o600))
	w.owner("fetch", w.change("store", folder, "--hidden", "--block-size", "16KiB").Deal, "-o", out).exits(0)
	equal(t, "whether the folder is the same", maps.Equal(contents(out), contents(folder)), true)
}
