package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/testnet"
)

type deployed struct {
	deal.Domain
	Gas uint64 `json:"gas"`
}

func deployCommand() *cli.Command {
	return &cli.Command{
		Name: "deploy", Usage: "put the contract on any EVM chain from the Cancun fork on",
		Flags: []cli.Flag{
			console.Setting("rpc", "rpc", "the chain's JSON-RPC `URL`"),
			console.PathSetting("keystore", "keystore", "the geth keystore `FILE` that pays; a development chain needs none"),
			console.PathSetting("passphrase-file", "passphrase_file", "the `FILE` with its passphrase"),
			console.Setting("max-fee-per-gas", "max_fee_per_gas", "the most to pay for a unit of gas, as an `AMOUNT`"),
			&cli.BoolFlag{Name: "yes", Aliases: []string{"y"}, Usage: "spend without asking"},
		},
		Action: func(c *cli.Context) error {
			settings := config.Defaults()
			settings.Keystore, settings.PassphraseFile, settings.Confirmations = "", "", 0
			if err := console.Override(c, &settings); err != nil {
				return err
			}
			deploy := deployWithWallet
			if settings.Keystore == "" {
				deploy = deployUnlocked
			}
			result, err := deploy(c, settings)
			if err != nil {
				return explainGas(err)
			}
			return console.Print(c, result, func(t *console.Text) {
				t.Line("Deployed the contract %s on chain %d, for %d gas.", result.Contract, result.ChainID, result.Gas)
			})
		},
	}
}

func deployWithWallet(c *cli.Context, settings config.Common) (deployed, error) {
	w, err := settings.Wallet("", console.AskPassphrase).Open()
	if err != nil {
		return deployed{}, err
	}
	node, err := rpc.Dial(c.Context, settings.RPC, settings.PollInterval.Std())
	if err != nil {
		return deployed{}, err
	}
	defer node.Close()
	if settings.ChainID, err = node.ChainID(c.Context); err != nil {
		return deployed{}, err
	}
	price, err := node.GasPrice(c.Context)
	if err != nil {
		return deployed{}, err
	}
	terminal := console.Terminal{Yes: c.Bool("yes")}
	if err := terminal.Confirm(c.Context, fmt.Sprintf("Deploying on chain %d from %s takes some millions of gas, at %s each.", settings.ChainID, w, price)); err != nil {
		return deployed{}, err
	}
	journal, err := os.MkdirTemp("", "vespo-deploy-")
	if err != nil {
		return deployed{}, err
	}
	defer os.RemoveAll(journal)
	sending := settings.Chain(journal).Config
	sending.Warn = txmgr.WarnOnce(terminal.Note)
	receipt, err := oracle.Deploy(c.Context, txmgr.New(node, w, sending))
	return deployed{deal.Domain{ChainID: settings.ChainID, Contract: receipt.Created}, receipt.Gas}, err
}

func deployUnlocked(c *cli.Context, settings config.Common) (deployed, error) {
	dev, err := reachDevChain(c, settings.RPC)
	if err != nil {
		return deployed{}, err
	}
	defer dev.Close()
	receipt, err := dev.Deploy(c.Context)
	if err != nil {
		return deployed{}, fmt.Errorf("%w, or name a wallet with --keystore", err)
	}
	return deployed{deal.Domain{ChainID: dev.ID(), Contract: receipt.ContractAddress}, receipt.GasUsed}, nil
}

// reachDevChain reaches the first of the URLs that answers.
func reachDevChain(c *cli.Context, urls units.URLs) (*testnet.Chain, error) {
	if urls == "" {
		return nil, errors.New("name the chain with --rpc")
	}
	var failures error
	for _, url := range urls.List() {
		dev, err := testnet.Start(c.Context, testnet.Config{RPC: string(url)})
		if err == nil {
			return dev, nil
		}
		failures = errors.Join(failures, fmt.Errorf("%s: %w", url, err))
	}
	return nil, failures
}

// explainGas says what to raise if a node will not give a deployment its gas.
func explainGas(err error) error {
	if !regexp.MustCompile(`gas required exceeds|out of gas|exceeds block gas limit`).MatchString(err.Error()) {
		return err
	}
	return fmt.Errorf("%w; under the Amsterdam rules the contract takes about 67 million gas, which the wallet's funds, "+
		"the chain's block gas limit and the node's cap on estimates (geth's --rpc.gascap) must all allow", err)
}

func fundCommand() *cli.Command {
	return &cli.Command{
		Name: "fund", Usage: "send play money to an address on the chain of testnet up, anvil or geth --dev", ArgsUsage: "ADDRESS",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "rpc", Usage: "the chain's JSON-RPC `URL`", EnvVars: []string{config.Variable("rpc")}},
			&cli.StringFlag{Name: "amount", Usage: "the `AMOUNT` to send", Value: "100 ETH"},
		},
		Action: func(c *cli.Context) error {
			flags := console.Flags{Context: c}
			var rpc units.URLs
			if err := rpc.UnmarshalText([]byte(c.String("rpc"))); err != nil {
				return fmt.Errorf("--rpc: %w", err)
			}
			amount := flags.Amount("amount")
			to, err := units.ParseAddress(c.Args().First())
			if err = errors.Join(flags.Err, err); err != nil {
				return err
			}
			dev, err := reachDevChain(c, rpc)
			if err != nil {
				return err
			}
			defer dev.Close()
			if err := dev.Fund(c.Context, to, amount.Int()); err != nil {
				return err
			}
			return console.Print(c, struct {
				To     common.Address `json:"to"`
				Amount units.Amount   `json:"amount"`
			}{to, amount}, func(t *console.Text) { t.Line("Sent %s to %s.", amount, to) })
		},
	}
}
