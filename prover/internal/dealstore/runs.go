package dealstore

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
)

// Run returns a run of pieces of a version, with its path.
func (d *Deal) Run(ctx context.Context, sequence deal.Sequence, span merkle.Span) (wire.Run, error) {
	return NewRuns(d, sequence).Read(ctx, span)
}

// Runs reads runs of one version, for one goroutine. Neighbours share most of their paths, so it keeps the last.
type Runs struct {
	deal     *Deal
	sequence deal.Sequence
	siblings []merkle.Span
	path     merkle.Path
	buffer   []byte
}

// NewRuns returns a reader of a version's runs.
func NewRuns(d *Deal, sequence deal.Sequence) *Runs { return &Runs{deal: d, sequence: sequence} }

func (r *Runs) node(span merkle.Span) (merkle.Hash, bool, error) {
	if at := slices.Index(r.siblings, span); at >= 0 {
		return r.path[at], true, nil
	}
	return r.deal.nodes()(span)
}

// unchecked reads a column into the buffer, as new memory for each would cost more than the
// hashing does. It also returns the root that the column should have, or nil if it could not read.
func (r *Runs) unchecked(ctx context.Context, block dpor.BlockSize, index uint64) (dpor.Column, *merkle.Hash, error) {
	d := r.deal
	entry, _, err := d.table.Get(storage.Slot{Kind: kindColumn, Index: index})
	extents, missing := d.table.Extents(kindColumn, index, index+1)
	if err != nil || missing != nil || entry.Length > uint32(block) || len(entry.Value) != len(merkle.Hash{}) {
		return nil, nil, nil
	}
	r.buffer = slices.Grow(r.buffer[:0], int(entry.Length))[:entry.Length]
	stream := storage.OpenExtents(ctx, d.store.Bucket, extents, int(block), nil)
	defer stream.Close()
	if _, err := io.ReadFull(stream, r.buffer); err != nil {
		return nil, nil, fmt.Errorf("column %d: %w", index, err)
	}
	return r.buffer, (*merkle.Hash)(entry.Value), nil
}

// column returns a column, and the path from a run of its pieces to its root. It checks that root
// in place of the block's CID, and leaves any trouble for [Deal.column] to name.
func (r *Runs) column(ctx context.Context, block dpor.BlockSize, index uint64, within merkle.Span) (dpor.Column, merkle.Path, error) {
	column, want, err := r.unchecked(ctx, block, index)
	if err != nil {
		return nil, nil, err
	}
	if want != nil {
		if root, path := hashColumn(block, column, within); root == *want {
			return column, path, nil
		}
	}
	if column, err = r.deal.column(ctx, index); err != nil {
		return nil, nil, err
	}
	_, path := hashColumn(block, column, within)
	return column, path, nil
}

// hashColumn returns a column's root and the path to it from a run of its pieces. It hashes each node once.
func hashColumn(block dpor.BlockSize, column dpor.Column, within merkle.Span) (root merkle.Hash, path merkle.Path) {
	pieces := wire.PiecesPerColumn(block)
	if within.Len() == pieces {
		return block.ColumnRoot(column), nil
	}
	leaves, place := block.PieceHashes(column), wire.Position(within, pieces)
	for _, sibling := range place.Siblings() {
		path = append(path, merkle.Fold(leaves[sibling.First*within.Len():sibling.End*within.Len()]))
	}
	root, _ = place.RootFrom(merkle.Fold(leaves[within.First:within.End]), path) // the path is that of the place
	return root, path
}

// Read is [Deal.Run]. The run's data is good until the next call.
func (r *Runs) Read(ctx context.Context, span merkle.Span) (wire.Run, error) {
	d, run := r.deal, wire.Run{Span: span}
	err := d.at(r.sequence, func(record Record) error {
		perColumn := wire.PiecesPerColumn(record.BlockSize)
		index := span.First / perColumn
		within := merkle.Span{First: span.First % perColumn, End: span.First%perColumn + span.Len()}
		column, below, err := r.column(ctx, record.BlockSize, index, within)
		if run.Lost = errors.Is(err, storage.ErrDamaged); run.Lost {
			return nil
		}
		if err != nil {
			return err
		}
		size := uint64(len(column))
		run.Data = column[min(within.First*dpor.PieceSize, size):min(within.End*dpor.PieceSize, size)]
		place := merkle.Position{Index: index, Size: record.Version.Columns}
		above, err := merkle.Lookup(r.node).Path(place)
		if err == nil {
			r.siblings, r.path = place.Siblings(), above
		}
		run.Path = slices.Concat(below, above)
		return err
	})
	return run, err
}
