package cluster

import (
	"context"
	"crypto/rand"
	"errors"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/storage"
)

type worker struct {
	id      string
	bus     *bus
	bucket  storage.Bucket
	log     *slog.Logger
	trouble atomic.Bool // it has been logged
	ready   atomic.Bool // it has the queue, so the daemon may count on it
}

// Work takes ranges from the queue, one at a time on all cores, until ctx ends.
func Work(ctx context.Context, access Access, bucket storage.Bucket, log *slog.Logger) error {
	w := &worker{id: rand.Text(), bucket: bucket, log: log}
	var err error
	if w.bus, err = access.connect(w.warn); err != nil {
		return err
	}
	defer w.bus.conn.Close()
	stop := every(beat, w.beat)
	defer stop()
	for first := true; ctx.Err() == nil; first = false {
		queue, err := w.bus.queue(ctx)
		w.ready.Store(err == nil)
		if err == nil {
			w.beat()
			if w.trouble.Swap(false) || first {
				log.Info("the worker is waiting for ranges")
			}
			err = w.take(ctx, queue)
		}
		if err != nil && ctx.Err() == nil {
			w.warn(err)
			time.Sleep(beat)
		}
	}
	return nil
}

func (w *worker) beat() {
	if w.ready.Load() && w.bus.conn.IsConnected() {
		_ = w.bus.conn.Publish(w.bus.subject("alive"), []byte(w.id)) // a missing beat is what tells the daemon
	}
}

func (w *worker) warn(err error) {
	if !w.trouble.Swap(true) {
		w.log.Warn("cannot use NATS, and will keep trying; check the settings under [nats]", "cause", err)
	}
}

// take works until the queue fails or may have been lost in a restart of NATS.
func (w *worker) take(ctx context.Context, queue jetstream.Consumer) error {
	for reconnects := w.bus.conn.Stats().Reconnects; ctx.Err() == nil && w.bus.conn.Stats().Reconnects == reconnects; {
		message, err := queue.Next(jetstream.FetchMaxWait(2 * beat))
		if errors.Is(err, nats.ErrTimeout) {
			continue
		}
		if err != nil {
			return err
		}
		// Each acknowledgement that fails only has the range delivered again.
		stop := every(beat, func() { _ = message.InProgress() })
		err = w.prove(ctx, message.Data())
		stop()
		if err == nil {
			_ = message.Ack()
			continue
		}
		if ctx.Err() == nil {
			w.log.Error("gave a range back", "cause", err)
		}
		_ = message.NakWithDelay(beat)
	}
	return nil
}

func (w *worker) prove(ctx context.Context, encoded []byte) error {
	t, err := durable.DecodeJSON[task]("the task", encoded, proofFormat)
	if err != nil {
		return err
	}
	var (
		mu   sync.Mutex
		done result
	)
	lost := func(column uint64, _ error) {
		mu.Lock()
		defer mu.Unlock()
		if len(done.lost) < maxLost {
			done.lost = append(done.lost, column)
		}
	}
	start := time.Now()
	w.log.Info("took a range", "first", t.First, "end", t.End)
	if done.share, err = t.prove(ctx, w.bucket, lost, dpor.Range{First: t.First, End: t.End}); err != nil {
		return err
	}
	if encoded, err = done.encode(); err != nil {
		return err
	}
	w.log.Info("proved a range", "first", t.First, "end", t.End, "took", time.Since(start).Round(time.Millisecond))
	return w.bus.conn.Publish(w.bus.subject("results."+t.Job), encoded)
}

// every calls do now and then at each interval, until stop.
func every(interval time.Duration, do func()) (stop func()) {
	done := make(chan struct{})
	go func() {
		ticker := time.NewTicker(interval)
		defer ticker.Stop()
		for {
			do()
			select {
			case <-done:
				return
			case <-ticker.C:
			}
		}
	}()
	return func() { close(done) }
}
