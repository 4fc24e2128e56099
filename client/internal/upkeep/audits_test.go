package upkeep

import (
	"context"
	"io"
	"log/slog"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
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
