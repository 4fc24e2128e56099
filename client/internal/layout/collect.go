package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
)

const (
	// share is how much of a download one copy takes on at a time.
	share = 2 << 20
	// window is how much content is held in memory to pass it on in order.
	window = 8 << 20
)

// sink takes a column's verified content, which is good only until it returns.
type sink func(index uint64, content []byte) error

// collectOwn passes on the content of the wanted columns that this copy's prover serves, and returns the others.
func (d stored) collectOwn(ctx context.Context, wanted transfer.Spans, got sink) (transfer.Spans, error) {
	return transfer.Collect(ctx, d.s, d.version, wanted, func(index uint64, column dpor.Column) error {
		content, err := d.decode(index, column)
		if err != nil {
			return err
		}
		return got(index, content)
	})
}

// collect is collectOwn from all the copies at once, in any order but one column at a time. What one does not
// serve, it asks the others for. The error is a [fault.ErrUnreachable] if one out of reach may have what is left.
func (d stored) collect(ctx context.Context, wanted transfer.Spans, got sink) (transfer.Spans, error) {
	if len(d.others) == 0 {
		return d.collectOwn(ctx, wanted, got)
	}
	p := &pool{copies: append([]stored{d}, d.others...), todo: wanted, got: got}
	p.outages = make([]error, len(p.copies))
	var working errgroup.Group
	for i := range p.copies {
		working.Go(func() error { return p.work(ctx, i) })
	}
	if err := working.Wait(); err != nil {
		return nil, err
	}
	left := p.left.Union(p.todo)
	for i := range p.copies {
		if len(left) > 0 && p.outages[i] == nil {
			var err error
			if left, err = p.ask(ctx, i, left); err != nil {
				return nil, err
			}
		}
	}
	if len(left) == 0 {
		return nil, nil
	}
	return left, cmp.Or(p.outages...)
}

// pool is one download from several copies.
type pool struct {
	copies  []stored
	outages []error // of each copy

	mu   sync.Mutex // for all below
	got  sink
	todo transfer.Spans // that no copy has taken on
	left transfer.Spans // that the copy which took them on did not serve
}

// work has one copy take on shares for as long as it can be reached, so that a quick one does the most.
func (p *pool) work(ctx context.Context, i int) error {
	for p.outages[i] == nil {
		var mine transfer.Spans
		p.mu.Lock()
		mine, p.todo = p.todo.Cut(max(1, share/uint64(p.copies[i].block)))
		p.mu.Unlock()
		if len(mine) == 0 {
			break
		}
		left, err := p.ask(ctx, i, mine)
		p.mu.Lock()
		p.left = p.left.Union(left)
		if err != nil {
			p.todo = nil
		}
		p.mu.Unlock()
		if err != nil {
			return err
		}
	}
	return nil
}

// ask notes a copy's outage, and returns only the errors that another copy would not mend.
func (p *pool) ask(ctx context.Context, i int, wanted transfer.Spans) (transfer.Spans, error) {
	left, err := p.copies[i].collectOwn(ctx, wanted, func(index uint64, content []byte) error {
		p.mu.Lock()
		defer p.mu.Unlock()
		return p.got(index, content)
	})
	if errors.Is(err, fault.ErrUnreachable) && ctx.Err() == nil {
		p.outages[i], err = err, nil
	}
	return left, err
}

// stream gives the content of some columns, which are asked for in rising order, and holds little of it at a time.
type stream struct {
	from   stored
	wanted transfer.Spans
	held   map[uint64][]byte
}

// ErrNoCopy means that a block cannot be had from any copy.
var ErrNoCopy = errors.New("no copy that answers serves")

func (s *stream) content(ctx context.Context, index uint64) ([]byte, error) {
	if _, ok := s.held[index]; !ok {
		next, _ := s.wanted.With(index).Within(merkle.Span{First: index, End: s.from.columns()}).Cut(window / uint64(s.from.block))
		s.held = map[uint64][]byte{}
		left, err := s.from.collect(ctx, next, func(index uint64, content []byte) error {
			s.held[index] = append([]byte{}, content...)
			return nil
		})
		if err != nil && !errors.Is(err, fault.ErrUnreachable) || ctx.Err() != nil {
			return nil, cmp.Or(ctx.Err(), err)
		}
		for index := range left.All() {
			s.held[index] = nil
		}
	}
	if s.held[index] == nil {
		return nil, fault.Prover(fmt.Errorf("%w block %d", ErrNoCopy, index))
	}
	return s.held[index], nil
}

func (s *stream) apply(ctx context.Context, content []byte, start uint64) (from, to int, err error) {
	data, err := s.content(ctx, start/s.from.payload())
	return 0, copy(content, data), err
}
