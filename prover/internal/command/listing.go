package command

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
)

func list(c *cli.Context, home string, settings daemon.Config) error {
	url, err := deal.ParseListedURL(c.Args().First())
	if err != nil {
		return fmt.Errorf("%w; write it like https://prover.example.org", err)
	}
	return setListing(c, home, settings, daemon.Listing{URL: url, Unchecked: c.Bool("no-check")})
}

func unlist(c *cli.Context, home string, settings daemon.Config) error {
	return setListing(c, home, settings, daemon.Listing{})
}

func setListing(c *cli.Context, home string, settings daemon.Config, want daemon.Listing) error {
	listed, err := daemon.SetListing(c.Context, home, settings, console.AskPassphrase, console.Terminal{Yes: c.Bool("yes")}, want)
	if err != nil {
		return err
	}
	return console.Print(c, listed, func(t *console.Text) {
		if listed.URL == "" {
			t.Line("This prover is not listed. Its deals go on, and whoever knows its URL can still make new ones.")
		} else {
			t.Line("This prover is listed at %s.", string(listed.URL))
		}
		if listed.Gas == 0 {
			t.Line("That was so already, so nothing was sent.")
		} else {
			t.Line("That took %d gas, which cost %s.", listed.Gas, listed.Cost)
		}
	})
}
