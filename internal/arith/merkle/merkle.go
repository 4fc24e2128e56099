// Package merkle is the SHA-256 Merkle tree of RFC 6962, section 2.1.
//
// It does no I/O. A node is named by the [Span] of leaves below it, and the
// caller keeps or fetches the nodes that a function asks for.
package merkle

import (
	"crypto/sha256"
	"errors"
	"math/bits"
	"slices"

	"github.com/vespo-oracle/oracle/internal/merkle"
)

// Hash is the hash of a leaf or of an inner node.
type Hash = merkle.Hash

// Path is an inclusion proof: the siblings on the way from a leaf to the root.
type Path []Hash

// MaxPath is the length of the longest path in any tree.
const MaxPath = 64

// Position places a leaf in a tree.
type Position struct {
	Index uint64 // the leaf, counted from 0
	Size  uint64 // how many leaves the tree has
}

// Span names the node whose leaves are First, First+1, …, End-1.
type Span struct{ First, End uint64 }

// ErrPath means that a path does not lead from the leaf to the root.
var ErrPath = errors.New("the Merkle path does not lead to the root")

// Domain separation of RFC 6962, so that no leaf can pose as an inner node.
const (
	leafPrefix = 0
	nodePrefix = 1
)

// Leaf hashes the data of one leaf.
func Leaf(data []byte) Hash {
	var sum Hash
	h := sha256.New()
	h.Write([]byte{leafPrefix})
	h.Write(data)
	h.Sum(sum[:0])
	return sum
}

// Node hashes two children.
func Node(left, right Hash) Hash {
	var buf [1 + 2*sha256.Size]byte
	buf[0] = nodePrefix
	copy(buf[1:], left[:])
	copy(buf[1+sha256.Size:], right[:])
	return sha256.Sum256(buf[:])
}

// Root returns the root over the given leaf hashes, or the hash of the empty
// string if there are none.
func Root(leaves []Hash) Hash {
	switch len(leaves) {
	case 0:
		return sha256.Sum256(nil)
	case 1:
		return leaves[0]
	}
	left, _ := Span{End: uint64(len(leaves))}.Split()
	return Node(Root(leaves[:left.End]), Root(leaves[left.End:]))
}

// Len returns the number of leaves below the node.
func (s Span) Len() uint64 { return s.End - s.First }

// Perfect reports whether the node has a power of two of leaves. Only such
// nodes keep their place when the tree grows, so only they are worth storing.
func (s Span) Perfect() bool { return bits.OnesCount64(s.Len()) == 1 }

// Split returns the children of a node that has at least two leaves.
func (s Span) Split() (left, right Span) {
	mid := s.First + 1<<(bits.Len64(s.Len()-1)-1)
	return Span{s.First, mid}, Span{mid, s.End}
}

// Siblings names the nodes of the leaf's path, lowest first. Index must be
// below Size.
func (p Position) Siblings() []Span {
	spans := make([]Span, 0, bits.Len64(p.Size))
	for node := (Span{End: p.Size}); node.Len() > 1; {
		near, far := node.Split()
		if p.Index >= far.First {
			near, far = far, near
		}
		spans = append(spans, far)
		node = near
	}
	slices.Reverse(spans)
	return spans
}

// RootFrom returns the root that a leaf hash and its path lead to.
func (p Position) RootFrom(leaf Hash, path Path) (Hash, error) {
	if p.Index >= p.Size {
		return Hash{}, ErrPath
	}
	siblings := p.Siblings()
	if len(siblings) != len(path) {
		return Hash{}, ErrPath
	}
	sum := leaf
	for i, sibling := range siblings {
		if sibling.First > p.Index {
			sum = Node(sum, path[i])
		} else {
			sum = Node(path[i], sum)
		}
	}
	return sum, nil
}

// Verify returns [ErrPath] unless the path leads from the leaf hash to root.
func (p Position) Verify(leaf Hash, path Path, root Hash) error {
	got, err := p.RootFrom(leaf, path)
	if err != nil || got != root {
		return ErrPath
	}
	return nil
}
