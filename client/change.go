package client

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"github.com/vespo-oracle/oracle/client/internal/copies"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Write overwrites a file deal from an offset, which is at most its size. Data is
// read as in [Client.Store].
//
// A change goes to all of a deal's [Copies]. It is atomic, and costs no gas unless the file outgrows the deal's
// capacity. Then the deal is extended first, for more rent.
func (d *Deal) Write(ctx context.Context, offset uint64, data io.Reader) (Stored, error) {
	return changeFile(ctx, d, data, func(l layout.Layout, in *hostio.Input, grow layout.Grower) (*transfer.Draft, error) {
		return l.Write(ctx, &offset, in, grow)
	})
}

// Append is [Deal.Write] at the end of the file.
func (d *Deal) Append(ctx context.Context, data io.Reader) (Stored, error) {
	return changeFile(ctx, d, data, func(l layout.Layout, in *hostio.Input, grow layout.Grower) (*transfer.Draft, error) {
		return l.Write(ctx, nil, in, grow)
	})
}

// Sync makes a file deal equal to a file. It sends only the blocks that differ,
// and is otherwise as [Deal.Write]. It refuses to empty the deal from a stream, such as
// a pipe, whose writer may have died; see [Deal.AllowingEmpty].
func (d *Deal) Sync(ctx context.Context, file io.Reader) (Stored, error) {
	return changeFile(ctx, d, file, func(l layout.Layout, in *hostio.Input, grow layout.Grower) (*transfer.Draft, error) {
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

func changeFile(ctx context.Context, d *Deal, data io.Reader, plan func(layout.Layout, *hostio.Input, layout.Grower) (*transfer.Draft, error)) (Stored, error) {
	in, err := hostio.OpenInput(ctx, data, d.client.owner.Home, d.client.owner.UI)
	if err != nil {
		return Stored{}, err
	}
	defer in.Close()
	return change(ctx, d, func(l layout.Layout, grow layout.Grower) (*transfer.Draft, error) { return plan(l, in, grow) })
}

// grower extends a deal for a change, and adds the gas of that to a sum.
func (c *Client) grower(gas *uint64) copies.Growers {
	return func(s *dealview.View) layout.Grower {
		return func(ctx context.Context, needed, wanted units.Size) error {
			extended, err := c.renter.Grow(ctx, s, wanted)
			if _, refused := errors.AsType[*wire.Refusal](err); refused && needed < wanted {
				extended, err = c.renter.Grow(ctx, s, needed)
			}
			*gas += extended.Gas
			return err
		}
	}
}

var errInSet = errors.New("the deal has copies")

// change makes a change to a deal, and to all its copies.
func change(ctx context.Context, d *Deal, plan func(layout.Layout, layout.Grower) (*transfer.Draft, error)) (result Stored, err error) {
	var gas uint64
	grow := d.client.grower(&gas)
	draft := func(s *dealview.View, base deal.SignedVersion) (*transfer.Draft, error) {
		content, err := layout.Of(s, base)
		if err != nil {
			return nil, err
		}
		return plan(content, grow(s))
	}
	set, err := setOf(ctx, d)
	if err == nil && set == nil {
		result, err = upload(ctx, d, func(s *dealview.View, base deal.SignedVersion) (*transfer.Draft, error) {
			if s.Record.InSet() { // since we waited for its lock, or by what its prover keeps
				return nil, errInSet
			}
			return draft(s, base)
		})
	}
	if err == nil && set != nil || errors.Is(err, errInSet) {
		result, err = changeCopies(ctx, d, draft, grow)
	}
	result.Gas += gas
	return result, err
}

func changeCopies(ctx context.Context, d *Deal, plan copies.Plan, grow copies.Growers) (result Stored, err error) {
	if d.anchoring && !d.client.chain.HasProofs() {
		return result, errNoAnchors
	}
	have, behind := DealIDs{}, DealIDs{}
	err = d.Copies().with(ctx, home.WriteLock, func(s *copies.Set) error {
		w, err := s.Write(ctx, plan, grow)
		if err != nil {
			return err
		}
		result = stored(w.Copy.State, w.Copy.Record, w.Copy.Held.Version, w.Blocks, 0)
		for _, c := range s.Copies {
			if slices.Contains(w.Behind, c.State.ID) {
				behind = append(behind, DealID(c.State.ID))
			} else if c.Kept {
				have = append(have, DealID(c.State.ID))
			}
		}
		result.Copies, result.Behind = &have, &behind
		return nil
	})
	if err != nil || !d.anchoring {
		return result, err
	}
	return anchorAfter(ctx, d.client, result, have)
}

func anchorAfter(ctx context.Context, c *Client, result Stored, deals DealIDs) (Stored, error) {
	for _, id := range deals {
		anchored, err := c.Deal(id).Anchor(ctx)
		if err != nil {
			return result, fmt.Errorf("the change is stored, and not on the chain: %w; do not repeat it, but run anchor %d", err, id)
		}
		result.Gas += anchored.Gas
	}
	result.Anchored = true
	return result, nil
}

// Rekey downloads the data, verifies it, and draws every secret of the deal's audits
// afresh. In a proven deal it also sends all the tags again.
func (d *Deal) Rekey(ctx context.Context) (Stored, error) {
	return upload(ctx, d, func(s *dealview.View, base deal.SignedVersion) (*transfer.Draft, error) {
		return transfer.Rekey(ctx, s, base.Version)
	})
}

// upload sends the draft that plan makes of the prover's version, unless that is nil.
func upload(ctx context.Context, d *Deal, plan func(*dealview.View, deal.SignedVersion) (*transfer.Draft, error)) (result Stored, err error) {
	if d.anchoring && !d.client.chain.HasProofs() {
		return result, errNoAnchors
	}
	err = d.client.owner.Writing(ctx, d.id, func(s *dealview.View, base deal.SignedVersion) error {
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
	return anchorAfter(ctx, d.client, result, DealIDs{d.ID()})
}
