package e2e

import (
	"crypto/sha256"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
)

// repeats is how many times each figure is measured. The median is reported.
const repeats = 5

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// figures collects measurements by their unit.
type figures map[string][]float64

func (f figures) add(unit string, value float64) { f[unit] = append(f[unit], value) }

func (f figures) report(b *testing.B) {
	b.ReportMetric(0, "ns/op")
	for unit, values := range f {
		b.ReportMetric(median(values), unit)
	}
}

func bigFile(tb testing.TB, size units.Size) string { return seededFile(tb, size, 0) }

// seededFile is shorter by its seed, so that store need not read it to tell it from the others.
func seededFile(tb testing.TB, size units.Size, seed int) string {
	file := must(os.Create(filepath.Join(tb.TempDir(), "big")))
	must(io.CopyN(file, rand.NewChaCha8([32]byte{byte(seed)}), int64(size)-int64(seed)))
	check(file.Sync())
	check(file.Close())
	return file.Name()
}

// onCores pins a command to some cores, given as taskset takes them.
func onCores(tb testing.TB, cores string, cmd *exec.Cmd) *exec.Cmd {
	return exec.Command(testenv.Program(tb, "taskset"), append([]string{"-c", cores}, cmd.Args...)...)
}

func (w *world) servingOn(cores string, args ...string) {
	if w.daemon != nil {
		w.daemon.stop()
	}
	w.daemon = start(w.tb, onCores(w.tb, cores, program("prover", append([]string{"--home", w.ProverHome(), "run"}, args...)...)))
	w.daemon.logs("the prover is running")
}

// cpu returns the seconds for which a running process has been on a core.
func (p *process) cpu() float64 {
	var now unix.Timespec
	const wholeProcess = 2 // with the complement of its ID, this names a process's clock
	check(unix.ClockGettime(int32(^p.cmd.Process.Pid<<3|wholeProcess), &now))
	return float64(now.Nano()) / 1e9
}

// memory returns a figure of /proc/PID/status in MiB, or 0 once the process has ended.
func (p *process) memory(field string) (mebibytes float64) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.cmd.Process.Pid))
	_, rest, _ := strings.Cut(string(status), field+":")
	_, _ = fmt.Sscan(rest, &mebibytes)
	return mebibytes / 1024
}

// measured runs a command of the owner's on one core, and adds its CPU time and peak memory.
func (w *world) measured(f figures, name string, args ...any) *process {
	p := start(w.tb, onCores(w.tb, "1", w.ownerCommand(args...)))
	var peak float64 // polled, since the figure that wait gives includes the memory of this process
	for ; p.running(); time.Sleep(10 * time.Millisecond) {
		peak = max(peak, p.memory("VmHWM"))
	}
	p.exits(0)
	f.add(name+"-cpu-s", (p.cmd.ProcessState.UserTime() + p.cmd.ProcessState.SystemTime()).Seconds())
	f.add(name+"-MiB", peak)
	return p
}

// readAll reads files in turn into sink, and returns the seconds of CPU and of wall time.
func readAll(sink io.Writer, paths ...string) (cpu, wall float64) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	thread := func() float64 {
		var now unix.Timespec
		check(unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &now))
		return float64(now.Nano()) / 1e9
	}
	start, before, buffer := time.Now(), thread(), make([]byte, 256<<10)
	for _, path := range paths {
		file := must(os.Open(path))
		must(io.CopyBuffer(struct{ io.Writer }{sink}, struct{ io.Reader }{file}, buffer))
		check(file.Close())
	}
	return thread() - before, time.Since(start).Seconds()
}

// hashing returns the seconds of SHA-256 over so many bytes, without any reading.
func hashing(size units.Size) float64 {
	buffer, hash := random(1, 256<<10), sha256.New()
	start := time.Now()
	for range size / (256 * units.KiB) {
		hash.Write(buffer)
	}
	return time.Since(start).Seconds()
}

func evict(paths []string) {
	for _, path := range paths {
		file := must(os.Open(path))
		check(unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_DONTNEED))
		check(file.Close())
	}
}

// timedAudit runs a passing audit. It returns the daemon's CPU for all of it,
// and the wall time that the daemon took to work the answer out.
func (w *world) timedAudit(id deal.ID) (cpu, answer float64) {
	answering := func() (seconds float64) {
		_, metrics := w.get("/metrics")
		_, rest, _ := strings.Cut(metrics, "\nvespo_answer_seconds_sum")
		must(fmt.Sscan(rest, &seconds))
		return seconds
	}
	answerBefore, cpuBefore := answering(), w.daemon.cpu()
	a := w.passes(id)
	w.daemon.logs("recorded a pass", fmt.Sprintf("deal=%d challenge=%d\n", id, a.Challenge))
	cpu = w.daemon.cpu() - cpuBefore
	return cpu, answering() - answerBefore
}

// warmAudit is timedAudit after one audit that lets new processes grow their heaps.
func (w *world) warmAudit(id deal.ID) (cpu, answer float64) {
	w.timedAudit(id)
	return w.timedAudit(id)
}

// diskUse returns the real bytes below a folder.
func diskUse(dir string) (bytes int64) {
	check(filepath.Walk(dir, func(_ string, info os.FileInfo, err error) error {
		if err == nil {
			bytes += info.Sys().(*syscall.Stat_t).Blocks * 512
		}
		return err
	}))
	return bytes
}
