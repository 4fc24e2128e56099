package challenger

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Listed is one deal of a home.
type Listed struct {
	deal.Summary
	Name       string         `json:"name"`
	Prover     common.Address `json:"prover"`
	ProverURL  units.URL      `json:"prover_url"`
	KeyRetired bool           `json:"key_retired"`

	state deal.State
}

// Listing is a home's deals and money.
type Listing struct {
	Address common.Address `json:"address"`
	Balance units.Amount   `json:"balance"`
	Owed    units.Amount   `json:"withdrawable"`
	Deals   []Listed       `json:"deals"`
}

// List describes every deal of the home.
func (c *Client) List(ctx context.Context) (l Listing, err error) {
	l.Address = c.wallet.Address()
	if l.Balance, err = c.Oracle.Balance(ctx, l.Address); err != nil {
		return l, err
	}
	if l.Owed, err = c.Oracle.Owed(ctx, l.Address); err != nil {
		return l, err
	}
	l.Deals, err = c.deals(ctx)
	return l, err
}

func (c *Client) deals(ctx context.Context) ([]Listed, error) {
	// By the chain's list, since a reorg may have changed the numbers that the home knows.
	states, err := c.Oracle.DealsOf(ctx, c.wallet.Address())
	if err != nil {
		return nil, err
	}
	records, err := c.records()
	if err != nil {
		return nil, err
	}
	byHash := map[common.Hash]record{}
	for _, r := range records {
		byHash[r.Hash] = r
	}
	listed := []Listed{}
	for _, state := range states {
		if r, ok := byHash[state.Hash]; ok {
			listed = append(listed, c.describe(state, r))
		}
	}
	return listed, nil
}

func (c *Client) describe(state deal.State, r record) Listed {
	v, _ := r.current(state.Version)
	l := Listed{Summary: state.Summary(v.Version, c.Oracle.Soon()), Name: r.Name, Prover: state.Prover, ProverURL: r.ProverURL, state: state}
	l.KeyRetired = v.KeyNumber != 0 && v.KeyNumber <= max(r.RetiredKey, state.Tally.RejectedKey)
	if l.KeyRetired && state.Status == deal.Active {
		l.Standing = "needs rekey"
	}
	return l
}

// History is a deal and all that the chain has recorded of it.
type History struct {
	Listed
	Events []chain.Event `json:"events"`
}

// History returns a deal's history.
func (c *Client) History(ctx context.Context, id deal.ID) (History, error) {
	s, _, err := c.session(ctx, id, "")
	if err != nil {
		return History{}, err
	}
	events, err := c.Oracle.History(ctx, s.state)
	return History{c.describe(s.state, s.record), events}, err
}

// Relocate sets the URL at which a deal's prover is reached, once the prover there has shown the deal.
func (c *Client) Relocate(ctx context.Context, id deal.ID, url units.URL) error {
	s, _, err := c.session(ctx, id, "")
	if err != nil {
		return err
	}
	if s.prover, err = c.reach(url, s.state.Hash); err != nil {
		return err
	}
	if err := s.ask(ctx); err != nil {
		return fmt.Errorf("the URL was not changed: %w", err)
	}
	return s.update(ctx, func(r *record) error {
		r.ProverURL = url
		return nil
	})
}
