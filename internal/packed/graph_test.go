package packed

import (
	"bytes"
	"io"
	"testing"

	"github.com/ipfs/boxo/ipld/merkledag"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	format "github.com/ipfs/go-ipld-format"
	"github.com/multiformats/go-multihash"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/dag"
)

func linkTo(c cid.Cid) *merkledag.ProtoNode {
	parent := new(merkledag.ProtoNode)
	check.OK(parent.AddRawLink("", &format.Link{Cid: c}))
	return parent
}

func named(data []byte, codec, hash uint64) blocks.Block {
	prefix := cid.Prefix{Version: 1, Codec: codec, MhType: hash, MhLength: -1}
	return check.Must(blocks.NewBlockWithCid(data, check.Must(prefix.Sum(data))))
}

// checkAsGiven packs blocks without a walk, as no honest owner would, and checks the space.
func checkAsGiven(t *testing.T, root cid.Cid, all ...blocks.Block) error {
	source := &tree{blocks: map[cid.Cid]blocks.Block{}}
	var entries []Entry
	for _, b := range all {
		links, _ := dag.Links(b)
		source.blocks[b.Cid()], entries = b, append(entries, Entry{b.Cid(), Range{0, uint64(len(b.RawData()))}, len(links) > 0})
	}
	b := &builder{BlockMap: &BlockMap{header: header{root: root, width: minWidth}}, room: allocator{end: uint64(HeaderSize)}}
	check.OK(b.add(entries))
	space := apply(t, nil, Change{BlockMap: b.BlockMap, Dirty: Ranges{{0, b.Size()}}}, source)
	_, err := Check(t.Context(), bytes.NewReader(space), b.Size(), nil, nil)
	return err
}

func TestACheckHasTheDepthLimitOfAWalk(t *testing.T) {
	chain := []blocks.Block{merkledag.NewRawNode([]byte("leaf"))}
	for i := range dag.MaxDepth + 1 {
		chain = append(chain, linkTo(chain[i].Cid()))
	}
	check.OK(checkAsGiven(t, chain[dag.MaxDepth].Cid(), chain[:dag.MaxDepth+1]...))
	check.Says(t, "one link more", checkAsGiven(t, chain[dag.MaxDepth+1].Cid(), chain...), "links deep")
}

func TestInlineBlocksAreFollowedAndHaveNoEntry(t *testing.T) {
	leaf, tiny := merkledag.NewRawNode([]byte("leaf")), named([]byte("x"), cid.Raw, multihash.IDENTITY)
	inline := named(linkTo(leaf.Cid()).RawData(), cid.DagProtobuf, multihash.IDENTITY)
	root := linkTo(inline.Cid())
	check.OK(checkAsGiven(t, root.Cid(), root, leaf))
	check.OK(checkAsGiven(t, inline.Cid(), leaf))
	check.Says(t, "without the leaf", checkAsGiven(t, root.Cid(), root), "missing")
	check.Says(t, "with an entry", checkAsGiven(t, tiny.Cid(), tiny), "not in the DAG")
}

func TestWhatAWalkRefusesIsRefused(t *testing.T) {
	leaf := merkledag.NewRawNode([]byte("leaf"))
	weak, foreign := named([]byte("x"), cid.Raw, multihash.SHA1), named([]byte("{}"), cid.GitRaw, multihash.SHA2_256)
	check.Says(t, "a weak hash", checkAsGiven(t, weak.Cid(), weak), "at least 32")
	check.Says(t, "another codec", checkAsGiven(t, foreign.Cid(), foreign), "codec")
	check.Says(t, "a parent above the root", checkAsGiven(t, leaf.Cid(), leaf, linkTo(leaf.Cid())), "not in the DAG")
}

// misleading is a space in which every glance sees zeros.
type misleading struct{ *bytes.Reader }

func (m misleading) Glance() io.ReaderAt { return bytes.NewReader(make([]byte, m.Size())) }

func TestAWrongGlanceIsNotHeldAgainstTheSpace(t *testing.T) {
	_, m, space := sample(t)
	checked := check.Must(Check(t.Context(), misleading{bytes.NewReader(space)}, m.Size(), m, nil))
	check.Equal(t, "blocks", checked.Blocks(), m.Blocks())
}
