package rental

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
)

type extender interface {
	ExtensionCost(context.Context, deal.ID, deal.Extension) (units.Amount, error)
	Extend(ctx context.Context, e deal.Extension, owner, prover wallet.Signature, cost units.Amount) (rpc.Receipt, error)
}

// Extended is the outcome of an extension.
type Extended struct {
	Deal     deal.ID
	End      time.Time
	Capacity uint64
	Cost     units.Amount
	Gas      uint64
}

// maxRise is how many times dearer each byte may get in an extension that the owner did not ask for by name.
const maxRise = 2

// collateralWait is a little over two blocks of a slow chain.
const collateralWait = 30 * time.Second

// Extend puts a deal's end off by some time, and raises its capacity to at least
// the given one. The caller has taken the write lock.
func (r Renter) Extend(ctx context.Context, s *dealview.View, by units.Duration, capacity units.Size) (Extended, error) {
	return r.extend(ctx, s, by, capacity, true)
}

// ErrDearer is the refusal of a renewal.
var ErrDearer = errors.New("the prover's price has more than doubled")

// Renew is Extend for an owner who is not there. It refuses a price that has risen much.
func (r Renter) Renew(ctx context.Context, s *dealview.View, by units.Duration) (Extended, error) {
	return r.extend(ctx, s, by, 0, false)
}

// Grow is the same for a write that needs more capacity.
func (r Renter) Grow(ctx context.Context, s *dealview.View, capacity units.Size) (Extended, error) {
	return r.extend(ctx, s, 0, capacity, false)
}

func (r Renter) extend(ctx context.Context, s *dealview.View, by units.Duration, capacity units.Size, anyPrice bool) (Extended, error) {
	if err := errors.Join(s.CatchUp(ctx), s.RequireActive()); err != nil {
		return Extended{}, err
	}
	t := s.State.Terms
	ask := wire.ExtensionRequest{
		Format: wire.Format, End: t.End.Add(by.Std()).Truncate(time.Second),
		Capacity: max(uint64(t.Capacity), t.BlockSize.Columns(uint64(capacity))*uint64(t.BlockSize)),
	}
	result := Extended{Deal: s.State.ID, End: ask.End.UTC(), Capacity: ask.Capacity}
	if ask.End.Equal(t.End) && ask.Capacity == uint64(t.Capacity) {
		return result, nil
	}
	if ask.Capacity > uint64(t.Capacity) {
		if err := requireGrowable(ctx, s); err != nil {
			return result, err
		}
	}
	before, err := s.Prover.Offer(ctx)
	if err != nil {
		return result, err
	}
	quote, err := s.Prover.Quote(ctx, ask)
	if err != nil {
		return result, err
	}
	e := quote.Extension
	digest := r.Home.Domain.ExtensionDigest(e)
	if e.Deal != s.State.Hash || !e.End.Equal(ask.End) || e.Capacity != ask.Capacity || !quote.Signature.Verify(digest, s.State.Prover) {
		return result, fault.Prover(errors.New("its quote is not for what was asked, or not signed"))
	}
	if !anyPrice && t.RentPerSecond.Times(maxRise).Times(e.Capacity).Over(uint64(t.Capacity)).Less(e.RentPerSecond) {
		if by > 0 {
			return result, ErrDearer
		}
		return result, fault.As(fault.ErrLimit, hint.New("the deal needs more capacity, and the prover's price has more than doubled",
			fmt.Sprintf("if that is right, first extend deal %d with %%s %d", s.State.ID, e.Capacity), hint.Capacity))
	}
	repriced, err := r.checkQuotedRent(ctx, s, before, e)
	if err != nil {
		return result, err
	}
	var payment units.Amount
	if result.Cost, payment, err = r.agreeToCost(ctx, s.State, before, e, repriced); err != nil {
		return result, err
	}
	signature, err := s.Wallet.Sign(digest)
	if err != nil {
		return result, err
	}
	receipt, err := r.Contract.Extend(ctx, e, signature, quote.Signature, payment)
	result.Gas = receipt.Gas
	if err != nil {
		return result, err
	}
	if t.Collateral.Less(t.CollateralAt(units.Size(e.Capacity))) {
		return result, awaitCollateral(ctx, s)
	}
	return result, s.Reload(ctx)
}

// requireGrowable refuses a deal whose data can never change.
func requireGrowable(ctx context.Context, s *dealview.View) error {
	v, err := s.Binding(ctx)
	if err == nil && v.Layout == deal.DAG {
		return hint.With(fmt.Errorf("deal %d holds a DAG that cannot change, so more capacity would be of no use", s.State.ID), "leave out %s", hint.Capacity)
	}
	return err
}

// quoteSlack is how far the prover's clock may be from ours, and the quote from the chain's time.
const quoteSlack = time.Minute

// checkQuotedRent refuses a rent above what the prover's public offer leads to. That follows the
// price of gas, so the offers before and after the quote both count. An older prover also puts today's
// price on the time that is paid for. What that adds is returned, unless it more than doubles the cost.
func (r Renter) checkQuotedRent(ctx context.Context, s *dealview.View, offer wire.Offer, e deal.Extension) (repriced units.Amount, err error) {
	t, now := s.State.Terms, r.Clock.Soon()
	// The mean rises with the clock if prices have risen, and falls with it if they have fallen.
	fair := func(o wire.Offer) units.Amount {
		return o.RentAfter(t, t.Extended(e), now.Add(quoteSlack)).Max(o.RentAfter(t, t.Extended(e), now.Add(-quoteSlack)))
	}
	if !fair(offer).Less(e.RentPerSecond) {
		return repriced, nil
	}
	after, err := s.Prover.Offer(ctx)
	if err != nil {
		return repriced, err
	}
	honest, price := e, offer.RentFor(t.Extended(e)).Max(after.RentFor(t.Extended(e)))
	honest.RentPerSecond = fair(offer).Max(fair(after))
	repriced = t.RentAdded(e, now).Minus(t.RentAdded(honest, now))
	switch {
	case price.Max(honest.RentPerSecond).Less(e.RentPerSecond):
		return repriced, fault.As(fault.ErrLimit, fmt.Errorf("the prover quotes %s a second, and its own offer comes to %s; try again, or store the data elsewhere", e.RentPerSecond, honest.RentPerSecond))
	case t.RentAdded(honest, now).Less(repriced):
		return repriced, fault.As(fault.ErrLimit, fmt.Errorf("the prover asks %s more for time that is already paid for; extend nearer to the end, or store the data elsewhere", repriced))
	}
	return repriced, nil
}

// agreeToCost returns the rent and the fee that an extension adds, once the owner has agreed to
// them, and how much of that the owner must send. The rest is in the escrow already.
func (r Renter) agreeToCost(ctx context.Context, state deal.State, offer wire.Offer, e deal.Extension, repriced units.Amount) (cost, payment units.Amount, err error) {
	head, err := r.Contract.Head(ctx)
	if err != nil {
		return cost, payment, err
	}
	if payment, err = r.Contract.ExtensionCost(ctx, state.ID, e); err != nil {
		return cost, payment, err
	}
	prices, err := r.Contract.Prices(ctx)
	if err != nil {
		return cost, payment, err
	}
	t, capacity := state.Terms, units.Size(e.Capacity)
	cost = t.RentAdded(e, head.Time).Max(payment)
	seconds := t.Extended(e).SecondsLeft(t.End)
	b := bill{
		terms: t, prices: prices, seconds: seconds, rent: cost.Minus(repriced), proofs: proofRent(offer, t, seconds),
		steps: []gas.Step{gas.Extend}, watch: r.Config.Watch,
	}
	b.add(repriced, "because this prover puts today's price on time that is already paid for")
	notes := fmt.Sprintf("That is %s more in rent.", cost)
	if state.NoticeGiven {
		notes += fmt.Sprintf(" It takes back your notice, and %s of it comes from the escrow that you would have got back.", cost.Minus(payment))
	}
	raised := t.CollateralAt(capacity)
	if t.Collateral.Less(raised) {
		cost, payment = cost.Plus(t.Fee), payment.Plus(t.Fee)
		b.add(t.Fee, fmt.Sprintf("as a fee for raising the prover's stake to %s", raised))
	}
	text := fmt.Sprintf("Extending deal %d to a capacity of %s until %s costs%s%s", state.ID, capacity, units.Date(e.End), &b,
		warnOfCollateral(t, state.CollateralLeft.Plus(state.CollateralDue).Plus(raised.Minus(t.Collateral)), prices))
	if err := r.checkLimit(cost); err != nil {
		return cost, payment, err
	}
	return cost, payment, r.UI.Confirm(ctx, text+notes)
}

// awaitCollateral gives the prover a moment to pay in what an extension has added.
func awaitCollateral(ctx context.Context, s *dealview.View) error {
	start := time.Now()
	err := s.Clock.Until(ctx, func() (bool, error) {
		err := s.Reload(ctx)
		return s.State.CollateralDue.IsZero() || time.Since(start) > collateralWait, err
	})
	if due := s.State.CollateralDue; err == nil && !due.IsZero() {
		s.UI.Note(fmt.Sprintf("The prover has not yet paid in %s of collateral for deal %d. Until it does it can collect no rent, and at the end the sum comes out of its rent.", due, s.State.ID))
	}
	return err
}
