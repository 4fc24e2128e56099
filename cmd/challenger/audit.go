package main

import (
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

func auditCommand() *cli.Command {
	return &cli.Command{
		Name: "audit", Usage: "check that the prover has every byte, and record the verdict", ArgsUsage: "DEAL",
		Flags: []cli.Flag{&cli.BoolFlag{Name: "off-chain", Usage: "ask the prover directly, with no transaction and no fee"}},
		Action: onEachCopy(scope{}, func(c *command) error {
			audit := c.deal.Audit
			if c.Bool("off-chain") {
				audit = c.deal.AuditOffChain
			}
			a, err := audit(c.ctx())
			return report(c, a, err, a.Verdict == client.Pass, func(t *console.Text) {
				t.Line("%s: %s.", strings.ToUpper(string(a.Verdict)), a.Detail)
				if c.Bool("off-chain") {
					t.Line("Deal %d, off the chain.", a.Deal)
				} else {
					t.Line("Deal %d, challenge %d, %d gas.", a.Deal, a.Challenge, a.Gas)
				}
				switch a.Reason {
				case client.CertificateRejected:
					t.Line("Run rekey %d, and audit again.", a.Deal)
				case client.CertificateMalformed:
					t.Line("The prover ran out of time, or its audit keys are damaged. If this happens again, run rekey %d.", a.Deal)
				case client.WrongData:
					t.Line("The prover may heal itself, so audit again. If not, repair sends your copy, and dispute claims the collateral.")
				}
			})
		}),
	}
}

// whatWasMissed goes by the reason for which a disputed deal has ended.
var whatWasMissed = map[string]string{
	deal.DemandMissed.String(): "a demand", deal.CallMissed.String(): "a call for a proof", deal.ProofsMissed.String(): "its proofs",
}

func disputeCommand() *cli.Command {
	return &cli.Command{
		Name: "dispute", Usage: "demand on the chain what the prover will not serve, and claim its collateral if it fails", ArgsUsage: "DEAL",
		Flags: []cli.Flag{&cli.Uint64Flag{Name: "demands", Usage: "make at most `N` demands", Value: 8}, budgetFlag("on a call for a proof and on demands")},
		Action: onOneCopy(func(c *command) error {
			options := client.DisputeOptions{Demands: c.Uint64("demands"), Budget: c.amount("budget")}
			if c.flags.Err != nil {
				return c.flags.Err
			}
			d, err := c.deal.Dispute(c.ctx(), options)
			return report(c, d, err, d.Outcome == client.DisputeServed, func(t *console.Text) {
				switch d.Outcome {
				case client.DisputeServed:
					t.Line("Nothing is wrong: the prover serves every block of deal %d.", d.Deal)
				case client.DisputeAnswered:
					t.Line("The prover does not serve %s, but it answered %s, so it keeps its collateral.", units.Count(d.Unserved, "block"), units.Count(d.Demands, "demand"))
					t.Line("If it passes audits, fetch can recover the blocks from them.")
				default:
					t.Line("The prover missed %s, so deal %d has ended: %s.", whatWasMissed[d.Reason], d.Deal, d.Payout)
					t.Line("Run withdraw to collect it.")
				}
			})
		}),
	}
}

func rekeyCommand() *cli.Command {
	return &cli.Command{
		Name: "rekey", Usage: "draw every secret of a deal's audits afresh, from the verified data", ArgsUsage: "DEAL",
		Flags: []cli.Flag{anchorFlag()},
		Action: onEachCopy(scope{inTurn: true}, func(c *command) error {
			stored, err := c.deal.Rekey(c.ctx())
			return report(c, stored, err, true, func(t *console.Text) { t.Line("Deal %d has new secrets, and can be audited.", stored.Deal) })
		}),
	}
}
