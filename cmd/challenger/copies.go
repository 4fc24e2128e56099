package main

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func proversFlag(usage string) cli.Flag { return &cli.StringSliceFlag{Name: "prover", Usage: usage} }

func copiesCommand() *cli.Command {
	return &cli.Command{
		Name: "copies", Usage: "ask a deal's provers how its copies stand, or keep NUMBER copies from now on", ArgsUsage: "DEAL [NUMBER]",
		Flags: []cli.Flag{proversFlag("the `URL` of a prover for a new copy, in place of the cheapest listed ones")},
		Action: withHome(func(c *command) error {
			if c.NArg() == 1 {
				m, err := c.deal.Copies().Ask(c.ctx())
				return reportMended(c, m, err)
			}
			number, err := strconv.Atoi(c.Args().Get(1))
			if err != nil {
				return fmt.Errorf("%q is not a number of copies; write it like 3", c.Args().Get(1))
			}
			m, err := c.deal.Copies().Keep(c.ctx(), number, c.StringSlice("prover")...)
			return reportMended(c, m, err)
		}),
	}
}

func repairCommand() *cli.Command {
	fromOwn := onEachCopy(scope{inTurn: true}, repairFromOwn)
	fromCopies := withHome(func(c *command) error {
		options := client.MendOptions{Replace: c.Bool("replace"), Provers: c.StringSlice("prover"), FromOlder: c.Bool("from-older")}
		m, err := c.deal.Copies().Mend(c.ctx(), options)
		return reportMended(c, m, err)
	})
	return &cli.Command{
		Name: "repair", Usage: "send provers the blocks that they lack, from the other copies or from your own at PATH", ArgsUsage: "DEAL [PATH]",
		Flags: []cli.Flag{
			&cli.BoolFlag{Name: "replace", Usage: "make new copies in place of those that are lost or out of reach; with a number, move that copy"},
			proversFlag("the `URL` of a prover for a new copy, in place of the cheapest listed ones"),
			&cli.BoolFlag{Name: "from-older", Usage: "give up the changes that no copy which answers has"},
		},
		Action: func(c *cli.Context) error {
			switch {
			case c.IsSet("prover") && !c.Bool("replace"):
				return errors.New("--prover is for a new copy; add --replace")
			case c.NArg() == 1:
				return fromCopies(c)
			case c.Bool("replace") || c.Bool("from-older"):
				return errors.New("--replace and --from-older work from the other copies; leave out the PATH")
			}
			return fromOwn(c)
		},
	}
}

func repairFromOwn(c *command) (err error) {
	var r client.Repaired
	if folder := c.folder(); folder != nil {
		r, err = c.deal.RepairFolder(c.ctx(), folder)
	} else {
		r, err = withInput(c.ctx(), c.path(), c.deal.Repair)
	}
	return report(c, r, err, r.Lost == 0 && !r.KeysDamaged, func(t *console.Text) {
		t.Line("Sent %s; the prover now reports %d lost.", units.Count(r.Sent, "block"), r.Lost)
		if r.Lost > 0 {
			t.Line("This copy does not have those; run repair with another.")
		}
		if r.KeysDamaged {
			t.Line("Its audit keys are damaged too: run rekey %d.", r.Deal)
		}
	})
}

// reportMended shows what was done even if not all of it could be.
func reportMended(c *command, m client.Mended, err error) error {
	if len(m.Copies) == 0 {
		return err
	}
	printed := report(c, m, nil, m.Current >= m.Wanted, func(t *console.Text) {
		t.Line("%s has %d current of %d wanted copies.", m.Name, m.Current, m.Wanted)
		t.Row("DEAL", "COPY", "PROVER", "")
		for _, one := range m.Copies {
			t.Row(fmt.Sprint(one.Deal), string(one.Condition), one.ProverURL, describeCopy(one))
		}
		if m.Current < m.Wanted && err == nil && !c.Bool("replace") {
			t.Line("repair mends the copies that answer, and repair --replace makes new ones in place of the rest.")
		}
	})
	return cmp.Or(err, printed)
}

func describeCopy(one client.CopyState) string {
	switch {
	case one.Detail != "":
		return one.Detail
	case one.Added:
		return "new"
	case one.Blocks > 0:
		return "was sent " + units.Count(one.Blocks, "block")
	}
	return ""
}

func listDeals(ids client.DealIDs) string {
	words := make([]string, len(ids))
	for i, id := range ids {
		words[i] = fmt.Sprint(id)
	}
	return strings.Join(words, ", ")
}
