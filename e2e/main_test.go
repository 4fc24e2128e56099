// Package e2e tests the built programs as their users run them: as separate
// processes, over HTTP and JSON-RPC, against a real chain.
package e2e

import (
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

// patience bounds every wait. It only ends a test that would otherwise hang.
const patience = 3 * time.Minute

var (
	binDir     string
	binName    = "programs"
	buildFlags = []string{"-ldflags=-s -w"}
)

// shortTests are those that -short runs. Between them they have the daemon and
// the commands do many things at once, which is what the race detector needs.
var shortTests = []string{"TestTheThreeProgramsTogether/geth", "TestManyCommandsAtOnceOnOneHome", "TestTheDaemonHealsByItself"}

func skipIfLong(tb testing.TB) {
	if !slices.Contains(shortTests, tb.Name()) {
		testenv.Long(tb)
	}
}

func TestMain(m *testing.M) {
	// The tests mostly wait for blocks, so more can run at once than there are cores.
	if !slices.ContainsFunc(os.Args, func(arg string) bool { return strings.HasPrefix(arg, "-test.parallel") }) {
		_ = flag.Set("test.parallel", "6")
	}
	os.Exit(buildAndRun(m))
}

func buildAndRun(m *testing.M) int {
	// In a lasting place, the programs are linked again only when they have changed.
	binDir = must(filepath.Abs(filepath.Join("..", ".tools", binName))) + string(filepath.Separator)
	if out, err := exec.Command("go", slices.Concat([]string{"build", "-o", binDir}, buildFlags, []string{"../cmd/..."})...).CombinedOutput(); err != nil {
		fmt.Printf("cannot build the programs: %v\n%s", err, out)
		return 1
	}
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "VESPO_") && !strings.HasPrefix(name, "VESPO_TEST_") {
			_ = os.Unsetenv(name)
		}
	}
	return m.Run()
}

// output collects what a process writes.
type output struct {
	mu  sync.Mutex
	buf bytes.Buffer
}

func (o *output) Write(p []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.buf.Write(p)
}

func (o *output) String() string {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.buf.String()
}

// process is a program that a test has started. It is killed when the test ends.
type process struct {
	tb             testing.TB
	cmd            *exec.Cmd
	stdout, stderr output
	exited         chan struct{}
}

func program(name string, args ...string) *exec.Cmd {
	return exec.Command(filepath.Join(binDir, name), args...)
}

var sourcesWatched sync.Once

func start(tb testing.TB, cmd *exec.Cmd) *process {
	tb.Helper()
	skipIfLong(tb)
	sourcesWatched.Do(func() { testenv.DependOnSources(tb) }) // from TestMain the test cache would not notice it
	p := &process{tb: tb, cmd: cmd, exited: make(chan struct{})}
	if cmd.Stdout == nil {
		cmd.Stdout = &p.stdout
	}
	if cmd.Stderr == nil {
		cmd.Stderr = &p.stderr
	}
	cmd.WaitDelay = time.Second
	if err := cmd.Start(); err != nil {
		tb.Fatal(err)
	}
	go func() {
		_ = cmd.Wait()
		close(p.exited)
	}()
	tb.Cleanup(func() {
		running := p.running()
		p.kill()
		if _, race, found := strings.Cut(p.stderr.String(), "WARNING: DATA RACE"); found {
			tb.Errorf("%s has a data race:%.5000s", p, race)
		}
		if log := p.stderr.String(); tb.Failed() && running && log != "" {
			tb.Logf("%s wrote:\n%s", p, log[max(0, len(log)-2500):])
		}
	})
	return p
}

func (p *process) String() string {
	return filepath.Base(p.cmd.Path) + " " + strings.Join(p.cmd.Args[1:], " ")
}

func (p *process) running() bool {
	select {
	case <-p.exited:
		return false
	default:
		return true
	}
}

func (p *process) signal(s syscall.Signal) { _ = p.cmd.Process.Signal(s) }

func (p *process) kill() {
	p.signal(syscall.SIGKILL)
	<-p.exited
}

// stop ends a daemon as its service manager would, and requires a clean exit.
func (p *process) stop() {
	p.tb.Helper()
	p.signal(syscall.SIGTERM)
	p.exits(0)
}

func (p *process) wait() int {
	p.tb.Helper()
	select {
	case <-p.exited:
	case <-time.After(patience):
		p.signal(syscall.SIGQUIT) // at which a Go program prints what it waits for
		time.Sleep(time.Second)
		p.tb.Fatalf("%s does not end:\n%.12000s", p, p.stderr.String())
	}
	return p.cmd.ProcessState.ExitCode()
}

// exits requires an exit status, and each of the texts somewhere in the output.
func (p *process) exits(status int, texts ...string) *process {
	p.tb.Helper()
	got, said := p.wait(), p.stdout.String()+p.stderr.String()
	if got != status {
		p.tb.Fatalf("%s: exit status %d, want %d\n%.4000s", p, got, status, said)
	}
	for _, text := range texts {
		if !strings.Contains(said, text) {
			p.tb.Fatalf("%s does not say %q:\n%.4000s", p, text, said)
		}
	}
	return p
}

// refuses requires status 2, no result, and one line of error with each of the texts.
func (p *process) refuses(texts ...string) {
	p.tb.Helper()
	p.exits(2, texts...)
	if said := p.stderr.String(); p.stdout.String() != "" || strings.Count(said, "\n") != 1 {
		p.tb.Fatalf("%s should write just one line of error:\n%s%s", p, p.stdout.String(), said)
	}
}

// logs waits until the process has written a line with all the texts.
func (p *process) logs(texts ...string) {
	p.tb.Helper()
	eventually(p.tb, fmt.Sprintf("%s logs %q", p, texts), func() bool {
		running := p.running()
		if p.count(texts...) > 0 {
			return true
		}
		if !running {
			p.tb.Fatalf("%s ended without logging %q:\n%s", p, texts, p.stderr.String())
		}
		return false
	})
}

func (p *process) count(texts ...string) (lines int) {
	for line := range strings.Lines(p.stderr.String()) {
		if !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(line, text) }) {
			lines++
		}
	}
	return lines
}

// result decodes the one JSON object that a command has printed.
func result[T any](p *process) (value T) {
	p.tb.Helper()
	p.wait()
	decoder := json.NewDecoder(strings.NewReader(p.stdout.String()))
	if err := decoder.Decode(&value); err != nil {
		p.tb.Fatalf("%s: %v\n%s%s", p, err, p.stdout.String(), p.stderr.String())
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		p.tb.Fatalf("%s prints more than one object:\n%s", p, p.stdout.String())
	}
	return value
}

func eventually(tb testing.TB, what string, done func() bool) {
	tb.Helper()
	for deadline := time.Now().Add(patience); !done(); time.Sleep(25 * time.Millisecond) {
		if time.Now().After(deadline) {
			tb.Fatalf("gave up waiting until %s", what)
		}
	}
}

// must returns a value, for a step that no test is about.
func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func equal[T comparable](tb testing.TB, what string, got, want T) {
	tb.Helper()
	if got != want {
		tb.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func sameBytes(tb testing.TB, what string, got, want []byte) {
	tb.Helper()
	if !bytes.Equal(got, want) {
		tb.Fatalf("%s: the %d bytes differ from the %d expected", what, len(got), len(want))
	}
}

func random(seed, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{byte(seed), byte(seed >> 8)}).Read(data)
	return data
}

func tempFile(tb testing.TB, data []byte) string {
	path := filepath.Join(tb.TempDir(), "data.bin")
	check(os.WriteFile(path, data, 0o600))
	return path
}
