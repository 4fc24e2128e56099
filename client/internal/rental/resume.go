package rental

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/session"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
)

// request is the digest of all that a store's terms follow from.
func request(d layout.Content, o Options) common.Hash {
	return sha256.Sum256(fmt.Appendf(nil, "%d %d %d %d %d %d %t%s", d.Layout, d.Columns, o.BlockSize, o.Duration, o.Capacity, o.ProofEvery, o.NoProofs, d.Encrypted))
}

// eachIdle visits the chosen deals on which no store is running, under their write locks.
func (r Renter) eachIdle(ctx context.Context, chosen func(home.Record) bool, visit func(*session.Session) error, failed func(home.Record, error) error) error {
	records, err := r.Home.Records()
	if err != nil {
		return err
	}
	one := func(s *session.Session) error {
		unlock, err := s.Folder.TryLock(home.WriteLock) // taken while the store is running
		if err != nil {
			return err
		}
		defer unlock()
		if s.Record, err = s.Folder.Read(); err != nil || !chosen(s.Record) {
			return err
		}
		if err := errors.Join(s.Reach(s.Record.ProverURL), s.Locate(ctx)); err != nil {
			return err
		}
		return visit(s)
	}
	for _, record := range records {
		if !chosen(record) {
			continue
		}
		if err := one(r.Blank(record.Hash)); err != nil && !errors.Is(err, durable.ErrLocked) {
			if err := failed(record, err); err != nil {
				return err
			}
		}
	}
	return nil
}

// FinishOpenings sorts out the stores that were interrupted, but for those that may still be run again.
func (r Renter) FinishOpenings(ctx context.Context) error { return r.finishOpenings(ctx, true) }

// finishOpenings only notes trouble, which must not stop the command that the user asked for.
func (r Renter) finishOpenings(ctx context.Context, spare bool) error {
	return r.eachIdle(ctx, func(record home.Record) bool { return record.Opening },
		func(s *session.Session) error { return r.sortOut(ctx, s, spare) },
		func(record home.Record, err error) error {
			r.UI.Note(fmt.Sprintf("The interrupted store of %s is not sorted out yet: %s", record.Name, err))
			return nil
		})
}

func (r Renter) sortOut(ctx context.Context, s *session.Session, spare bool) error {
	if u := s.Record.Unfinished; u != nil && u.FoundAt.IsZero() {
		if err := setUnfinished(ctx, s, &home.Unfinished{Request: u.Request, FoundAt: time.Now()}); err != nil {
			return err
		}
	}
	if s.State.ID == 0 {
		if err := errors.Join(r.Contract.Drain(ctx), s.Locate(ctx)); err != nil {
			return err
		}
	}
	switch {
	case s.State.Status != deal.Proposed:
	case len(s.Record.Versions) > 0 && s.AskProver(ctx) == nil:
		_ = r.awaitAcceptance(ctx, s) // the upload was whole; if the prover still does not accept, we cancel
	case spare && s.Record.Unfinished.Waiting():
		s.UI.Note(fmt.Sprintf("The interrupted store of %s waits as deal %d until %s. The same store command resumes it, and withdraw cancels it.",
			s.Record.Name, s.State.ID, units.Date(s.Record.Unfinished.FoundAt.Add(home.ResumeWithin))))
		return nil
	}
	accepted, err := r.finishOpening(ctx, s)
	if accepted {
		s.UI.Note(fmt.Sprintf("The interrupted store of %s was completed as deal %d.", s.Record.Name, s.State.ID))
	} else if err == nil && s.State.ID != 0 {
		s.UI.Note(fmt.Sprintf("The interrupted store of %s is cancelled, and its rent is back in the wallet.", s.Record.Name))
	}
	return err
}

func setUnfinished(ctx context.Context, s *session.Session, u *home.Unfinished) error {
	return s.Update(ctx, func(record *home.Record) error {
		record.Unfinished = u
		return nil
	})
}

// resume goes on with an interrupted store of the same name, and returns nil if there is none.
// One whose terms do not suit the content any more is cancelled.
func (r Renter) resume(ctx context.Context, d layout.Content, options Options) (opened *Opened, err error) {
	chosen := func(record home.Record) bool {
		return opened == nil && record.Unfinished.Waiting() && record.Name == options.Name && record.ProverURL == r.Config.ProverURL
	}
	err = r.eachIdle(ctx, chosen, func(s *session.Session) (err error) {
		opened, err = r.resumeOne(ctx, s, d, options)
		return err
	}, func(_ home.Record, err error) error { return err })
	return opened, err
}

func (r Renter) resumeOne(ctx context.Context, s *session.Session, d layout.Content, options Options) (*Opened, error) {
	asked := request(d, options)
	suits := s.Record.Unfinished.Request == asked && s.State.Terms.End.Sub(r.Clock.Soon()) > options.Duration.Std()/2
	if s.Record.Opening {
		if suits && s.State.Status == deal.Proposed && (len(s.Record.Versions) == 0 || s.AskProver(ctx) != nil) {
			s.UI.Note(fmt.Sprintf("Going on with deal %d.", s.State.ID))
			if err := setUnfinished(ctx, s, &home.Unfinished{Request: asked}); err != nil {
				return nil, err
			}
			opened, err := r.fill(ctx, s, d, nil)
			return &opened, err
		}
		if err := r.sortOut(ctx, s, false); err != nil {
			return nil, err
		}
	}
	if !suits || s.State.Status != deal.Active {
		return nil, nil
	}
	// The interrupted command never told of this deal, which may be all that is asked for.
	v, _ := s.Record.Binding(s.State.Version)
	if err := prepare(ctx, s, d); err != nil {
		return nil, err
	}
	if same, err := d.Makes(ctx, s, v.Version); err != nil || !same {
		return nil, err
	}
	d.Changed = 0
	return &Opened{State: s.State, Record: s.Record, Version: v.Version}, setUnfinished(ctx, s, nil)
}
