package cluster

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/storage"
)

func TestRangesCoverTheColumnsAndFitTheWindowAndAMessage(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		var (
			extents dealstore.Extents
			columns uint64
		)
		for range 1 + rng.IntN(1<<rng.IntN(15)) {
			count := 1 + rng.Uint32N(64)
			extents, columns = append(extents, storage.Extent{First: columns, Count: count}), columns+uint64(count)
		}
		workers, each, left := 1+rng.IntN(20), time.Duration(1+rng.IntN(5000))*time.Microsecond, time.Duration(10+rng.IntN(600))*time.Second
		ranges := split(columns, extents, workers, each*time.Duration(columns), left)
		var at uint64
		for _, r := range ranges {
			if r.First != at || r.End <= at || len(extents.Slice(r.First, r.End)) > maxExtents || each*time.Duration(r.End-r.First-1) > left/8 {
				t.Fatalf("the range %v after %d of %d columns is empty, misplaced or too large", r, at, columns)
			}
			at = r.End
		}
		if at != columns || uint64(len(ranges)) < min(columns, uint64(workers)) {
			t.Fatalf("%d ranges for %d workers reach %d of %d", len(ranges), workers, at, columns)
		}
	}
}

func FuzzResult(f *testing.F) {
	f.Add([]byte{1, 1, 0, 0, 0, 0, 0, 0, 0, 9, 1})
	f.Add([]byte{2, 0})
	f.Add([]byte{1, 255})
	f.Fuzz(func(t *testing.T, data []byte) {
		decoded, err := decodeResult(data, task{}.blankShare())
		if err != nil {
			return
		}
		if again, err := decoded.encode(); err != nil || string(again) != string(data) {
			t.Errorf("a result does not encode as it came: %v", err)
		}
	})
}
