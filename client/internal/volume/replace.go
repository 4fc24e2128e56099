package volume

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
)

// Market finds where a set can have a new copy.
type Market interface {
	// Landlords returns one for each prover to try, the best first. None has an account that is taken.
	// The deals are to be like those that the set has.
	Landlords(ctx context.Context, order Order, set catalog.Catalog, taken []common.Address) ([]Landlord, error)
}

// Replace gives the set the wanted number of copies, apart from those that are to go, and then gives
// notice to those. A copy goes only for a new one, or if there are more than enough. It follows [Set.Mend].
func (s *Set) Replace(ctx context.Context, outcomes []*Outcome, wanted int, goes func(*Outcome) bool, market Market) ([]*Outcome, error) {
	if s.entries.Closing() {
		return outcomes, fmt.Errorf("%s is being closed, so it gets no new copy; extend takes the notice back", s.Name())
	}
	if wanted != s.Wanted() {
		if _, err := (mender{s}).enlisted(ctx, wanted); err != nil {
			return outcomes, err
		}
	}
	var staying, going []*Outcome
	for _, o := range outcomes {
		switch {
		case o.Condition == Diverged: // it is the owner's to look at, and counts for nothing
		case goes(o):
			going = append(going, o)
		default:
			staying = append(staying, o)
		}
	}
	defer s.spreadMembers(ctx)
	added, err := mender{s}.add(ctx, market, wanted-len(staying), staying, going)
	outcomes, staying = append(outcomes, added...), append(staying, added...)

	// The worst go first. Nothing goes unless a sound copy stays.
	all := slices.Concat(going, staying)
	slices.SortStableFunc(all, func(a, b *Outcome) int {
		return cmp.Or(compare(!slices.Contains(going, a), !slices.Contains(going, b)), compare(a.trusted(), b.trusted()), compare(a.Added, b.Added), b.Entry().Terms.RentPerSecond.Int().Cmp(a.Entry().Terms.RentPerSecond.Int()))
	})
	surplus := all[:max(0, len(all)-wanted)]
	if len(surplus) > 0 && !slices.ContainsFunc(all[len(surplus):], (*Outcome).trusted) {
		return outcomes, errors.Join(err, fmt.Errorf("no copy of %s that would stay is whole and current, so none is given up", s.Name()))
	}
	for _, o := range surplus {
		if err := o.drop(ctx); err != nil {
			return outcomes, err
		}
	}
	return outcomes, err
}

// compare puts false before true.
func compare(a, b bool) int {
	rank := map[bool]int{true: 1}
	return rank[a] - rank[b]
}

func (o *Outcome) drop(ctx context.Context) error {
	if err := o.GiveNotice(ctx, !o.Sound()); err != nil {
		return o.about(err)
	}
	o.Dropped, o.Kept = true, false
	return o.Note(ctx, func(r *home.Record) { r.Dropped, r.Missed = true, nil })
}

// enlisted returns the mirror of the current copies, once the set wants so many. That gives revisions to a deal that has stood alone.
func (s mender) enlisted(ctx context.Context, wanted int) (Mirror, error) {
	m, err := s.source(nil)
	first := s.entries[0]
	if err == nil && (wanted != s.Wanted() || s.newest == 0) {
		err = s.describe(ctx, s.Name(), cmp.Or(first.Record.Set, home.ShortHashOf(first.Hash)), wanted)
	}
	return m, err
}

// order returns that of a new copy. Unless a copy is known to be whole, it first downloads everything, before any rent is paid.
func (s mender) order(ctx context.Context, whole bool) (order Order, err error) {
	m, err := s.enlisted(ctx, s.Wanted())
	if err != nil {
		return order, err
	}
	if !whole {
		missing, err := m.Read(ctx, m.Head().All(), func(uint64, []byte) error { return nil })
		if len(missing) > 0 {
			err = errors.Join(noCopy(missing[0].First), err)
		}
		if err != nil {
			return order, fmt.Errorf("%s can get no new copy: %w", s.Name(), err)
		}
	}
	return Order{Name: s.Name(), Content: m.change(ctx, nil), Encrypt: m.Head().Private, Membership: s.membership(false)}, nil
}

// add makes up to n new copies, each with a prover that has no other.
func (s mender) add(ctx context.Context, market Market, n int, staying, going []*Outcome) (added []*Outcome, err error) {
	if n <= 0 {
		return nil, nil
	}
	order, err := s.order(ctx, slices.ContainsFunc(slices.Concat(staying, going), (*Outcome).trusted))
	if err != nil {
		return nil, err
	}
	var taken []common.Address
	for _, o := range slices.Concat(staying, going) {
		if o.Condition != Lost || !slices.Contains(going, o) { // one that has lost the deal can have it again, if no other will
			taken = append(taken, o.Entry().Prover)
		}
	}
	landlords, err := market.Landlords(ctx, order, s.entries, taken)
	if err != nil {
		return nil, err
	}
	var failures []error
	for _, landlord := range landlords {
		if len(added) == n {
			break
		}
		order.Membership = s.membership(false)
		switch made, err := Create(ctx, landlord, order); {
		case len(made) > 0:
			added, s.Copies, s.members = append(added, made[0]), append(s.Copies, made[0].Copy), append(s.members, made[0].Member)
			s.judge()
		case ctx.Err() != nil || errors.Is(err, errNoCopy) || !itsOwn(err) && !errors.Is(err, fault.ErrUnsuitable):
			return added, err
		default:
			failures = append(failures, fmt.Errorf("%s: %w", landlord, err))
		}
	}
	if len(added) > 0 {
		err = s.noteMembers(ctx, false)
	}
	if len(added) < n {
		lack := fmt.Errorf("%s lacks %d of its copies, and no further prover will do", s.Name(), n-len(added))
		err = errors.Join(err, hint.With(lack, "name one with %s", hint.MendProvers), errors.Join(failures...))
	}
	return added, err
}
