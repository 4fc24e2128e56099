package client

import (
	"context"
	"fmt"

	"github.com/vespo-oracle/oracle/internal/deal"
)

// Restored is one deal of a restore.
type Restored struct {
	DealInfo
	// Err says why an active deal cannot be audited yet, and what to do. It can still be
	// ended. It can also be fetched and disputed, unless Err says otherwise.
	Err error `json:"-"`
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
	var restored []Restored
	for _, state := range states {
		s, lack, err := c.owner.Restore(ctx, c.chain, state, c.config.ProverURL)
		if err != nil {
			return nil, err
		}
		if ctx.Err() != nil {
			return restored, ctx.Err()
		}
		one := Restored{DealInfo: describe(state, s.Record, c.chain.Soon())}
		if state.Status == deal.Active { // of an ended deal, a fetch asks again
			one.Err = lack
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
