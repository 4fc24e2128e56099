package client

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Copies is a deal and the others that hold the same data, each with a prover of its own. They share a
// name. A change goes to every copy that answers, and one that misses it is brought up to date later from
// another. An older copy never overwrites a newer one. A deal that stands alone is its only copy.
type Copies struct{ deal *Deal }

// Copies returns the deal with its copies.
func (d *Deal) Copies() Copies { return Copies{d} }

// Condition is how a copy stands among the others.
type Condition string

// The conditions.
const (
	Current               = Condition(volume.Current)     // it has the newest data
	Behind                = Condition(volume.Behind)      // it has missed a change
	Diverged              = Condition(volume.Diverged)    // it has a change that the others never got, and is left alone
	Lost                  = Condition(volume.Lost)        // its prover answers, and does not have the deal
	Unreachable           = Condition(volume.Unreachable) // its prover does not answer, or has not since a restore
	Damaged     Condition = "damaged"                     // a repair could not make it whole
	Dropped     Condition = "dropped"                     // it has been given notice, and gets no more changes
)

// load returns the deal and its copies. It reads the chain's list of deals only if there may be any.
func (c Copies) load(ctx context.Context) (set catalog.Catalog, err error) {
	client, id := c.deal.client, c.deal.id
	if err := client.owner.Home.Recognize(ctx); err != nil { // a prover may have answered only since a restore
		return nil, err
	}
	err = client.owner.WithoutProver(ctx, id, home.NoLock, func(s *dealview.View) error {
		set = catalog.Catalog{{State: s.State, Record: s.Record}}
		return nil
	})
	if err != nil || !set[0].Record.InSet() {
		return set, err
	}
	known, err := client.catalog(ctx)
	if err == nil && !known.Has(id) {
		err = fmt.Errorf("the node does not list deal %d among this wallet's; try again", id)
	}
	return known.CopiesOf(id), err
}

// loadRunning is load for a change, which takes an active deal.
func (c Copies) loadRunning(ctx context.Context) (catalog.Catalog, error) {
	set, err := c.load(ctx)
	if err != nil {
		return nil, err
	}
	return set, requireActive(c.deal.client, volume.Copies(set)[0])
}

func requireActive(c *Client, e catalog.Entry) error {
	return (&dealview.View{Owner: c.owner, State: e.State, Record: e.Record}).RequireActive()
}

// Deals returns the deals that a [Client.Find] means: for a number that one, and for a name the
// running copies that are not dropped, or with dropped set all that run.
func (c Copies) Deals(ctx context.Context, dropped bool) (deals []*Deal, err error) {
	if !c.deal.named {
		return []*Deal{c.deal}, nil
	}
	set, err := c.load(ctx)
	if err != nil {
		return nil, err
	}
	for _, e := range set {
		if e.Record.InSet() && (set.Kept().Has(e.ID) || dropped && e.Status == deal.Active) {
			one := *c.deal
			one.id, one.named = e.ID, false
			deals = append(deals, &one)
		}
	}
	if len(deals) == 0 {
		return []*Deal{c.deal}, nil
	}
	return deals, nil
}

// CopyState is one copy, as its prover has just shown it.
type CopyState struct {
	Deal      DealID    `json:"deal"`
	ProverURL string    `json:"prover_url"`
	Condition Condition `json:"condition"`
	Detail    string    `json:"detail,omitempty"` // of what is wrong, for people
	Blocks    uint64    `json:"blocks_sent"`
	Added     bool      `json:"added"` // by this call
}

// Mended is how a deal's copies stand.
type Mended struct {
	Name    string      `json:"name"`
	Wanted  int         `json:"copies_wanted"`
	Current int         `json:"copies_current"`
	Copies  []CopyState `json:"copies"`
	Gas     uint64      `json:"gas"` // of extensions
}

func mended(s *volume.Set, outcomes []*volume.Outcome, words hint.Wording) Mended {
	m := Mended{Name: s.Name(), Wanted: s.Wanted()}
	for _, c := range s.Copies {
		o := &volume.Outcome{Copy: c}
		if at := slices.IndexFunc(outcomes, func(o *volume.Outcome) bool { return o.Copy == c }); at >= 0 {
			o = outcomes[at]
		}
		state := CopyState{Deal: DealID(c.ID()), ProverURL: string(c.Entry().Record.ProverURL), Condition: Condition(c.Condition), Blocks: o.Blocks, Added: o.Added}
		if trouble := cmp.Or(c.Err, o.Damage); trouble != nil {
			state.Detail = words.Explain(trouble)
		}
		switch {
		case c.Condition == volume.Diverged:
		case !c.Kept:
			state.Condition = Dropped
		case o.Sound():
			m.Current++
		case c.Condition == volume.Current:
			state.Condition = Damaged
		}
		m.Copies = append(m.Copies, state)
	}
	return m
}

// Ask asks each prover which data it has. It changes nothing, and does not look for damage.
func (c Copies) Ask(ctx context.Context) (m Mended, err error) {
	_, err = c.deal.client.renter.WithSet(ctx, c.load, home.NoLock, func(s *volume.Set) error {
		m = mended(s, nil, c.deal.client.owner.UI.Wording)
		return nil
	})
	return m, err
}

// MendOptions steers [Copies.Mend].
type MendOptions struct {
	// Replace makes new copies, for rent, in place of those that are lost, out of reach, beyond
	// mending or being left by their provers, and then gives notice to those. For a deal that was
	// found by its number, it moves that copy whatever its condition.
	Replace bool
	// Provers has URLs for the new copies. By default they go to the cheapest provers that the chain lists.
	Provers []string
	// FromOlder gives up, for good, the changes that no copy which answers has.
	FromOlder bool
}

// Mend has each prover look for damage, sends it what it lacks from the other copies, and audits it off the chain.
// The data passes through memory alone. Fewer current copies than are wanted is a result, and no error.
func (c Copies) Mend(ctx context.Context, options MendOptions) (Mended, error) {
	m := mending{options: options}
	if options.Replace {
		m.goes = func(o *volume.Outcome) bool {
			return !o.Sound() || o.Entry().ProverLeaving || !c.deal.named && o.ID() == c.deal.id
		}
	}
	result, _, err := c.mend(ctx, m)
	return result, err
}

// Keep changes the number of copies. It mends those that there are, and then makes new ones, at the given
// provers or the cheapest listed ones, or gives notice to the worst and the dearest.
func (c Copies) Keep(ctx context.Context, number int, provers ...string) (Mended, error) {
	if err := checkCount(number); err != nil {
		return Mended{}, err
	}
	result, _, err := c.mend(ctx, mending{options: MendOptions{Provers: provers}, number: number, goes: func(*volume.Outcome) bool { return false }})
	return result, err
}

// mending steers a repair.
type mending struct {
	options MendOptions
	// check chooses the copies to look for damage in, by default all.
	check func(*volume.Copy) bool
	// goes, unless nil, chooses those to replace. The number of copies is then made right, and changed unless number is 0.
	goes   func(*volume.Outcome) bool
	number int
}

func (c Copies) mend(ctx context.Context, how mending) (m Mended, outcomes []*volume.Outcome, err error) {
	client := c.deal.client
	given, err := parseProvers(how.options.Provers)
	if err != nil {
		return m, nil, err
	}
	gas, err := client.renter.WithSet(ctx, c.load, home.WriteLock, func(s *volume.Set) error {
		defer func() { m = mended(s, outcomes, client.owner.UI.Wording) }()
		err := requireActive(client, s.Copies[0].Entry())
		if err == nil && how.options.FromOlder {
			err = s.GoBack(ctx)
		}
		if err == nil {
			outcomes, err = s.Mend(ctx, func(c *volume.Copy) bool { return how.check == nil || how.check(c) })
		}
		if err == nil && how.goes != nil {
			outcomes, err = s.Replace(ctx, outcomes, cmp.Or(how.number, s.Wanted()), how.goes, replacements{client, given})
		}
		return err
	})
	m.Gas = gas
	return m, outcomes, err
}
