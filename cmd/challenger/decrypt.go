package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
)

const (
	keyVariable = "VESPO_READ_KEY"
	keyAdvice   = "give the read key with --key-file FILE, with --key-file - on standard input, or in " + keyVariable
	maxKeyInput = 4096
)

var typedKey = regexp.MustCompile(`(?i)vespo-read-key-\d+-[a-z2-7]{32}`)

func decryptCommand() *cli.Command {
	return &cli.Command{
		Name: "decrypt", Usage: "get an encrypted deal's data with its CID and its read key; needs no home, wallet or chain",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "cid", Usage: "the deal's `CID`, or a gateway's URL of it"},
			&cli.StringFlag{Name: "from", Usage: "the `ADDRESS` that has the blocks: the URL of a prover or any gateway, or a peer's multiaddr"},
			&cli.StringFlag{Name: "car", Usage: "take the blocks from a CAR `FILE`", TakesFile: true},
			&cli.StringFlag{Name: "key-file", Usage: "the `FILE` with the read key, or - for standard input; by default the key is in " + keyVariable, TakesFile: true},
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write to `PATH`, or with - to standard output", TakesFile: true},
			&cli.StringFlag{Name: "path", Usage: "get only this `PATH` within a folder"},
		},
		Action: decrypt,
	}
}

func decrypt(c *cli.Context) error {
	if slices.ContainsFunc(os.Args, typedKey.MatchString) { // before any error can quote it
		return errors.New("other users can see a command's arguments, so " + keyAdvice)
	}
	options, err := decryptOptions(c)
	if err != nil {
		return err
	}
	key, err := readKey(c.Context, console.Path(c.String("key-file")))
	if err != nil {
		return err
	}
	result, err := client.Decrypt(c.Context, key, options)
	switch {
	case err != nil:
		return worded{err}
	case options.Writer != nil:
		return nil
	}
	return console.Print(c, result, func(t *console.Text) {
		t.Line("Wrote %s, decrypted and verified against %s.", result.Output, result.CID)
	})
}

func decryptOptions(c *cli.Context) (client.DecryptOptions, error) {
	options := client.DecryptOptions{From: c.String("from"), CAR: console.Path(c.String("car")), Path: c.String("path"), Output: console.Path(c.String("output"))}
	if c.IsSet("cid") {
		root, gateway, err := client.ParseCID(c.String("cid"))
		if err != nil {
			return options, err
		}
		options.CID = root
		if options.CAR == "" {
			options.From = cmp.Or(options.From, gateway)
		}
	}
	if !namesStream(options.Output, os.Stderr) {
		bars := new(console.Bars)
		options.Progress = func(p client.Progress) { bars.Show(p.Task, p.Done, p.Total, p.Finished) }
	}
	toStdout, err := streams(c, options.Output)
	if toStdout {
		options.Output, options.Writer = "", os.Stdout
	}
	return options, err
}
func readKey(ctx context.Context, path string) (key string, err error) {
	if path == "" {
		key = os.Getenv(keyVariable)
	} else {
		key, err = withInput(ctx, path, func(_ context.Context, in io.Reader) (string, error) {
			text, err := io.ReadAll(io.LimitReader(in, maxKeyInput))
			return strings.TrimPrefix(string(text), "\ufeff"), err
		})
	}
	switch {
	case err != nil:
		return "", fmt.Errorf("--key-file: %w", err)
	case strings.TrimSpace(key) == "":
		return "", errors.New("there is no key; " + keyAdvice)
	}
	return key, nil
}
