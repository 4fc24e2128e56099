package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// dealWord is a deal's number as an argument or a topic.
func dealWord(id deal.ID) common.Hash { return common.BigToHash(new(big.Int).SetUint64(uint64(id))) }

// logs returns a deal's events in a range of blocks, in one request.
func (o *Oracle) logs(ctx context.Context, id deal.ID, from, to BlockNumber) ([]*types.Log, error) {
	topic := dealWord(id)
	return request[[]*types.Log](ctx, o.Node, "eth_getLogs", struct {
		Address common.Address `json:"address"`
		From    BlockNumber    `json:"fromBlock"`
		To      BlockNumber    `json:"toBlock"`
		Topics  []*common.Hash `json:"topics"`
	}{o.Domain.Contract, from, to, []*common.Hash{nil, &topic}})
}

// event finds an event that the state says is in a block. If it is not there,
// the node is behind or a reorg came between the two questions: both pass.
func event[E any](ctx context.Context, o *Oracle, id deal.ID, block uint64, unpack func(*types.Log) (*E, error), match func(*E) bool) (*E, error) {
	logs, err := o.logs(ctx, id, BlockNumber(block), BlockNumber(block))
	if refused(err) {
		err = o.unreachable(err)
	}
	if err != nil {
		return nil, err
	}
	for _, log := range logs {
		if log == nil || log.Removed {
			continue
		}
		if found, err := unpack(log); err == nil && match(found) {
			return found, nil
		}
	}
	return nil, o.unreachable(fmt.Errorf("it lacks an event of deal %d in block %d", id, block))
}

// ProverURL returns the URL with which a deal was opened.
func (o *Oracle) ProverURL(ctx context.Context, s deal.State) (units.URL, error) {
	opened, err := event(ctx, o, s.ID, s.OpenedBlock, oracleABI.UnpackDealOpenedEvent,
		func(e *bindings.OracleDealOpened) bool { return e.DealHash == s.Hash })
	if err != nil {
		return "", err
	}
	return units.URL(opened.Url), nil
}

// Version returns all of the chain's version of a deal.
func (o *Oracle) Version(ctx context.Context, s deal.State) (deal.Version, error) {
	installed, err := event(ctx, o, s.ID, s.Version.Block, oracleABI.UnpackVersionInstalledEvent,
		func(e *bindings.OracleVersionInstalled) bool {
			return deal.Sequence(e.Version.Sequence) == s.Version.Sequence
		})
	if err != nil {
		return deal.Version{}, err
	}
	version, err := versionIn(installed.Version)
	if err == nil && o.Domain.VersionDigest(version) != s.Version.Digest {
		err = o.unreachable(errors.New("its log and its state disagree on the deal's version"))
	}
	return version, err
}

// PostedAnswer returns the answer to a deal's latest challenge, and its transaction.
func (o *Oracle) PostedAnswer(ctx context.Context, s deal.State) (Answer, common.Hash, error) {
	answered, err := event(ctx, o, s.ID, s.Challenge.AnswerBlock, oracleABI.UnpackChallengeAnsweredEvent,
		func(e *bindings.OracleChallengeAnswered) bool { return e.R == s.Challenge.Point })
	if err != nil {
		return Answer{}, common.Hash{}, err
	}
	return Answer{answered.VectorDigest, answered.Certificate}, answered.Raw.TxHash, nil
}

// Payout is how an ended deal's money was shared out.
type Payout struct {
	Rent               units.Amount `json:"rent"`                 // to the prover
	CollateralReturned units.Amount `json:"collateral_returned"`  // to the prover
	Refund             units.Amount `json:"refund"`               // to the owner: unused rent and fees
	CollateralForfeit  units.Amount `json:"collateral_forfeited"` // to the owner
}

func payoutIn(e *bindings.OracleDealEnded) Payout {
	return Payout{units.Wei(e.Rent), units.Wei(e.CollateralReturned), units.Wei(e.Refund).Plus(units.Wei(e.FeesReturned)), units.Wei(e.CollateralForfeited)}
}

// Payout returns the payout of a deal that has ended.
func (o *Oracle) Payout(ctx context.Context, s deal.State) (Payout, error) {
	ended, err := event(ctx, o, s.ID, s.EndedBlock, oracleABI.UnpackDealEndedEvent, func(*bindings.OracleDealEnded) bool { return true })
	if err != nil {
		return Payout{}, err
	}
	return payoutIn(ended), nil
}

// String says who got what.
func (p Payout) String() string {
	return fmt.Sprintf("the owner gets %s back and %s of the collateral; the prover gets %s of rent and %s of its collateral",
		p.Refund, p.CollateralForfeit, p.Rent, p.CollateralReturned)
}
