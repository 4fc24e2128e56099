package volume

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
)

// membership returns the set's, with a doubt about each copy that has diverged or is unheard of.
// A new doubt arises only if the content is about to change.
func (s *Set) membership(changing bool) home.Membership {
	m := home.Membership{Set: s.entries[0].Record.Set, Copies: s.Wanted(), Members: map[home.ShortHash]home.Revision{}}
	for _, c := range s.Copies {
		e := c.Entry()
		var doubt home.Revision
		if _, heard := revisionOf(e); !heard || diverged(e, s.entries) {
			for _, other := range s.entries {
				doubt = max(doubt, other.Record.Members[home.ShortHashOf(e.Hash)])
			}
			if changing {
				doubt = cmp.Or(doubt, s.newest)
			}
		}
		if c.Kept || doubt != 0 {
			m.Members[home.ShortHashOf(e.Hash)] = doubt
		}
	}
	return m
}

// noteMembers writes the set's membership and name to every record, for the next versions to carry.
func (s *Set) noteMembers(ctx context.Context, changing bool) error {
	if s.Alone() {
		return nil
	}
	m, named := s.membership(changing), s.entries[0].Record
	return s.note(ctx, func(r *home.Record) {
		r.Membership = m
		if named.NamedAt.After(r.NamedAt) {
			r.Name, r.NamedAt = named.Name, named.NamedAt
		}
	})
}

// note changes the record of every member.
func (s *Set) note(ctx context.Context, change func(*home.Record)) error {
	defer s.judge()
	for _, m := range s.members {
		if err := m.Note(ctx, change); err != nil {
			return err
		}
	}
	return nil
}

// spreadMembers has the current copies' provers keep the membership, which is all that a restore knows of the silent ones.
func (s *Set) spreadMembers(ctx context.Context) {
	if ctx.Err() != nil {
		return
	}
	err := s.noteMembers(ctx, false)
	if err == nil {
		err = s.relabel(ctx, those(s.Copies, func(c *Copy) bool {
			return c.Kept && c.Condition == Current && !maps.Equal(c.Shard.Head().Label.Members, c.Entry().Record.Members)
		}), 0)
	}
	if err != nil {
		s.ui.Warn(fmt.Sprintf("The provers of %s have not all been told of its other copies", s.Name()), err)
	}
}

// Rename changes the set's name, and has every prover that answers keep that. The error is nil if one has it.
func (s *Set) Rename(ctx context.Context, name string) error {
	return s.describe(ctx, name, s.entries[0].Record.Set, s.entries[0].Record.Copies)
}

func (s *Set) describe(ctx context.Context, name string, set home.ShortHash, copies int) error {
	named := s.entries[0].Record
	named.Rename(name, time.Now())
	if err := s.note(ctx, func(r *home.Record) { r.Name, r.NamedAt, r.Set, r.Copies = named.Name, named.NamedAt, set, copies }); err != nil {
		return err
	}
	if err := s.noteMembers(ctx, false); err != nil {
		return err
	}
	return s.relabel(ctx, those(s.Copies, isKept), 0)
}

// relabel makes a version of the same data on some copies, under another revision unless that is 0.
func (s *Set) relabel(ctx context.Context, copies []*Copy, revision home.Revision) error {
	var failures []error
	for _, c := range copies {
		err := c.Err
		if err == nil {
			err = s.relabelOne(ctx, c.Shard, revision)
		}
		if err != nil {
			failures = append(failures, c.about(err))
		}
	}
	s.judge()
	if len(failures) < len(copies) {
		return nil
	}
	return errors.Join(failures...)
}

func (s *Set) relabelOne(ctx context.Context, one shard.Shard, revision home.Revision) error {
	change := one.Head().Keeping()
	change.Rekey = one.Head().RolledBack // the home no longer has that version's secrets
	if !s.Alone() {
		change.Label.Revision = cmp.Or(revision, change.Label.Revision, s.latest.Next(time.Now()))
	} else if change.Rekey { // nothing would show that its data is an older one
		return fault.ErrRolledBack
	}
	_, err := one.Commit(ctx, change)
	return err
}
