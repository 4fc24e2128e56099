// Command challenger stores data with a prover, changes it, and audits it.
package main

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/cli/setup"
	"github.com/vespo-oracle/oracle/internal/units"
)

func main() { console.Main(newApp(), client.ErrProver) }

func newApp() *cli.App {
	settings := config.ChallengerDefaults()
	return &cli.App{
		Name: "challenger", Usage: "store data with a prover, and audit every byte of it",
		Flags: append(console.HomeFlags("challenger"), console.Setting("spend-limit", "spend_limit", "the most rent and setup fee for one deal or extension, as an `AMOUNT`")),
		Commands: []*cli.Command{
			console.InitCommand(&settings, &settings.Common, createHome, proverFlag()),
			proversCommand(), storeCommand(), auditCommand(), proveCommand(), checkCommand(), fetchCommand(), readCommand(),
			writeCommand(), appendCommand(), syncCommand(), anchorCommand(), lsCommand(), renameCommand(),
			keyCommand(), decryptCommand(),
			listCommand(), historyCommand(), watchCommand(),
			copiesCommand(), repairCommand(), disputeCommand(), rekeyCommand(), restoreCommand(),
			extendCommand(), closeCommand(), relocateCommand(),
			console.WithdrawCommand(withdraw),
		},
	}
}

func proverFlag() cli.Flag { return console.Setting("prover", "prover_url", "the prover's `URL`") }

func createHome(ctx context.Context, home string, overrides config.Overrides, imported string) (setup.Created, error) {
	created, err := client.Init(ctx, home, client.InitOptions{Settings: overrides, Import: imported, Passphrase: console.AskPassphrase})
	return setup.Created(created), err
}

func withdraw(c *cli.Context, to common.Address) (sent console.Withdrawn, err error) {
	err = withHome(func(c *command) error {
		w, err := c.client.Withdraw(c.ctx(), to)
		sent = console.Withdrawn{Amount: units.Wei(w.Amount.Wei()), To: w.To, Gas: w.Gas}
		return err
	})(c)
	return sent, err
}
