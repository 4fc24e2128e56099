package layout

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/session"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/encryption"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// Identify finds out whether a file deal is encrypted, for a home that has its version from the chain
// and nothing from its prover. Without that, a fetch would deliver ciphertext as the data.
func Identify(ctx context.Context, s *session.Session, v deal.SignedVersion) error {
	if v.Layout != deal.File || v.Prover != (wallet.Signature{}) || len(s.Record.Labels) > 0 || s.Record.Encrypted != "" {
		return nil
	}
	var found encryption.Kind
	samples := transfer.Spans{}.With(0).With(v.Columns / 2).With(v.Columns - 1)
	withheld, err := transfer.Collect(ctx, s, v.Version, samples, func(index uint64, column dpor.Column) error {
		for _, kind := range encryption.Kinds() {
			if d, err := storedAs(s, v.Version, kind); err == nil {
				if _, err := d.decode(index, bytes.Clone(column)); err == nil {
					found = kind
				}
			}
		}
		return nil
	})
	switch {
	case found != "":
		return s.Update(ctx, func(r *home.Record) error {
			r.Encrypted = found
			return nil
		})
	case errors.Is(err, fault.ErrChanged) || ctx.Err() != nil:
		return err
	case withheld.Count() == samples.Count():
		s.UI.Note(fmt.Sprintf("The prover does not show whether deal %d is encrypted. If it is, what comes is ciphertext.", s.State.ID))
	}
	return nil
}
