package command

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
	"github.com/vespo-oracle/oracle/prover/internal/monitor"
)

// fullStatus adds what the daemon does not keep track of.
type fullStatus struct {
	monitor.Status
	ListedURL *string `json:"listed_url"` // nil if it is not known

	listing string // in words
}

// readStatus asks a running daemon even if the settings have been spoilt since it started.
func readStatus(c *cli.Context) (s fullStatus, err error) {
	settings := daemon.DefaultConfig()
	home, spoilt := console.Load(c, &settings)
	if spoilt == nil {
		if s.Status, err = daemon.ReadStatus(c.Context, home, settings, console.AskPassphrase); err == nil {
			s.readListing(c.Context, settings)
		}
		return s, err
	}
	if s.Status, err = daemon.AskStatus(c.Context, console.Home(c)); err != nil {
		return s, spoilt
	}
	s.listing = "not known without the settings"
	console.Terminal{}.Note(fmt.Sprintf("The daemon could not start again with these settings: %s", spoilt))
	return s, nil
}

func (s *fullStatus) readListing(ctx context.Context, settings daemon.Config) {
	switch url, err := daemon.ListedURL(ctx, settings, s.Domain, s.Address); {
	case errors.Is(err, oracle.ErrNoList):
		s.ListedURL, s.listing = &url, "no; this contract has no list of provers"
	case err != nil:
		s.listing = fmt.Sprintf("not known: %s", err)
	default:
		s.ListedURL, s.listing = &url, cmp.Or(url, "no; `prover list URL` lets owners find this prover")
	}
}

func status(c *cli.Context) error {
	s, err := readStatus(c)
	if err != nil {
		return err
	}
	return console.Print(c, s, func(t *console.Text) {
		running := "not running"
		if s.Running {
			running = "running at " + s.URL
		}
		t.Row("Daemon", running)
		for _, address := range s.Multiaddrs {
			t.Row("Bitswap", address)
		}
		if s.Workers > 0 {
			t.Row("Workers", fmt.Sprint(s.Workers))
		}
		t.Row("Chain", fmt.Sprintf("%d, contract %s, block %d", s.ChainID, s.Contract, s.Block))
		t.Row("Listed", s.listing)
		t.Row("Wallet", fmt.Sprintf("%s holds %s, and can withdraw %s", s.Address, s.Balance, s.Owed))
		if !s.Rent.IsZero() {
			t.Row("Rent", fmt.Sprintf("proofs have earned %s more, which withdraw collects", s.Rent))
		}
		if b := s.Books; b != nil {
			t.Row("Earned", fmt.Sprintf("%s: %s in rent, and %s in fees", b.Earned(), b.Rent, b.Fees))
			t.Row("Spent", fmt.Sprintf("%s on gas for %s, and %s in lost collateral", b.GasSpent, units.Count(b.Transactions, "transaction"), b.CollateralLost))
			t.Row("Profit", fmt.Sprintf("%s since %s", b.Profit, units.Date(b.Since)))
		}
		t.Row("Storage", fmt.Sprintf("%s in %s; %s of %s reserved", units.Size(s.Stored), units.Count(len(s.Deals), "deal"), units.Size(s.Reserved), units.Size(s.Capacity)))
		for _, problem := range s.Problems {
			if problem.Deal != 0 {
				problem.Message = fmt.Sprintf("deal %d: %s", problem.Deal, problem.Message)
			}
			t.Row("Attention", problem.Message)
		}
		if s.Offer != nil {
			t.Row()
			t.Row("OFFER")
			for _, term := range s.Offer.Terms() {
				t.Row(term.Name, term.Text)
			}
		}
		if len(s.Deals) == 0 {
			return
		}
		t.Row()
		t.Row("DEAL", "STANDING", "SIZE", "PROVED", "AUDITED", "PASS/FAIL/MISS", "EARNED", "ENDS", "CID")
		for _, d := range s.Deals {
			if !d.KeptUntil.IsZero() {
				d.Standing += "; kept until " + units.Date(d.KeptUntil)
			}
			if d.Blocked {
				d.Standing += "; blocked"
			}
			t.Row(fmt.Sprint(d.Deal), d.Standing, units.Size(d.Size).String(), d.Proved(), d.Audited(), d.Audits(), d.RentEarned.Plus(d.FeesEarned).String(), units.Date(d.End), d.CID)
		}
	})
}
