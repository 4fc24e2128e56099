package main

import (
	"fmt"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func lsCommand() *cli.Command {
	return &cli.Command{
		Name: "ls", Usage: "list a stored folder, or a PATH within it, verified", ArgsUsage: "DEAL [PATH]",
		Action: withHome(func(c *command) error {
			entries, err := c.deal.Folder().List(c.ctx(), c.Args().Get(1))
			result := struct {
				Deal    client.DealID  `json:"deal"`
				Path    string         `json:"path"`
				Entries []client.Entry `json:"entries"`
			}{c.deal.ID(), c.Args().Get(1), entries}
			return report(c, result, err, true, func(t *console.Text) {
				preserved := slices.ContainsFunc(entries, func(e client.Entry) bool { return !e.ModTime.IsZero() })
				for _, e := range entries {
					t.Row(describeEntry(e, preserved)...)
				}
			})
		}),
	}
}

func describeEntry(e client.Entry, preserved bool) []string {
	size, name := units.Size(e.Size).String(), e.Name
	switch e.Type {
	case "folder":
		size, name = "-", name+"/"
	case "link":
		size, name = "-", name+" -> "+e.Target
	}
	if !preserved {
		return []string{size, name}
	}
	mode, date := "-", "-"
	if e.Mode != 0 {
		mode = fmt.Sprintf("%04o", uint32(e.Mode))
	}
	if !e.ModTime.IsZero() {
		date = units.Date(e.ModTime)
	}
	return []string{mode, size, date, name}
}

func renameCommand() *cli.Command {
	return &cli.Command{
		Name: "rename", Usage: "give a deal another name", ArgsUsage: "DEAL NAME",
		Action: withHome(func(c *command) error {
			result := struct {
				Deal client.DealID `json:"deal"`
				Name string        `json:"name"`
			}{c.deal.ID(), c.Args().Get(1)}
			return report(c, result, c.deal.Rename(c.ctx(), result.Name), true, func(t *console.Text) {
				t.Line("Deal %d is now named %s.", result.Deal, result.Name)
			})
		}),
	}
}
