package rpc

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/internal/units"
)

// BlockNumber is the height of a block of the chain.
type BlockNumber uint64

// MarshalText writes the number as JSON-RPC takes it.
func (b BlockNumber) MarshalText() ([]byte, error) { return hexutil.Uint64(b).MarshalText() }

// Back returns the block that is depth blocks earlier, or the first one.
func (b BlockNumber) Back(depth uint64) BlockNumber { return b - min(b, BlockNumber(depth)) }

// Head is what we need of a block's header.
type Head struct {
	Number  BlockNumber
	Hash    common.Hash
	Time    time.Time
	BaseFee units.Amount
}

// Block returns the header at a height.
func (c *Client) Block(ctx context.Context, number BlockNumber) (Head, error) {
	return c.header(ctx, gethrpc.BlockNumber(number))
}

// header decodes only four fields, since chains differ in the others.
func (c *Client) header(ctx context.Context, number gethrpc.BlockNumber) (Head, error) {
	raw, err := read[*struct {
		Number  hexutil.Uint64 `json:"number"`
		Hash    common.Hash    `json:"hash"`
		Time    hexutil.Uint64 `json:"timestamp"`
		BaseFee *hexutil.Big   `json:"baseFeePerGas"`
	}](ctx, c, "eth_getBlockByNumber", number, false)
	if err != nil {
		return Head{}, err
	}
	if raw == nil || raw.Hash == (common.Hash{}) {
		return Head{}, c.Unreachable(errors.New("it does not have block " + number.String()))
	}
	return Head{BlockNumber(raw.Number), raw.Hash, time.Unix(int64(raw.Time), 0), units.Wei(raw.BaseFee.ToInt())}, nil
}

// ChainID asks which chain the endpoint serves.
func (c *Client) ChainID(ctx context.Context) (uint64, error) {
	id, err := read[hexutil.Uint64](ctx, c, "eth_chainId")
	return uint64(id), err
}

// Balance returns what an account holds.
func (c *Client) Balance(ctx context.Context, account common.Address) (units.Amount, error) {
	wei, err := read[hexutil.Big](ctx, c, "eth_getBalance", account, "latest")
	return units.Wei(wei.ToInt()), err
}

// Filter selects a contract's logs in a range of blocks. A nil topic matches any.
type Filter struct {
	Address common.Address `json:"address"`
	From    BlockNumber    `json:"fromBlock"`
	To      BlockNumber    `json:"toBlock"`
	Topics  []*common.Hash `json:"topics"`
}

// ErrPruned means that no endpoint keeps the history that was asked for.
var ErrPruned = errors.New("the node has pruned that part of the chain's history")

// Logs returns the logs that match, in one request. A node may refuse a wide one,
// which [Refused] tells, or an old one, which is [ErrPruned] and not a refusal.
func (c *Client) Logs(ctx context.Context, filter Filter) ([]*types.Log, error) {
	logs, err := request[[]*types.Log](ctx, c, "eth_getLogs", filter)
	if answer, ok := errors.AsType[gethrpc.Error](err); ok && (answer.ErrorCode() == 4444 || says(err, "pruned")) {
		return nil, fmt.Errorf("%w (%.200s)", ErrPruned, err.Error())
	}
	return slices.DeleteFunc(logs, func(log *types.Log) bool { return log == nil || log.Removed }), err
}
