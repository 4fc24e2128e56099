package dag_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ipfs/boxo/ipld/merkledag"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
	"github.com/multiformats/go-multihash"

	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

func TestWalkOrder(t *testing.T) {
	m := memory{}
	x, y, z := m.raw("x"), m.raw("y"), m.raw("z")
	inner := m.dir(t, link("1", y), link("2", x))
	wrapper := new(merkledag.ProtoNode)
	st.Check(t, wrapper.AddRawLink("", link("", z)))
	inline := hashed(t, cid.DagProtobuf, multihash.IDENTITY, wrapper.RawData()).Cid()
	root := m.dir(t, link("a", inner), link("b", x), link("c", inline), link("d", inner))

	var order []cid.Cid
	st.Check(t, dag.Walk(t.Context(), m, root, func(b blocks.Block) error { order = append(order, b.Cid()); return nil }))
	if want := []cid.Cid{root, inner, y, x, z}; !slices.Equal(order, want) {
		t.Errorf("visited %v, want %v", order, want)
	}
	roundTrip(t, m, root, 64)
	roundTrip(t, m, inline, 64)
	roundTrip(t, m, hashed(t, cid.Raw, multihash.IDENTITY, []byte("all in the CID")).Cid(), 64)
	roundTrip(t, m, m.add(st.Raw(st.Bytes(1, dag.MaxBlockSize))), 4096)
}

func TestWalkNamesWhatItRefuses(t *testing.T) {
	for name, b := range map[string]blocks.Block{
		"too large":     st.Raw(make([]byte, dag.MaxBlockSize+1)),
		"unknown codec": hashed(t, cid.GitRaw, multihash.SHA2_256, []byte("x")),
		"weak hash":     hashed(t, cid.Raw, multihash.SHA1, []byte("x")),
		"bad dag-pb":    hashed(t, cid.DagProtobuf, multihash.SHA2_256, []byte("rubbish")),
		"bad dag-cbor":  hashed(t, cid.DagCBOR, multihash.SHA2_256, []byte(strings.Repeat("\x81", 1<<20))),
	} {
		m := memory{}
		if err := walkError(t, m, m.dir(t, link("a", m.add(b)))); err == nil || !strings.Contains(err.Error(), b.Cid().String()) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestDepthLimit(t *testing.T) {
	m := memory{}
	root := m.raw("bottom")
	for range dag.MaxDepth {
		root = m.dir(t, link("d", root))
	}
	st.Check(t, walkError(t, m, root))
	if err := walkError(t, m, m.dir(t, link("d", root))); !errors.Is(err, dag.ErrLimit) {
		t.Errorf("one level too deep: %v", err)
	}
}

// Wide nodes, each the first child of the next, must not pile up without bound.
func TestLinkLimit(t *testing.T) {
	const width = 40_000
	m := memory{}
	root := m.raw("bottom")
	links := slices.Repeat([]*ipld.Link{link("b", m.raw("leaf"))}, width)
	for range dag.MaxBlocks/width + 1 {
		links[0] = link("a", root)
		node := merkledag.NodeWithData(nil)
		st.Check(t, node.SetLinks(links))
		root = m.add(st.Claim(node.Cid(), node.RawData()))
	}
	if err := walkError(t, m, root); !errors.Is(err, dag.ErrLimit) {
		t.Errorf("too many links: %v", err)
	}
}
