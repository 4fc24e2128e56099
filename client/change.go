package client

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/local"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/client/internal/session"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/encryption"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Write overwrites a file deal from an offset, which is at most its size. Data is
// read as in [Client.Store].
//
// A change is atomic, and costs no gas unless the file outgrows the deal's
// capacity. Then the deal is extended first, for more rent.
func (d *Deal) Write(ctx context.Context, offset uint64, data io.Reader) (Stored, error) {
	return changeFile(ctx, d, data, func(l layout.Layout, in *local.Input, grow layout.Grower) (*transfer.Draft, error) {
		return l.Write(ctx, &offset, in, grow)
	})
}

// Append is [Deal.Write] at the end of the file.
func (d *Deal) Append(ctx context.Context, data io.Reader) (Stored, error) {
	return changeFile(ctx, d, data, func(l layout.Layout, in *local.Input, grow layout.Grower) (*transfer.Draft, error) {
		return l.Write(ctx, nil, in, grow)
	})
}

// Sync makes a file deal equal to a file. It sends only the blocks that differ,
// and is otherwise as [Deal.Write]. It refuses to empty the deal from a stream, such as
// a pipe, whose writer may have died; see [Deal.AllowingEmpty].
func (d *Deal) Sync(ctx context.Context, file io.Reader) (Stored, error) {
	return changeFile(ctx, d, file, func(l layout.Layout, in *local.Input, grow layout.Grower) (*transfer.Draft, error) {
		draft, err := l.Sync(ctx, in, grow)
		if err == nil && draft != nil && draft.Size == 0 && !d.emptying && isStream(file) {
			return nil, fmt.Errorf("%s gave no bytes, which would empty deal %d, so nothing was changed; check what writes to it, or use Deal.AllowingEmpty", in.Name, d.id)
		}
		return draft, err
	})
}

// AllowingEmpty returns the same deal, which [Deal.Sync] may empty from a stream too, and
// [Folder.Sync] from an empty folder.
func (d *Deal) AllowingEmpty() *Deal {
	same := *d
	same.emptying = true
	return &same
}

// isStream reports whether only its end tells a reader's length.
func isStream(r io.Reader) bool {
	if file, ok := r.(fs.File); ok {
		info, err := file.Stat()
		return err != nil || !info.Mode().IsRegular()
	}
	_, seeks := r.(io.Seeker)
	return !seeks
}

func changeFile(ctx context.Context, d *Deal, data io.Reader, plan func(layout.Layout, *local.Input, layout.Grower) (*transfer.Draft, error)) (Stored, error) {
	in, err := local.OpenInput(ctx, data, d.client.owner.Home, d.client.owner.UI)
	if err != nil {
		return Stored{}, err
	}
	defer in.Close()
	return change(ctx, d, func(l layout.Layout, grow layout.Grower) (*transfer.Draft, error) { return plan(l, in, grow) })
}

func change(ctx context.Context, d *Deal, plan func(layout.Layout, layout.Grower) (*transfer.Draft, error)) (Stored, error) {
	var extended rental.Extended
	result, err := upload(ctx, d, func(s *session.Session, base deal.SignedVersion) (*transfer.Draft, error) {
		content, err := layout.Of(s, base)
		if err != nil {
			return nil, err
		}
		return plan(content, func(ctx context.Context, needed, wanted units.Size) (err error) {
			extended, err = d.client.renter.Grow(ctx, s, wanted)
			if _, refused := errors.AsType[*wire.Refusal](err); refused && needed < wanted {
				extended, err = d.client.renter.Grow(ctx, s, needed)
			}
			return err
		})
	})
	result.Gas += extended.Gas
	return result, err
}

// Rekey downloads the data, verifies it, and draws every secret of the deal's audits
// afresh. In a proven deal it also sends all the tags again.
func (d *Deal) Rekey(ctx context.Context) (Stored, error) {
	return upload(ctx, d, func(s *session.Session, base deal.SignedVersion) (*transfer.Draft, error) {
		return transfer.Rekey(ctx, s, base.Version)
	})
}

// upload sends the draft that plan makes of the prover's version, unless that is nil.
func upload(ctx context.Context, d *Deal, plan func(*session.Session, deal.SignedVersion) (*transfer.Draft, error)) (result Stored, err error) {
	if d.anchoring && !d.client.chain.HasProofs() {
		return result, errNoAnchors
	}
	err = d.client.owner.Writing(ctx, d.id, func(s *session.Session, base deal.SignedVersion) error {
		draft, err := plan(s, base)
		if err != nil {
			return err
		}
		if draft == nil {
			result = stored(s.State, s.Record, base.Version, 0, 0)
			return nil
		}
		v, err := transfer.Upload(ctx, s, draft)
		if err == nil {
			result = stored(s.State, s.Record, v.Version, draft.Changed, 0)
		}
		return err
	})
	if err != nil || !d.anchoring {
		return result, err
	}
	anchored, err := d.Anchor(ctx)
	if err != nil {
		return result, fmt.Errorf("the change is stored, and not on the chain: %w; do not repeat it, but run anchor %d", err, d.id)
	}
	result.Anchored, result.Gas = true, anchored.Gas
	return result, nil
}

// Repaired is the outcome of a repair.
type Repaired struct {
	Deal        DealID `json:"deal"`
	Sent        uint64 `json:"blocks_sent"`
	Lost        uint64 `json:"blocks_lost"`  // still, by the prover's word
	KeysDamaged bool   `json:"keys_damaged"` // [Deal.Rekey] replaces them
}

// Repair sends the prover the blocks that it has lost, as far as it finds them in a file
// or a CAR file, which may have changed otherwise. To find none is an error.
func (d *Deal) Repair(ctx context.Context, own io.Reader) (Repaired, error) {
	in, err := local.OpenInput(ctx, own, d.client.owner.Home, d.client.owner.UI)
	if err != nil {
		return Repaired{}, err
	}
	defer in.Close()
	return repair(ctx, d, in.Name, layout.Copy{File: in})
}

// RepairFolder is [Deal.Repair] from any of a folder's files.
func (d *Deal) RepairFolder(ctx context.Context, own fs.FS) (Repaired, error) {
	return repair(ctx, d, layout.FolderName(own), layout.Copy{Folder: own})
}

func repair(ctx context.Context, d *Deal, name string, own layout.Copy) (result Repaired, err error) {
	err = d.client.owner.Writing(ctx, d.id, func(s *session.Session, v deal.SignedVersion) error {
		content, err := layout.Of(s, v)
		if err != nil {
			return err
		}
		sent, report, err := transfer.Repair(ctx, s, v.Version, func(lost []wire.Place) (transfer.Found, error) { return content.Search(ctx, own, lost) })
		if err == nil && sent == 0 && len(report.Lost) > 0 {
			err = fmt.Errorf("%s is not what the deal holds where the prover has lost %s; use a copy of the deal's current version, %s", name, units.Count(report.LostCount, "block"), v.CID)
			if s.Record.Packed || s.Record.Encrypted == encryption.Folder {
				err = fmt.Errorf("%w, or have sync replace all of it with SyncOptions.Resend", err)
			}
		}
		result = Repaired{DealID(d.id), sent, report.LostCount, report.KeysDamaged}
		return err
	})
	return result, err
}
