package api

import (
	"context"
	"errors"
	"log/slog"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

// finalChain has one deal, whose capacity in the final block rises at some time.
type finalChain struct {
	Chain
	risesAt time.Time
	failure error
}

func (*finalChain) Now() time.Time                                         { return time.Now() }
func (*finalChain) Final(context.Context, uint32) (rpc.BlockNumber, error) { return 9, nil }

func (*finalChain) Until(ctx context.Context, done func() (bool, error)) error {
	return rpc.Poller(time.Second).Until(ctx, done)
}

func (*finalChain) Block(context.Context, rpc.BlockNumber) (rpc.Head, error) {
	return rpc.Head{Time: time.Now().Add(-time.Hour)}, nil
}

func (c *finalChain) Deals(context.Context, rpc.BlockNumber, []deal.ID) ([]deal.State, error) {
	if time.Now().Before(c.risesAt) {
		return []deal.State{{Terms: deal.Terms{Capacity: 20}}}, c.failure
	}
	return []deal.State{{Terms: deal.Terms{Capacity: 30}}}, c.failure
}

func TestOnlyAFinalCapacityIsSignedFor(t *testing.T) {
	for name, c := range map[string]struct {
		final   time.Duration
		set     func(*deal.State, *finalChain)
		want    units.Size
		longest time.Duration
	}{
		"an extension that is final":      {0, func(*deal.State, *finalChain) {}, 30, 0},
		"one that soon is":                {5 * time.Second, func(*deal.State, *finalChain) {}, 30, 5 * time.Second},
		"one that is not":                 {time.Hour, func(*deal.State, *finalChain) {}, 20, 2 * finalityWait},
		"a deal that is not final itself": {time.Hour, func(s *deal.State, _ *finalChain) { s.Hash[0] = 1 }, 10, 2 * finalityWait},
		"a contract that is not final":    {time.Hour, func(s *deal.State, c *finalChain) { s.AcceptedAt, c.failure = time.Now(), errors.New("no code") }, 10, 2 * finalityWait},
		"a deal that was never extended":  {time.Hour, func(s *deal.State, _ *finalChain) { s.ExtensionNonce = 0 }, 30, 0},
		"a deal that survives the loss":   {time.Hour, func(s *deal.State, _ *finalChain) { s.Terms.Addendum.Agreed = true }, 30, 0},
		"a node without that state":       {time.Hour, func(_ *deal.State, c *finalChain) { c.failure = errors.New("pruned") }, 30, 0},
	} {
		synctest.Test(t, func(t *testing.T) {
			start := time.Now()
			chain, state := &finalChain{risesAt: start.Add(c.final)}, deal.State{ExtensionNonce: 1, Terms: deal.Terms{Capacity: 30}}
			c.set(&state, chain)
			a := &API{Chain: chain, Clock: chain, Log: slog.New(slog.DiscardHandler)}
			check.Equal(t, name, check.Must(a.safeCapacity(t.Context(), state, 10)), c.want)
			check.Equal(t, name+": whether the wait was short enough", time.Since(start) <= c.longest, true)
		})
	}
}
