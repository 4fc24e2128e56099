package gas

import (
	"context"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
)

// The opcodes of the probes.
const (
	opSub, opSstore, opJumpIf, opGas, opJumpDest = 0x03, 0x55, 0x57, 0x5a, 0x5b
	opPush0, opPush1, opPush2, opDup1, opSwap1   = 0x5f, 0x60, 0x61, 0x80, 0x90
	opIsZero, opJump, opStaticCall, opInvalid    = 0x15, 0x56, 0xfa, 0xfe
)

// probeSlots is enough slots for a node's rounding of its estimate to matter little.
const probeSlots = 32

// storing returns code that stores k in slot k, for each k from n down to 1.
func storing(n byte) hexutil.Bytes {
	const loop, done = 2, 18
	return hexutil.Bytes{
		opPush1, n,
		opJumpDest, opDup1, opIsZero, opPush1, done, opJumpIf,
		opDup1, opDup1, opSstore, opPush1, 1, opSwap1, opSub, opPush1, loop, opJump,
		opJumpDest,
	}
}

// checking returns code that calls the BN254 precompiles as the check of a proof does, on points at infinity.
func checking() (code hexutil.Bytes) {
	const multiply, pair = 0x07, 0x08
	for _, c := range []struct {
		precompile byte
		input      uint16
	}{{multiply, 96}, {multiply, 96}, {multiply, 96}, {pair, 3 * 192}} {
		code = append(code, opPush0, opPush0, opPush2, byte(c.input>>8), byte(c.input), opPush0, opPush1, c.precompile, opGas, opStaticCall)
		// Unless a failed call fails the whole, the estimate would leave the call out.
		code = append(code, opPush1, byte(len(code)+4), opJumpIf, opInvalid, opJumpDest)
	}
	return code
}

var errIgnored = errors.New("the node's estimates leave out what code does")

// measureExecution finds the gas of storage and of curve operations. Where the node cannot
// pretend that an account has code, the probes run as contract creations. Those have no slot
// in use, so a write then counts as much as a new slot.
func measureExecution(ctx context.Context, node Node) (Rules, error) {
	rules, err := probe(func(account rpc.Pretence) (uint64, error) {
		return node.Trial(ctx, rpc.Call{To: &nobody, Data: noise(4)}, &account)
	})
	if err == nil || ctx.Err() != nil {
		return rules, err
	}
	return probe(func(account rpc.Pretence) (uint64, error) {
		return node.Trial(ctx, rpc.Call{Data: account.Code}, nil)
	})
}

func probe(estimate func(rpc.Pretence) (uint64, error)) (Rules, error) {
	inUse := map[common.Hash]common.Hash{}
	for k := range int64(probeSlots) {
		inUse[common.BigToHash(big.NewInt(k+1))] = common.MaxHash
	}
	var gas [4]uint64
	for i, account := range []rpc.Pretence{{Code: storing(0)}, {Code: storing(probeSlots)}, {Code: storing(probeSlots), Storage: inUse}, {Code: checking()}} {
		var err error
		if gas[i], err = estimate(account); err != nil {
			return Rules{}, err
		}
	}
	rules := Rules{NewSlot: each(gas[1], gas[0], probeSlots), Write: each(gas[2], gas[0], probeSlots), Pairing: each(gas[3], gas[0], 1)}
	const leastSlot = 1000 // far below any chain's price, and above the noise of estimates
	if rules.NewSlot < leastSlot {
		return Rules{}, errIgnored
	}
	return rules, nil
}
