package rental

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
)

// digest is that of all that a store's terms follow from.
func (r order) digest() common.Hash {
	d, o := r.footprint(), r.options
	text := fmt.Appendf(nil, "%d %d %d %d %d %d %t%s", d.Layout, d.Columns, o.BlockSize, o.Duration, o.Capacity, o.ProofEvery, o.NoProofs, d.Encrypted)
	if r.Membership.Copies > 0 {
		text = fmt.Appendf(text, " %x %d %d", r.Membership.Set, r.Content.Label.Revision, o.Until.Unix())
	}
	return sha256.Sum256(text)
}

// FinishOpenings sorts out the stores that were interrupted, but for those that may still be run again.
func (r Renter) FinishOpenings(ctx context.Context) error { return r.finishOpenings(ctx, true) }

// finishOpenings only notes trouble, which must not stop the command that the user asked for.
func (r Renter) finishOpenings(ctx context.Context, spare bool) error {
	records, err := r.Home.Records()
	for _, record := range records {
		o, err := r.takeIdle(ctx, record, func(record home.Record) bool { return record.Opening })
		if o != nil {
			err = r.sortOut(ctx, o.View, spare)
			o.unlock()
		}
		if err != nil {
			r.UI.Warn(fmt.Sprintf("The interrupted store of %s is not sorted out yet", record.Name), err)
		}
	}
	return err
}

// takeIdle takes the write lock of a chosen deal. It returns nil if the deal is not chosen, or its store is running.
func (r Renter) takeIdle(ctx context.Context, record home.Record, chosen func(home.Record) bool) (*opening, error) {
	if !chosen(record) {
		return nil, nil
	}
	s := r.Blank(record.Hash)
	unlock, err := s.Folder.TryLock(home.WriteLock)
	if errors.Is(err, durable.ErrLocked) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	if s.Record, err = s.Folder.Read(); err == nil && chosen(s.Record) {
		if err = errors.Join(s.Reach(s.Record.ProverURL), s.Locate(ctx)); err == nil {
			return &opening{lease: lease{View: s}, unlock: unlock}, nil
		}
	}
	unlock()
	return nil, err
}

func (r Renter) sortOut(ctx context.Context, s *dealview.View, spare bool) error {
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

func setUnfinished(ctx context.Context, s *dealview.View, u *home.Unfinished) error {
	return s.Note(ctx, func(record *home.Record) { record.Unfinished = u })
}

// leftover returns the deal that an interrupted store of the same name has made with a prover, or nil.
// One whose terms do not suit the content any more is cancelled.
func (r order) leftover(ctx context.Context, at units.URL) (*opening, error) {
	records, err := r.Home.Records()
	if err != nil {
		return nil, err
	}
	for _, record := range records {
		o, err := r.takeIdle(ctx, record, func(record home.Record) bool {
			return record.Unfinished.Waiting() && record.Name == r.Name && record.ProverURL == at
		})
		if o != nil {
			var usable bool
			if usable, err = r.canResume(ctx, o.View); usable && err == nil {
				return o, nil
			}
			o.unlock()
		}
		if err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// canResume reports whether a deal waits for the content, or has all of it.
func (r order) canResume(ctx context.Context, s *dealview.View) (bool, error) {
	asked := r.digest()
	suits := s.Record.Unfinished.Request == asked && s.State.Terms.End.Sub(r.Clock.Soon()) > r.options.Duration.Std()/2
	if s.Record.Opening {
		if suits && s.State.Status == deal.Proposed && (len(s.Record.Versions) == 0 || s.AskProver(ctx) != nil) {
			s.UI.Note(fmt.Sprintf("Going on with deal %d.", s.State.ID))
			return true, setUnfinished(ctx, s, &home.Unfinished{Request: asked})
		}
		if err := r.sortOut(ctx, s, false); err != nil {
			return false, err
		}
	}
	if s.State.Status != deal.Active {
		return false, nil
	}
	// The interrupted command never told of this deal, which may be all that is asked for.
	if suits {
		v, _ := s.Record.Binding(s.State.Version)
		if same, err := shard.Holds(ctx, s, v.Version, r.Content); err != nil || same {
			return same, err
		}
	}
	if r.Membership.InSet() {
		return false, setUnfinished(ctx, s, nil) // it is one more copy, and behind
	}
	name := fmt.Sprint("interrupted-", s.State.ID)
	s.UI.Note(fmt.Sprintf("An interrupted store has made deal %d, of other data or on other terms. It is now named %s; close it if you do not need it.", s.State.ID, name))
	return false, s.Note(ctx, func(record *home.Record) {
		record.Rename(name, time.Now())
		record.Unfinished = nil
	})
}

// Waiting returns the provers with which an interrupted store of a name has made deals.
func (r Renter) Waiting(name string) (provers []Prover, err error) {
	records, err := r.Home.Records()
	for _, record := range records {
		if record.Unfinished.Waiting() && record.Name == name {
			provers = append(provers, Prover{URL: record.ProverURL, Listed: record.Listed})
		}
	}
	return provers, err
}
