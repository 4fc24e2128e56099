package rental

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Landlord makes deals with some provers, on the same terms.
type Landlord struct {
	Renter
	Options Options
	Provers []Prover
	Gas     uint64 // the owner's, so far
}

func (l *Landlord) String() string { return string(l.Provers[0].URL) }

// order is one store: what is to be stored, and on which terms.
type order struct {
	Renter
	volume.Order
	options Options
}

func (r order) footprint() shard.Footprint {
	return r.Content.Footprint(r.options.BlockSize, r.Encrypt)
}

// opening is one deal of a store, under its write lock.
type opening struct {
	lease
	unlock   func()
	proposal *oracle.Proposal // nil if an interrupted store has made it
}

// Lease implements [volume.Landlord]. A deal that its prover does not accept is cancelled, and its
// rent withdrawn. If an upload is only interrupted, the deal stays, and the same order goes on with it.
func (l *Landlord) Lease(ctx context.Context, wanted volume.Order) (members []volume.Member, release func() error, err error) {
	all, err := order{l.Renter, wanted, l.Options}.openings(ctx, l.Provers)
	unlock := func() {
		for _, o := range all {
			o.unlock()
		}
	}
	if err != nil {
		unlock()
		return nil, nil, err
	}
	for _, o := range all {
		o.renter, o.gas = l.Renter, &l.Gas
		members = append(members, o)
	}
	return members, func() error {
		defer unlock()
		return report(context.WithoutCancel(ctx), all)
	}, nil
}

// openings returns those that it has locked, also with an error.
func (r order) openings(ctx context.Context, provers []Prover) (all []opening, err error) {
	var quotes []quote
	for _, at := range provers {
		left, err := r.leftover(ctx, at.URL)
		if err != nil {
			return all, err
		}
		if left != nil {
			all = append(all, *left)
			continue
		}
		q, err := r.propose(ctx, at)
		if err != nil && len(provers) > 1 {
			err = fmt.Errorf("with %s: %w", at.URL, err)
		}
		if err != nil {
			return all, fault.As(fault.ErrUnsuitable, err)
		}
		quotes = append(quotes, q)
	}
	if len(quotes) > 0 {
		if err := r.agree(ctx, quotes); err != nil {
			return all, err
		}
	}
	for _, q := range quotes {
		o, err := r.record(ctx, q)
		if err != nil {
			return all, err
		}
		all = append(all, o)
	}
	return all, nil
}

// record comes before the deal, so that whatever happens next, a later command can get the money back.
func (r order) record(ctx context.Context, q quote) (o opening, err error) {
	s := r.Blank(r.Home.Domain.DealHash(r.Wallet.Address(), q.Prover, q.Terms, q.Salt))
	s.Record.Name, s.Record.NamedAt, s.Record.Encrypted = r.Name, time.Now(), r.footprint().Encrypted
	s.Record.ProverURL, s.Record.Listed, s.Record.Addendum = q.URL, q.listed, q.Terms.Addendum.Agreed
	s.Record.Opening, s.Record.Unfinished = true, &home.Unfinished{Request: r.digest()}
	if err := errors.Join(s.Reach(q.URL), s.Folder.Create()); err != nil {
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
	return opening{lease{View: s}, unlock, &q.Proposal}, nil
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

// leastTerm is the least that must be left of the others' term for a new copy to end with them.
const leastTerm = time.Minute

// Like returns the options of a new copy: the end, the capacity and the proofs of those that a set has.
func (r Renter) Like(set catalog.Catalog) Options {
	options, now := Options{NoProofs: true}, r.Clock.Soon()
	for _, e := range volume.Copies(set) {
		t := e.Terms
		if !e.NoticeGiven && !e.ProverLeaving && t.End.After(options.Until) { // or its end has been brought forward
			options.Until = t.End
		}
		options.BlockSize, options.Capacity = t.BlockSize, max(options.Capacity, t.Capacity)
		if t.Proven() {
			options.NoProofs, options.ProofEvery = false, t.Addendum.ProofPeriod
		}
	}
	if options.Until.Before(now.Add(leastTerm)) {
		options.Until, options.Duration = time.Time{}, deal.DefaultDuration
	}
	return options
}
