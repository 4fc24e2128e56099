package tracker

import (
	"context"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// AccountAge is how old the figures of an [Account] may be while the chain is read without pause.
	AccountAge = 2 * time.Second
	// Prices are read with one reading in pricesShare, and at least every pricesAge.
	pricesShare = 10
	pricesAge   = 5 * time.Minute
	// freshenBurst is how many readings strangers can ask for, beyond one a minute.
	freshenBurst = 30
	freshenWait  = 3 * time.Second
)

// Account is the prover's money, and what transactions cost.
type Account struct {
	Balance, Owed units.Amount
	Prices        gas.Prices
	ReadAt        time.Time // of the balance

	pricedAt time.Time
	unpriced error // why the prices are old, or unknown
}

// readAccount reads the figures that are too old for readings that are a pause apart.
func (t *Tracker) readAccount(ctx context.Context, pause time.Duration) (err error) {
	select {
	case t.accountTurn <- struct{}{}:
		defer func() { <-t.accountTurn }()
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	last, now := t.View().Account, time.Now()
	if now.Sub(last.ReadAt) < AccountAge {
		return nil
	}
	a := last
	if a.Balance, err = t.chain.Balance(ctx, t.chain.Address()); err != nil {
		return err
	}
	if last.unpriced != nil || now.Sub(last.pricedAt) >= min(pricesShare*pause, pricesAge) {
		var prices gas.Prices
		if prices, a.unpriced = t.chain.Prices(ctx); a.unpriced == nil { // deals can be answered for without them
			a.Prices, a.pricedAt = prices, now
		}
	}
	// Earnings mostly change with a transaction of our own, which shows in the balance.
	if pause <= AccountAge || a.pricedAt.Equal(now) || a.Balance.Int().Cmp(last.Balance.Int()) != 0 {
		if a.Owed, err = t.chain.Owed(ctx, t.chain.Address()); err != nil {
			return err
		}
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	a.ReadAt = now
	t.mu.Lock()
	defer t.mu.Unlock()
	t.view.Account = a
	return nil
}

// Freshen reads the account now, for a reply that rests on it. It leaves the last
// reading in place if the node is slow, or if it is asked too often.
func (t *Tracker) Freshen(ctx context.Context) {
	last := t.View().Account
	if time.Since(last.ReadAt) < AccountAge || !t.freshenings.Allow() {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, freshenWait)
	defer cancel()
	if err := t.readAccount(ctx, 0); err != nil || t.Balance().Int().Cmp(last.Balance.Int()) != 0 {
		t.Outdate() // so that health shows it
	}
}

// Prices returns what transactions last cost.
func (t *Tracker) Prices() gas.Prices { return t.View().Account.Prices }

// Balance returns what the wallet last held.
func (t *Tracker) Balance() units.Amount { return t.View().Account.Balance }
