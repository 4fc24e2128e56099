package rental

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// lease is a deal as a member of a volume.
type lease struct {
	*dealview.View
	renter  Renter
	writing bool
	gas     *uint64 // adds up what its extensions and its opening take
}

// WithSet runs work on the deals that load returns, once their provers have said what they have. Under
// [home.WriteLock] it holds that of each copy. It returns the gas that their extensions took.
func (r Renter) WithSet(ctx context.Context, load func(context.Context) (catalog.Catalog, error), lock home.Lock, work func(*volume.Set) error) (gas uint64, err error) {
	for err = errRegrouped; errors.Is(err, errRegrouped); {
		err = r.withMembers(ctx, load, lock, &gas, work)
	}
	return gas, err
}

var errRegrouped = errors.New("the deal's copies are not those that were locked")

func (r Renter) withMembers(ctx context.Context, load func(context.Context) (catalog.Catalog, error), lock home.Lock, gas *uint64, work func(*volume.Set) error) error {
	entries, err := load(ctx)
	if err != nil {
		return err
	}
	var members []volume.Member
	for _, e := range entries { // by rising number, so that two commands cannot wait for each other
		s := r.Blank(e.Hash)
		s.State = e.State
		if s.Record, err = s.Folder.Read(); err != nil {
			return err
		}
		if lock != home.NoLock && volume.Copies(entries).Has(e.ID) {
			unlock, err := s.Lock(ctx, lock)
			if err != nil {
				return err
			}
			defer unlock()
		}
		members = append(members, lease{s, r, lock != home.NoLock, gas})
	}
	if lock != home.NoLock { // whoever had the locks may have made or given up copies
		if now, err := load(ctx); err != nil || !slices.EqualFunc(now, entries, sameRole) {
			return cmp.Or(err, errRegrouped)
		}
	}
	set, err := volume.Survey(ctx, members, r.UI)
	if err != nil {
		return err
	}
	if set.Alone() == entries[0].Record.InSet() { // its prover has told of copies that a restore did not know
		return errRegrouped
	}
	return work(set)
}

func sameRole(a, b catalog.Entry) bool {
	return a.ID == b.ID && a.Status == b.Status && a.NoticeGiven == b.NoticeGiven && a.Record.Dropped == b.Record.Dropped
}

func (l lease) Entry() catalog.Entry { return catalog.Entry{State: l.State, Record: l.Record} }

func (l lease) Forget() { shard.Forget(l.View) }

func (l lease) Ask(ctx context.Context) (shard.Shard, error) {
	if err := l.RequireActive(); err != nil && l.writing { // its prover may be long gone
		return nil, err
	}
	if l.Record.ProverURL == "" {
		return nil, fault.As(fault.ErrUnreachable, dealview.Unlocated(l.State.ID))
	}
	if err := l.Reach(l.Record.ProverURL); err != nil {
		return nil, err
	}
	held, err := shard.Ask(ctx, l.View)
	if err != nil {
		return nil, err
	}
	return growing{held, l}, nil
}

// WithHeadroom returns a capacity in which a folder can take small changes without an extension, which costs gas.
func WithHeadroom(size uint64) units.Size { return units.Size(size + size/32) }

// growing is a shard whose deal is extended for a change that does not fit.
type growing struct {
	shard.Shard
	lease lease
}

func (g growing) Commit(ctx context.Context, c shard.Change) (uint64, error) {
	l, head := g.lease, g.Head()
	if stored := c.Footprint(l.State.Terms.BlockSize, head.Encrypted); stored.Columns > l.State.Terms.Columns() {
		if !c.Anew { // a retired key stops it before anything is spent
			if _, err := l.Secrets(ctx, head.Version); err != nil {
				return 0, err
			}
		}
		needed := units.Size(stored.Columns * uint64(l.State.Terms.BlockSize))
		wanted := needed
		if c.Layout == deal.Packed {
			wanted = WithHeadroom(stored.Size)
		}
		extended, err := l.renter.Grow(ctx, l.View, wanted)
		if _, refused := errors.AsType[*wire.Refusal](err); refused && needed < wanted {
			extended, err = l.renter.Grow(ctx, l.View, needed)
		}
		*l.gas += extended.Gas
		if err != nil {
			return 0, err
		}
	}
	return g.Shard.Commit(ctx, c)
}

func (l lease) Audit(ctx context.Context) (checked bool, err error) {
	unlock, err := l.Lock(ctx, home.AuditLock)
	if err != nil {
		return false, err
	}
	defer unlock()
	switch result, err := audit.OffChain(ctx, l.View); {
	case errors.Is(err, fault.ErrTooSoon) || errors.Is(err, remote.ErrNoRoute):
		return false, nil
	case err == nil && !result.Passed():
		return false, fault.Prover(errors.New(result.Detail))
	default:
		return err == nil, err
	}
}

// GiveNotice first has a Claimant demand a piece of a copy at fault, if that has no proofs whose lack would forfeit the collateral.
func (l lease) GiveNotice(ctx context.Context, atFault bool) error {
	if l.renter.Claimant != nil && atFault && !l.State.Terms.Proven() && l.State.Demand.Status != deal.Open {
		unlock, err := l.Folder.TryLock(home.DemandLock)
		if err == nil {
			err = audit.DemandAny(ctx, l.View, l.renter.Claimant)
			unlock()
		}
		if err != nil {
			l.UI.Warn(fmt.Sprintf("Deal %d gets no demand, so its prover may keep its collateral", l.State.ID), err)
		}
	}
	return l.renter.GiveNotice(ctx, l.View)
}
