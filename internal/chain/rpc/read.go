package rpc

import (
	"context"
	"encoding/json"
	"errors"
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

// Block returns the header at a height, or [ErrPruned].
func (c *Client) Block(ctx context.Context, number BlockNumber) (Head, error) {
	seen, err := c.header(ctx, gethrpc.BlockNumber(number))
	return seen.Head, err
}

// header has only four of a header's fields, since chains differ in the others.
type header struct {
	Number  hexutil.Uint64 `json:"number"`
	Hash    common.Hash    `json:"hash"`
	Time    hexutil.Uint64 `json:"timestamp"`
	BaseFee *hexutil.Big   `json:"baseFeePerGas"`
}

func (h *header) question(number gethrpc.BlockNumber) question {
	q := newQuestion(h, "eth_getBlockByNumber", number, false)
	decode := q.decode
	q.decode = func(raw json.RawMessage) error {
		if err := decode(raw); err != nil || h.Hash != (common.Hash{}) {
			return err
		}
		return errAbsent
	}
	return q
}

func (h *header) head() Head {
	return Head{BlockNumber(h.Number), h.Hash, time.Unix(int64(h.Time), 0), units.Wei(h.BaseFee.ToInt())}
}

func (c *Client) header(ctx context.Context, number gethrpc.BlockNumber) (sighting, error) {
	var raw header
	in, err := c.ask(ctx, raw.question(number))
	if Refused(err) || errors.Is(err, ErrPruned) && number < 0 { // no tag names an old block
		err = c.Unreachable(err)
	}
	if err != nil {
		return sighting{}, err
	}
	return sighting{raw.head(), in.from}, nil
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

// Logs returns the logs that match, in one request. A node may refuse a wide one,
// which [Refused] tells, or an old one, which is [ErrPruned] and not a refusal.
func (c *Client) Logs(ctx context.Context, filter Filter) ([]*types.Log, error) {
	logs, err := request[[]*types.Log](ctx, c, getLogs, filter)
	return slices.DeleteFunc(logs, func(log *types.Log) bool { return log == nil || log.Removed }), err
}
