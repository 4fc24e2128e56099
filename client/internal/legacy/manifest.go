package legacy

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"math/rand/v2"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// errWithheld means that the prover serves something neither by its CID nor as columns.
var errWithheld = errors.New("the prover does not serve it")

// columnReader reads a version's padded columns from the first on, and asks for none before it is needed.
type columnReader struct {
	from volume.Source
	ctx  context.Context
	end  uint64 // the first column not to ask for
	next uint64
	rest []byte
}

func (r *columnReader) Read(p []byte) (int, error) {
	if len(r.rest) == 0 {
		if r.next == r.end {
			return 0, errWithheld
		}
		withheld, err := r.from.Read(r.ctx, shard.Spans{shard.Single(r.next)}, func(_ uint64, data []byte) error {
			r.rest = bytes.Clone(data)
			return nil
		})
		if err != nil || len(withheld) > 0 {
			return 0, cmp.Or(err, errWithheld)
		}
		r.next++
	}
	n := copy(p, r.rest)
	r.rest = r.rest[n:]
	return n, nil
}

// readManifest downloads the list of the DAG's blocks, from the columns before end.
func readManifest(ctx context.Context, from volume.Source, end uint64) (*dag.Manifest, error) {
	return dag.ReadManifest(&columnReader{from: from, ctx: ctx, end: end})
}

// DataPieces returns what gives the number of a column's pieces with data. It needs none of the columns that the prover does not serve.
func DataPieces(ctx context.Context, s *dealview.View, v deal.Version, unserved shard.Spans) func(column uint64) uint64 {
	ctx, cancel := context.WithTimeout(ctx, s.Dialer.Timeout.Std())
	defer cancel()
	block := s.State.Terms.BlockSize
	var m *dag.Manifest
	columns, err := shard.Open(s, v, shard.Fetch{})
	if err == nil {
		m, err = readManifest(ctx, volume.ReadOnly(columns), unserved[0].First)
	}
	if err != nil {
		return func(uint64) uint64 { return meanColumn(v.Size/v.Columns, block) }
	}
	var pieces []uint16
	for column := range m.List(uint32(block)) {
		pieces = append(pieces, uint16((column.Length+dpor.PieceSize-1)/dpor.PieceSize))
	}
	return func(column uint64) uint64 { return uint64(pieces[column]) }
}

// meanColumn stands in for a manifest that is withheld. Only a column's first piece is
// then sure to be data. But a prover must not get by on those alone, so the fuller the
// columns are, the more often a draw is among as many pieces as the mean column has.
func meanColumn(length uint64, block dpor.BlockSize) uint64 {
	if rand.Uint64N(uint64(block)) >= length {
		return 1
	}
	return max(1, (length+dpor.PieceSize/2)/dpor.PieceSize)
}
