package cluster

import (
	"context"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// A rig is a coordinator on a real NATS server, and the connection of a worker that the test plays.
type rig struct {
	*Coordinator
	t       *testing.T
	access  Access
	worker  *bus
	trouble atomic.Value // the last report, as text
	job     Job
}

func newRig(t *testing.T, settings string) *rig {
	t.Parallel()
	dir := t.TempDir()
	path := filepath.Join(dir, "nats.conf")
	check.OK(os.WriteFile(path, []byte(strings.ReplaceAll(settings, "DIR", fmt.Sprintf("store_dir: %q", dir))), 0o600))
	options := check.Must(server.ProcessConfigFile(path))
	options.Host, options.Port, options.NoLog, options.NoSigs = "127.0.0.1", server.RANDOM_PORT, true, true
	nats := check.Must(server.NewServer(options))
	nats.Start()
	t.Cleanup(func() { nats.Shutdown(); nats.WaitForShutdown() })
	check.Equal(t, "whether NATS has started", nats.ReadyForConnections(time.Minute), true)

	r := &rig{t: t, access: Access{URL: nats.ClientURL(), Name: "test"}}
	r.job = Job{Snapshot: dealstore.Snapshot{BlockSize: dpor.MinBlockSize}, Expected: time.Millisecond, Left: time.Hour, Log: slog.New(slog.DiscardHandler)}
	r.Coordinator = check.Must(Coordinate(r.access, func(err error) { r.trouble.Store(fmt.Sprint(err)) }))
	t.Cleanup(r.Close)
	r.worker = check.Must(r.access.connect(func(error) {}))
	t.Cleanup(r.worker.conn.Close)
	return r
}

func (r *rig) await(what string, holds func() bool) {
	r.t.Helper()
	for end := time.Now().Add(time.Minute); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(end) {
			r.t.Fatalf("waited in vain for %s; the last report is %v", what, r.trouble.Load())
		}
	}
}

func (r *rig) reports(text string) {
	r.t.Helper()
	r.await(text, func() bool { return strings.Contains(fmt.Sprint(r.trouble.Load()), text) })
}

// beat says that a worker is alive, whatever else it does.
func (r *rig) beat() {
	r.t.Cleanup(every(beat, func() { _ = r.worker.conn.Publish("test.alive", []byte("one")) }))
	r.await("a worker", func() bool { return r.Workers() > 0 })
}

// work runs a real worker.
func (r *rig) work() {
	go func() { _ = Work(r.t.Context(), r.access, nil, r.job.Log) }()
	r.await("a worker", func() bool { return r.Workers() > 0 })
}

// givesUp checks that a job with an hour left does not wait for its deadline, nor the next job at all.
func (r *rig) givesUp(cause string) {
	r.t.Helper()
	ctx, cancel := context.WithTimeout(r.t.Context(), time.Minute)
	defer cancel()
	job := &run{Job: r.job, coordinator: r.Coordinator, task: task{Format: 99, Job: "job"}, columns: 1, unsent: []dpor.Range{{End: 1}}, sent: map[dpor.Range]time.Time{}}
	if err := job.delegate(ctx); err == nil || ctx.Err() != nil {
		r.t.Fatalf("delegating ended with %v", err)
	}
	r.reports(cause)
	check.Equal(r.t, "whether the next job is done alone", r.alone(r.job), true)
}

func TestTheQueueIsInFilesIfTheServerHasNoMemory(t *testing.T) {
	for name, settings := range map[string]string{
		"server":  "jetstream { DIR, max_memory_store: 0, max_file_store: 1G }",
		"account": "jetstream { DIR }\naccounts { A { jetstream { max_memory: 0, max_file: 1G }, users: [{user: a, password: b}] } }\nno_auth_user: a",
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, settings)
			r.work()
			check.Must(r.worker.queue(t.Context())) // now that it exists
			check.Equal(t, "the storage", check.Must(r.worker.js.Stream(t.Context(), "test")).CachedInfo().Config.Storage, jetstream.FileStorage)
			r.await("the workers to be used", func() bool { return r.trouble.Load() == "<nil>" && !r.alone(r.job) })
		})
	}
}

func TestAServerWithoutAQueueIsReportedAndLeftOut(t *testing.T) {
	for name, settings := range map[string]string{"no JetStream": "debug: false", "no storage": "jetstream { DIR, max_memory_store: 0, max_file_store: 1M }"} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, settings)
			r.beat()
			r.reports("no work queue")
			check.Equal(t, "whether the daemon works alone", r.alone(r.job), true)
		})
	}
}

func TestTooSmallAPayloadIsReported(t *testing.T) {
	r := newRig(t, "jetstream { DIR }")
	r.work()
	large := r.job
	large.Snapshot.BlockSize = 1 << 20
	check.Equal(t, "whether large blocks are done alone", r.alone(large), true)
	r.reports("max_payload")
	check.Equal(t, "whether small ones are", r.alone(r.job), false)
}

func TestWorkersThatTakeNothingAreReported(t *testing.T) {
	testenv.Long(t)
	r := newRig(t, "jetstream { DIR }")
	r.beat()
	r.reports("do not take ranges")
	check.Equal(t, "whether the daemon works alone", r.alone(r.job), true)
	r.work()
	r.await("the trouble to end", func() bool { return r.trouble.Load() == "<nil>" })
}

func TestAJobDoesNotWaitForAQueueThatRefusesIt(t *testing.T) {
	testenv.Long(t)
	r := newRig(t, "jetstream { DIR }\nauthorization { users: [{user: a, password: b, permissions: {publish: {deny: \"test.tasks.*\"}}}] }\nno_auth_user: a")
	r.work()
	r.givesUp("takes no range")
}

func TestAJobDoesNotWaitForWorkersThatGiveEveryRangeBack(t *testing.T) {
	testenv.Long(t)
	r := newRig(t, "jetstream { DIR }")
	r.work()
	r.givesUp("no shares come back")
}
