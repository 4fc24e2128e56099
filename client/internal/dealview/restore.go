package dealview

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Origin is what the chain has of a deal's start.
type Origin interface {
	ProverURL(context.Context, deal.State) (units.URL, error)
	IsListed(ctx context.Context, prover common.Address, at units.URL) bool
}

// Restore rebuilds the record of a deal from the chain and its prover. It adds to what the
// home has, and takes nothing away. Fallback is the prover's URL if the chain does not give
// one. Lack says what the record is still without, and err that the home cannot be written.
func (o *Owner) Restore(ctx context.Context, origin Origin, state deal.State, fallback units.URL) (s *View, lack, err error) {
	s = o.Blank(state.Hash)
	s.State = state
	if err := s.Folder.Create(); err != nil {
		return nil, nil, err
	}
	known, _ := s.Folder.Read() // Update reports one that is damaged
	at := known.ProverURL
	if at == "" {
		at, lack = s.findProver(ctx, origin, fallback)
		s.Record.Listed = at != fallback && origin.IsListed(ctx, state.Prover, at)
	}
	s.Record, err = s.Folder.Update(ctx, &s.Record, func(r *home.Record) error {
		r.ID, r.RetiredKey = state.ID, max(r.RetiredKey, state.Tally.RejectedKey)
		r.Addendum = state.Terms.Addendum.Agreed
		if r.ProverURL == "" {
			r.ProverURL = at
		}
		return nil
	})
	if err != nil || state.Version.Sequence == 0 {
		return s, nil, err
	}
	if lack == nil {
		lack = s.askForRecord(ctx)
	}
	if _, known := s.Record.Binding(state.Version); known {
		return s, lack, nil
	}
	// The chain's version is enough to fetch and to dispute.
	onChain, err := o.Chain.Version(ctx, state)
	if err != nil {
		return s, noVersion(state, lack, err), nil
	}
	return s, lack, s.Note(ctx, func(r *home.Record) {
		if _, known := r.Binding(state.Version); !known {
			r.Add(deal.SignedVersion{Version: onChain})
		}
	})
}

// findProver returns the URL to record for a deal, and why that cannot be used now. A
// fallback at which nobody answers is recorded, since a dispute needs a URL to find silent.
func (s *View) findProver(ctx context.Context, origin Origin, fallback units.URL) (units.URL, error) {
	at, unknown := origin.ProverURL(ctx, s.State)
	switch {
	case unknown == nil:
		return at, nil
	case fallback == "":
		return "", giveURL(fmt.Errorf("%w, which has the prover's URL", unknown), s.State.ID)
	}
	if err := s.Reach(fallback); err != nil {
		return "", err
	}
	glance, cancel := context.WithTimeout(ctx, Glance)
	defer cancel()
	offer, err := s.Prover.Offer(glance)
	switch {
	case err != nil && offer.Prover == s.State.Prover:
		return "", err
	case offer.Prover == s.State.Prover:
		return fallback, nil
	case errors.Is(err, fault.ErrUnreachable) || glance.Err() != nil:
		return fallback, fmt.Errorf("%w, which has the prover's URL, and nobody answers at %s; if that is not its prover, run relocate %d URL", unknown, fallback, s.State.ID)
	}
	return "", giveURL(fmt.Errorf("%w, which has the prover's URL, and its prover is not the one at %s", unknown, fallback), s.State.ID)
}

func giveURL(err error, id deal.ID) error {
	return hint.With(err, fmt.Sprintf("restore again with %%s, or run relocate %d URL", id), hint.ProverURL)
}

// askForRecord gets the newest version and its secrets. The prover of an ended deal may be long gone.
func (s *View) askForRecord(ctx context.Context) error {
	if err := s.Reach(s.Record.ProverURL); err != nil {
		return err
	}
	if s.State.Status != deal.Active {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, Glance)
		defer cancel()
	}
	return s.AskProver(ctx)
}

// noVersion explains that neither the prover nor the chain gives the version that a home lacks.
func noVersion(state deal.State, ofProver, ofChain error) error {
	remedy := "close still ends the deal"
	if state.Terms.Proven() {
		remedy = "prove and close still work"
	}
	err := fmt.Errorf("%w; without its prover, fetch and dispute need a restore from a node that keeps old logs, and %s", ofChain, remedy)
	if ofProver == nil {
		return err
	}
	return fmt.Errorf("%w; also, %w", ofProver, err)
}
