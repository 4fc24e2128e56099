package shared

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/ipfs/boxo/ipld/merkledag"
	ft "github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"
	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/storage/dag"
)

const (
	// atOnce is how many requests one download has open.
	atOnce = 8
	// These are above what any file of a CID profile needs, and bound the work and the memory.
	maxLevels, maxLinks, keptNodes = 8, 1024, 256
	maxSize                        = 1 << 56
)

// ErrOtherDeal reports a key that opens nothing under a CID.
var ErrOtherDeal = errors.New("the read key is for another deal, or that is not the CID of an encrypted deal")

var errShape = errors.New("its blocks are not the columns of an encrypted deal")

// columns is the UnixFS file of an encrypted deal. It is safe for concurrent use.
type columns struct {
	get    dag.Getter
	root   cid.Cid
	opener *encryption.Opener
	block  dpor.BlockSize
	sealed uint64 // the file's size
	size   uint64 // the content's

	mu    sync.Mutex
	nodes map[cid.Cid]func() (node, error)
}

// node is an inner node of the file: its children, and the offset within it at which each ends.
type node struct {
	children []cid.Cid
	ends     []uint64
}

// openColumns believes the size that the root states once the last column has opened at that place.
func openColumns(ctx context.Context, get dag.Getter, root cid.Cid, key encryption.ReadKey) (*columns, error) {
	opener, err := key.Opener()
	if err != nil {
		return nil, err
	}
	c := &columns{get: get, root: root, opener: opener, block: key.BlockSize, nodes: map[cid.Cid]func() (node, error){}}
	foreign := func(err error) bool { return errors.Is(err, errShape) || errors.Is(err, encryption.ErrOpen) }
	if err = c.measure(ctx); err == nil {
		_, err = c.read(ctx, c.count()-1)
	}
	if !foreign(err) {
		return c, err
	}
	if _, first := c.read(ctx, 0); first == nil {
		return nil, fmt.Errorf("the key fits %s, but that is cut short or altered: %w; ask the owner for the deal's CID", root, err)
	} else if !foreign(first) {
		return nil, first
	}
	return nil, fmt.Errorf("cannot decrypt %s: %w; ask the owner for the key and the CID that belong together", root, ErrOtherDeal)
}

func (c *columns) measure(ctx context.Context) (err error) {
	if c.root.Type() == cid.Raw {
		leaf, err := c.get.ReadBlock(ctx, c.root)
		if err != nil {
			return err
		}
		c.sealed = uint64(len(leaf.RawData()))
	} else {
		top, err := c.node(ctx, c.root)
		if err != nil {
			return err
		}
		c.sealed = top.ends[len(top.ends)-1]
	}
	if c.size, err = encryption.ContentSize(c.sealed, c.block); err != nil {
		return errShape
	}
	return nil
}

func (c *columns) count() uint64 { return c.block.Columns(c.sealed) }

// node reads an inner node, once for all who want it at about the same time.
func (c *columns) node(ctx context.Context, id cid.Cid) (node, error) {
	if id.Type() != cid.DagProtobuf {
		return node{}, errShape
	}
	c.mu.Lock()
	load := c.nodes[id]
	if load == nil {
		if len(c.nodes) == keptNodes {
			clear(c.nodes)
		}
		load = sync.OnceValues(func() (node, error) {
			b, err := c.get.ReadBlock(ctx, id)
			if err != nil {
				return node{}, err
			}
			return parseNode(b.RawData())
		})
		c.nodes[id] = load
	}
	c.mu.Unlock()
	return load()
}

func parseNode(data []byte) (n node, err error) {
	if len(data) > 128*maxLinks {
		return n, errShape
	}
	proto, err := merkledag.DecodeProtobuf(data)
	if err != nil {
		return n, errShape
	}
	links := proto.Links()
	file, err := ft.FSNodeFromBytes(proto.Data())
	if err != nil || file.Type() != ft.TFile || len(file.Data()) > 0 || len(links) == 0 || len(links) > maxLinks || len(links) != file.NumChildren() {
		return n, errShape
	}
	var end uint64
	for i, size := range file.BlockSizes() {
		if size == 0 || size > maxSize-end {
			return node{}, errShape
		}
		end += size
		n.children, n.ends = append(n.children, links[i].Cid), append(n.ends, end)
	}
	return n, nil
}

// read returns the content of a column.
func (c *columns) read(ctx context.Context, index uint64) ([]byte, error) {
	start := index * uint64(c.block)
	id, offset, size := c.root, start, c.sealed
	for level := 0; id.Type() != cid.Raw; level++ {
		n, err := c.node(ctx, id)
		if err != nil {
			return nil, err
		}
		if level == maxLevels || n.ends[len(n.ends)-1] != size {
			return nil, errShape
		}
		i, _ := slices.BinarySearch(n.ends, offset+1)
		id, size = n.children[i], n.ends[i]
		if i > 0 {
			offset, size = offset-n.ends[i-1], size-n.ends[i-1]
		}
	}
	if offset != 0 || size != min(uint64(c.block), c.sealed-start) {
		return nil, errShape
	}
	leaf, err := c.get.ReadBlock(ctx, id)
	if err != nil {
		return nil, err
	}
	if uint64(len(leaf.RawData())) != size {
		return nil, errShape
	}
	return c.opener.Open(bytes.Clone(leaf.RawData()), encryption.Place{Index: index, Last: index == c.count()-1})
}

// copyTo writes a column's content at its offset in out, and returns its length.
func (c *columns) copyTo(ctx context.Context, out io.WriterAt, index uint64) (int, error) {
	content, err := c.read(ctx, index)
	if err != nil {
		return 0, err
	}
	return out.WriteAt(content, int64(index*c.opener.Payload()))
}

// each runs do for the columns from first up to end, several at once, until one fails.
func each(ctx context.Context, first, end uint64, do func(ctx context.Context, index uint64) error) error {
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(atOnce)
	for index := first; index < end && running.Err() == nil; index++ {
		group.Go(func() error { return do(running, index) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return ctx.Err()
}
