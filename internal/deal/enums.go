package deal

import "strconv"

// The values of each type here are those of the contract's enum of that meaning.

// Status is the stage of a deal's life.
type Status uint8

// The stages, in order.
const (
	Unknown Status = iota
	Proposed
	Active
	Ended
)

func (s Status) String() string { return name(s, "unknown", "proposed", "active", "ended") }

// EndReason says why a deal ended.
type EndReason uint8

// The ways to end.
const (
	NotEnded EndReason = iota
	Cancelled
	NeverAccepted
	TermOver
	Notice
	ChallengesMissed
	DemandMissed
	ProofsMissed
	CallMissed
)

func (r EndReason) String() string {
	return name(r, "", "cancelled", "never accepted", "term over", "notice ran out", "three challenges missed", "demand missed",
		"proofs missed", "call missed")
}

// Miss reports whether the deal ended by the prover's fault.
func (r EndReason) Miss() bool { return r >= ChallengesMissed }

// RequestStatus is where a challenge, a demand or a call stands.
type RequestStatus uint8

// Only a challenge can be Passed or Failed. Dropped means that the deal ended first.
const (
	NeverAsked RequestStatus = iota
	Open
	Answered
	Passed
	Failed
	Voided
	Missed
	Dropped
)

func (s RequestStatus) String() string {
	return name(s, "none", "open", "answered", "pass", "fail", "voided", "missed", "dropped")
}

// Reason says why an answer failed.
type Reason uint8

// NoFault is the reason of a pass.
const (
	NoFault Reason = iota
	WrongData
	CertificateRejected
	CertificateMalformed
	VectorMalformed
	VectorWithheld
)

// String gives the reason as scripts see it.
func (r Reason) String() string {
	return name(r, "", "wrong-data", "certificate-rejected", "certificate-malformed", "vector-malformed", "vector-withheld")
}

// Explain gives the reason as people read it.
func (r Reason) Explain() string {
	return name(r, "every byte is there",
		"the answer does not match the data, so some of it is lost or changed",
		"the certificate was rejected, and the audit key is now retired",
		"the certificate is malformed",
		"the answer's vector is malformed",
		"the prover does not serve the vector that its answer names")
}

// Verdict returns Passed or Failed.
func (r Reason) Verdict() RequestStatus {
	if r == NoFault {
		return Passed
	}
	return Failed
}

func name[E ~uint8](value E, names ...string) string {
	if int(value) < len(names) {
		return names[value]
	}
	return "unknown-" + strconv.Itoa(int(value))
}
