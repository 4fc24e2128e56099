package main

import (
	"errors"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

func proveCommand() *cli.Command {
	return &cli.Command{
		Name: "prove", Usage: "call for a proof of every byte, which the contract checks", ArgsUsage: "DEAL",
		Action: onEachCopy(scope{}, func(c *command) error {
			call, err := c.deal.Prove(c.ctx())
			return report(c, call, err, call.Outcome == client.CallProved, func(t *console.Text) {
				if call.Outcome == client.CallProved {
					t.Line("PROVED: the contract has accepted a proof of every byte, as of %s.", units.Date(*call.ProvenAt))
				} else {
					t.Line("MISSED: no proof came in time, so the deal has ended: %s.", call.Payout)
					t.Line("Run withdraw to collect it.")
				}
				t.Line("Deal %d, call %d, %d gas.", call.Deal, call.Call, call.Gas)
			})
		}),
	}
}

func anchorFlag() cli.Flag {
	return &cli.BoolFlag{Name: "anchor", Usage: "also put the new version on the chain, which costs gas"}
}

func anchorCommand() *cli.Command {
	return &cli.Command{
		Name: "anchor", Usage: "put a deal's newest version on the chain, so that proofs must be of it", ArgsUsage: "DEAL",
		Action: onEachCopy(scope{inTurn: true}, func(c *command) error {
			a, err := c.deal.Anchor(c.ctx())
			return report(c, a, err, true, func(t *console.Text) {
				t.Line("The chain has the newest version of deal %d, for %d gas.", a.Deal, a.Gas)
				t.Line("CID %s", a.CID)
			})
		}),
	}
}

func checkCommand() *cli.Command {
	return &cli.Command{
		Name: "check", Usage: "ask the contract whether anyone's deal was proved lately; with --rpc and --contract it needs no home", ArgsUsage: "DEAL",
		Flags: []cli.Flag{&cli.StringFlag{Name: "max-age", Usage: "the `DURATION` within which the last proof must lie", Value: "8d"}},
		Action: func(c *cli.Context) error {
			id, err := deal.ParseID(c.Args().First())
			if err != nil { // a name, which only a home knows
				err = onOneCopy(func(c *command) error {
					id = deal.ID(c.deal.ID())
					return nil
				})(c)
			}
			if err != nil {
				return err
			}
			flags := console.Flags{Context: c}
			maxAge := flags.Duration("max-age")
			settings, err := console.Overrides(c, new(config.ChallengerDefaults()))
			switch {
			case err != nil || flags.Err != nil:
				return errors.Join(err, flags.Err)
			case maxAge == 0: // which the client would take for its default
				return errors.New("--max-age must be above 0; write it like 8d")
			}
			checked, err := client.Check(c.Context, client.DealID(id), client.CheckOptions{Settings: settings, Home: console.Home(c), MaxAge: maxAge.Std()})
			if err != nil {
				return worded{err}
			}
			return report(&command{Context: c}, checked, nil, checked.Proved, func(t *console.Text) { describeCheck(t, checked, maxAge) })
		},
	}
}

func describeCheck(t *console.Text, c client.Checked, maxAge units.Duration) {
	switch {
	case c.Proved:
		t.Line("PROVED: deal %d was whole at %s.", c.Deal, units.Date(*c.ProvenAt))
	case c.ProvenAt != nil:
		t.Line("NOT PROVED within %s: the last proof of deal %d is as of %s.", maxAge, c.Deal, units.Date(*c.ProvenAt))
	case c.ProofPeriod == 0:
		t.Line("NOT PROVED: deal %d is a deal without proofs.", c.Deal)
	default:
		t.Line("NOT PROVED: deal %d has had no proof yet.", c.Deal)
	}
	if c.CID != "" {
		t.Line("CID %s", c.CID)
	}
	t.Line("Owner %s, prover %s; the deal's status is %s.", c.Owner, c.Prover, c.Status)
}
