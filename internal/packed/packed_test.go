package packed

import (
	"bytes"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ipfs/boxo/ipld/merkledag"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	format "github.com/ipfs/go-ipld-format"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// tree is a DAG in memory: a root that links to its leaves.
type tree struct {
	blocks map[cid.Cid]blocks.Block
	root   cid.Cid
	reads  int
}

func (t *tree) ReadBlock(_ context.Context, c cid.Cid) (blocks.Block, error) {
	t.reads++
	if b, ok := t.blocks[c]; ok {
		return b, nil
	}
	return nil, dag.ErrMissing
}

func treeOf(leaves [][]byte) *tree {
	t, root := &tree{blocks: map[cid.Cid]blocks.Block{}}, new(merkledag.ProtoNode)
	for i, data := range leaves {
		var leaf format.Node = merkledag.NewRawNode(data)
		if len(data)%3 == 1 {
			leaf = merkledag.NodeWithData(data) // with a CID of version 0
		}
		t.blocks[leaf.Cid()] = leaf
		check.OK(root.AddNodeLink(fmt.Sprint(i), leaf))
	}
	t.blocks[root.Cid()], t.root = root, root.Cid()
	return t
}

func noise(rng *rand.Rand, n int) []byte {
	data := make([]byte, n)
	for i := range data {
		data[i] = byte(rng.Uint32())
	}
	return data
}

// apply makes the next space from the last, by rendering only what is dirty.
func apply(t *testing.T, space []byte, change Change, get dag.Getter) []byte {
	next := make([]byte, change.BlockMap.Size())
	copy(next, space)
	renderer := change.BlockMap.Renderer(get)
	for _, r := range change.Dirty {
		check.OK(renderer.Render(t.Context(), next[r.Start:r.End], r.Start))
	}
	return next
}

func TestRandomChangesAgreeWithAWholeRendering(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	var (
		leaves           [][]byte
		space            []byte
		old              *BlockMap
		compactions, far int
	)
	for range 150 {
		for range []int{1, 1, 1, 3, 20, 150}[rng.IntN(6)] {
			leaves = slices.Insert(leaves, rng.IntN(len(leaves)+1), noise(rng, rng.IntN(1<<rng.IntN(13))))
		}
		for range min(len(leaves), []int{0, 1, 1, 3, 20, len(leaves) / 3}[rng.IntN(6)]) {
			at := rng.IntN(len(leaves))
			leaves = slices.Delete(leaves, at, at+1)
		}
		dagNow := treeOf(leaves)
		change := check.Must(Plan(t.Context(), old, dagNow.root, dagNow, nil))
		m := change.BlockMap
		space = apply(t, space, change, dagNow)
		check.Equal(t, "whether the dirty ranges are all that changed", bytes.Equal(space, apply(t, nil, Change{BlockMap: m, Dirty: Ranges{{0, m.Size()}}}, dagNow)), true)
		checked := check.Must(Check(t.Context(), bytes.NewReader(space), m.Size(), old, change.Dirty))
		check.Equal(t, "blocks", checked.Blocks(), len(dagNow.blocks))

		var holes uint64
		for hole := range m.Holes() {
			holes += hole.Len()
		}
		check.Equal(t, "whether holes pass a quarter", holes*4 > m.Size(), false)
		reader := check.Must(Open(bytes.NewReader(space), m.Size()))
		for c := range dagNow.blocks {
			check.Must(reader.ReadBlock(t.Context(), c))
			if before, ok := old.Lookup(c); ok && !change.Moved {
				now, _ := m.Lookup(c)
				was, _ := old.find(c)
				is, _ := m.find(c)
				check.Equal(t, "whether a kept block or its entry moved", now == before && is == was, true)
			}
		}
		if change.Moved {
			compactions++
		}
		far, old = max(far, len(m.segments)), check.Must(UnmarshalBlockMap(check.Must(m.MarshalBinary()), m.Size()))
	}
	if compactions == 0 || compactions > 50 || far < 3 {
		t.Errorf("%d compactions, and at most %d segments", compactions, far)
	}
}

func sample(t testing.TB) (*tree, *BlockMap, []byte) {
	rng := rand.New(rand.NewPCG(3, 4))
	leaves := [][]byte{noise(rng, 30), {}, noise(rng, 61), noise(rng, 9), noise(rng, 50)}
	first := treeOf(leaves)
	old := check.Must(Plan(t.Context(), nil, first.root, first, nil)).BlockMap
	second := treeOf(slices.Delete(leaves, 2, 3)) // which leaves a hole
	m := check.Must(Plan(t.Context(), old, second.root, second, nil)).BlockMap
	space := make([]byte, m.Size())
	check.OK(m.Renderer(second).Render(t.Context(), space, 0))
	return second, m, space
}

func TestNoChangedByteIsAccepted(t *testing.T) {
	_, m, space := sample(t)
	check.Equal(t, "whether the sample has a hole", len(slices.Collect(m.Holes())) > 0, true)
	for i := range space {
		for _, bit := range []byte{1, 0x80} {
			space[i] ^= bit
			_, whole := Check(t.Context(), bytes.NewReader(space), m.Size(), nil, nil)
			_, partly := Check(t.Context(), bytes.NewReader(space), m.Size(), m, Ranges{{uint64(i), uint64(i + 1)}})
			if whole == nil || partly == nil {
				t.Errorf("with byte %d changed, the checks say %v and %v", i, whole, partly)
			}
			space[i] ^= bit
		}
	}
}

func TestTheBlockMapMustBeExactlyTheDAG(t *testing.T) {
	blocksOf, m, space := sample(t)
	stranger := merkledag.NewRawNode([]byte("stowaway"))
	blocksOf.blocks[stranger.Cid()] = stranger
	entries := slices.Collect(m.Entries())
	leaf := slices.IndexFunc(entries, func(e Entry) bool { return !e.Links && e.Place.Len() > 0 })
	without := slices.Delete(slices.Clone(entries), leaf, leaf+1)
	for want, change := range map[string]Change{
		"not in the DAG": check.Must(edit(m, m.root, entries, []Entry{{CID: stranger.Cid(), Place: Range{0, 8}}})),
		"missing":        check.Must(edit(m, m.root, without, nil)),
		"twice":          check.Must(edit(m, m.root, entries, entries[leaf:leaf+1])),
	} {
		next := apply(t, space, change, blocksOf)
		_, err := Check(t.Context(), bytes.NewReader(next), uint64(len(next)), m, change.Dirty)
		check.Says(t, "the check", err, want)
	}
}

func TestARemovedBlockMustBeWiped(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	leaves := [][]byte{noise(rng, 900), noise(rng, 9000)}
	first, second := treeOf(leaves), treeOf(leaves[1:])
	fresh := check.Must(Plan(t.Context(), nil, first.root, first, nil))
	space := apply(t, nil, fresh, first)
	second.reads = 0
	change := check.Must(Plan(t.Context(), fresh.BlockMap, second.root, second, nil))
	check.Equal(t, "blocks read to plan", second.reads, 1)
	hole := slices.Collect(change.BlockMap.Holes())[0]
	change.Dirty = slices.Collect(change.Dirty.Within(Range{0, hole.Start}))
	_, err := Check(t.Context(), bytes.NewReader(apply(t, space, change, second)), change.BlockMap.Size(), fresh.BlockMap, change.Dirty)
	check.Says(t, "the check", err, "not all zeros")
}

func FuzzSpace(f *testing.F) {
	_, _, space := sample(f)
	f.Add(space)
	f.Fuzz(func(t *testing.T, space []byte) {
		data, size := bytes.NewReader(space), uint64(len(space))
		if reader, err := Open(data, size); err == nil {
			_, _ = reader.ReadBlock(t.Context(), reader.Root())
		}
		m, err := Check(t.Context(), data, size, nil, nil)
		if err != nil {
			return
		}
		again := make([]byte, size)
		check.OK(m.Renderer(m.Getter(data)).Render(t.Context(), again, 0))
		check.Equal(t, "whether the block map and the blocks fix every byte", bytes.Equal(again, space), true)
	})
}
