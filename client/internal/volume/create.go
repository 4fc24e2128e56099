package volume

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Order asks for new copies of some content.
type Order struct {
	Name    string
	Content shard.Change // that has all of it, and in its label the revision if the set has one
	Encrypt bool
	// Membership is that of the set which the deals join. If only its Copies are set, they start one. Without those, the deal stands alone.
	Membership home.Membership
}

// Landlord makes new deals.
type Landlord interface {
	// Lease agrees on a deal with each of its provers, or finds those of the same order that was interrupted.
	// Asking a member opens its deal, and the first commit sees that through.
	// Release ends the order, and must be called unless there is an error.
	Lease(context.Context, Order) (members []Member, release func() error, err error)
	// String says with whom.
	String() string
}

// Create gives the content of an order to each deal that a landlord makes for it. It returns those that have it, also with an error.
func Create(ctx context.Context, landlord Landlord, order Order) (made []*Outcome, err error) {
	members, release, err := landlord.Lease(ctx, order)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, release()) }()
	if order.Content.Label.Revision, err = join(ctx, members, order); err != nil {
		return nil, err
	}
	for _, m := range members {
		o := &Outcome{Copy: &Copy{Member: m, Condition: Current, Kept: true}, Added: true}
		if o.Shard, o.Err = m.Ask(ctx); o.Err == nil {
			o.Blocks, o.Err = o.Shard.Commit(ctx, order.Content)
		}
		switch {
		case o.Err == nil:
			made = append(made, o)
		case len(members) == 1:
			err = o.Err
		default:
			err = errors.Join(err, fmt.Errorf("with %s: %w", m.Entry().Record.ProverURL, o.Err))
		}
	}
	return made, err
}

// join makes the deals copies of each other, if they are to be, and returns their revision. Those
// that an interrupted order has finished have this very content, and so decide the set and the revision.
func join(ctx context.Context, members []Member, order Order) (home.Revision, error) {
	m, revision := order.Membership, order.Content.Label.Revision
	if m.Copies == 0 {
		return 0, nil
	}
	m.Members = map[home.ShortHash]home.Revision{}
	maps.Copy(m.Members, order.Membership.Members)
	for _, member := range members {
		e := member.Entry()
		if e.Status == deal.Active {
			own, _ := revisionOf(e)
			m.Set, revision = cmp.Or(m.Set, e.Record.Set), cmp.Or(revision, own)
		}
		m.Members[home.ShortHashOf(e.Record.Hash)] = 0
	}
	m.Set = cmp.Or(m.Set, home.ShortHashOf(members[0].Entry().Record.Hash))
	for _, member := range members {
		if err := member.Note(ctx, func(r *home.Record) { r.Membership = m }); err != nil {
			return 0, err
		}
	}
	return cmp.Or(revision, revision.Next(time.Now())), nil
}
