package challenger

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// errChanged means that the prover holds another version than the one asked for.
var errChanged = errors.New("the deal was changed meanwhile; try again")

// proven is a run of pieces from the prover. If fault is nil, it is verified.
type proven struct {
	wire.Run
	hash  merkle.Hash
	fault error
}

// runs streams a range of a version's pieces, each run checked against the Merkle root.
func (s *session) runs(ctx context.Context, v deal.Version, pieces merkle.Span, visit func(proven) error) error {
	if pieces.Len() == 0 {
		return nil
	}
	body, err := s.prover.do(ctx, call{route: wire.RoutePieces, sequence: v.Sequence, query: fmt.Sprintf("?first=%d&end=%d", pieces.First, pieces.End)})
	if refusedWith(err, http.StatusConflict) {
		return errChanged
	}
	if err != nil {
		return err
	}
	defer body.Close()
	frames, err := wire.NewReader(body)
	if err != nil {
		return s.brokenStream(err)
	}
	block := s.state.Terms.BlockSize
	perColumn := wire.PiecesPerColumn(block)
	for span := range wire.Runs(pieces, block) {
		var p proven
		if p.Run, err = frames.Run(span); err != nil {
			return s.brokenStream(err)
		}
		if column := span.First / perColumn; p.Lost {
			p.fault = proverFault(fmt.Errorf("it has lost block %d; see repair and dispute", column))
		} else if p.hash = p.Hash(); wire.Position(span, v.Columns*perColumn).Verify(p.hash, p.Path, merkle.Hash(v.Root)) != nil {
			p.fault = proverFault(fmt.Errorf("what it sent of block %d does not match the Merkle root; see dispute", column))
		}
		if err := visit(p); err != nil {
			return err
		}
	}
	return nil
}

func (s *session) brokenStream(err error) error {
	switch {
	case errors.Is(err, wire.ErrMalformed):
		return proverFault(err)
	case errors.Is(err, io.ErrUnexpectedEOF) && !errors.Is(err, errUnreachable):
		return fmt.Errorf("%w at %s: its reply broke off; try again", errUnreachable, s.prover.url)
	}
	return err
}

// columns is runs for whole columns, each at the length that it has in a file.
func (s *session) columns(ctx context.Context, v deal.Version, span merkle.Span, visit func(index uint64, p proven) error) error {
	perColumn := wire.PiecesPerColumn(s.state.Terms.BlockSize)
	return s.runs(ctx, v, merkle.Span{First: span.First * perColumn, End: span.End * perColumn}, func(p proven) error {
		index := p.Span.First / perColumn
		if v.Layout == deal.File {
			p.Data = resize(p.Data, columnLength(s.state.Terms.BlockSize, v.Size, index))
		}
		return visit(index, p)
	})
}

// columnLength returns how many of a file's bytes are in a column.
func columnLength(block dpor.BlockSize, size, index uint64) int {
	return int(min(uint64(block), size-min(size, index*uint64(block))))
}

// resize cuts data, or extends it with zeros. The result is never nil.
func resize(data []byte, length int) []byte {
	if len(data) >= length && data != nil {
		return data[:length]
	}
	return append(append(make([]byte, 0, length), data...), make([]byte, length-len(data))...)
}

// spans is a rising list of ranges of columns.
type spans []merkle.Span

func (s spans) add(next merkle.Span) spans {
	if last := len(s) - 1; last >= 0 && s[last].End == next.First {
		s[last].End = next.End
		return s
	}
	if next.Len() == 0 {
		return s
	}
	return append(s, next)
}

func (s spans) count() (n uint64) {
	for _, span := range s {
		n += span.Len()
	}
	return n
}

func single(index uint64) merkle.Span { return merkle.Span{First: index, End: index + 1} }

// giveUpAfter is how many requests in a row may bring nothing before the rest counts as not served.
const giveUpAfter = 3

// gather passes on every wanted column that the prover serves within the time given, and returns the others.
func (s *session) gather(ctx context.Context, v deal.Version, wanted spans, within time.Duration, got func(index uint64, data dpor.Column) error) (unserved spans, err error) {
	downloading, cancel := context.WithTimeout(ctx, within)
	defer cancel()
	failures := 0
	for _, span := range wanted {
		for span.Len() > 0 && failures < giveUpAfter {
			var own error
			err := s.columns(downloading, v, span, func(index uint64, p proven) error {
				if span.First, failures = index+1, 0; p.fault != nil {
					unserved = unserved.add(single(index))
					return nil
				}
				own = got(index, p.Data)
				return own
			})
			if own != nil || ctx.Err() != nil {
				return nil, errors.Join(own, ctx.Err())
			}
			if err != nil {
				failures++
				if err := s.Oracle.Pause(ctx); err != nil {
					return nil, err
				}
			}
		}
		unserved = unserved.add(span)
	}
	if len(unserved) > 0 && downloading.Err() == nil && s.superseded(ctx, v) {
		return nil, errChanged
	}
	return unserved, nil
}

// superseded reports whether the prover shows a later version that we signed,
// which is its one good reason for not serving this one.
func (s *session) superseded(ctx context.Context, v deal.Version) bool {
	later, err := s.agreed(ctx)
	return err == nil && later.Sequence > v.Sequence
}

// retryChanged runs work on the current version, and again if a write gets in the way.
func (s *session) retryChanged(ctx context.Context, work func(deal.SignedVersion) error) error {
	for tries := 1; ; tries++ {
		v, err := s.current(ctx)
		if err != nil {
			return err
		}
		if err := work(v); !errors.Is(err, errChanged) || tries == maxVoids {
			return err
		}
		// After a void the chain has the later version, whatever the prover says.
		if err := s.ask(ctx); err != nil && s.state.Version.Sequence <= v.Sequence {
			return err
		}
	}
}
