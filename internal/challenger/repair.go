package challenger

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"slices"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Repaired is the outcome of a repair.
type Repaired struct {
	Deal        deal.ID `json:"deal"`
	Sent        uint64  `json:"blocks_sent"`
	Lost        uint64  `json:"blocks_lost"` // still
	KeysDamaged bool    `json:"keys_damaged"`
}

var errNotInDeal = proverFault(errors.New("it asks for a block that is not in the deal"))

// blockSource finds a lost block in the owner's own copy.
type blockSource func(context.Context, wire.Place) (blocks.Block, error)

// Repair sends the prover the blocks that it has lost, from a copy at path: the
// file, or for a DAG deal the folder or a CAR file.
func (c *Client) Repair(ctx context.Context, id deal.ID, path string) (Repaired, error) {
	s, v, unlock, err := c.writeSession(ctx, id)
	if err != nil {
		return Repaired{}, err
	}
	defer unlock()
	find, closeCopy, err := s.openCopy(ctx, v.Version, path)
	if err != nil {
		return Repaired{}, err
	}
	defer closeCopy()
	// Both requests make the prover read all of the deal.
	thinking := 4 * s.state.Terms.ChallengeWindow.Std()
	report, err := exchange[wire.Scrub](ctx, s.prover, call{route: wire.RouteScrub, thinking: thinking})
	result := Repaired{Deal: id}
	for err == nil && len(report.Lost) > 0 {
		lost := report
		report, err = stream[wire.Scrub](ctx, s.prover, call{route: wire.RouteRepair, thinking: thinking}, func(ctx context.Context, frames *wire.Writer) error {
			return s.sendBlocks(ctx, frames, lost.Lost, find)
		})
		if result.Sent += uint64(len(lost.Lost)); err == nil && (report.LostCount >= lost.LostCount || result.Sent > v.Columns) {
			err = proverFault(errors.New("it took the blocks, and still lacks them; see dispute"))
		}
	}
	result.Lost, result.KeysDamaged = report.LostCount, report.KeysDamaged
	return result, err
}

func (s *session) sendBlocks(ctx context.Context, frames *wire.Writer, lost []wire.Place, find blockSource) error {
	progress := s.ui.Progress("Sending", uint64(len(lost))*uint64(s.state.Terms.BlockSize))
	defer progress.Done()
	for _, place := range lost {
		block, err := find(ctx, place)
		if err != nil {
			return err
		}
		if err := frames.Block(block); err != nil {
			return err
		}
		progress.Add(len(block.RawData()))
	}
	return nil
}

func (s *session) openCopy(ctx context.Context, v deal.Version, path string) (find blockSource, closeCopy func(), err error) {
	if v.Layout == deal.DAG {
		return s.openDAGCopy(ctx, v, path)
	}
	in, err := s.OpenInput(ctx, path)
	if err != nil {
		return nil, nil, err
	}
	size := s.state.Terms.BlockSize
	return func(_ context.Context, place wire.Place) (blocks.Block, error) {
		if place.Column >= v.Columns {
			return nil, errNotInDeal
		}
		column := make(dpor.Column, columnLength(size, v.Size, place.Column))
		if _, _, err := (overlay{in: in}).fill(column, place.Column*uint64(size)); err != nil {
			return nil, err
		}
		// The hash also keeps a prover from asking for bytes that it was never given.
		if (unixfs.Leaf{Digest: sha256.Sum256(column)}).CID() != place.CID {
			return nil, fmt.Errorf("block %d of %s is not what the deal holds; use a copy of the deal's current version, which has %s", place.Column, in.Name, units.Size(v.Size))
		}
		return blocks.NewBlockWithCid(column, place.CID)
	}, in.Close, nil
}

func (s *session) openDAGCopy(ctx context.Context, v deal.Version, path string) (find blockSource, closeCopy func(), err error) {
	size := s.state.Terms.BlockSize
	open := []func() (*DAG, error){func() (*DAG, error) { return s.OpenCAR(ctx, path) }}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		// The home does not know how the folder was imported, so we try each way that store has.
		open = nil
		for _, chunk := range slices.Compact([]dpor.BlockSize{size, dpor.DefaultBlockSize}) {
			for _, hidden := range []bool{false, true} {
				open = append(open, func() (*DAG, error) { return s.ImportFolder(ctx, path, chunk, hidden) })
			}
		}
	}
	for _, try := range open {
		data, err := try()
		if err != nil {
			return nil, nil, err
		}
		if data.manifest.Root() != v.CID {
			data.Close()
			continue
		}
		own := slices.Collect(data.manifest.OwnBlocks(uint32(size)))
		inDeal := cid.NewSet() // a CAR file may have other blocks too
		for column := range data.manifest.List(uint32(size)) {
			inDeal.Add(column.Block)
		}
		return func(ctx context.Context, place wire.Place) (blocks.Block, error) {
			if !inDeal.Has(place.CID) {
				return nil, errNotInDeal
			}
			if place.Column < uint64(len(own)) {
				return own[place.Column], nil
			}
			return data.source.ReadBlock(ctx, place.CID)
		}, data.Close, nil
	}
	return nil, nil, fmt.Errorf("%s does not have the deal's CID %s; use the folder as it was stored, or a CAR file of it", path, v.CID)
}
