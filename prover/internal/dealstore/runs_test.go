package dealstore

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func TestEveryRunLeadsToTheRootUnlessItsColumnIsDamaged(t *testing.T) {
	o, data := newOwner(t), noise(1, 3)
	data[2] = data[2][:dpor.PieceSize+5]
	check.OK(o.upload(data, true, nil))
	o.flip(data[1])

	perColumn, runs := wire.PiecesPerColumn(block), NewRuns(o.deal(), o.version.Sequence)
	pieces := uint64(len(data)) * perColumn
	for width := uint64(1); width <= perColumn; width *= 2 {
		for first := uint64(0); first < pieces; first += width {
			span := merkle.Span{First: first, End: first + width}
			what, run := fmt.Sprint("the pieces ", span), check.Must(runs.Read(t.Context(), span))
			check.Equal(t, "whether "+what+" are lost", run.Lost, first/perColumn == 1)
			if run.Lost {
				continue
			}
			column := data[first/perColumn]
			start := min(first%perColumn*dpor.PieceSize, uint64(len(column)))
			check.Equal(t, "whether "+what+" are the column's", bytes.Equal(run.Data, column[start:min(start+width*dpor.PieceSize, uint64(len(column)))]), true)
			root, err := wire.Position(span, pieces).RootFrom(run.Hash(), run.Path)
			check.Is(t, "the path of "+what, err, nil)
			check.Equal(t, "the root above "+what, root, merkle.Hash(o.version.Root))
		}
	}
}
