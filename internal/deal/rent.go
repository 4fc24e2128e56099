package deal

import (
	"time"

	"github.com/vespo-oracle/oracle/internal/units"
)

// SecondsLeft returns the time from a moment to the end.
func (t Terms) SecondsLeft(from time.Time) uint64 { return uint64(max(0, t.End.Unix()-from.Unix())) }

// Extended returns the terms after an extension, apart from the collateral.
func (t Terms) Extended(e Extension) Terms {
	t.End, t.Capacity, t.RentPerSecond = e.End, units.Size(e.Capacity), e.RentPerSecond
	return t
}

// RentAdded returns how much more rent the owner pays in all if an extension is made at a moment.
// After a notice that is more than the owner must send, since the escrow still holds the old term's rent.
func (t Terms) RentAdded(e Extension, at time.Time) units.Amount {
	return t.Extended(e).Rent(at).Minus(t.Rent(at))
}
