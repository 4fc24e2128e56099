package upkeep

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/budget"
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

const day = 24 * time.Hour

// estate is the copies of one name, and a record of what is asked of them beyond free audits.
type estate struct {
	Keeper
	t       *testing.T
	mu      sync.Mutex
	deals   catalog.Catalog
	replies map[deal.ID]error // to an audit off the chain
	damaged map[deal.ID]bool
	refusal error // of a renewal
	unheard bool  // no audit can follow a repair
	audits  int
	asked   []string
}

func inEstate(t *testing.T, n int, test func(*estate)) {
	dir := t.TempDir()
	synctest.Test(t, func(t *testing.T) {
		e := &estate{t: t, replies: map[deal.ID]error{}, damaged: map[deal.ID]bool{}}
		e.Keeper = Keeper{Policy: config.NewChallenger().Watch, Auditor: e, Steward: e, Book: journal.Book(dir), Clock: e, Log: slog.New(slog.DiscardHandler)}
		e.Notify = func(_ context.Context, n Notice) { e.ask("alarm "+n.Event, n.Deal) }
		e.Catalog = func(context.Context) (catalog.Catalog, error) {
			e.mu.Lock()
			defer e.mu.Unlock()
			return slices.Clone(e.deals), nil
		}
		for range n {
			e.add(n)
		}
		test(e)
	})
}

func (e *estate) add(wanted int) {
	id, end := deal.ID(len(e.deals)+1), time.Now().Add(60*day)
	one := catalog.Entry{State: deal.State{
		ID: id, Hash: common.Hash{byte(id)}, Status: deal.Active, Version: deal.VersionRef{Sequence: 1},
		Terms: deal.Terms{End: end}, AcceptedAt: time.Now(), ClosesAt: end, SettleableAt: end,
	}}
	one.Record.Add(deal.SignedVersion{Version: deal.Version{Sequence: 1}})
	one.Record.Describe(deal.Version{Sequence: 1}, home.Label{Revision: 1, Membership: home.Membership{Set: home.ShortHash{1}, Copies: wanted}})
	e.deals = append(e.deals, one)
}

func (*estate) Soon() time.Time { return time.Now() }

func (e *estate) ask(what string, id deal.ID) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.asked = append(e.asked, fmt.Sprint(what, " ", id))
}

func (e *estate) AuditOffChain(_ context.Context, id deal.ID) (audit.Result, error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.audits++
	if e.replies[id] != nil || e.damaged[id] {
		return audit.Result{Verdict: "fail"}, e.replies[id]
	}
	e.deals[id-1].Record.Audits.Passed.Time = time.Now()
	return audit.Result{Verdict: "pass"}, nil
}

func (e *estate) AuditOnChain(_ context.Context, id deal.ID) (audit.Result, error) {
	e.ask("audit", id)
	return audit.Result{Verdict: "fail"}, nil
}

func (e *estate) Challenge(_ context.Context, id deal.ID) error {
	e.ask("challenge", id)
	e.mu.Lock()
	defer e.mu.Unlock()
	e.deals[id-1].Challenge.Deadline = time.Now()
	return nil
}

func (*estate) Finish(context.Context, deal.ID) (audit.Result, error) { return audit.Result{}, nil }
func (*estate) Rekey(context.Context, deal.ID) error                  { return nil }
func (*estate) Anchor(context.Context, deal.ID) error                 { return nil }
func (*estate) Collect(context.Context) (units.Amount, error)         { return units.Amount{}, nil }

func (e *estate) Mend(_ context.Context, _ deal.ID, check func(deal.ID) bool, goes func(Mended) bool) (all []Mended, err error) {
	for _, d := range e.deals.Kept() {
		m := Mended{Deal: d.ID, Condition: volume.Current, Trouble: e.replies[d.ID]}
		if m.Audited = m.Trouble == nil && check(d.ID) && !e.unheard; m.Audited {
			e.ask("repair", d.ID)
			delete(e.damaged, d.ID)
		}
		if m.Dropped = goes(m); m.Dropped {
			e.ask("replace", d.ID)
			e.add(d.Record.Copies)
			e.deals[d.ID-1].Record.Dropped, e.deals[d.ID-1].SettleableAt = true, time.Now().Add(day)
		}
		all = append(all, m)
	}
	return all, nil
}

func (e *estate) Renew(_ context.Context, id deal.ID, anyPrice bool) (time.Time, units.Amount, error) {
	if e.refusal != nil && (!anyPrice || !errors.Is(e.refusal, rental.ErrDearer)) {
		return time.Time{}, units.Amount{}, e.refusal
	}
	e.ask("renew", id)
	d := &e.deals[id-1]
	d.Terms.End = d.Terms.End.Add(30 * day)
	d.ClosesAt = d.Terms.End
	return d.Terms.End, units.Amount{}, nil
}

func (e *estate) Settle(_ context.Context, id deal.ID) (deal.State, error) {
	e.ask("settle", id)
	e.deals[id-1].Status = deal.Ended
	return e.deals[id-1].State, nil
}

// after waits, runs a round, and checks what that has asked for, in any order.
func (e *estate) after(wait time.Duration, want ...string) {
	e.t.Helper()
	time.Sleep(wait)
	e.asked = nil
	check.OK(e.Once(e.t.Context()))
	check.Equal(e.t, "asked", fmt.Sprint(slices.Sorted(slices.Values(e.asked))), fmt.Sprint(slices.Sorted(slices.Values(want))))
}

func (e *estate) attention() string {
	_, all, err := e.holdings(e.t.Context())
	check.OK(err)
	return strings.Join(all[0].Attention(e.Policy, time.Now()), " ")
}

var errSilent = errors.New("silent")

func TestDamageGoesOnTheChainAndIsRepaired(t *testing.T) {
	inEstate(t, 2, func(e *estate) {
		e.after(0)
		e.damaged[2] = true
		e.after(day, "alarm fail 2", "audit 2", "alarm fail 2", "repair 2")
		check.Equal(e.t, "attention", e.attention(), "")
	})
}

func TestAProverIsReplacedOnlyIfItStaysAway(t *testing.T) {
	inEstate(t, 2, func(e *estate) {
		e.replies[1] = errSilent
		e.after(0, "alarm unanswered 1", "challenge 1")
		e.after(time.Hour) // which is too soon for another fee
		delete(e.replies, 1)
		e.after(3 * day)

		e.replies[1] = errSilent
		e.after(day, "alarm unanswered 1", "challenge 1")
		e.after(3*day-time.Second, "challenge 1")
		e.after(time.Second, "replace 1")

		e.replies[2], e.replies[3] = errSilent, errSilent
		e.after(2*day, "alarm unanswered 2", "challenge 2", "alarm unanswered 3", "challenge 3")
		delete(e.replies, 3)
		e.after(time.Hour, "settle 1")
	})
}

func TestTheOnlyCopyIsNotGivenUp(t *testing.T) {
	inEstate(t, 1, func(e *estate) {
		e.replies[1] = errSilent
		e.after(0, "alarm unanswered 1", "challenge 1")
		e.after(10*day, "challenge 1")
		check.Says(e.t, "attention", errors.New(e.attention()), "in trouble")
	})
}

func TestAProverCannotPutOffItsAuditsForEver(t *testing.T) {
	inEstate(t, 1, func(e *estate) {
		e.replies[1] = fault.ErrTooSoon
		e.after(day)
		e.after(2*day, "audit 1", "alarm fail 1")
	})
}

func TestRenewals(t *testing.T) {
	inEstate(t, 1, func(e *estate) {
		e.after(45 * day)
		e.after(day, "renew 1")
		e.after(day)

		e.refusal = rental.ErrDearer
		e.after(29*day, "alarm upkeep-failed 1")
		e.after(7*day, "replace 1")
	})
	inEstate(t, 2, func(e *estate) {
		e.deals[0].NoticeGiven, e.deals[1].NoticeGiven = true, true
		e.after(50 * day)
	})
	inEstate(t, 1, func(e *estate) {
		e.Policy.RenewBefore = 0
		e.after(59 * day)
		check.Says(e.t, "attention", errors.New(e.attention()), "runs out")
	})
}

func TestRunAuditsAboutOnceAnInterval(t *testing.T) {
	inEstate(t, 1, func(e *estate) {
		e.Policy.Interval = 10 * units.Minute
		ctx, cancel := context.WithTimeout(e.t.Context(), 200*time.Minute)
		defer cancel()
		e.Run(ctx)
		check.Equal(e.t, fmt.Sprint("whether ", e.audits, " audits are right"), e.audits >= 13 && e.audits <= 41, true)
	})
}

func TestALackOfMoneyMovesNoCopy(t *testing.T) {
	inEstate(t, 1, func(e *estate) {
		e.refusal = budget.ErrSpent
		e.after(47*day, "alarm upkeep-failed 1")
		e.after(10 * day)
		e.refusal = nil
		e.after(day, "renew 1")
		check.Equal(e.t, "attention", e.attention(), "")
	})
}

func TestACopyIsNotMendedOnItsProversWord(t *testing.T) {
	inEstate(t, 2, func(e *estate) {
		e.damaged[1], e.unheard = true, true
		e.after(0, "alarm fail 1", "audit 1", "alarm fail 1")
		e.after(3*day, "audit 1", "alarm fail 1", "replace 1")
	})
}

func TestADivergedCopyIsRenewedAndNeverSettled(t *testing.T) {
	inEstate(t, 2, func(e *estate) {
		e.deals[0].Record.Labels[1], e.deals[1].Record.Labels[1] = home.Label{Revision: 9}, home.Label{Revision: 7}
		e.deals[0].Record.Members, e.deals[0].Record.Copies = map[home.ShortHash]home.Revision{{2}: 5}, 1
		e.after(47*day, "renew 1", "renew 2")
		e.deals[1].Record.Dropped, e.deals[1].SettleableAt = true, time.Now()
		e.after(day)
		check.Says(e.t, "attention", errors.New(e.attention()), "never got")
	})
}

func TestTheEndOfTheLastCopyNeedsAttention(t *testing.T) {
	inEstate(t, 2, func(e *estate) {
		losses := func() int { return len(Losses(e.deals, e.Policy, time.Now())) }
		for i, want := range []int{0, 1} {
			time.Sleep(day)
			e.deals[i].Status, e.deals[i].EndedAt = deal.Ended, time.Now()
			check.Equal(e.t, "losses", losses(), want)
		}
		e.deals[1].NoticeGiven = true
		check.Equal(e.t, "losses after a close", losses(), 0)
	})
}

func TestAlarmsAndTheJournalAreInTheFrontEndsWords(t *testing.T) {
	inEstate(t, 1, func(e *estate) {
		var sent strings.Builder
		e.Wording, e.Notify = strings.ToUpper, func(_ context.Context, n Notice) { sent.WriteString(n.Detail) }
		e.refusal = hint.With(fault.ErrLimit, "raise %s", hint.SpendLimit)
		time.Sleep(60*day - e.Policy.RenewBefore.Std() + time.Hour)
		check.OK(e.Once(e.t.Context()))
		check.Says(e.t, "the alarm", errors.New(sent.String()), "raise SPEND_LIMIT")
		check.Says(e.t, "what needs attention", errors.New(e.attention()), "raise SPEND_LIMIT")
	})
}
