package bindings

// The values by which a client recognises the contract: what its VERSION call
// returns, and the name and version of its EIP-712 domain.
const (
	ContractVersion = 1
	DomainName      = "VESPo Oracle"
	DomainVersion   = "1"
)

// The values of [Deal].Status. Like the other enums, they are the uint8 that
// the ABI makes of them.
const (
	DealNone uint8 = iota
	DealProposed
	DealActive
	DealEnded
)

// The values of [Deal].EndReason.
const (
	EndNone uint8 = iota
	EndCancelled
	EndNeverAccepted
	EndTermOver
	EndNotice
	EndChallengesMissed
	EndDemandMissed
)

// The values of [Challenge].Status and [Demand].Status. Only a challenge can
// be passed or failed. A request is dropped if it is still open when a miss of
// the other kind ends the deal.
const (
	RequestNone uint8 = iota
	RequestOpen
	RequestAnswered
	RequestPassed
	RequestFailed
	RequestVoided
	RequestMissed
	RequestDropped
)

// The reasons that a verdict can give. ReasonNone is a pass.
const (
	ReasonNone uint8 = iota
	ReasonWrongData
	ReasonCertificateRejected
	ReasonCertificateMalformed
	ReasonVectorMalformed
	ReasonVectorWithheld
)
