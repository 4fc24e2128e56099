package client

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/legacy"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// origin is what a command reads: the mirror of some copies, and the view of the first.
type origin struct {
	view   *dealview.View
	mirror volume.Mirror
	older  bool // than another copy
}

// reader is what every kind of content can be asked.
type reader interface {
	Fetch(context.Context, content.Request) (content.Fetched, error)
	List(ctx context.Context, path string, visit func(dag.Entry) error) error
	Read(ctx context.Context, offset uint64, length *uint64, out io.Writer) error
}

func (o origin) content() reader {
	stored := content.Stored{Host: content.Host{Scratch: o.view.Home, UI: o.view.UI}, Volume: o.mirror}
	if o.mirror.Shard.Head().Layout == deal.DAG {
		return legacy.Fixed{Stored: stored}
	}
	return stored
}

// fetch returns what lets the first copy take a fetch up again, and recover what is withheld.
func (o origin) fetch(c *Client, work home.Workspace, budget Amount) shard.Fetch {
	v := o.mirror.Shard.Head().Version
	return shard.Fetch{Work: work.Dir, Shared: o.mirror.Shared(), Recover: func(ctx context.Context, withheld shard.Spans, rest shard.File) error {
		return audit.Recover(ctx, o.view, c.chain, v, withheld, rest, budget.sum)
	}}
}

// reading runs read on a name's newest copies, or on the one deal of a number, and again if a write gets
// in the way. With anyBytes it does so even if they may be ciphertext.
func reading(ctx context.Context, d *Deal, anyBytes bool, read func(origin) error) error {
	set, err := d.Copies().load(ctx)
	if err != nil {
		return err
	}
	if d.named && set[0].Record.InSet() {
		return readingNewest(ctx, d, read)
	}
	return withDeal(ctx, d, home.NoLock, func(s *dealview.View) error {
		// A version that was restored from the chain alone may not be the newest.
		if v, known := s.Record.Binding(s.State.Version); known && v.Prover == (wallet.Signature{}) {
			if err := s.AskProver(ctx); err != nil && ctx.Err() == nil {
				s.UI.Warn("Using the chain's version, which may not be the newest", err)
			}
		}
		from := origin{view: s, older: volume.Known(set)[d.id] == volume.Behind}
		if from.older {
			s.UI.Note(fmt.Sprintf("Warning: deal %d is an older copy of %s. Give the name to read the newest.", d.id, s.Record.Name))
		}
		return s.RetryChanged(ctx, func(v deal.SignedVersion) (err error) {
			switch err := shard.Identify(ctx, s, v); {
			case errors.Is(err, shard.ErrUnidentified) && anyBytes:
				s.UI.Note(fmt.Sprintf("The prover does not show whether deal %d is encrypted. If it is, what comes is ciphertext.", s.State.ID))
			case errors.Is(err, shard.ErrUnidentified):
				return hint.With(err, "%s delivers what it does serve", hint.Salvage)
			case err != nil:
				return err
			}
			if from.mirror.Shard, err = shard.Open(s, v.Version, shard.Fetch{}); err != nil {
				return err
			}
			return read(from)
		})
	})
}

func readingNewest(ctx context.Context, d *Deal, read func(origin) error) (err error) {
	for range dealview.MaxVoids {
		_, err = d.client.renter.WithSet(ctx, d.Copies().load, home.NoLock, func(s *volume.Set) error {
			mirror, older, err := s.Read()
			if err != nil {
				return err
			}
			return d.client.owner.With(ctx, mirror.Shard.Head().Deal, home.NoLock, func(first *dealview.View) error {
				return read(origin{view: first, mirror: mirror, older: older})
			})
		})
		if !errors.Is(err, fault.ErrChanged) {
			break
		}
	}
	return err
}
