package packed

import (
	"context"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage/dag"
)

// walk yields an entry for each block under root, in the order of [dag.Walk]. A block that known
// has keeps that entry, and is read only if it has links. Any other gets a place that starts at 0.
func walk(ctx context.Context, known *BlockMap, get dag.Getter, root cid.Cid, visit func(e Entry, isKnown bool) error) error {
	if known != nil { // without the wrapper, a spool fetches ahead
		get = sparing{known, get}
	}
	return dag.Walk(ctx, get, root, func(b blocks.Block) error {
		if e, ok := known.Lookup(b.Cid()); ok {
			return visit(e, true)
		}
		links, err := dag.Links(b)
		if err != nil {
			return err
		}
		return visit(Entry{b.Cid(), Range{0, uint64(len(b.RawData()))}, len(links) > 0}, false)
	})
}

// sparing gives a walk a blank in place of each block that is known to have no links.
type sparing struct {
	known *BlockMap
	get   dag.Getter
}

func (s sparing) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if e, ok := s.known.Lookup(c); !ok || e.Links {
		return s.get.ReadBlock(ctx, c)
	}
	return blanks{}.ReadBlock(ctx, c)
}

// blanks gives a walk a block without links, whatever the CID.
type blanks struct{}

func (blanks) ReadBlock(_ context.Context, c cid.Cid) (blocks.Block, error) {
	const cborNull = 0xf6
	if c.Type() == cid.DagCBOR {
		return blocks.NewBlockWithCid([]byte{cborNull}, c)
	}
	return blocks.NewBlockWithCid(nil, c)
}
