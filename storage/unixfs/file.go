// Package unixfs builds and changes the DAG of a file without touching its data.
//
// The DAG is the one that `ipfs add --cid-version=1 --chunker=size-B` makes: raw
// leaves of B bytes under a balanced tree of dag-pb nodes with up to W links,
// where W is 174 or 1,024 by the file's [Profile].
// The leaves are level 0. Node i of level l covers the leaves from i·W^l on,
// and the one node of the top level is the root. A file of one leaf is that leaf.
package unixfs

import (
	"context"
	"crypto/sha256"
	"fmt"
	"math"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	"github.com/multiformats/go-multihash"
)

// A Getter reads blocks, and verifies them against their CIDs.
type Getter interface {
	ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error)
}

// A Leaf is a block of a file's data.
type Leaf struct {
	Index  uint64
	Digest [sha256.Size]byte // the SHA-256 of its bytes
}

// CID returns the leaf's CID.
func (l Leaf) CID() cid.Cid { return newCID(cid.Raw, l.Digest) }

func newCID(codec uint64, digest [sha256.Size]byte) cid.Cid {
	return cid.NewCidV1(codec, append([]byte{multihash.SHA2_256, sha256.Size}, digest[:]...))
}

// A File is a file's DAG and what fixes its shape.
type File struct {
	Root      cid.Cid
	Size      uint64
	BlockSize uint32
	// Profile gives the number of links in a node. The leaves have BlockSize under any profile.
	Profile Profile
}

// Leaves returns the number of the file's leaves. An empty file has one.
func (f File) Leaves() uint64 { return max(1, divideUp(f.Size, uint64(f.BlockSize))) }

func divideUp(a, b uint64) uint64 { return a/b + min(1, a%b) }

// Levels is [Profile.Levels] for the default profile.
func Levels(leaves uint64) []uint64 { return DefaultProfile.Levels(leaves) }

// maxSize keeps all products of sizes and fan-outs within 64 bits.
const maxSize = 1 << 56

func (f File) check() error {
	if f.BlockSize == 0 || f.Size > maxSize {
		return fmt.Errorf("a file cannot have %d bytes in blocks of %d", f.Size, f.BlockSize)
	}
	return f.Profile.Validate()
}

// A position is that of a leaf or a node in the tree.
type position struct {
	level  int
	index  uint64
	fanOut int
}

func (f File) top() position {
	return position{level: len(f.Profile.Levels(f.Leaves())), fanOut: f.Profile.fanOut()}
}

func (p position) child(i int) position {
	return position{p.level - 1, p.index*uint64(p.fanOut) + uint64(i), p.fanOut}
}

// leaves returns the range of leaves that p covers in a file large enough.
func (p position) leaves() (first, end uint64) {
	width := uint64(1)
	for range p.level {
		width *= uint64(p.fanOut)
	}
	return p.index * width, (p.index + 1) * width
}

// has reports whether the file has data under p.
func (f File) has(p position) bool {
	first, _ := p.leaves()
	return first < f.Leaves()
}

// bytesUnder returns how much of the file lies under p, which it must have.
func (f File) bytesUnder(p position) uint64 {
	first, end := p.leaves()
	return min(f.Size, min(end, f.Leaves())*uint64(f.BlockSize)) - first*uint64(f.BlockSize)
}

// Walk calls visit for each leaf in order, until it returns an error. It reads
// inner nodes only, and checks that they have the shape that the size implies.
func (f File) Walk(ctx context.Context, get Getter, visit func(Leaf) error) error {
	return f.WalkRange(ctx, get, 0, math.MaxUint64, visit)
}

// WalkRange is [File.Walk] for the leaves from first up to end. It reads only the nodes above those.
func (f File) WalkRange(ctx context.Context, get Getter, first, end uint64, visit func(Leaf) error) error {
	if err := f.check(); err != nil {
		return err
	}
	root, err := digestAt(f.top(), f.Root)
	if err != nil {
		return err
	}
	var walk func(position, link) error
	walk = func(p position, l link) error {
		switch from, to := p.leaves(); {
		case max(from, first) >= min(to, end):
			return nil
		case p.level == 0:
			return visit(Leaf{p.index, l.digest})
		}
		children, err := f.readNode(ctx, get, p, l)
		for i := 0; i < len(children) && err == nil; i++ {
			err = walk(p.child(i), children[i])
		}
		return err
	}
	return walk(f.top(), link{digest: root})
}
