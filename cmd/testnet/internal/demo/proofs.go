package demo

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
)

const poll = rpc.Poller(50 * time.Millisecond)

// awaitProof moves the chain's clock on by a period. The prover does the rest.
func (d *demo) awaitProof(ctx context.Context) (Step, error) {
	if err := d.net.Chain.Skip(ctx, deal.DefaultProofPeriod.Std()); err != nil {
		return Step{}, err
	}
	proof, err := d.awaitEvent(ctx, "proof")
	if err != nil {
		return Step{}, err
	}
	node, err := ethclient.DialContext(ctx, string(d.net.RPC))
	if err != nil {
		return Step{}, err
	}
	defer node.Close()
	receipt, err := node.TransactionReceipt(ctx, proof.Transaction)
	if err != nil {
		return Step{}, err
	}
	return Step{Size: d.Size, Gas: receipt.GasUsed, Result: "PROVED: the prover sent a proof of every byte, and the contract accepted it"}, nil
}

// awaitForfeit moves the chain's clock past the deal's end, while the owner sends nothing.
func (d *demo) awaitForfeit(ctx context.Context) (Step, error) {
	if err := d.net.Chain.Skip(ctx, term); err != nil {
		return Step{}, err
	}
	end, err := d.awaitEvent(ctx, "ended")
	if err == nil && end.Reason != deal.ProofsMissed.String() {
		err = fmt.Errorf("the deal should end for lack of proofs, and it %s", end.Text)
	}
	return Step{Result: end.Text}, err
}

func (d *demo) awaitEvent(ctx context.Context, kind string) (found client.Event, err error) {
	err = poll.Until(ctx, func() (bool, error) {
		history, err := d.owner.Deal(d.Deal).History(ctx)
		for _, found = range history.Events {
			if found.Kind == kind {
				return true, nil
			}
		}
		return false, err
	})
	return found, err
}
