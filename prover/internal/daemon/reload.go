package daemon

import (
	"errors"
	"fmt"
	"strings"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// Reload puts the offer of the settings that load returns in force, and touches nothing
// else. What it cannot apply becomes a problem until the next call. Make one call at a time.
func (d *Daemon) Reload(load func() (Config, error)) {
	next, err := load()
	// This also catches a file that is empty, or half written, and so would offer the defaults.
	if err == nil && (next.ChainID != d.config.ChainID || next.Contract != d.config.Contract) {
		err = errors.New("chain_id or contract is missing or has changed")
	}
	d.problems.Update(problems.Settings, 0, nil) // so that the outcome of each reload is logged
	if err != nil {
		d.problems.Update(problems.Settings, 0, fmt.Errorf("the old offer stays, since the settings cannot be reloaded: %w", err))
		return
	}
	before := d.config
	before.Offer = d.desk.Settings()
	after := before
	after.Offer = next.Offer
	after.Offer.ReadRate = before.Offer.ReadRate // the speed that follows from it is fixed at the start
	d.desk.Reconfigure(after.Offer)
	d.passes.SetLeastWindow(after.Offer.ChallengeWindow)
	changed := config.Changed(&before, &after)
	if waiting := config.Changed(&after, &next); len(waiting) > 0 {
		d.problems.Update(problems.Settings, 0, fmt.Errorf("these settings have changed, and need a restart: %s", strings.Join(waiting, ", ")))
	}
	d.log.Info("reloaded the offer", "changed", changed)
	d.wakeUp()
}
