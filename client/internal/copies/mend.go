package copies

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Growers returns what raises the capacity of a copy's deal.
type Growers func(*dealview.View) layout.Grower

// Outcome is what a repair has done for one copy.
type Outcome struct {
	*Copy
	Blocks uint64 // that it was sent
	// Damage says why a copy that answers is still not whole, or not current.
	Damage  error
	Audited bool // it has passed an audit off the chain since
	// Dropped says that it has been given notice, and Added that it is new.
	Dropped, Added bool
}

// Sound reports whether the copy is current, and as far as can be told whole.
func (o *Outcome) Sound() bool { return o.Condition == Current && o.Damage == nil }

// trusted is Sound, with a pass since any failed audit. Only then may another copy go.
func (o *Outcome) trusted() bool { return o.Sound() && !o.Record.Audits.With(o.State).Failing() }

func (s *Set) mirror(without *Copy) (layout.Mirror, error) {
	current, err := s.current()
	if err != nil {
		return layout.Mirror{}, err
	}
	if current = slices.DeleteFunc(current, func(c *Copy) bool { return c == without }); len(current) == 0 {
		return layout.Mirror{}, errAlone
	}
	return layout.NewMirror(sources(current), current[0].Held.Label)
}

var errAlone = errors.New("no other current copy answers; repair can take the blocks from a file or a folder")

// mender sends a set's copies what they lack.
type mender struct {
	*Set
	grow Growers
}

// catchUp brings up to date the copies that lack only some known blocks. Trouble leaves them behind.
func (s mender) catchUp(ctx context.Context) {
	for _, c := range s.those(func(c *Copy) bool { return c.Kept && c.Condition == Behind }) {
		if sent, err := s.patch(ctx, c); err == nil {
			s.owner.UI.Note(fmt.Sprintf("Deal %d was behind, and has caught up with %s.", c.State.ID, units.Count(sent, "block")))
		}
	}
}

var errUnknown = errors.New("what the copy has missed is not known")

func (s mender) patch(ctx context.Context, c *Copy) (sent uint64, err error) {
	if c.Held.RolledBack || !c.Record.Missed.Leads(c.Held.Label.Revision, s.newest) {
		return 0, errUnknown
	}
	return s.send(ctx, c, func(m layout.Mirror) (*transfer.Draft, error) {
		return m.Patch(ctx, c.source(), c.Record.Missed.Columns, s.grow(c.View))
	})
}

func (s mender) resend(ctx context.Context, c *Copy) (sent uint64, err error) {
	return s.send(ctx, c, func(m layout.Mirror) (*transfer.Draft, error) { return m.Replace(ctx, c.source(), s.grow(c.View)) })
}

func (s mender) send(ctx context.Context, c *Copy, plan func(layout.Mirror) (*transfer.Draft, error)) (sent uint64, err error) {
	m, err := s.mirror(c)
	if err != nil {
		return 0, err
	}
	if err := s.noteMembers(ctx, false); err != nil {
		return 0, err
	}
	draft, err := plan(m)
	if err != nil {
		return 0, err
	}
	if err := c.upload(ctx, draft); err != nil {
		return 0, err
	}
	s.judge()
	return draft.Changed, nil
}

// Mend makes every kept copy that answers whole and current, from the others. It has the provers look
// for damage in the copies that check chooses, and audits those off the chain. The caller holds the write locks.
func (s *Set) Mend(ctx context.Context, check func(*Copy) bool, grow Growers) ([]*Outcome, error) {
	var outcomes []*Outcome
	for _, c := range s.those(func(c *Copy) bool { return c.Kept }) {
		outcomes = append(outcomes, &Outcome{Copy: c})
	}
	m := mender{s, grow}
	// The current ones come first, since they are what the others are made from.
	for _, condition := range []Condition{Current, Behind} {
		for _, o := range outcomes {
			switch {
			case o.Condition != condition:
			case condition == Behind:
				o.Blocks, o.Damage = m.update(ctx, o.Copy)
				if o.Damage == nil && check(o.Copy) {
					o.Damage = m.heal(ctx, o)
				}
			case check(o.Copy):
				o.Damage = m.heal(ctx, o)
			}
		}
	}
	s.spreadMembers(ctx)
	return outcomes, ctx.Err()
}

func (s mender) update(ctx context.Context, c *Copy) (uint64, error) {
	if sent, err := s.patch(ctx, c); err == nil || errors.Is(err, fault.ErrUnreachable) || errors.Is(err, fault.ErrLimit) {
		return sent, err
	}
	return s.resend(ctx, c)
}

// heal sends a current copy the blocks that its prover says it has lost, and everything if that is not enough for a pass.
func (s mender) heal(ctx context.Context, o *Outcome) error {
	c := o.Copy
	sent, report, err := transfer.Repair(ctx, c.View, c.Held.Version, func(lost []wire.Place) (transfer.Found, error) {
		m, err := s.mirror(c)
		if err != nil {
			return nil, err
		}
		return m.Search(ctx, c.source(), lost)
	})
	o.Blocks += sent
	switch {
	case errors.Is(err, fault.ErrUnreachable) || errors.Is(err, errAlone):
		return err
	case err == nil && report.LostCount > 0:
		return fault.Prover(fmt.Errorf("it has lost %s that no other copy serves", units.Count(report.LostCount, "block")))
	case err == nil && (report.KeysDamaged || c.Record.Retired(c.Held.KeyNumber, c.State.Tally)):
		var draft *transfer.Draft
		if draft, err = transfer.Rekey(ctx, c.View, c.Held.Version); err == nil {
			err = c.upload(ctx, draft)
		}
	}
	if err == nil {
		if err = o.audit(ctx); !errors.Is(err, fault.ErrProver) {
			return err
		}
	}
	sent, again := s.resend(ctx, c)
	o.Blocks += sent
	if again != nil {
		return fmt.Errorf("%w; sending it everything anew fails too: %w", err, again)
	}
	return o.audit(ctx)
}

// errUnaudited is no fault of the prover's, which may have healed itself.
var errUnaudited = errors.New("it failed its last audit, its prover finds nothing lost, and the terms allow no new audit yet; repair it again later")

// audit returns nil after a pass. If no audit can be had, it takes the prover's scrub for that, unless a failure stands unexplained.
func (o *Outcome) audit(ctx context.Context) error {
	c := o.Copy
	unlock, err := c.Lock(ctx, home.AuditLock)
	if err != nil {
		return err
	}
	defer unlock()
	result, err := audit.OffChain(ctx, c.View)
	switch {
	case errors.Is(err, fault.ErrTooSoon) || errors.Is(err, remote.ErrNoRoute):
		if o.Blocks == 0 && c.Record.Audits.With(c.State).Failing() {
			return errUnaudited
		}
		c.UI.Note(fmt.Sprintf("Deal %d cannot be audited off the chain at present, so only its prover's word says that it is whole.", c.State.ID))
		return nil
	case err == nil && !result.Passed():
		return fault.Prover(errors.New(result.Detail))
	}
	o.Audited = err == nil
	return err
}

// GoBack makes the latest revision that can be had the newest, which gives up the changes after it.
func (s *Set) GoBack(ctx context.Context) error {
	best, err := s.best()
	if err != nil || best[0].Held.Label.Revision == s.newest {
		return err
	}
	question := fmt.Sprintf("This takes %s back to its data of %s. The changes up to %s are lost for good, even if a copy with them comes back.",
		s.Name(), units.Date(best[0].Held.Label.Revision.Time()), units.Date(s.newest.Time()))
	if err := s.owner.UI.Confirm(ctx, question); err != nil {
		return err
	}
	return s.relabel(ctx, best, s.latest.Next(time.Now()))
}
