package duties

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// failure is a proof that could not be made. Its deal stays out of all batches.
type failure struct {
	err      error
	sequence deal.Sequence
	damaged  bool // a scrub found why, and could not heal it
	retryAt  time.Time
}

// known returns a deal's failure, unless a write or a repair has come since.
func (p *Prover) known(d Deal) failure {
	f := p.failures.Get(d.Hash)
	if f.sequence != d.Record().Version.Sequence || f.damaged && p.Scrubber.Last(d.Hash).Damage() == nil {
		return failure{}
	}
	return f
}

// givenUp reports whether a deal is known to be damaged beyond healing.
func (p *Prover) givenUp(d Deal) bool { return p.known(d).damaged }

// fail remembers that a version cannot be proved, and spaces out the passes over it.
func (p *Prover) fail(d Deal, sequence deal.Sequence, damage error) error {
	cause := cmp.Or(damage, errors.New("the proof comes out wrong, and a scrub finds no damage; check this machine's memory"))
	f := failure{
		err:      fmt.Errorf("cannot prove the deal, which costs its rent and then its collateral: %w", cause),
		sequence: sequence, damaged: damage != nil,
		retryAt: time.Now().Add(max(d.Terms.ChallengeWindow/4, 8*p.Passes.expected(d)).Std()),
	}
	p.failures.Update(d.Hash, func(stored *failure) { *stored = f })
	return f.err
}

// stillFailing returns the deal's failure while it is too soon to read all its data
// again, or while a scrub still finds blocks lost. So a lost deal costs no gas.
func (p *Prover) stillFailing(ctx context.Context, d Deal) error {
	f := p.known(d)
	if time.Now().Before(f.retryAt) {
		return f.err
	}
	if !f.damaged {
		return nil
	}
	report, err := p.Scrubber.ScrubNow(ctx, d.Hash)
	if err != nil || report.LostCount == 0 {
		return err
	}
	return p.fail(d, f.sequence, report.Damage())
}

func damagedKeys(err error) bool {
	return errors.Is(err, dealstore.ErrKeysDamaged) || errors.Is(err, public.ErrTags)
}
