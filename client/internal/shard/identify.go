package shard

import (
	"bytes"
	"context"
	"errors"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// ErrUnidentified means that what a fetch delivers may be ciphertext.
var ErrUnidentified = errors.New("it serves none of the blocks that show whether the deal is encrypted")

// Identify finds out whether a file deal is encrypted, for a home that has its version from the chain
// and nothing from its prover. Without that, a fetch would deliver ciphertext as the data.
func Identify(ctx context.Context, s *dealview.View, v deal.SignedVersion) error {
	if v.Layout != deal.File || v.Prover != (wallet.Signature{}) || len(s.Record.Labels) > 0 || s.Record.Encrypted != "" {
		return nil
	}
	var found encryption.Kind
	d := storedOf(s, v.Version)
	try := func(index uint64, column []byte) error {
		for _, kind := range encryption.Kinds() {
			if cipher, err := CipherOf(s, kind); err == nil {
				if _, err := cipher.Open(bytes.Clone(column), d.head.place(index)); err == nil {
					found = kind
				}
			}
		}
		return nil
	}
	samples := Spans{}.With(0).With(v.Columns / 2).With(v.Columns - 1)
	withheld, err := d.Read(ctx, samples, try)
	unseen := withheld.Count() == samples.Count()
	if unseen {
		if missing, _ := d.leaves(s.Prover.Gateway).read(ctx, Spans{Single(0)}, try, func(err error) error { return err }); len(missing) == 0 {
			unseen, err = false, nil
		}
	}
	switch {
	case found != "":
		return s.Note(ctx, func(r *home.Record) { r.Encrypted = found })
	case errors.Is(err, fault.ErrChanged) || ctx.Err() != nil:
		return err
	case unseen && err != nil:
		return fault.As(ErrUnidentified, err)
	case unseen:
		return fault.Prover(ErrUnidentified)
	}
	return nil
}
