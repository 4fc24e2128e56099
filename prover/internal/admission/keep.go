package admission

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// uploadSlack is above what uploads can write before an eviction has made room for more.
const uploadSlack = 4 * units.GiB

// KeptUntil returns until when an ended deal's data is kept, if its room is not needed.
// A deal that was never accepted has paid for nothing, and its owner still has the data.
func (c Config) KeptUntil(s deal.State) time.Time {
	switch {
	case s.EndReason == deal.Cancelled || s.EndReason == deal.NeverAccepted:
		return s.EndedAt
	case s.EndReason.Miss():
		return s.EndedAt.Add(c.KeepAfterMiss.Std())
	}
	return s.EndedAt.Add(c.Keep.Std())
}

// Evictions returns the ended deals that must go before their time, those with the
// least time left first. Size gives the bytes that a deal has stored. Only bytes count,
// and no promises, or a proposal that is never uploaded could have data deleted.
func (d *Desk) Evictions(size func(common.Hash) units.Size) (going []common.Hash) {
	d.mu.Lock()
	defer d.mu.Unlock()
	var (
		ended           []deal.State
		stored, awaited units.Size
	)
	for hash, s := range d.deals() {
		stored += size(hash)
		if s.Status == deal.Ended {
			ended = append(ended, s)
		} else {
			awaited += less(s.Terms.Capacity, size(hash))
		}
	}
	var lacking units.Size
	if d.Config.Capacity > 0 { // 0 only turns new deals away
		lacking = less(stored, d.Config.Capacity)
	}
	if free, known := d.Disk.DiskFree(); known {
		lacking = max(lacking, less(d.DiskReserve+min(awaited, uploadSlack), free))
	}
	slices.SortFunc(ended, func(a, b deal.State) int { return d.Config.KeptUntil(a).Compare(d.Config.KeptUntil(b)) })
	for _, s := range ended {
		if lacking > 0 {
			going, lacking = append(going, s.Hash), less(lacking, size(s.Hash))
		}
	}
	return going
}

// less returns a − b, or 0 if b is more.
func less(a, b units.Size) units.Size { return a - min(a, b) }
