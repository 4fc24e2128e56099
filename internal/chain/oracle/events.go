package oracle

import (
	"context"
	"errors"
	"fmt"
	"math/big"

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

// logs returns a deal's events in a range of blocks, in one request.
func (ev *Events) logs(ctx context.Context, id deal.ID, from, to rpc.BlockNumber) ([]*types.Log, error) {
	return ev.node.Logs(ctx, rpc.Filter{Address: ev.domain.Contract, From: from, To: to, Topics: []*common.Hash{nil, new(dealWord(id))}})
}

// event finds an event that the state says is in a block. If it is not there,
// the node is behind or a reorg came between the two questions: both pass.
func event[E any](ctx context.Context, ev *Events, id deal.ID, block deal.EVMBlock, unpack func(*types.Log) (*E, error), match func(*E) bool) (*E, error) {
	logs, err := ev.logs(ctx, id, rpc.BlockNumber(block), rpc.BlockNumber(block))
	if rpc.Refused(err) {
		err = ev.node.Unreachable(err)
	}
	if err != nil {
		return nil, err
	}
	for _, log := range logs {
		if found, err := unpack(log); err == nil && match(found) {
			return found, nil
		}
	}
	return nil, ev.node.Unreachable(fmt.Errorf("it lacks an event of deal %d in block %d", id, block))
}

// ProverURL returns the URL with which a deal was opened.
func (ev *Events) ProverURL(ctx context.Context, s deal.State) (units.URL, error) {
	opened, err := event(ctx, ev, s.ID, s.OpenedBlock, oracleABI.UnpackDealOpenedEvent,
		func(e *bindings.OracleDealOpened) bool { return e.DealHash == s.Hash })
	if err != nil {
		return "", err
	}
	return units.URL(opened.Url), nil
}

// Version returns all of the chain's version of a deal.
func (ev *Events) Version(ctx context.Context, s deal.State) (deal.Version, error) {
	installed, err := event(ctx, ev, s.ID, s.Version.Block, oracleABI.UnpackVersionInstalledEvent,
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
	answered, err := event(ctx, ev, s.ID, s.Challenge.AnswerBlock, oracleABI.UnpackChallengeAnsweredEvent,
		func(e *bindings.OracleChallengeAnswered) bool { return e.R == s.Challenge.Point })
	if err != nil {
		return Answer{}, common.Hash{}, err
	}
	return Answer{answered.VectorDigest, answered.Certificate}, answered.Raw.TxHash, nil
}

// CallAnswer returns the transaction whose proof answered a deal's latest call.
func (ev *Events) CallAnswer(ctx context.Context, s deal.State) (common.Hash, error) {
	answered, err := event(ctx, ev, s.ID, s.Proofs.Call.AnswerBlock, oracleABI.UnpackCallAnsweredEvent,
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

// Payout returns the payout of a deal that has ended.
func (ev *Events) Payout(ctx context.Context, s deal.State) (deal.Payout, error) {
	ended, err := event(ctx, ev, s.ID, s.EndedBlock, oracleABI.UnpackDealEndedEvent, func(*bindings.OracleDealEnded) bool { return true })
	if err != nil {
		return deal.Payout{}, err
	}
	return payoutIn(ended), nil
}
