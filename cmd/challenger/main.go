// Command challenger stores data with a prover, changes it, and audits it.
package main

import (
	"context"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/challenger"
	"github.com/vespo-oracle/oracle/internal/console"
	"github.com/vespo-oracle/oracle/internal/deal"
)

func main() {
	settings := challenger.DefaultConfig()
	console.Main(&cli.App{
		Name: "challenger", Usage: "store data with a prover, and audit every byte of it",
		Flags: append(console.HomeFlags("challenger"), console.Setting("spend-limit", "spend_limit", "the most rent for one deal or extension, as an `AMOUNT`")),
		Commands: []*cli.Command{
			console.InitCommand(&settings, &settings.Common, proverFlag()),
			storeCommand(), auditCommand(), fetchCommand(), readCommand(),
			writeCommand(), appendCommand(), syncCommand(),
			listCommand(), historyCommand(), watchCommand(),
			repairCommand(), disputeCommand(), rekeyCommand(), restoreCommand(),
			extendCommand(), closeCommand(), relocateCommand(),
			console.WithdrawCommand(&settings, &settings.Common),
		},
	}, challenger.ErrProver)
}

func proverFlag() cli.Flag { return console.Setting("prover", "prover_url", "the prover's `URL`") }

// terminal is the challenger's UI.
type terminal struct{ console.Terminal }

func (t terminal) Progress(label string, total uint64) challenger.Progress {
	return t.Bar(label, total)
}

// command is a command line with the home open.
type command struct {
	*cli.Context
	flags  console.Flags
	client *challenger.Client
	deal   deal.ID // the first argument, if that is a DEAL
}

// withHome opens the home for an action.
func withHome(action func(*command) error) cli.ActionFunc {
	return func(c *cli.Context) (err error) {
		cmd := &command{Context: c, flags: console.Flags{Context: c}}
		if strings.HasPrefix(c.Command.ArgsUsage, "DEAL") {
			if cmd.deal, err = deal.ParseID(c.Args().First()); err != nil {
				return err
			}
		}
		settings := challenger.DefaultConfig()
		home, err := console.Load(c, &settings)
		if err != nil {
			return err
		}
		if cmd.client, err = challenger.Open(c.Context, home, settings, terminal{console.Terminal{Yes: c.Bool("yes")}}); err != nil {
			return err
		}
		defer cmd.client.Close()
		return action(cmd)
	}
}

func (c *command) ctx() context.Context { return c.Context.Context }

// path returns the last argument as a path.
func (c *command) path() string { return console.Path(c.Args().Get(max(0, c.NArg()-1))) }

// report prints a result, unless there is an error instead. If the result is
// not ok, the prover has failed a check.
func report[T any](c *command, result T, err error, ok bool, forPeople func(*console.Text)) error {
	if err == nil {
		err = console.Print(c.Context, result, forPeople)
	}
	if err == nil && !ok {
		return console.ErrReported
	}
	return err
}
