package transfer

import (
	"context"
	"errors"
	"io"
	"slices"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Found is the lost blocks that the owner's own data has.
type Found interface {
	io.Closer
	Has(cid.Cid) bool
	Block(cid.Cid) (blocks.Block, error)
}

// Repair sends the prover those lost blocks of a version that search finds. It returns
// how many it sent, and the prover's last report.
func Repair(ctx context.Context, s *dealview.View, v deal.Version, search func(lost []wire.Place) (Found, error)) (sent uint64, report wire.Scrub, err error) {
	// Both requests make the prover read all of the deal.
	thinking := 4 * s.State.Terms.ChallengeWindow.Std()
	report, err = s.Prover.Scrub(ctx, thinking)
	absent := map[cid.Cid]bool{}
	isAbsent := func(place wire.Place) bool { return absent[place.CID] }
	for err == nil {
		lost, before := slices.DeleteFunc(slices.Clone(report.Lost), isAbsent), report.LostCount
		if len(lost) == 0 {
			break
		}
		var found Found
		if found, err = search(lost); err != nil {
			break
		}
		for _, place := range lost {
			absent[place.CID] = !found.Has(place.CID)
		}
		if lost = slices.DeleteFunc(lost, isAbsent); len(lost) > 0 {
			report, err = s.Prover.Repair(ctx, thinking, func(_ context.Context, frames *wire.Writer) error { return sendBlocks(s, frames, lost, found) })
			sent += uint64(len(lost))
			if err == nil && (report.LostCount >= before || sent > v.Columns) {
				err = fault.Prover(errors.New("it took the blocks, and still lacks them; see dispute"))
			}
		}
		err = errors.Join(err, found.Close())
	}
	return sent, report, err
}

func sendBlocks(s *dealview.View, frames *wire.Writer, lost []wire.Place, found Found) error {
	progress := s.UI.Start("Sending", uint64(len(lost))*uint64(s.State.Terms.BlockSize))
	defer progress.Done()
	for _, place := range lost {
		block, err := found.Block(place.CID)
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
