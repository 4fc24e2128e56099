package prover

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage"
)

// columnOverhead is above the disk that a column's keys and index entries take.
const columnOverhead = 1 * units.KiB

// load is what some deals have been promised.
type load struct {
	capacity units.Size
	disk     units.Size     // the capacity, with keys and index
	time     units.Duration // to answer those that can be due first
}

// load adds up the deals other than except. Their time counts if their window
// is no longer than the one given. The caller holds d.mu.
func (d *Daemon) load(except common.Hash, window units.Duration) (l load) {
	for hash, t := range d.tracked {
		terms := t.state.Terms
		if hash == except || terms.BlockSize == 0 {
			continue
		}
		if held := d.shelf.Deal(hash); held == nil {
			terms.Capacity = t.uploading
		}
		if time.Now().Before(t.quotedUntil) {
			terms.Capacity = max(terms.Capacity, t.quoted)
		}
		l.capacity += terms.Capacity
		l.disk += terms.Capacity + units.Size(terms.Columns())*columnOverhead
		if t.state.Status != deal.Ended && terms.ChallengeWindow <= window {
			l.time += d.speed.Time(terms.Columns(), terms.BlockSize)
		}
	}
	return l
}

// room returns the largest capacity that fits beside a load. The caller holds d.mu.
func (d *Daemon) room(others load) units.Size {
	less := func(a, b units.Size) units.Size { return a - min(a, b) }
	room := less(d.config.Offer.Capacity, others.capacity)
	if free, known := d.diskFree(); known {
		// Equal blocks are stored once, but any of them may be overwritten, so the whole capacity counts.
		room = min(room, less(d.stored+less(free, d.config.Limits.DiskReserve), others.disk)/100*99)
	}
	return room
}

// measureStore notes the bytes in the store. An old figure after growth only
// makes the room look smaller.
func (d *Daemon) measureStore() {
	usage, err := d.shelf.Store.Usage()
	if d.problems.set("index", 0, err); err == nil {
		d.mu.Lock()
		defer d.mu.Unlock()
		d.stored = units.Size(usage.LiveBytes)
	}
}

// diskFree returns the free space of the store, if it is a folder.
func (d *Daemon) diskFree() (free units.Size, known bool) {
	folder, ok := d.shelf.Bucket.(*storage.Folder)
	if !ok {
		return 0, false
	}
	bytes, err := folder.Free()
	return units.Size(bytes), err == nil
}

// gasReserve returns what the wallet should hold: enough for a challenge and a
// demand to every deal, at twice today's price. The caller holds d.mu.
func (d *Daemon) gasReserve() units.Amount {
	return d.view.gasPrice.Times(2 * 2 * replyGas).Times(uint64(len(d.tracked)) + 1)
}

// topUp moves fees and rent to the wallet when that runs low. Each answer takes
// gas from the wallet and leaves its fee in the contract, so otherwise any owner
// could drain it, and then collect the collateral.
func (d *Daemon) topUp(ctx context.Context) {
	d.mu.Lock()
	defer d.mu.Unlock()
	worthIt := !d.view.owed.Less(d.view.gasPrice.Times(replyGas))
	if d.toppingUp || !worthIt || !d.view.balance.Less(d.gasReserve()) {
		return
	}
	d.toppingUp = true
	d.tasks.Go(func() {
		sent, err := d.oracle.Withdraw(ctx, common.Address{})
		if err == nil {
			d.log.Info("withdrew earnings, since the wallet was running low", "amount", sent.Amount.String())
		} else {
			d.log.Debug("cannot withdraw earnings", "cause", err) // a low wallet is reported as such
		}
		_ = chain.Sleep(ctx, 2*accountAge) // until the figures are fresh
		d.mu.Lock()
		defer d.mu.Unlock()
		d.toppingUp = false
	})
}
