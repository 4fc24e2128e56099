package chain

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// Each method here sends one transaction, and returns as [Sender.Send] does.

func (o *Oracle) pay(ctx context.Context, value units.Amount, input hexutil.Bytes) (Receipt, error) {
	return o.Send(ctx, Call{To: &o.Domain.Contract, Data: input, Value: value})
}

func (o *Oracle) call(ctx context.Context, input hexutil.Bytes) (Receipt, error) {
	return o.pay(ctx, units.Amount{}, input)
}

// Deploy puts a new Oracle contract on the chain.
func (s *Sender) Deploy(ctx context.Context) (Receipt, error) {
	return s.Send(ctx, Call{Data: common.FromHex(bindings.OracleMetaData.Bin)})
}

// Proposal is a deal before it is opened.
type Proposal struct {
	Prover common.Address
	URL    units.URL
	Terms  deal.Terms
	Salt   common.Hash
	Escrow units.Amount
}

// Open proposes a deal.
func (o *Oracle) Open(ctx context.Context, p Proposal) (Receipt, error) {
	return o.pay(ctx, p.Escrow, oracleABI.PackOpen(p.Prover, termsOut(p.Terms), p.Salt, string(p.URL)))
}

// Cancel takes back a proposal.
func (o *Oracle) Cancel(ctx context.Context, id deal.ID) (Receipt, error) {
	return o.call(ctx, oracleABI.PackCancel(uint64(id)))
}

// Accept starts a deal with its collateral and first version.
func (o *Oracle) Accept(ctx context.Context, s deal.State, v deal.SignedVersion) (Receipt, error) {
	return o.pay(ctx, s.Terms.Collateral, oracleABI.PackAccept(s.Hash, versionOut(v.Version), v.Owner[:]))
}

// Extend applies an extension and pays its cost.
func (o *Oracle) Extend(ctx context.Context, e deal.Extension, owner, prover wallet.Signature, cost units.Amount) (Receipt, error) {
	return o.pay(ctx, cost, oracleABI.PackExtend(extensionOut(e), owner[:], prover[:]))
}

// GiveNotice brings a deal's end forward.
func (o *Oracle) GiveNotice(ctx context.Context, id deal.ID) (Receipt, error) {
	return o.call(ctx, oracleABI.PackGiveNotice(uint64(id)))
}

// Settle pays out a deal whose time has come.
func (o *Oracle) Settle(ctx context.Context, id deal.ID) (Receipt, error) {
	return o.call(ctx, oracleABI.PackSettle(uint64(id)))
}

// Challenge challenges a version, and carries it along if the chain's is older.
func (o *Oracle) Challenge(ctx context.Context, s deal.State, r dpor.Point, v deal.SignedVersion) (Receipt, error) {
	if v.Sequence > s.Version.Sequence {
		return o.pay(ctx, s.Terms.Fee, oracleABI.PackChallengeVersion(uint64(s.ID), r, versionOut(v.Version), v.Prover[:]))
	}
	return o.pay(ctx, s.Terms.Fee, oracleABI.PackChallenge(uint64(s.ID), r, uint64(v.Sequence)))
}

// Answer is the part of an answer that goes on the chain.
type Answer struct {
	VectorDigest common.Hash
	Certificate  dpor.Certificate
}

// Answer answers the deal's challenge.
func (o *Oracle) Answer(ctx context.Context, s deal.State, a Answer) (Receipt, error) {
	return o.call(ctx, oracleABI.PackAnswer(uint64(s.ID), s.Challenge.Point, a.VectorDigest, a.Certificate))
}

// Verdict records what the owner made of the answer to the deal's challenge.
func (o *Oracle) Verdict(ctx context.Context, s deal.State, reason deal.Reason) (Receipt, error) {
	return o.call(ctx, oracleABI.PackVerdict(uint64(s.ID), s.Challenge.Point, uint8(reason)))
}

// VoidChallenge closes the deal's challenge with a later version.
func (o *Oracle) VoidChallenge(ctx context.Context, s deal.State, v deal.SignedVersion) (Receipt, error) {
	return o.call(ctx, oracleABI.PackVoidChallenge(uint64(s.ID), s.Challenge.Point, versionOut(v.Version), v.Owner[:]))
}

// ExpireChallenge records the deal's overdue challenge as missed.
func (o *Oracle) ExpireChallenge(ctx context.Context, s deal.State) (Receipt, error) {
	return o.call(ctx, oracleABI.PackExpireChallenge(uint64(s.ID), s.Challenge.Point))
}

// Demand demands one piece of a version.
func (o *Oracle) Demand(ctx context.Context, s deal.State, piece uint64, v deal.SignedVersion) (Receipt, error) {
	return o.pay(ctx, s.Terms.Fee, oracleABI.PackDemand(uint64(s.ID), piece, versionOut(v.Version), v.Prover[:]))
}

// Piece is the data below one leaf of a deal's Merkle tree.
type Piece [dpor.PieceSize]byte

// AnswerDemand posts the piece that the deal's demand names.
func (o *Oracle) AnswerDemand(ctx context.Context, s deal.State, piece Piece, path merkle.Path) (Receipt, error) {
	nodes := make([][32]byte, len(path))
	for i, node := range path {
		nodes[i] = node
	}
	return o.call(ctx, oracleABI.PackAnswerDemand(uint64(s.ID), uint64(s.Demand.Sequence), s.Demand.Piece, piece[:], nodes))
}

// VoidDemand closes the deal's demand with a later version.
func (o *Oracle) VoidDemand(ctx context.Context, s deal.State, v deal.SignedVersion) (Receipt, error) {
	return o.call(ctx, oracleABI.PackVoidDemand(uint64(s.ID), uint64(s.Demand.Sequence), s.Demand.Piece, versionOut(v.Version), v.Owner[:]))
}

// ExpireDemand records the deal's overdue demand as missed, which ends the deal.
func (o *Oracle) ExpireDemand(ctx context.Context, s deal.State) (Receipt, error) {
	return o.call(ctx, oracleABI.PackExpireDemand(uint64(s.ID), uint64(s.Demand.Sequence), s.Demand.Piece))
}

// Withdrawal is the outcome of [Oracle.Withdraw].
type Withdrawal struct {
	Amount units.Amount   `json:"amount"`
	To     common.Address `json:"to"`
	Gas    uint64         `json:"gas"`
}

// Withdraw sends all that the wallet is owed to an address, or to the wallet if
// that is zero. If nothing is owed it sends no transaction.
func (o *Oracle) Withdraw(ctx context.Context, to common.Address) (Withdrawal, error) {
	if to == (common.Address{}) {
		to = o.wallet.Address()
	}
	owed, err := o.Owed(ctx, o.wallet.Address())
	if err != nil || owed.IsZero() {
		return Withdrawal{To: to}, err
	}
	receipt, err := o.call(ctx, oracleABI.PackWithdraw(to))
	if err != nil {
		return Withdrawal{}, err
	}
	// More may have been credited since we looked.
	for _, log := range receipt.logs {
		if sent, err := oracleABI.UnpackWithdrawnEvent(log); err == nil && log.Address == o.Domain.Contract {
			owed = units.Wei(sent.Amount)
		}
	}
	return Withdrawal{owed, to, receipt.Gas}, nil
}
