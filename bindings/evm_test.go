package bindings_test

import (
	"bytes"
	"crypto/ecdsa"
	"errors"
	"math/big"
	"net"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/ethclient/simulated"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/params"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

type wallet struct {
	key     *ecdsa.PrivateKey
	address common.Address
}

func newWallet(name string) wallet {
	key := crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name)))
	return wallet{key, crypto.PubkeyToAddress(key.PublicKey)}
}

var owner, prover = newWallet("owner"), newWallet("prover")

// evm is go-ethereum's simulated chain with one contract on it.
type evm struct {
	*testing.T
	backend  *simulated.Backend
	client   simulated.Client
	config   *params.ChainConfig
	chainID  *big.Int
	contract common.Address
	url      string    // of the prover, in the deals with proofs
	rules    gas.Rules // as the meter finds them
}

type fork func(*params.ChainConfig)

func osaka(c *params.ChainConfig) {
	c.BPO1Time, c.BPO2Time, c.AmsterdamTime, c.BogotaTime = nil, nil, nil, nil
}

func cancun(c *params.ChainConfig) {
	osaka(c)
	c.PragueTime, c.OsakaTime = nil, nil
}

func amsterdam(c *params.ChainConfig) { c.AmsterdamTime, c.BogotaTime = new(uint64), nil }

// deployGas is enough under Amsterdam's rules, which charge for each byte of new state.
const deployGas = 80_000_000

func deploy(t *testing.T, rules fork, meta *bind.MetaData, arguments []byte) *evm {
	t.Helper()
	funds := types.Account{Balance: new(big.Int).Lsh(big.NewInt(1), 100)}
	config := *params.AllDevChainProtocolChanges
	rules(&config)
	free := check.Must(net.Listen("tcp", "127.0.0.1:0"))
	port := free.Addr().(*net.TCPAddr).Port
	check.OK(free.Close())
	backend := simulated.NewBackend(types.GenesisAlloc{owner.address: funds, prover.address: funds}, simulated.WithBlockGasLimit(2*deployGas),
		func(n *node.Config, eth *ethconfig.Config) {
			n.HTTPHost, n.HTTPPort, n.HTTPModules = "127.0.0.1", port, []string{"eth"}
			eth.Genesis.Config = &config
		})
	t.Cleanup(func() { backend.Close() })
	e := &evm{T: t, backend: backend, client: backend.Client(), config: &config, chainID: config.ChainID, url: "https://prover.example"}
	e.rules = e.measure(port)
	receipt := e.mine(owner, nil, 0, append(common.FromHex(meta.Bin), arguments...))
	t.Logf("deploying: %d gas", receipt.GasUsed)
	e.contract = receipt.ContractAddress
	return e
}

func (e *evm) mine(from wallet, to *common.Address, value int64, data []byte) *types.Receipt {
	e.Helper()
	nonce, err := e.client.NonceAt(e.Context(), from.address, nil)
	e.check(err)
	limit := params.MaxTxGas
	if e.config.AmsterdamTime != nil {
		limit = deployGas
	}
	tx := types.MustSignNewTx(from.key, types.LatestSignerForChainID(e.chainID), &types.DynamicFeeTx{
		ChainID: e.chainID, Nonce: nonce, To: to, Value: big.NewInt(value), Data: data,
		Gas: limit, GasTipCap: big.NewInt(params.GWei), GasFeeCap: big.NewInt(10 * params.GWei),
	})
	e.check(e.client.SendTransaction(e.Context(), tx))
	e.backend.Commit()
	receipt, err := bind.WaitMined(e.Context(), e.client, tx.Hash())
	e.check(err)
	if receipt.Status != types.ReceiptStatusSuccessful {
		e.Fatalf("transaction %x failed", data[:4])
	}
	return receipt
}

func (e *evm) send(from wallet, value int64, data []byte) *types.Receipt {
	e.Helper()
	receipt := e.mine(from, &e.contract, value, data)
	e.checkBound(data, receipt.GasUsed)
	return receipt
}

func (e *evm) call(from wallet, data []byte) ([]byte, error) {
	return e.client.CallContract(e.Context(), ethereum.CallMsg{From: from.address, To: &e.contract, Data: data}, nil)
}

// wantRevert requires that a call fails with the error of this signature.
func (e *evm) wantRevert(from wallet, data []byte, signature string) {
	e.Helper()
	_, err := e.call(from, data)
	if err == nil {
		err = errors.New("success")
	}
	if got, _ := ethclient.RevertErrorData(err); !bytes.HasPrefix(got, crypto.Keccak256([]byte(signature))[:4]) {
		e.Errorf("got %v (%x), want %s", err, got, signature)
	}
}

func (e *evm) check(err error) {
	e.Helper()
	if err != nil {
		e.Fatal(err)
	}
}

func view[T any](e *evm, data []byte, unpack func([]byte) (T, error)) T {
	e.Helper()
	raw, err := e.call(owner, data)
	e.check(err)
	value, err := unpack(raw)
	e.check(err)
	return value
}

// skip moves the clock on. The pool may still list a transaction that is mined, until the next block.
func (e *evm) skip(by time.Duration) {
	e.Helper()
	e.backend.Commit()
	e.check(e.backend.AdjustTime(by))
}
