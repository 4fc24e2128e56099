package dealview_test

import (
	"context"
	"os"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

// pruned is a chain whose node has no old logs.
type pruned struct{ *ownertest.World }

func (pruned) ProverURL(context.Context, deal.State) (units.URL, error) { return "", oracle.ErrNoLog }

func (pruned) Version(context.Context, deal.State) (deal.Version, error) {
	return deal.Version{}, oracle.ErrNoLog
}

func (pruned) IsListed(context.Context, common.Address, units.URL) bool { return false }

func TestRestoringWithoutLogs(t *testing.T) {
	const given units.URL = "http://127.0.0.1:2"
	for name, c := range map[string]struct {
		fallback, recorded units.URL
		set                func(*ownertest.World)
		lack               string
	}{
		"takes the URL at which the prover is": {given, given, func(*ownertest.World) {}, ""},
		"asks for one":                         {"", "", func(*ownertest.World) {}, "restore again with prover_url"},
		"takes no other prover's":              {given, "", func(w *ownertest.World) { w.Offer.Prover = common.Address{9} }, "is not the one at"},
		"takes a silent one, and says so":      {given, given, func(w *ownertest.World) { w.Down = true }, "nobody answers"},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			check.OK(os.RemoveAll(string(w.Home.Folder(w.State.Hash))))
			w.Chain = pruned{w}
			c.set(w)
			s, lack, err := w.Restore(w.T.Context(), pruned{w}, w.State, c.fallback)
			check.OK(err)
			check.Equal(w.T, "the URL", s.Record.ProverURL, c.recorded)
			if c.lack == "" {
				check.Is(w.T, "what is lacking", lack, nil)
				check.Equal(w.T, "the version", s.Record.Newest(), w.Commit.Version)
				return
			}
			check.Says(w.T, "what is lacking", lack, c.lack)
		})
	}
	ownertest.Run(t, "keeps the URL that the home has", func(w *ownertest.World) {
		before := w.View().Record.ProverURL
		s, lack, err := w.Restore(w.T.Context(), pruned{w}, w.State, given)
		check.OK(err)
		check.Is(w.T, "what is lacking", lack, nil)
		check.Equal(w.T, "the URL", s.Record.ProverURL, before)
	})
}
