package main

import (
	"errors"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/challenger"
	"github.com/vespo-oracle/oracle/internal/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func budgetFlag(usage string) cli.Flag {
	return &cli.StringFlag{Name: "budget", Usage: "the `AMOUNT` to spend at most " + usage, Value: "0.1 ETH"}
}

func fetchCommand() *cli.Command {
	return &cli.Command{
		Name: "fetch", Usage: "get a deal's data back, verified", ArgsUsage: "DEAL",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "the `PATH` to write, or - for standard output", TakesFile: true},
			&cli.StringFlag{Name: "path", Usage: "fetch only this `PATH` within a folder"},
			&cli.BoolFlag{Name: "car", Usage: "write a CAR file"},
			budgetFlag("on audits that recover withheld blocks"),
		},
		Action: withHome(func(c *command) error {
			options := challenger.FetchOptions{Output: console.Path(c.String("output")), Path: c.String("path"), CAR: c.Bool("car"), Budget: c.flags.Amount("budget")}
			switch {
			case c.flags.Err != nil:
				return c.flags.Err
			case options.Output == "":
				return errors.New("name the output with -o PATH, or -o - for standard output")
			case options.Output == "-" && c.Bool("json"):
				return errors.New("the data and the JSON cannot share standard output; give -o a path")
			}
			fetched, err := c.client.Fetch(c.ctx(), c.deal, options)
			if options.Output == "-" {
				return err
			}
			return report(c, fetched, err, true, func(t *console.Text) {
				t.Line("Wrote %s, verified against %s.", fetched.Output, fetched.CID)
				if fetched.Recovered > 0 {
					t.Line("The prover withheld %s, which came from audits instead.", units.Count(fetched.Recovered, "block"))
				}
			})
		}),
	}
}

func readCommand() *cli.Command {
	return &cli.Command{
		Name: "read", Usage: "write a verified range of a file to standard output", ArgsUsage: "DEAL",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "offset", Usage: "the first byte, as a `SIZE`", Value: "0"},
			&cli.StringFlag{Name: "length", Usage: "the `SIZE` of the range", DefaultText: "up to the end"},
		},
		Action: withHome(func(c *command) error {
			offset, length := uint64(c.flags.Size("offset")), c.optionalSize("length")
			if c.flags.Err != nil {
				return c.flags.Err
			}
			return c.client.Read(c.ctx(), c.deal, offset, length, os.Stdout)
		}),
	}
}

func (c *command) optionalSize(flag string) *uint64 {
	if !c.IsSet(flag) {
		return nil
	}
	return new(uint64(c.flags.Size(flag)))
}

func writeCommand() *cli.Command {
	return &cli.Command{
		Name: "write", Usage: "overwrite part of a file with PATH, or with standard input (-)", ArgsUsage: "DEAL PATH",
		Flags: []cli.Flag{&cli.StringFlag{Name: "offset", Usage: "where to write, as a `SIZE`"}},
		Action: withHome(func(c *command) error {
			offset := c.optionalSize("offset")
			if offset == nil {
				return errors.New("say where to write with --offset, or use append")
			}
			if c.flags.Err != nil {
				return c.flags.Err
			}
			return change(c, func(in *challenger.Input) (challenger.Stored, error) {
				return c.client.Write(c.ctx(), c.deal, offset, in)
			})
		}),
	}
}

func appendCommand() *cli.Command {
	return &cli.Command{
		Name: "append", Usage: "add PATH, or standard input (-), to the end of a file", ArgsUsage: "DEAL PATH",
		Action: withHome(func(c *command) error {
			return change(c, func(in *challenger.Input) (challenger.Stored, error) { return c.client.Write(c.ctx(), c.deal, nil, in) })
		}),
	}
}

func syncCommand() *cli.Command {
	return &cli.Command{
		Name: "sync", Usage: "make a file equal to PATH, sending only the blocks that differ", ArgsUsage: "DEAL PATH",
		Action: withHome(func(c *command) error {
			return change(c, func(in *challenger.Input) (challenger.Stored, error) { return c.client.Sync(c.ctx(), c.deal, in) })
		}),
	}
}

func change(c *command, do func(*challenger.Input) (challenger.Stored, error)) error {
	stored, err := withInput(c, do)
	return report(c, stored, err, true, func(t *console.Text) {
		t.Line("Deal %d holds %s, after sending %s.", stored.Deal, units.Size(stored.Size), units.Count(stored.Blocks, "changed block"))
		t.Line("CID %s", stored.CID)
	})
}
