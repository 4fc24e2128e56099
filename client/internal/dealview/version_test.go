package dealview_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func TestWhichVersionsOfTheProversAreAdopted(t *testing.T) {
	for name, c := range map[string]struct {
		sequence deal.Sequence
		spoil    func(*wire.Commit)
		refusal  string
	}{
		"a later one":                   {11, func(*wire.Commit) {}, ""},
		"an older one":                  {9, func(*wire.Commit) {}, "older version"},
		"another of the chain's number": {10, func(*wire.Commit) {}, "not the one that was signed"},
		"one that we did not sign":      {11, func(c *wire.Commit) { c.Version.Owner = c.Version.Prover }, "not signed by both"},
		"one that it did not sign":      {11, func(c *wire.Commit) { c.Version.Prover = c.Version.Owner }, "not signed by both"},
		"a changed one":                 {11, func(c *wire.Commit) { c.Version.Size++ }, "not signed by both"},
		"one with other secrets":        {11, func(c *wire.Commit) { c.Sealed[20] ^= 1 }, "not the one that was signed"},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			w.Commit = w.Signed(c.sequence)
			c.spoil(&w.Commit)
			err := w.View().AskProver(w.T.Context())
			check.Says(w.T, "asking", err, c.refusal)
			want := c.sequence
			if c.refusal != "" {
				want = 10
				check.Is(w.T, "the blame", err, fault.ErrProver)
			}
			check.Equal(w.T, "the versions with secrets", secrets(w.View()), fmt.Sprint([]deal.Sequence{want}))
		})
	}
}

// secrets lists the versions whose secrets are in the home.
func secrets(s *dealview.View) string {
	var found []string
	for _, path := range check.Must(filepath.Glob(filepath.Join(string(s.Folder), "*.secret"))) {
		found = append(found, strings.TrimSuffix(filepath.Base(path), ".secret"))
	}
	return fmt.Sprint(found)
}

func TestSecretsAreDeletedOnlyWhenNoVersionCanNeedThem(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		ctx, s := w.T.Context(), w.View()
		v := w.Commit.Version.Version
		ours := check.Must(s.Sign(ctx, v, home.Label{}, false, check.Must(s.Secrets(ctx, v)), nil)).Version.Sequence
		check.Equal(w.T, "while the prover may have either", secrets(s), fmt.Sprint([]deal.Sequence{10, ours}))
		w.Down = true
		check.Equal(w.T, "the binding version of a silent prover", check.Must(s.Binding(ctx)).Sequence, 10)

		check.OK(s.Update(ctx, func(r *home.Record) error {
			r.Audit = &home.OpenAudit{Sequence: 10}
			return nil
		}))
		check.OK(s.Adopt(ctx, w.Signed(ours+1)))
		check.Equal(w.T, "while the old one is under audit", secrets(s), fmt.Sprint([]deal.Sequence{10, ours + 1}))
	})
}

func TestANewKeyIsNumberedAboveEveryRetiredOne(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		ctx, v := w.T.Context(), w.Commit.Version.Version
		key := check.Must(w.View().Secrets(ctx, v))
		w.State.Tally.RejectedKey = 4
		s := w.View()
		check.Equal(w.T, "the first new key", check.Must(s.Sign(ctx, v, home.Label{}, true, key, nil)).Version.KeyNumber, 5)
		check.Equal(w.T, "the next, if the prover may have that", check.Must(s.Sign(ctx, v, home.Label{}, true, key, nil)).Version.KeyNumber, 6)
	})
}
