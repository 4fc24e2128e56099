package devnet

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/prover"
	"github.com/vespo-oracle/oracle/internal/units"
)

// ProverHomes returns the provers' homes, in the order of ProverURLs.
func (n *Net) ProverHomes() (homes []string) {
	for i := range n.ProverURLs {
		homes = append(homes, n.proverHome(i))
	}
	return homes
}

func (n *Net) proverHome(i int) string {
	if i == 0 {
		return filepath.Join(n.dir, "prover")
	}
	return filepath.Join(n.dir, "prover"+strconv.Itoa(i+1))
}

// AddProvers adds funded homes until there are so many provers, and lists on the
// chain each that it has not listed before, the first too. It starts none of them.
func (n *Net) AddProvers(ctx context.Context, total int) error {
	for len(n.ProverURLs) < total {
		if _, err := n.createProver(ctx); err != nil {
			return err
		}
		if err := n.save(); err != nil {
			return err
		}
	}
	if has, err := n.hasList(ctx); !has {
		return err
	}
	for ; n.Listed < len(n.ProverURLs); n.Listed++ {
		home, settings := n.proverHome(n.Listed), prover.DefaultConfig()
		err := config.Read(home, &settings)
		if err == nil {
			_, err = prover.SetListing(ctx, home, settings, nil, agreeing{}, prover.Listing{URL: n.ProverURLs[n.Listed], Unchecked: true})
		}
		if err != nil {
			return fmt.Errorf("cannot list the prover of %s: %w", home, err)
		}
	}
	return n.save()
}

// hasList is false for a test network that a release without proofs set up.
func (n *Net) hasList(ctx context.Context) (bool, error) {
	node, err := rpc.Dial(ctx, n.RPC, poll.Std())
	if err != nil {
		return false, err
	}
	defer node.Close()
	reader, err := oracle.OpenReader(ctx, node, n.Domain, 0)
	return err == nil && reader.HasProofs(), err
}

// agreeing is an operator whose coins are worthless.
type agreeing struct{}

func (agreeing) Note(string)                           {}
func (agreeing) Confirm(context.Context, string) error { return nil }

func (n *Net) createProver(ctx context.Context) (common.Address, error) {
	settings := prover.DefaultConfig()
	settings.Common, settings.Listen, settings.MaxBlockAge = n.shared(), freeAddress(), 0
	for slices.Contains(n.ProverURLs, units.URL("http://"+settings.Listen)) { // whose prover is not running yet
		settings.Listen = freeAddress()
	}
	offer := &settings.Offer
	offer.ChallengeWindow, offer.DemandWindow, offer.MinInterval, offer.NoticePeriod = 30*units.Second, DemandWindow, 0, 5*units.Second
	offer.MinProofPeriod, offer.Keep = MinProofPeriod, 0
	offer.CollateralPerGiB, offer.ReadRate = units.Gwei(1e9), 0
	address, err := n.createHome(ctx, n.proverHome(len(n.ProverURLs)), &settings, &settings.Common)
	if err == nil {
		n.ProverURLs = append(n.ProverURLs, units.URL("http://"+settings.Listen))
	}
	return address, err
}
