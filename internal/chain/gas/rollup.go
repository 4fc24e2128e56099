package gas

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/units"
)

// feeOracles are where the OP Stack and Scroll keep the contract that quotes their fees beside gas.
var feeOracles = []common.Address{
	common.HexToAddress("0x420000000000000000000000000000000000000F"),
	common.HexToAddress("0x5300000000000000000000000000000000000002"),
}

// rollup says which fees a chain charges beside gas. It is zero for one that charges none.
type rollup struct {
	oracle      *common.Address
	operatorFee bool
}

// operatorGas is the size of transaction whose operator's fee stands for that of any.
const operatorGas = 1_000_000

// mostKibibytes is above the calldata of any [Step].
const mostKibibytes = 3

// Scroll's fee has had a fixed part, and now grows faster than a transaction does. The line
// between the fees of the shortest transaction and of the longest is a bound in both cases.
var (
	askDataFee     = dataFeeOf(envelope)
	askLongDataFee = dataFeeOf(envelope + mostKibibytes*1024)
	askOperatorFee = slices.Concat(selector("getOperatorFee(uint256)"), word(operatorGas))
)

func dataFeeOf(size int) hexutil.Bytes {
	return slices.Concat(selector("getL1Fee(bytes)"), word(32), word(int64(size)), common.RightPadBytes(noise(size), (size+31)/32*32))
}

func selector(signature string) hexutil.Bytes { return crypto.Keccak256([]byte(signature))[:4] }

func word(n int64) hexutil.Bytes { return common.BigToHash(big.NewInt(n)).Bytes() }

var errNoFee = errors.New("the rollup's fee oracle names no fee")

func askFee(ctx context.Context, node Node, oracle *common.Address, question hexutil.Bytes) (units.Amount, error) {
	head, err := node.RecentHead(ctx)
	if err != nil {
		return units.Amount{}, err
	}
	output, err := node.View(ctx, rpc.Call{To: oracle, Data: question}, head.Number)
	if errors.Is(err, rpc.ErrReverted) || err == nil && len(output) != common.HashLength {
		return units.Amount{}, errNoFee
	}
	return units.Wei(new(big.Int).SetBytes(output)), err
}

func findRollup(ctx context.Context, node Node) (rollup, error) {
	for _, oracle := range feeOracles {
		_, err := askFee(ctx, node, &oracle, askDataFee)
		if errors.Is(err, errNoFee) {
			continue
		}
		if err != nil {
			return rollup{}, err
		}
		fee, err := askFee(ctx, node, &oracle, askOperatorFee)
		if errors.Is(err, errNoFee) {
			err = nil
		}
		return rollup{&oracle, !fee.IsZero()}, err
	}
	return rollup{}, nil
}

func (r rollup) readFees(ctx context.Context, node Node, p *Prices) error {
	p.PerKibibyte, p.PerTransaction = units.Amount{}, units.Amount{}
	if r.oracle == nil {
		return nil
	}
	short, err := askFee(ctx, node, r.oracle, askDataFee)
	if err != nil {
		return err
	}
	long, err := askFee(ctx, node, r.oracle, askLongDataFee)
	p.PerKibibyte, p.PerTransaction = long.Minus(short).Over(mostKibibytes), short
	if r.operatorFee && err == nil {
		var operator units.Amount
		operator, err = askFee(ctx, node, r.oracle, askOperatorFee)
		p.PerTransaction = short.Plus(operator)
	}
	return err
}
