package client

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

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
	in, err := hostio.OpenInput(ctx, own, d.client.owner.Home, d.client.owner.UI)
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
	err = d.client.owner.Writing(ctx, d.id, func(s *dealview.View, v deal.SignedVersion) error {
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
