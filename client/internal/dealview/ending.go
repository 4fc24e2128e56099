package dealview

import (
	"context"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Glance bounds a request to a prover that may be long gone, and that a command can do without.
const Glance = 3 * time.Second

// Fate says what becomes of a deal's data once the deal has ended for a reason.
func (o *Owner) Fate(ctx context.Context, state deal.State, reason deal.EndReason) string {
	offer, err := o.offerFor(ctx, state)
	keep := offer.Keep
	if reason.Miss() {
		keep = offer.KeepAfterMiss
	}
	switch {
	case err != nil:
		return "The prover cannot be reached to say how long it keeps an ended deal, so it may delete the data at once."
	case keep == 0:
		return "The prover will then delete the data at once, so fetch what you need first."
	}
	return fmt.Sprintf("The prover says that it will then delete the data after %s, or sooner if it needs the room; until then fetch still works.", units.Seconds(keep))
}

func (o *Owner) offerFor(ctx context.Context, state deal.State) (wire.Offer, error) {
	ctx, cancel := context.WithTimeout(ctx, Glance)
	defer cancel()
	record, err := o.Home.Folder(state.Hash).Read()
	if err != nil {
		return wire.Offer{}, err
	}
	prover, err := o.Dial(record.ProverURL, record.Listed, state.Hash)
	if err != nil {
		return wire.Offer{}, err
	}
	offer, err := prover.Offer(ctx)
	if err == nil && offer.Prover != state.Prover {
		err = fault.ErrUnreachable
	}
	return offer, err
}

// Forfeiture says what follows from settling a deal that lacks its proofs.
func (o *Owner) Forfeiture(ctx context.Context, state deal.State) string {
	return fmt.Sprintf("The prover has not proved deal %d in time. Ending it now costs only gas, and gives you the unearned rent and %s of collateral. %s",
		state.ID, state.CollateralLeft, o.Fate(ctx, state, deal.ProofsMissed))
}
