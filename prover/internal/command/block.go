package command

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/blocklist"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
)

func changeList(action daemon.ListAction) func(*cli.Context, string, daemon.Config) error {
	return func(c *cli.Context, home string, settings daemon.Config) error {
		if c.NArg() != 1 {
			return fmt.Errorf("%s needs one CID or one deal's number; `prover blocked` lists what is blocked", action)
		}
		target, err := blocklist.ParseTarget(c.Args().First())
		if err != nil {
			return err
		}
		list, err := action.Run(c.Context, home, settings, target)
		if err != nil {
			return err
		}
		return console.Print(c, list, func(t *console.Text) {
			switch {
			case action == daemon.Unblock:
				t.Line("Took %s off the list.", target.Name())
			case list.Changed:
				t.Line("Blocked %s for the public. Owners can still fetch and audit their own deals.", target.Name())
			default:
				t.Line("Nothing has changed: %s was blocked already.", target.Name())
			}
			t.Row()
			printList(t, list)
		})
	}
}

func showList(c *cli.Context, home string, settings daemon.Config) error {
	list, err := daemon.ShowList.Run(c.Context, home, settings, blocklist.Target{})
	if err != nil {
		return err
	}
	return console.Print(c, list, func(t *console.Text) { printList(t, list) })
}

func printList(t *console.Text, list daemon.Blocked) {
	if len(list.Entries) == 0 {
		t.Line("Nothing is blocked.")
		return
	}
	t.Row("BLOCKED", "SINCE", "EFFECT")
	for _, e := range list.Entries {
		t.Row(e.Name(), units.Date(e.Since), effect(e))
	}
}

func effect(e blocklist.Entry) string {
	var names []string
	for _, id := range e.Deals {
		names = append(names, blocklist.Target{Deal: id}.Name())
	}
	deals := strings.Join(names, ", ")
	switch {
	case e.CID.Defined() && deals == "":
		return "no deal has it now; it is withheld if one comes to"
	case e.CID.Defined():
		return "withheld, in " + deals
	case e.Served > 0:
		return fmt.Sprintf("%s still served as part of %s; block a CID to withhold it everywhere", units.Count(e.Served, "block"), deals)
	}
	return "withheld, with its later versions"
}
