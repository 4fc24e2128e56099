package api

import (
	"context"
	"net/http"
	"net/http/httptest"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func TestLongWorkOutlivesItsRequests(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		a, runs := &API{life: t.Context()}, uint64(0)
		ask := func(ctx context.Context, prefer string) (wire.Scrub, error) {
			req := httptest.NewRequestWithContext(ctx, http.MethodPost, "/scrub", nil)
			req.Header.Set(wire.PreferHeader, prefer)
			return a.scrubs.await(a, req, func(ctx context.Context) (wire.Scrub, error) {
				runs++
				return wire.Scrub{Checked: runs}, retry.Sleep(ctx, 5*time.Minute)
			})
		}
		cut, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err := ask(cut, wire.PreferAsync)
		check.Is(t, "a request that is cut", err, context.DeadlineExceeded)

		start := time.Now()
		_, err = ask(t.Context(), wire.PreferAsync)
		check.Is(t, "one that will ask again", err, errWorking)
		check.Equal(t, "its wait", time.Since(start), wire.Hold)
		check.Equal(t, "the run that a released client waits for", check.Must(ask(t.Context(), "")).Checked, 1)
		check.Equal(t, "the run for a later request", check.Must(ask(t.Context(), "")).Checked, 2)
	})
}
