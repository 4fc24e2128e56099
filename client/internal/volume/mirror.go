package volume

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/dag"
)

const (
	// share is how much of a download one copy takes on at a time.
	share = 2 << 20
	// window is how much content is held in memory to pass it on in order.
	window = 8 << 20
)

// Mirror reads from shards with the same content. The first does whatever takes only one.
type Mirror struct {
	shard.Shard
	others []shard.Shard
}

// MirrorOf returns the mirror of one shard or more.
func MirrorOf(first shard.Shard, others ...shard.Shard) (Mirror, error) {
	for _, other := range others {
		if a, b := first.Head(), other.Head(); a.Shape != b.Shape || a.Layout != b.Layout {
			return Mirror{}, fmt.Errorf("deals %d and %d should be copies of each other, and differ in size or kind; use one by its number", a.Deal, b.Deal)
		}
	}
	return Mirror{first, others}, nil
}

// Shared reports whether several shards share the work.
func (m Mirror) Shared() bool { return len(m.others) > 0 }

func (m Mirror) shards() []shard.Shard { return append([]shard.Shard{m.Shard}, m.others...) }

// Head implements [Source].
func (m Mirror) Head() Head {
	h := headOf(m.Shard.Head())
	h.Addressed = h.Addressed && !m.Shared() // since single blocks would all wait for one prover
	for _, one := range m.shards() {
		own := one.Head()
		h.Unreported, h.Caches = cmp.Or(h.Unreported, own.Unreported), append(h.Caches, Cache{own.Version.Root, own.Folder})
	}
	return h
}

// Read asks all the copies at once, and the others for what one does not serve.
// The error is a [fault.ErrUnreachable] if one out of reach may have what is missing.
func (m Mirror) Read(ctx context.Context, wanted Spans, got Sink) (missing Spans, err error) {
	if !m.Shared() {
		return m.Shard.Read(ctx, wanted, got)
	}
	var mu sync.Mutex // for wanted, missing and got
	shards, outages := m.shards(), make([]error, 1+len(m.others))
	// ask has a copy take on up to n of the wanted columns, and reports whether it should take on more.
	ask := func(i int, n uint64) (more bool, err error) {
		var mine Spans
		mu.Lock()
		mine, wanted = wanted.Cut(n)
		mu.Unlock()
		if len(mine) == 0 {
			return false, nil
		}
		left, err := shards[i].Read(ctx, mine, func(index uint64, content []byte) error {
			mu.Lock()
			defer mu.Unlock()
			return got(index, content)
		})
		mu.Lock()
		defer mu.Unlock()
		missing = missing.Union(left)
		if errors.Is(err, fault.ErrUnreachable) && ctx.Err() == nil {
			outages[i] = err
			return false, nil
		} else if err != nil { // which another copy would not mend
			wanted = nil
		}
		return err == nil, err
	}
	var working errgroup.Group
	for i := range shards {
		working.Go(func() (err error) {
			for more := true; more; { // a share at a time, so that a quick copy does the most
				more, err = ask(i, max(1, share/shards[i].Head().Unit))
			}
			return err
		})
	}
	err = working.Wait()
	for i := 0; i < len(shards) && err == nil; i++ {
		if outages[i] == nil {
			wanted, missing = wanted.Union(missing), nil
			_, err = ask(i, wanted.Count())
		}
	}
	if missing = missing.Union(wanted); err != nil || len(missing) == 0 {
		return nil, err
	}
	return missing, cmp.Or(outages...)
}

// Stream implements [Reader].
func (m Mirror) Stream(ctx context.Context, r packed.Range, got Sink) error {
	if !m.Shared() {
		return m.Shard.Stream(ctx, r, got)
	}
	shape := m.Head().Shape
	from := m.stream(ctx, shape.Covering(r))
	for index := range from.wanted.All() {
		content, err := from.column(index)
		if err == nil {
			err = got(index, shape.Trim(index, content, r))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Differ asks the next copy if one cannot say.
func (m Mirror) Differ(ctx context.Context, own *io.SectionReader) (differing Spans, err error) {
	for _, one := range m.shards() {
		if differing, err = one.Differ(ctx, own); !itsOwn(err) {
			break
		}
	}
	return differing, err
}

// itsOwn reports whether an error is about one copy, so that another may do without it.
func itsOwn(err error) bool {
	_, refused := errors.AsType[*wire.Refusal](err)
	return refused || slices.ContainsFunc([]error{fault.ErrProver, fault.ErrUnreachable, fault.ErrRetired, fault.ErrLimit}, func(kind error) bool { return errors.Is(err, kind) })
}

// stream gives the content of some columns, which are mostly asked for in rising order. It holds a few MiB at a time.
type stream struct {
	Shape
	ctx    context.Context
	from   Mirror
	wanted Spans
	held   map[uint64][]byte // nil for a column that is not served
}

func (m Mirror) stream(ctx context.Context, wanted Spans) *stream {
	return &stream{Shape: m.Head().Shape, ctx: ctx, from: m, wanted: wanted}
}

var errNoCopy = fault.As(dag.ErrMissing, errors.New("no copy that answers serves"))

func noCopy(index uint64) error { return fault.Prover(fmt.Errorf("%w block %d", errNoCopy, index)) }

func (s *stream) column(index uint64) ([]byte, error) {
	if _, ok := s.held[index]; !ok {
		next, _ := s.wanted.With(index).Within(merkle.Span{First: index, End: s.Columns()}).Cut(window / s.Unit)
		s.held = map[uint64][]byte{}
		missing, err := s.from.Read(s.ctx, next, func(index uint64, content []byte) error {
			s.held[index] = append([]byte{}, content...)
			return nil
		})
		if err != nil && !errors.Is(err, fault.ErrUnreachable) || s.ctx.Err() != nil {
			return nil, cmp.Or(s.ctx.Err(), err)
		}
		for index := range missing.All() {
			s.held[index] = nil
		}
	}
	if s.held[index] == nil {
		return nil, noCopy(index)
	}
	return s.held[index], nil
}

func (s *stream) ReadAt(p []byte, offset int64) (n int, err error) {
	for n < len(p) {
		at := uint64(offset) + uint64(n)
		if at >= s.Size {
			return n, io.EOF
		}
		content, err := s.column(at / s.Unit)
		if err != nil {
			return n, err
		}
		n += copy(p[n:], content[at%s.Unit:])
	}
	return n, nil
}

// change returns what makes another shard equal, if that differs only in some columns and in size.
// Without those, it replaces whatever the shard has.
func (m Mirror) change(ctx context.Context, differing Spans) shard.Change {
	h := m.Shard.Head()
	c := h.Keeping()
	if c.Anew = differing == nil; c.Anew {
		differing = h.All()
	}
	c.Dirty, c.Data = h.Parts(differing).Merged(), m.stream(ctx, differing)
	return c
}
