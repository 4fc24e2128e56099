package dealview

import (
	"context"
	"errors"
	"fmt"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Binding returns the version that the prover is bound to, without asking the
// prover unless the home is in doubt. What the prover says then can only help:
// if it is silent, it is still bound to what it signed.
func (s *View) Binding(ctx context.Context) (deal.SignedVersion, error) {
	v, ok := s.Record.Binding(s.State.Version)
	if ok && v.Sequence == s.Record.Newest().Sequence {
		return v, nil
	}
	askErr := s.AskProver(ctx)
	if v, ok = s.Record.Binding(s.State.Version); ok {
		return v, nil
	}
	if s.State.Version.Sequence == 0 {
		return v, errors.Join(s.RequireActive(), askErr)
	}
	// Another home wrote this version. Without its secrets it can still be fetched and disputed.
	var err error
	if v.Version, err = s.Chain.Version(ctx, s.State); errors.Is(err, oracle.ErrNoLog) {
		err = noVersion(s.State, askErr, err)
	}
	return v, err
}

// Callable is Binding for a call for a proof, which needs only the number of a version that the chain has.
func (s *View) Callable(ctx context.Context) (deal.SignedVersion, error) {
	v, err := s.Binding(ctx)
	if errors.Is(err, oracle.ErrNoLog) {
		return deal.SignedVersion{Version: deal.Version{Sequence: s.State.Version.Sequence}}, nil
	}
	return v, err
}

// ProversVersion always asks the prover, and returns the version that it has now.
// That is then the binding one too.
func (s *View) ProversVersion(ctx context.Context) (deal.SignedVersion, error) {
	if err := s.AskProver(ctx); err != nil {
		return deal.SignedVersion{}, err
	}
	v, _ := s.Record.Binding(s.State.Version)
	return v, nil
}

// AskProver asks the prover which version it has, and adopts that.
func (s *View) AskProver(ctx context.Context) error {
	commit, err := s.Prover.Version(ctx)
	if err != nil {
		return err
	}
	return s.Adopt(ctx, commit)
}

// Adopt checks a version that both parties have signed, and keeps it with the
// Secrets from its sealed state.
func (s *View) Adopt(ctx context.Context, commit wire.Commit) error {
	v := commit.Version
	digest := s.Home.Domain.VersionDigest(v.Version)
	known, _ := s.Record.Binding(s.State.Version)
	switch {
	case v.Deal != s.State.Hash || !v.Owner.Verify(digest, s.State.Owner) || !v.Prover.Verify(digest, s.State.Prover):
		return fault.Prover(errors.New("its version of the deal is not signed by both parties"))
	case v.Sequence < max(known.Sequence, s.State.Version.Sequence):
		return fault.ErrRolledBack
	case v.Sequence == s.State.Version.Sequence && digest != s.State.Version.Digest, !commit.Bound(s.State.Terms):
		return fault.Prover(errors.New("its version of the deal, or the sealed state, is not the one that was signed"))
	}
	s.adopted = commit
	_, described := s.Record.Labels[v.Sequence]
	if _, err := s.Folder.ReadSecret(v.Sequence); err == nil && known == v && (described || !s.Record.InSet()) {
		return nil
	}
	secrets, label, err := s.unseal(s.State.Hash, commit.Sealed)
	if err != nil {
		return err
	}
	return s.Update(ctx, func(r *home.Record) error {
		r.Add(v)
		r.Describe(v.Version, label)
		return s.Folder.WriteSecret(v.Sequence, secrets)
	})
}

// Held is [View.ProversVersion] for a caller that can bring a prover up to date. RolledBack
// says that the prover has signed a later version than the one it has, and stays bound to that.
func (s *View) Held(ctx context.Context) (v deal.Version, label home.Label, rolledBack bool, err error) {
	commit, err := s.Prover.Version(ctx)
	if err != nil {
		return v, label, false, err
	}
	err = s.Adopt(ctx, commit)
	if rolledBack = errors.Is(err, fault.ErrRolledBack) && commit.Bound(s.State.Terms); err == nil || rolledBack {
		_, label, err = s.unseal(s.State.Hash, commit.Sealed)
	}
	return commit.Version.Version, label, rolledBack, err
}

// Secrets returns a version's secrets, unless its key is retired.
func (s *View) Secrets(ctx context.Context, v deal.Version) (*dpor.Owner, error) {
	if s.Record.Retired(v.KeyNumber, s.State.Tally) {
		return nil, fmt.Errorf("%w, since it rejected a certificate; run rekey %d", fault.ErrRetired, s.State.ID)
	}
	owner, err := s.Folder.ReadSecret(v.Sequence)
	if err != nil && s.AskProver(ctx) == nil {
		owner, err = s.Folder.ReadSecret(v.Sequence)
	}
	return owner, err
}

// Superseded reports whether the prover shows a later version that we signed,
// which is its one good reason for not serving this one.
func (s *View) Superseded(ctx context.Context, v deal.Version) bool {
	later, err := s.ProversVersion(ctx)
	return err == nil && later.Sequence > v.Sequence
}

// RetryChanged runs work on the binding version, and again if a write gets in the way.
func (s *View) RetryChanged(ctx context.Context, work func(deal.SignedVersion) error) error {
	for tries := 1; ; tries++ {
		v, err := s.Binding(ctx)
		if err != nil {
			return err
		}
		if err := work(v); !errors.Is(err, fault.ErrChanged) || tries == MaxVoids {
			return err
		}
		// After a void the chain has the later version, whatever the prover says.
		if err := s.AskProver(ctx); err != nil && s.State.Version.Sequence <= v.Sequence {
			return err
		}
	}
}
