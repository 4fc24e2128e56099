package dealstore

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
	ipld "github.com/ipfs/go-ipld-format"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// This file's exported names are for the tests of blocking, which must lie outside the package.

// Tree is a DAG in memory: a root, folders below it, and files in those.
type Tree struct {
	Root   cid.Cid
	Blocks map[cid.Cid]blocks.Block
	asked  int
}

func (t *Tree) ReadBlock(_ context.Context, c cid.Cid) (blocks.Block, error) {
	t.asked++
	if b, ok := t.Blocks[c]; ok {
		return b, nil
	}
	return nil, dag.ErrMissing
}

// TreeOf puts so many files into each folder.
func TreeOf(perFolder int, files ...[]byte) *Tree {
	t, root := &Tree{Blocks: map[cid.Cid]blocks.Block{}}, new(merkledag.ProtoNode)
	add := func(parent *merkledag.ProtoNode, name int, node ipld.Node) {
		t.Blocks[node.Cid()] = node
		check.OK(parent.AddNodeLink(fmt.Sprint(name), node))
	}
	for i, some := range slices.Collect(slices.Chunk(files, perFolder)) {
		parent := new(merkledag.ProtoNode)
		for j, data := range some {
			add(parent, j, merkledag.NewRawNode(data))
		}
		add(root, i, parent)
	}
	t.Blocks[root.Cid()], t.Root = root, root.Cid()
	return t
}

// Files returns random bytes of each length.
func Files(seed byte, lengths ...int) (files [][]byte) {
	source := rand.NewChaCha8([32]byte{seed})
	for _, length := range lengths {
		data := make([]byte, length)
		check.Must(source.Read(data))
		files = append(files, data)
	}
	return files
}

// Packer is the owner of a packed deal.
type Packer struct {
	*owner
	blockMap *packed.BlockMap
}

// NewPacker makes the first deal of a new store.
func NewPacker(t *testing.T) *Packer {
	o := newOwner(t)
	o.state.Terms.Capacity = 1024 * units.Size(block)
	return &Packer{owner: o}
}

// Neighbour returns the owner of the store's next deal.
func (p *Packer) Neighbour() *Packer {
	o := &owner{t: p.t, store: p.store, dir: p.dir, wallet: p.wallet, secret: p.secret, state: p.state}
	o.state.ID++
	o.state.Hash[0]++
	return &Packer{owner: o}
}

func (p *Packer) Store() *Store { return p.store }
func (p *Packer) Deal() *Deal   { return p.deal() }

// Columns returns those of the latest version.
func (p *Packer) Columns() []dpor.Column { return p.data }

// StoreFile makes the deal one of a file.
func (p *Packer) StoreFile(columns ...dpor.Column) error { return p.upload(columns, true, nil) }

// Sync uploads the version that has a tree.
func (p *Packer) Sync(tree *Tree) error {
	m, space := p.plan(tree)
	err := p.send(tree.Root, space)
	if err == nil {
		p.blockMap = m
	}
	return err
}

func (p *Packer) plan(tree *Tree) (*packed.BlockMap, []byte) {
	m := check.Must(packed.Plan(p.t.Context(), p.blockMap, tree.Root, tree, nil)).BlockMap
	space := make([]byte, m.Size())
	check.OK(m.Renderer(tree).Render(p.t.Context(), space, 0))
	return m, space
}

func (p *Packer) send(root cid.Cid, space []byte) error {
	p.root = root
	return p.upload(slices.Collect(slices.Chunk(dpor.Column(space), int(block))), p.version.Sequence == 0 || p.resend, nil)
}

// served counts the blocks of a tree that the store gives, and fails on any that is wrong.
func (p *Packer) served(tree *Tree) (count int) {
	p.t.Helper()
	store := p.store.Blockstore()
	for c, want := range tree.Blocks {
		got, err := store.Get(p.t.Context(), c)
		if ipld.IsNotFound(err) {
			continue
		}
		count++
		if err != nil || got.Cid() != c || !bytes.Equal(got.RawData(), want.RawData()) || check.Must(store.GetSize(p.t.Context(), c)) != len(want.RawData()) {
			p.t.Errorf("block %s is served wrongly: %v", c, err)
		}
	}
	return count
}

func (p *Packer) servesAll(tree *Tree) {
	p.t.Helper()
	check.Equal(p.t, "blocks served", p.served(tree), len(tree.Blocks))
}
