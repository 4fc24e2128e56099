package hostio

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"sync"
	"time"

	"github.com/zeebo/xxh3"

	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// ErrUnsteady means that an input changed while it was being read.
var ErrUnsteady = errors.New("changed while it was being read")

// witness remembers what an input was like, and what was read of it.
type witness struct {
	began time.Time
	file  fs.File // nil unless the input is a regular file
	stamp hostfs.Stamp

	mu     sync.Mutex
	runs   []run
	digest *xxh3.Hasher // of the last run
}

// run is a range that was read in order.
type run struct {
	start, end int64
	sum        uint64
}

func (w *witness) saw(data []byte, offset int64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if len(w.runs) == 0 || w.runs[len(w.runs)-1].end != offset {
		w.runs, w.digest = append(w.runs, run{start: offset}), xxh3.New()
	}
	_, _ = w.digest.Write(data) // it never fails
	last := &w.runs[len(w.runs)-1]
	last.end, last.sum = offset+int64(len(data)), w.digest.Sum64()
}

// Steady returns an error unless all that was read of the input is of one state of it.
// It reads those bytes again where the file's times do not settle that.
func (in *Input) Steady(ctx context.Context) error {
	w := &in.witness
	if w.file != nil {
		info, err := w.file.Stat()
		if err != nil {
			return fmt.Errorf("cannot read %s: %w", in.Name, err)
		}
		now := hostfs.StampOf(info)
		if w.stamp.Written(now) {
			return in.unsteady()
		}
		if w.stamp.Still(now, w.began) {
			return nil
		}
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, r := range w.runs {
		if err := in.reread(ctx, r); err != nil {
			return err
		}
	}
	return nil
}

func (in *Input) reread(ctx context.Context, r run) error {
	digest, buffer := xxh3.New(), make([]byte, min(r.end-r.start, 256<<10))
	for at := r.start; at < r.end && ctx.Err() == nil; at += int64(len(buffer)) {
		buffer = buffer[:min(int64(len(buffer)), r.end-at)]
		n, err := in.data.ReadAt(buffer, in.start+at)
		if err != nil && !errors.Is(err, io.EOF) {
			return fmt.Errorf("cannot read %s: %w", in.Name, err)
		}
		_, _ = digest.Write(buffer[:n]) // it never fails
	}
	if ctx.Err() == nil && digest.Sum64() != r.sum {
		return in.unsteady()
	}
	return ctx.Err()
}

func (in *Input) unsteady() error {
	return fmt.Errorf("%s %w, so none of it was stored; try again once nothing is writing to it, or use a snapshot", in.Name, ErrUnsteady)
}
