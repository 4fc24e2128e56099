package duties

import (
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/units"
)

var prices = gas.Prices{Rules: gas.Rules{Transaction: 21_000, NewSlot: 22_100, Write: 5000}, PerGas: units.Gwei(1)}
