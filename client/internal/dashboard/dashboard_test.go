package dashboard

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/upkeep"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func ask(r upkeep.Report, err error, method, path string) *httptest.ResponseRecorder {
	reply := httptest.NewRecorder()
	Handler(func(context.Context) (upkeep.Report, error) { return r, err }).ServeHTTP(reply, httptest.NewRequest(method, path, nil))
	return reply
}

func TestThePageCallsWellOnlyWhatHasBeenChecked(t *testing.T) {
	now := time.Unix(1e9, 0)
	report := func(change func(*upkeep.Copy)) upkeep.Report {
		c := upkeep.Copy{Kept: true, Condition: volume.Current}
		c.AcceptedAt, c.Terms.End, c.ClosesAt, c.Record.Audits.Passed.Time = now, now.AddDate(1, 0, 0), now.AddDate(1, 0, 0), now
		change(&c)
		return upkeep.Report{Policy: config.NewChallenger().Watch, Now: now, Balance: units.Gwei(1e9), Holdings: []upkeep.Holding{{Name: "a", Wanted: 1, Copies: []upkeep.Copy{c}}}}
	}
	for want, change := range map[string]func(*upkeep.Copy){
		"All is well":         func(*upkeep.Copy) {},
		"Not all audited yet": func(c *upkeep.Copy) { c.Record.Audits.Passed.Time = time.Time{} },
		"audit overdue": func(c *upkeep.Copy) {
			c.AcceptedAt, c.Record.Audits.Passed.Time = now.AddDate(0, -1, 0), now.AddDate(0, -1, 0)
		},
		"has missed a change": func(c *upkeep.Copy) { c.Condition = volume.Behind },
		"failed its last":     func(c *upkeep.Copy) { c.Record.Audits.FailedAt = now },
		"term over":           func(c *upkeep.Copy) { c.ClosesAt = now },
	} {
		page := ask(report(change), nil, http.MethodGet, "/").Body.String()
		check.Equal(t, "whether it says "+want, strings.Contains(page, want), true)
		check.Equal(t, "whether all is well with "+want, strings.Contains(page, "All is well"), want == "All is well")
	}

	well, down := report(func(*upkeep.Copy) {}), errors.New("the node is down")
	page, metrics := ask(well, down, http.MethodGet, "/").Body.String(), ask(well, down, http.MethodGet, "/metrics").Body.String()
	check.Equal(t, "whether the page owns up", strings.Contains(page, down.Error()) && !strings.Contains(page, "All is well"), true)
	check.Equal(t, "whether the metrics do", strings.Contains(metrics, "vespo_owner_readable 0") && !strings.Contains(metrics, "copies_sound"), true)
	check.Equal(t, "a POST", ask(well, nil, http.MethodPost, "/").Code, http.StatusMethodNotAllowed)
}
