// Package fault has the kinds of error that the owner's side tells apart.
// Package client exports and documents them.
package fault

import (
	"errors"
	"fmt"
)

// The kinds of error.
var (
	ErrProver      = errors.New("the prover failed a check")
	ErrUnreachable = errors.New("cannot reach the prover")
	ErrChanged     = errors.New("the deal was changed meanwhile; try again")
	ErrRetired     = errors.New("the audit key is retired")
	ErrTooSoon     = errors.New("too soon")
	ErrNoDeal      = errors.New("no such deal")
	ErrNotActive   = errors.New("the deal is not active")
	ErrLimit       = errors.New("over a spending limit")
	// ErrUnsuitable marks the reasons for which one prover's offer will not do.
	ErrUnsuitable = errors.New("the offer does not suit")
)

// ErrRolledBack is the fault of a prover that has gone back on a version.
var ErrRolledBack = Prover(errors.New("it holds an older version of the deal than it signed; audit records that, and dispute claims the collateral"))

// Prover blames the prover. Trouble that might be on the owner's side must never get this.
func Prover(cause error) error { return fmt.Errorf("%w: %w", ErrProver, cause) }

// As returns an error that reads as err does, and is also of the given kind.
func As(kind, err error) error { return marked{err, kind} }

type marked struct {
	error
	kind error
}

func (m marked) Unwrap() []error { return []error{m.error, m.kind} }
