package txmgr

import (
	"errors"
	"fmt"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/units"
)

var (
	// ErrFeeCap means that gas costs more than max_fee_per_gas allows.
	ErrFeeCap = errors.New("max_fee_per_gas blocks the transaction")
	// ErrFunds means that the wallet cannot pay for a transaction.
	ErrFunds = errors.New("not enough funds")
)

// market is the going price of gas.
type market rpc.Fees

// bid is what a transaction offers for a unit of gas.
type bid struct{ most, tip units.Amount }

// first returns a new transaction's bid, which lasts through a doubling of the base fee.
func (m market) first(limit units.Amount) (bid, error) {
	if limit.Less(m.Base) {
		return bid{}, m.blocked(limit)
	}
	most := m.Base.Times(2).Plus(m.Tip).Min(limit)
	return bid{most, m.Tip.Min(most)}, nil
}

// outbid reports whether a waiting transaction needs a higher bid. Mere delay
// raises the tip only to four times the going one: a halted chain is no reason
// to pay more.
func (m market) outbid(old bid, overdue bool) bool {
	return old.most.Less(m.Base) || overdue && (old.most.Less(m.Base.Plus(m.Tip)) || old.tip.Less(m.Tip.Times(4)))
}

// next returns the bid that replaces old. Nodes take a replacement only if both
// figures rise by a tenth, and by a wei at least.
func (m market) next(old bid, limit units.Amount) (bid, error) {
	raise := func(a units.Amount) units.Amount { return a.Times(9).Over(8).Max(a.Plus(units.Gwei(1).Over(1e9))) }
	tip := raise(old.tip).Max(m.Tip)
	most := raise(old.most).Max(m.Base.Times(2).Plus(tip)).Min(limit)
	if most.Less(m.Base) || most.Less(raise(old.most)) {
		return bid{}, m.blocked(limit)
	}
	return bid{most, tip.Min(most)}, nil
}

func (m market) blocked(limit units.Amount) error {
	return fmt.Errorf("%w: it allows %s for a unit of gas, and the base fee is %s; raise it, or wait for fees to fall", ErrFeeCap, limit, m.Base)
}
