package setup

import (
	"context"
	"errors"
	"fmt"
	"maps"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/keyfile"
)

// Recover makes a challenger's home out of a wallet: the one in the folder, or the
// one in the file imported. It never makes a new wallet. In a folder that is a home
// already, it only sets the chain if that has none. Wrote says that it saved settings.
func Recover(ctx context.Context, home string, overrides config.Overrides, imported string, ask keyfile.Prompt) (wrote bool, err error) {
	if config.Exists(home) {
		return complete(ctx, home, overrides, imported, ask)
	}
	settings := config.NewChallenger()
	if err := config.Override(overrides, &settings); err != nil {
		return false, err
	}
	files := settings.Wallet(home, ask)
	switch {
	case imported == "" && !exists(files.Keystore):
		return false, fmt.Errorf("there is no wallet %s; put your copy there, name its folder with --home, or give --import FILE", files.Keystore)
	case !hasChain(settings.Common):
		return false, fmt.Errorf("%s has no %s to say where the deals are; give --rpc URL and --contract ADDRESS", home, config.FileName)
	case imported == "" && settings.PassphraseFile == config.Defaults().PassphraseFile && !exists(files.Passphrase):
		settings.PassphraseFile = "" // it is asked for
	}
	if err := checkChain(ctx, &settings.Common, anyNode); err != nil {
		return false, err
	}
	_, err = create(home, &settings, &settings.Common, imported, ask)
	return err == nil, err
}

// anyNode asks nothing more of a node, since getting data back needs only the contract's state.
func anyNode(*oracle.Reader) error { return nil }

func hasChain(c config.Common) bool { return c.RPC != "" && c.Contract != (common.Address{}) }

func complete(ctx context.Context, home string, overrides config.Overrides, imported string, ask keyfile.Prompt) (wrote bool, err error) {
	settings := config.ChallengerDefaults()
	if err := config.Read(home, &settings); err != nil {
		return false, err
	}
	hadChain := hasChain(settings.Common)
	if err := config.Override(overrides, &settings); err != nil {
		return false, err
	}
	if imported != "" {
		if err := sameWallet(settings.Wallet(home, ask), imported); err != nil {
			return false, err
		}
	}
	if hadChain || !hasChain(settings.Common) {
		return false, nil
	}
	if err := checkChain(ctx, &settings.Common, anyNode); err != nil {
		return false, err
	}
	changes := maps.Clone(overrides)
	changes["chain_id"] = fmt.Sprint(settings.ChainID)
	err = config.Rewrite(home, changes, new(config.ChallengerDefaults()))
	return err == nil, err
}

// sameWallet lets a command that has imported a wallet be run again.
func sameWallet(files keyfile.Files, imported string) error {
	ours, err := files.Open()
	if err != nil {
		return err
	}
	theirs, err := openImported(files, imported)
	if err != nil { // the home has had a passphrase of its own since the import
		theirs, err = openImported(keyfile.Files{Ask: files.Ask}, imported)
	}
	if err == nil && theirs.Address() != ours.Address() {
		err = errors.New("this home has another wallet, and a wallet is never overwritten; name a new folder with --home")
	}
	return err
}
