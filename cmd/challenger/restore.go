package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/cli/setup"
	"github.com/vespo-oracle/oracle/internal/units"
)

func restoreCommand() *cli.Command {
	return &cli.Command{
		Name: "restore", Usage: "rebuild a lost home from the wallet, the chain and the provers",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "import", Usage: "take the wallet from a geth keystore or private key `FILE`", TakesFile: true},
			console.Setting("prover", "prover_url", "the prover's `URL`, for deals whose URL the node no longer has"),
		},
		Action: afterRecovery(withHome(func(c *command) error {
			deals, err := c.client.Restore(c.ctx())
			type restored struct {
				client.DealInfo
				Problem string `json:"problem,omitempty"`
			}
			result := struct {
				Deals []restored `json:"deals"`
			}{make([]restored, len(deals))}
			for i, d := range deals {
				result.Deals[i].DealInfo = d.DealInfo
				if d.Err != nil {
					result.Deals[i].Problem = inFlags.Explain(d.Err)
				}
			}
			err = report(c, result, err, true, func(t *console.Text) {
				t.Line("This wallet has opened %s.", units.Count(len(deals), "deal"))
				for _, d := range result.Deals {
					t.Row(fmt.Sprint(d.Deal), d.Name, d.Standing, units.Size(d.Size).String(), d.CID)
				}
				for _, d := range result.Deals {
					if d.Problem != "" {
						t.Line("Deal %d: %s.", d.Deal, d.Problem)
					}
				}
			})
			for _, d := range deals {
				if err == nil && d.Err != nil {
					err = fmt.Errorf("deal %d cannot be audited yet: %w", d.Deal, d.Err)
				}
			}
			return err
		})),
	}
}

// afterRecovery gives a folder with just a wallet its settings, before an action.
func afterRecovery(action cli.ActionFunc) cli.ActionFunc {
	return func(c *cli.Context) error {
		overrides, err := console.Overrides(c, new(config.ChallengerDefaults()))
		if err != nil {
			return err
		}
		wrote, err := setup.Recover(c.Context, console.Home(c), overrides, console.Path(c.String("import")), console.AskPassphrase)
		if err != nil {
			return err
		}
		if wrote {
			console.Terminal{}.Note(fmt.Sprintf("Wrote %s in %s. The settings that were not given, such as spend_limit, have their defaults.", config.FileName, console.Home(c)))
		}
		return action(c)
	}
}
