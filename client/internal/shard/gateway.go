package shard

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ipfs/boxo/ipld/merkledag"
	ft "github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"
	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/dag"
)

const (
	// atOnce is how many requests one download has open.
	atOnce = 8
	// These are above what any file of a CID profile needs, and bound the work and the memory.
	maxLevels, maxLinks, keptNodes = 8, 1024, 256
	maxSize                        = 1 << 56
)

var errOtherDeal = errors.New("the read key is for another deal, or that is not the CID of an encrypted deal")

var errShape = errors.New("its blocks are not the columns of an encrypted deal")

// published is the UnixFS file of an encrypted deal, from a source that is not trusted, made by someone who is not either.
type published struct {
	get  dag.Getter
	root cid.Cid
	Shape

	mu    sync.Mutex
	nodes map[cid.Cid]func() (node, error)
}

// node is an inner node of the file: its children, and the offset within it at which each ends.
type node struct {
	children []cid.Cid
	ends     []uint64
}

// Decrypt returns the content of an encrypted deal, for someone who has only its CID and its read key.
// It believes the size that the root states once the last column has opened at that place.
func Decrypt(ctx context.Context, get dag.Getter, root cid.Cid, key encryption.ReadKey) (Reader, error) {
	opener, err := key.Opener()
	if err != nil {
		return nil, err
	}
	c := &published{get: get, root: root, Shape: Shape{Unit: uint64(key.BlockSize)}, nodes: map[cid.Cid]func() (node, error){}}
	opens := func(index uint64) error {
		column, err := c.read(ctx, index)
		if err == nil {
			_, err = opener.Open(column, c.place(index))
		}
		return err
	}
	foreign := func(err error) bool { return errors.Is(err, errShape) || errors.Is(err, encryption.ErrOpen) }
	if err = c.measure(ctx); err == nil {
		err = opens(c.Columns() - 1)
	}
	if !foreign(err) {
		return decrypted{c, opener}, err
	}
	if first := opens(0); first == nil {
		return nil, fmt.Errorf("the key fits %s, but that is cut short or altered: %w; ask the owner for the deal's CID", root, err)
	} else if !foreign(first) {
		return nil, first
	}
	return nil, fmt.Errorf("cannot decrypt %s: %w; ask the owner for the key and the CID that belong together", root, errOtherDeal)
}

func (c *published) measure(ctx context.Context) error {
	if c.root.Type() == cid.Raw {
		leaf, err := c.get.ReadBlock(ctx, c.root)
		if err != nil {
			return err
		}
		c.Size = uint64(len(leaf.RawData()))
	} else {
		top, err := c.node(ctx, c.root)
		if err != nil {
			return err
		}
		c.Size = top.ends[len(top.ends)-1]
	}
	if _, err := encryption.ContentSize(c.Size, dpor.BlockSize(c.Unit)); err != nil {
		return errShape
	}
	return nil
}

func (c *published) Head() Head { return Head{Shape: c.Shape, Version: deal.Version{CID: c.root}} }

// node reads an inner node, once for all who want it at about the same time.
func (c *published) node(ctx context.Context, id cid.Cid) (node, error) {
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

// read returns a column.
func (c *published) read(ctx context.Context, index uint64) ([]byte, error) {
	id, offset, size := c.root, index*c.Unit, c.Size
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
	if offset != 0 || size != c.Part(index).Len() {
		return nil, errShape
	}
	leaf, err := c.get.ReadBlock(ctx, id)
	if err != nil {
		return nil, err
	}
	if uint64(len(leaf.RawData())) != size {
		return nil, errShape
	}
	return bytes.Clone(leaf.RawData()), nil
}

// Read fails at a column that is not served, since there is nobody to get it from in another way.
func (c *published) Read(ctx context.Context, wanted Spans, got Sink) (Spans, error) {
	var passing sync.Mutex
	var group errgroup.Group // whose failure cancels nothing, since other reads may wait for the same nodes
	var failed atomic.Bool
	group.SetLimit(atOnce)
	for index := range wanted.All() {
		if failed.Load() || ctx.Err() != nil {
			break
		}
		group.Go(func() error {
			column, err := c.read(ctx, index)
			passing.Lock()
			defer passing.Unlock()
			if err == nil {
				err = got(index, column)
			}
			failed.CompareAndSwap(false, err != nil)
			return err
		})
	}
	return nil, cmp.Or(group.Wait(), ctx.Err())
}
