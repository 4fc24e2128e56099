package duties

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/cluster"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/perdeal"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// Responder replies to challenges and demands. Set its fields before the first call.
type Responder struct {
	Chain interface {
		challenges
		demands
	}
	Clock    Clock
	Scrubber Scrubber
	// Compute works out an answer. The job names no bucket.
	Compute func(context.Context, cluster.Job, dpor.Point) (dpor.Answer, error)
	Passes  *Passes
	// Parity is how many passed answers each deal keeps for healing.
	Parity        int
	AnswerSeconds interface{ Observe(float64) }
	Problems      *problems.Set
	Log           *slog.Logger

	deals perdeal.Map[memory]
}

type challenges interface {
	Answer(context.Context, deal.State, oracle.Answer) (rpc.Receipt, error)
	VoidChallenge(context.Context, deal.State, deal.SignedVersion) (rpc.Receipt, error)
}

type demands interface {
	AnswerDemand(context.Context, deal.State, oracle.Piece, merkle.Path) (rpc.Receipt, error)
	VoidDemand(context.Context, deal.State, deal.SignedVersion) (rpc.Receipt, error)
}

// memory is what a Responder knows of a deal between rounds. All of it can be lost.
type memory struct {
	noted        deal.Challenge // the last whose outcome is stored
	ready        deal.Challenge // the last challenge for which there is an answer, or a void
	healedDemand uint32         // the last demand for which a scrub has run
}

var errTooLate = errors.New("the deadline passed before the reply was on the chain")

// until returns a context that ends a little after a deadline on the chain's clock.
func until(ctx context.Context, clock Clock, deadline time.Time) (context.Context, context.CancelFunc) {
	return context.WithTimeoutCause(ctx, deadline.Sub(clock.Now())+5*time.Second, errTooLate)
}

func restoredError(onChain, held deal.Sequence) error {
	return fmt.Errorf("the chain has version %d and this home only %d; was it restored from an old backup?", onChain, held)
}

// answerChallenge answers the open challenge, or voids it if it is about an old version.
func (r *Responder) answerChallenge(ctx context.Context, d Deal) error {
	ctx, cancel := until(ctx, r.Clock, d.Challenge.Deadline)
	defer cancel()
	log := r.Log.With("deal", d.ID, "challenge", d.Challenge.Number)
	answer, err := d.LatestAnswer()
	if err != nil {
		return err
	}
	// After a restart, a reorg or a failed transaction, this very answer may be there already.
	found := answer.Answers(d.Challenge)
	ready := func() { r.deals.Update(d.Hash, func(m *memory) { m.ready = d.Challenge }) }
	if version := d.Record().Version; !found && version.Sequence > d.Challenge.Sequence {
		ready()
		receipt, err := r.Chain.VoidChallenge(ctx, d.State, version)
		if err == nil {
			log.Info("voided a challenge about an old version", "gas", receipt.Gas)
		}
		return err
	}
	if !found {
		if answer, err = r.workOut(ctx, d); err != nil {
			return err
		}
	}
	ready()
	receipt, err := r.Chain.Answer(ctx, d.State, oracle.Answer{VectorDigest: answer.VectorDigest, Certificate: answer.Certificate})
	if err == nil {
		log.Info("answered a challenge", "took", answer.Took.Round(time.Millisecond), "gas", receipt.Gas)
	}
	return err
}

// concede posts an empty answer. The owner records a fail, which is the truth,
// and neither costs collateral, as a miss would, nor retires its key.
func (r *Responder) concede(ctx context.Context, d Deal) error {
	_, err := r.Chain.Answer(ctx, d.State, oracle.Answer{})
	if err == nil {
		r.Log.Error("could not work out an answer in time, and conceded the audit", "deal", d.ID, "challenge", d.Challenge.Number)
	}
	return err
}

// workOut computes and stores the answer. Its vector is served before
// the chain hears of it.
func (r *Responder) workOut(ctx context.Context, d Deal) (dealstore.Answer, error) {
	start, record := time.Now(), d.Record()
	if record.Version.Sequence < d.Challenge.Sequence {
		return dealstore.Answer{}, restoredError(d.Challenge.Sequence, record.Version.Sequence)
	}
	log := r.Log.With("deal", d.ID, "challenge", d.Challenge.Number)
	computed, err := r.compute(ctx, d, d.Challenge.Sequence, d.Challenge.Point, d.Challenge.Deadline, log)
	if err != nil {
		return dealstore.Answer{}, err
	}
	took := time.Since(start)
	r.AnswerSeconds.Observe(took.Seconds())
	answer, err := d.SaveAnswer(ctx, d.State, record.Version.Root, computed, took, r.Parity)
	if err != nil {
		err = fmt.Errorf("cannot store an answer, so it is served from memory and will not heal anything: %w", err)
	}
	r.Problems.Update("unsaved", d.ID, err)
	return answer, nil
}

func (r *Responder) compute(ctx context.Context, d Deal, sequence deal.Sequence, at dpor.Point, deadline time.Time, log *slog.Logger) (dpor.Answer, error) {
	job, leave, err := r.Passes.enter(ctx, d, deadline, log)
	if err != nil {
		return dpor.Answer{}, err
	}
	defer leave()
	snapshot, release, err := d.Snapshot(sequence)
	if err != nil {
		return dpor.Answer{}, err
	}
	defer release()
	job.Snapshot = snapshot
	return r.Compute(ctx, job, at)
}

// AnswerOffChain works out the answer to an audit that no transaction asks for. It
// waits behind every challenge and proof, since only those have collateral at stake,
// and gives up after a challenge window.
func (r *Responder) AnswerOffChain(ctx context.Context, d Deal, sequence deal.Sequence, at dpor.Point) (dpor.Answer, error) {
	ctx, cancel := context.WithTimeoutCause(ctx, d.Terms.ChallengeWindow.Std(), errNoTime)
	defer cancel()
	return r.compute(ctx, d, sequence, at, last, r.Log.With("deal", d.ID))
}

var errNoTime = wire.Refuse(http.StatusTooManyRequests, errors.New("the prover found no time for an audit off the chain; audit on the chain, or try later"))

// noteOutcome stores what became of the latest answer, which decides whether it
// is kept for healing.
func (r *Responder) noteOutcome(ctx context.Context, d Deal) error {
	news, err := d.NoteOutcome(ctx, d.State, r.Parity)
	if err != nil {
		return err
	}
	log := r.Log.With("deal", d.ID, "challenge", d.Challenge.Number)
	if news && d.Challenge.Status == deal.Failed {
		log.Warn("the owner recorded a failed verdict", "reason", d.Challenge.Reason.String())
	} else if news && d.Challenge.Status == deal.Passed {
		log.Info("the owner recorded a pass")
	}
	r.deals.Update(d.Hash, func(m *memory) { m.noted = d.Challenge })
	return nil
}

// answerDemand posts the demanded piece, healing it first if need be, or voids
// a demand about an old version.
func (r *Responder) answerDemand(ctx context.Context, d Deal) error {
	ctx, cancel := until(ctx, r.Clock, d.Demand.Deadline)
	defer cancel()
	log := r.Log.With("deal", d.ID, "demand", d.Demand.Number, "piece", d.Demand.Piece)
	record := d.Record()
	if record.Version.Sequence > d.Demand.Sequence {
		receipt, err := r.Chain.VoidDemand(ctx, d.State, record.Version)
		if err == nil {
			log.Info("voided a demand about an old version", "gas", receipt.Gas)
		}
		return err
	}
	run, err := d.Run(ctx, d.Demand.Sequence, merkle.Span{First: d.Demand.Piece, End: d.Demand.Piece + 1})
	if err != nil {
		return err
	}
	if run.Lost {
		var tried bool
		r.deals.Update(d.Hash, func(m *memory) { tried, m.healedDemand = m.healedDemand == d.Demand.Number, d.Demand.Number })
		if !tried { // with collateral at stake, it does not queue behind other scrubs
			_, err := r.Scrubber.ScrubNow(ctx, d.Hash)
			return cmp.Or(err, errLater)
		}
		column := d.Demand.Piece * dpor.PieceSize / uint64(record.BlockSize)
		return fmt.Errorf("block %d (%s) is lost, and demand %d needs it by %s; unless it is healed or repaired by then, the collateral is forfeit",
			column, d.BlockAt(column), d.Demand.Number, units.Date(d.Demand.Deadline))
	}
	var piece oracle.Piece
	copy(piece[:], run.Data)
	receipt, err := r.Chain.AnswerDemand(ctx, d.State, piece, run.Path)
	if err == nil {
		log.Info("answered a demand", "gas", receipt.Gas)
	}
	return err
}
