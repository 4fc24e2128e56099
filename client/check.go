package client

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// CheckOptions steers [Check].
type CheckOptions struct {
	// Settings are as in [Options]. Check needs "rpc" and "contract".
	Settings map[string]string
	// Home, unless empty, is where to find whichever of the two Settings lacks.
	Home string
	// MaxAge is how old the newest proof may be, by default 8 days.
	MaxAge time.Duration
}

// Checked is what the contract says of a deal's newest proof.
type Checked struct {
	Deal     DealID         `json:"deal"`
	Status   Status         `json:"status"`
	Owner    common.Address `json:"owner"`
	Prover   common.Address `json:"prover"`
	CID      string         `json:"cid"`       // of the version that was proved; empty if none was
	ProvenAt *time.Time     `json:"proven_at"` // as of when the proof shows the data; nil if never
	Proved   bool           `json:"proved"`    // within MaxAge
	// ProofPeriod is in seconds, and 0 in a deal without proofs.
	ProofPeriod uint64 `json:"proof_period_seconds"`
}

// Check asks the contract when anyone's deal was last proved. It needs no wallet.
// A deal's owner can forge its proofs, so they show that the prover has the data
// or that this owner colludes with it.
func Check(ctx context.Context, id DealID, options CheckOptions) (Checked, error) {
	settings, err := options.settings()
	if err != nil {
		return Checked{}, err
	}
	node, err := rpc.Dial(ctx, settings.RPC, settings.PollInterval.Std())
	if err != nil {
		return Checked{}, err
	}
	defer node.Close()
	domain := deal.Domain{ChainID: settings.ChainID, Contract: settings.Contract}
	if domain.ChainID == 0 {
		if domain.ChainID, err = node.ChainID(ctx); err != nil {
			return Checked{}, err
		}
	}
	reader, err := oracle.OpenReader(ctx, node, domain, settings.Confirmations)
	if err != nil {
		return Checked{}, err
	}
	state, proved, err := reader.Proved(ctx, deal.ID(id))
	if err != nil {
		return Checked{}, err
	}
	if state.Status == deal.Unknown {
		return Checked{}, fault.As(fault.ErrNoDeal, fmt.Errorf("the contract at %s has no deal %d; check the number and the contract", domain.Contract, id))
	}
	return options.judge(state, proved, node.Soon()), nil
}

func (o CheckOptions) settings() (config.Challenger, error) {
	settings := config.ChallengerDefaults()
	if o.MaxAge < 0 {
		return settings, hint.New("no proof has a negative age", "raise %s", hint.MaxAge)
	}
	if err := config.Override(o.Settings, &settings); err != nil || settings.RPC != "" && settings.Contract != (common.Address{}) {
		return settings, err
	}
	if o.Home == "" || !config.Exists(o.Home) {
		return settings, hint.New("there is no home to say which chain to ask", "give %s and %s", hint.RPC, hint.Contract)
	}
	err := config.Load(o.Home, o.Settings, &settings)
	return settings, err
}

func (o CheckOptions) judge(state deal.State, proved cid.Cid, now time.Time) Checked {
	c := Checked{
		Deal: DealID(state.ID), Status: Status(state.Status.String()), Owner: state.Owner, Prover: state.Prover,
		ProofPeriod: state.Terms.Addendum.ProofPeriod.Seconds(),
	}
	if at := state.Proofs.Newest.Time; !at.IsZero() {
		c.CID, c.ProvenAt = proved.String(), new(at.UTC())
		c.Proved = now.Truncate(time.Second).Sub(at) <= cmp.Or(o.MaxAge, (deal.DefaultProofPeriod+units.Day).Std())
	}
	return c
}
