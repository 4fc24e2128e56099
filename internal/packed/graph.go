package packed

import (
	"context"
	"fmt"
	"slices"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	"github.com/multiformats/go-multihash"

	"github.com/vespo-oracle/oracle/storage/dag"
)

// maxEdges is the most links that may lead to blocks with links. It bounds a graph's memory.
const maxEdges = 16 * dag.MaxBlocks

// node numbers a slot of the block map.
type node uint32

// graph shows that a block map has exactly the blocks under its root. It takes the blocks in any
// order, since a walk would let a space's maker send the reader back and forth through all of it.
type graph struct {
	blockMap *BlockMap
	first    []int // for each segment, the bytes of those before it
	admitted map[cid.Prefix]bool

	reached []bool          // by node
	count   int             // of those that are reached
	below   map[node][]node // for each block, those of its children that have links too
	edges   int
}

func newGraph(m *BlockMap) *graph {
	g, size := &graph{blockMap: m, admitted: map[cid.Prefix]bool{}, below: map[node][]node{}}, 0
	for _, table := range m.tables {
		g.first, size = append(g.first, size), size+len(table)
	}
	g.reached = make([]bool, size/(slotHead+minWidth)+1)
	return g
}

func (g *graph) nodeAt(p position) node {
	return node((g.first[p.table] + p.offset) / (slotHead + minWidth))
}

// admit refuses a CID whose hash or codec no DAG may have.
func (g *graph) admit(ctx context.Context, c cid.Cid) error {
	prefix := c.Prefix()
	if g.admitted[prefix] {
		return nil
	}
	g.admitted[prefix] = true
	return dag.Walk(ctx, blanks{}, c, func(blocks.Block) error { return nil })
}

// enter takes a verified block, and whether its entry says that it has links.
func (g *graph) enter(ctx context.Context, at position, block blocks.Block, hasLinks bool) error {
	links, err := dag.Links(block)
	if err != nil || hasLinks != (len(links) > 0) {
		return malformed(fmt.Sprintf("block %s cannot be decoded, or its entry is wrong about its links", block.Cid()))
	}
	inner, err := g.follow(ctx, slices.Compact(links))
	if g.edges += len(inner); g.edges > maxEdges {
		return fmt.Errorf("%w: it has more than %d links to blocks with links, so store it in parts", dag.ErrLimit, maxEdges)
	}
	if len(inner) > 0 {
		g.below[g.nodeAt(at)] = inner
	}
	return err
}

// follow returns the targets that have links. The others count as reached, which is
// right once their parent is; and finish fails unless every parent is.
func (g *graph) follow(ctx context.Context, links []cid.Cid) (inner []node, err error) {
	to := func(c cid.Cid) error {
		switch at, ok := g.blockMap.find(c); {
		case !ok:
			return fmt.Errorf("block %s is %w from the packed folder", c, dag.ErrMissing)
		case g.blockMap.slotAt(at).links():
			inner = append(inner, g.nodeAt(at))
		default:
			g.reach(g.nodeAt(at))
		}
		return nil
	}
	for _, link := range links {
		if link.Prefix().MhType == multihash.IDENTITY { // it has no entry, and may have links
			err = dag.Walk(ctx, blanks{}, link, func(b blocks.Block) error { return to(b.Cid()) })
		} else {
			err = to(link)
		}
		if err != nil {
			return nil, err
		}
	}
	return inner, nil
}

func (g *graph) reach(n node) (isNew bool) {
	if isNew = !g.reached[n]; isNew {
		g.reached[n], g.count = true, g.count+1
	}
	return isNew
}

// finish needs every block with links to have been entered.
func (g *graph) finish(ctx context.Context) error {
	top, err := g.follow(ctx, []cid.Cid{g.blockMap.root})
	if err == nil {
		err = g.descend(top, 0)
	}
	if err == nil && g.count != g.blockMap.blocks {
		return malformed("its block map has a block that is not in the DAG")
	}
	return err
}

// descend goes in the order of [dag.Walk], and so meets each block at the same depth.
func (g *graph) descend(nodes []node, depth int) error {
	for _, n := range nodes {
		if !g.reach(n) {
			continue
		}
		if depth == dag.MaxDepth {
			return fmt.Errorf("%w: it is more than %d links deep", dag.ErrLimit, dag.MaxDepth)
		}
		if err := g.descend(g.below[n], depth+1); err != nil {
			return err
		}
	}
	return nil
}
