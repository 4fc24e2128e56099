package oracle

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// dealWord is a deal's number as an argument or a topic.
func dealWord(id deal.ID) common.Hash { return common.BigToHash(new(big.Int).SetUint64(uint64(id))) }

// Events reads what the contract has logged.
type Events struct {
	node   *rpc.Node
	domain deal.Domain
}

// NewEvents returns the events of the domain's contract.
func NewEvents(node *rpc.Node, domain deal.Domain) *Events { return &Events{node, domain} }

// ErrNoLog means that the node does not show an event that a deal's state tells of.
// Many nodes prune their old logs.
var ErrNoLog = errors.New("the node has no log")

func (ev *Events) search(ctx context.Context, id deal.ID) (*search, error) {
	head, err := ev.node.RecentHead(ctx)
	return newSearch(ev.node, ev.domain.Contract, id, head), err
}

// event finds an event that the state tells of. If a new one is not there, the
// node is behind or a reorg came between the two questions: both pass.
func event[E any](ctx context.Context, ev *Events, s deal.State, what string, where func(deal.State, time.Time) clue,
	unpack func(*types.Log) (*E, error), match func(*E) bool,
) (*E, error) {
	search, err := ev.search(ctx, s.ID)
	if err != nil {
		return nil, err
	}
	c := where(s, search.head.Time)
	log, err := search.find(ctx, c, func(log *types.Log) bool {
		found, err := unpack(log)
		return err == nil && match(found)
	})
	switch {
	case rpc.Refused(err):
		return nil, ev.node.Unreachable(err)
	case err != nil:
		return nil, err
	case log != nil:
		return unpack(log)
	}
	missing := fmt.Errorf("%w of the %s of deal %d", ErrNoLog, what, s.ID)
	if search.kept == 0 && search.head.Time.Sub(c.likely) < indexingLag {
		return nil, notYet{missing}
	}
	return nil, missing
}

// notYet is an error that may pass.
type notYet struct{ error }

func (e notYet) Unwrap() []error { return []error{e.error, rpc.ErrUnreachable} }

// ProverURL returns the URL with which a deal was opened. The contract keeps it
// only for a deal with an addendum; that of another is in a log.
func (ev *Events) ProverURL(ctx context.Context, s deal.State) (units.URL, error) {
	if s.Terms.Addendum.Agreed {
		head, err := ev.node.RecentHead(ctx)
		if err != nil {
			return "", err
		}
		url, err := view(ctx, ev.node, ev.domain.Contract, head.Number, oracleABI.PackUrlOf(uint64(s.ID)), oracleABI.UnpackUrlOf)
		return units.URL(url), err
	}
	opened, err := event(ctx, ev, s, "opening", openingClue, oracleABI.UnpackDealOpenedEvent,
		func(e *bindings.OracleDealOpened) bool { return e.DealHash == s.Hash })
	if err != nil {
		return "", err
	}
	return units.URL(opened.Url), nil
}

// Version returns all of the chain's version of a deal.
func (ev *Events) Version(ctx context.Context, s deal.State) (deal.Version, error) {
	installed, err := event(ctx, ev, s, "version", versionClue, oracleABI.UnpackVersionInstalledEvent,
		func(e *bindings.OracleVersionInstalled) bool {
			return deal.Sequence(e.Version.Sequence) == s.Version.Sequence
		})
	if err != nil {
		return deal.Version{}, err
	}
	version, err := versionIn(installed.Version)
	if err == nil && ev.domain.VersionDigest(version) != s.Version.Digest {
		err = ev.node.Unreachable(errors.New("its log and its state disagree on the deal's version"))
	}
	return version, err
}

// PostedAnswer returns the answer to a deal's latest challenge, and its transaction.
func (ev *Events) PostedAnswer(ctx context.Context, s deal.State) (Answer, common.Hash, error) {
	where := func(s deal.State, now time.Time) clue {
		return answerClue(s.Challenge.Request, s.Terms.ChallengeWindow, now)
	}
	answered, err := event(ctx, ev, s, "last answer", where, oracleABI.UnpackChallengeAnsweredEvent,
		func(e *bindings.OracleChallengeAnswered) bool {
			return e.R == s.Challenge.Point && e.Challenge == s.Challenge.Number
		})
	if err != nil {
		return Answer{}, common.Hash{}, err
	}
	return Answer{answered.VectorDigest, answered.Certificate}, answered.Raw.TxHash, nil
}

// CallAnswer returns the transaction whose proof answered a deal's latest call.
func (ev *Events) CallAnswer(ctx context.Context, s deal.State) (common.Hash, error) {
	where := func(s deal.State, now time.Time) clue {
		return answerClue(s.Proofs.Call.Request, s.Terms.DemandWindow, now)
	}
	answered, err := event(ctx, ev, s, "last call's proof", where, oracleABI.UnpackCallAnsweredEvent,
		func(e *bindings.OracleCallAnswered) bool { return e.Call == s.Proofs.Call.Number })
	if err != nil {
		return common.Hash{}, err
	}
	return answered.Raw.TxHash, nil
}

func payoutIn(e *bindings.OracleDealEnded) deal.Payout {
	return deal.Payout{
		Rent: units.Wei(e.Rent), CollateralReturned: units.Wei(e.CollateralReturned),
		Refund: units.Wei(e.Refund).Plus(units.Wei(e.FeesReturned)), CollateralForfeit: units.Wei(e.CollateralForfeited),
	}
}
