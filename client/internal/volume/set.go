package volume

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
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

// Member is one deal of a set.
type Member interface {
	// Entry returns what the chain and the home have of it, and Note changes the latter.
	Entry() catalog.Entry
	Note(context.Context, func(*home.Record)) error
	// Ask returns the shard that its prover has now, in which a commit also buys the room that it needs.
	Ask(context.Context) (shard.Shard, error)
	// Forget ends the version's being unreported.
	Forget()
	// Audit checks it off the chain. Without an error, checked is false if no audit can be had at present.
	Audit(context.Context) (checked bool, err error)
	GiveNotice(ctx context.Context, atFault bool) error
}

// Copy is a member, and what its prover has just said.
type Copy struct {
	Member
	Shard     shard.Shard // nil if there is an Err
	Err       error
	Condition Condition
	// Kept is false for a copy that is given up. That is still read from, and gets no more changes.
	Kept bool
}

// ID returns the number of the copy's deal.
func (c *Copy) ID() deal.ID { return c.Entry().ID }

func (c *Copy) revision() home.Revision { return c.Shard.Head().Label.Revision }

// about says which copy an error is about. Of a deal that stands alone it gives the prover's own words.
func (c *Copy) about(err error) error {
	if c.Entry().Record.InSet() {
		return fmt.Errorf("deal %d: %w", c.ID(), err)
	} else if lost, ok := errors.AsType[shard.Lost](err); ok {
		return lost.Refusal
	}
	return err
}

// Set is one command's view of a name's deals. Whoever changes it holds the write locks of its copies.
type Set struct {
	Copies []*Copy

	members []Member        // by rising number, ended ones too
	entries catalog.Catalog // of the members
	ui      ui.UI
	newest  home.Revision // that any prover is bound to, or has shown
	latest  home.Revision // that was ever signed, or planned
}

// Copies returns those of a set's deals that count as its copies: those that run, or else the last that have ended.
func Copies(all catalog.Catalog) catalog.Catalog {
	if running := slices.DeleteFunc(slices.Clone(all), func(e catalog.Entry) bool { return e.Status != deal.Active }); len(running) > 0 {
		return running
	}
	return all[max(0, len(all)-Most):]
}

// straggling is how long the other provers may take once one has answered.
const straggling = 10 * time.Second

// Survey asks the provers of a set's copies what they have.
func Survey(ctx context.Context, members []Member, tell ui.UI) (*Set, error) {
	s := &Set{members: members, ui: tell}
	s.judge()
	copies, kept := Copies(s.entries), s.entries.Kept()
	asking, stop := context.WithCancel(ctx)
	defer stop()
	hurry := sync.OnceValue(func() *time.Timer { return time.AfterFunc(straggling, stop) })
	var asked sync.WaitGroup
	for i, e := range s.entries {
		if !copies.Has(e.ID) {
			continue
		}
		c := &Copy{Member: members[i], Kept: kept.Has(e.ID)}
		s.Copies = append(s.Copies, c)
		asked.Go(func() {
			if c.Shard, c.Err = c.Ask(asking); c.Err == nil {
				hurry()
			} else if asking.Err() != nil {
				c.Err = fmt.Errorf("%w at %s: it is silent", fault.ErrUnreachable, e.Record.ProverURL)
			}
		})
	}
	asked.Wait()
	hurry().Stop()
	s.judge()
	return s, ctx.Err()
}

// judge works out the conditions from what the provers have said, and what the home knows.
func (s *Set) judge() {
	s.entries, s.latest = nil, 0
	for _, m := range s.members {
		e := m.Entry()
		s.entries = append(s.entries, e)
		for _, label := range e.Record.Labels {
			s.latest = max(s.latest, label.Revision)
		}
		if missed := e.Record.Missed; missed != nil { // which would be taken to lead to another revision of that number
			s.latest = max(s.latest, missed.Next)
		}
	}
	s.entries = catalog.New(s.entries)
	conditions := Known(s.entries)
	s.newest = newest(s.entries)
	for _, c := range s.Copies {
		_, lost := errors.AsType[shard.Lost](c.Err)
		switch c.Condition = conditions[c.ID()]; {
		case lost:
			c.Condition = Lost
		case c.Err != nil:
			c.Condition = Unreachable
		case c.Shard.Head().RolledBack && c.Condition != Diverged:
			c.Condition = Behind
		}
	}
}

// Name returns the set's.
func (s *Set) Name() string { return s.entries[0].Record.Name }

// Wanted returns how many copies the owner wants.
func (s *Set) Wanted() int { return max(1, s.entries[len(s.entries)-1].Record.Copies) }

// Alone reports whether the set is a deal that has never had a copy. Its content has no revisions.
func (s *Set) Alone() bool { return !s.entries[0].Record.InSet() }

func those(copies []*Copy, chosen func(*Copy) bool) []*Copy {
	return slices.DeleteFunc(slices.Clone(copies), func(c *Copy) bool { return !chosen(c) })
}

func isKept(c *Copy) bool { return c.Kept }

// best returns the copies with the latest revision that can be had, the kept ones first, or an error that says why there are none.
func (s *Set) best() ([]*Copy, error) {
	var revision home.Revision
	var causes []error
	for _, c := range s.Copies {
		if c.Err != nil {
			causes = append(causes, fmt.Errorf("deal %d: %w", c.ID(), c.Err))
		} else if c.Condition != Diverged {
			revision = max(revision, c.revision())
		}
	}
	best := those(s.Copies, func(c *Copy) bool { return c.Err == nil && c.Condition != Diverged && c.revision() == revision })
	if len(best) > 0 {
		return append(those(best, isKept), those(best, func(c *Copy) bool { return !c.Kept })...), nil
	}
	return nil, fmt.Errorf("no copy of %s answers: %w", s.Name(), errors.Join(causes...))
}

// current is best, if that is the newest revision.
func (s *Set) current() ([]*Copy, error) {
	best, err := s.best()
	if err == nil && best[0].revision() != s.newest {
		err = hint.With(fault.As(fault.ErrUnreachable, fmt.Errorf("no copy that answers has the last change to %s, of %s", s.Name(), units.Date(s.newest.Time()))),
			"try again when one is back, or give that change up by a repair with %s", hint.FromOlder)
	}
	return best, err
}

func mirrorOf(copies []*Copy) (Mirror, error) {
	var others []shard.Shard
	for _, c := range copies[1:] {
		others = append(others, c.Shard)
	}
	return MirrorOf(copies[0].Shard, others...)
}

// Read returns the mirror of the copies with the latest revision that can be had.
// Older says that a later revision is known, and the owner has then been told.
func (s *Set) Read() (m Mirror, older bool, err error) {
	best, err := s.best()
	if err != nil {
		return m, false, err
	}
	revision := best[0].revision()
	if older = revision < s.newest; older {
		s.ui.Note(fmt.Sprintf("Warning: only an older copy of %s answers. This is the data as of %s, and it was changed at %s.", s.Name(), units.Date(revision.Time()), units.Date(s.newest.Time())))
	}
	s.warnOfDoubts()
	m, err = mirrorOf(best)
	return m, older, err
}

// warnOfDoubts tells of the copies that have, or may have, a change which the others lack.
func (s *Set) warnOfDoubts() {
	for _, c := range s.Copies {
		if c.Condition == Diverged {
			s.ui.Note(fmt.Sprintf("Warning: deal %d has a change that the other copies never got. It is left as it is: fetch it by its number, and close it when you have what you need.", c.ID()))
		} else if _, heard := revisionOf(c.Entry()); !heard && c.Kept && c.Condition == Unreachable {
			s.ui.Note(fmt.Sprintf("Deal %d has not answered since this home was restored, so nobody knows whether it has a later change.", c.ID()))
		}
	}
}
