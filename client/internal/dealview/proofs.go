package dealview

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// ProofSecret derives the secret behind the tags of the owner's deals with a prover.
func (o *Owner) ProofSecret(prover common.Address) (*public.Secret, error) {
	seed, err := o.Wallet.ProofSeed(o.Home.Domain.ChainID, o.Home.Domain.Contract, prover)
	if err != nil {
		return nil, err
	}
	return public.DeriveSecret(seed), nil
}

// Commitment returns that of the version which the prover has just shown. The home
// keeps none, since every write asks the prover first, and the version binds it.
func (s *View) Commitment(v deal.Version) (public.Commitment, error) {
	if s.adopted.Version.Version != v || s.adopted.Commitment == nil {
		return public.Commitment{}, fault.ErrChanged
	}
	return *s.adopted.Commitment, nil
}

// Anchorer is the contract's side of [View.Anchor].
type Anchorer interface {
	Anchor(context.Context, deal.ID, deal.SignedVersion) (rpc.Receipt, error)
}

// Anchor puts the binding version on the chain, unless it is there, and returns it.
func (s *View) Anchor(ctx context.Context, chain Anchorer) (v deal.SignedVersion, gas uint64, err error) {
	if err := errors.Join(s.CatchUp(ctx), s.RequireActive()); err != nil {
		return v, 0, err
	}
	if v, err = s.Binding(ctx); err != nil || v.Sequence <= s.State.Version.Sequence {
		return v, 0, err
	}
	receipt, err := chain.Anchor(ctx, s.State.ID, v)
	if errors.Is(err, rpc.ErrReverted) && s.Reload(ctx) == nil && v.Sequence <= s.State.Version.Sequence {
		err = nil // a proof or an audit was first
	}
	return v, receipt.Gas, err
}
