package cluster

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/vespo-oracle/oracle/dpor"
)

// shareOverhead is above what a result adds to the vector.
const shareOverhead = 16 << 10

// run is a Job in progress.
type run struct {
	Job
	coordinator *Coordinator
	task        task // for all the columns
	columns     uint64
	add         func(share) error
	unsent      []dpor.Range
	sent        map[dpor.Range]time.Time // and not yet delivered
	delivered   int
	heard       time.Time          // the last result, or the last start
	refused     time.Time          // since when the queue has taken nothing; zero if it took the last range
	overdue     map[dpor.Range]int // how often each has been taken back since the last result
}

// delegate has the workers do the ranges. An error says why it stopped early.
func (r *run) delegate(ctx context.Context) error {
	b := r.coordinator.bus
	results, err := b.conn.SubscribeSync(b.subject("results." + r.task.Job))
	if err != nil {
		return err
	}
	defer r.withdraw(ctx, results)
	r.coordinator.jobs.Add(1)
	defer r.coordinator.jobs.Add(-1)
	// The workers get until there is just time to do the rest here. If there
	// never was time for that, they get all of it.
	deadline := time.Now().Add(r.Left)
	canTakeOver := 2*r.Expected < r.Left*3/4
	reconnects := b.conn.Stats().Reconnects
	r.restartClocks()
	for len(r.unsent)+len(r.sent) > 0 {
		if r.coordinator.Workers() == 0 {
			return errors.New("no worker is alive")
		}
		if canTakeOver && time.Until(deadline) < r.Left/4+2*r.timeFor(r.columnsLeft()) {
			return errors.New("the workers are too slow for the deadline")
		}
		if now := b.conn.Stats().Reconnects; now != reconnects {
			reconnects = now
			r.takeBack(true) // the queue, or results on their way, may be gone
			r.restartClocks()
		}
		r.takeBack(false)
		if err := r.stuck(r.send(ctx), canTakeOver); err != nil && ctx.Err() == nil {
			if !errors.Is(err, errOtherJobs) {
				r.coordinator.health.fail(err, rest)
			}
			return err
		}
		if err := r.receive(ctx, results); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) restartClocks() {
	r.heard, r.refused, r.overdue = time.Now(), time.Time{}, map[dpor.Range]int{}
}

// stuck says why waiting for the workers is of no use, given the outcome of the last
// send. Trouble gets a few seconds, in which NATS or a worker may come back.
func (r *run) stuck(sendErr error, canTakeOver bool) error {
	if sendErr == nil {
		r.refused = time.Time{}
	} else if r.refused.IsZero() {
		r.refused = time.Now()
	}
	if sendErr != nil && (errors.Is(sendErr, nats.ErrMaxPayload) || time.Since(r.refused) > silence) {
		return fmt.Errorf("the queue takes no range: %w", sendErr)
	}
	if min(time.Since(r.heard), r.coordinator.health.idleFor()) > unattended {
		return cmp.Or(r.coordinator.health.obstacle(), errNoShares)
	}
	for _, times := range r.overdue {
		if times > 1 && canTakeOver {
			if r.coordinator.jobs.Load() > 1 {
				return errOtherJobs
			}
			return errNoShares
		}
	}
	return nil
}

var (
	errNoShares  = errors.New("no shares come back from the workers; see their logs")
	errOtherJobs = errors.New("the workers are busy with other jobs")
)

func (r *run) timeFor(columns uint64) time.Duration {
	return time.Duration(float64(r.Expected) * float64(columns) / float64(r.columns))
}

func (r *run) columnsLeft() (left uint64) {
	for _, columns := range r.unsent {
		left += columns.End - columns.First
	}
	for columns := range r.sent {
		left += columns.End - columns.First
	}
	return left
}

// takeBack queues ranges again that are long overdue, or all that are out.
// JetStream does that for a silent worker; this is for a slow one.
func (r *run) takeBack(all bool) {
	for columns, at := range r.sent {
		if all || time.Since(at) > 2*silence+4*r.timeFor(columns.End-columns.First) {
			delete(r.sent, columns)
			r.overdue[columns]++
			r.unsent = append(r.unsent, columns)
		}
	}
}

// send keeps two ranges in the queue for each worker.
func (r *run) send(ctx context.Context) error {
	b := r.coordinator.bus
	for len(r.unsent) > 0 && len(r.sent) < 2*r.coordinator.Workers() {
		columns := r.unsent[0]
		t := r.task
		t.First, t.End = columns.First, columns.End
		t.Snapshot.Columns = r.Snapshot.Columns.Slice(columns.First, columns.End)
		encoded, err := json.Marshal(t)
		if err != nil {
			return err
		}
		sending, cancel := context.WithTimeout(ctx, 2*beat)
		_, err = b.js.Publish(sending, b.subject("tasks."+r.task.Job), encoded)
		cancel()
		if err != nil {
			return err
		}
		r.unsent, r.sent[columns] = r.unsent[1:], time.Now()
	}
	return nil
}

// receive waits a moment for one result. Duplicates and strays are dropped.
func (r *run) receive(ctx context.Context, results *nats.Subscription) error {
	waiting, cancel := context.WithTimeout(ctx, beat/2)
	defer cancel()
	message, err := results.NextMsgWithContext(waiting)
	if err != nil {
		if ctx.Err() == nil && (waiting.Err() != nil || errors.Is(err, nats.ErrSlowConsumer)) {
			return nil
		}
		return err
	}
	done, err := decodeResult(message.Data, r.task.blankShare())
	if err != nil {
		r.Log.Warn("dropped a result", "cause", err)
		return nil
	}
	columns := done.share.Range()
	_, wanted := r.sent[columns]
	at := slices.Index(r.unsent, columns)
	if !wanted && at < 0 {
		return nil
	}
	if len(done.lost) > 0 {
		// The fault may lie in that worker's view of the store alone, so we look ourselves.
		r.Log.Warn("a worker could not read some blocks, so the daemon does their range itself", "blocks", done.lost)
		if err := r.proveHere(ctx, columns); err != nil {
			return err
		}
	} else if err := r.add(done.share); err != nil {
		r.Log.Warn("dropped a share", "cause", err)
		return nil
	} else {
		r.delivered++
		r.coordinator.health.forgive()
	}
	r.restartClocks()
	delete(r.sent, columns)
	if at >= 0 {
		r.unsent = slices.Delete(r.unsent, at, at+1)
	}
	return nil
}

func (r *run) proveHere(ctx context.Context, columns dpor.Range) error {
	share, err := r.task.prove(ctx, r.Bucket, r.Lost, columns)
	if err != nil {
		return err
	}
	return r.add(share)
}

// withdraw takes the job's leftover tasks off the queue, in the background. If
// that fails, a worker does them for nothing.
func (r *run) withdraw(ctx context.Context, results *nats.Subscription) {
	_ = results.Unsubscribe()
	b := r.coordinator.bus
	go func() {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), silence)
		defer cancel()
		if stream, err := b.js.Stream(ctx, b.name); err == nil {
			_ = stream.Purge(ctx, jetstream.WithPurgeSubject(b.subject("tasks."+r.task.Job)))
		}
	}()
}
