package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/prover/holding"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// quickAnswer parts the two lanes, so that small deals never queue behind large ones.
	quickAnswer = units.Second
	// namedLosses is how many lost blocks one answer names in the log.
	namedLosses = 16
)

var errTooLate = errors.New("the deadline passed before the reply was on the chain")

// until returns a context that ends a little after a deadline on the chain's clock.
func (d *Daemon) until(ctx context.Context, deadline time.Time) (context.Context, context.CancelFunc) {
	return context.WithTimeoutCause(ctx, deadline.Sub(d.oracle.Now())+5*time.Second, errTooLate)
}

// answerChallenge answers the open challenge, or voids it if it is about an old version.
func (d *Daemon) answerChallenge(ctx context.Context, h holdingState) error {
	ctx, cancel := d.until(ctx, h.Challenge.Deadline)
	defer cancel()
	log := d.log.With("deal", h.ID, "challenge", h.Challenge.Number)
	answer, err := h.LatestAnswer()
	if err != nil {
		return err
	}
	// After a restart, a reorg or a failed transaction, this very answer may be there already.
	found := dpor.Point(answer.Point) == h.Challenge.Point && answer.Sequence == h.Challenge.Sequence
	ready := func() { d.with(h.Deal.Hash, func(t *tracked) { t.ready = h.Challenge.Point }) }
	if version := h.Record().Version; !found && version.Sequence > h.Challenge.Sequence {
		ready()
		receipt, err := d.oracle.VoidChallenge(ctx, h.State, version)
		if err == nil {
			log.Info("voided a challenge about an old version", "gas", receipt.Gas)
		}
		return err
	}
	if !found {
		if answer, err = d.workOut(ctx, h); err != nil {
			return err
		}
	}
	ready()
	receipt, err := d.oracle.Answer(ctx, h.State, chain.Answer{VectorDigest: answer.VectorDigest, Certificate: answer.Certificate})
	if err == nil {
		log.Info("answered a challenge", "took", answer.Took.Round(time.Millisecond), "gas", receipt.Gas)
	}
	return err
}

// hopeless reports whether the open challenge is in the last eighth of its
// window, and has been worked on in vain for longer than there is left.
func (d *Daemon) hopeless(h holdingState, now time.Time) (hopeless bool) {
	left := h.Challenge.Deadline.Sub(now)
	if h.Challenge.Status != deal.Open || left < 0 || left > h.Terms.ChallengeWindow.Std()/8 {
		return false
	}
	d.with(h.Deal.Hash, func(t *tracked) {
		a := t.attempts[taskChallenge]
		hopeless = a != nil && t.ready != h.Challenge.Point && now.Sub(a.since) > left
	})
	return hopeless
}

// concede posts an empty answer. The owner records a fail, which is the truth,
// and neither costs collateral, as a miss would, nor retires its key.
func (d *Daemon) concede(ctx context.Context, h holdingState) error {
	_, err := d.oracle.Answer(ctx, h.State, chain.Answer{})
	if err == nil {
		d.log.Error("could not work out an answer in time, and conceded the audit", "deal", h.ID, "challenge", h.Challenge.Number)
	}
	return err
}

// workOut computes and stores the answer. Its vector is served before
// the chain hears of it.
func (d *Daemon) workOut(ctx context.Context, h holdingState) (holding.Answer, error) {
	start, record := time.Now(), h.Record()
	if record.Version.Sequence < h.Challenge.Sequence {
		return holding.Answer{}, fmt.Errorf("the chain has version %d and this home only %d; was it restored from an old backup?", h.Challenge.Sequence, record.Version.Sequence)
	}
	expected, queue := d.speed.Time(record.Version.Columns, record.BlockSize), &d.quick
	if expected > quickAnswer {
		queue = &d.slow
	}
	leave, err := queue.enter(ctx, h.Challenge.Deadline, min(2*(expected+quickAnswer), d.config.Offer.ChallengeWindow/8).Std())
	if err != nil {
		return holding.Answer{}, err
	}
	defer leave()
	snapshot, release, err := h.Snapshot(h.Challenge.Sequence)
	if err != nil {
		return holding.Answer{}, err
	}
	proof, err := d.prove(ctx, h, snapshot, expected)
	release()
	if err != nil {
		return holding.Answer{}, err
	}
	took := time.Since(start)
	d.metrics.answerSeconds.Observe(took.Seconds())
	answer, err := h.SaveAnswer(ctx, h.State, record.Version.Root, proof, took, int(d.config.ParityAnswers))
	if err != nil {
		err = fmt.Errorf("cannot store an answer, so it is served from memory and will not heal anything: %w", err)
	}
	d.problems.set("unsaved", h.ID, err)
	return answer, nil
}

// lossReport names lost blocks in the log. They count as zeros: a wrong answer
// costs the prover nothing, and a missing one costs collateral.
func (d *Daemon) lossReport(h holdingState) holding.LossReport {
	var count atomic.Int64
	return func(column uint64, err error) {
		if count.Add(1) <= namedLosses {
			d.log.Error("a block is lost; answering without it", "deal", h.ID, "block", column, "cid", h.BlockAt(column), "cause", err)
			d.with(h.Deal.Hash, func(t *tracked) { t.suspect = true })
		}
	}
}

// noteOutcome stores what became of the latest answer, which decides whether it
// is kept for healing.
func (d *Daemon) noteOutcome(ctx context.Context, h holdingState) error {
	news, err := h.NoteOutcome(ctx, h.State, int(d.config.ParityAnswers))
	if err != nil {
		return err
	}
	if log := d.log.With("deal", h.ID, "challenge", h.Challenge.Number); news && h.Challenge.Status == deal.Failed {
		log.Warn("the owner recorded a failed verdict", "reason", h.Challenge.Reason.String())
	} else if news && h.Challenge.Status == deal.Passed {
		log.Info("the owner recorded a pass")
	}
	d.with(h.Deal.Hash, func(t *tracked) { t.noted = h.Challenge })
	return nil
}

// answerDemand posts the demanded piece, healing it first if need be, or voids
// a demand about an old version.
func (d *Daemon) answerDemand(ctx context.Context, h holdingState) error {
	ctx, cancel := d.until(ctx, h.Demand.Deadline)
	defer cancel()
	log := d.log.With("deal", h.ID, "demand", h.Demand.Number, "piece", h.Demand.Piece)
	record := h.Record()
	if record.Version.Sequence > h.Demand.Sequence {
		receipt, err := d.oracle.VoidDemand(ctx, h.State, record.Version)
		if err == nil {
			log.Info("voided a demand about an old version", "gas", receipt.Gas)
		}
		return err
	}
	run, err := h.Run(ctx, h.Demand.Sequence, merkle.Span{First: h.Demand.Piece, End: h.Demand.Piece + 1})
	if err != nil {
		return err
	}
	if run.Lost {
		var tried bool
		d.with(h.Deal.Hash, func(t *tracked) { tried, t.healedDemand = t.healedDemand == h.Demand.Number, h.Demand.Number })
		if !tried { // with collateral at stake, it does not queue behind other scrubs
			_, err := d.scrubNow(ctx, h.Deal)
			return cmp.Or(err, errLater)
		}
		column := h.Demand.Piece * dpor.PieceSize / uint64(record.BlockSize)
		return fmt.Errorf("block %d (%s) is lost, and demand %d needs it by %s; unless it is healed or repaired by then, the collateral is forfeit",
			column, h.BlockAt(column), h.Demand.Number, units.Date(h.Demand.Deadline))
	}
	var piece chain.Piece
	copy(piece[:], run.Data)
	receipt, err := d.oracle.AnswerDemand(ctx, h.State, piece, run.Path)
	if err == nil {
		log.Info("answered a demand", "gas", receipt.Gas)
	}
	return err
}
