package dealview

import (
	"cmp"
	"context"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Sign numbers and signs a version. A signature cannot be taken back, so the
// version and its secrets are on disk before it leaves this function. The
// commitment is nil in a deal without proofs. The label gets the record's name and set.
func (s *View) Sign(ctx context.Context, v deal.Version, label home.Label, newKey bool, owner *dpor.Owner, commitment *public.Commitment) (commit wire.Commit, err error) {
	secrets, err := owner.MarshalBinary()
	if err != nil {
		return commit, err
	}
	commit.Format, commit.Commitment = wire.Format, commitment
	label.Encrypted = cmp.Or(label.Encrypted, s.Record.Encrypted)
	label.Membership, label.Listed = s.Record.Membership, s.Record.Listed
	if !s.Record.NamedAt.IsZero() {
		label.Name, label.NamedAt = s.Record.Name, s.Record.NamedAt
	}
	if commit.Sealed, err = s.seal(v.Deal, secrets, label); err != nil {
		return commit, err
	}
	v.StateDigest = deal.StateDigest(commit.Sealed, commitment)
	err = s.Update(ctx, func(r *home.Record) (err error) {
		v.Sequence = max(r.Newest().Sequence, s.State.Version.Sequence).Next(time.Now())
		if newKey {
			v.KeyNumber = max(v.KeyNumber, r.RetiredKey, s.State.Tally.RejectedKey)
			for _, signed := range r.Versions {
				v.KeyNumber = max(v.KeyNumber, signed.KeyNumber)
			}
			v.KeyNumber++
		}
		commit.Version.Version = v
		if commit.Version.Owner, err = s.Wallet.Sign(s.Home.Domain.VersionDigest(v)); err != nil {
			return err
		}
		r.Add(commit.Version)
		r.Describe(v, label)
		return s.Folder.WriteSecret(v.Sequence, secrets)
	})
	return commit, err
}
