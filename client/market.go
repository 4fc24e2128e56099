package client

import (
	"github.com/vespo-oracle/oracle/client/internal/market"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func (c *Client) market() market.Market {
	return market.Market{Chain: c.chain, Dialer: c.owner.Dialer.Listed(), Quote: func(offer wire.Offer, need market.Need) (deal.Terms, error) {
		options := rental.Options{BlockSize: need.BlockSize, Duration: need.Duration, ProofEvery: need.ProofEvery, NoProofs: need.NoProofs}
		return c.renter.Quote(offer, need.Size, need.Layout, options)
	}}
}
