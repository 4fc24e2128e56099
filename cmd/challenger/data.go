package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"math"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func budgetFlag(usage string) cli.Flag {
	return &cli.StringFlag{Name: "budget", Usage: "the `AMOUNT` to spend at most " + usage, Value: "0.1 ETH"}
}

func readCommand() *cli.Command {
	return &cli.Command{
		Name: "read", Usage: "write a verified range of a file to standard output", ArgsUsage: "DEAL",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "offset", Usage: "the first byte, as a `SIZE`", Value: "0"},
			&cli.StringFlag{Name: "length", Usage: "the `SIZE` of the range", DefaultText: "up to the end"},
		},
		Action: withHome(func(c *command) error {
			offset, length := uint64(c.flags.Size("offset")), int64(-1)
			if c.IsSet("length") {
				length = int64(min(c.flags.Size("length"), math.MaxInt64))
			}
			if c.flags.Err != nil {
				return c.flags.Err
			}
			return c.deal.Read(c.ctx(), os.Stdout, offset, length)
		}),
	}
}

func writeCommand() *cli.Command {
	return &cli.Command{
		Name: "write", Usage: "overwrite part of a file with PATH, or with standard input (-)", ArgsUsage: "DEAL PATH",
		Flags: []cli.Flag{&cli.StringFlag{Name: "offset", Usage: "where to write, as a `SIZE`"}, anchorFlag()},
		Action: withHome(func(c *command) error {
			offset := uint64(c.flags.Size("offset"))
			if !c.IsSet("offset") {
				return errors.New("say where to write with --offset, or use append")
			}
			if c.flags.Err != nil {
				return c.flags.Err
			}
			return change(c, func(ctx context.Context, data io.Reader) (client.Stored, error) {
				return c.deal.Write(ctx, offset, data)
			})
		}),
	}
}

func appendCommand() *cli.Command {
	return &cli.Command{
		Name: "append", Usage: "add PATH, or standard input (-), to the end of a file", ArgsUsage: "DEAL PATH",
		Flags: []cli.Flag{anchorFlag()},
		Action: withHome(func(c *command) error {
			return change(c, c.deal.Append)
		}),
	}
}

func syncCommand() *cli.Command {
	return &cli.Command{
		Name: "sync", Usage: "make a deal equal to a file, a folder, a CAR file or a CID, sending only what differs", ArgsUsage: "DEAL [PATH]",
		Flags: append(sourceFlags(), anchorFlag(),
			&cli.BoolFlag{Name: "allow-empty", Usage: "let an empty folder, or a pipe that gives no bytes, empty the deal"},
			&cli.BoolFlag{Name: "rescan", Usage: "read all of a folder's files, also those that look unchanged"},
			&cli.BoolFlag{Name: "resend", Usage: "send all of a folder anew, which works even if the prover has lost blocks"}),
		Action: withHome(func(c *command) error {
			if c.Bool("allow-empty") {
				c.deal = c.deal.AllowingEmpty()
			}
			stored, err := syncFrom(c)
			return reportChange(c, stored, err)
		}),
	}
}

func syncFrom(c *command) (stored client.Stored, err error) {
	options := client.SyncOptions{
		Hidden: c.optional("hidden"), Preserve: c.optional("preserve"), Exclude: c.patterns(),
		KeepGoing: c.Bool("keep-going"), Rescan: c.Bool("rescan"), Resend: c.Bool("resend"),
	}
	switch err := cmp.Or(c.flags.Err, c.checkSource(1)); {
	case err != nil:
		return stored, err
	case c.IsSet("car"):
		return withInput(c.ctx(), console.Path(c.String("car")), c.deal.Folder().SyncCAR)
	case c.IsSet("cid"):
		root, from, err := c.remoteCID()
		if err != nil {
			return stored, err
		}
		return c.deal.Folder().SyncCID(c.ctx(), root, from)
	case c.folder() != nil:
		return c.deal.Folder().Sync(c.ctx(), c.folder(), options)
	}
	return withInput(c.ctx(), c.path(), c.deal.Sync)
}

// optional returns nil for a flag that is not given.
func (c *command) optional(flag string) *bool {
	if !c.IsSet(flag) {
		return nil
	}
	return new(c.Bool(flag))
}

func change(c *command, do func(context.Context, io.Reader) (client.Stored, error)) error {
	stored, err := withInput(c.ctx(), c.path(), do)
	return reportChange(c, stored, err)
}

func reportChange(c *command, stored client.Stored, err error) error {
	return reportStored(c, stored, err, func(t *console.Text) {
		t.Line("Deal %d holds %s, after sending %s.", stored.Deal, units.Size(stored.Size), units.Count(stored.Blocks, "changed block"))
		describeVersion(t, stored)
		if c.Bool("anchor") {
			t.Line("The chain has this version.")
		}
	})
}
