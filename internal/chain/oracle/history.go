package oracle

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

const maxEvents = 1 << 20

// Event is one line of a deal's history.
type Event struct {
	Time        time.Time
	Block       uint64
	Transaction common.Hash
	Kind        string
	Challenge   uint32
	Demand      uint32
	Call        uint32
	ProvenAt    time.Time // for a proof: as of when it shows the data
	Sequence    deal.Sequence
	Verdict     string
	Reason      string
	Text        string
}

// History returns those of a deal's events that the node has, oldest first. [Missing] tells which it lacks.
func (ev *Events) History(ctx context.Context, s deal.State) ([]Event, error) {
	search, err := ev.search(ctx, s.ID)
	if err != nil {
		return nil, err
	}
	return search.history(ctx, s)
}

func (s *search) history(ctx context.Context, state deal.State) (events []Event, err error) {
	first, err := s.start(ctx, state)
	if err != nil {
		return nil, err
	}
	var block rpc.Head
	err = s.scan(ctx, first, s.head.Number, func(log *types.Log) (done bool, err error) {
		if block.Number != rpc.BlockNumber(log.BlockNumber) {
			if block, err = s.node.Block(ctx, rpc.BlockNumber(log.BlockNumber)); err != nil {
				return false, err
			}
		}
		if e := describe(log); e.Kind != "" {
			e.Time, e.Block, e.Transaction = block.Time.UTC(), log.BlockNumber, log.TxHash
			events = append(events, e)
		}
		return len(events) == maxEvents, nil
	})
	return events, err
}

// start returns the block of a deal's opening, or if the node lacks that, one before its next event.
func (s *search) start(ctx context.Context, state deal.State) (rpc.BlockNumber, error) {
	c := openingClue(state, s.head.Time)
	opening, err := s.find(ctx, c, func(log *types.Log) bool { return describeDeal(log).Kind == "opened" })
	switch {
	case err != nil:
		return 0, err
	case opening != nil:
		return rpc.BlockNumber(opening.BlockNumber), nil
	}
	first, _, err := s.around(ctx, c.latest)
	return first, err
}

// describe returns an Event without a Kind for a log that it does not know.
func describe(log *types.Log) Event {
	for _, kind := range []func(*types.Log) Event{describeDeal, describeAddendum, describeChallenge, describeDemand, describeProof} {
		if e := kind(log); e.Kind != "" {
			return e
		}
	}
	return Event{}
}

func describeDeal(log *types.Log) Event {
	if e, err := oracleABI.UnpackDealOpenedEvent(log); err == nil {
		return Event{Kind: "opened", Text: fmt.Sprintf("opened with %s for %s until %s; %s of rent in escrow",
			units.URL(e.Url), units.Size(e.Terms.Capacity), units.Date(moment(e.Terms.End)), units.Wei(e.Escrow))}
	}
	if e, err := oracleABI.UnpackDealAcceptedEvent(log); err == nil {
		return Event{Kind: "accepted", Text: fmt.Sprintf("accepted, with %s of collateral", units.Wei(e.Collateral))}
	}
	if e, err := oracleABI.UnpackVersionInstalledEvent(log); err == nil {
		v, _ := versionIn(e.Version) // an invalid CID shows as none
		return Event{Kind: "version", Sequence: deal.Sequence(e.Version.Sequence),
			Text: fmt.Sprintf("version recorded: %s, %s, key %d", v.CID, units.Size(v.Size), v.KeyNumber)}
	}
	if e, err := oracleABI.UnpackDealExtendedEvent(log); err == nil {
		return Event{Kind: "extended", Text: fmt.Sprintf("extended to %s until %s, for %s",
			units.Size(e.Capacity), units.Date(moment(e.End)), units.Wei(e.AddedEscrow))}
	}
	if e, err := oracleABI.UnpackNoticeGivenEvent(log); err == nil {
		return Event{Kind: "notice", Text: "notice given; the deal ends at " + units.Date(moment(e.End))}
	}
	if e, err := oracleABI.UnpackDealEndedEvent(log); err == nil {
		reason := deal.EndReason(e.Reason).String()
		return Event{Kind: "ended", Reason: reason, Text: fmt.Sprintf("ended (%s): %s", reason, payoutIn(e))}
	}
	return Event{}
}

func describeChallenge(log *types.Log) Event {
	line := func(kind string, number uint32, text string) Event {
		return Event{Kind: kind, Challenge: number, Text: fmt.Sprintf("challenge %d %s", number, text)}
	}
	if e, err := oracleABI.UnpackChallengeOpenedEvent(log); err == nil {
		opened := line("challenge", e.Challenge, fmt.Sprintf("posted, with a fee of %s", units.Wei(e.Fee)))
		opened.Sequence = deal.Sequence(e.Sequence)
		return opened
	}
	if e, err := oracleABI.UnpackChallengeAnsweredEvent(log); err == nil {
		return line("answer", e.Challenge, "answered")
	}
	if e, err := oracleABI.UnpackVerdictRecordedEvent(log); err == nil {
		reason := deal.Reason(e.Reason)
		verdict := line("verdict", e.Challenge, fmt.Sprintf("verdict: %s (%s)", reason.Verdict(), reason.Explain()))
		verdict.Verdict, verdict.Reason = reason.Verdict().String(), reason.String()
		return verdict
	}
	if e, err := oracleABI.UnpackChallengeVoidedEvent(log); err == nil {
		return line("challenge-voided", e.Challenge, "voided by a later version")
	}
	if e, err := oracleABI.UnpackChallengeMissedEvent(log); err == nil {
		missed := line("challenge-missed", e.Challenge, fmt.Sprintf("missed: the owner gets its fee back and %s of the collateral", units.Wei(e.Penalty)))
		missed.Verdict = deal.Missed.String()
		return missed
	}
	return Event{}
}

func describeDemand(log *types.Log) Event {
	line := func(kind string, number uint32, text string) Event {
		return Event{Kind: kind, Demand: number, Text: fmt.Sprintf("demand %d %s", number, text)}
	}
	if e, err := oracleABI.UnpackDemandOpenedEvent(log); err == nil {
		return line("demand", e.Demand, fmt.Sprintf("posted for piece %d, with a fee of %s", e.Piece, units.Wei(e.Fee)))
	}
	if e, err := oracleABI.UnpackDemandAnsweredEvent(log); err == nil {
		return line("demand-answered", e.Demand, "answered")
	}
	if e, err := oracleABI.UnpackDemandVoidedEvent(log); err == nil {
		return line("demand-voided", e.Demand, "voided by a later version")
	}
	if e, err := oracleABI.UnpackDemandMissedEvent(log); err == nil {
		return line("demand-missed", e.Demand, "missed")
	}
	return Event{}
}

func describeAddendum(log *types.Log) Event {
	if e, err := oracleABI.UnpackAddendumAgreedEvent(log); err == nil {
		proofs := "no proofs"
		if e.Addendum.ProofPeriod > 0 {
			proofs = "a proof every " + units.Seconds(e.Addendum.ProofPeriod).String()
		}
		return Event{Kind: "addendum", Text: fmt.Sprintf("with %s and a setup fee of %s; the prover may leave with %s of notice",
			proofs, units.Wei(e.Addendum.SetupFee), units.Seconds(e.Addendum.ProverNotice))}
	}
	if e, err := oracleABI.UnpackProverNoticeGivenEvent(log); err == nil {
		return Event{Kind: "prover-notice", Text: "the prover gave notice; the deal ends at " + units.Date(moment(e.End))}
	}
	if e, err := oracleABI.UnpackCollateralAddedEvent(log); err == nil {
		return Event{Kind: "collateral", Text: fmt.Sprintf("the prover added %s of collateral", units.Wei(e.Amount))}
	}
	if e, err := oracleABI.UnpackRentCollectedEvent(log); err == nil {
		return Event{Kind: "rent", Text: fmt.Sprintf("the prover collected %s of the rent that it has earned", units.Wei(e.Amount))}
	}
	return Event{}
}

func describeProof(log *types.Log) Event {
	if e, err := oracleABI.UnpackProvedEvent(log); err == nil {
		at := moment(e.ProvedAt).UTC()
		return Event{Kind: "proof", Sequence: deal.Sequence(e.Sequence), ProvenAt: at, Text: "every byte proved as of " + units.Date(at)}
	}
	if e, err := oracleABI.UnpackProofLateEvent(log); err == nil {
		return Event{Kind: "proof-late", Text: fmt.Sprintf("no proof for %s: the prover loses %s of rent and %s of its collateral",
			units.Seconds(e.Gap), units.Wei(e.RentLost), units.Wei(e.Penalty))}
	}
	line := func(kind string, number uint32, text string) Event {
		return Event{Kind: kind, Call: number, Text: fmt.Sprintf("call %d %s", number, text)}
	}
	if e, err := oracleABI.UnpackCallOpenedEvent(log); err == nil {
		opened := line("call", e.Call, fmt.Sprintf("for a proof posted, with a fee of %s", units.Wei(e.Fee)))
		opened.Sequence = deal.Sequence(e.Sequence)
		return opened
	}
	if e, err := oracleABI.UnpackCallAnsweredEvent(log); err == nil {
		return line("call-answered", e.Call, "answered")
	}
	if e, err := oracleABI.UnpackCallMissedEvent(log); err == nil {
		return line("call-missed", e.Call, "missed")
	}
	return Event{}
}
