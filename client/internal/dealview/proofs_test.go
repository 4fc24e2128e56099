package dealview_test

import (
	"context"
	"errors"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func TestOnlyTheSignedCommitmentIsAdopted(t *testing.T) {
	signed := public.Commitment{1}
	for name, c := range map[string]struct {
		shown *public.Commitment
		want  error
	}{"that one": {&signed, nil}, "another": {&public.Commitment{2}, fault.ErrProver}, "none": {nil, fault.ErrProver}} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			w.MakeProven()
			w.Commitment = signed
			w.Commit = w.Signed(11)
			w.Commit.Commitment = c.shown
			s := w.View()
			check.Is(w.T, "asking", s.AskProver(w.T.Context()), c.want)
			kept, err := s.Commitment(w.Commit.Version.Version)
			check.Equal(w.T, "whether a write can build on it", err == nil && kept == signed, c.want == nil)
		})
	}
}

// anchorer installs versions. With raced, something else installs the version first.
type anchorer struct {
	*ownertest.World
	raced bool
}

func (a anchorer) Anchor(_ context.Context, _ deal.ID, v deal.SignedVersion) (rpc.Receipt, error) {
	a.State.Version.Sequence = v.Sequence
	if a.raced {
		return rpc.Receipt{}, rpc.ErrReverted
	}
	return rpc.Receipt{Gas: 7}, nil
}

func (anchorer) ProverURL(context.Context, deal.State) (units.URL, error) {
	return "http://127.0.0.1:1", nil
}

func TestAnchorPaysOnlyForAVersionThatTheChainLacks(t *testing.T) {
	for name, c := range map[string]struct {
		newest deal.Sequence
		raced  bool
		gas    uint64
	}{"the chain's own": {10, false, 0}, "a later one": {11, false, 7}, "one that a proof installs meanwhile": {11, true, 0}} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			if c.newest != w.State.Version.Sequence {
				w.Write(c.newest)
			}
			v, gas, err := w.View().Anchor(w.T.Context(), anchorer{w, c.raced})
			check.Is(w.T, "anchoring", err, nil)
			check.Equal(w.T, "the version", v.Sequence, c.newest)
			check.Equal(w.T, "the chain's", w.State.Version.Sequence, c.newest)
			check.Equal(w.T, "gas", gas, c.gas)
		})
	}
}

func TestOnlyAnAddendumRaisesTheFormatOfARestoredRecord(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		check.Equal(w.T, "without one", restored(w).Record.Format, 1)
		w.MakeProven()
		check.Equal(w.T, "with one", restored(w).Record.Format, 2)
	})
}

func restored(w *ownertest.World) *dealview.View {
	s, lack, err := w.Restore(w.T.Context(), anchorer{World: w}, w.State, "")
	check.OK(errors.Join(lack, err))
	return s
}

func (anchorer) IsListed(context.Context, common.Address, units.URL) bool { return false }
