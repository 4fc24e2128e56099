package demo

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/internal/challenger"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/prover"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/units"
)

func (d *demo) held() *holding.Deal { return d.daemon.Shelf().Deals()[0] }

func (d *demo) blocksFolder() string {
	return prover.DefaultConfig().Store.Folder.In(d.net.ProverHome())
}

// flipBit changes the file that holds the middle block, behind the prover's back.
func (d *demo) flipBit(context.Context) (Step, error) {
	version := d.held().Record().Version
	snapshot, release, err := d.held().Snapshot(version.Sequence)
	if err != nil {
		return Step{}, err
	}
	defer release()
	column := version.Columns / 2
	place := snapshot.Columns.Slice(column, column+1)[0]
	pack, err := os.OpenFile(filepath.Join(d.blocksFolder(), place.Pack.Name()), os.O_RDWR, 0)
	if err != nil {
		return Step{}, err
	}
	var one [1]byte
	offset := int64(place.Offset + place.Length/2)
	if _, err = pack.ReadAt(one[:], offset); err == nil {
		one[0] ^= 1
		_, err = pack.WriteAt(one[:], offset)
	}
	return Step{Result: fmt.Sprintf("in block %d, %s", column, d.held().BlockAt(column))}, errors.Join(err, pack.Close())
}

// awaitHealing waits for the scrub that the daemon starts after a failed verdict.
func (d *demo) awaitHealing(ctx context.Context) (Step, error) {
	var checkup holding.Checkup
	err := d.owner.Oracle.Until(ctx, func() (_ bool, err error) {
		checkup, err = d.held().LastCheckup()
		return checkup.Fails > 0, err
	})
	if err == nil {
		err = checkup.Damage()
	}
	return Step{Size: d.Size, Result: units.Count(checkup.HealedCount, "block") + " rebuilt from the passed answer"}, err
}

// wipe deletes every pack: the data, and the answers that could heal it.
func (d *demo) wipe(ctx context.Context) (Step, error) {
	var size uint64
	err := d.daemon.Shelf().Bucket.List(ctx, func(name string, bytes int64) error {
		if !strings.HasSuffix(name, ".pack") {
			return nil
		}
		size += uint64(bytes)
		return os.Remove(filepath.Join(d.blocksFolder(), name))
	})
	return Step{Size: size, Result: "a loss beyond healing"}, err
}

// dispute spares the viewer the demand's window, by moving the chain's clock.
func (d *demo) dispute(ctx context.Context) (Step, error) {
	group, ctx := errgroup.WithContext(ctx)
	skipping, stop := context.WithCancel(ctx)
	group.Go(func() error {
		err := d.owner.Oracle.Until(skipping, func() (bool, error) {
			state, err := d.owner.Oracle.Deal(skipping, d.Deal)
			if err != nil || state.Demand.Status != deal.Open {
				return false, err
			}
			return true, d.net.Chain.Skip(skipping, (state.Terms.DemandWindow + units.Second).Std())
		})
		if skipping.Err() != nil {
			return nil
		}
		return err
	})
	result, err := d.owner.Dispute(ctx, d.Deal, challenger.DisputeOptions{Demands: 1, Budget: units.Gwei(1e9)})
	stop()
	if err = errors.Join(err, group.Wait()); err != nil {
		return Step{}, err
	}
	if result.Outcome != challenger.DisputeMissed {
		return Step{}, fmt.Errorf("the demand should be missed, and the outcome is %q", result.Outcome)
	}
	return Step{Gas: result.Gas, Result: fmt.Sprintf("demand missed (its window was skipped): the collateral of %s goes to the owner", result.Payout.CollateralForfeit)}, nil
}
