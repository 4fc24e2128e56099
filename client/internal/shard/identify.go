package shard

import (
	"bytes"
	"context"
	"errors"
	"io/fs"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/storage/unixfs"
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
	shape := storedOf(s, v.Version).head.Shape
	try := func(index uint64, column []byte) error {
		for _, kind := range encryption.Kinds() {
			if cipher, err := CipherOf(s, kind); err == nil {
				if _, err := cipher.Open(bytes.Clone(resize(column, shape.Part(index).Len())), shape.place(index)); err == nil {
					found = kind
				}
			}
		}
		return nil
	}
	samples := Spans{}.With(0).With(v.Columns / 2).With(v.Columns - 1)
	withheld, err := Collect(ctx, s, v.Version, samples, try)
	unseen := withheld.Count() == samples.Count()
	if unseen {
		if column, unserved := firstLeaf(ctx, s, v.Version); unserved == nil {
			unseen, err = false, try(0, column)
		}
	}
	switch {
	case found != "":
		return s.Update(ctx, func(r *home.Record) error {
			r.Encrypted = found
			return nil
		})
	case errors.Is(err, fault.ErrChanged) || ctx.Err() != nil:
		return err
	case unseen && err != nil:
		return fault.As(ErrUnidentified, err)
	case unseen:
		return fault.Prover(ErrUnidentified)
	}
	return nil
}

// firstLeaf returns a file's first column from the gateway.
func firstLeaf(ctx context.Context, s *dealview.View, v deal.Version) (dpor.Column, error) {
	var first unixfs.Leaf
	err := v.UnixFS(s.State.Terms.BlockSize).Walk(ctx, s.Prover.Gateway, func(leaf unixfs.Leaf) error {
		first = leaf
		return fs.SkipAll
	})
	if !errors.Is(err, fs.SkipAll) {
		return nil, err
	}
	block, err := s.Prover.Gateway.ReadBlock(ctx, first.CID())
	if err != nil {
		return nil, err
	}
	return block.RawData(), nil
}
