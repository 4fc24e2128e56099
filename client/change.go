package client

import (
	"context"
	"fmt"
	"io"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/legacy"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Write overwrites a file deal from an offset, which is at most its size. Data is
// read as in [Client.Store].
//
// A change goes to all of a deal's [Copies]. It is atomic, and costs no gas unless the file outgrows the deal's
// capacity. Then the deal is extended first, for more rent.
func (d *Deal) Write(ctx context.Context, offset uint64, data io.Reader) (Stored, error) {
	return changeFile(ctx, d, data, func(e content.Editor, ctx context.Context, in *hostio.Input) error { return e.Write(ctx, offset, in) })
}

// Append is [Deal.Write] at the end of the file.
func (d *Deal) Append(ctx context.Context, data io.Reader) (Stored, error) {
	return changeFile(ctx, d, data, content.Editor.Append)
}

// Sync makes a file deal equal to a file. It sends only the blocks that differ,
// and is otherwise as [Deal.Write]. It refuses to empty the deal from a stream, such as
// a pipe, whose writer may have died; see [Deal.AllowingEmpty].
func (d *Deal) Sync(ctx context.Context, file io.Reader) (Stored, error) {
	return changeFile(ctx, d, file, content.Editor.Sync)
}

// AllowingEmpty returns the same deal, which [Deal.Sync] may empty from a stream too, and
// [Folder.Sync] from an empty folder.
func (d *Deal) AllowingEmpty() *Deal {
	same := *d
	same.emptying = true
	return &same
}

func changeFile(ctx context.Context, d *Deal, data io.Reader, edit func(content.Editor, context.Context, *hostio.Input) error) (Stored, error) {
	in, err := hostio.OpenInput(ctx, data, d.client.owner.Home, d.client.owner.UI)
	if err != nil {
		return Stored{}, err
	}
	defer in.Close()
	return change(ctx, d, func(e content.Editor) error { return edit(e, ctx, in) })
}

// host returns the owner's machine, as content sees it.
func (c *Client) host() content.Host { return content.Host{Scratch: c.owner.Home, UI: c.owner.UI} }

// change has edit make a change to a deal, and so to all its copies.
func change(ctx context.Context, d *Deal, edit func(content.Editor) error) (result Stored, err error) {
	if d.anchoring && !d.client.chain.HasProofs() {
		return result, errNoAnchors
	}
	have, behind := DealIDs{}, DealIDs{}
	gas, err := d.client.renter.WithSet(ctx, d.Copies().loadRunning, home.WriteLock, func(s *volume.Set) error {
		w, err := s.Write(ctx)
		if err != nil {
			return err
		}
		if w.Shard.Head().Layout == deal.DAG {
			return legacy.ErrChange(d.id)
		}
		editor := d.client.host().Edit(w)
		editor.Emptying = d.emptying
		if err := edit(editor); err != nil {
			return err
		}
		result = stored(w.Copies[0].Entry(), w.Shard.Head(), w.Sent)
		for _, c := range s.Copies {
			if c.Kept && w.Lacks(c) {
				behind = append(behind, DealID(c.ID()))
			} else if c.Kept {
				have = append(have, DealID(c.ID()))
			}
		}
		if !s.Alone() {
			result.Copies, result.Behind = &have, &behind
		}
		return nil
	})
	result.Gas = gas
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
func (d *Deal) Rekey(ctx context.Context) (result Stored, err error) {
	if d.anchoring && !d.client.chain.HasProofs() {
		return result, errNoAnchors
	}
	err = withShard(ctx, d, func(s *dealview.View, own shard.Shard) error {
		rekey := own.Head().Keeping()
		rekey.Rekey = true
		if _, err := own.Commit(ctx, rekey); err != nil {
			return err
		}
		result = stored(catalog.Entry{State: s.State, Record: s.Record}, own.Head(), 0)
		return nil
	})
	if err != nil || !d.anchoring {
		return result, err
	}
	return anchorAfter(ctx, d.client, result, DealIDs{d.ID()})
}

// withShard runs work that concerns one deal and not its copies, under its write lock, on the version that its prover has.
func withShard(ctx context.Context, d *Deal, work func(*dealview.View, shard.Shard) error) error {
	return withDeal(ctx, d, home.WriteLock, func(s *dealview.View) error {
		if err := s.RequireActive(); err != nil {
			return err
		}
		v, err := s.ProversVersion(ctx)
		if err != nil {
			return err
		}
		own, err := shard.Open(s, v.Version, shard.Fetch{})
		if err != nil {
			return err
		}
		return work(s, own)
	})
}
