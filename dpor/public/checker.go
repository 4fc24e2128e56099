package public

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"sync"

	"github.com/consensys/gnark-crypto/ecc/bn254"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/internal/weighted"
)

// A Checker is the prover's check of the tags that come with an upload or a write.
// It runs the proof over the new columns alone, at a point that it draws and never
// shows. If that passes, each of the tags is right, so the prover can prove those
// columns at every point.
//
// It keeps a few blocks, and two bits for each column. It is safe for concurrent use.
type Checker struct {
	block dpor.BlockSize
	key   verifyingKey
	at    challenge
	weigh weighted.Weights

	mu             sync.Mutex
	y              *weighted.Tally
	sum            Commitment
	a              bn254.G1Affine
	filled, tagged columnSet
	err            error // the first fault in what was added
}

// A columnSet has a bit for each column, in words of 64.
type columnSet map[uint64]uint64

// add reports whether k is new.
func (s columnSet) add(k uint64) bool {
	old := s[k/64]
	s[k/64] = old | 1<<(k%64)
	return old>>(k%64)&1 == 0
}

// NewChecker starts the check of one upload or write. It refuses an invalid key.
func NewChecker(b dpor.BlockSize, key Key, labels Labels) (*Checker, error) {
	decoded, keyErr := key.decode()
	at, pointErr := RandomPoint().decode()
	if err := cmp.Or(b.Validate(), keyErr, pointErr); err != nil {
		return nil, err
	}
	weigh := labels.fractions(at.r)
	return &Checker{
		block: b, key: decoded, at: at, weigh: weigh,
		y: weighted.NewTally(int(b), weigh), filled: columnSet{}, tagged: columnSet{},
	}, nil
}

// AddColumn takes in the new bytes of column k. Columns may come in any order, each
// once, and before or after their tags. It keeps no reference to the bytes, and
// leaves it to [Checker.Verify] to report misuse.
func (c *Checker) AddColumn(k uint64, column dpor.Column) {
	c.AddColumns([]uint64{k}, []dpor.Column{column})
}

// AddColumns is [Checker.AddColumn] for several columns, each with its index. It is faster for a few megabytes of whole ones.
func (c *Checker) AddColumns(indexes []uint64, columns []dpor.Column) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if err := c.fill(indexes, columns); err != nil {
		c.err = cmp.Or(c.err, fmt.Errorf("%w: %w", ErrTags, err))
		return
	}
	weighted.AddAll(c.y, indexes, columns)
}

func (c *Checker) fill(indexes []uint64, columns []dpor.Column) error {
	if len(indexes) != len(columns) {
		return fmt.Errorf("there are %d indexes for %d columns", len(indexes), len(columns))
	}
	for i, k := range indexes {
		if err := checkColumn(c.block, k, columns[i]); err != nil {
			return err
		}
		if !c.filled.add(k) {
			return fmt.Errorf("column %d was given twice", k)
		}
	}
	return nil
}

// AddTags takes in the tags of some columns, using all cores. It returns [ErrTags]
// for a tag that is malformed or is a column's second, and so does
// [Checker.Verify] from then on. If ctx ends, it takes in none of them.
func (c *Checker) AddTags(ctx context.Context, columns []uint64, tags []Tag) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	err := c.addTags(ctx, columns, tags)
	if errors.Is(err, ErrTags) {
		c.err = cmp.Or(c.err, err)
	}
	return err
}

func (c *Checker) addTags(ctx context.Context, columns []uint64, tags []Tag) error {
	if len(columns) != len(tags) {
		return fmt.Errorf("%w: there are %d for %d columns", ErrTags, len(tags), len(columns))
	}
	a, err := weighTags(ctx, c.weigh, columns, tags)
	if err != nil {
		return err
	}
	for _, k := range columns {
		// Two wrong tags of one column could cancel at every point.
		if k >= maxColumns || !c.tagged.add(k) {
			return fmt.Errorf("%w: column %d has two, or can have none", ErrTags, k)
		}
	}
	c.a.Add(&c.a, &a)
	c.sum, err = c.sum.Update(nil, tags)
	return err
}

// Verify returns [ErrTags] unless each column has one tag, each tag has its column,
// and all the tags are right. The powers must have passed [Powers.Check] for the
// key, and a block size no smaller than the checker's.
func (c *Checker) Verify(ctx context.Context, powers Powers) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case c.err != nil:
		return c.err
	case !maps.Equal(c.filled, c.tagged):
		return fmt.Errorf("%w: they are for other columns than those that came", ErrTags)
	case len(c.filled) == 0:
		return nil
	}
	sum, err := c.sum.decode()
	if err != nil {
		return err
	}
	v, b, err := powers.open(ctx, c.block, c.y.Sum(0), c.at.z)
	if err != nil {
		return err
	}
	if !c.key.accepts(c.at, opening{v, c.a, b}, sum) {
		return fmt.Errorf("%w: they do not match the columns", ErrTags)
	}
	return nil
}
