package client

import (
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
)

// The kinds of error, to be tested with [errors.Is].
var (
	// ErrProver means that the prover failed a check: it sent wrong data, withheld
	// some, or went back on what it signed.
	ErrProver = fault.ErrProver
	// ErrProverUnreachable and ErrChainUnreachable mean that no usable reply came.
	// The fault may lie on either side, and may pass.
	ErrProverUnreachable = fault.ErrUnreachable
	ErrChainUnreachable  = rpc.ErrUnreachable
	// ErrFunds means that the wallet cannot pay.
	ErrFunds = txmgr.ErrFunds
	// ErrLimit means that a price is above what the settings allow. Nothing was spent on it.
	ErrLimit = fault.ErrLimit
	// ErrNoDeal means that the home has no deal of that number.
	ErrNoDeal = fault.ErrNoDeal
	// ErrNotActive means that the deal has ended, or was never accepted.
	ErrNotActive = fault.ErrNotActive
	// ErrTooSoon means that the deal's terms allow no further audit or call yet.
	ErrTooSoon = fault.ErrTooSoon
	// ErrRetired means that the deal's audit key has rejected a certificate, and
	// may not be used again. [Deal.Rekey] replaces it.
	ErrRetired = fault.ErrRetired
	// ErrChanged means that another writer changed the deal meanwhile. Try again.
	ErrChanged = fault.ErrChanged
)

// Wording gives a program's own name, such as a flag, for a control that a piece of advice names. A control is a field
// or a method of this package, as in "FetchOptions.Path", or a setting, as in "spend_limit". Nil keeps those names.
type Wording func(control string) string

// Explain returns the text of an error, with the advice in it so worded.
func (w Wording) Explain(err error) string { return hint.Wording(w).Explain(err) }
