// Package provertest reaches behind a prover's back, for demos and for tests of what
// owners and the contract do about a prover that loses data or cheats.
package provertest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/prover"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

const poll = rpc.Poller(50 * time.Millisecond)

// Answer works out the honest answer at a point, from whatever version of a deal is
// on the disk of a home. The home's daemon must not be running.
func Answer(ctx context.Context, home string, dealHash common.Hash, at dpor.Point) (_ dpor.Answer, err error) {
	settings, err := daemon.ReadConfig(home)
	if err != nil {
		return dpor.Answer{}, err
	}
	store, closeStore, err := daemon.OpenReadOnly(ctx, home, settings.Store)
	if err != nil {
		return dpor.Answer{}, err
	}
	defer func() { err = errors.Join(err, closeStore()) }()
	held := store.Deal(dealHash)
	if held == nil {
		return dpor.Answer{}, fmt.Errorf("%s does not have the deal %s", home, dealHash)
	}
	snapshot, release, err := held.Snapshot(held.Record().Version.Sequence)
	if err != nil {
		return dpor.Answer{}, err
	}
	defer release()
	source, err := snapshot.Prover(store.Bucket, nil)
	if err != nil {
		return dpor.Answer{}, err
	}
	return source.Prove(ctx, at)
}

// Deal is a deal of a running prover that keeps its blocks in a folder.
type Deal struct {
	stored *dealstore.Deal
	folder string
}

// Find returns the daemon's deal with a number.
func Find(running *prover.Daemon, number uint64) (*Deal, error) {
	d := (*daemon.Daemon)(running)
	for _, stored := range d.Store().Deals() {
		if stored.Record().ID == deal.ID(number) {
			return &Deal{stored, d.Folder()}, nil
		}
	}
	return nil, fmt.Errorf("the prover does not have deal %d", number)
}

// OnlyZeros reports whether the deal is a proven one whose data a prover can make up
// without its disk.
func (d *Deal) OnlyZeros() bool {
	commitment := d.stored.Record().Commitment
	return commitment != nil && *commitment == public.Commitment{}
}

// FlipBit changes the file that holds the deal's middle block, and says which that is.
func (d *Deal) FlipBit() (column uint64, block cid.Cid, err error) {
	version := d.stored.Record().Version
	if version.Size == 0 {
		return 0, cid.Undef, errors.New("the deal is empty, so it has no bit to flip")
	}
	snapshot, release, err := d.stored.Snapshot(version.Sequence)
	if err != nil {
		return 0, cid.Undef, err
	}
	defer release()
	column = version.Columns / 2
	place := snapshot.Columns.Slice(column, column+1)[0]
	pack, err := os.OpenFile(filepath.Join(d.folder, place.Pack.Name()), os.O_RDWR, 0)
	if err != nil {
		return 0, cid.Undef, err
	}
	var one [1]byte
	offset := int64(place.Offset + place.Length/2)
	if _, err = pack.ReadAt(one[:], offset); err == nil {
		one[0] ^= 1
		_, err = pack.WriteAt(one[:], offset)
	}
	return column, d.stored.BlockAt(column), errors.Join(err, pack.Close())
}

// AwaitHealing waits for the scrub that follows the deal's first failed verdict, and
// returns how many blocks it healed. Damage that remains is an error.
func (d *Deal) AwaitHealing(ctx context.Context) (healed uint64, err error) {
	var scrub dealstore.ScrubRecord
	err = poll.Until(ctx, func() (_ bool, err error) {
		scrub, err = d.stored.LastScrub()
		return scrub.Fails > 0, err
	})
	if err == nil {
		err = scrub.Damage()
	}
	return scrub.HealedCount, err
}
