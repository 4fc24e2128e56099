// Package chain wires the packages below it into one wallet's connection to the
// contract. Its users declare the few methods of a [Conn] that they need.
package chain

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// Config says which contract to reach, and how to send to it.
type Config struct {
	RPC      units.URLs
	Contract common.Address
	// Moved, if set, hears of each move to another of the URLs.
	Moved func(text string)
	txmgr.Config
}

// Conn is a node, the contract on it, and one wallet's transactions. It has no
// behaviour of its own.
type Conn struct {
	*rpc.Node
	*txmgr.Manager
	*gas.Meter
	*oracle.Reader
	*oracle.Events
	*oracle.Account
	oracle.Owner
	oracle.Prover
}

// Connect reaches the contract, and checks that the chain and the contract are the right ones.
func Connect(ctx context.Context, config Config, w *wallet.Wallet) (*Conn, error) {
	node, err := rpc.Dial(ctx, config.RPC, config.PollInterval.Std())
	if err != nil {
		return nil, err
	}
	node.Steer(config.ChainID, config.Moved)
	domain := deal.Domain{ChainID: config.ChainID, Contract: config.Contract}
	reader, err := oracle.OpenReader(ctx, node, domain, config.Confirmations)
	if err != nil {
		node.Close()
		return nil, err
	}
	meter := gas.NewMeter(node)
	config.Prices = meter.Prices
	manager := txmgr.New(node, w, config.Config)
	account := oracle.NewAccount(reader, manager)
	return &Conn{node, manager, meter, reader, oracle.NewEvents(node, domain), account, account.AsOwner(), account.AsProver()}, nil
}
