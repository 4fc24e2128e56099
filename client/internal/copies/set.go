// Package copies keeps several deals equal, each with a prover of its own. Their content has
// revisions. A change makes the next one on every copy that has the newest and answers, and the
// others are brought up to date from those. No revision is ever written over a later one.
package copies

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Most is how many copies a set may have, which keeps its members within a version's label.
const Most = 16

// Condition is how a copy stands among the others.
type Condition string

// The conditions.
const (
	Current     Condition = "current"     // it has the newest revision
	Behind      Condition = "behind"      // it has an older one
	Diverged    Condition = "diverged"    // it has a change that the others never got, and they have one that it lacks
	Lost        Condition = "lost"        // its prover answers, and does not have the deal
	Unreachable Condition = "unreachable" // its prover does not answer, or not in a way that can be used
)

// Copy is one deal of a set, and what its prover has just said.
type Copy struct {
	*dealview.View
	Held      dealview.Held // zero if there is an Err
	Err       error
	Condition Condition
	// Kept is false for a copy that is given up. That is still read from, and gets no more changes.
	Kept bool
}

func (c *Copy) source() layout.Source {
	return layout.Source{View: c.View, Version: c.Held.Version}
}

func (c *Copy) shortHash() home.ShortHash { return home.ShortHashOf(c.State.Hash) }

// Set is one command's view of some copies.
type Set struct {
	Copies  []*Copy // those that run, or else those that have ended
	entries catalog.Catalog
	owner   *dealview.Owner
	newest  home.Revision // that any prover is bound to, or has shown
	latest  home.Revision // that was ever signed
}

// With asks the provers of the copies that load returns what they have, and runs work. Under [home.WriteLock] it holds that of each.
func With(ctx context.Context, owner *dealview.Owner, load func(context.Context) (catalog.Catalog, error), lock home.Lock, work func(*Set) error) error {
	entries, err := load(ctx)
	for regrouped := true; regrouped && err == nil; {
		regrouped = false
		err = locked(ctx, owner, entries, lock, func(s *Set) error {
			if lock != home.NoLock { // whoever had the locks may have made or given up copies
				now, err := load(ctx)
				if err != nil || !slices.EqualFunc(now, entries, sameRole) {
					entries, regrouped = now, true
					return err
				}
				s.entries = now
			}
			if err := s.survey(ctx); err != nil {
				return err
			}
			return work(s)
		})
	}
	return err
}

func sameRole(a, b catalog.Entry) bool {
	return a.ID == b.ID && a.Status == b.Status && a.NoticeGiven == b.NoticeGiven && a.Record.Dropped == b.Record.Dropped
}

func locked(ctx context.Context, owner *dealview.Owner, entries catalog.Catalog, lock home.Lock, work func(*Set) error) error {
	s := &Set{entries: entries, owner: owner}
	chosen := slices.DeleteFunc(slices.Clone(entries), func(e catalog.Entry) bool { return e.Status != deal.Active })
	if len(chosen) == 0 {
		chosen = entries[max(0, len(entries)-Most):]
	}
	kept := entries.Kept()
	var from func(i int) error
	from = func(i int) error { // by rising number, so that two commands cannot wait for each other
		if i == len(chosen) {
			return work(s)
		}
		return owner.WithoutProver(ctx, chosen[i].ID, lock, func(one *dealview.View) error {
			s.Copies = append(s.Copies, &Copy{View: one, Kept: kept.Has(one.State.ID)})
			return from(i + 1)
		})
	}
	return from(0)
}

// straggling is how long the other provers may take once one has answered.
const straggling = 10 * time.Second

func (s *Set) survey(ctx context.Context) error {
	asking, stop := context.WithCancel(ctx)
	defer stop()
	hurry := sync.OnceValue(func() *time.Timer { return time.AfterFunc(straggling, stop) })
	var asked sync.WaitGroup
	for _, c := range s.Copies {
		asked.Go(func() {
			if c.Err = c.ask(asking); c.Err == nil {
				hurry()
			} else if asking.Err() != nil {
				c.Err = fmt.Errorf("%w at %s: it is silent", fault.ErrUnreachable, c.Record.ProverURL)
			}
		})
	}
	asked.Wait()
	hurry().Stop()
	s.judge()
	return ctx.Err()
}

func (c *Copy) ask(ctx context.Context) (err error) {
	c.Held = dealview.Held{}
	if c.Record.ProverURL == "" {
		return fmt.Errorf("%w: its URL is not known; run relocate %d URL", fault.ErrUnreachable, c.State.ID)
	}
	if err := c.Reach(c.Record.ProverURL); err != nil {
		return err
	}
	c.Held, err = c.View.Held(ctx)
	// Another prover at the same URL would not have the deal either.
	if refusal, ok := errors.AsType[*wire.Refusal](err); ok && refusal.Status == http.StatusNotFound {
		return cmp.Or(c.ConfirmProver(ctx), fault.Prover(errLost))
	}
	return err
}

var errLost = errors.New("it no longer has the deal")

// judge works out the conditions from what the provers have said, and what the home knows.
func (s *Set) judge() {
	all := slices.Clone(s.entries)
	for _, c := range s.Copies {
		all[slices.IndexFunc(all, func(e catalog.Entry) bool { return e.ID == c.State.ID })] = catalog.Entry{State: c.State, Record: c.Record}
	}
	s.entries = catalog.New(all)
	conditions := Known(all)
	s.newest, s.latest = newest(all), 0
	for _, e := range all {
		for _, label := range e.Record.Labels {
			s.latest = max(s.latest, label.Revision)
		}
	}
	for _, c := range s.Copies {
		switch c.Condition = conditions[c.State.ID]; {
		case errors.Is(c.Err, errLost):
			c.Condition = Lost
		case c.Err != nil:
			c.Condition = Unreachable
		case c.Held.RolledBack && c.Condition != Diverged:
			c.Condition = Behind
		}
	}
}

func (s *Set) those(chosen func(*Copy) bool) []*Copy {
	return slices.DeleteFunc(slices.Clone(s.Copies), func(c *Copy) bool { return !chosen(c) })
}

// holding returns the copies that answer and have a revision, the kept ones first.
func (s *Set) holding(revision home.Revision) []*Copy {
	has := func(c *Copy) bool {
		return c.Err == nil && c.Condition != Diverged && c.Held.Label.Revision == revision
	}
	return append(s.those(func(c *Copy) bool { return has(c) && c.Kept }), s.those(func(c *Copy) bool { return has(c) && !c.Kept })...)
}

// best returns the copies with the latest revision that can be had, or an error that says why there are none.
func (s *Set) best() ([]*Copy, error) {
	var revision home.Revision
	var causes []error
	for _, c := range s.Copies {
		if c.Err != nil {
			causes = append(causes, fmt.Errorf("deal %d: %w", c.State.ID, c.Err))
		} else if c.Condition != Diverged {
			revision = max(revision, c.Held.Label.Revision)
		}
	}
	if best := s.holding(revision); len(best) > 0 {
		return best, nil
	}
	return nil, fmt.Errorf("no copy of %s answers: %w", s.Name(), errors.Join(causes...))
}

// current is best, if that is the newest revision.
func (s *Set) current() ([]*Copy, error) {
	best, err := s.best()
	if err == nil && best[0].Held.Label.Revision != s.newest {
		err = fault.As(fault.ErrUnreachable, fmt.Errorf("no copy that answers has the last change to %s, of %s; try again when one is back, or give that change up by a repair with MendOptions.FromOlder",
			s.Name(), units.Date(s.newest.Time())))
	}
	return best, err
}

// Name returns the set's.
func (s *Set) Name() string { return s.entries[0].Record.Name }

// Wanted returns how many copies the owner wants.
func (s *Set) Wanted() int { return max(1, s.entries[len(s.entries)-1].Record.Copies) }

func sources(copies []*Copy) (all []layout.Source) {
	for _, c := range copies {
		all = append(all, c.source())
	}
	return all
}

// Read returns the layout that reads from every copy with the latest revision that can be had, and
// one of those. Older says that a later revision is known, and the owner has then been told.
func (s *Set) Read() (content layout.Layout, first *Copy, older bool, err error) {
	best, err := s.best()
	if err != nil {
		return nil, nil, false, err
	}
	revision := best[0].Held.Label.Revision
	if older = revision < s.newest; older {
		s.owner.UI.Note(fmt.Sprintf("Warning: only an older copy of %s answers. This is the data as of %s, and it was changed at %s.", s.Name(), units.Date(revision.Time()), units.Date(s.newest.Time())))
	}
	s.warnOfDoubts()
	content, err = layout.OfAll(sources(best))
	return content, best[0], older, err
}

// warnOfDoubts tells of the copies that have, or may have, a change which the others lack.
func (s *Set) warnOfDoubts() {
	for _, c := range s.Copies {
		if c.Condition == Diverged {
			s.owner.UI.Note(fmt.Sprintf("Warning: deal %d has a change that the other copies never got. It is left as it is: fetch it by its number, and close it when you have what you need.", c.State.ID))
		} else if _, heard := revisionOf(catalog.Entry{State: c.State, Record: c.Record}); !heard && c.Kept && c.Condition == Unreachable {
			s.owner.UI.Note(fmt.Sprintf("Deal %d has not answered since this home was restored, so nobody knows whether it has a later change.", c.State.ID))
		}
	}
}
