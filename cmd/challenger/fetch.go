package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func fetchCommand() *cli.Command {
	return &cli.Command{
		Name: "fetch", Usage: "get a deal's data back, verified", ArgsUsage: "DEAL",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "the `PATH` to write, or - for standard output", TakesFile: true},
			&cli.StringFlag{Name: "path", Usage: "fetch only this `PATH` within a folder"},
			&cli.BoolFlag{Name: "car", Usage: "write a CAR file"},
			&cli.BoolFlag{Name: "salvage", Usage: "deliver all that can be verified, and list what is missing"},
			budgetFlag("on audits that recover withheld blocks"),
		},
		Action: withHome(fetch),
	}
}

func fetch(c *command) error {
	output := console.Path(c.String("output"))
	options := client.FetchOptions{Path: c.String("path"), CAR: c.Bool("car"), Budget: c.amount("budget"), Salvage: c.Bool("salvage")}
	toStdout, err := streams(c.Context, output)
	switch {
	case c.flags.Err != nil:
		return c.flags.Err
	case err != nil:
		return err
	case toStdout:
		_, err := c.deal.Fetch(c.ctx(), os.Stdout, options)
		if missing, ok := errors.AsType[*client.MissingError](err); ok {
			for _, gap := range missing.Gaps {
				console.Terminal{}.Note(describeGap(gap))
			}
		}
		return err
	}
	fetched, err := c.deal.FetchTo(c.ctx(), output, options)
	result := struct {
		client.Fetched
		Missing []client.Gap `json:"missing"`
	}{fetched, []client.Gap{}}
	if missing, ok := errors.AsType[*client.MissingError](err); ok {
		result.Missing, err = missing.Gaps, nil
	}
	return report(c, result, err, len(result.Missing) == 0, func(t *console.Text) {
		if len(result.Missing) == 0 {
			t.Line("Wrote %s, verified against %s.", fetched.Output, fetched.CID)
		} else {
			t.Line("Wrote %s with %s. The rest is verified against %s.", fetched.Output, units.Count(len(result.Missing), "gap"), fetched.CID)
		}
		for _, gap := range result.Missing {
			t.Row(describeGap(gap))
		}
		if fetched.Older {
			t.Line("OLDER: the data was changed since, and this copy lacks that change.")
		}
		if fetched.Recovered > 0 {
			t.Line("The prover withheld %s, which came from audits instead.", units.Count(fetched.Recovered, "block"))
		}
	})
}

func describeGap(gap client.Gap) string {
	bytes := fmt.Sprintf("%d bytes from offset %d", gap.Length, gap.Offset)
	switch {
	case gap.Length == 0 && gap.Path == ".":
		return "Missing: names in the top folder"
	case gap.Length == 0:
		return "Missing: " + gap.Path
	case gap.Path == ".":
		return "Missing: " + bytes
	}
	return "Missing: " + bytes + " of " + gap.Path
}

// streams reports whether a command's data goes to standard output.
func streams(c *cli.Context, output string) (bool, error) {
	toStdout := output == "-" || namesStream(output, os.Stdout)
	switch {
	case output == "":
		return false, errors.New("name the output with -o PATH, or -o - for standard output")
	case toStdout && c.Bool("json"):
		return false, errors.New("the data and the JSON cannot share standard output; give -o a path")
	}
	return toStdout, nil
}

// namesStream reports whether what is written to a path would be mixed with a stream's messages.
func namesStream(path string, stream *os.File) bool {
	target, _ := os.Stat(path) // nil is the same as no file
	open, _ := stream.Stat()
	null, _ := os.Stat(os.DevNull)
	return os.SameFile(target, open) && !os.SameFile(target, null)
}
