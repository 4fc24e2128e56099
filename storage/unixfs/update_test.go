package unixfs_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"crypto/sha3"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	chunker "github.com/ipfs/boxo/chunker"
	"github.com/ipfs/boxo/ipld/merkledag"
	mdtest "github.com/ipfs/boxo/ipld/merkledag/test"
	"github.com/ipfs/boxo/ipld/unixfs/importer/balanced"
	"github.com/ipfs/boxo/ipld/unixfs/importer/helpers"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// A tree keeps a file's inner nodes by position, as a prover does.
type tree struct {
	unixfs.File
	nodes        map[[2]uint64]blocks.Block
	reads, emits int
}

func newTree(blockSize uint32) *tree {
	return &tree{File: unixfs.File{BlockSize: blockSize}, nodes: map[[2]uint64]blocks.Block{}}
}

func (tr *tree) ReadBlock(_ context.Context, c cid.Cid) (blocks.Block, error) {
	tr.reads++
	for _, node := range tr.nodes {
		if node.Cid() == c {
			return node, nil
		}
	}
	return nil, errors.New("no such node")
}

func (tr *tree) update(ctx context.Context, size uint64, changed []unixfs.Leaf) error {
	tr.reads, tr.emits = 0, 0
	made := map[[2]uint64]blocks.Block{}
	root, err := unixfs.Update(ctx, tr, tr.File, size, changed, func(level int, index uint64, node blocks.Block) error {
		tr.emits++
		made[[2]uint64{uint64(level), index}] = node
		return nil
	})
	if err != nil {
		return err
	}
	tr.Root, tr.Size = root, size
	counts := tr.Profile.Levels(tr.Leaves())
	for p, node := range tr.nodes {
		if made[p] == nil && p[0] <= uint64(len(counts)) && p[1] < counts[p[0]-1] {
			made[p] = node
		}
	}
	tr.nodes = made
	return nil
}

func leavesOf(data []byte, blockSize int) []unixfs.Leaf {
	leaves := []unixfs.Leaf{}
	for i := 0; i == 0 || i < len(data); i += blockSize {
		leaves = append(leaves, unixfs.Leaf{Index: uint64(len(leaves)), Digest: sha256.Sum256(data[i:min(len(data), i+blockSize)])})
	}
	return leaves
}

func boxoRoot(t *testing.T, data []byte, blockSize int64, links int) cid.Cid {
	params := helpers.DagBuilderParams{Dagserv: mdtest.Mock(), RawLeaves: true, Maxlinks: links, CidBuilder: merkledag.V1CidPrefix()}
	builder, err := params.New(chunker.NewSizeSplitter(bytes.NewReader(data), blockSize))
	st.Check(t, err)
	node, err := balanced.Layout(builder)
	st.Check(t, err)
	return node.Cid()
}

func TestKuboCIDs(t *testing.T) {
	table, err := os.ReadFile(testenv.Vector(t, "kubo-cids.tsv"))
	st.Check(t, err)
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		var size, blockSize int
		var want string
		_, err := fmt.Sscan(row, &size, &blockSize, &want)
		st.Check(t, err)
		tr := newTree(uint32(blockSize))
		st.Check(t, tr.update(t.Context(), uint64(size), leavesOf(sha3.SumSHAKE128([]byte("vespo"), size), blockSize)))
		if tr.Root.String() != want {
			t.Errorf("%d bytes in blocks of %d: %s, want %s", size, blockSize, tr.Root, want)
		}
	}
}

func TestUpdateAgreesWithAFreshImport(t *testing.T) {
	const full, fuller = 3 * 174, 3 * 174 * 174
	agreesWithAFreshImport(t, unixfs.DefaultProfile, 174, 300, fuller, fuller+1, fuller, fuller+full+1, 2, fuller+2, full, fuller+4, fuller+4, fuller-1)
	agreesWithAFreshImport(t, unixfs.Profile2025, 1024, 60, full, full+1, 3*1024, 3*1024+1, 3*1024)
}

// agreesWithAFreshImport takes a file through the given sizes, and then through so many random ones.
func agreesWithAFreshImport(t *testing.T, profile unixfs.Profile, links, steps int, sizes ...int) {
	const block = 3
	rng, full := rand.New(rand.NewPCG(1, 2)), block*links
	small := []int{0, 1, block, block + 1, full - 1, full, full + 1, 2 * full, 2*full + 2, 5000}
	for range steps {
		sizes = append(sizes, small[rng.IntN(len(small))])
	}
	var data []byte
	var leaves []unixfs.Leaf
	tr := newTree(block)
	tr.Profile = profile
	for step, size := range sizes {
		data = append(data, st.Bytes(uint64(step), max(0, size-len(data)))...)[:size]
		for range min(size, rng.IntN(3)) {
			data[rng.IntN(size)]++
		}
		old := leaves
		leaves = leavesOf(data, block)
		changed := slices.DeleteFunc(slices.Clone(leaves), func(l unixfs.Leaf) bool { return l.Index < uint64(len(old)) && old[l.Index] == l })
		st.Check(t, tr.update(t.Context(), uint64(size), changed))
		if want := boxoRoot(t, data, block, links); tr.Root != want {
			t.Fatalf("step %d, size %d: %s, want %s", step, size, tr.Root, want)
		}
		if limit := 3 * (len(changed) + 1); tr.reads > limit || tr.emits > limit {
			t.Fatalf("step %d: %d reads and %d new nodes for %d changes", step, tr.reads, tr.emits, len(changed))
		}
		var walked []unixfs.Leaf
		tr.reads = 0
		st.Check(t, tr.Walk(t.Context(), tr, func(l unixfs.Leaf) error { walked = append(walked, l); return nil }))
		if !slices.Equal(walked, leaves) || tr.reads != len(tr.nodes) {
			t.Fatalf("step %d: the walk gave other leaves, or read %d of %d nodes", step, tr.reads, len(tr.nodes))
		}
	}
}

func TestUpdateRefusesWrongChanges(t *testing.T) {
	at := func(indexes ...uint64) (leaves []unixfs.Leaf) {
		for _, i := range indexes {
			leaves = append(leaves, unixfs.Leaf{Index: i})
		}
		return leaves
	}
	for name, c := range map[string]struct {
		size    uint64
		changed []unixfs.Leaf
	}{
		"a new leaf is missing":        {20, at(2, 4)},
		"the old last leaf grows":      {16, at(3)},
		"the new last leaf shrinks":    {6, nil},
		"nothing is left":              {0, nil},
		"out of order":                 {10, at(1, 0)},
		"twice":                        {10, at(1, 1)},
		"past the end":                 {10, at(3)},
		"a huge size with few changes": {1 << 55, at(2)},
		"an impossible size":           {1<<64 - 1, at(2)},
	} {
		tr := newTree(4)
		st.Check(t, tr.update(t.Context(), 10, at(0, 1, 2)))
		if tr.update(t.Context(), c.size, c.changed) == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func TestWalkRefusesAnotherShape(t *testing.T) {
	tr := newTree(4)
	st.Check(t, tr.update(t.Context(), 1001, leavesOf(st.Bytes(1, 1001), 4)))
	for _, f := range []unixfs.File{
		{Root: tr.Root, Size: 1002, BlockSize: 4}, {Root: tr.Root, Size: 1001, BlockSize: 5}, {Root: tr.Root, Size: 8, BlockSize: 4},
		{Root: tr.Root, Size: 1, BlockSize: 4}, {Root: tr.Root, Size: 1001}, {Size: 1001, BlockSize: 4},
	} {
		if f.Walk(t.Context(), tr, func(unixfs.Leaf) error { return nil }) == nil {
			t.Errorf("%+v was walked", f)
		}
	}
}

func TestWalkRangeIsAPartOfWalk(t *testing.T) {
	const count = 2*174 + 5
	tr, leaves := newTree(1), make([]unixfs.Leaf, count)
	for i := range leaves {
		leaves[i] = unixfs.Leaf{Index: uint64(i), Digest: [32]byte{byte(i), byte(i >> 8)}}
	}
	if err := tr.update(t.Context(), count, leaves); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ first, end, reads int }{{0, 0, 0}, {0, 1, 2}, {173, 175, 3}, {174, 348, 2}, {350, 999, 2}, {0, count, 4}, {9, 3, 0}} {
		var got []unixfs.Leaf
		tr.reads = 0
		err := tr.WalkRange(t.Context(), tr, uint64(c.first), uint64(c.end), func(leaf unixfs.Leaf) error {
			got = append(got, leaf)
			return nil
		})
		if err != nil || !slices.Equal(got, leaves[c.first:max(c.first, min(c.end, count))]) || tr.reads != c.reads {
			t.Errorf("from %d to %d: %d leaves from %d nodes, and the error %v", c.first, c.end, len(got), tr.reads, err)
		}
	}
}
