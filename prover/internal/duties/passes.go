package duties

import (
	"context"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/cluster"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/edf"
)

const (
	// quickPass parts small deals from large ones, so that they never queue behind those.
	quickPass = units.Second
	// namedLosses is how many lost blocks one pass names in the log.
	namedLosses = 16
)

// Passes gives turns, by deadline, to the passes over a deal's data that answers and proofs need.
type Passes struct {
	// Speed tells which of the two queues a pass waits in.
	Speed        wire.Speed
	Small, Large *edf.Queue
	// LeastWindow is the shortest challenge window on offer.
	LeastWindow units.Duration
	Clock       Clock
	Scrubber    Scrubber
	Log         *slog.Logger

	mu sync.Mutex // guards LeastWindow
}

// SetLeastWindow follows a change of the offer.
func (p *Passes) SetLeastWindow(window units.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.LeastWindow = window
}

func (p *Passes) leastWindow() units.Duration {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.LeastWindow
}

// expected returns how long a pass over a deal should take.
func (p *Passes) expected(d Deal) units.Duration {
	record := d.Record()
	return p.Speed.Time(record.Version.Columns, record.BlockSize)
}

// last is the place in the queue behind every deadline.
var last = time.Unix(1<<40, 0)

// enter waits for the turn of a deadline, and returns a job that lacks only its snapshot.
func (p *Passes) enter(ctx context.Context, d Deal, deadline time.Time, log *slog.Logger) (job cluster.Job, leave func(), err error) {
	expected, queue := p.expected(d), p.Small
	if expected > quickPass {
		queue = p.Large
	}
	leave, err = queue.Enter(ctx, deadline, min(2*(expected+quickPass), p.leastWindow()/8).Std())
	return cluster.Job{Lost: p.lossReport(d), Expected: expected.Std(), Left: min(deadline.Sub(p.Clock.Now()), d.Terms.ChallengeWindow.Std()), Log: log}, leave, err
}

// lossReport names lost blocks in the log. They count as zeros: a wrong answer
// costs the prover nothing and a missing one collateral, and a wrong proof is never sent.
func (p *Passes) lossReport(d Deal) dealstore.LossReport {
	var count atomic.Int64
	return func(column uint64, err error) {
		if count.Add(1) <= namedLosses {
			p.Log.Error("a block is lost; answering without it", "deal", d.ID, "block", column, "cid", d.BlockAt(column), "cause", err)
			p.Scrubber.Suspect(d.Hash)
		}
	}
}
