package client

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client/internal/market"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Restored is one deal of a restore.
type Restored struct {
	DealInfo
	// Err says why an active deal cannot be audited yet, and what to do. It can still be
	// ended. It can also be fetched and disputed, unless Err says otherwise.
	Err error `json:"-"`
}

const restoreAtOnce = 8

// provenance is what the chain says of a deal's URL.
type provenance struct {
	*chain.Conn
	market.Market
}

// Restore rebuilds the home's records of every deal that the wallet has opened,
// from the chain and from the sealed secrets that the provers keep. It adds to
// what the home has, and takes nothing away. Where the chain no longer gives a
// prover's URL, it tries the setting prover_url.
func (c *Client) Restore(ctx context.Context) ([]Restored, error) {
	states, err := c.chain.DealsOf(ctx, c.chain.Address())
	if err != nil {
		return nil, err
	}
	// Provers that are gone are slow to be found so, and none need wait for another.
	lacks, asking := make([]error, len(states)), new(errgroup.Group)
	asking.SetLimit(restoreAtOnce)
	for i, state := range states {
		asking.Go(func() (err error) {
			_, lacks[i], err = c.owner.Restore(ctx, provenance{c.chain, c.market()}, state, c.config.ProverURL)
			return err
		})
	}
	if err := cmp.Or(asking.Wait(), ctx.Err(), c.owner.Home.Recognize(ctx)); err != nil {
		return nil, err
	}
	known, err := c.catalog(ctx)
	if err != nil {
		return nil, err
	}
	var restored []Restored
	for _, d := range known {
		state, one := d.State, Restored{DealInfo: describeAmong(known, d, c.chain.Soon())}
		if at := slices.IndexFunc(states, func(s deal.State) bool { return s.Hash == state.Hash }); at >= 0 && state.Status == deal.Active { // of an ended deal, a fetch asks again
			one.Err = lacks[at]
		}
		if one.Err != nil && one.CID == "" && state.Terms.Proven() {
			// With the CID, the data may still be found on IPFS.
			if _, proved, err := c.chain.Proved(ctx, state.ID); err == nil && proved.Defined() {
				one.Err = fmt.Errorf("%w; it last proved %s", one.Err, proved)
			}
		}
		restored = append(restored, one)
	}
	return restored, ctx.Err()
}
