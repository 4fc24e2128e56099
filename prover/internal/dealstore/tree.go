package dealstore

import (
	"context"
	"fmt"
	"math/bits"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/storage"
)

// leastNode is the fewest columns under an inner node that is kept. Smaller nodes are
// quickly worked out from their columns' roots, and any that are stored are out of date.
const leastNode = 16

// nodeSlot returns the slot of a perfect node of the tree over the columns.
func nodeSlot(node merkle.Span) storage.Slot {
	if node.Len() == 1 {
		return storage.Slot{Kind: kindColumn, Index: node.First}
	}
	height := bits.TrailingZeros64(node.Len())
	return storage.Slot{Kind: kindMerkle + storage.Kind(height), Index: node.First >> height}
}

// nodes looks up the stored tree, which starts at the columns' roots.
func (d *Deal) nodes() merkle.Lookup {
	return func(node merkle.Span) (merkle.Hash, bool, error) {
		if !node.Perfect() || node.Len() > 1 && node.Len() < leastNode {
			return merkle.Hash{}, false, nil
		}
		entry, ok, err := d.table.Get(nodeSlot(node))
		if !ok || len(entry.Value) != len(merkle.Hash{}) {
			return merkle.Hash{}, false, err
		}
		return merkle.Hash(entry.Value), true, nil
	}
}

// updateTree stages the nodes above changed columns, and returns the new root.
func (d *Deal) updateTree(batch *storage.Batch, oldColumns, columns uint64, changes []merkle.Change) (merkle.Hash, error) {
	for height := 1; oldColumns>>height > columns>>height; height++ {
		batch.Truncate(kindMerkle+storage.Kind(height), columns>>height)
	}
	return d.nodes().Update(columns, changes, func(node merkle.Span, hash merkle.Hash) error {
		if node.Len() < leastNode {
			return nil // a column's root is in its own slot
		}
		return batch.Put(nodeSlot(node), storage.Entry{Value: hash[:]})
	})
}

// column reads a column, verified. The error is [storage.ErrDamaged] if it is lost.
func (d *Deal) column(ctx context.Context, index uint64) (dpor.Column, error) {
	entry, ok, err := d.table.Get(storage.Slot{Kind: kindColumn, Index: index})
	if err != nil {
		return nil, err
	}
	if !ok {
		return nil, fmt.Errorf("column %d: %w", index, storage.ErrNotFound)
	}
	block, err := d.store.Blocks.ReadBlock(ctx, entry.Block)
	if err != nil {
		return nil, fmt.Errorf("column %d: %w", index, err)
	}
	return block.RawData()[entry.Offset:][:entry.Length], nil
}

// BlockAt returns the CID of the block that a column is cut from, or Undef.
func (d *Deal) BlockAt(column uint64) cid.Cid {
	entry, _, _ := d.table.Get(storage.Slot{Kind: kindColumn, Index: column})
	return entry.Block
}
