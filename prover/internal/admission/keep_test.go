package admission

import (
	"fmt"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func TestEndedDealsGiveWayOnlyToBytesThatNeedTheirRoom(t *testing.T) {
	d, s := newDesk()
	d.Config.Keep, d.Config.KeepAfterMiss, d.DiskReserve = 7*units.Day, 30*units.Day, units.GiB
	sizes := map[common.Hash]units.Size{}
	for id, reason := range []deal.EndReason{deal.DemandMissed, deal.TermOver} {
		state := proposal(d, byte(id+1), 4*units.GiB)
		state.Status, state.EndReason = deal.Ended, reason
		s.stored, sizes[state.Hash] = append(s.stored, state), 4*units.GiB
	}
	going := func() (ids string) {
		for _, hash := range d.Evictions(func(hash common.Hash) units.Size { return sizes[hash] }) {
			ids += fmt.Sprint(hash[0])
		}
		return ids
	}
	check.Equal(t, "the room on offer", d.Offer().FreeCapacity, uint64(10*units.GiB))
	s.stored = append(s.stored, active(d, 3, 10*units.GiB))
	check.Equal(t, "for a deal that has only reserved it", going(), "")
	sizes[common.Hash{3}] = 2 * units.GiB
	check.Equal(t, "while all fits the capacity", going(), "")
	sizes[common.Hash{3}] = 3 * units.GiB
	check.Equal(t, "once it does not", going(), "2")
	sizes[common.Hash{3}] = 7 * units.GiB
	check.Equal(t, "and with more", going(), "21")

	d.Config.Capacity = 0
	check.Equal(t, "when the prover takes no new deals", going(), "")
	s.free = 4 * units.GiB
	check.Equal(t, "while the disk has room for what is to come", going(), "")
	s.free--
	check.Equal(t, "once it has not", going(), "2")
}
