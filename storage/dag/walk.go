// Package dag turns any IPFS DAG into the columns of a deal, and back.
//
// A [Source] holds a DAG that came from a folder, a CAR file or another node. Its
// [Manifest] lists the blocks in the order of [Walk]. The deal's columns are the
// manifest and then each block, cut into pieces of the deal's block size; a
// [Receiver] checks them and puts the blocks together again. [Extract] and
// [WriteCAR] give the data back.
package dag

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"github.com/ipfs/boxo/ipld/merkledag"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	"github.com/ipld/go-ipld-prime/codec/dagcbor"
	cidlink "github.com/ipld/go-ipld-prime/linking/cid"
	"github.com/ipld/go-ipld-prime/node/basicnode"
	"github.com/ipld/go-ipld-prime/traversal"

	"github.com/vespo-oracle/oracle/storage/internal/block"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// The limits on a DAG, which keep the memory of both parties bounded.
const (
	MaxBlockSize = block.MaxSize // bytes in a block
	MaxBlocks    = 1 << 20       // distinct blocks, and links waiting to be followed
	MaxDepth     = 1024          // links from the root to a block
)

// ErrLimit reports a DAG beyond one of the limits.
var ErrLimit = errors.New("the DAG is beyond a limit")

var (
	errTooMany = fmt.Errorf("%w: it has more than %d blocks, so store it in parts", ErrLimit, MaxBlocks)
	errTooDeep = fmt.Errorf("%w: it is more than %d links deep", ErrLimit, MaxDepth)
)

func checkSize(c cid.Cid, size uint64) error {
	if size > MaxBlockSize {
		return fmt.Errorf("%w: block %s has %d bytes, and the most is %d", ErrLimit, c, size, MaxBlockSize)
	}
	return nil
}

// A Getter reads blocks, and verifies them against their CIDs.
type Getter = unixfs.Getter

// Walk calls visit for each block under root, depth first and with links in the
// order of their encoding, until it returns an error. A CID is visited once. An
// identity CID is followed but not visited, since it has no block of its own.
// The codecs are raw, dag-pb and dag-cbor.
func Walk(ctx context.Context, get Getter, root cid.Cid, visit func(blocks.Block) error) error {
	w := newWalker(root)
	for {
		c, err := w.next()
		if err != nil || !c.Defined() {
			return err
		}
		for _, ahead := range slices.Backward(w.pending[max(0, len(w.pending)-lookAhead):]) {
			prefetch(ctx, get, ahead.cid)
		}
		b, err := read(ctx, get, c)
		if err != nil {
			return err
		}
		if err := w.enter(b); err != nil {
			return err
		}
		if err := visit(b); err != nil {
			return err
		}
	}
}

// read gets a block, inline or not.
func read(ctx context.Context, get Getter, c cid.Cid) (blocks.Block, error) {
	if err := errors.Join(ctx.Err(), block.CheckCID(c)); err != nil {
		return nil, err
	}
	if b, ok := block.Inline(c); ok {
		return b, nil
	}
	return get.ReadBlock(ctx, c)
}

// A fingerprint stands for a CID or a multihash in a large set.
type fingerprint [20]byte

func fingerprintOf(key []byte) fingerprint {
	sum := sha256.Sum256(key)
	return fingerprint(sum[:])
}

// A walker is a depth-first walk that is fed its blocks: next, enter, next, …
type walker struct {
	pending []pendingLink // a stack
	depth   int           // of the CID that next returned last
	visited map[fingerprint]struct{}
}

type pendingLink struct {
	cid   cid.Cid
	depth int
}

func newWalker(root cid.Cid) *walker {
	return &walker{pending: []pendingLink{{root, 0}}, visited: map[fingerprint]struct{}{}}
}

func (w *walker) hasVisited(c cid.Cid) bool {
	_, ok := w.visited[fingerprintOf(c.Bytes())]
	return ok
}

// next returns the CID of the next block, or cid.Undef at the end.
func (w *walker) next() (cid.Cid, error) {
	for len(w.pending) > 0 {
		link := w.pending[len(w.pending)-1]
		w.pending, w.depth = w.pending[:len(w.pending)-1], link.depth
		if w.hasVisited(link.cid) {
			continue
		}
		if err := block.CheckCID(link.cid); err != nil {
			return cid.Undef, err
		}
		if link.depth > MaxDepth {
			return cid.Undef, errTooDeep
		}
		if inline, ok := block.Inline(link.cid); ok {
			if err := w.enter(inline); err != nil {
				return cid.Undef, err
			}
			continue
		}
		if len(w.visited) == MaxBlocks {
			return cid.Undef, errTooMany
		}
		w.visited[fingerprintOf(link.cid.Bytes())] = struct{}{}
		return link.cid, nil
	}
	return cid.Undef, nil
}

// enter takes the block that next named.
func (w *walker) enter(b blocks.Block) error {
	if err := checkSize(b.Cid(), uint64(len(b.RawData()))); err != nil {
		return err
	}
	links, err := linksOf(b)
	if err != nil {
		return fmt.Errorf("block %s: %w", b.Cid(), err)
	}
	for _, c := range slices.Backward(links) {
		if !w.hasVisited(c) {
			w.pending = append(w.pending, pendingLink{c, w.depth + 1})
		}
	}
	if len(w.pending) > MaxBlocks {
		return errTooMany
	}
	return nil
}

func linksOf(b blocks.Block) (cids []cid.Cid, err error) {
	switch codec := b.Cid().Type(); codec {
	case cid.Raw:
	case cid.DagProtobuf:
		node, err := merkledag.DecodeProtobuf(b.RawData())
		if err != nil {
			return nil, fmt.Errorf("not valid dag-pb: %w", err)
		}
		for _, link := range node.Links() {
			cids = append(cids, link.Cid)
		}
	case cid.DagCBOR:
		builder := basicnode.Prototype.Any.NewBuilder()
		if err := dagcbor.Decode(builder, bytes.NewReader(b.RawData())); err != nil {
			return nil, fmt.Errorf("not valid dag-cbor: %w", err)
		}
		links, err := traversal.SelectLinks(builder.Build())
		if err != nil {
			return nil, err
		}
		for _, link := range links {
			cids = append(cids, link.(cidlink.Link).Cid) // dag-cbor has no other kind of link
		}
	default:
		return nil, fmt.Errorf("its codec is %#x, and only raw, dag-pb and dag-cbor are supported", codec)
	}
	return cids, nil
}
