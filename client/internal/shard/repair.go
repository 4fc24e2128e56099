package shard

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"slices"
	"sync"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Spare is data that may have some of a version's content.
type Spare struct {
	Data io.ReaderAt // where it lacks a part, the error is [io.EOF] or [dag.ErrMissing]
	// Exact says that it is the version's content, and stays so while the repair lasts.
	Exact bool
	// Moved, unless 0, is the size of a file in which the blocks may have other places.
	Moved int64
}

// Spares passes its spares for some lost columns to try, and stops at its first error.
type Spares func(lost Spans, try func(Spare) error) error

// Repaired is the outcome of a repair.
type Repaired struct {
	Sent       uint64 // blocks
	wire.Scrub        // the prover's last report
}

// ErrNotInDeal is the fault of a prover that says it has lost what it was never given.
var ErrNotInDeal = fault.Prover(errors.New("it asks for a block that is not in the deal"))

func (d *stored) Repair(ctx context.Context, spares Spares) (Repaired, error) {
	return Repair(ctx, d.s, d.head.Version, func(s *Search) error {
		var lost Spans
		for _, place := range s.Lost {
			if place.Column >= d.head.Columns() {
				return ErrNotInDeal
			}
			lost = append(lost, Single(place.Column))
		}
		wantLeaves := sync.OnceValue(func() error { return d.wantLeaves(ctx, s) })
		return spares(lost.Union(nil), func(spare Spare) error {
			err := s.inPlace(d.head.Shape, spare)
			if err == nil && spare.Moved > 0 && !s.Done() {
				if err = wantLeaves(); err == nil {
					err = s.Scan(ctx, spare.Data, int64(d.head.Unit), spare.Moved-int64(d.head.Size))
				}
			}
			if err == nil && s.Done() {
				return fs.SkipAll
			}
			return cmp.Or(err, ctx.Err())
		})
	})
}

// wantLeaves has a search want those of its lost blocks that the file's own nodes name.
func (d *stored) wantLeaves(ctx context.Context, s *Search) error {
	claimed := map[cid.Cid]bool{}
	for _, place := range s.Lost {
		claimed[place.CID] = true
	}
	err := d.leaves(d.s.Prover.Gateway).walk(ctx, func(leaf unixfs.Leaf) error {
		if claimed[leaf.CID()] {
			s.Want(leaf.CID(), int(d.head.Part(leaf.Index).Len()))
		}
		return nil
	})
	if errors.Is(err, gateway.ErrNotServed) {
		return nil
	}
	return d.s.Prover.GatewayError(ctx, err)
}

// Repair sends the prover those lost blocks of a version that look finds. That may end with [fs.SkipAll].
func Repair(ctx context.Context, s *dealview.View, v deal.Version, look func(*Search) error) (r Repaired, err error) {
	// Both requests make the prover read all of the deal.
	thinking := 4 * s.State.Terms.ChallengeWindow.Std()
	r.Scrub, err = s.Prover.Scrub(ctx, thinking)
	absent := map[cid.Cid]bool{}
	isAbsent := func(place wire.Place) bool { return absent[place.CID] }
	for err == nil {
		lost, before := slices.DeleteFunc(slices.Clone(r.Lost), isAbsent), r.LostCount
		if len(lost) == 0 {
			break
		}
		found := &Search{Lost: lost, Wanted: map[cid.Cid]int{}, found: map[cid.Cid]*io.SectionReader{}}
		if found.kept, err = s.Home.ScratchFile(); err != nil {
			break
		}
		if err = look(found); errors.Is(err, fs.SkipAll) {
			err = nil
		}
		for _, place := range lost {
			absent[place.CID] = found.found[place.CID] == nil
		}
		if lost = slices.DeleteFunc(lost, isAbsent); len(lost) > 0 && err == nil {
			r.Scrub, err = s.Prover.Repair(ctx, thinking, func(_ context.Context, frames *wire.Writer) error { return sendBlocks(s, frames, lost, found) })
			r.Sent += uint64(len(lost))
			if err == nil && (r.LostCount >= before || r.Sent > v.Columns) {
				err = fault.Prover(errors.New("it took the blocks, and still lacks them; see dispute"))
			}
		}
		err = errors.Join(err, found.kept.Close())
	}
	return r, err
}

func sendBlocks(s *dealview.View, frames *wire.Writer, lost []wire.Place, found *Search) error {
	progress := s.UI.Start("Sending", uint64(len(lost))*uint64(s.State.Terms.BlockSize))
	defer progress.Done()
	for _, place := range lost {
		data := make([]byte, found.found[place.CID].Size())
		if err := readFull(found.found[place.CID], data, 0); err != nil {
			return err
		}
		block, err := blocks.NewBlockWithCid(data, place.CID)
		if err == nil {
			err = frames.Block(block)
		}
		if err != nil {
			return err
		}
		progress.Add(len(data))
	}
	return nil
}
