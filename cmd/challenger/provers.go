package main

import (
	"errors"
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func proversCommand() *cli.Command {
	return &cli.Command{
		Name: "provers", Usage: "show the listed provers that answer, with their prices, room and records",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "size", Usage: "the `SIZE` to ask the price of", Value: "1GiB"},
			&cli.StringFlag{Name: "duration", Usage: "the `DURATION` to ask the price of", Value: "30d"},
			&cli.StringFlag{Name: "block-size", Usage: "the deal's block `SIZE`, as for store", DefaultText: "256KiB"},
			&cli.StringFlag{Name: "proof-every", Usage: "ask for a proof once in this `DURATION`", DefaultText: "7d, or the prover's least period"},
			&cli.BoolFlag{Name: "no-proofs", Usage: "ask for a deal without proofs"},
		},
		Action: withHome(func(c *command) error {
			options := client.ProversOptions{
				Size: uint64(c.flags.Size("size")), Duration: c.flags.Duration("duration").Std(), BlockSize: c.blockSize("block-size"),
				ProofEvery: c.flags.Duration("proof-every").Std(), NoProofs: c.Bool("no-proofs"),
			}
			switch {
			case c.flags.Err != nil:
				return c.flags.Err
			case options.Size == 0 || options.Duration == 0 || c.IsSet("proof-every") && options.ProofEvery == 0: // which the client would take for its defaults
				return errors.New("--size, --duration and --proof-every must be above 0")
			}
			all, err := c.client.Provers(c.ctx(), options)
			return report(c, all, err, true, func(t *console.Text) {
				describeProvers(t, all)
				describeLeftOut(t, all.LeftOut)
			})
		}),
	}
}

func describeProvers(t *console.Text, all client.Provers) {
	if len(all.Provers) == 0 {
		t.Line("No listed prover answers. You can still give store a prover's URL with --prover.")
		return
	}
	t.Row("PROVER", "PRICE", "PROOFS", "FEE", "COLLATERAL", "ROOM", "DONE/FAILED/LATE", "ACCOUNT")
	for _, p := range all.Provers {
		price, proofs, fee, collateral := "-", "-", "-", "-"
		if q := p.Quote; q != nil {
			price, proofs, fee, collateral = q.Price.String(), "none", q.Fee.String(), q.Collateral.String()
			if q.ProofPeriod > 0 {
				proofs = "every " + units.Seconds(q.ProofPeriod).String()
			}
		}
		record := fmt.Sprintf("%d/%d/%d", p.Record.Completed, p.Record.Failed, p.Record.PeriodsMissed)
		t.Row(p.URL, price, proofs, fee, collateral, units.Size(p.Room).String(), record, p.Address.Hex())
	}
	t.Row()
	for _, p := range all.Provers {
		if p.Quote == nil {
			t.Line("%s cannot take it: %s.", p.URL, p.Refusal)
		}
	}
	t.Line("PRICE is for %s over %s: the rent, any proofs and the setup fee.", units.Size(all.Size), units.Seconds(all.Duration))
	t.Line("Your own gas adds at most %s to a deal at present. Each audit on the chain costs the FEE and gas.", all.OwnGas)
	t.Line("The contract counts proven deals that were DONE or FAILED, and periods whose proof was LATE.")
	t.Line("A prover can buy a good record with deals of its own, and several listed provers may be one machine.")
}

func describeLeftOut(t *console.Text, left client.LeftOut) {
	for _, cause := range []struct {
		count uint64
		words string
	}{
		{left.Silent, "where no prover answered"},
		{left.Unproven, "where what answered did not show that it holds the listed account"},
		{left.Private, "not known to be at a public address; set allow_private_provers to ask there too"},
		{left.BadURL, "with no usable URL"},
		{left.Unasked, "that a list this long left no time for; another run draws others"},
	} {
		if cause.count > 0 {
			t.Line("Left out: %s %s.", units.Count(cause.count, "listing"), cause.words)
		}
	}
}
