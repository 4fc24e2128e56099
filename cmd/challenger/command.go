package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// command is a command line with the home open.
type command struct {
	*cli.Context
	flags  console.Flags
	client *client.Client
	deal   *client.Deal // the first argument, if that is a DEAL
	// held, unless nil, takes the result in place of standard output, for a command that runs on several copies.
	held *outcome
}

// withHome opens the home for an action.
func withHome(action func(*command) error) cli.ActionFunc {
	return func(c *cli.Context) error {
		cmd := &command{Context: c, flags: console.Flags{Context: c}}
		settings, err := console.Overrides(c, new(config.ChallengerDefaults()))
		if err != nil {
			return err
		}
		if c.IsSet("encrypt") {
			settings["encrypt"] = strconv.FormatBool(c.Bool("encrypt"))
		}
		terminal, bars := console.Terminal{Yes: c.Bool("yes")}, new(console.Bars)
		options := client.Options{
			Settings: settings, Passphrase: console.AskPassphrase, Confirm: terminal.Confirm,
			Note: terminal.Note, Wording: inFlags,
			Progress: func(p client.Progress) { bars.Show(p.Task, p.Done, p.Total, p.Finished) },
		}
		if namesStream(console.Path(c.String("output")), os.Stderr) { // it is taken by the data
			options.Note, options.Progress = nil, nil
		}
		cmd.client, err = client.Open(c.Context, console.Home(c), options)
		if err != nil {
			return err
		}
		defer cmd.client.Close()
		if strings.HasPrefix(c.Command.ArgsUsage, "DEAL") {
			if cmd.deal, err = cmd.client.Find(c.Context, c.Args().First()); err != nil {
				return err
			}
		}
		if c.Bool("anchor") {
			cmd.deal = cmd.deal.Anchoring()
		}
		if err := action(cmd); err != nil {
			return worded{err}
		}
		return nil
	}
}

func (c *command) ctx() context.Context { return c.Context.Context }

// path returns the last argument as a path.
func (c *command) path() string { return console.Path(c.Args().Get(max(0, c.NArg()-1))) }

func (c *command) amount(flag string) client.Amount { return client.Wei(c.flags.Amount(flag).Int()) }

// folder returns the last argument as a folder, or nil if it is none.
func (c *command) folder() fs.FS {
	if info, err := os.Stat(c.path()); c.path() == "-" || err != nil || !info.IsDir() {
		return nil
	}
	return hostfs.Dir(c.path())
}

// standardInput has a name that suits messages.
type standardInput struct{ *os.File }

func (standardInput) Name() string { return "standard input" }

// withInput opens a file for use, or standard input if path is "-".
func withInput[T any](ctx context.Context, path string, use func(context.Context, io.Reader) (T, error)) (result T, err error) {
	if path == "-" {
		return use(ctx, standardInput{os.Stdin})
	}
	file, err := os.Open(path)
	if err != nil {
		return result, fmt.Errorf("cannot read the input: %w; check the path", err)
	}
	defer file.Close()
	return use(ctx, file)
}

// report prints a result, unless there is an error instead. If the result is
// not ok, the prover has failed a check.
func report[T any](c *command, result T, err error, ok bool, forPeople func(*console.Text)) error {
	if c.held != nil && err == nil {
		c.held.forPeople, c.held.ok = forPeople, ok
		c.held.result, err = json.Marshal(result)
		return err
	}
	if err == nil {
		err = console.Print(c.Context, result, forPeople)
	}
	if err == nil && !ok {
		return console.ErrReported
	}
	return err
}
