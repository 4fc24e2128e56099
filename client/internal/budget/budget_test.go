package budget

import (
	"os"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func whole(t *testing.T, gwei uint64) share {
	b := Budget{t.TempDir(), units.Gwei(gwei)}
	return share{b, b.Limit, "the budget"}
}

func spent(t *testing.T, s share, gwei uint64) {
	t.Helper()
	check.Equal(t, "spent", check.Must(s.Spent()).String(), units.Gwei(gwei).String())
}

func TestATransactionCountsAtItsMostUntilItsCostIsKnown(t *testing.T) {
	s := whole(t, 100)
	check.OK(s.Reserve(t.Context(), 1, units.Gwei(60)))
	check.OK(s.Reserve(t.Context(), 1, units.Gwei(10)))
	check.Is(t, "a second beside it", s.Reserve(t.Context(), 2, units.Gwei(31)), ErrSpent)
	spent(t, s, 70)
	s.Settle(t.Context(), 1, units.Gwei(20))
	s.Settle(t.Context(), 1, units.Amount{}) // as for another's transaction with that nonce
	spent(t, s, 20)
	check.OK(s.Reserve(t.Context(), 2, units.Gwei(80)))
}

func TestAPaymentCountsForThirtyDays(t *testing.T) {
	s := whole(t, 100)
	synctest.Test(t, func(t *testing.T) {
		check.OK(s.Reserve(t.Context(), 1, units.Gwei(100)))
		time.Sleep(month - time.Second)
		check.Is(t, "within the month", s.Reserve(t.Context(), 2, units.Gwei(1)), ErrSpent)
		time.Sleep(2 * time.Second)
		check.OK(s.Reserve(t.Context(), 2, units.Gwei(100)))
	})
}

func TestWatchersShareOneBudget(t *testing.T) {
	s := whole(t, 5)
	var allowed atomic.Int32
	var all sync.WaitGroup
	for nonce := range uint64(12) {
		all.Go(func() {
			if s.Reserve(t.Context(), nonce, units.Gwei(1)) == nil {
				allowed.Add(1)
			}
		})
	}
	all.Wait()
	check.Equal(t, "payments", allowed.Load(), 5)
}

func TestALedgerThatCannotBeReadAllowsNothing(t *testing.T) {
	s := whole(t, 100)
	check.OK(s.Reserve(t.Context(), 1, units.Gwei(1)))
	for text, want := range map[string]string{`{"format":2}`: "upgrade", `{"format":1,"payments":[`: "budget.json"} {
		check.OK(os.WriteFile(s.path(), []byte(text), 0o600))
		check.Says(t, text, s.Reserve(t.Context(), 2, units.Gwei(1)), want)
	}
}
