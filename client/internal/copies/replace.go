package copies

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/rental"
)

// Landlord makes and ends the deals of a set.
type Landlord interface {
	Store(context.Context, layout.Content, rental.Options, []rental.Prover) ([]rental.Opened, error)
	GiveNotice(context.Context, *dealview.View) error
}

// Finder returns the provers to try for a new copy, the best first, and none with one of some accounts.
type Finder func(ctx context.Context, content layout.Content, options rental.Options, not []common.Address) ([]rental.Prover, error)

// replacement makes and gives up a set's copies.
type replacement struct {
	*Set
	landlord Landlord
	find     Finder
}

// Replace gives the set the wanted number of copies, apart from those that are to go, and then gives
// notice to those. A copy goes only for a new one, or if there are more than enough. It follows [Set.Mend].
func (s *Set) Replace(ctx context.Context, outcomes []*Outcome, wanted int, goes func(*Outcome) bool, landlord Landlord, find Finder) ([]*Outcome, error) {
	if s.entries.Closing() {
		return outcomes, fmt.Errorf("%s is being closed, so it gets no new copy; extend takes the notice back", s.Name())
	}
	if wanted != s.Wanted() {
		if _, err := s.mirror(nil); err != nil {
			return outcomes, err
		}
		if err := s.Describe(ctx, s.Name(), wanted); err != nil {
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
	r := replacement{s, landlord, find}
	added, err := r.add(ctx, wanted-len(staying), staying, going)
	outcomes, staying = append(outcomes, added...), append(staying, added...)

	// The worst go first. Nothing goes unless a sound copy stays.
	all := slices.Concat(going, staying)
	slices.SortStableFunc(all, func(a, b *Outcome) int {
		return cmp.Or(compare(!slices.Contains(going, a), !slices.Contains(going, b)), compare(a.trusted(), b.trusted()), compare(a.Added, b.Added), b.State.Terms.RentPerSecond.Int().Cmp(a.State.Terms.RentPerSecond.Int()))
	})
	surplus := all[:max(0, len(all)-wanted)]
	if len(surplus) > 0 && !slices.ContainsFunc(all[len(surplus):], (*Outcome).trusted) {
		return outcomes, errors.Join(err, fmt.Errorf("no copy of %s that would stay is whole and current, so none is given up", s.Name()))
	}
	for _, o := range surplus {
		if err := r.drop(ctx, o); err != nil {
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

func (r replacement) drop(ctx context.Context, o *Outcome) error {
	if err := r.landlord.GiveNotice(ctx, o.View); err != nil {
		return fmt.Errorf("deal %d: %w", o.State.ID, err)
	}
	o.Dropped, o.Kept = true, false
	return o.Update(ctx, func(record *home.Record) error {
		record.Dropped, record.Missed = true, nil
		return nil
	})
}

// add makes up to n new copies, each with a prover that has no other.
func (r replacement) add(ctx context.Context, n int, staying, going []*Outcome) (added []*Outcome, err error) {
	if n <= 0 {
		return nil, nil
	}
	if _, err := r.mirror(nil); err != nil {
		return nil, err
	}
	if r.newest == 0 { // the deal has stood alone
		if err := r.Describe(ctx, r.Name(), r.Wanted()); err != nil {
			return nil, err
		}
	}
	m, err := r.mirror(nil)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(slices.Concat(staying, going), (*Outcome).trusted) {
		if err := m.Readable(ctx); err != nil { // before any rent is paid
			return nil, fmt.Errorf("%s can get no new copy: %w", r.Name(), err)
		}
	}
	var taken []common.Address
	for _, o := range slices.Concat(staying, going) {
		if o.Condition != Lost || !slices.Contains(going, o) { // one that has lost the deal can have it again, if no other will
			taken = append(taken, o.State.Prover)
		}
	}
	provers, err := r.find(ctx, m.Content(), r.terms(), taken)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(provers, func(a, b rental.Prover) int { return cmp.Compare(r.letDown(a), r.letDown(b)) })
	var failures []error
	for _, at := range provers {
		if len(added) == n {
			break
		}
		opened, err := r.landlord.Store(ctx, m.Content(), r.terms(), []rental.Prover{at})
		switch {
		case len(opened) > 0:
			added = append(added, r.admit(opened[0]))
		case ctx.Err() != nil || errors.Is(err, layout.ErrNoCopy) || !itsOwn(err) && !errors.Is(err, rental.ErrUnsuitable):
			return added, err
		default:
			failures = append(failures, fmt.Errorf("%s: %w", at.URL, err))
		}
	}
	if len(added) > 0 {
		err = r.noteMembers(ctx, false)
	}
	if len(added) < n {
		err = errors.Join(err, fmt.Errorf("%s lacks %d of its copies, and no further prover will do; name one with MendOptions.Provers", r.Name(), n-len(added)), errors.Join(failures...))
	}
	return added, err
}

// letDown counts the set's deals that a prover has had before.
func (r replacement) letDown(at rental.Prover) (times int) {
	for _, e := range r.entries {
		if e.Record.ProverURL == at.URL {
			times++
		}
	}
	return times
}

func (r replacement) admit(opened rental.Opened) *Outcome {
	one := r.owner.Blank(opened.State.Hash)
	one.State, one.Record = opened.State, opened.Record
	c := &Copy{View: one, Condition: Current, Kept: true}
	c.Held.Version, c.Held.Label, c.Err = opened.Version, opened.Record.LabelOf(opened.Version), one.Reach(opened.Record.ProverURL)
	r.Copies, r.entries = append(r.Copies, c), append(r.entries, catalog.Entry{State: c.State, Record: c.Record})
	return &Outcome{Copy: c, Blocks: opened.Blocks, Added: true}
}

// leastTerm is the least that must be left of the others' term for a new copy to end with them.
const leastTerm = time.Minute

// terms returns those of a new copy: the others' end, capacity and proofs.
func (r replacement) terms() rental.Options {
	options := rental.Options{Name: r.Name(), Membership: r.membership(false), Revision: r.newest, NoProofs: true}
	for _, c := range r.Copies {
		t := c.State.Terms
		if c.State.NoticeGiven || c.State.ProverLeaving { // its end has been brought forward
			t.End = time.Time{}
		}
		if t.End.After(options.Until) {
			options.Until = t.End
		}
		options.BlockSize, options.Capacity = t.BlockSize, max(options.Capacity, t.Capacity)
		if t.Proven() {
			options.NoProofs, options.ProofEvery = false, t.Addendum.ProofPeriod
		}
	}
	if now := r.owner.Clock.Soon(); options.Until.Before(now.Add(leastTerm)) {
		options.Until, options.Duration = time.Time{}, rental.DefaultDuration
	}
	return options
}
