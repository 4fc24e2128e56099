package client

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/copies"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/market"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

func checkCount(n int) error {
	if n < 1 || n > copies.Most {
		return fmt.Errorf("the number of copies must be from 1 to %d; close ends them all", copies.Most)
	}
	return nil
}

// proversFor returns a prover for each copy of a new store.
func (c *Client) proversFor(ctx context.Context, content layout.Content, options rental.Options, urls []string) ([]rental.Prover, error) {
	wanted := max(1, options.Membership.Copies)
	provers, err := parseProvers(urls)
	switch {
	case err != nil:
		return nil, err
	case wanted == 1 && len(provers) == 0:
		return []rental.Prover{{URL: c.config.ProverURL}}, nil
	case wanted == 1 && len(provers) == 1:
		return provers, nil
	case len(provers) > wanted:
		return nil, fmt.Errorf("%d provers are named, and that takes as many copies; set StoreOptions.Copies to %[1]d, or name fewer", len(provers))
	}
	waiting, err := c.renter.Waiting(options.Name) // so that an interrupted store finds its deals again
	if err != nil {
		return nil, err
	}
	for _, at := range waiting {
		if len(provers) < wanted && !slices.ContainsFunc(provers, func(p rental.Prover) bool { return p.URL == at.URL }) {
			provers = append(provers, at)
		}
	}
	chosen, err := candidates(ctx, c, provers, len(provers) < wanted, content, options, nil)
	if err == nil && len(chosen) < wanted {
		err = fmt.Errorf("%d copies need as many provers, and only %d can take the data; provers shows those on the chain's list, and StoreOptions.Provers names others", wanted, len(chosen))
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
func candidates(ctx context.Context, c *Client, given []rental.Prover, listed bool, content layout.Content, options rental.Options, taken []common.Address) ([]rental.Prover, error) {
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
	need := market.Need{
		Size: max(units.Size(content.Size), content.Reserve, options.Capacity), BlockSize: options.BlockSize, Layout: content.Layout,
		Duration: options.Duration, ProofEvery: options.ProofEvery, NoProofs: options.NoProofs,
	}
	if !options.Until.IsZero() {
		need.Duration = units.Duration(options.Until.Sub(c.chain.Soon()))
	}
	found, err := c.market().Find(ctx, need)
	for _, one := range found {
		if one.Dependable(need) && !slices.Contains(taken, one.Address) {
			given, taken = append(given, rental.Prover{URL: one.URL, Listed: true, Account: one.Address}), append(taken, one.Address)
		}
	}
	return given, err
}

// warnOfTwin tells of a running deal with one of the provers and the same CID. It reads
// a file through only if one of its size may begin as it does.
func warnOfTwin(ctx context.Context, c *Client, content layout.Content, block dpor.BlockSize, provers []rental.Prover) error {
	known, err := c.catalog(ctx)
	if err != nil {
		return err
	}
	root := sync.OnceValues(func() (cid.Cid, error) { return content.Root(ctx) })
	accounts := sync.OnceValue(func() (all []common.Address) {
		for _, at := range provers {
			offer, _ := c.renter.Offer(ctx, at) // the proposal reports an error
			all = append(all, offer.Prover)
		}
		return all
	})
	for _, d := range known {
		v, _ := d.Record.Binding(d.Version)
		isFile := content.Layout.IsFile() && content.Encrypted != encryption.Folder
		if d.Status != deal.Active || d.Record.Unfinished.Waiting() || isFile && (v.Size != content.Size || d.Terms.BlockSize != block || content.Encrypted != "") {
			continue
		}
		if content.Differs != nil && content.Differs(ctx, d.Record.FirstLeaf, v.Version) || !slices.Contains(accounts(), d.Prover) {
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
