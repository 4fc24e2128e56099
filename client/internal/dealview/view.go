// Package dealview keeps one command's view of a deal in step with the three
// places that know of it: the home, the chain and the prover.
package dealview

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

const (
	// MaxVoids bounds how often one command asks again after a void or a write.
	// Each takes a later version that we signed.
	MaxVoids = 16
	// ShortWait is how long a command waits for the chain's clock without being asked to.
	ShortWait = 15 * time.Second

	nudgeWait = time.Second
)

// View is one command's view of one deal. It is not safe for concurrent use.
type View struct {
	*Owner
	Folder home.Folder
	Prover *remote.Prover
	State  deal.State
	Record home.Record

	adopted wire.Commit // the last that the prover has shown
}

// Reach sets the URL at which the view talks to the prover.
func (s *View) Reach(at units.URL) (err error) {
	s.Prover, err = s.Dial(at, s.Record.Listed, s.Record.Hash)
	return err
}

// Lock takes one of the deal's locks, and then reloads.
func (s *View) Lock(ctx context.Context, name home.Lock) (unlock func(), err error) {
	if unlock, err = s.Folder.TryLock(name); errors.Is(err, durable.ErrLocked) {
		s.UI.Note(fmt.Sprintf("Waiting for another command on deal %d.", s.State.ID))
		unlock, err = s.Folder.Lock(ctx, name)
	}
	if err != nil {
		return nil, err
	}
	if err := s.Reload(ctx); err != nil {
		unlock()
		return nil, err
	}
	return unlock, nil
}

// Reload reads the state and then the record, which is therefore not the older of the two.
func (s *View) Reload(ctx context.Context) error {
	state, err := s.Chain.Deal(ctx, s.State.ID)
	if err != nil {
		return err
	}
	if state.Hash != s.State.Hash {
		return fmt.Errorf("a reorg has dropped or renumbered deal %d; see list", s.State.ID)
	}
	s.State = state
	s.Record, err = s.Folder.Read()
	return err
}

// CatchUp waits for the deal's pending transactions, so that the state shows them.
func (s *View) CatchUp(ctx context.Context) error {
	if err := s.Chain.DrainDeal(ctx, s.State); err != nil {
		return err
	}
	return s.Reload(ctx)
}

// Update changes the record on disk, and in the view.
func (s *View) Update(ctx context.Context, change func(*home.Record) error) error {
	r, err := s.Folder.Update(ctx, nil, change)
	if err == nil {
		s.Record = r
	}
	return err
}

// Note is Update for a change that cannot fail.
func (s *View) Note(ctx context.Context, change func(*home.Record)) error {
	return s.Update(ctx, func(r *home.Record) error {
		change(r)
		return nil
	})
}

// RequireActive returns an error unless the deal is active.
func (s *View) RequireActive() error {
	if s.State.Status != deal.Active {
		return fault.As(fault.ErrNotActive, fmt.Errorf("deal %d is not active (%s); see history", s.State.ID, s.State.Standing(0, s.Record.Audits, s.Clock.Now())))
	}
	return nil
}

// Locate finds the deal on the chain by its hash. Its state stays zero if it is not there.
func (s *View) Locate(ctx context.Context) error {
	id, err := s.Chain.Number(ctx, s.Record.Hash)
	if err != nil || id == 0 {
		return err
	}
	if s.State, err = s.Chain.Deal(ctx, id); err != nil || s.Record.ID == id {
		return err
	}
	return s.Note(ctx, func(r *home.Record) { r.ID = id })
}

// ConfirmProver returns an error unless the deal's own prover answers at its
// URL. Without that, a missing block could be our network's doing.
func (s *View) ConfirmProver(ctx context.Context) error {
	offer, err := s.Prover.Offer(ctx)
	if err == nil && offer.Prover != s.State.Prover {
		return fmt.Errorf("%w: another prover is at %s now; give the new URL with relocate", fault.ErrUnreachable, s.Prover.URL)
	}
	return err
}

// Nudge has an idle prover look at the chain now, as any signed request does. It may
// fail, since the prover's next reading finds what was posted anyway.
func (s *View) Nudge(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, nudgeWait)
	defer cancel()
	_, _ = s.Prover.Version(ctx)
}
