package rpc

import (
	"context"
	"encoding/json"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

// Features is what a block's header shows of its chain.
type Features struct {
	BaseFee bool // the chain prices gas as in EIP-1559
	Logs    bool // the block's Bloom filter says that it has some
}

// Features reads the header at a height.
func (c *Client) Features(ctx context.Context, number BlockNumber) (Features, error) {
	raw, err := read[*struct {
		BaseFee *hexutil.Big  `json:"baseFeePerGas"`
		Bloom   hexutil.Bytes `json:"logsBloom"`
	}](ctx, c, "eth_getBlockByNumber", number, false)
	if err != nil {
		return Features{}, err
	}
	if raw == nil {
		return Features{}, c.Unreachable(errors.New("it lacks a recent block"))
	}
	return Features{raw.BaseFee != nil, slices.ContainsFunc(raw.Bloom, func(b byte) bool { return b != 0 })}, nil
}

// CountLogs returns how many logs the node gives for a block, of all contracts.
func (c *Client) CountLogs(ctx context.Context, number BlockNumber) (int, error) {
	logs, err := request[[]json.RawMessage](ctx, c, "eth_getLogs", map[string]BlockNumber{"fromBlock": number, "toBlock": number})
	return len(logs), err
}
