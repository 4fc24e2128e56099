package ownertest

import (
	"context"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Prices are those of a chain whose gas costs one gwei, with no charge for storage or data.
var Prices = gas.Prices{Rules: gas.Rules{Transaction: 21_000}, PerGas: units.Gwei(1)}

// Prices returns [Prices].
func (*World) Prices(context.Context) (gas.Prices, error) { return Prices, nil }
