package dealview

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wallet"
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

// With a label, the sealed state is the length of the secrets in two bytes, the secrets, and
// the label in JSON. Spaces pad that, so that its length tells little of the name.
const labelPadding = 512

// seal leaves out a label that says nothing, so that older programs can still restore such a deal.
func (o *Owner) seal(hash common.Hash, secrets home.Secret, label home.Label) (wallet.Sealed, error) {
	text, err := json.Marshal(label)
	switch {
	case err != nil:
		return nil, err
	case string(text) == "{}":
		return o.Wallet.Seal(hash, wallet.SecretsAlone, secrets)
	}
	padding := bytes.Repeat([]byte(" "), labelPadding-1-(len(text)-1)%labelPadding)
	sealed, err := o.Wallet.Seal(hash, wallet.SecretsWithLabel, slices.Concat(binary.BigEndian.AppendUint16(nil, uint16(len(secrets))), secrets, text, padding))
	if len(sealed) > wire.MaxSealed {
		return nil, errors.New("the deal's name and patterns are too long to keep with it; shorten them")
	}
	return sealed, err
}

func (o *Owner) unseal(hash common.Hash, sealed wallet.Sealed) (home.Secret, home.Label, error) {
	format, content, err := o.Wallet.Unseal(hash, sealed)
	if err != nil || format == wallet.SecretsAlone {
		return content, home.Label{}, err
	}
	return splitState(content)
}

func splitState(content []byte) (secrets home.Secret, label home.Label, err error) {
	if len(content) < 2 || len(content)-2 < int(binary.BigEndian.Uint16(content)) {
		return nil, label, errors.New("the sealed state is cut short")
	}
	end := 2 + int(binary.BigEndian.Uint16(content))
	if err := json.Unmarshal(content[end:], &label); err != nil {
		return nil, label, fmt.Errorf("the sealed state's label is malformed: %w", err)
	}
	return content[2:end], label, nil
}
