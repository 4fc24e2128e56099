package rpc

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// Pretence is an account as a node is asked to see it for one estimate.
type Pretence struct {
	Code    hexutil.Bytes               `json:"code"`
	Storage map[common.Hash]common.Hash `json:"stateDiff,omitempty"`
}

// Trial estimates the gas of a call from nobody. Unless callee is nil, it stands in for the
// account that is called. A node may refuse that, or ignore it.
func (c *Client) Trial(ctx context.Context, call Call, callee *Pretence) (uint64, error) {
	if callee == nil {
		gas, err := request[hexutil.Uint64](ctx, c, "eth_estimateGas", call.from(common.Address{}), "latest")
		return uint64(gas), err
	}
	gas, err := request[hexutil.Uint64](ctx, c, "eth_estimateGas", call.from(common.Address{}), "latest", map[common.Address]*Pretence{*call.To: callee})
	return uint64(gas), err
}
