package upkeep

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
)

type outcome struct {
	audit.Result
	err error
}

// scripted is an auditor whose audits and rekeys end as they are told to.
type scripted struct {
	Auditor
	next    outcome
	failure error
	rekeys  int
}

func (s *scripted) AuditOnChain(context.Context, deal.ID) (audit.Result, error) {
	return s.next.Result, s.next.err
}

func (s *scripted) Rekey(context.Context, deal.ID) error {
	s.rekeys++
	return s.failure
}

func TestAnAlarmLastsAsLongAsItsCause(t *testing.T) {
	pass, failed := outcome{Result: audit.Result{Verdict: "pass"}}, outcome{Result: audit.Result{Verdict: "fail", Reason: "wrong-data"}}
	rejected := outcome{Result: audit.Result{Verdict: "fail", Reason: deal.CertificateRejected.String()}}
	retired, soon, spared := outcome{err: fault.ErrRetired}, outcome{err: fault.ErrTooSoon}, outcome{err: audit.ErrSpared}
	for name, c := range map[string]struct {
		audits  []outcome
		failure error // of rekeying
		rekeys  int
		events  string
	}{
		"a rejection is followed by a rekey": {[]outcome{rejected, pass, soon}, nil, 1, "fail"},
		"so is a key retired before":         {[]outcome{retired, pass}, nil, 1, ""},
		"a rekey that fails is escalated":    {[]outcome{rejected, retired, retired}, fault.ErrProver, 3, "fail key-retired key-retired key-retired"},
		"a failure stands until a pass":      {[]outcome{failed, soon, {err: io.EOF}, pass, soon}, nil, 0, "fail fail fail"},
		"so does a miss that is held back":   {[]outcome{spared, spared, pass}, nil, 0, "last-miss last-miss"},
	} {
		var events strings.Builder
		var standing *Notice
		log, hands := slog.New(slog.DiscardHandler), &scripted{failure: c.failure}
		k := Keeper{Auditor: hands, Book: journal.Book(t.TempDir()), Clock: new(estate), Log: log, Notify: Notifier{config.Watch{Command: "echo $VESPO_EVENT"}, log, &events}.Notify}
		for _, hands.next = range c.audits {
			standing = k.auditOnce(t.Context(), catalog.Entry{}, standing)
		}
		check.Equal(t, name, strings.Join(strings.Fields(events.String()), " "), c.events)
		check.Equal(t, name+": rekeys", hands.rekeys, c.rekeys)
	}
}

func TestALapseIsRaisedAgainInEachInterval(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		s := watching(w)
		s.after(4*period+2*units.Day.Std(), s.logged("have lapsed", 3))
	})
}

// timed is an auditor that notes when each audit on the chain begins, which then takes an hour.
type timed struct {
	*estate
	at map[deal.ID][]time.Time
}

func (a timed) AuditOnChain(ctx context.Context, id deal.ID) (audit.Result, error) {
	a.mu.Lock()
	a.at[id] = append(a.at[id], time.Now())
	a.mu.Unlock()
	return audit.Result{Verdict: "pass"}, retry.Sleep(ctx, time.Hour)
}

func TestWithoutMaintenanceEachDealIsOnlyAuditedAndAtItsOwnTimes(t *testing.T) {
	inEstate(t, 3, func(e *estate) {
		auditor, start := timed{e, map[deal.ID][]time.Time{}}, time.Now()
		e.Policy.Maintain, e.Policy.Interval, e.Auditor, e.deals[2].Record.Dropped = false, units.Day, auditor, true
		list := e.Catalog
		e.Catalog = func(ctx context.Context) (catalog.Catalog, error) { // which does not stop the audits
			if time.Since(start) > 6*day {
				return nil, io.EOF
			}
			return list(ctx)
		}
		ctx, stop := context.WithTimeout(e.t.Context(), 12*day)
		defer stop()
		e.Run(ctx)
		check.Equal(e.t, "deals audited, audits off the chain, and all else", fmt.Sprint(len(auditor.at), e.audits, e.asked), "2 0 []")
		check.Equal(e.t, "whether two are audited together", auditor.at[1][0].Equal(auditor.at[2][0]), false)
		for _, moments := range auditor.at {
			check.Equal(e.t, "whether the first comes within an interval, and enough follow", moments[0].Sub(start) < day && len(moments) >= 7, true)
			for i := range moments[1:] {
				pause := moments[i+1].Sub(moments[i]) - time.Hour
				check.Equal(e.t, fmt.Sprint("whether a pause of ", pause, " is about an interval"), pause >= day/2 && pause < day*3/2, true)
			}
		}
	})
}
