package dpor

import (
	"fmt"
	"sync"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/dpor/internal/weighted"
)

// Parity is what a prover keeps to heal itself: the vectors y = Σ r^k·column_k at
// points r of its own choice. With t of them, [Recover] rebuilds any t columns.
// The vectors are linear in the data, so they follow a write from the columns that
// it changes alone.
//
// A Parity holds about four blocks for each point, and is safe for concurrent use.
type Parity struct {
	block  BlockSize
	points []Point
	opened []fr.Vector // the vectors before any change

	mu      sync.Mutex
	changes *weighted.Tally // nil if there are no points
}

// NewParity draws count points, for data that has no columns yet.
func NewParity(b BlockSize, count int) (*Parity, error) {
	if err := b.Validate(); err != nil {
		return nil, err
	}
	if count < 0 {
		return nil, fmt.Errorf("parity cannot have %d vectors", count)
	}
	transcripts, zero := make([]Transcript, count), b.ZeroVector()
	for j := range transcripts {
		r, err := drawUnit()
		if err != nil {
			return nil, err
		}
		transcripts[j] = Transcript{r.Bytes(), zero}
	}
	return OpenParity(b, transcripts)
}

// OpenParity continues from [Parity.Transcripts], or from passed audits of one
// version. It returns [ErrMalformedVector] if a vector is not one for b. It cannot
// tell whether the vectors are those of the data.
func OpenParity(b BlockSize, transcripts []Transcript) (*Parity, error) {
	if err := b.Validate(); err != nil {
		return nil, err
	}
	p := &Parity{block: b}
	var scalars []fr.Element
	for _, t := range transcripts {
		y, err := b.decodeVector(t.Vector)
		if err != nil {
			return nil, err
		}
		p.points, p.opened, scalars = append(p.points, t.Point), append(p.opened, y), append(scalars, t.Point.scalar())
	}
	if len(scalars) > 0 {
		p.changes = weighted.NewTally(int(b), weighted.Powers(scalars...)...)
	}
	return p, nil
}

// Replace records that column k changes from before to after. nil stands for
// zeros, and so for a column that is appended or dropped. Columns may come in any
// order, and more than once. Replace keeps no reference to the bytes, uses several
// cores, and panics if a column is longer than a block.
//
// before must be what the vectors were made from, so check it against its hash.
// Otherwise the vectors are those of other data from then on.
func (p *Parity) Replace(k uint64, before, after Column) {
	p.block.mustFit(before, after)
	if p.changes == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.changes.Subtract(k, before)
	p.changes.Add(k, after)
}

// Append is [Parity.Replace] for several columns that held zeros, or were not there. It is faster for a few
// megabytes of whole columns, and panics unless there is an index for each.
func (p *Parity) Append(indexes []uint64, columns []Column) {
	if len(indexes) != len(columns) {
		panic(fmt.Sprintf("dpor: %d indexes for %d columns", len(indexes), len(columns)))
	}
	p.block.mustFit(columns...)
	if p.changes == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	weighted.AddAll(p.changes, indexes, columns)
}

// Transcripts returns the points and their vectors, with all changes so far. More
// changes may follow.
func (p *Parity) Transcripts() []Transcript {
	p.mu.Lock()
	defer p.mu.Unlock()
	transcripts := make([]Transcript, len(p.points))
	for j, r := range p.points {
		y := p.changes.Sum(j)
		y.Add(y, p.opened[j])
		transcripts[j] = Transcript{r, encodeVector(y)}
	}
	return transcripts
}
