package dealstore

import (
	"errors"
	"math"

	"github.com/vespo-oracle/oracle/storage"
)

// A blockSet holds multihashes, by which deals share blocks.
type blockSet map[string]bool

// SharingLosses returns the other deals that have a block which the deal's latest
// scrub in this process has left lost.
func (s *Store) SharingLosses(d *Deal) (others []*Deal, err error) {
	lost := d.lost.Load()
	if lost == nil || len(*lost) == 0 {
		return nil, nil
	}
	errShares := errors.New("the deal has one")
	for _, other := range s.Deals() {
		if other == d {
			continue
		}
		err := other.table.Range(kindColumn, 0, math.MaxUint64, func(_ uint64, entry storage.Entry) error {
			if (*lost)[string(entry.Block.Hash())] {
				return errShares
			}
			return nil
		})
		if errors.Is(err, errShares) {
			others = append(others, other)
		} else if err != nil {
			return nil, err
		}
	}
	return others, nil
}
