package daemon

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/cli/keyfile"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/duties"
	"github.com/vespo-oracle/oracle/prover/internal/ledger"
)

// connect reaches the chain for a command, beside any running daemon.
func connect(ctx context.Context, home string, config Config, ask keyfile.Prompt, note func(string)) (*chain.Conn, error) {
	key, err := config.Wallet(home, ask).Open()
	if err != nil {
		return nil, err
	}
	reach := config.Chain(home)
	reach.Warn = txmgr.WarnOnce(note)
	reach.Mined = ledger.New(home, config.ChainID, func(err error) {
		if err != nil {
			note(fmt.Sprintf("This transaction's gas will be missing from the profit: %s.", err))
		}
	}).Spend
	return chain.Connect(ctx, reach, key)
}

// Withdraw collects the rent that proofs have earned, and sends all that the contract
// owes to an address, or to the wallet if that is zero. Note hears of what it cannot do.
func Withdraw(ctx context.Context, home string, config Config, ask keyfile.Prompt, note func(string), to common.Address) (oracle.Withdrawal, error) {
	conn, err := connect(ctx, home, config, ask, note)
	if err != nil {
		return oracle.Withdrawal{}, err
	}
	defer conn.Close()
	var gas uint64
	if conn.HasProofs() {
		held, err := readHeld(ctx, home, config.Store)
		if err == nil {
			gas, err = collectRent(ctx, conn, held)
		}
		if err != nil { // what is owed already must be within reach without the store
			note(fmt.Sprintf("The rent of running deals stays in the contract for now: %s.", err))
		}
	}
	sent, err := conn.Withdraw(ctx, to)
	sent.Gas += gas
	nudge(ctx, home)
	return sent, err
}

// heldDeals is the part of a status that names the deals.
type heldDeals struct {
	Deals []heldDeal `json:"deals"`
}

type heldDeal struct {
	Deal deal.ID     `json:"deal"`
	Hash common.Hash `json:"deal_hash"`
}

// readHeld lists a home's deals without the wallet or the chain.
func readHeld(ctx context.Context, home string, config StoreConfig) (heldDeals, error) {
	return eitherWay(ctx, home, "/status", func() (held heldDeals, err error) {
		store, closeStore, err := OpenReadOnly(ctx, home, config)
		if err != nil {
			return held, err
		}
		for _, d := range store.Deals() {
			held.Deals = append(held.Deals, heldDeal{d.Record().ID, d.Hash})
		}
		return held, closeStore()
	})
}

func collectRent(ctx context.Context, conn *chain.Conn, held heldDeals) (gas uint64, err error) {
	var ids []deal.ID
	ours := map[common.Hash]bool{}
	for _, d := range held.Deals {
		ids, ours[d.Hash] = append(ids, d.Deal), true
	}
	head, err := conn.Head(ctx)
	if err != nil {
		return 0, err
	}
	states, err := conn.Deals(ctx, head.Number, ids)
	if err != nil {
		return 0, err
	}
	states = slices.DeleteFunc(states, func(s deal.State) bool { return !ours[s.Hash] }) // a reorg gave its number to another
	prices, err := conn.Prices(ctx)
	if err != nil {
		return 0, err
	}
	return duties.CollectRent(ctx, conn, states, prices)
}

// Notice is the outcome of [GiveNotice].
type Notice struct {
	Deal deal.ID   `json:"deal"`
	End  time.Time `json:"end"`
	Gas  uint64    `json:"gas"` // 0 if notice had been given already
	// Running says that the home's daemon answers.
	Running bool `json:"running"`
}

// Operator is the person who runs a command.
type Operator interface {
	Note(text string)
	// Confirm returns an error unless they agree.
	Confirm(ctx context.Context, text string) error
}

// GiveNotice brings a deal's end forward to the prover's notice from now.
func GiveNotice(ctx context.Context, home string, config Config, ask keyfile.Prompt, operator Operator, id deal.ID) (Notice, error) {
	conn, err := connect(ctx, home, config, ask, operator.Note)
	if err != nil {
		return Notice{}, err
	}
	defer conn.Close()
	state, err := conn.Deal(ctx, id)
	switch {
	case err != nil:
		return Notice{}, err
	case state.Prover != conn.Address():
		return Notice{}, fmt.Errorf("deal %d is not this prover's; status lists its deals", id)
	case state.Status != deal.Active || !conn.Soon().Before(state.Terms.End):
		return Notice{}, fmt.Errorf("deal %d is not running, so it needs no notice", id)
	case !state.Terms.Addendum.Agreed:
		return Notice{}, fmt.Errorf("the terms of deal %d give the prover no notice; it ends at %s, unless the owner extends it", id, units.Date(state.Terms.End))
	case state.ProverLeaving:
		return Notice{Deal: id, End: state.Terms.End.UTC(), Running: nudge(ctx, home)}, nil
	}
	end := "still end at " + units.Date(state.Terms.End)
	if notice := state.Terms.Addendum.ProverNotice; conn.Soon().Add(notice.Std()).Before(state.Terms.End) {
		end = fmt.Sprintf("end in %s, and not at %s", notice, units.Date(state.Terms.End))
	}
	warning := fmt.Sprintf("Deal %d will %s, and the daemon will extend it no more. That cannot be undone.", id, end)
	if err := operator.Confirm(ctx, warning); err != nil {
		return Notice{}, err
	}
	receipt, err := conn.GiveProverNotice(ctx, id)
	if err != nil {
		return Notice{}, err
	}
	state, err = conn.Deal(ctx, id)
	return Notice{id, state.Terms.End.UTC(), receipt.Gas, nudge(ctx, home)}, err
}
