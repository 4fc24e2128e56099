package shard

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// send gets the version signed by both parties, and into the home.
func (u *upload) send(ctx context.Context) error {
	commit, err := u.s.Prover.Upload(ctx, remote.Upload{
		Base: u.base.Sequence, Thinking: u.thinking(), Head: u.writeHead, Tail: u.writeTail,
		Resumed: func(bytes uint64) {
			u.s.UI.Note(fmt.Sprintf("Resuming the upload, of which the prover has %s.", units.Size(bytes)))
		},
	})
	if _, refused := errors.AsType[*wire.Refusal](err); err != nil && !refused && u.signed.Sequence != 0 {
		// Only the reply may have been lost.
		if again, askErr := u.s.Prover.Version(ctx); askErr == nil && again.Version.Sequence == u.signed.Sequence {
			commit, err = again, nil
		}
	}
	switch {
	case err != nil:
		return err
	case commit.Version.Version != u.signed.Version:
		return fault.Prover(errors.New("it signed another version than the one that was sent"))
	}
	return u.s.Adopt(ctx, commit)
}

// slowestCheck is the least speed, in bytes a second, at which a prover checks new tags, or a packed folder.
const slowestCheck = 16 << 20

// thinking is how long the prover may take to build its trees over the changed columns,
// to check their tags against the data, and to follow the links of a packed folder.
func (u *upload) thinking() time.Duration {
	const perColumn = 100 * time.Microsecond
	changed, tagged, checked := u.touched.Count(), u.touched.Count(), uint64(0)
	switch {
	case !u.s.State.Terms.Proven():
		tagged = 0
	case u.edit.newKey:
		tagged = u.next.Columns
	}
	if u.next.Layout == deal.Packed {
		checked = u.next.Size
	}
	return time.Duration(changed+tagged)*perColumn + time.Duration((checked+tagged*u.head.Unit)/slowestCheck)*time.Second
}

func (u *upload) writeHead(ctx context.Context, frames *wire.Writer) error {
	if u.spent {
		if err := u.start(ctx); err != nil {
			return err
		}
	}
	begin := wire.Begin{Layout: u.next.Layout}
	if u.base.Sequence == 0 {
		begin.ProofKey = u.edit.proofKey()
		if !begin.Layout.IsFile() {
			begin.Root = u.next.CID
		}
	}
	if err := errors.Join(frames.Begin(begin), frames.Flush()); err != nil {
		return err
	}
	if err := u.writeColumns(ctx, frames, "Uploading"); err != nil {
		return err
	}
	return frames.Shape(wire.Shape{Size: u.next.Size, Columns: u.next.Columns, NewKey: u.edit.newKey})
}

// writeTail sends the tail that the home has kept, if that is this upload's, and otherwise a new one.
func (u *upload) writeTail(ctx context.Context, out remote.TailWriter) error {
	file, err := os.OpenFile(u.s.Folder.TailPath(), os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	defer file.Close()
	kept, err := readTail(file)
	if err == nil && u.fits(kept.label, out.Head) {
		u.signed = u.s.Record.Newest()
	} else {
		if err := u.newTail(ctx, file, out); err != nil || out.Live {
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
func (u *upload) fits(l label, head wire.Checksum) bool {
	v, want := u.s.Record.Newest(), u.next
	return l.Base == u.base.Sequence && l.Head == head && l.Signed == v.Sequence &&
		v.Root == want.Root && v.CID == want.CID && v.Size == want.Size && v.Columns == want.Columns
}

func (u *upload) newTail(ctx context.Context, file *os.File, out remote.TailWriter) error {
	if err := file.Truncate(0); err != nil {
		return err
	}
	return writeTail(file, func(kept io.Writer) (label, error) {
		if out.Live {
			kept = io.MultiWriter(kept, out)
		}
		err := u.sign(ctx, wire.Continue(kept))
		before := u.next.Size // so that no other version is ever taken for an append
		if u.change.Unreported {
			before = u.base.Size
		}
		return label{u.base.Sequence, before, out.Head, u.signed.Sequence}, err
	})
}

func (u *upload) sign(ctx context.Context, frames *wire.Writer) error {
	secrets, err := u.edit.keys.Finish(ctx, u.next.Columns, frames.Keys())
	if err != nil {
		return err
	}
	commitment, err := u.edit.sendTags(ctx, u.s, frames)
	if err != nil {
		return err
	}
	commit, err := u.s.Sign(ctx, u.next, u.change.Label, u.edit.newKey, secrets, commitment)
	if err != nil {
		return err
	}
	u.signed = commit.Version
	return errors.Join(frames.Commit(commit), frames.Flush())
}
