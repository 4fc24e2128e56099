package challenger

import (
	"context"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
)

// Restored is one deal of a restore.
type Restored struct {
	Listed
	// Problem says why a live deal cannot be audited yet.
	Problem string `json:"problem,omitempty"`

	Err error `json:"-"`
}

// Restore rebuilds the home's records of every deal that the wallet has opened,
// from the chain and from the sealed states that the provers keep. It adds to
// what the home has, and takes nothing away.
func (c *Client) Restore(ctx context.Context) ([]Restored, error) {
	states, err := c.Oracle.DealsOf(ctx, c.wallet.Address())
	if err != nil {
		return nil, err
	}
	restored := []Restored{}
	for _, state := range states {
		s := &session{Client: c, folder: c.folder(state.Hash), state: state}
		if err := s.restoreRecord(ctx); err != nil {
			return nil, err
		}
		var one Restored
		if state.Status == deal.Active {
			if s.prover, one.Err = c.reach(s.record.ProverURL, state.Hash); one.Err == nil {
				one.Err = s.ask(ctx)
			}
		}
		if one.Listed = c.describe(state, s.record); one.Err != nil {
			one.Problem = one.Err.Error()
		}
		restored = append(restored, one)
	}
	return restored, ctx.Err()
}

// restoreRecord keeps what the chain alone knows, which is enough to fetch,
// dispute and close the deal.
func (s *session) restoreRecord(ctx context.Context) (err error) {
	blank := record{Format: recordFormat, Domain: s.Oracle.Domain, Hash: s.state.Hash}
	if blank.ProverURL, err = s.Oracle.ProverURL(ctx, s.state); err != nil {
		return err
	}
	var onChain deal.SignedVersion
	if s.state.Version.Sequence != 0 {
		if onChain.Version, err = s.Oracle.Version(ctx, s.state); err != nil {
			return err
		}
	}
	if err := durable.MkdirAll(string(s.folder)); err != nil {
		return err
	}
	s.record, err = s.folder.update(ctx, &blank, func(r *record) error {
		r.ID, r.RetiredKey = s.state.ID, max(r.RetiredKey, s.state.Tally.RejectedKey)
		if _, known := r.current(s.state.Version); !known && onChain.Sequence != 0 {
			r.add(onChain)
		}
		return nil
	})
	return err
}
