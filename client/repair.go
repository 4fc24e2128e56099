package client

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/legacy"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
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
	return repair(ctx, d, in.Name, in, nil)
}

// RepairFolder is [Deal.Repair] from any of a folder's files.
func (d *Deal) RepairFolder(ctx context.Context, own fs.FS) (Repaired, error) {
	return repair(ctx, d, content.FolderName(own), nil, own)
}

func repair(ctx context.Context, d *Deal, name string, file *hostio.Input, folder fs.FS) (result Repaired, err error) {
	err = withShard(ctx, d, func(s *dealview.View, own shard.Shard) (err error) {
		var r shard.Repaired
		head, stored := own.Head(), content.Stored{Host: d.client.host(), Volume: volume.Mirror{Shard: own}}
		if head.Layout == deal.DAG {
			r, err = legacy.Fixed{Stored: stored}.Repair(ctx, s, head.Version, file, folder)
		} else {
			r, err = stored.Repair(ctx, file, folder)
		}
		if err == nil && r.Sent == 0 && len(r.Lost) > 0 {
			err = fmt.Errorf("%s is not what the deal holds where the prover has lost %s; use a copy of the deal's current version, %s", name, units.Count(r.LostCount, "block"), head.Version.CID)
			if head.Layout == deal.Packed {
				err = hint.With(err, "or have sync replace all of it with %s", hint.Resend)
			}
		}
		result = Repaired{DealID(d.id), r.Sent, r.LostCount, r.KeysDamaged}
		return err
	})
	return result, err
}
