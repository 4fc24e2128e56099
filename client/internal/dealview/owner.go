package dealview

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// Clock is the chain's time, and the way to wait for it. [rpc.Node] documents the methods.
type Clock interface {
	Now() time.Time
	Soon() time.Time
	Pause(context.Context) error
	Until(context.Context, func() (done bool, err error)) error
}

// Chain is what a view reads of the contract.
type Chain interface {
	Deal(context.Context, deal.ID) (deal.State, error)
	Number(context.Context, common.Hash) (deal.ID, error)
	Version(context.Context, deal.State) (deal.Version, error)
	DrainDeal(context.Context, deal.State) error
}

// Owner is what all of one owner's views share.
type Owner struct {
	Home   home.Home
	Wallet *wallet.Wallet
	Dialer remote.Dialer
	Chain  Chain
	Clock  Clock
	UI     ui.UI
}

// Dial returns the prover at a URL, for the deal with a hash. A listed URL is kept out of private networks.
func (o *Owner) Dial(at units.URL, listed bool, hash common.Hash) (*remote.Prover, error) {
	if listed {
		return o.Dialer.Listed().Reach(at, hash)
	}
	return o.Dialer.Reach(at, hash)
}

// OwnDeal returns the state of a deal of this wallet's.
func (o *Owner) OwnDeal(ctx context.Context, id deal.ID) (deal.State, error) {
	state, err := o.Chain.Deal(ctx, id)
	switch {
	case err != nil:
	case state.Status == deal.Unknown:
		err = fault.As(fault.ErrNoDeal, fmt.Errorf("there is no deal %d; list shows the deals of this home", id))
	case state.Owner != o.Wallet.Address():
		err = fault.As(fault.ErrNoDeal, fmt.Errorf("deal %d belongs to %s, not to this wallet; list shows the deals of this home", id, state.Owner))
	}
	return state, err
}

// Blank returns the view of a deal of which nothing has been read yet.
func (o *Owner) Blank(hash common.Hash) *View {
	return &View{Owner: o, Folder: o.Home.Folder(hash), Record: home.Record{Domain: o.Home.Domain, Hash: hash}}
}

// With runs work on a deal, under one of its locks or under [home.NoLock].
func (o *Owner) With(ctx context.Context, id deal.ID, lock home.Lock, work func(*View) error) error {
	return o.WithoutProver(ctx, id, lock, func(s *View) error {
		if s.Record.ProverURL == "" {
			return Unlocated(id)
		}
		if err := s.Reach(s.Record.ProverURL); err != nil {
			return err
		}
		return work(s)
	})
}

// Unlocated is the error of a deal whose URL a restore has not found.
func Unlocated(id deal.ID) error {
	return giveURL(fmt.Errorf("this home does not know where the prover of deal %d is", id), id)
}

// WithoutProver is With for work that does not need the recorded URL, which a restore may have left empty.
func (o *Owner) WithoutProver(ctx context.Context, id deal.ID, lock home.Lock, work func(*View) error) error {
	state, err := o.OwnDeal(ctx, id)
	if err != nil {
		return err
	}
	s := o.Blank(state.Hash)
	s.State = state
	if s.Record, err = s.Folder.Read(); errors.Is(err, fs.ErrNotExist) {
		return fault.As(fault.ErrNoDeal, fmt.Errorf("this home has no record of deal %d; run restore", id))
	} else if err != nil {
		return err
	}
	if lock != home.NoLock {
		unlock, err := s.Lock(ctx, lock)
		if err != nil {
			return err
		}
		defer unlock()
	}
	return work(s)
}
