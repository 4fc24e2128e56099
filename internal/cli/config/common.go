package config

import (
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/cli/keyfile"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Common holds the settings that both programs have.
type Common struct {
	Format         durable.Format `toml:"format" comment:"The version of this file's layout."`
	RPC            units.URLs     `toml:"rpc" comment:"The chain's JSON-RPC endpoint: http, https, ws or wss. In a list of several, each stands in for those before it."`
	ChainID        uint64         `toml:"chain_id" comment:"The chain that each endpoint must serve."`
	Contract       common.Address `toml:"contract" comment:"The address of the Oracle contract."`
	Confirmations  uint16         `toml:"confirmations" comment:"How many blocks must follow a transaction's before it counts."`
	FinalityDepth  uint32         `toml:"finality_depth" comment:"How many blocks make a change final. 0 asks the node for its finalized block."`
	MaxFeePerGas   units.Amount   `toml:"max_fee_per_gas" comment:"The most that a transaction may pay for a unit of gas."`
	RepriceAfter   units.Duration `toml:"reprice_after" comment:"How long a transaction may wait before it offers more."`
	PollInterval   units.Duration `toml:"poll_interval" comment:"How often to look for a new block while something is under way."`
	Keystore       units.Path     `toml:"keystore" comment:"The wallet, a geth keystore file. Relative paths start in the home."`
	PassphraseFile units.Path     `toml:"passphrase_file" comment:"The file with the wallet's passphrase. If empty, it is asked for on the terminal."`
}

// Defaults returns the common settings that suit a public chain.
func Defaults() Common {
	return Common{
		Format:         Format,
		Confirmations:  1,
		MaxFeePerGas:   units.Gwei(200),
		RepriceAfter:   30 * units.Second,
		PollInterval:   2 * units.Second,
		Keystore:       "wallet.json",
		PassphraseFile: "passphrase",
	}
}

// Validate implements [Settings].
func (c *Common) Validate() error {
	switch {
	case c.PollInterval < 10*units.Second/1000:
		return errors.New("poll_interval is too short; use 10ms or more")
	case c.RepriceAfter < c.PollInterval:
		return errors.New("reprice_after is shorter than poll_interval; make it at least as long")
	case c.Confirmations > 100:
		return errors.New("confirmations is above 100, and nodes keep the state of only so many blocks; lower it")
	case c.MaxFeePerGas.IsZero():
		return errors.New("max_fee_per_gas is 0, so no transaction could be sent; use a value such as '200 gwei'")
	}
	return c.Format.Check(FileName, Format)
}

// Wallet names the wallet's files in a home. Ask, unless nil, asks for a passphrase that no file has.
func (c *Common) Wallet(home string, ask keyfile.Prompt) keyfile.Files {
	return keyfile.Files{Keystore: c.Keystore.In(home), Passphrase: c.PassphraseFile.In(home), Ask: ask}
}

// Chain returns the settings for reaching the contract from a home.
func (c *Common) Chain(home string) chain.Config {
	return chain.Config{RPC: c.RPC, Contract: c.Contract, Config: txmgr.Config{
		Home: home, ChainID: c.ChainID, Confirmations: c.Confirmations,
		MaxFeePerGas: c.MaxFeePerGas, RepriceAfter: c.RepriceAfter, PollInterval: c.PollInterval,
	}}
}
