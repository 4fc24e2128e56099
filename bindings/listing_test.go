package bindings_test

import (
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
)

func TestListingsAreWithinTheirBounds(t *testing.T) {
	underBothRules(t, func(t *testing.T, rules fork) {
		for _, lengths := range [][]int{{1, 256, 0}, {256, 1, 32}} {
			e := deploy(t, rules, &bindings.OracleMetaData, nil)
			for _, length := range lengths {
				used := e.send(prover, 0, oracle.PackListProver(strings.Repeat("u", length))).GasUsed
				if bound := e.rules.Gas(gas.List(length)); used > bound {
					t.Errorf("a URL of %d bytes has used %d gas, and the programs reckon with %d", length, used, bound)
				}
			}
		}
	})
}
