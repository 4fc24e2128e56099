package upkeep

import (
	"context"
	"errors"
	"log/slog"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

const period = time.Hour

// scene runs a keeper of the world's deal, whose audits never get their turn.
type scene struct {
	*ownertest.World
	Auditor
	mu      sync.Mutex
	newest  deal.Sequence
	anchors int
	failure error
	log     strings.Builder
}

func (s *scene) Write(line []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.log.Write(line)
}

func watching(w *ownertest.World) *scene {
	w.MakeProven()
	w.State.Terms.Addendum.ProofPeriod, w.State.Terms.DemandWindow, w.State.Proofs.LapsesAt = units.Duration(period), units.Hour, time.Now().Add(3*period)
	s := &scene{World: w}
	s.Auditor = &scripted{next: outcome{err: fault.ErrTooSoon}}
	keeper := Keeper{
		Policy: config.Watch{Interval: units.Day}, Auditor: s, Clock: w, Log: slog.New(slog.NewTextHandler(s, nil)), Notify: func(context.Context, Notice) {},
		Catalog: func(context.Context) (catalog.Catalog, error) {
			var e catalog.Entry
			s.after(0, func() {
				e.State = w.State
				e.Record.Add(deal.SignedVersion{Version: deal.Version{Sequence: s.newest}, Prover: wallet.Signature{1}})
			})
			return catalog.Catalog{e}, nil
		},
	}
	go keeper.Run(w.T.Context())
	return s
}

func (s *scene) Anchor(context.Context, deal.ID) (err error) {
	s.after(0, func() {
		s.anchors++
		if err = s.failure; err == nil {
			s.State.Version.Sequence = s.newest
		}
	})
	return err
}

func (s *scene) after(pause time.Duration, act func()) {
	time.Sleep(pause)
	s.mu.Lock()
	defer s.mu.Unlock()
	act()
}

func (s *scene) write() { s.newest = s.newest.Next(time.Now()) }

func (s *scene) anchored(what string, want int) func() {
	return func() { check.Equal(s.T, what, s.anchors, want) }
}

func (s *scene) logged(text string, want int) func() {
	return func() { check.Equal(s.T, "lines with "+text, strings.Count(s.log.String(), text), want) }
}

func TestWatchAnchorsOnceAPeriodHasPassed(t *testing.T) {
	ownertest.Run(t, "however many writes follow", func(w *ownertest.World) {
		s := watching(w)
		s.after(2*period, s.anchored("without a write", 0))
		s.after(0, s.write)
		s.after(period/2, s.write)
		s.after(period/2-time.Second, s.anchored("within the period", 0))
		s.after(2*time.Minute, s.anchored("after it", 1))
		s.after(2*period, s.anchored("later", 1))
	})
	ownertest.Run(t, "unless the prover was first", func(w *ownertest.World) {
		s := watching(w)
		s.after(0, s.write)
		s.after(period/2, func() { w.State.Version.Sequence = s.newest })
		s.after(2*period, s.anchored("anchors", 0))
	})
	ownertest.Run(t, "and pauses after a failure", func(w *ownertest.World) {
		s := watching(w)
		s.after(0, func() { s.write(); s.failure = errors.New("no funds") })
		s.after(period+anchorRetry/2, s.anchored("tries", 1))
		s.after(anchorRetry, s.logged("no funds", 2))
	})
}

func TestWatchRaisesEachAlarmOnceInAnInterval(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		s := watching(w)
		s.after(2*period-time.Second, s.logged("is overdue", 0))
		s.after(period/2, s.logged("is overdue", 1))
		s.after(0, s.logged("have lapsed", 0))
		s.after(period, s.logged("have lapsed", 1))
		s.after(0, func() {
			w.State.ProverLeaving, w.State.Proofs.Since, w.State.Proofs.LapsesAt = true, time.Now(), time.Now().Add(3*period)
		})
		s.after(period, s.logged("has given notice", 1))
		s.after(period+period/2, s.logged("is overdue", 2))
	})
}
