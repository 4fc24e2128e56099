package copies

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Plan drafts a change to one copy, or returns nil if it changes nothing. On copies with the
// same content it must lead to the same content.
type Plan func(*dealview.View, deal.SignedVersion) (*transfer.Draft, error)

// Written is the outcome of a change.
type Written struct {
	Copy   *Copy // the first that has it
	Blocks uint64
	Behind []deal.ID // the kept copies that lack it
}

// Write makes a change on every copy that can take it, and succeeds if one does. It then brings up to
// date those that answer, if that takes only the blocks that they have missed. The caller holds the write locks.
func (s *Set) Write(ctx context.Context, plan Plan, grow Growers) (w Written, err error) {
	if err := s.Copies[0].RequireActive(); err != nil {
		return w, err
	}
	mender{s, grow}.catchUp(ctx) // first, since a copy that is given up may be the only current one
	current, err := s.current()
	if err != nil {
		return w, err
	}
	s.warnOfDoubts()
	var next home.Revision // 0 until there is a draft
	var failures []error
	for _, c := range current {
		if !c.Kept || c.Held.RolledBack {
			continue
		}
		draft, err := plan(c.View, c.Held.SignedVersion)
		if err == nil && draft == nil {
			if next == 0 {
				return Written{Copy: c, Behind: s.lacking()}, nil
			}
			continue
		}
		if err == nil && next == 0 {
			next, err = s.begin(ctx, draft)
		}
		if err == nil {
			draft.Unreported = true
			draft.Relabel(func(l *home.Label) { l.Revision = next })
			err = c.upload(ctx, draft)
		}
		switch {
		case err == nil && w.Copy == nil:
			w.Copy, w.Blocks = c, draft.Changed
		case err == nil:
		case w.Copy == nil && (ctx.Err() != nil || !itsOwn(err)):
			return w, err
		default:
			failures = append(failures, fmt.Errorf("deal %d: %w", c.State.ID, err))
		}
	}
	if w.Copy == nil {
		return w, cmp.Or(errors.Join(failures...), fault.Prover(errors.New("the copies that have the newest data are given up, or have gone back to an older version; run repair")))
	}
	for _, failure := range failures {
		s.owner.UI.Note(fmt.Sprintf("One copy did not take the change: %v", failure))
	}
	s.judge()
	w.Behind = s.lacking()
	for _, c := range current {
		if c.Held.Label.Revision == next {
			transfer.Forget(c.View)
		}
	}
	return w, nil
}

// itsOwn reports whether an error is about one copy, so that another may do without it.
func itsOwn(err error) bool {
	_, refused := errors.AsType[*wire.Refusal](err)
	return refused || slices.ContainsFunc([]error{fault.ErrProver, fault.ErrUnreachable, fault.ErrRetired, fault.ErrLimit}, func(kind error) bool { return errors.Is(err, kind) })
}

func (s *Set) lacking() (ids []deal.ID) {
	for _, c := range s.Copies {
		if revision, _ := revisionOf(catalog.Entry{State: c.State, Record: c.Record}); c.Kept && (revision != s.newest || c.Held.RolledBack || c.Condition == Lost) {
			ids = append(ids, c.State.ID)
		}
	}
	return ids
}

// upload sends a draft, and keeps the copy in step with it.
func (c *Copy) upload(ctx context.Context, draft *transfer.Draft) error {
	v, err := transfer.Upload(ctx, c.View, draft)
	if err == nil {
		c.Held = dealview.Held{SignedVersion: v, Label: c.Record.LabelOf(v.Version)}
	}
	return err
}

// mostMissed bounds the ranges that a record keeps. Past it, a copy is sent everything.
const mostMissed = 4096

// begin returns the revision that a draft leads to, after noting what each copy will lack if it misses that.
func (s *Set) begin(ctx context.Context, draft *transfer.Draft) (home.Revision, error) {
	if draft.Send == nil {
		return s.newest, s.noteMembers(ctx, false)
	}
	next := s.latest.Next(time.Now())
	for _, c := range s.Copies {
		revision, _ := revisionOf(catalog.Entry{State: c.State, Record: c.Record})
		missed := &home.Missed{From: revision, Last: s.newest, Next: next, Columns: draft.Touched}
		if revision != s.newest && c.Record.Missed.Leads(revision, s.newest) {
			missed.Columns = draft.Touched.Union(c.Record.Missed.Columns)
		} else if revision != s.newest {
			missed = nil
		}
		if missed != nil && len(missed.Columns) > mostMissed {
			missed = nil
		}
		if err := c.Update(ctx, func(r *home.Record) error {
			r.Missed = missed
			return nil
		}); err != nil {
			return 0, err
		}
	}
	return next, s.noteMembers(ctx, true)
}
