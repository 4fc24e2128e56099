package admission

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// columnOverhead is above the disk that a column's keys, tag and index entries take.
const columnOverhead = 1 * units.KiB

// load is what some deals have been promised.
type load struct {
	capacity units.Size
	disk     units.Size     // the capacity, with keys and index
	time     units.Duration // to answer those that can be due first
	proofs   float64        // the part of all time that their standing proofs take
}

// load adds up the live deals other than except: an ended one gives way to any other. Their time counts if their window
// is no longer than the one given. The caller holds d.mu.
func (d *Desk) load(except common.Hash, window units.Duration) (l load) {
	for hash, state := range d.deals() {
		terms := state.Terms
		if hash == except || terms.BlockSize == 0 || state.Status == deal.Ended {
			continue
		}
		terms.Capacity = d.promised(state)
		l.capacity += terms.Capacity
		l.disk += terms.Capacity + units.Size(terms.Columns())*columnOverhead
		if terms.Proven() {
			// The powers take two blocks and a little, and each parity vector one and a little.
			l.disk += units.Size(3+d.Parity+d.Parity/16) * units.Size(terms.BlockSize)
		}
		l.proofs += d.Speed.ProofLoad(terms)
		if terms.ChallengeWindow <= window {
			l.time += d.Speed.Time(terms.Columns(), terms.BlockSize)
		}
	}
	return l
}

// checkOthers refuses terms whose answer could make the prover late for a deal with a longer
// window, which it would come before. The caller holds d.mu.
func (d *Desk) checkOthers(s deal.State) error {
	var live []deal.Terms
	for hash, other := range d.deals() {
		if hash != s.Hash && other.Terms.BlockSize != 0 && other.Status != deal.Ended {
			other.Terms.Capacity = d.promised(other)
			live = append(live, other.Terms)
		}
	}
	slices.SortFunc(live, func(a, b deal.Terms) int { return cmp.Compare(a.ChallengeWindow, b.ChallengeWindow) })
	busy := d.Speed.Time(s.Terms.Columns(), s.Terms.BlockSize)
	for _, t := range live {
		busy += d.Speed.Time(t.Columns(), t.BlockSize)
		if t.ChallengeWindow >= s.Terms.ChallengeWindow && busy > t.ChallengeWindow {
			return errors.New("the prover has no time for the deal beside its others; store less, or use another prover")
		}
	}
	return nil
}

// promised returns a deal's capacity, or the larger one of a quote that can still be used. The caller holds d.mu.
func (d *Desk) promised(s deal.State) units.Size {
	if q := d.quoted[s.Hash]; time.Now().Before(q.until) {
		return max(s.Terms.Capacity, q.capacity)
	}
	return s.Terms.Capacity
}

// freeCapacity returns the largest capacity that fits beside a load. The caller holds d.mu.
func (d *Desk) freeCapacity(others load) units.Size {
	capacity := less(d.Config.Capacity, others.capacity)
	if free, known := d.Disk.DiskFree(); known {
		// Equal blocks are stored once, but any of them may be overwritten, so the whole capacity counts.
		capacity = min(capacity, less(d.Disk.Used()+less(free, d.DiskReserve), others.disk)/100*99)
	}
	return capacity
}

// deals returns the stored deals and those being uploaded. A proposal that can no longer be
// accepted counts as ended, though nobody may have settled it. The caller holds d.mu.
func (d *Desk) deals() map[common.Hash]deal.State {
	deals := map[common.Hash]deal.State{}
	maps.Copy(deals, d.uploading)
	for _, state := range d.Chain.States() {
		if state.Expired(d.Clock.Soon()) {
			state.Status, state.EndReason, state.EndedAt = deal.Ended, deal.NeverAccepted, state.Terms.End
		}
		deals[state.Hash] = state
	}
	return deals
}

// Reserved returns the capacity that all deals together have been promised.
func (d *Desk) Reserved() units.Size {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.load(common.Hash{}, 0).capacity
}
