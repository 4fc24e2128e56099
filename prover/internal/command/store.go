package command

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
)

func scrub(c *cli.Context, home string, settings daemon.Config) (err error) {
	var id deal.ID
	if c.Args().Present() {
		if id, err = deal.ParseID(c.Args().First()); err != nil {
			return err
		}
	}
	scrubs, err := daemon.Scrub(c.Context, home, settings, id)
	if err != nil {
		return err
	}
	err = console.Print(c, scrubs, func(t *console.Text) {
		if scrubs.LogMended {
			t.Line("The bucket's log was damaged, and has been written again from the index.")
		}
		if len(scrubs.Deals) == 0 {
			t.Line("There are no deals to scrub.")
		}
		for _, s := range scrubs.Deals {
			t.Line("Deal %d: %s checked, %d healed, %d lost.", s.Deal, units.Count(s.Checked, "block"), s.HealedCount, s.LostCount)
			for _, block := range s.Healed {
				t.Line("  healed block %d, %s", block.Column, block.CID)
			}
			for _, block := range s.Lost {
				t.Line("  lost block %d, %s", block.Column, block.CID)
			}
			if err := s.Damage(); err != nil {
				t.Line("  %s", err)
			}
		}
	})
	if err == nil && slices.ContainsFunc(scrubs.Deals, func(s wire.Scrub) bool { return s.Damage() != nil }) {
		return console.ErrReported
	}
	return err
}

func reindex(c *cli.Context, home string, settings daemon.Config) error {
	result, err := daemon.Reindex(c.Context, home, settings.Store)
	if err != nil {
		return err
	}
	return console.Print(c, result, func(t *console.Text) {
		t.Line("The new index has %s with %s. The blocks were not read; scrub checks them.", units.Count(result.Deals, "deal"), units.Size(result.Size))
		if len(result.Unused) > 0 {
			t.Line("No deal needs %s, as after an upload that was cut off. They are kept; --json names them.", units.Count(len(result.Unused), "pack"))
		}
	})
}

func move(c *cli.Context, home string, settings daemon.Config) error {
	var (
		bars   console.Bars
		result struct {
			Size int64 `json:"size"`
		}
	)
	err := daemon.Move(c.Context, home, settings.Store, func(done, total int64) {
		bars.Show("Copying", uint64(done), uint64(total), false)
		result.Size = done
	})
	bars.Show("Copying", 0, 0, true)
	if err != nil {
		return err
	}
	return console.Print(c, result, func(t *console.Text) {
		t.Line("The bucket has all %s, and the copy is checked.", units.Size(result.Size))
		t.Line("Start the prover; once scrub finds nothing lost, you can delete %s.", settings.Store.Folder.In(home))
	})
}
