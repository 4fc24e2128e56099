package shard

import (
	"context"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// edit follows an upload's changes in all that the owner works out from the data:
// the audit keys, and in a proven deal the tags and the commitment.
type edit struct {
	keys   *dpor.Edit
	newKey bool
	// Both are nil in a deal without proofs.
	secret *public.Secret
	tags   *public.Edit
}

// freshEdit starts from no data, with new audit secrets. It must be told of every column.
func freshEdit(s *dealview.View, secrets *dpor.Owner) (*edit, error) {
	e := &edit{keys: secrets.Edit(), newKey: true}
	if !s.State.Terms.Proven() {
		return e, nil
	}
	return e, e.startTags(s, public.Commitment{})
}

// editOf starts from the version that the prover has just shown, unless its key is retired.
func editOf(ctx context.Context, s *dealview.View, base deal.Version) (*edit, error) {
	secrets, err := s.Secrets(ctx, base)
	if err != nil {
		return nil, err
	}
	e := &edit{keys: secrets.Edit()}
	if !s.State.Terms.Proven() {
		return e, nil
	}
	commitment, err := s.Commitment(base)
	if err != nil {
		return nil, err
	}
	return e, e.startTags(s, commitment)
}

func (e *edit) startTags(s *dealview.View, from public.Commitment) (err error) {
	if e.secret, err = s.ProofSecret(s.State.Prover); err == nil {
		e.tags = e.secret.Edit(s.State.Terms.BlockSize, public.LabelsOf(s.State.Hash), from)
	}
	return err
}

// replace notes a column's new bytes. Before is nil for a column that is added. It is safe for concurrent use.
func (e *edit) replace(index uint64, before, after dpor.Column) {
	if after == nil {
		after = dpor.Column{} // a column of zeros has a tag too
	}
	e.note(index, before, after)
}

// drop notes that a column is cut off.
func (e *edit) drop(index uint64, before dpor.Column) { e.note(index, before, nil) }

func (e *edit) note(index uint64, before, after dpor.Column) {
	e.keys.Replace(index, before, after)
	if e.tags != nil {
		e.tags.Replace(index, before, after)
	}
}

// proofKey is nil in a deal without proofs.
func (e *edit) proofKey() *public.Key {
	if e.secret == nil {
		return nil
	}
	return new(e.secret.Key())
}

// sendTags returns the new commitment, which is nil in a deal without proofs.
func (e *edit) sendTags(ctx context.Context, s *dealview.View, frames *wire.Writer) (*public.Commitment, error) {
	if e.tags == nil {
		return nil, nil
	}
	if e.newKey {
		if err := frames.Powers(e.secret.Powers(s.State.Terms.BlockSize)); err != nil {
			return nil, err
		}
	}
	commitment, err := e.tags.Finish(ctx, frames.Tags())
	return &commitment, err
}
