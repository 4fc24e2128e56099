package rental

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Opened is a deal that the prover has accepted.
type Opened struct {
	State   deal.State
	Record  home.Record
	Version deal.Version
	Gas     uint64 // the owner's
	Blocks  uint64 // that this call has sent
}

// order is one store: what is to be stored, and on which terms.
type order struct {
	Renter
	content layout.Content
	options Options
}

// opening is one deal of a store, under its write lock.
type opening struct {
	*dealview.View
	unlock   func()
	proposal *oracle.Proposal // nil if an interrupted store has made it
}

// Store opens a deal with each prover, and uploads the content to each. It cancels a deal that its
// prover does not accept, and withdraws the rent. If an upload is only interrupted, the deal stays, and
// the same call goes on with it. Store returns the deals that are accepted, also with an error.
func (r Renter) Store(ctx context.Context, d layout.Content, options Options, provers []Prover) (opened []Opened, err error) {
	var all []opening
	defer func() {
		for _, o := range all {
			o.unlock()
		}
	}()
	store := order{r, d, options}
	var quotes []quote
	var quoted []Prover
	for _, at := range provers {
		left, err := store.leftover(ctx, at.URL)
		if err != nil {
			return nil, err
		}
		if left != nil {
			all = append(all, *left)
			continue
		}
		q, err := store.propose(ctx, at)
		if err != nil {
			return nil, fault.As(ErrUnsuitable, among(provers, at.URL, err))
		}
		quotes, quoted = append(quotes, q), append(quoted, at)
	}
	if len(quotes) > 0 {
		if err := store.agree(ctx, quotes); err != nil {
			return nil, err
		}
	}
	for i, q := range quotes {
		o, err := store.record(ctx, q.Proposal, quoted[i].Listed)
		if err != nil {
			return nil, err
		}
		all = append(all, o)
	}
	if err := join(ctx, all, d, options); err != nil {
		return nil, err
	}
	var failures []error
	for _, o := range all {
		one, err := store.open(ctx, o)
		if err != nil {
			failures = append(failures, among(provers, o.Record.ProverURL, err))
		} else {
			opened = append(opened, one)
		}
	}
	return opened, errors.Join(append(failures, report(context.WithoutCancel(ctx), all))...)
}

// among says which of several provers an error is about.
func among(provers []Prover, at units.URL, err error) error {
	if len(provers) == 1 {
		return err
	}
	return fmt.Errorf("with %s: %w", at, err)
}

// record comes before the deal, so that whatever happens next, a later command can get the money back.
func (r order) record(ctx context.Context, p oracle.Proposal, listed bool) (o opening, err error) {
	s := r.Blank(r.Home.Domain.DealHash(r.Wallet.Address(), p.Prover, p.Terms, p.Salt))
	s.Record.Name, s.Record.NamedAt, s.Record.Encrypted = r.options.Name, time.Now(), r.content.Encrypted
	s.Record.ProverURL, s.Record.Listed, s.Record.Addendum = p.URL, listed, p.Terms.Addendum.Agreed
	s.Record.Opening, s.Record.Unfinished = true, &home.Unfinished{Request: request(r.content, r.options)}
	if err := errors.Join(s.Reach(p.URL), s.Folder.Create()); err != nil {
		return o, err
	}
	unlock, err := s.Folder.Lock(ctx, home.WriteLock)
	if err != nil {
		return o, err
	}
	if s.Record, err = s.Folder.Update(ctx, &s.Record, func(*home.Record) error { return nil }); err != nil {
		unlock()
		return o, err
	}
	return opening{s, unlock, &p}, nil
}

// join makes the deals copies of each other, if they are to be. Those that an interrupted
// store has finished have this very content, and so decide the set and the revision.
func join(ctx context.Context, all []opening, d layout.Content, options Options) error {
	m, revision := options.Membership, options.Revision
	if m.Copies == 0 {
		return nil
	}
	for _, o := range all {
		if v, ok := o.Record.Binding(o.State.Version); ok && o.State.Status == deal.Active {
			m.Set, revision = cmp.Or(m.Set, o.Record.Set), cmp.Or(revision, o.Record.LabelOf(v.Version).Revision)
		}
	}
	m.Set, m.Members = cmp.Or(m.Set, home.ShortHashOf(all[0].Record.Hash)), map[home.ShortHash]home.Revision{}
	maps.Copy(m.Members, options.Membership.Members)
	for _, o := range all {
		m.Members[home.ShortHashOf(o.Record.Hash)] = 0
	}
	revision = cmp.Or(revision, revision.Next(time.Now()))
	d.Relabel(func(l *home.Label) { l.Revision = revision })
	for _, o := range all {
		if err := o.Update(ctx, func(record *home.Record) error {
			record.Membership = m
			return nil
		}); err != nil {
			return err
		}
	}
	return nil
}

// open takes one deal from where it is to its acceptance.
func (r order) open(ctx context.Context, o opening) (Opened, error) {
	if o.proposal == nil && o.State.Status == deal.Active {
		v, _ := o.Record.Binding(o.State.Version)
		return Opened{State: o.State, Record: o.Record, Version: v.Version}, nil
	}
	var receipt rpc.Receipt
	var failure error
	if o.proposal != nil {
		if receipt, failure = r.Contract.Open(ctx, *o.proposal); failure == nil {
			failure = o.Locate(ctx)
		}
	}
	opened, err := r.fill(ctx, o.View, r.content, failure)
	opened.Gas, opened.Blocks = receipt.Gas, r.content.Changed
	return opened, err
}

// report notes that the caller is about to hear of the deals, unless one still waits: the same command must then find them all.
func report(ctx context.Context, all []opening) (err error) {
	if slices.ContainsFunc(all, func(o opening) bool { return o.Record.Opening && o.State.ID != 0 }) {
		return nil
	}
	for _, o := range all {
		if o.State.Status == deal.Active {
			err = errors.Join(err, setUnfinished(ctx, o.View, nil))
		}
	}
	return err
}
