package transfer

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Upload sends a draft, and returns the version that both parties have then signed.
// It builds on what the prover holds of an earlier try with the same input.
func Upload(ctx context.Context, s *dealview.View, d *Draft) (deal.SignedVersion, error) {
	a := &attempts{s: s, draft: d}
	commit, err := s.Prover.Upload(ctx, remote.Upload{
		Base: d.Base.Sequence, Thinking: d.thinking(s.State.Terms), Head: a.head, Tail: a.tail,
		Resumed: func(bytes uint64) {
			s.UI.Note(fmt.Sprintf("Resuming the upload, of which the prover has %s.", units.Size(bytes)))
		},
	})
	if _, refused := errors.AsType[*wire.Refusal](err); err != nil && !refused && a.signed.Sequence != 0 {
		// Only the reply may have been lost.
		if again, askErr := s.Prover.Version(ctx); askErr == nil && again.Version.Sequence == a.signed.Sequence {
			commit, err = again, nil
		}
	}
	if err == nil && commit.Version.Version != a.signed.Version {
		err = fault.Prover(errors.New("it signed another version than the one that was sent"))
	}
	if err == nil {
		err = s.Adopt(ctx, commit)
	}
	if err == nil && d.Stored != nil {
		d.Stored(s, commit.Version.Version)
	}
	if !Interrupted(ctx, err) && (err != nil || !d.Unreported) {
		Forget(s)
	}
	return commit.Version, err
}

// Interrupted reports whether an upload that ended with an error can be resumed.
func Interrupted(ctx context.Context, err error) bool {
	return err != nil && (ctx.Err() != nil || remote.Passing(err))
}

// attempts writes a draft as often as it takes to get it to the prover.
type attempts struct {
	s      *dealview.View
	draft  *Draft
	begun  bool
	want   deal.Version // what the last head leads to
	signed deal.SignedVersion
}

func (a *attempts) head(ctx context.Context, frames *wire.Writer) (err error) {
	d := a.draft
	if a.begun && d.Send != nil {
		if err := d.Restart(ctx); err != nil {
			return err
		}
	}
	a.begun = true
	begin := wire.Begin{Layout: d.Layout}
	if d.Base.Sequence == 0 {
		begin.Root, begin.ProofKey = d.CID, d.Edit.proofKey()
	}
	if err := errors.Join(frames.Begin(begin), frames.Flush()); err != nil {
		return err
	}
	if a.want, err = d.writeColumns(ctx, a.s, frames, "Uploading"); err != nil {
		return err
	}
	return frames.Shape(wire.Shape{Size: d.Size, Columns: d.Columns, NewKey: d.Edit.newKey})
}

// tail sends the tail that the home has kept, if that is this upload's, and otherwise a new one.
func (a *attempts) tail(ctx context.Context, out remote.TailWriter) error {
	file, err := os.OpenFile(a.s.Folder.TailPath(), os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	defer file.Close()
	kept, err := readTail(file)
	if err == nil && a.fits(kept.label, out.Head) {
		a.signed = a.s.Record.Newest()
	} else {
		if err := a.newTail(ctx, file, out); err != nil || out.Live {
			return err
		}
		if kept, err = readTail(file); err != nil {
			return err
		}
	}
	_, err = io.Copy(out, kept.frames)
	return err
}

// fits reports whether a tail ends in the last version signed, and that is of the very data just read.
func (a *attempts) fits(l label, head wire.Checksum) bool {
	v, want := a.s.Record.Newest(), a.want
	return l.Base == a.draft.Base.Sequence && l.Head == head && l.Signed == v.Sequence &&
		v.Root == want.Root && v.CID == want.CID && v.Size == want.Size && v.Columns == want.Columns
}

func (a *attempts) newTail(ctx context.Context, file *os.File, out remote.TailWriter) error {
	if err := file.Truncate(0); err != nil {
		return err
	}
	return writeTail(file, func(kept io.Writer) (label, error) {
		if out.Live {
			kept = io.MultiWriter(kept, out)
		}
		err := a.sign(ctx, wire.Continue(kept))
		return label{a.draft.Base.Sequence, a.draft.Base.Size, out.Head, a.signed.Sequence}, err
	})
}

func (a *attempts) sign(ctx context.Context, frames *wire.Writer) error {
	edit := a.draft.Edit
	secrets, err := edit.keys.Finish(ctx, a.draft.Columns, frames.Keys())
	if err != nil {
		return err
	}
	commitment, err := edit.sendTags(ctx, a.s, frames)
	if err != nil {
		return err
	}
	commit, err := a.s.Sign(ctx, a.want, a.draft.label(a.s), edit.newKey, secrets, commitment)
	if err != nil {
		return err
	}
	a.signed = commit.Version
	return errors.Join(frames.Commit(commit), frames.Flush())
}
