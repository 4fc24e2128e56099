// Package testnet provides a development chain with the Oracle contract on it:
// a go-ethereum node in this process, or an anvil or geth --dev that runs
// elsewhere. Its coins are worthless, and its faucet's key is public.
package testnet

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math/big"
	"net/url"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/bindings"
)

const miningTimeout = time.Minute

// Config says which chain to use. The zero value starts one in memory.
type Config struct {
	// RPC is the URL of a running development chain, which must have an
	// unlocked, funded account or be one that this package runs. If it is empty,
	// a node starts in this process.
	RPC string
	// Dir keeps the node's chain, so that a later start resumes it.
	Dir string
	// Port is the node's port on loopback; 0 picks a free one.
	Port int
}

// Chain is a running development chain.
type Chain struct {
	url    string
	id     *big.Int
	client *ethclient.Client
	node   *geth // nil for an outside chain

	mu sync.Mutex // one payment at a time
}

// Start starts or reaches a chain.
func Start(ctx context.Context, config Config) (*Chain, error) {
	c := &Chain{url: config.RPC}
	var err error
	if config.RPC == "" {
		if c.node, err = startGeth(config.Dir, config.Port, crypto.PubkeyToAddress(faucet().PublicKey)); err != nil {
			return nil, err
		}
		c.url = c.node.stack.HTTPEndpoint()
	}
	ctx, cancel := context.WithTimeout(ctx, miningTimeout)
	defer cancel()
	if c.client, err = ethclient.DialContext(ctx, c.url); err == nil {
		c.id, err = c.client.ChainID(ctx)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("cannot reach the chain: %w; check the URL, and that the node is running", withoutURL(err)), c.Close())
	}
	return c, nil
}

// withoutURL leaves out of an error the URL, which may hold an API key, and any page
// that a server has sent, which may repeat it.
func withoutURL(err error) error {
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return failed.Err
	}
	if status, ok := errors.AsType[rpc.HTTPError](err); ok {
		return errors.New("HTTP " + status.Status)
	}
	return err
}

// faucet returns the key that holds all the coins of a chain that we start.
func faucet() *ecdsa.PrivateKey {
	return crypto.ToECDSAUnsafe(crypto.Keccak256([]byte("VESPo Oracle test chain faucet")))
}

// URL returns the chain's JSON-RPC endpoint.
func (c *Chain) URL() string { return c.url }

// ID returns the chain's ID.
func (c *Chain) ID() uint64 { return c.id.Uint64() }

// Close stops the node, if it runs in this process.
func (c *Chain) Close() error {
	if c.client != nil {
		c.client.Close()
	}
	if c.node == nil {
		return nil
	}
	return c.node.close()
}

// Deploy puts a new Oracle contract on the chain.
func (c *Chain) Deploy(ctx context.Context) (*types.Receipt, error) {
	return c.transact(ctx, ethereum.CallMsg{Data: common.FromHex(bindings.OracleMetaData.Bin), Value: new(big.Int)})
}

// Fund sends an account some wei.
func (c *Chain) Fund(ctx context.Context, account common.Address, wei *big.Int) error {
	_, err := c.transact(ctx, ethereum.CallMsg{To: &account, Value: wei})
	return err
}

// Skip mines a block whose time is at least d later than the last one's. An
// outside chain must be anvil.
func (c *Chain) Skip(ctx context.Context, d time.Duration) error {
	if c.node == nil {
		if err := c.client.Client().CallContext(ctx, nil, "evm_increaseTime", int64(d.Seconds())); err != nil {
			return withoutURL(err)
		}
		return withoutURL(c.client.Client().CallContext(ctx, nil, "evm_mine"))
	}
	for s := (skip{d, make(chan error, 1)}); ; {
		select {
		case c.node.skips <- s:
		case <-c.node.done:
			return errors.New("the chain has stopped")
		case <-ctx.Done():
			return ctx.Err()
		}
		if <-s.done == nil { // it fails if a transaction has just come in
			return nil
		}
	}
}

func (c *Chain) transact(ctx context.Context, call ethereum.CallMsg) (*types.Receipt, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	ctx, cancel := context.WithTimeout(ctx, miningTimeout)
	defer cancel()
	hash, err := c.send(ctx, call)
	if err != nil {
		return nil, withoutURL(err)
	}
	for {
		// A node that has just started gives errors here while it builds its index.
		receipt, err := c.client.TransactionReceipt(ctx, hash)
		switch {
		case err == nil && receipt.Status == types.ReceiptStatusSuccessful:
			return receipt, nil
		case err == nil:
			return nil, fmt.Errorf("transaction %s failed; the chain must support the Cancun fork", hash)
		case ctx.Err() != nil:
			return nil, fmt.Errorf("transaction %s was not mined: %w; check that the chain is mining", hash, ctx.Err())
		}
		time.Sleep(gather)
	}
}

// send pays from the chain's unlocked account, or else from the faucet.
func (c *Chain) send(ctx context.Context, call ethereum.CallMsg) (common.Hash, error) {
	var accounts []common.Address
	if c.node == nil && c.client.Client().CallContext(ctx, &accounts, "eth_accounts") == nil && len(accounts) > 0 {
		return c.sendFromUnlocked(ctx, accounts[0], call)
	}
	call.From = crypto.PubkeyToAddress(faucet().PublicKey)
	coins, err := c.client.BalanceAt(ctx, call.From, nil)
	if err != nil {
		return common.Hash{}, err
	}
	if coins.Sign() == 0 {
		return common.Hash{}, errors.New("the chain has no unlocked account to pay from; use testnet up, anvil or geth --dev")
	}
	return c.sendFromFaucet(ctx, call)
}

func (c *Chain) sendFromFaucet(ctx context.Context, call ethereum.CallMsg) (common.Hash, error) {
	gas, err := c.client.EstimateGas(ctx, call)
	if err != nil {
		return common.Hash{}, err
	}
	nonce, err := c.faucetNonce(ctx, call.From)
	if err != nil {
		return common.Hash{}, err
	}
	tx, err := types.SignNewTx(faucet(), types.LatestSignerForChainID(c.id), &types.DynamicFeeTx{
		ChainID: c.id, Nonce: nonce, To: call.To, Data: call.Data, Value: call.Value,
		Gas: gas, GasFeeCap: big.NewInt(1e11), GasTipCap: big.NewInt(1e6),
	})
	if err != nil {
		return common.Hash{}, err
	}
	return tx.Hash(), c.client.SendTransaction(ctx, tx)
}

// faucetNonce counts another process's waiting payments too. The pool can be behind the newest block.
func (c *Chain) faucetNonce(ctx context.Context, account common.Address) (uint64, error) {
	mined, err := c.client.NonceAt(ctx, account, nil)
	if err != nil {
		return 0, err
	}
	pending, err := c.client.PendingNonceAt(ctx, account)
	return max(mined, pending), err
}

func (c *Chain) sendFromUnlocked(ctx context.Context, from common.Address, call ethereum.CallMsg) (hash common.Hash, err error) {
	err = c.client.Client().CallContext(ctx, &hash, "eth_sendTransaction", struct {
		From  common.Address  `json:"from"`
		To    *common.Address `json:"to,omitempty"`
		Data  hexutil.Bytes   `json:"data"`
		Value *hexutil.Big    `json:"value"`
	}{from, call.To, call.Data, (*hexutil.Big)(call.Value)})
	return hash, err
}
