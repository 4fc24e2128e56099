package monitor

import (
	"context"
	"errors"
	"log/slog"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
	"github.com/vespo-oracle/oracle/prover/internal/tracker"
	"github.com/vespo-oracle/oracle/storage"
)

var errHangs = errors.New("the probe does not return")

type fakeStore struct{ trouble atomic.Pointer[error] }

func (s *fakeStore) Probe(ctx context.Context) error {
	for errors.Is(*s.trouble.Load(), errHangs) && ctx.Err() == nil {
		time.Sleep(time.Second)
	}
	return *s.trouble.Load()
}

func (*fakeStore) Verify(context.Context) (bool, error) { return false, nil }

// fakeChain was last read so long ago.
type fakeChain time.Duration

func (c fakeChain) View() tracker.View {
	return tracker.View{ReadAt: time.Now().Add(-time.Duration(c))}
}

func (fakeChain) State(common.Hash) deal.State { return deal.State{} }

func (fakeChain) States() []deal.State { return nil }

func TestTroubleInTheStoreStopsDealsWithinAMinute(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		store, m := new(fakeStore), &Monitor{Problems: problems.NewSet(slog.New(slog.DiscardHandler)), Chain: fakeChain(0)}
		store.trouble.Store(new(error))
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		go StoreWatch{Store: store, Problems: m.Problems}.Probe(ctx)
		for _, step := range []struct {
			trouble error
			want    problems.Kind
		}{
			{nil, ""}, {storage.ErrUnavailable, problems.Store}, {nil, ""}, {errHangs, problems.Store}, {nil, ""},
			{storage.ErrFull, problems.Store}, {nil, ""}, {storage.ErrIndex, problems.Index},
		} {
			store.trouble.Store(&step.trouble)
			time.Sleep(45 * time.Second)
			check.Equal(t, "the obstacle", m.Obstacle(), step.want)
			check.Equal(t, "the store is failing", m.Problems.StoreFailing(), step.want != "")
		}
	})
}

func TestWhichProblemsStopDeals(t *testing.T) {
	for kind, stops := range map[problems.Kind]bool{
		problems.Chain: true, problems.FeeCap: true, problems.Sending: true, problems.Disk: true, problems.NATS: false, "compact": false,
	} {
		m := &Monitor{Problems: problems.NewSet(slog.New(slog.DiscardHandler)), Chain: fakeChain(0)}
		m.Problems.Update(kind, 0, errors.New("trouble"))
		check.Equal(t, string(kind), m.Obstacle() == kind, stops)
	}
	m := &Monitor{Problems: problems.NewSet(slog.New(slog.DiscardHandler)), Chain: fakeChain(time.Minute)}
	check.Equal(t, "a reading of the chain that hangs", m.Obstacle(), problems.Chain)
}
