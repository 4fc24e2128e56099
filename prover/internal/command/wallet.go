package command

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/cli/setup"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
)

func createHome(ctx context.Context, home string, overrides config.Overrides, imported string) (setup.Created, error) {
	settings := daemon.DefaultConfig()
	if err := config.Override(overrides, &settings); err != nil {
		return setup.Created{}, err
	}
	return setup.Home(ctx, home, &settings, &settings.Common, imported, console.AskPassphrase)
}

func withdraw(c *cli.Context, to common.Address) (console.Withdrawn, error) {
	settings := daemon.DefaultConfig()
	home, err := console.Load(c, &settings)
	if err != nil {
		return console.Withdrawn{}, err
	}
	sent, err := daemon.Withdraw(c.Context, home, settings, console.AskPassphrase, console.Terminal{}.Note, to)
	return console.Withdrawn(sent), err
}

func closeDeal(c *cli.Context, home string, settings daemon.Config) error {
	if c.NArg() != 1 {
		return errors.New("close needs one deal's number; status lists the deals")
	}
	id, err := deal.ParseID(c.Args().First())
	if err != nil {
		return fmt.Errorf("%q is not a deal's number; status lists the deals", c.Args().First())
	}
	notice, err := daemon.GiveNotice(c.Context, home, settings, console.AskPassphrase, console.Terminal{Yes: c.Bool("yes")}, id)
	if err != nil {
		return err
	}
	return console.Print(c, notice, func(t *console.Text) {
		t.Line("Deal %d ends at %s. Keep the daemon running until it is settled, or the collateral is at risk.", notice.Deal, units.Date(notice.End))
		if !notice.Running {
			t.Line("No daemon answers for this home; start it with `prover run`.")
		}
	})
}
