package main

import (
	"fmt"
	"os"

	"github.com/dustin/go-humanize"
	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/cmd/testnet/internal/demo"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func demoCommand() *cli.Command {
	return &cli.Command{
		Name: "demo", Usage: "store FILE, or 64 MiB of random bytes, then audit, damage, heal and dispute it", ArgsUsage: "[FILE]",
		Action: func(c *cli.Context) error {
			out := os.Stdout
			if c.Bool("json") {
				out = os.Stderr
			}
			const layout = "%-22s %7s %10s %10s  %s\n"
			heading := fmt.Sprintf(layout, "STEP", "TIME", "SIZE", "GAS", "RESULT")
			var bars console.Bars
			progress := func(p client.Progress) { bars.Show(p.Task, p.Done, p.Total, p.Finished) }
			story, err := demo.Run(c.Context, console.Path(c.Args().First()), progress, func(step demo.Step) {
				var size, gas string
				if step.Size > 0 {
					size = units.Size(step.Size).String()
				}
				if step.Gas > 0 {
					gas = humanize.Comma(int64(step.Gas))
				}
				fmt.Fprintf(out, heading+layout, step.Name, fmt.Sprintf("%.2fs", step.Seconds), size, gas, step.Result)
				heading = ""
			})
			if err != nil {
				return err
			}
			return console.Print(c, story, func(*console.Text) {})
		},
	}
}
