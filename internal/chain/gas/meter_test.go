package gas

import (
	"bytes"
	"context"
	"errors"
	"math/big"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

// node estimates as a chain with the given rules would, and has fee oracles if they are set.
type node struct {
	rules     Rules
	pretences string                 // "refused", "ignored", or empty if it takes them
	fees      map[string]int64       // by oracle and selector
	curve     func(size int64) int64 // of the data fee, as a multiple of that in fees
	down      bool
	calls     int
}

func (*node) GasPrice(context.Context) (units.Amount, error) { return units.Gwei(1), nil }
func (*node) RecentHead(context.Context) (rpc.Head, error)   { return rpc.Head{}, nil }

func (n *node) View(_ context.Context, call rpc.Call, _ rpc.BlockNumber) (hexutil.Bytes, error) {
	n.calls++
	if fee, ok := n.fees[question(*call.To, call.Data)]; ok {
		if n.curve != nil && len(call.Data) > len(askOperatorFee) {
			fee *= n.curve(new(big.Int).SetBytes(call.Data[4+32 : 4+64]).Int64())
		}
		return word(fee), nil
	}
	if _, hasCode := n.fees[question(*call.To, askDataFee)]; hasCode {
		return nil, &rpc.RevertError{}
	}
	return nil, nil
}

func question(oracle common.Address, data hexutil.Bytes) string {
	return oracle.Hex() + data[:4].String()
}

func (n *node) Trial(_ context.Context, call rpc.Call, callee *rpc.Pretence) (uint64, error) {
	n.calls++
	switch {
	case n.down:
		return 0, rpc.ErrUnreachable
	case callee != nil && n.pretences == "refused":
		return 0, errors.New("too many arguments, want at most 2")
	case call.To == nil:
		callee = &rpc.Pretence{Code: call.Data}
	case callee == nil || n.pretences == "ignored":
		return n.rules.Transaction + uint64(len(call.Data))/1024*n.rules.Kibibyte, nil
	}
	gas := n.rules.Transaction
	switch {
	case bytes.Equal(callee.Code, checking()):
		gas += n.rules.Pairing
	case len(callee.Storage) > 0:
		gas += uint64(callee.Code[1]) * n.rules.Write
	default:
		gas += uint64(callee.Code[1]) * n.rules.NewSlot
	}
	return gas, nil
}

var osaka = Rules{Transaction: 21_000, Kibibyte: 40_960, NewSlot: 22_100, Write: 5000, Pairing: 165_000}

func TestANodeThatCannotPretendGivesHigherBounds(t *testing.T) {
	want := osaka
	check.Equal(t, "with pretences", check.Must(NewMeter(&node{rules: osaka}).Prices(t.Context())).Rules, want)
	want.Write = want.NewSlot
	for _, how := range []string{"refused", "ignored"} {
		check.Equal(t, how, check.Must(NewMeter(&node{rules: osaka, pretences: how}).Prices(t.Context())).Rules, want)
	}
}

func TestARollupsFeesCount(t *testing.T) {
	op, scroll := feeOracles[0], feeOracles[1]
	step := Step{bytes: 2 * 1024}
	for name, c := range map[string]struct {
		fees map[string]int64
		want uint64 // in gwei
	}{
		"none":                   {nil, 0},
		"the OP Stack":           {map[string]int64{question(op, askDataFee): 5e9}, 5 * (2048 + envelope)},
		"with an operator's fee": {map[string]int64{question(op, askDataFee): 5e9, question(op, askOperatorFee): 3e9}, 5*(2048+envelope) + 3},
		"Scroll":                 {map[string]int64{question(scroll, askDataFee): 7e9}, 7 * (2048 + envelope)},
	} {
		p := check.Must(NewMeter(&node{rules: osaka, fees: c.fees, curve: func(size int64) int64 { return size }}).Prices(t.Context()))
		want := units.Gwei(osaka.Gas(step) + c.want)
		check.Equal(t, name, p.Of(step).Int().String(), want.Int().String())
		check.Equal(t, name+", doubled and twice", p.Doubled().Of(step, step).Int().String(), want.Times(4).Int().String())
	}
}

// The shapes are those of Scroll's L1GasPriceOracle.
func TestADataFeeThatIsNotInProportionIsBounded(t *testing.T) {
	for fork, curve := range map[string]func(int64) int64{
		"Curie":   func(size int64) int64 { return 5000 + size },
		"Galileo": func(size int64) int64 { return size + size*size/1000 },
	} {
		p := check.Must(NewMeter(&node{rules: osaka, fees: map[string]int64{question(feeOracles[1], askDataFee): 1e9}, curve: curve}).Prices(t.Context()))
		p.PerGas = units.Amount{}
		for _, step := range []Step{Withdraw, Answer, AnswerDemand} {
			if charged := units.Gwei(uint64(curve(int64(step.bytes) + envelope))); p.Of(step).Plus(units.Gwei(1)).Less(charged) {
				t.Errorf("under %s, %d bytes cost %s, and the bound is %s", fork, step.bytes, charged, p.Of(step))
			}
		}
	}
}

func TestTheMeterFollowsTheChainWithFewCalls(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := &node{rules: osaka, down: true, fees: map[string]int64{question(feeOracles[0], askDataFee): 1, question(feeOracles[0], askOperatorFee): 1}}
		m := NewMeter(n)
		_, err := m.Prices(t.Context())
		check.Is(t, "before any reading", err, rpc.ErrUnreachable)
		rules := func() Rules { return check.Must(m.Prices(t.Context())).Rules }
		n.down = false
		check.Equal(t, "the first reading", rules(), osaka)

		n.rules.Kibibyte, n.rules.NewSlot = 900_000, 110_000
		time.Sleep(dataLife)
		check.Equal(t, "dearer data", rules().Kibibyte, n.rules.Kibibyte)
		n.down = true
		time.Sleep(rulesLife)
		check.Equal(t, "in an outage", rules().NewSlot, osaka.NewSlot)
		n.down = false
		time.Sleep(dataLife)
		check.Equal(t, "after a fork", rules(), n.rules)

		n.calls = 0
		for range 24 * 60 {
			time.Sleep(time.Minute)
			rules()
		}
		if n.calls > 1500 {
			t.Errorf("%d calls in a day", n.calls)
		}
	})
}
