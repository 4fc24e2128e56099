// Package hint lets an error carry its remedy apart from its cause. A remedy names controls, which are
// fields of options to a Go program and flags to a command's user, so each front end words them itself.
package hint

import (
	"errors"
	"strings"
)

// Control is something that a user can set, by its name in package client or in the settings.
type Control string

// The controls that remedies name.
const (
	AllowEmpty Control = "Deal.AllowingEmpty"
	MaxAge     Control = "CheckOptions.MaxAge"
	Capacity   Control = "ExtendOptions.Capacity"
	Resend     Control = "SyncOptions.Resend"

	StoreCopies  Control = "StoreOptions.Copies"
	StoreProvers Control = "StoreOptions.Provers"
	Exclude      Control = "StoreOptions.Exclude"
	Fixed        Control = "StoreOptions.Fixed"
	Hidden       Control = "StoreOptions.Hidden"
	KeepGoing    Control = "StoreOptions.KeepGoing"
	NoProofs     Control = "StoreOptions.NoProofs"
	Preserve     Control = "StoreOptions.Preserve"
	ProofEvery   Control = "StoreOptions.ProofEvery"

	FetchBudget Control = "FetchOptions.Budget"
	FetchCAR    Control = "FetchOptions.CAR"
	FetchPath   Control = "FetchOptions.Path"
	Salvage     Control = "FetchOptions.Salvage"

	FromOlder   Control = "MendOptions.FromOlder"
	MendProvers Control = "MendOptions.Provers"
	Replace     Control = "MendOptions.Replace"

	DisputeBudget Control = "DisputeOptions.Budget"
	Demands       Control = "DisputeOptions.Demands"

	DecryptCAR    Control = "DecryptOptions.CAR"
	DecryptCID    Control = "DecryptOptions.CID"
	DecryptFrom   Control = "DecryptOptions.From"
	DecryptOutput Control = "DecryptOptions.Output"
	DecryptPath   Control = "DecryptOptions.Path"
	DecryptWriter Control = "DecryptOptions.Writer"

	Contract   Control = "contract"
	ProverURL  Control = "prover_url"
	RPC        Control = "rpc"
	SpendLimit Control = "spend_limit"
)

// Wording gives a front end's name for a control. Nil keeps the control's own.
type Wording func(control string) string

// Say puts the controls' names in place of each %s of a text, which must not have a user's words in it.
func (w Wording) Say(text string, controls ...Control) string {
	for _, control := range controls {
		name := string(control)
		if w != nil {
			name = w(name)
		}
		text = strings.Replace(text, "%s", name, 1)
	}
	return text
}

// hinted is an error with its remedy.
type hinted struct {
	cause    error
	remedy   string
	controls []Control
}

func (h *hinted) Error() string { return Wording(nil).Explain(h) }
func (h *hinted) Unwrap() error { return h.cause }

// With adds a remedy to an error, in the form that [Wording.Say] takes.
func With(cause error, remedy string, controls ...Control) error {
	return &hinted{cause, remedy, controls}
}

// New is With for a cause that is only a text.
func New(cause, remedy string, controls ...Control) error {
	return With(errors.New(cause), remedy, controls...)
}

// Explain returns an error's text, with every remedy within it in the front end's words.
func (w Wording) Explain(err error) string {
	var causes []error
	switch err := err.(type) { //nolint:errorlint // this is the walk through the wrapped errors
	case *hinted:
		return w.Explain(err.cause) + "; " + w.Say(err.remedy, err.controls...)
	case interface{ Unwrap() error }:
		causes = []error{err.Unwrap()}
	case interface{ Unwrap() []error }:
		causes = err.Unwrap()
	}
	text := err.Error()
	for _, cause := range causes {
		if cause != nil {
			text = strings.Replace(text, cause.Error(), w.Explain(cause), 1)
		}
	}
	return text
}
