package e2e

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

// tripwire counts the steps of a command, as seen on the network, and fires at one of them.
type tripwire struct {
	left atomic.Int64
	fire func()
}

// step drops the connection if this is the step.
func (t *tripwire) step() {
	if t.left.Add(-1) == 0 {
		t.fire()
		hangUp()
	}
}

// rule makes a step of the moments before a request and before its reply, and
// of the middle of an upload. Of the chain's requests only transactions count.
func (t *tripwire) rule(out http.ResponseWriter, req *http.Request, pass http.Handler) {
	if req.URL.Path == "/" && readCall(req).Method != "eth_sendRawTransaction" {
		pass.ServeHTTP(out, req)
		return
	}
	t.step()
	if req.Method == http.MethodPut {
		body, err := io.ReadAll(req.Body)
		if err != nil {
			hangUp()
		}
		t.step() // the owner has signed, and the prover has seen nothing
		req.Body = io.NopCloser(bytes.NewReader(body))
		if t.left.Add(-1) == 0 {
			req.Body = io.NopCloser(io.MultiReader(bytes.NewReader(body[:len(body)-9]), readerFunc(t.fire)))
		}
	}
	reply := httptest.NewRecorder()
	pass.ServeHTTP(reply, req)
	t.step()
	for name, values := range reply.Header() {
		out.Header()[name] = values
	}
	out.WriteHeader(reply.Code)
	_, _ = out.Write(reply.Body.Bytes())
}

// readerFunc is a reader that calls a function, and then fails.
type readerFunc func()

func (f readerFunc) Read([]byte) (int, error) {
	f()
	return 0, io.ErrClosedPipe
}

// atEveryStep runs a command again and again, with a fault at its first step,
// then at its second, and so on, until it ends without meeting the fault.
func atEveryStep(t *testing.T, prepare func(w *world) (command func(step int) []any, verify func(step int, succeeded bool))) {
	for _, fault := range []string{"the challenger is killed", "the prover is killed", "the connection drops"} {
		t.Run(fault, func(t *testing.T) {
			w := onGeth(t)
			link, node := w.proverProxy(), newProxy(t, string(w.RPC))
			w.configureOwner(config.Overrides{"rpc": node.URL})
			command, verify := prepare(w.serving("--rpc", node.URL))
			for step := 1; ; step++ {
				var (
					running atomic.Pointer[process]
					fired   atomic.Bool
					daemon  = w.daemon
				)
				wire := &tripwire{fire: func() {
					fired.Store(true)
					switch fault {
					case "the challenger is killed":
						eventually(t, "the command is known", func() bool { return running.Load() != nil })
						running.Load().kill()
					case "the prover is killed":
						daemon.kill()
					}
				}}
				wire.left.Store(int64(step))
				link.set(wire.rule)
				node.set(wire.rule)
				running.Store(w.owner(command(step)...))
				eventually(t, "the command or the daemon ends", func() bool { return !running.Load().running() || !daemon.running() })
				link.set(nil)
				node.set(nil)
				if fired.Load() && fault == "the prover is killed" {
					daemon.wait()
					w.serving("--rpc", node.URL)
				}
				status := running.Load().wait()
				if status == 1 || status != 0 && !fired.Load() {
					t.Fatalf("step %d: status %d\n%s", step, status, running.Load().stderr.String())
				}
				verify(step, status == 0)
				if !fired.Load() {
					if step < 6 {
						t.Fatalf("the command had only %d steps", step-1)
					}
					return
				}
			}
		})
	}
}

// tidy requires that the owner keeps no scratch, and no secrets but each live deal's current ones.
func (w *world) tidy(live int) {
	w.tb.Helper()
	equal(w.tb, "scratch files", len(must(filepath.Glob(filepath.Join(w.ChallengerHome(), "scratch", "*")))), 0)
	equal(w.tb, "files of secrets", len(must(filepath.Glob(filepath.Join(w.ChallengerHome(), "deals", "*", "*.secret")))), live)
}

func TestAStoreCutOffAtEveryStep(t *testing.T) {
	t.Parallel()
	testenv.Thorough(t)
	atEveryStep(t, func(w *world) (func(int) []any, func(int, bool)) {
		var (
			last deal.ID
			live int
		)
		data := func(step int) []byte { return random(step, 4*block) }
		return func(step int) []any { return []any{"store", tempFile(w.tb, data(step)), "--block-size", block} },
			func(step int, succeeded bool) {
				began := w.state(last + 1).Status
				if !succeeded && step%2 == 1 {
					again := w.store(data(step))
					equal(w.tb, fmt.Sprintf("the deal when it is run again after step %d, which left it %s", step, began), again.Deal, last+1)
				} else {
					w.owner("withdraw").exits(0)
				}
				state := w.state(last + 1)
				if state.Status != deal.Unknown {
					last++
				}
				switch {
				case state.Status == deal.Active:
					live++
					w.passes(last)
					sameBytes(w.tb, "fetched", w.fetch(last), data(step))
				case state.Status == deal.Proposed || succeeded:
					w.tb.Fatalf("step %d leaves the deal %s", step, state.Status)
				default:
					equal(w.tb, "rent left in the contract", must(w.asOwner.Owed(w.ctx, w.Challenger)).IsZero(), true)
					eventually(w.tb, "the prover has freed the blocks", func() bool { return !w.holds(column(data(step), 0)) })
				}
				equal(w.tb, "a second deal for one store", w.state(last+1).Status, deal.Unknown)
				w.tidy(live)
			}
	})
}

func TestAWriteCutOffAtEveryStep(t *testing.T) {
	t.Parallel()
	testenv.Thorough(t)
	atEveryStep(t, func(w *world) (func(int) []any, func(int, bool)) {
		old := random(0, 4*block)
		id := w.store(old, "--capacity", "1MiB").Deal
		// It changes the last two blocks, and adds one.
		next := func(step int) []byte { return slices.Concat(old[:len(old)-block-5], random(step, 2*block+5)) }
		return func(step int) []any {
				return []any{"write", id, "--offset", len(old) - block - 5, tempFile(w.tb, random(step, 2*block+5))}
			}, func(step int, succeeded bool) {
				w.passes(id)
				kept, dropped := next(step), old
				if !succeeded && w.held(id).Version.Size == uint64(len(old)) {
					kept, dropped = dropped, kept
				}
				sameBytes(w.tb, fmt.Sprint("fetched after step ", step), w.fetch(id), kept)
				eventually(w.tb, "the other version's blocks are freed", func() bool { return !w.holds(dropped[len(dropped)-block:]) })
				old = kept
				if succeeded {
					w.tidy(1)
				}
			}
	})
}

func TestARekeyCutOffAtEveryStep(t *testing.T) {
	t.Parallel()
	testenv.Thorough(t)
	atEveryStep(t, func(w *world) (func(int) []any, func(int, bool)) {
		id := w.store(random(0, 4*block)).Deal
		key := w.held(id).Version.KeyNumber
		return func(int) []any { return []any{"rekey", id} }, func(step int, succeeded bool) {
			w.passes(id)
			before := key
			key = w.held(id).Version.KeyNumber
			if succeeded {
				equal(w.tb, fmt.Sprint("a new key after step ", step), key > before, true)
				w.tidy(1)
			}
		}
	})
}

func TestAFullDisk(t *testing.T) {
	w := onGeth(t)
	// The prover's whole home goes on a small file system of its own.
	saved := filepath.Join(t.TempDir(), "saved")
	check(os.CopyFS(saved, os.DirFS(w.ProverHome())))
	if out, err := exec.Command("mount", "-t", "tmpfs", "-o", "size=48m", "tmpfs", w.ProverHome()).CombinedOutput(); err != nil {
		t.Skipf("needs the right to mount a tmpfs: %v: %s", err, out)
	}
	t.Cleanup(func() { check(exec.Command("umount", "-l", w.ProverHome()).Run()) })
	check(os.CopyFS(w.ProverHome(), os.DirFS(saved)))
	w.serving("--set", "limits.disk_reserve=1MiB")
	data, more := random(1, 2<<20), random(2, 24<<20)
	id := w.change("store", tempFile(t, data), "--capacity", "26MiB").Deal

	filler := filepath.Join(w.ProverHome(), "filler")
	if os.WriteFile(filler, make([]byte, 48<<20), 0o600) == nil {
		t.Fatal("the disk did not fill")
	}
	w.owner("append", id, tempFile(t, more)).refuses("disk is full")
	w.owner("write", id, "--offset", 0, tempFile(t, more[:1])).refuses("disk is full")
	w.awaitHealth(http.StatusServiceUnavailable, "disk")
	w.owner("store", tempFile(t, more)).refuses("can take no deal at present", "disk")
	w.passes(id)
	sameBytes(t, "fetched", w.fetch(id), data)
	w.awaitHealth(http.StatusServiceUnavailable, "disk")

	check(os.Remove(filler))
	w.change("append", id, tempFile(t, more))
	w.passes(id)
	sameBytes(t, "fetched", w.fetch(id), slices.Concat(data, more))
	w.awaitHealth(http.StatusOK, "ok")
}
