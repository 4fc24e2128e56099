package shard

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// checked is a run of pieces from the prover. If Fault is nil, it is verified.
type checked struct {
	wire.Run
	Node  merkle.Hash
	Fault error
}

// pieces streams a range of a version's pieces, each run checked against the Merkle root.
// After a passing error it goes on from where it was.
func pieces(ctx context.Context, s *dealview.View, v deal.Version, wanted merkle.Span, visit func(checked) error) error {
	for wanted.Len() > 0 {
		var own error
		var start time.Time // of the last try; a long one has been repeated by package remote already
		from, patience := wanted.First, s.Prover.Patience()
		// Any progress earns the whole patience again.
		stuck := func(err error) bool {
			return own == nil && wanted.First == from && time.Since(start) < patience.For/3 && s.Prover.Outage(ctx, err)
		}
		err := patience.Do(ctx, stuck, func() error {
			start = time.Now()
			return streamPieces(ctx, s, v, wanted, func(p checked) error {
				wanted.First, own = p.Span.End, visit(p)
				return own
			})
		})
		if err != nil && (own != nil || wanted.First == from || !s.Prover.Outage(ctx, err)) {
			return err
		}
	}
	return nil
}

func streamPieces(ctx context.Context, s *dealview.View, v deal.Version, wanted merkle.Span, visit func(checked) error) error {
	body, err := s.Prover.Pieces(ctx, v.Sequence, wanted)
	if err != nil {
		return err
	}
	defer body.Close()
	frames, err := wire.NewReader(body)
	if err != nil {
		return brokenStream(s, err)
	}
	block := s.State.Terms.BlockSize
	perColumn := wire.PiecesPerColumn(block)
	for span := range wire.Runs(wanted, block) {
		var p checked
		if p.Run, err = frames.Run(span); err != nil {
			return brokenStream(s, err)
		}
		column := span.First / perColumn
		if p.Lost {
			p.Fault = fault.Prover(fmt.Errorf("it has lost block %d; see repair and dispute", column))
		} else if p.Node = p.Hash(); wire.Position(span, v.Columns*perColumn).Verify(p.Node, p.Path, merkle.Hash(v.Root)) != nil {
			p.Fault = fault.Prover(fmt.Errorf("what it sent of block %d does not match the Merkle root; see dispute", column))
		}
		if err := visit(p); err != nil {
			return err
		}
	}
	return nil
}

func brokenStream(s *dealview.View, err error) error {
	switch {
	case errors.Is(err, wire.ErrMalformed):
		return fault.Prover(err)
	case errors.Is(err, io.ErrUnexpectedEOF) && !errors.Is(err, fault.ErrUnreachable):
		return fmt.Errorf("%w at %s: its reply broke off; try again", fault.ErrUnreachable, s.Prover.URL)
	}
	return err
}

// columns is pieces for whole columns. A column may come with any of its trailing
// zeros left out, or with some of its padding.
func columns(ctx context.Context, s *dealview.View, v deal.Version, span merkle.Span, visit func(index uint64, p checked) error) error {
	perColumn := wire.PiecesPerColumn(s.State.Terms.BlockSize)
	return pieces(ctx, s, v, merkle.Span{First: span.First * perColumn, End: span.End * perColumn}, func(p checked) error {
		return visit(p.Span.First/perColumn, p)
	})
}

// giveUpAfter is how many requests in a row the prover may turn down before the rest counts as not served.
const giveUpAfter = 3

// Collect is [Reader.Read] for the columns as they are stored, which may lack their trailing zeros.
func Collect(ctx context.Context, s *dealview.View, v deal.Version, wanted Spans, got Sink) (unserved Spans, err error) {
	var outage error
	failures := 0
	for _, span := range wanted {
		for span.Len() > 0 && failures < giveUpAfter && outage == nil {
			var own error
			err := columns(ctx, s, v, span, func(index uint64, p checked) error {
				span.First, failures = index+1, 0
				if p.Fault != nil {
					unserved = unserved.Add(Single(index))
					return nil
				}
				own = got(index, p.Data)
				return own
			})
			switch {
			case own != nil:
				return nil, own
			case err == nil:
			case ctx.Err() != nil || s.Prover.Outage(ctx, err):
				outage = fault.As(fault.ErrUnreachable, cmp.Or(ctx.Err(), err))
			default:
				failures++
				_ = s.Clock.Pause(ctx) // the next request sees the end of ctx
			}
		}
		unserved = unserved.Add(span)
	}
	if len(unserved) > 0 && outage == nil && s.Superseded(ctx, v) {
		return nil, fault.ErrChanged
	}
	return unserved, outage
}
