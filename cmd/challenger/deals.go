package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

func listCommand() *cli.Command {
	return &cli.Command{
		Name: "list", Usage: "show the deals and the money",
		Action: withHome(func(c *command) error {
			l, err := c.client.List(c.ctx())
			return report(c, l, err, true, func(t *console.Text) {
				t.Line("The wallet %s holds %s, and can withdraw %s.", l.Address, l.Balance, l.Owed)
				if len(l.Deals) == 0 {
					t.Line("This home has no deals: store makes one, and restore finds those of a lost home.")
					return
				}
				t.Row()
				t.Row("DEAL", "NAME", "STANDING", "SIZE", "PROVED", "AUDITED", "PASS/FAIL/MISS", "RENT USED", "COLLATERAL", "ENDS", "CID")
				for _, d := range l.Deals {
					t.Row(fmt.Sprint(d.Deal), d.Name, d.Standing, units.Size(d.Size).String(), checks(d).Proved(), checks(d).Audited(), fmt.Sprintf("%d/%d/%d", d.Passes, d.Fails, d.Misses),
						fmt.Sprintf("%s of %s", d.RentEarned, d.Escrow), d.Collateral.String(), units.Date(d.End), d.CID)
				}
				for _, d := range l.Deals {
					remark(t, d)
				}
			})
		}),
	}
}

// checks has the words for when a deal was last proved and audited.
func checks(d client.DealInfo) deal.Summary {
	return deal.Summary{ProofPeriod: d.ProofPeriod, ProvenAt: d.ProvenAt, AuditedAt: d.AuditedAt}
}

// remark says what the owner of a running deal may want to act on.
func remark(t *console.Text, d client.DealInfo) {
	if d.Status != client.Active {
		return
	}
	switch {
	case d.Anchored:
	case d.ProverNotice == nil: // its contract may have no anchors
		t.Line("The chain lacks the newest version of deal %d; the next audit puts it there.", d.Deal)
	default:
		t.Line("The chain lacks the newest version of deal %d; anchor %[1]d puts it there.", d.Deal)
	}
	switch d.Copy {
	case client.Behind:
		t.Line("Deal %d is a copy of %s that is behind; repair brings it up to date.", d.Deal, d.Name)
	case client.Diverged:
		t.Line("Deal %d has a change that the other copies of %s never got; fetch it by its number, and then close it.", d.Deal, d.Name)
	case client.Unreachable:
		t.Line("Deal %d is a copy of %s that has not answered since the restore.", d.Deal, d.Name)
	case client.Dropped:
		t.Line("Deal %d no longer counts as a copy of %s.", d.Deal, d.Name)
	}
	if d.ProverLeaving {
		t.Line("The prover of deal %d has given notice; fetch the data before %s.", d.Deal, units.Date(d.End))
	}
	if d.CollateralDue.Wei().Sign() > 0 {
		t.Line("The prover of deal %d has yet to pay in %s of collateral.", d.Deal, d.CollateralDue)
	}
}

func historyCommand() *cli.Command {
	return &cli.Command{
		Name: "history", Usage: "show all that the chain has recorded of a deal", ArgsUsage: "DEAL",
		Action: onEachCopy(scope{dropped: true}, func(c *command) error {
			h, err := c.deal.History(c.ctx())
			return report(c, h, err, true, func(t *console.Text) {
				t.Line("Deal %d, %s: %s, CID %s", h.Deal, h.Standing, units.Size(h.Size), h.CID)
				t.Line("Last proved: %s. Last audited: %s.", checks(h.DealInfo).Proved(), checks(h.DealInfo).Audited())
				remark(t, h.DealInfo)
				for _, event := range h.Events {
					t.Row(units.Date(event.Time), event.Text)
				}
				if len(h.Missing) > 0 {
					t.Line("INCOMPLETE: the node does not show every event. It lacks at least: %s.", listMissing(h.Missing))
					t.Line("It has probably pruned its old logs; give one that keeps them with --rpc.")
				}
			})
		}),
	}
}

func listMissing(missing []client.MissingEvents) string {
	kinds := make([]string, len(missing))
	for i, m := range missing {
		kinds[i] = fmt.Sprintf("%s (%d)", m.What, m.Count)
	}
	return strings.Join(kinds, ", ")
}

func extendCommand() *cli.Command {
	return &cli.Command{
		Name: "extend", Usage: "buy more time, or more capacity", ArgsUsage: "DEAL",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "duration", Usage: "put the end off by this `DURATION`", DefaultText: "30d, unless --capacity is given"},
			&cli.StringFlag{Name: "capacity", Usage: "raise the capacity to this `SIZE`"},
		},
		Action: onEachCopy(scope{inTurn: true}, func(c *command) error {
			by, capacity := c.flags.Duration("duration"), c.flags.Size("capacity")
			if c.flags.Err != nil {
				return c.flags.Err
			}
			if !c.IsSet("duration") && !c.IsSet("capacity") {
				by = 30 * units.Day
			}
			e, err := c.deal.Extend(c.ctx(), client.ExtendOptions{By: by.Std(), Capacity: uint64(capacity)})
			return report(c, e, err, true, func(t *console.Text) {
				t.Line("Deal %d has room for %s until %s, for %s more.", e.Deal, units.Size(e.Capacity), units.Date(e.End), e.Cost)
			})
		}),
	}
}

func closeCommand() *cli.Command {
	return &cli.Command{
		Name: "close", Usage: "give notice on a deal, and settle it once that has run out", ArgsUsage: "DEAL",
		Action: onEachCopy(scope{dropped: true}, func(c *command) error {
			closed, err := c.deal.End(c.ctx())
			return report(c, closed, err, true, func(t *console.Text) {
				if closed.Payout == nil {
					t.Line("Deal %d ends at %s. The prover should settle it then; if not, run close again.", closed.Deal, units.Date(closed.End))
					return
				}
				t.Line("Deal %d has ended: %s.", closed.Deal, closed.Payout)
				t.Line("Run withdraw to collect what is yours.")
			})
		}),
	}
}

func relocateCommand() *cli.Command {
	return &cli.Command{
		Name: "relocate", Usage: "reach a deal's prover at a new URL", ArgsUsage: "DEAL URL",
		Action: onOneCopy(func(c *command) error {
			result := struct {
				Deal client.DealID `json:"deal"`
				URL  units.URL     `json:"prover_url"`
			}{Deal: c.deal.ID()}
			if err := result.URL.UnmarshalText([]byte(c.Args().Get(1))); err != nil || result.URL == "" {
				return errors.New("the second argument is not a URL; write it like https://example.org:7460")
			}
			return report(c, result, c.deal.Relocate(c.ctx(), string(result.URL)), true, func(t *console.Text) {
				t.Line("Deal %d is now reached at %s.", result.Deal, result.URL)
			})
		}),
	}
}
