package bindings_test

import (
	"fmt"
	"math/big"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

// underBothRules runs a test of gas under Osaka's rules, for which its ceilings are stated, and under Amsterdam's.
func underBothRules(t *testing.T, test func(*testing.T, fork)) {
	t.Run("osaka", func(t *testing.T) { test(t, osaka) })
	t.Run("amsterdam", func(t *testing.T) { test(t, amsterdam) })
}

// within holds gas to a ceiling. Under Amsterdam's rules only checkBound limits it.
func (e *evm) within(what string, gas, ceiling uint64) uint64 {
	e.Helper()
	e.Logf("%s: %d gas", what, gas)
	if gas > ceiling && e.config.AmsterdamTime == nil {
		e.Errorf("%s: %d gas is over %d", what, gas, ceiling)
	}
	return gas
}

// measure asks the node at a port for its rules, as the programs do.
func (e *evm) measure(port int) gas.Rules {
	node := check.Must(rpc.Dial(e.Context(), units.URL(fmt.Sprint("http://127.0.0.1:", port)), time.Second))
	defer node.Close()
	return check.Must(gas.NewMeter(node).Prices(e.Context())).Rules
}

// checkBound requires that a call has used no more gas than the programs reckon with.
func (e *evm) checkBound(data []byte, used uint64) {
	e.Helper()
	method, err := check.Must(bindings.OracleMetaData.ParseABI()).MethodById(data)
	if err != nil {
		return // another contract's
	}
	arguments := check.Must(method.Inputs.Unpack(data[4:]))
	var step gas.Step
	switch method.Name {
	case "open", "openWithAddendum":
		step = gas.Open(method.Name != "open", len(arguments[len(arguments)-1].(string)))
	case "accept":
		step = gas.Accept
		number := view(e, oracle.PackDealNumber(arguments[0].([32]byte)), oracle.UnpackDealNumber)
		if view(e, oracle.PackGetFullDeals([]uint64{number}), oracle.UnpackGetFullDeals)[0].Addendum.ProofPeriod > 0 {
			step = gas.AcceptProven
		}
	case "prove":
		if reflect.ValueOf(arguments[len(arguments)-1]).Len() > 1 {
			return // each deal pays for a proof of its own
		}
		step = gas.Prove
	default:
		var priced bool
		if step, priced = steps[method.Name]; !priced {
			return
		}
	}
	bound := e.rules.Gas(step)
	if used > bound {
		e.Errorf("%s has used %d gas, and the programs reckon with %d", method.Name, used, bound)
	}
}

var steps = map[string]gas.Step{
	"answer": gas.Answer, "answerDemand": gas.AnswerDemand, "voidChallenge": gas.Void, "voidDemand": gas.Void,
	"drawBeacon": gas.DrawBeacon, "collectRent": gas.CollectRent, "addCollateral": gas.AddCollateral,
	"extend": gas.Extend, "challenge": gas.Challenge, "challengeVersion": gas.Challenge, "verdict": gas.Verdict, "demand": gas.Demand,
	"callForProof": gas.Call, "callForVersion": gas.Call, "anchor": gas.Anchor, "withdraw": gas.Withdraw,
	"cancel": gas.End, "settle": gas.End, "expireChallenge": gas.End, "expireDemand": gas.End, "expireCall": gas.End,
}

func TestTheMeterFindsEachForksRules(t *testing.T) {
	for name, c := range map[string]struct {
		rules fork
		want  gas.Rules
	}{
		"cancun":    {cancun, gas.Rules{Transaction: 21_000, Kibibyte: 16 * 1024, NewSlot: 22_100, Write: 5000, Pairing: 165_000}},
		"osaka":     {osaka, gas.Rules{Transaction: 21_000, Kibibyte: 40 * 1024, NewSlot: 22_100, Write: 5000, Pairing: 165_000}},
		"amsterdam": {amsterdam, gas.Rules{Transaction: 15_000, Kibibyte: 64 * 1024, NewSlot: 110_020, Write: 12_200, Pairing: 165_000}},
	} {
		got, want := reflect.ValueOf(deploy(t, c.rules, &bindings.OracleMetaData, nil).rules), reflect.ValueOf(c.want)
		for field, value := range want.Fields() {
			// geth's estimates may be 1.5% high, and a probe is the difference of two.
			if g, w := got.FieldByIndex(field.Index).Uint(), value.Uint(); g < w*98/100 || g > w*106/100 {
				t.Errorf("%s: %s is %d, want about %d", name, field.Name, g, w)
			}
		}
	}
}

// Each call here finds empty as many of its slots as it can.
func TestTheDearestCallsOfAProvenDealAreWithinTheirBounds(t *testing.T) {
	test := func(t *testing.T, rules fork) {
		e := deploy(t, rules, &bindings.OracleMetaData, nil)
		e.url = strings.Repeat("u", 256)
		d := e.startProvenDeal(1)
		e.write(d, 2)
		e.send(owner, fee, oracle.PackCallForVersion(d.number, d.version, e.signVersion(prover, d.version), word("salt")))
		e.write(d, 2)
		e.send(prover, 0, e.proof(d))

		terms := view(e, oracle.PackGetDeal(d.number), oracle.UnpackGetDeal).Terms
		extension := bindings.Extension{DealHash: d.version.DealHash, End: terms.End + 60, Capacity: 2 * terms.Capacity, RentPerSecond: big.NewInt(2000), Expiry: terms.End}
		digest := view(e, oracle.PackHashExtension(extension), oracle.UnpackHashExtension)
		e.send(owner, fee+1e9, oracle.PackExtend(extension, e.sign(owner, digest[:]), e.sign(prover, digest[:])))
		e.send(prover, collateral, oracle.PackAddCollateral(d.number))

		e.write(d, 2)
		e.send(owner, fee, oracle.PackDemand(d.number, 0, d.version, e.signVersion(prover, d.version)))
		e.send(owner, fee, oracle.PackChallenge(d.number, point("r"), d.version.Sequence))
		e.send(owner, fee, oracle.PackCallForProof(d.number, d.version.Sequence, word("salt")))
		e.skip(2 * time.Hour)
		e.send(owner, 0, oracle.PackExpireCall(d.number, 2))
		check.Equal(t, "the reason for the end", view(e, oracle.PackGetDeal(d.number), oracle.UnpackGetDeal).EndReason, bindings.EndCallMissed)
	}
	t.Run("cancun", func(t *testing.T) { test(t, cancun) })
	t.Run("geth --dev", func(t *testing.T) { test(t, func(*params.ChainConfig) {}) })
	underBothRules(t, test)
}

// The figures are those of the table in docs/chains.md.
func TestWhatAYearCosts(t *testing.T) {
	page := string(check.Must(os.ReadFile("../docs/chains.md")))
	var rows [4]string
	for _, rules := range []fork{osaka, amsterdam} {
		r := deploy(t, rules, &bindings.OracleMetaData, nil).rules
		proof := 2 * r.Gas(gas.DrawBeacon, gas.Prove)
		own, setup := r.Gas(gas.Open(true, 32), gas.Withdraw), 2*r.Gas(gas.AcceptProven, gas.End, gas.Withdraw)+proof
		for i, used := range []uint64{own + setup, proof * 365 / 7, own + setup + proof*365/7, proof + r.Gas(gas.Challenge, gas.Verdict)} {
			rows[i] += fmt.Sprintf(" %.1f |", float64(used)/1e6)
		}
	}
	for _, row := range rows {
		if !strings.Contains(page, "|"+row) {
			t.Errorf("docs/chains.md lacks the row %s", row)
		}
	}
}
