package volume

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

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
func (o *Outcome) trusted() bool { return o.Sound() && !o.failing() }

func (c *Copy) failing() bool {
	e := c.Entry()
	return e.Record.Audits.With(e.State).Failing()
}

var (
	errAlone   = errors.New("no other current copy answers; repair can take the blocks from a file or a folder")
	errUnknown = errors.New("what the copy has missed is not known")
	// errUnaudited is no fault of the prover's, which may have healed itself.
	errUnaudited = errors.New("it failed its last audit, its prover finds nothing lost, and the terms allow no new audit yet; repair it again later")
	// ErrFixed means that a deal holds a fixed DAG, whose columns follow other rules than a copy's.
	ErrFixed = hint.New("a fixed deal cannot have copies", "store the folder again, without %s and at provers that are up to date", hint.Fixed)
)

// mender sends a set's copies what they lack. The data passes through memory alone.
type mender struct{ *Set }

// source returns the mirror of the current copies, apart from one.
func (s mender) source(without *Copy) (Mirror, error) {
	current, err := s.current()
	if err != nil {
		return Mirror{}, err
	}
	switch current = those(current, func(c *Copy) bool { return c != without }); {
	case len(current) == 0:
		return Mirror{}, errAlone
	case current[0].Shard.Head().Layout == deal.DAG:
		return Mirror{}, ErrFixed
	}
	return mirrorOf(current)
}

// Mend makes every kept copy that answers whole and current, from the others. It has the provers look
// for damage in the copies that check chooses, and audits those off the chain.
func (s *Set) Mend(ctx context.Context, check func(*Copy) bool) ([]*Outcome, error) {
	var outcomes []*Outcome
	for _, c := range those(s.Copies, isKept) {
		outcomes = append(outcomes, &Outcome{Copy: c})
	}
	m := mender{s}
	// The current ones come first, since they are what the others are made from.
	for _, condition := range []Condition{Current, Behind} {
		for _, o := range outcomes {
			if o.Condition != condition {
				continue
			}
			if condition == Behind {
				o.Blocks, o.Damage = m.update(ctx, o.Copy)
			}
			if o.Damage == nil && check(o.Copy) {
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
	return s.send(ctx, c, nil)
}

// patch sends a copy only the columns that it has missed.
func (s mender) patch(ctx context.Context, c *Copy) (uint64, error) {
	missed := c.Entry().Record.Missed
	if c.Shard.Head().RolledBack || !missed.Leads(c.revision(), s.newest) {
		return 0, errUnknown
	}
	return s.send(ctx, c, missed)
}

// send makes a copy equal to the current ones. Unless it is known what that has missed, it gets everything.
func (s mender) send(ctx context.Context, c *Copy, missed *home.Missed) (uint64, error) {
	m, err := s.source(c)
	if err != nil {
		return 0, err
	}
	var differing Spans
	if missed != nil { // with the last column, so that there is a version even if the content is the same again
		end := m.Head().Columns()
		differing = Spans{{First: min(c.Shard.Head().Columns(), end-1), End: end}}.Union(missed.Columns).Within(merkle.Span{End: end})
	}
	if err := s.noteMembers(ctx, false); err != nil {
		return 0, err
	}
	defer s.judge()
	return c.Shard.Commit(ctx, m.change(ctx, differing))
}

// heal sends a current copy the blocks that its prover says it has lost, and everything if that is not enough for a pass.
func (s mender) heal(ctx context.Context, o *Outcome) error {
	r, err := o.Shard.Repair(ctx, func(lost Spans, try func(Spare) error) error {
		m, err := s.source(o.Copy)
		if err != nil {
			return err
		}
		return try(Spare{Data: m.stream(ctx, lost), Exact: true})
	})
	o.Blocks += r.Sent
	switch e := o.Entry(); {
	case errors.Is(err, fault.ErrUnreachable) || errors.Is(err, errAlone):
		return err
	case err == nil && r.LostCount > 0:
		return fault.Prover(fmt.Errorf("it has lost %s that no other copy serves", units.Count(r.LostCount, "block")))
	case err == nil && (r.KeysDamaged || e.Record.Retired(o.Shard.Head().Version.KeyNumber, e.Tally)):
		rekey := o.Shard.Head().Keeping()
		rekey.Rekey = true
		_, err = o.Shard.Commit(ctx, rekey)
	}
	if err == nil {
		if err = s.audit(ctx, o); !errors.Is(err, fault.ErrProver) {
			return err
		}
	}
	sent, again := s.send(ctx, o.Copy, nil)
	o.Blocks += sent
	if again != nil {
		return fmt.Errorf("%w; sending it everything anew fails too: %w", err, again)
	}
	return s.audit(ctx, o)
}

// audit returns nil after a pass. If no audit can be had, it takes the prover's scrub for that, unless a failure stands unexplained.
func (s mender) audit(ctx context.Context, o *Outcome) (err error) {
	if o.Audited, err = o.Audit(ctx); o.Audited || err != nil {
		return err
	}
	if o.Blocks == 0 && o.failing() {
		return errUnaudited
	}
	s.ui.Note(fmt.Sprintf("Deal %d cannot be audited off the chain at present, so only its prover's word says that it is whole.", o.ID()))
	return nil
}

// GoBack makes the latest revision that can be had the newest, which gives up the changes after it.
func (s *Set) GoBack(ctx context.Context) error {
	best, err := s.best()
	if err != nil || best[0].revision() == s.newest {
		return err
	}
	question := fmt.Sprintf("This takes %s back to its data of %s. The changes up to %s are lost for good, even if a copy with them comes back.",
		s.Name(), units.Date(best[0].revision().Time()), units.Date(s.newest.Time()))
	if err := s.ui.Confirm(ctx, question); err != nil {
		return err
	}
	return s.relabel(ctx, best, s.latest.Next(time.Now()))
}
