package daemon

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/duties"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
	"github.com/vespo-oracle/oracle/prover/internal/tracker"
)

// follow does what the chain calls for, until ctx ends.
func (d *Daemon) follow(ctx context.Context) {
	d.duties.Runner.Finished = func(moreToCome bool) {
		if moreToCome {
			d.tracker.Expect()
		}
		d.tracker.Outdate()
	}
	offered := func() time.Duration { return d.desk.Settings().ChallengeWindow.Std() }
	tracker.Follower{
		Chain: d.chain, Tracker: d.tracker, MaxBlockAge: d.config.MaxBlockAge, Act: d.act,
		Pace:   tracker.Pace{Poll: d.config.PollInterval.Std(), Window: offered, KeptUntil: d.duties.Lifecycle.KeptUntil},
		Report: func(err error) { d.problems.Update(problems.Chain, 0, err) },
	}.Run(ctx, d.wake)
}

// act starts what a reading of the chain calls for.
func (d *Daemon) act(ctx context.Context, states []deal.State) {
	d.checkResources(states)
	d.duties.Lifecycle.Evict(func() []common.Hash { return d.desk.Evictions(d.storedSize) })
	for _, state := range states {
		if stored := d.store.Deal(state.Hash); stored != nil { // or it was freed meanwhile
			d.duties.Dispatch(ctx, duties.Deal{State: state, Stored: stored})
		}
	}
	d.topUp.Ensure(ctx, d.tracker.View().Account, states, d.desk.GasReserve())
}

// wakeUp asks for a round now.
func (d *Daemon) wakeUp() {
	select {
	case d.wake <- struct{}{}:
	default:
	}
}

func (d *Daemon) storedSize(hash common.Hash) units.Size {
	if stored := d.store.Deal(hash); stored != nil {
		return units.Size(stored.Record().Version.Size)
	}
	return 0
}

// refresh reads the chain once, and starts nothing.
func (d *Daemon) refresh(ctx context.Context) ([]deal.State, error) {
	head, err := d.chain.Head(ctx)
	if err != nil {
		return nil, err
	}
	states, err := d.tracker.Read(ctx, head)
	if err == nil {
		d.checkResources(states)
	}
	return states, err
}

func (d *Daemon) checkResources(states []deal.State) {
	d.monitor.CheckResources(slices.ContainsFunc(states, func(s deal.State) bool { return s.Status != deal.Ended }))
}
