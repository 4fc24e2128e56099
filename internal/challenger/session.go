package challenger

import (
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// session is one command's view of one deal.
type session struct {
	*Client
	folder folder
	prover *proverClient
	state  deal.State
	record record
}

// ownDeal returns the state of a deal of this wallet's.
func (c *Client) ownDeal(ctx context.Context, id deal.ID) (deal.State, error) {
	state, err := c.Oracle.Deal(ctx, id)
	switch {
	case err != nil:
		return state, err
	case state.Status == deal.Unknown:
		return state, fmt.Errorf("there is no deal %d; list shows the deals of this home", id)
	case state.Owner != c.wallet.Address():
		return state, fmt.Errorf("deal %d belongs to %s, not to this wallet; list shows the deals of this home", id, state.Owner)
	}
	return state, nil
}

// session opens a deal, after taking one of its locks unless lock is empty.
func (c *Client) session(ctx context.Context, id deal.ID, lock string) (s *session, unlock func(), err error) {
	state, err := c.ownDeal(ctx, id)
	if err != nil {
		return nil, nil, err
	}
	s, unlock = &session{Client: c, folder: c.folder(state.Hash), state: state}, func() {}
	if s.record, err = s.folder.read(); errors.Is(err, fs.ErrNotExist) {
		return nil, nil, fmt.Errorf("this home has no record of deal %d; run restore", id)
	} else if err != nil {
		return nil, nil, err
	}
	if lock != "" {
		if unlock, err = s.lock(ctx, lock); err != nil {
			return nil, nil, err
		}
	}
	if s.prover, err = c.reach(s.record.ProverURL, state.Hash); err != nil {
		unlock()
		return nil, nil, err
	}
	return s, unlock, nil
}

func (s *session) lock(ctx context.Context, name string) (unlock func(), err error) {
	if unlock, err = durable.TryLock(s.folder.path(name)); errors.Is(err, durable.ErrLocked) {
		s.ui.Note(fmt.Sprintf("Waiting for another command on deal %d.", s.state.ID))
		unlock, err = durable.Lock(ctx, s.folder.path(name))
	}
	if err != nil {
		return nil, err
	}
	if err := s.reload(ctx); err != nil {
		unlock()
		return nil, err
	}
	return unlock, nil
}

// reload reads the state and then the record, which is therefore not the older of the two.
func (s *session) reload(ctx context.Context) error {
	state, err := s.Oracle.Deal(ctx, s.state.ID)
	if err != nil {
		return err
	}
	if state.Hash != s.state.Hash {
		return fmt.Errorf("a reorg has dropped or renumbered deal %d; see list", s.state.ID)
	}
	s.state = state
	s.record, err = s.folder.read()
	return err
}

// catchUp waits for the deal's pending transactions, so that the state shows them.
func (s *session) catchUp(ctx context.Context) error {
	if err := s.Oracle.DrainDeal(ctx, s.state); err != nil {
		return err
	}
	return s.reload(ctx)
}

func (s *session) update(ctx context.Context, change func(*record) error) error {
	r, err := s.folder.update(ctx, nil, change)
	if err == nil {
		s.record = r
	}
	return err
}

func (s *session) requireActive() error {
	if s.state.Status != deal.Active {
		return fmt.Errorf("deal %d is not active (%s); see history", s.state.ID, s.state.Standing(s.Oracle.Now()))
	}
	return nil
}

// current returns the version that the prover is bound to, without asking the
// prover unless the home is in doubt. What the prover says then can only help:
// if it is silent, it is still bound to what it signed.
func (s *session) current(ctx context.Context) (deal.SignedVersion, error) {
	v, ok := s.record.current(s.state.Version)
	if ok && v.Sequence == s.record.newest().Sequence {
		return v, nil
	}
	askErr := s.ask(ctx)
	if v, ok = s.record.current(s.state.Version); ok {
		return v, nil
	}
	if s.state.Version.Sequence == 0 {
		return v, errors.Join(s.requireActive(), askErr)
	}
	// Another home wrote this version. Without its secrets it can still be fetched and disputed.
	var err error
	v.Version, err = s.Oracle.Version(ctx, s.state)
	return v, err
}

// agreed returns the version that the prover holds, which must be the current one.
func (s *session) agreed(ctx context.Context) (deal.SignedVersion, error) {
	if err := s.ask(ctx); err != nil {
		return deal.SignedVersion{}, err
	}
	v, _ := s.record.current(s.state.Version)
	return v, nil
}

// ask asks the prover which version it holds, and adopts that.
func (s *session) ask(ctx context.Context) error {
	held, err := s.prover.held(ctx)
	if err != nil {
		return err
	}
	return s.adopt(ctx, held)
}

// adopt checks a version that both parties have signed, and keeps it with the
// secrets from its sealed state.
func (s *session) adopt(ctx context.Context, held wire.Held) error {
	v := held.Version
	digest := s.Oracle.Domain.VersionDigest(v.Version)
	known, _ := s.record.current(s.state.Version)
	switch {
	case v.Deal != s.state.Hash || !v.Owner.Verify(digest, s.state.Owner) || !v.Prover.Verify(digest, s.state.Prover):
		return proverFault(errors.New("its version of the deal is not signed by both parties"))
	case v.Sequence < max(known.Sequence, s.state.Version.Sequence):
		return proverFault(errors.New("it holds an older version of the deal than it signed; audit records that, and dispute claims the collateral"))
	case v.Sequence == s.state.Version.Sequence && digest != s.state.Version.Digest, held.Sealed.Digest() != v.StateDigest:
		return proverFault(errors.New("its version of the deal, or the sealed state, is not the one that was signed"))
	}
	if _, err := s.folder.readSecret(v.Sequence); err == nil && known == v {
		return nil
	}
	secrets, err := s.wallet.Unseal(s.state.Hash, held.Sealed)
	if err != nil {
		return err
	}
	return s.update(ctx, func(r *record) error {
		r.add(v)
		return s.folder.writeSecret(v.Sequence, secrets)
	})
}

// ErrRetired means that the deal's audit key may not be used again.
var ErrRetired = errors.New("the audit key is retired")

// secrets returns a version's secrets, unless its key is retired.
func (s *session) secrets(ctx context.Context, v deal.SignedVersion) (*dpor.Owner, error) {
	if v.KeyNumber <= max(s.record.RetiredKey, s.state.Tally.RejectedKey) {
		return nil, fmt.Errorf("%w, since it rejected a certificate; run rekey %d", ErrRetired, s.state.ID)
	}
	owner, err := s.folder.readSecret(v.Sequence)
	if err != nil && s.ask(ctx) == nil {
		owner, err = s.folder.readSecret(v.Sequence)
	}
	return owner, err
}
