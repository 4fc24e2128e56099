package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
)

func keyCommand() *cli.Command {
	return &cli.Command{
		Name: "key", Usage: "print the secret key that reads one encrypted deal, and can do nothing else", ArgsUsage: "DEAL",
		Flags:  []cli.Flag{&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write it to a new `FILE` that only you can read", TakesFile: true}},
		Action: withHome(exportKey),
	}
}

type exportedKey struct {
	Deal   client.DealID `json:"deal"`
	CID    string        `json:"cid"`
	Key    string        `json:"key,omitempty"`
	Output string        `json:"output,omitempty"`
}

func exportKey(c *command) error {
	key, err := c.deal.ReadKey(c.ctx())
	if err != nil {
		return err
	}
	listing, err := c.client.List(c.ctx())
	if err != nil {
		return err
	}
	at := slices.IndexFunc(listing.Deals, func(d client.DealInfo) bool { return d.Deal == c.deal.ID() })
	if at < 0 || listing.Deals[at].CID == "" {
		return fmt.Errorf("deal %d has no data yet; finish storing it first", c.deal.ID())
	}
	result := exportedKey{Deal: c.deal.ID(), CID: listing.Deals[at].CID}
	warning := fmt.Sprintf("It reads every version of deal %d, past and future, and cannot be taken back. The CID is now %s.", result.Deal, result.CID)
	if output := console.Path(c.String("output")); output != "" && output != "-" {
		result.Output = output
		return report(c, result, writeKey(output, key), true, func(t *console.Text) { t.Line("Wrote the key to %s. %s", output, warning) })
	}
	result.Key = key
	return report(c, result, nil, true, func(t *console.Text) {
		console.Terminal{}.Note("Keep this key secret. " + warning)
		t.Line("%s", key)
	})
}

func writeKey(path, key string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return fmt.Errorf("cannot write the key: %w; give the name of a new file", err)
	}
	_, err = fmt.Fprintln(file, key)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}
