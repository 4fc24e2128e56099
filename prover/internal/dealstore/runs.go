package dealstore

import (
	"bytes"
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

// column is [Deal.column] without new memory for each, which would cost more than the hashing does.
// It checks the column's root in place of its block's CID, and leaves any damage for that method to name.
func (r *Runs) column(ctx context.Context, block dpor.BlockSize, index uint64) (dpor.Column, error) {
	d := r.deal
	entry, _, err := d.table.Get(storage.Slot{Kind: kindColumn, Index: index})
	extents, missing := d.table.Extents(kindColumn, index, index+1)
	if err != nil || missing != nil || entry.Length > uint32(block) {
		return d.column(ctx, index)
	}
	r.buffer = slices.Grow(r.buffer[:0], int(entry.Length))[:entry.Length]
	stream := storage.OpenExtents(ctx, d.store.Bucket, extents, int(block), nil)
	defer stream.Close()
	if _, err := io.ReadFull(stream, r.buffer); err != nil {
		return nil, fmt.Errorf("column %d: %w", index, err)
	}
	if root := block.ColumnRoot(r.buffer); !bytes.Equal(root[:], entry.Value) {
		return d.column(ctx, index)
	}
	return r.buffer, nil
}

// Read is [Deal.Run]. The run's data is good until the next call.
func (r *Runs) Read(ctx context.Context, span merkle.Span) (wire.Run, error) {
	d, run := r.deal, wire.Run{Span: span}
	err := d.at(r.sequence, func(record Record) error {
		perColumn := wire.PiecesPerColumn(record.BlockSize)
		index := span.First / perColumn
		column, err := r.column(ctx, record.BlockSize, index)
		if run.Lost = errors.Is(err, storage.ErrDamaged); run.Lost {
			return nil
		}
		if err != nil {
			return err
		}
		within := merkle.Span{First: span.First % perColumn, End: span.First%perColumn + span.Len()}
		size := uint64(len(column))
		run.Data = column[min(within.First*dpor.PieceSize, size):min(within.End*dpor.PieceSize, size)]
		if span.Len() < perColumn {
			leaves := record.BlockSize.PieceHashes(column)
			for _, sibling := range wire.Position(within, perColumn).Siblings() {
				run.Path = append(run.Path, merkle.Root(leaves[sibling.First*span.Len():sibling.End*span.Len()]))
			}
		}
		place := merkle.Position{Index: index, Size: record.Version.Columns}
		above, err := merkle.Lookup(r.node).Path(place)
		if err == nil {
			r.siblings, r.path = place.Siblings(), above
		}
		run.Path = append(run.Path, above...)
		return err
	})
	return run, err
}
