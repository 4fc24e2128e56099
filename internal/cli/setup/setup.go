// Package setup creates the home of a prover or a challenger.
package setup

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/keyfile"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// Created describes a new home.
type Created struct {
	Home     string         `json:"home"`
	Address  common.Address `json:"address"`
	Keystore string         `json:"keystore"`
	ChainID  uint64         `json:"chain_id"`
}

// Home creates a home with the given settings, of which shared is the common
// part. Its wallet is the one that is there already, or the one in the file
// imported, or else a new one. If a chain is set, Home checks it first.
func Home(ctx context.Context, home string, settings config.Settings, shared *config.Common, imported string, ask keyfile.Prompt) (Created, error) {
	fit := func(r *oracle.Reader) error { return r.CheckForProver(ctx, shared.FinalityDepth) }
	if _, owner := settings.(*config.Challenger); owner {
		fit = func(r *oracle.Reader) error { return r.CheckForOwner(ctx) }
	}
	if config.Exists(home) {
		return Created{}, fmt.Errorf("%s is a home already; edit its %s, or name another with --home", home, config.FileName)
	}
	if shared.RPC != "" {
		if err := checkChain(ctx, shared, fit); err != nil {
			return Created{}, err
		}
	}
	return create(home, settings, shared, imported, ask)
}

func create(home string, settings config.Settings, shared *config.Common, imported string, ask keyfile.Prompt) (Created, error) {
	files := shared.Wallet(home, ask)
	if shared.PassphraseFile != config.Defaults().PassphraseFile && files.Passphrase != "" && !exists(files.Passphrase) {
		return Created{}, fmt.Errorf("there is no passphrase file %s; create it, or leave out --passphrase-file to have one generated", files.Passphrase)
	}
	w, err := walletFor(home, files, imported)
	if err != nil {
		return Created{}, err
	}
	return Created{home, w.Address(), files.Keystore, shared.ChainID}, config.Save(home, settings)
}

// checkChain also fills in the chain's ID, if that is not set. Fit says whether the node will do.
func checkChain(ctx context.Context, shared *config.Common, fit func(*oracle.Reader) error) error {
	node, err := rpc.Dial(ctx, shared.RPC, shared.PollInterval.Std())
	if err != nil {
		return err
	}
	defer node.Close()
	if shared.ChainID == 0 {
		if shared.ChainID, err = node.ChainID(ctx); err != nil {
			return err
		}
	}
	if shared.Contract == (common.Address{}) {
		return nil
	}
	reader, err := oracle.OpenReader(ctx, node, deal.Domain{ChainID: shared.ChainID, Contract: shared.Contract}, shared.Confirmations)
	if err != nil {
		return err
	}
	return fit(reader)
}

func walletFor(home string, files keyfile.Files, imported string) (w *wallet.Wallet, err error) {
	switch {
	case imported != "":
		w, err = openImported(files, imported)
	case exists(files.Keystore):
		return files.Open()
	default:
		w, err = wallet.Generate()
	}
	if err != nil {
		return nil, err
	}
	if err := durable.MkdirAll(home); err != nil {
		return nil, err
	}
	return w, files.Save(w)
}

func openImported(files keyfile.Files, imported string) (*wallet.Wallet, error) {
	source := keyfile.Files{Keystore: imported, Ask: files.Ask}
	// A backup of a home has the passphrase beside the keystore.
	for _, candidate := range []string{filepath.Join(filepath.Dir(imported), string(config.Defaults().PassphraseFile)), files.Passphrase} {
		if exists(candidate) {
			source.Passphrase = candidate
		}
	}
	return source.Open()
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
