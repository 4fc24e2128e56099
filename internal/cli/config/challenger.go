package config

import (
	"errors"

	"github.com/vespo-oracle/oracle/internal/units"
)

// Challenger is a challenger's config.toml.
type Challenger struct {
	Common
	ProverURL   units.URL      `toml:"prover_url" comment:"The prover for new deals."`
	CAFile      units.Path     `toml:"ca_file" comment:"PEM certificates to trust for provers, in place of the system's."`
	Timeout     units.Duration `toml:"timeout" comment:"How long a prover may make no progress, or take to accept a deal."`
	SendTimeout units.Duration `toml:"send_timeout" comment:"How long to wait for a transaction before leaving it to the next command."`
	SpendLimit  units.Amount   `toml:"spend_limit" comment:"The most rent and setup fee for one deal or extension. A prover sets its own prices."`
	FeeLimit    units.Amount   `toml:"fee_limit" comment:"The highest fee for each audit, demand or call that a new deal may have."`
	Encrypt     bool           `toml:"encrypt" comment:"Whether store encrypts without being asked to."`

	AllowPrivateProvers bool `toml:"allow_private_provers" comment:"Whether provers from the contract's list may be at private or loopback addresses. They may anyway if rpc is at one."`

	Watch Watch `toml:"watch"`
}

// Watch steers the watch command.
type Watch struct {
	Interval      units.Duration `toml:"interval" comment:"The mean time between two audits of a deal."`
	WarnBefore    units.Duration `toml:"warn_before" comment:"How long before a term runs out to warn of it."`
	Webhook       units.URL      `toml:"webhook" comment:"Gets a POST of JSON on a fail, a miss, an answer that could not be checked, a retired key, an overdue proof, or a prover's notice."`
	Command       string         `toml:"command" comment:"Is run by sh on the same events, with the same JSON as its input."`
	NotifyTrouble bool           `toml:"notify_trouble" comment:"Whether they also hear of ending terms, and of other errors."`
	EndDeals      bool           `toml:"end_deals" comment:"Whether watch may record the third miss in a row, which ends a deal. The prover may then delete the data."`

	Maintain     bool           `toml:"maintain" comment:"Whether watch keeps the data alive: it audits off the chain, repairs, replaces provers, claims collateral and renews. If not, it audits on the chain, without a budget."`
	Budget       units.Amount   `toml:"budget" comment:"With maintain, the most that watch pays in any 30 days: rent, fees and gas together."`
	ReplaceAfter units.Duration `toml:"replace_after" comment:"With maintain, how long a copy may be out of reach or damaged before a new one takes its place."`
	RenewBefore  units.Duration `toml:"renew_before" comment:"With maintain, how long before a term runs out to renew it. 0 renews nothing."`
	RenewFor     units.Duration `toml:"renew_for" comment:"How much time a renewal buys."`
}

// ChallengerDefaults returns the settings that suit a public chain, for those that a home's file leaves out.
func ChallengerDefaults() Challenger {
	return Challenger{
		Common: Defaults(), Timeout: 2 * units.Minute, SendTimeout: 30 * units.Minute, SpendLimit: units.Gwei(1e9), FeeLimit: units.Gwei(2e7),
		Watch: Watch{Interval: units.Day, WarnBefore: 7 * units.Day, Budget: units.Gwei(1e8), ReplaceAfter: 3 * units.Day, RenewBefore: 14 * units.Day, RenewFor: 30 * units.Day},
	}
}

// NewChallenger returns the settings of a new home. Only those let watch spend on upkeep.
func NewChallenger() Challenger {
	c := ChallengerDefaults()
	c.Watch.Maintain = true
	return c
}

// Validate implements [Settings].
func (c *Challenger) Validate() error {
	if min(c.Timeout, c.SendTimeout, c.Watch.Interval, c.Watch.RenewFor) == 0 {
		return errors.New("timeout, send_timeout, interval and renew_for must be above 0")
	}
	return c.Common.Validate()
}
