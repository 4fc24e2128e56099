package challenger

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// draft is a version in the making. A store, a write and a rekey are all
// drafts, which differ in what they start from and in the columns they feed.
type draft struct {
	base    deal.Version // zero for a store
	layout  deal.Layout
	root    cid.Cid // if it is known beforehand
	size    uint64
	columns uint64
	edit    *dpor.Edit
	newKey  bool
	// changed is how many columns feed sends, in rising order.
	changed uint64
	feed    func(context.Context, *feeder) error
	// known has the old tree's nodes that the new root needs.
	known merkle.Nodes
}

// upload sends a draft, and returns the version that both parties have then signed.
func (s *session) upload(ctx context.Context, d *draft, bytes uint64) (deal.SignedVersion, error) {
	progress := s.ui.Progress("Uploading", bytes)
	defer progress.Done()
	// Before it reads the keys, the prover builds its trees over the changed columns.
	c := call{route: wire.RouteUpload, sequence: d.base.Sequence, thinking: time.Duration(d.changed) * 100 * time.Microsecond}
	var signed deal.SignedVersion
	held, err := stream[wire.Held](ctx, s.prover, c, func(ctx context.Context, frames *wire.Writer) (err error) {
		signed, err = s.writeDraft(ctx, d, frames, progress)
		return err
	})
	if signed.Sequence != 0 && errors.Is(err, errUnreachable) {
		// Only the reply may have been lost.
		if again, askErr := s.prover.held(ctx); askErr == nil && again.Version.Sequence == signed.Sequence {
			held, err = again, nil
		}
	}
	switch {
	case refusedWith(err, http.StatusConflict):
		return signed, errChanged
	case err != nil:
		return signed, err
	case held.Version.Version != signed.Version:
		return signed, proverFault(errors.New("it signed another version than the one that was sent"))
	}
	return held.Version, s.adopt(ctx, held)
}

func (s *session) writeDraft(ctx context.Context, d *draft, frames *wire.Writer, progress Progress) (signed deal.SignedVersion, err error) {
	begin := wire.Begin{Layout: d.layout}
	if d.layout == deal.DAG {
		begin.Root = d.root
	}
	if err := errors.Join(frames.Begin(begin), frames.Flush()); err != nil {
		return signed, err
	}
	v, err := s.writeColumns(ctx, d, frames, progress)
	if err != nil {
		return signed, err
	}
	if err := frames.Shape(wire.Shape{Size: d.size, Columns: d.columns, NewKey: d.newKey}); err != nil {
		return signed, err
	}
	owner, err := d.edit.Finish(ctx, d.columns, frames.Keys())
	if err != nil {
		return signed, err
	}
	held, err := s.sign(ctx, v, d.newKey, owner)
	if err != nil {
		return signed, err
	}
	return held.Version, frames.Commit(held)
}

// writeColumns runs the draft's feed, and returns the version that it leads to,
// but for what sign fills in.
func (s *session) writeColumns(ctx context.Context, d *draft, frames *wire.Writer, progress Progress) (deal.Version, error) {
	block := s.state.Terms.BlockSize
	v := deal.Version{Deal: s.state.Hash, Size: d.size, Columns: d.columns, Layout: d.layout, CID: d.root, Root: d.base.Root, KeyNumber: d.base.KeyNumber}
	if d.feed == nil {
		return v, nil
	}
	f := newFeeder(d, block, frames, progress)
	err := d.feed(ctx, f)
	if f.finish(); err != nil {
		return v, err
	}
	root, err := d.known.Lookup().Update(d.columns, f.changes, nil)
	if v.Root = common.Hash(root); err != nil || d.layout != deal.File {
		return v, err
	}
	old := unixfs.File{Root: d.base.CID, Size: d.base.Size, BlockSize: uint32(block)}
	v.CID, err = unixfs.Update(ctx, s.prover.gateway, old, d.size, f.leaves, nil)
	return v, s.gatewayError(ctx, err)
}

// gatewayError sorts a gateway's error into the prover's faults and the rest.
func (s *session) gatewayError(ctx context.Context, err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, gateway.ErrNotServed) && !errors.Is(err, gateway.ErrRefused):
		return proverFault(err)
	}
	return s.prover.unreachable(ctx, err)
}

// sign numbers and signs a version. A signature cannot be taken back, so the
// version and its secrets are on disk before it leaves this function.
func (s *session) sign(ctx context.Context, v deal.Version, newKey bool, owner *dpor.Owner) (held wire.Held, err error) {
	secrets, err := owner.MarshalBinary()
	if err != nil {
		return held, err
	}
	held.Format = wire.Format
	if held.Sealed, err = s.wallet.Seal(v.Deal, secrets); err != nil {
		return held, err
	}
	v.StateDigest = held.Sealed.Digest()
	err = s.update(ctx, func(r *record) (err error) {
		v.Sequence = max(r.newest().Sequence, s.state.Version.Sequence).Next(time.Now())
		if newKey {
			v.KeyNumber = max(v.KeyNumber, r.RetiredKey, s.state.Tally.RejectedKey)
			for _, signed := range r.Versions {
				v.KeyNumber = max(v.KeyNumber, signed.KeyNumber)
			}
			v.KeyNumber++
		}
		held.Version.Version = v
		if held.Version.Owner, err = s.wallet.Sign(s.Oracle.Domain.VersionDigest(v)); err != nil {
			return err
		}
		r.add(held.Version)
		return s.folder.writeSecret(v.Sequence, secrets)
	})
	return held, err
}

// Stored is the outcome of a command that stores or changes data.
type Stored struct {
	Deal     deal.ID       `json:"deal"`
	CID      string        `json:"cid"`
	Size     uint64        `json:"size"`
	Sequence deal.Sequence `json:"sequence"`
	Blocks   uint64        `json:"blocks_sent"`
	Gas      uint64        `json:"gas"` // the owner's
}

func (s *session) stored(v deal.SignedVersion, blocks, gas uint64) Stored {
	return Stored{s.state.ID, v.CID.String(), v.Size, v.Sequence, blocks, gas}
}
