package dealstore

import (
	"context"
	"errors"
	"math"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/storage"
)

// A proven deal keeps parity vectors: answers at points that the prover draws itself.
// Each can heal one block, and each write brings them up to date.

// readParity returns the vectors that are whole.
func (d *Deal) readParity(ctx context.Context) (vectors []dpor.Transcript, err error) {
	err = d.table.Range(kindParity, 0, math.MaxUint64, func(_ uint64, entry storage.Entry) error {
		block, err := d.store.Blocks.ReadBlock(ctx, entry.Block)
		if err == nil && len(entry.Value) == len(dpor.Point{}) {
			vectors = append(vectors, dpor.Transcript{Point: dpor.Point(entry.Value), Vector: block.RawData()})
		}
		if errors.Is(err, storage.ErrDamaged) {
			return nil
		}
		return ignoreFreed(err)
	})
	return vectors, err
}

// stageParity replaces all the vectors. They get a pack that has none of the data
// that they heal.
func stageParity(ctx context.Context, batch *storage.Batch, vectors []dpor.Transcript) error {
	if err := batch.Flush(ctx); err != nil {
		return err
	}
	for i, vector := range vectors {
		block, _ := rawBlock(vector.Vector)
		if err := batch.AddBlock(ctx, block); err != nil {
			return err
		}
		if err := batch.Put(storage.Slot{Kind: kindParity, Index: uint64(i)}, storage.Entry{Block: block.Cid(), Value: vector.Point[:]}); err != nil {
			return err
		}
	}
	batch.Truncate(kindParity, uint64(len(vectors)))
	return nil
}

// parityFor returns how many vectors are of use to so many columns.
func (s *Store) parityFor(columns uint64) int { return int(min(uint64(s.Parity), columns)) }

// parityEditor follows the columns of an upload.
type parityEditor struct {
	*upload
	opened bool
	lost   bool         // damage has cost vectors, which no owner can bring about
	parity *dpor.Parity // nil if there is none to keep
}

func (e *parityEditor) open(ctx context.Context) (err error) {
	e.opened = true
	if e.old.Version.Sequence == 0 {
		if count := e.deal.store.parityFor(e.state.Terms.Columns()); count > 0 {
			e.parity, err = dpor.NewParity(e.old.BlockSize, count)
		}
		return err
	}
	vectors, err := e.deal.readParity(ctx)
	if err == nil {
		_, e.lost, err = e.deal.table.Get(storage.Slot{Kind: kindParity, Index: uint64(len(vectors))})
	}
	if len(vectors) > 0 && err == nil {
		e.parity, err = dpor.OpenParity(e.old.BlockSize, vectors)
	}
	return err
}

// replace takes in the new bytes of some columns.
func (e *parityEditor) replace(ctx context.Context, indexes []uint64, columns []dpor.Column) error {
	for _, index := range indexes {
		if err := e.drop(ctx, index); err != nil {
			return err
		}
	}
	if e.parity != nil {
		e.parity.Append(indexes, columns)
	}
	return nil
}

// drop takes out the old bytes of a column, if it had any.
func (e *parityEditor) drop(ctx context.Context, index uint64) (err error) {
	if !e.opened {
		err = e.open(ctx)
	}
	if err != nil || e.parity == nil || index >= e.old.Version.Columns {
		return err
	}
	before, err := e.deal.column(ctx, index)
	switch {
	case errors.Is(err, storage.ErrDamaged):
		e.parity, e.lost = nil, true // writing over a lost block must stay possible; the next scrub makes new vectors
	case err != nil:
		return err
	default:
		e.parity.Replace(index, before, nil)
	}
	return nil
}

// finish stages the vectors for data of so many columns.
func (e *parityEditor) finish(ctx context.Context, columns uint64) error {
	for index := columns; index < e.old.Version.Columns; index++ {
		if err := e.drop(ctx, index); err != nil {
			return err
		}
	}
	switch {
	case !e.opened:
		return nil
	case e.parity == nil:
		return stageParity(ctx, e.batch, nil)
	}
	return stageParity(ctx, e.batch, e.parity.Transcripts())
}

// renewParity makes new vectors if there are too few. It takes each column verified,
// and gives up if one is lost or a write comes first.
func (s *scrub) renewParity(ctx context.Context) error {
	d, record := s.deal, s.deal.Record()
	count := d.store.parityFor(record.Version.Columns)
	if vectors, err := d.readParity(ctx); err != nil || len(vectors) >= count {
		return err
	}
	parity, err := dpor.NewParity(record.BlockSize, count)
	if err != nil {
		return err
	}
	for index := range record.Version.Columns {
		column, err := d.column(ctx, index)
		if errors.Is(err, storage.ErrDamaged) || d.Record().Version.Sequence != record.Version.Sequence {
			return nil
		}
		if err != nil {
			return err
		}
		parity.Replace(index, nil, column)
	}
	batch := d.begin()
	defer batch.Abort(ctx)
	if err := stageParity(ctx, batch, parity.Transcripts()); err != nil {
		return err
	}
	err = d.commit(ctx, batch, func(now *Record) error {
		if now.Version.Sequence != record.Version.Sequence {
			return ErrSuperseded
		}
		return nil
	})
	if errors.Is(err, ErrSuperseded) {
		return nil
	}
	return err
}
