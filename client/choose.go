package client

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/market"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

func checkCount(n int) error {
	if n < 1 || n > volume.Most {
		return fmt.Errorf("the number of copies must be from 1 to %d; close ends them all", volume.Most)
	}
	return nil
}

// proversFor returns a prover for each copy of a new store.
func (c *Client) proversFor(ctx context.Context, order volume.Order, options rental.Options, urls []string) ([]rental.Prover, error) {
	wanted := max(1, order.Membership.Copies)
	provers, err := parseProvers(urls)
	switch {
	case err != nil:
		return nil, err
	case wanted == 1 && len(provers) == 0:
		return []rental.Prover{{URL: c.config.ProverURL}}, nil
	case wanted == 1 && len(provers) == 1:
		return provers, nil
	case len(provers) > wanted:
		return nil, hint.With(fmt.Errorf("%d provers are named, and that takes as many copies", len(provers)), fmt.Sprintf("set %%s to %d, or name fewer", len(provers)), hint.StoreCopies)
	}
	waiting, err := c.renter.Waiting(order.Name) // so that an interrupted store finds its deals again
	if err != nil {
		return nil, err
	}
	for _, at := range waiting {
		if len(provers) < wanted && !slices.ContainsFunc(provers, func(p rental.Prover) bool { return p.URL == at.URL }) {
			provers = append(provers, at)
		}
	}
	chosen, err := candidates(ctx, c, provers, len(provers) < wanted, order, options, nil)
	if err == nil && len(chosen) < wanted {
		err = hint.With(fmt.Errorf("%d copies need as many provers, and only %d can take the data", wanted, len(chosen)),
			"provers shows those on the chain's list, and %s names others", hint.StoreProvers)
	}
	return chosen[:min(len(chosen), wanted)], err
}

func parseProvers(urls []string) ([]rental.Prover, error) {
	provers := make([]rental.Prover, len(urls))
	for i, text := range urls {
		if err := provers[i].URL.UnmarshalText([]byte(text)); err != nil {
			return nil, fmt.Errorf("a prover's URL: %w", err)
		}
	}
	return provers, nil
}

// candidates returns the given provers, and if listed is set then those on the chain's list that can
// take the content, the cheapest first. No two have one account, and none has an account that is taken.
func candidates(ctx context.Context, c *Client, given []rental.Prover, listed bool, order volume.Order, options rental.Options, taken []common.Address) ([]rental.Prover, error) {
	for i, at := range given {
		offer, err := c.renter.Offer(ctx, at)
		if err != nil {
			return nil, err
		}
		if slices.Contains(taken, offer.Prover) {
			return nil, fmt.Errorf("the prover at %s, %s, would then have two of the copies; name another", at.URL, offer.Prover)
		}
		taken, given[i].Account = append(taken, offer.Prover), offer.Prover
	}
	if !listed {
		return given, nil
	}
	stored := order.Content.Footprint(options.BlockSize, order.Encrypt)
	need := market.Need{
		Size: max(units.Size(stored.Size), options.Reserve, options.Capacity), BlockSize: options.BlockSize, Layout: stored.Layout,
		Duration: options.Duration, ProofEvery: options.ProofEvery, NoProofs: options.NoProofs,
	}
	if !options.Until.IsZero() {
		need.Duration = units.Duration(options.Until.Sub(c.chain.Soon()))
	}
	found, _, err := c.market().Find(ctx, need)
	for _, one := range found {
		if one.Dependable(need) && !slices.Contains(taken, one.Address) {
			given, taken = append(given, rental.Prover{URL: one.URL, Listed: true, Account: one.Address}), append(taken, one.Address)
		}
	}
	return given, err
}

// replacements finds provers for a set's new copies: the given ones, or else those on the chain's list.
type replacements struct {
	client *Client
	given  []rental.Prover
}

// Landlords puts last the provers that have had most of the set's deals before.
func (r replacements) Landlords(ctx context.Context, order volume.Order, set catalog.Catalog, taken []common.Address) (all []volume.Landlord, err error) {
	renter := r.client.renter
	options := renter.Like(set)
	provers, err := candidates(ctx, r.client, r.given, len(r.given) == 0, order, options, taken)
	// A copy that watch would renew at once is renewed in the same step. Otherwise a refusal could replace it again and again.
	policy := renter.Config.Watch
	if due := renter.Clock.Soon().Add(policy.RenewBefore.Std()); renter.Claimant != nil && !options.Until.IsZero() && options.Until.Before(due) {
		options.Until = due.Add(policy.RenewFor.Std()).Truncate(time.Second)
	}
	had := map[units.URL]int{}
	for _, e := range set {
		had[e.Record.ProverURL]++
	}
	slices.SortStableFunc(provers, func(a, b rental.Prover) int { return cmp.Compare(had[a.URL], had[b.URL]) })
	for _, at := range provers {
		all = append(all, &rental.Landlord{Renter: renter, Options: options, Provers: []rental.Prover{at}})
	}
	return all, err
}

// warnOfTwin tells of a running deal with one of the provers and the same CID. If the order is for a
// file, it reads that through only if one of its size may begin as it does.
func warnOfTwin(ctx context.Context, c *Client, order volume.Order, file *hostio.Input, block dpor.BlockSize, provers []rental.Prover) error {
	known, err := c.catalog(ctx)
	if err != nil {
		return err
	}
	first := sync.OnceValues(func() ([]unixfs.Leaf, error) { return content.Leaves(ctx, file, uint64(block), 1) })
	root := sync.OnceValues(func() (cid.Cid, error) {
		if file == nil {
			return order.Content.Root, nil
		}
		leaves, err := content.Leaves(ctx, file, uint64(block), math.MaxUint64)
		if err != nil {
			return cid.Undef, err
		}
		return unixfs.Update(ctx, nil, deal.Version{Layout: order.Content.Layout}.UnixFS(block), file.Size, leaves, nil)
	})
	accounts := sync.OnceValue(func() (all []common.Address) {
		for _, at := range provers {
			offer, _ := c.renter.Offer(ctx, at) // the proposal reports an error
			all = append(all, offer.Prover)
		}
		return all
	})
	for _, d := range known {
		v, _ := d.Record.Binding(d.Version)
		if d.Status != deal.Active || d.Record.Unfinished.Waiting() || file != nil && (v.Size != file.Size || d.Terms.BlockSize != block || order.Encrypt) {
			continue
		}
		if file != nil && d.Record.FirstLeaf.Root == v.CID {
			if ours, err := first(); err == nil && ours[0].CID() != d.Record.FirstLeaf.Leaf { // root reports an error
				continue
			}
		}
		if !slices.Contains(accounts(), d.Prover) {
			continue
		}
		ours, err := root()
		if err != nil {
			return err
		}
		if ours == v.CID || ours == d.Record.LabelOf(v.Version).Root {
			c.owner.UI.Note(fmt.Sprintf("This prover already holds %s for you, as deal %d (%s) until %s. Storing it again pays twice; extend keeps it longer.",
				ours, d.ID, d.Record.Name, units.Date(d.Terms.End)))
		}
	}
	return nil
}
