package rpc

import (
	"context"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
)

// searchDepth is how many blocks back we look for the transaction that took a nonce.
const searchDepth = 64

// Receipt describes a mined transaction.
type Receipt struct {
	Transaction common.Hash
	Block       BlockNumber
	Gas         uint64
	Cost        units.Amount   // all that the sender paid, a rollup's fees included
	Created     common.Address // the contract, after a deployment
	Failed      bool           // it reverted, or ran out of gas
	Logs        []*types.Log
}

// rollupFees is what receipts of the OP Stack and of Scroll show beside gas. On Arbitrum
// the fee for data is part of the gas.
type rollupFees struct {
	Data     *hexutil.Big `json:"l1Fee"`
	Scalar   *hexutil.Big `json:"operatorFeeScalar"`
	Constant *hexutil.Big `json:"operatorFeeConstant"`
	// Jovian is there from the fork of that name on, which changed the scalar's unit.
	Jovian *hexutil.Big `json:"daFootprintGasScalar"`
}

func (r rollupFees) total(gas uint64) units.Amount {
	scaled := units.Wei(r.Scalar.ToInt()).Times(gas)
	if r.Jovian != nil {
		scaled = scaled.Times(100)
	} else {
		scaled = scaled.Over(1e6)
	}
	return scaled.Plus(units.Wei(r.Constant.ToInt())).Plus(units.Wei(r.Data.ToInt()))
}

// Receipt returns a transaction's receipt, or nil if it is not mined.
func (c *Client) Receipt(ctx context.Context, tx common.Hash) (*Receipt, error) {
	raw, err := request[*struct {
		rollupFees
		Status  hexutil.Uint64  `json:"status"`
		Block   *hexutil.Uint64 `json:"blockNumber"`
		Gas     hexutil.Uint64  `json:"gasUsed"`
		Price   *hexutil.Big    `json:"effectiveGasPrice"`
		Created *common.Address `json:"contractAddress"`
		Logs    []*types.Log    `json:"logs"`
	}](ctx, c, "eth_getTransactionReceipt", tx)
	if f, ok := errors.AsType[*failure](err); ok && f.absent {
		return nil, nil
	}
	if Refused(err) {
		err = c.Unreachable(err)
	}
	if err != nil || raw.Block == nil {
		return nil, err
	}
	receipt := &Receipt{
		Transaction: tx, Block: BlockNumber(*raw.Block), Failed: raw.Status == 0,
		Logs: slices.DeleteFunc(raw.Logs, func(log *types.Log) bool { return log == nil }),
		Gas:  uint64(raw.Gas), Cost: units.Wei(raw.Price.ToInt()).Times(uint64(raw.Gas)).Plus(raw.total(uint64(raw.Gas))),
	}
	if raw.Created != nil {
		receipt.Created = *raw.Created
	}
	return receipt, nil
}

// Nonce returns how many of an account's transactions the chain has at a block.
func (c *Client) Nonce(ctx context.Context, account common.Address, at BlockNumber) (uint64, error) {
	count, err := read[hexutil.Uint64](ctx, c, "eth_getTransactionCount", account, at)
	return uint64(count), err
}

// PendingNonce is Nonce with the transactions in the node's pool.
func (c *Client) PendingNonce(ctx context.Context, account common.Address) (uint64, error) {
	count, err := read[hexutil.Uint64](ctx, c, "eth_getTransactionCount", account, "pending")
	return uint64(count), err
}

// FindNonce looks in the latest blocks for an account's transaction with a nonce.
// The block is 0 if it is not there.
func (c *Client) FindNonce(ctx context.Context, account common.Address, nonce uint64, head BlockNumber) (common.Hash, BlockNumber, error) {
	for number := head; number > head.Back(searchDepth); number-- {
		block, err := read[struct {
			Transactions []struct {
				Hash  common.Hash
				From  common.Address
				Nonce hexutil.Uint64
			}
		}](ctx, c, "eth_getBlockByNumber", number, true)
		if err != nil {
			return common.Hash{}, 0, err
		}
		for _, tx := range block.Transactions {
			if tx.From == account && uint64(tx.Nonce) == nonce {
				return tx.Hash, number, nil
			}
		}
	}
	return common.Hash{}, 0, nil
}

// RejectedError means that the node certainly does not have a transaction.
type RejectedError struct {
	Reason     error
	NonceTaken bool // by a mined or a waiting transaction
	NoFunds    bool
}

func (e *RejectedError) Error() string { return e.Reason.Error() }

// Broadcast succeeds if the node has the transaction afterwards. After any error
// but a [RejectedError] the node may have it all the same.
func (c *Client) Broadcast(ctx context.Context, tx *types.Transaction) error {
	raw, err := tx.MarshalBinary()
	if err != nil {
		return err
	}
	in, err := c.ask(ctx, newQuestion(new(common.Hash), "eth_sendRawTransaction", hexutil.Bytes(raw)))
	refusal, refused := errors.AsType[*failure](err)
	if !refused {
		return err
	}
	if refusal.means(codeKnown, wordsKnown) {
		return nil
	}
	// A retry after a lost reply is refused too, if the first try was mined meanwhile.
	var known *struct{}
	if f := c.lookUp(ctx, in.from, newQuestion(&known, "eth_getTransactionByHash", tx.Hash())); f != nil {
		return unreachable(in.from.describe(f.text))
	}
	if known != nil {
		return nil
	}
	// One node cannot speak for another, nor for a block that it has yet to index. To
	// send the call again under another nonce could then do it twice.
	nonceTaken := refusal.means(codeNonceLow, wordsNonce)
	if slices.ContainsFunc(in.doubtful, func(e *endpoint) bool { return nonceTaken || !in.refusedBy(e) }) {
		return unreachable(in.from.describe("an earlier try may have gone through, and now: " + refusal.text))
	}
	return &RejectedError{err, nonceTaken, refusal.means(codeNoFunds, wordsFunds)}
}

// lookUp puts a question to one endpoint alone.
func (r *roster) lookUp(ctx context.Context, e *endpoint, q question) (f *failure) {
	for pauses, tries := callRetries.Backoff(), 1; ; tries++ {
		f = r.try(ctx, e, q)
		if f == nil || !f.kind.mayPass() || tries == maxPasses || retry.Sleep(ctx, pauses.Next()) != nil {
			return f
		}
	}
}
