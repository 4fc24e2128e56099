package duties

import (
	"cmp"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// maxBatch is how many deals one proof covers. Its transaction then stays far below
// the gas and the size that nodes take.
const maxBatch = 128

// proofDeadline returns when a standing proof must be on the chain: from then the
// owner can end the deal.
func proofDeadline(s deal.State) time.Time {
	if last := s.Terms.End.Add(s.Terms.DemandWindow.Std()); last.Before(s.Proofs.LapsesAt) {
		return last
	}
	return s.Proofs.LapsesAt
}

// usable reports whether the contract would take a proof of a deal at the beacon, with
// half of the beacon's life still left for making it.
func usable(b deal.Beacon, s deal.State, now time.Time) bool {
	return b.Number() > s.Proofs.Beacon && now.Sub(b.Time()) <= s.Terms.BeaconLife().Std()/2
}

// serves reports whether a proof at the beacon is the one that a deal has due.
func serves(b deal.Beacon, s deal.State, now time.Time) bool {
	return usable(b, s, now) && !b.Time().Before(s.ProofDueAt())
}

// joins reports whether a deal should be proved along with one that is due. Joining
// from half its period on brings an owner's deals into step, and yet no owner can
// have a deal read more than twice as often as it pays for.
func joins(s, due deal.State, b deal.Beacon, now time.Time) bool {
	if !s.OwesProof() || s.Hash == due.Hash || s.Owner != due.Owner || s.Terms.Addendum.KeyHash != due.Terms.Addendum.KeyHash {
		return false
	}
	half := s.Proofs.Since.Add(s.Terms.Addendum.ProofPeriod.Std() / 2)
	return serves(b, s, now) || usable(b, s, now) && !b.Time().Before(half)
}

// batchOf returns the due deal, and those others that can join it without putting
// any deadline of the batch at risk.
func batchOf(due Deal, others []Deal, b deal.Beacon, now time.Time, expected func(Deal) units.Duration) []Deal {
	others = slices.DeleteFunc(slices.Clone(others), func(d Deal) bool { return !joins(d.State, due.State, b, now) })
	slices.SortFunc(others, func(a, b Deal) int {
		return cmp.Or(a.ProofDueAt().Compare(b.ProofDueAt()), cmp.Compare(a.ID, b.ID))
	})
	batch, work, left := []Deal{due}, expected(due), proofDeadline(due.State).Sub(now)
	for _, d := range others {
		more, less := work+expected(d), min(left, proofDeadline(d.State).Sub(now))
		if len(batch) < maxBatch && (more*wire.Headroom).Std() <= less {
			batch, work, left = append(batch, d), more, less
		}
	}
	return batch
}

// timeFor returns how long the passes of a batch may take: half the time to its first
// deadline, so that a read that hangs leaves each deal the other half to be proved by itself.
func timeFor(batch []Deal, now time.Time) time.Duration {
	first := slices.MinFunc(batch, func(a, b Deal) int { return proofDeadline(a.State).Compare(proofDeadline(b.State)) })
	return proofDeadline(first.State).Sub(now) / 2
}

// reservations holds the deals that a standing proof is at work on.
type reservations struct {
	mu    sync.Mutex
	taken map[common.Hash]bool
}

// take reserves the batch that choose makes of the free deals. It returns none if due is taken.
func (r *reservations) take(due Deal, all []Deal, choose func(free []Deal) []Deal) (batch []Deal) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.taken[due.Hash] {
		return nil
	}
	if r.taken == nil {
		r.taken = map[common.Hash]bool{}
	}
	batch = choose(slices.DeleteFunc(all, func(d Deal) bool { return r.taken[d.Hash] }))
	for _, d := range batch {
		r.taken[d.Hash] = true
	}
	return batch
}

func (r *reservations) release(batch ...Deal) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, d := range batch {
		delete(r.taken, d.Hash)
	}
}
