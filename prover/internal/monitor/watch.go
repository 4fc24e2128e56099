package monitor

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
	"github.com/vespo-oracle/oracle/storage"
)

const (
	// probeEvery and probeWait add up to well under a minute.
	probeEvery = 10 * time.Second
	probeWait  = 25 * time.Second
	// probeAgain is the pause while the store is in trouble.
	probeAgain = time.Second
	// The log is read at most every verifyEvery, and for at most one part in verifyShare of the time.
	verifyEvery = time.Hour
	verifyShare = 10_000
)

// StoreWatch finds out that the store has failed before a deal needs it.
type StoreWatch struct {
	// Store is documented at [storage.Store].
	Store interface {
		Probe(context.Context) error
		Verify(context.Context) (mended bool, err error)
	}
	Problems *problems.Set
	Log      *slog.Logger
}

// Probe probes the store again and again, until ctx ends.
func (w StoreWatch) Probe(ctx context.Context) {
	for pause := time.Duration(0); retry.Sleep(ctx, pause) == nil; {
		err := w.probeOnce(ctx)
		if ctx.Err() != nil {
			return
		}
		pause = probeEvery
		if err != nil {
			pause = probeAgain
		}
		if errors.Is(err, storage.ErrIndex) {
			w.Problems.Report(problems.Index, 0, err)
		} else {
			w.Problems.Update(problems.Store, 0, err)
		}
	}
}

// probeOnce reports a probe that hangs, as on a lost network disk, and goes on waiting for it.
func (w StoreWatch) probeOnce(ctx context.Context) error {
	outcome := make(chan error, 1)
	go func() { outcome <- w.Store.Probe(ctx) }()
	for late := time.After(probeWait); ; {
		select {
		case err := <-outcome:
			return err
		case <-ctx.Done():
			return ctx.Err()
		case <-late:
			w.Problems.Update(problems.Store, 0, fmt.Errorf("the store has not answered for %s; check its disk or its server", units.Duration(probeWait)))
		}
	}
}

// Verify keeps the bucket's copy of the index whole, until ctx ends.
func (w StoreWatch) Verify(ctx context.Context) {
	for pause := verifyEvery; retry.Sleep(ctx, pause) == nil; {
		start := time.Now()
		err := w.VerifyNow(ctx)
		pause = max(verifyEvery, verifyShare*time.Since(start))
		if err != nil {
			pause = time.Minute
		}
	}
}

// VerifyNow checks the index and the log, and mends the log.
func (w StoreWatch) VerifyNow(ctx context.Context) error {
	mended, err := w.Store.Verify(ctx)
	if mended {
		w.Log.Warn("the bucket's log was damaged, and has been written again from the index; check the disk")
	}
	if ctx.Err() == nil {
		w.Problems.Report("log", 0, err)
	}
	return err
}
