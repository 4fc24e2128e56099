package cluster

import (
	"context"
	"crypto/rand"
	"fmt"
	"log/slog"
	"maps"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/nats-io/nats.go"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/storage"
)

const maxWorkers = 1 << 16

// Coordinator splits answers and proofs among the workers, and combines their shares.
type Coordinator struct {
	bus    *bus
	health *health
	stop   func()
	jobs   atomic.Int64 // that are with the workers now

	mu   sync.Mutex
	seen map[string]time.Time // each worker's last beat
}

// Coordinate connects to NATS, and keeps checking that work can go through it.
// Report hears why it cannot, and nil when it can.
func Coordinate(access Access, report func(error)) (*Coordinator, error) {
	h := &health{report: report, attended: time.Now()}
	b, err := access.connect(h.connectionError)
	if err != nil {
		return nil, err
	}
	c := &Coordinator{bus: b, health: h, seen: map[string]time.Time{}}
	b.conn.SetReconnectHandler(func(*nats.Conn) { h.forgive() })
	_, err = b.conn.Subscribe(b.subject("alive"), c.noteBeat)
	if err != nil {
		b.conn.Close()
		return nil, err
	}
	ctx, stop := context.WithCancel(context.Background())
	c.stop = stop
	go c.watch(ctx)
	return c, nil
}

func (c *Coordinator) noteBeat(m *nats.Msg) {
	c.mu.Lock()
	defer c.mu.Unlock()
	id := string(m.Data[:min(len(m.Data), 64)])
	if len(c.seen) >= maxWorkers {
		return
	}
	if _, known := c.seen[id]; !known {
		c.health.forgive() // a new worker may do what the others did not
	}
	c.seen[id] = time.Now()
}

// Close ends the connection.
func (c *Coordinator) Close() {
	c.stop()
	c.bus.conn.Close()
}

// Workers returns how many workers are alive.
func (c *Coordinator) Workers() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	maps.DeleteFunc(c.seen, func(_ string, at time.Time) bool { return time.Since(at) > silence })
	return len(c.seen)
}

// Job is the pass over one deal's data for an answer or a proof.
type Job struct {
	Snapshot dealstore.Snapshot
	Bucket   storage.Bucket // for what the daemon must do itself
	Expected time.Duration  // on one machine
	Left     time.Duration  // until the deadline
	Lost     dealstore.LossReport
	Log      *slog.Logger
}

// Answer returns the same answer to an audit as one machine would. A nil
// Coordinator has no workers.
func (c *Coordinator) Answer(ctx context.Context, job Job, r dpor.Point) (dpor.Answer, error) {
	local, err := job.Snapshot.Prover(job.Bucket, job.Lost)
	if err != nil {
		return dpor.Answer{}, err
	}
	if c.alone(job) {
		return local.Prove(ctx, r)
	}
	combiner := dpor.NewCombiner(local.BlockSize, local.Header, r)
	t := task{Format: format, Point: common.Hash(r)}
	if err := c.share(ctx, job, t, local.Header.Columns(), func(s share) error { return combiner.Add(s.(*dpor.Share)) }); err != nil {
		return dpor.Answer{}, err
	}
	return combiner.Answer()
}

// Prove adds the shares of all a deal's columns to its combiner. A nil
// Coordinator has no workers.
func (c *Coordinator) Prove(ctx context.Context, job Job, at public.Point, p dealstore.Proving) error {
	t := task{Format: proofFormat, Snapshot: job.Snapshot, Proof: &proofTask{p.Claim.Version.Deal, at}}
	columns, add := p.Claim.Version.Columns, func(s share) error { return p.Combiner.Add(s.(*public.Share)) }
	if !c.alone(job) {
		return c.share(ctx, job, t, columns, add)
	}
	all, err := t.prove(ctx, job.Bucket, job.Lost, dpor.Range{End: columns})
	if err != nil {
		return err
	}
	return add(all)
}

func (c *Coordinator) alone(job Job) bool {
	if c == nil {
		return true
	}
	if c.Workers() == 0 {
		job.Log.Warn("no worker is alive, so the daemon does the work itself")
		return true
	}
	obstacle := c.health.obstacle()
	if need := int64(job.Snapshot.BlockSize.VectorSize() + shareOverhead); obstacle == nil && c.bus.conn.MaxPayload() < need {
		obstacle = fmt.Errorf("a share needs %d bytes; raise max_payload on the NATS server", need)
		c.health.fail(obstacle, 0) // deals with smaller blocks can still use the workers
	}
	if obstacle != nil {
		job.Log.Warn("cannot use NATS, so the daemon does the work itself", "cause", obstacle)
	}
	return obstacle != nil
}

// share has the workers do a task's ranges. What they do not deliver in time, it works out itself.
func (c *Coordinator) share(ctx context.Context, job Job, t task, columns uint64, add func(share) error) error {
	t.Job, t.Snapshot = rand.Text(), job.Snapshot
	workers := max(c.Workers(), 1)
	r := &run{
		Job: job, coordinator: c, task: t, columns: columns, add: add, sent: map[dpor.Range]time.Time{},
		unsent: split(columns, job.Snapshot.Columns, workers, job.Expected, job.Left),
	}
	ranges := len(r.unsent)
	if err := r.delegate(ctx); err != nil {
		if ctx.Err() != nil {
			return context.Cause(ctx)
		}
		job.Log.Warn("the daemon does the rest of the work itself", "cause", err)
	}
	job.Log.Info("combined the workers' shares", "ranges", ranges, "from_workers", r.delivered, "workers", workers)
	for columns := range r.sent {
		r.unsent = append(r.unsent, columns)
	}
	for _, columns := range r.unsent {
		if err := r.proveHere(ctx, columns); err != nil {
			return err
		}
	}
	return nil
}
