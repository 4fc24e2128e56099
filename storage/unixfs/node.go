package unixfs

import (
	"context"
	"crypto/sha256"
	"fmt"

	"github.com/ipfs/boxo/ipld/merkledag"
	ft "github.com/ipfs/boxo/ipld/unixfs"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
)

// A link is what a node records of a child, beyond what follows from its position.
type link struct {
	digest    [sha256.Size]byte
	totalSize uint64 // of all blocks under it, its own included
}

func (l link) cid(p position) cid.Cid {
	if p.level == 0 {
		return newCID(cid.Raw, l.digest)
	}
	return newCID(cid.DagProtobuf, l.digest)
}

// digestAt returns the digest in c, if c is the kind of CID that belongs at p.
func digestAt(p position, c cid.Cid) ([sha256.Size]byte, error) {
	var l link
	if key := c.KeyString(); len(key) > sha256.Size {
		copy(l.digest[:], key[len(key)-sha256.Size:])
	}
	if !l.cid(p).Equals(c) {
		return l.digest, fmt.Errorf("block %s cannot be at level %d of the file", c, p.level)
	}
	return l.digest, nil
}

// makeNode encodes the node at p, and returns it with the link to it.
func (f File) makeNode(p position, children []link) (blocks.Block, link, error) {
	var (
		node merkledag.ProtoNode
		self link
	)
	file := ft.NewFSNode(ft.TFile)
	for i, child := range children {
		if err := node.AddRawLink("", &ipld.Link{Cid: child.cid(p.child(i)), Size: child.totalSize}); err != nil {
			return nil, self, err
		}
		file.AddBlockSize(f.bytesUnder(p.child(i)))
		self.totalSize += child.totalSize
	}
	payload, err := file.GetBytes()
	if err != nil {
		return nil, self, err
	}
	node.SetData(payload)
	data, err := node.Marshal()
	if err != nil {
		return nil, self, err
	}
	self.digest = sha256.Sum256(data)
	self.totalSize += uint64(len(data))
	b, err := blocks.NewBlockWithCid(data, self.cid(p))
	return b, self, err
}

// readNode returns the children of the node at p, which l links to.
func (f File) readNode(ctx context.Context, get Getter, p position, l link) ([]link, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	b, err := get.ReadBlock(ctx, l.cid(p))
	if err != nil {
		return nil, err
	}
	misfit := fmt.Errorf("block %s is not node %d of level %d in a file of %d bytes", l.cid(p), p.index, p.level, f.Size)
	node, err := merkledag.DecodeProtobuf(b.RawData())
	if err != nil {
		return nil, misfit
	}
	links := node.Links()
	n := len(links)
	if n == 0 || n > p.fanOut || !f.has(p.child(n-1)) || (n < p.fanOut && f.has(p.child(n))) {
		return nil, misfit
	}
	children := make([]link, n)
	for i, child := range links {
		if children[i].digest, err = digestAt(p.child(i), child.Cid); err != nil {
			return nil, misfit
		}
		children[i].totalSize = child.Size
	}
	// Encoding it again checks every size, and that there is nothing else in it.
	if _, again, err := f.makeNode(p, children); err != nil || again.digest != l.digest {
		return nil, misfit
	}
	return children, nil
}
