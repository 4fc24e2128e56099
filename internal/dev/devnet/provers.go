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
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover"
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
		home := n.proverHome(n.Listed)
		if err := prover.List(ctx, home, string(n.ProverURLs[n.Listed])); err != nil {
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

func (n *Net) createProver(ctx context.Context) (common.Address, error) {
	listen := freeAddress()
	for slices.Contains(n.ProverURLs, units.URL("http://"+listen)) { // whose prover is not running yet
		listen = freeAddress()
	}
	home, shared := n.proverHome(len(n.ProverURLs)), n.shared()
	address, err := n.createHome(ctx, home, &shared, &shared)
	if err != nil {
		return common.Address{}, err
	}
	err = prover.Configure(home, config.Overrides{
		"listen": listen, "max_block_age": "0s",
		"offer.challenge_window": "30s", "offer.demand_window": DemandWindow.String(), "offer.min_interval": "0s", "offer.notice_period": "5s",
		"offer.min_proof_period": MinProofPeriod.String(), "offer.keep": "0s", "offer.collateral_per_gib": "1 ETH", "offer.read_rate": "0",
	})
	if err == nil {
		n.ProverURLs = append(n.ProverURLs, units.URL("http://"+listen))
	}
	return address, err
}
