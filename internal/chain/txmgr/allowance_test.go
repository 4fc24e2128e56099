package txmgr

import (
	"context"
	"errors"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

var errSpent = errors.New("spent")

// purse grants some reservations, whatever their size.
type purse struct {
	sync.Mutex
	grants            int
	reserved, settled units.Amount
}

func (p *purse) Reserve(_ context.Context, _ uint64, most units.Amount) error {
	p.Lock()
	defer p.Unlock()
	if p.grants == 0 {
		return errSpent
	}
	p.grants, p.reserved = p.grants-1, p.reserved.Plus(most)
	return nil
}

func (p *purse) Settle(_ context.Context, _ uint64, cost units.Amount) { p.settled = cost }

func TestNothingIsSignedThatAnAllowanceRefuses(t *testing.T) {
	onNode(t, func(f *fixture) {
		manager := New(f.node, f.key, f.config)
		_, err := manager.Send(WithAllowance(f.t.Context(), &purse{}), payment)
		check.Is(f.t, "the outcome", err, errSpent)
		check.Equal(f.t, "entries in the journal", len(check.Must(manager.journal.nonces())), 0)
	})
}

func TestHigherBidsStayWithinAnAllowance(t *testing.T) {
	onNode(t, func(f *fixture) {
		p, done := &purse{grants: 2}, make(chan units.Amount)
		go func() {
			done <- check.Must(New(f.node, f.key, f.config).Send(WithAllowance(f.t.Context(), p), payment)).Cost
		}()
		synctest.Wait()
		for range 5 {
			f.with(func() { f.head++ })
			pass(time.Minute)
		}
		f.mine()
		cost := <-done
		check.Equal(f.t, "grants left", p.grants, 0)
		check.Equal(f.t, "what the mined bid could cost", f.mined[0].Cost().String(), p.reserved.Int().String())
		check.Equal(f.t, "what is settled", p.settled.Int().String(), cost.Plus(payment.Value).Int().String())
	})
}
