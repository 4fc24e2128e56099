package dealstore

import (
	"context"
	"errors"
	"fmt"
	"slices"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// This file has all that only a fixed DAG deal needs, which is how the first release
// stores a folder. Once it is stored, it is read, audited and healed like any other deal.

// legacyLayout returns the layout of an upload that is neither a file nor packed.
func legacyLayout(ctx context.Context, u *upload, begin wire.Begin) (layout, error) {
	switch {
	case begin.Layout != deal.DAG:
		return nil, fmt.Errorf("this prover does not know layout %d", begin.Layout)
	case u.old.Version.Sequence != 0:
		return fixedLayout{u.old.Version.Version}, nil
	}
	return newDAGLayout(ctx, u, begin.Root)
}

// CheckCapacity refuses to give a deal more capacity than its state has, if it could never use that.
func (r Record) CheckCapacity(state deal.State, capacity units.Size) error {
	if r.Version.Layout == deal.DAG && capacity > state.Terms.Capacity {
		return fmt.Errorf("deal %d holds a DAG, which cannot change, so more capacity would be of no use", state.ID)
	}
	return nil
}

// dagLayout puts a DAG's blocks together from its columns, and checks that they
// are exactly the blocks under the root.
type dagLayout struct {
	receiver *dag.Receiver
	column   dpor.Column // the last that came
	stored   error       // our own failure, as opposed to the sender's
}

func newDAGLayout(ctx context.Context, u *upload, root cid.Cid) (layout, error) {
	if !root.Defined() {
		return nil, errors.New("a DAG needs a root")
	}
	l := new(dagLayout)
	l.receiver = dag.NewReceiver(root, uint32(u.old.BlockSize), func(block blocks.Block, columns []dag.Column) error {
		l.stored = u.putColumns(ctx, columnBlock{block, columns[0].Index})
		return l.stored
	})
	return l, nil
}

func (l *dagLayout) add(_ context.Context, c wire.IncomingColumn) error {
	if !c.Whole() {
		return invalid(errors.New("a DAG's columns must come whole"))
	}
	l.column = slices.Grow(l.column[:0], int(c.Length))[:c.Length]
	if err := c.Fill(l.column); err != nil {
		return err
	}
	err := l.receiver.Add(l.column)
	if err != nil && l.stored == nil {
		return invalid(err)
	}
	return err
}

func (l *dagLayout) finish(_ context.Context, shape wire.Shape) (cid.Cid, error) {
	manifest, err := l.receiver.Finish()
	if err != nil {
		return cid.Undef, invalid(err)
	}
	if manifest.Size() != shape.Size {
		return cid.Undef, invalid(fmt.Errorf("the DAG and its manifest have %d bytes, not %d", manifest.Size(), shape.Size))
	}
	return manifest.Root(), nil
}

// fixedLayout is a DAG after its first version: only its keys can change.
type fixedLayout struct{ version deal.Version }

var errFixed = invalid(errors.New("the data of a DAG deal cannot change"))

func (fixedLayout) add(context.Context, wire.IncomingColumn) error { return errFixed }

func (f fixedLayout) finish(_ context.Context, shape wire.Shape) (cid.Cid, error) {
	if shape.Size != f.version.Size || shape.Columns != f.version.Columns {
		return cid.Undef, errFixed
	}
	return f.version.CID, nil
}
