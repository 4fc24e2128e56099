package volume

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Writer is the [Volume] of a set's newest revision.
type Writer struct {
	Mirror
	// Copies are those that have the revision, and can take a change.
	Copies []*Copy
	// Sent is how many columns the last commit has sent to the first of them.
	Sent uint64
	set  *Set
}

// Write brings up to date the copies that answer, if that takes only the blocks that they have missed, and returns the volume to change.
func (s *Set) Write(ctx context.Context) (*Writer, error) {
	for _, c := range those(s.Copies, func(c *Copy) bool { return c.Kept && c.Condition == Behind }) { // first, since a copy that is given up may be the only current one
		if sent, err := (mender{s}).patch(ctx, c); err == nil {
			s.ui.Note(fmt.Sprintf("Deal %d was behind, and has caught up with %s.", c.ID(), units.Count(sent, "block")))
		}
	}
	if lone := s.Copies[0]; s.Alone() && lone.Err != nil {
		return nil, lone.about(lone.Err)
	}
	current, err := s.current()
	if err != nil {
		return nil, err
	}
	s.warnOfDoubts()
	w := &Writer{set: s}
	if current = those(current, func(c *Copy) bool { return c.Kept && !c.Shard.Head().RolledBack }); len(current) > 0 {
		return w, w.use(current)
	} else if s.Alone() {
		return nil, fault.ErrRolledBack
	}
	return nil, fault.Prover(errors.New("the copies that have the newest data are given up, or have gone back to an older version; run repair"))
}

func (w *Writer) use(copies []*Copy) (err error) {
	w.Copies = copies
	w.Mirror, err = mirrorOf(copies)
	return err
}

// Head implements [Source].
func (w *Writer) Head() Head {
	h := w.Mirror.Head()
	h.Addressed = headOf(w.Shard.Head()).Addressed // a change reads few blocks
	return h
}

// Commit makes the change on every copy that can take it, and succeeds if one does.
func (w *Writer) Commit(ctx context.Context, c Change) error {
	base := w.Shard.Head()
	change := c.For(base.Layout, base.Label)
	next, err := w.set.begin(ctx, change, base.Shape)
	if err != nil {
		return err
	}
	change.Label.Revision, change.Unreported = next, true
	var done []*Copy
	var failures []error
	all := w.Copies
	for i, one := range all {
		if err := w.use(all[i:]); err != nil { // the change may be made from the old revision, which only these still have
			return err
		}
		switch sent, err := one.Shard.Commit(ctx, change); {
		case err == nil && done == nil:
			done, w.Sent = []*Copy{one}, sent
		case err == nil:
			done = append(done, one)
		case done == nil && (ctx.Err() != nil || !itsOwn(err)):
			return err
		default:
			failures = append(failures, one.about(err))
		}
	}
	if done == nil {
		return errors.Join(failures...)
	}
	for _, failure := range failures {
		w.set.ui.Warn("One copy did not take the change", failure)
	}
	w.set.judge()
	err = w.use(done)
	w.Acknowledge()
	return err
}

// Acknowledge implements [Volume].
func (w *Writer) Acknowledge() {
	for _, c := range w.set.Copies { // one that seems to have failed may only have lost its reply
		c.Forget()
	}
}

// Lacks reports whether a kept copy is without the newest revision.
func (w *Writer) Lacks(c *Copy) bool {
	revision, _ := revisionOf(c.Entry())
	return revision != w.set.newest || c.Condition == Lost || c.Err == nil && c.Shard.Head().RolledBack
}

// mostMissed bounds the ranges that a record keeps. Past it, a copy is sent everything.
const mostMissed = 4096

// begin returns the revision that a change to content of some shape leads to, after noting what each copy will lack if it misses that.
func (s *Set) begin(ctx context.Context, change shard.Change, old Shape) (home.Revision, error) {
	if s.Alone() || change.Keeps(old) {
		return s.newest, s.noteMembers(ctx, false)
	}
	next, touched := s.latest.Next(time.Now()), change.Touched(old)
	for _, c := range s.Copies {
		e := c.Entry()
		revision, _ := revisionOf(e)
		missed := &home.Missed{From: revision, Last: s.newest, Next: next, Columns: touched}
		if revision != s.newest && e.Record.Missed.Leads(revision, s.newest) {
			missed.Columns = touched.Union(e.Record.Missed.Columns)
		} else if revision != s.newest {
			missed = nil
		}
		if missed != nil && len(missed.Columns) > mostMissed {
			missed = nil
		}
		if err := c.Note(ctx, func(r *home.Record) { r.Missed = missed }); err != nil {
			return 0, err
		}
	}
	return next, s.noteMembers(ctx, true)
}
