package rpc

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/units"
)

// Call is a transaction before it has a nonce and a price.
type Call struct {
	To    *common.Address // nil deploys a contract
	Data  hexutil.Bytes
	Value units.Amount
}

// Equal reports whether two calls do the same.
func (c Call) Equal(other Call) bool {
	sameTarget := (c.To == nil) == (other.To == nil) && (c.To == nil || *c.To == *other.To)
	return sameTarget && bytes.Equal(c.Data, other.Data) && c.Value.Int().Cmp(other.Value.Int()) == 0
}

// message is a call as eth_call and eth_estimateGas take it.
type message struct {
	From  common.Address  `json:"from"`
	To    *common.Address `json:"to,omitempty"`
	Data  hexutil.Bytes   `json:"data"`
	Value *hexutil.Big    `json:"value"`
}

func (c Call) from(sender common.Address) message {
	return message{sender, c.To, c.Data, (*hexutil.Big)(c.Value.Int())}
}

// ErrReverted means that the contract refuses a call. Often the call is merely
// out of date, and the state says what to do now.
var ErrReverted = errors.New("the contract refuses")

// RevertError is an [ErrReverted] with what the contract said, which may be nothing.
type RevertError struct{ Data hexutil.Bytes }

func (e *RevertError) Error() string { return ErrReverted.Error() }
func (e *RevertError) Unwrap() error { return ErrReverted }

// asRevert returns nil unless err is a node's report of a revert.
func asRevert(err error) error {
	if f, ok := errors.AsType[*failure](err); ok && f.kind == reverted {
		return &RevertError{f.data}
	}
	return nil
}

// View runs a call at a block without sending it, and returns its output. If the
// state of that block is gone, the error is [ErrPruned].
func (c *Client) View(ctx context.Context, call Call, at BlockNumber) (hexutil.Bytes, error) {
	output, err := request[hexutil.Bytes](ctx, c, "eth_call", call.from(common.Address{}), at)
	if Refused(err) {
		err = cmp.Or(asRevert(err), c.Unreachable(err))
	}
	return output, err
}

// EstimateGas runs a call in the pending block, whose time is the present even
// on a chain that mines on demand.
func (c *Client) EstimateGas(ctx context.Context, sender common.Address, call Call) (uint64, error) {
	gas, err := request[hexutil.Uint64](ctx, c, "eth_estimateGas", call.from(sender), "pending")
	if err != nil && asRevert(err) == nil && ctx.Err() == nil { // not every node has a pending block
		gas, err = request[hexutil.Uint64](ctx, c, "eth_estimateGas", call.from(sender))
	}
	if errors.Is(err, ErrPruned) { // of the newest block, so it is lag
		err = c.Unreachable(err)
	}
	if Refused(err) {
		err = cmp.Or(asRevert(err), fmt.Errorf("the node refuses the call: %.200w", err))
	}
	return uint64(gas), err
}
