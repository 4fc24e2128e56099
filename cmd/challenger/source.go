package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ipfs/go-cid"
	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

// sourceFlags say what a store or a sync reads, and how.
func sourceFlags() []cli.Flag {
	return []cli.Flag{
		&cli.BoolFlag{Name: "hidden", Usage: "take in a folder's names that start with a dot"},
		&cli.BoolFlag{Name: "preserve", Usage: "keep the modes and times in a folder"},
		&cli.StringSliceFlag{Name: "exclude", Usage: "leave out of a folder what this gitignore `PATTERN` matches"},
		&cli.StringSliceFlag{Name: "exclude-from", Usage: "the same for the patterns in a `FILE`", TakesFile: true},
		&cli.BoolFlag{Name: "keep-going", Usage: "go on past what cannot be stored or read, and then exit with status 3"},
		&cli.StringFlag{Name: "car", Usage: "take the DAG in this CAR `FILE`", TakesFile: true},
		&cli.StringFlag{Name: "cid", Usage: "take the DAG with this `CID`, which may be an ipfs:// or a gateway URL"},
		&cli.StringFlag{Name: "from", Usage: "the gateway URL or peer multiaddr, the `ADDRESS`, that has the CID"},
	}
}

var errCIDAndFrom = errors.New("--cid and --from go together: the CID, and the gateway URL or multiaddr that has it")

// checkSource requires one source after so many other arguments, and no flag that it would ignore.
func (c *command) checkSource(before int) error {
	sources := c.NArg() - before
	isFolder := sources == 1 && c.folder() != nil
	for _, flag := range []string{"car", "cid"} {
		if c.IsSet(flag) {
			sources++
		}
	}
	switch {
	case sources != 1:
		return fmt.Errorf("name one thing to %s: a PATH, - for standard input, --car FILE, or --cid CID --from ADDRESS", c.Command.Name)
	case c.IsSet("from") && !c.IsSet("cid"):
		return errCIDAndFrom
	}
	for _, flag := range []string{"preserve", "exclude", "exclude-from", "rescan", "resend"} {
		if c.IsSet(flag) && !isFolder {
			return fmt.Errorf("--%s is for a folder; leave it out, or give the folder that has the file", flag)
		}
	}
	return nil
}

func (c *command) remoteCID() (root cid.Cid, from string, err error) {
	root, gateway, err := client.ParseCID(c.String("cid"))
	if err != nil {
		return root, "", fmt.Errorf("--cid: %w", err)
	}
	if from = cmp.Or(c.String("from"), gateway); from == "" {
		err = errCIDAndFrom
	}
	return root, from, err
}

// patterns returns those of the flags, or nil if there is no such flag.
func (c *command) patterns() []string {
	if !c.IsSet("exclude") && !c.IsSet("exclude-from") {
		return nil
	}
	all := slices.DeleteFunc(c.flags.Lines("exclude-from"), func(line string) bool { return strings.HasPrefix(line, "#") })
	return append([]string{}, slices.DeleteFunc(append(all, c.StringSlice("exclude")...), func(line string) bool { return line == "" })...)
}

// reportStored is report for a store or a change, whose exit status shows whether anything was skipped.
func reportStored(c *command, stored client.Stored, err error, forPeople func(*console.Text)) error {
	if err = report(c, stored, err, true, forPeople); err == nil && stored.Skipped != nil {
		return console.ErrIncomplete
	}
	return err
}

func describeVersion(t *console.Text, stored client.Stored) {
	t.Line("CID %s", stored.CID)
	if stored.Encrypted {
		t.Line("It is encrypted, and that is the CID of the ciphertext.")
	}
	if stored.Copies != nil {
		t.Line("Deals with this data: %s.", listDeals(*stored.Copies))
	}
	if stored.Behind != nil && len(*stored.Behind) > 0 {
		t.Line("BEHIND: %s. They catch up at a later change, or under repair or watch.", listDeals(*stored.Behind))
	}
	if stored.Moved != nil {
		t.Line("The folder was in use: %s, of which the notes above tell.", units.Count(len(*stored.Moved), "change"))
	}
	if stored.Skipped != nil {
		t.Line("INCOMPLETE: %s could not be stored, as the notes above tell.", units.Count(len(*stored.Skipped), "name"))
	}
}
