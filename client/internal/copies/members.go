package copies

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// membership returns the set's, with a doubt about each copy that has diverged or is unheard of.
// A new doubt arises only if the content is about to change.
func (s *Set) membership(changing bool) home.Membership {
	m := home.Membership{Set: cmp.Or(s.Copies[0].Record.Set, s.Copies[0].shortHash()), Copies: s.Wanted(), Members: map[home.ShortHash]home.Revision{}}
	for _, c := range s.Copies {
		e := catalog.Entry{State: c.State, Record: c.Record}
		var doubt home.Revision
		if _, heard := revisionOf(e); !heard && c.Record.InSet() || diverged(e, s.entries) {
			for _, other := range s.entries {
				doubt = max(doubt, other.Record.Members[c.shortHash()])
			}
			if changing {
				doubt = cmp.Or(doubt, s.newest)
			}
		}
		if c.Kept || doubt != 0 {
			m.Members[c.shortHash()] = doubt
		}
	}
	return m
}

// noteMembers writes the set's membership and name to every record, for the next versions to carry.
func (s *Set) noteMembers(ctx context.Context, changing bool) error {
	m, named := s.membership(changing), s.entries[0].Record
	return s.updateRecords(ctx, func(r *home.Record) {
		r.Membership = m
		if named.NamedAt.After(r.NamedAt) {
			r.Name, r.NamedAt = named.Name, named.NamedAt
		}
	})
}

// updateRecords changes the record of every deal of the set, ended ones too.
func (s *Set) updateRecords(ctx context.Context, change func(*home.Record)) error {
	for _, e := range s.entries {
		record, err := s.owner.Home.Folder(e.Hash).Update(ctx, nil, func(r *home.Record) error {
			change(r)
			return nil
		})
		if err != nil {
			return err
		}
		s.adopt(e.ID, record)
	}
	return nil
}

// spreadMembers has the current copies' provers keep the membership, which is all that a restore knows of the silent ones.
func (s *Set) spreadMembers(ctx context.Context) {
	if !s.Copies[0].Record.InSet() || ctx.Err() != nil {
		return
	}
	err := s.noteMembers(ctx, false)
	if err == nil {
		err = s.relabel(ctx, s.those(func(c *Copy) bool {
			return c.Kept && c.Condition == Current && !maps.Equal(c.Held.Label.Members, c.Record.Members)
		}), 0)
	}
	if err != nil {
		s.owner.UI.Note(fmt.Sprintf("The provers of %s have not all been told of its other copies: %v", s.Name(), err))
	}
}

func (s *Set) adopt(id deal.ID, record home.Record) {
	s.entries[slices.IndexFunc(s.entries, func(e catalog.Entry) bool { return e.ID == id })].Record = record
	for _, c := range s.Copies {
		if c.State.ID == id {
			c.Record = record
		}
	}
}

// Describe changes the set's name or its number of copies, and has every prover that answers keep that.
// A deal that stands alone becomes a set if it is to have copies. The error is nil if one prover has it.
func (s *Set) Describe(ctx context.Context, name string, copies int) error {
	named := s.entries[0].Record
	named.Rename(name, time.Now())
	if err := s.updateRecords(ctx, func(r *home.Record) { r.Name, r.NamedAt, r.Copies = named.Name, named.NamedAt, copies }); err != nil {
		return err
	}
	if err := s.noteMembers(ctx, false); err != nil {
		return err
	}
	return s.relabel(ctx, s.those(func(c *Copy) bool { return c.Kept }), 0)
}

// relabel makes a version of the same data on some copies, under another revision unless that is 0.
func (s *Set) relabel(ctx context.Context, copies []*Copy, revision home.Revision) error {
	var failures []error
	for _, c := range copies {
		err := c.Err
		if err == nil {
			plan := transfer.Unchanged
			if c.Held.RolledBack { // the home no longer has that version's secrets
				plan = transfer.Rekey
			}
			var draft *transfer.Draft
			if draft, err = plan(ctx, c.View, c.Held.Version); err == nil {
				draft.Relabel(func(l *home.Label) {
					*l = c.Held.Label
					l.Revision = cmp.Or(revision, l.Revision, l.Revision.Next(time.Now()))
				})
				err = c.upload(ctx, draft)
			}
		}
		if err != nil {
			failures = append(failures, fmt.Errorf("deal %d: %w", c.State.ID, err))
		}
	}
	s.judge()
	if len(failures) < len(copies) {
		return nil
	}
	return errors.Join(failures...)
}
