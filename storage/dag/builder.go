package dag

import (
	"bufio"
	"context"
	"crypto/sha256"
	"errors"
	"io"
	"io/fs"
	"slices"

	pb "github.com/ipfs/boxo/ipld/unixfs/pb"
	"github.com/ipfs/go-cid"
	"github.com/multiformats/go-multihash"
	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"

	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// smallFile is the most that shares a block with its mode and time, where leaves are raw.
const smallFile = 4 << 10

// A shape is the options that decide a file's blocks.
type shape struct {
	profile   unixfs.Profile
	chunk     uint32
	preserve  bool
	rawLeaves bool // although it preserves
}

// fanOut is the most links that a file's node has.
func (s shape) fanOut() int {
	if s.profile == unixfs.Profile2025 {
		return 1024
	}
	return 174
}

func (s shape) attributesOf(info fs.FileInfo) attributes {
	if !s.preserve {
		return attributes{}
	}
	// Kubo takes a file's mode 0 for none, but not a folder's.
	return attributes{info.Mode(), hasMode(info) && (s.rawLeaves || info.Mode() != 0), info.ModTime()}
}

// A link is one of a dag-pb node.
type link struct {
	name string
	cid  cid.Cid
	size uint64 // of all the blocks under it
}

// A builder makes UnixFS blocks, and writes them to a new spool, which no one may read until flush.
type builder struct {
	shape
	spool    *Source
	out      *bufio.Writer
	in       *bufio.Reader
	progress func(bytes int)
	block    []byte // the last that was encoded
}

func newBuilder(form shape, spool *Source, progress func(int)) *builder {
	if progress == nil {
		progress = func(int) {}
	}
	return &builder{
		shape: form, spool: spool, progress: progress,
		out: bufio.NewWriterSize(spool.file, 128<<10), in: bufio.NewReaderSize(nil, max(int(form.chunk), smallFile)+1),
	}
}

func (b *builder) flush() error { return scratchError(b.out.Flush()) }

func (b *builder) put(codec uint64, data []byte) (link, error) {
	digest := sha256.Sum256(data)
	l := link{cid: cid.NewCidV1(codec, append([]byte{multihash.SHA2_256, sha256.Size}, digest[:]...)), size: uint64(len(data))}
	if isNew, err := b.spool.note(l.cid, b.spool.end, l.size); !isNew {
		return l, err
	}
	b.spool.end += int64(len(data))
	_, err := b.out.Write(data)
	return l, scratchError(err)
}

// encode makes a dag-pb block, which is valid until the next. The links must be in order.
func (b *builder) encode(data *pb.Data, attrs attributes, links []link) error {
	attrs.addTo(data)
	payload, err := proto.Marshal(data)
	b.block = b.block[:0]
	var fields []byte
	for _, l := range links {
		fields = protowire.AppendString(protowire.AppendTag(fields[:0], 1, protowire.BytesType), l.cid.KeyString())
		fields = protowire.AppendString(protowire.AppendTag(fields, 2, protowire.BytesType), l.name)
		fields = protowire.AppendVarint(protowire.AppendTag(fields, 3, protowire.VarintType), l.size)
		b.block = protowire.AppendBytes(protowire.AppendTag(b.block, 2, protowire.BytesType), fields)
	}
	b.block = protowire.AppendBytes(protowire.AppendTag(b.block, 1, protowire.BytesType), payload)
	return err
}

func (b *builder) node(data *pb.Data, attrs attributes, links []link) (link, error) {
	if err := b.encode(data, attrs, links); err != nil {
		return link{}, err
	}
	made, err := b.put(cid.DagProtobuf, b.block)
	for _, l := range links {
		made.size += l.size
	}
	return made, err
}

func (b *builder) symlink(target string, attrs attributes) (link, error) {
	return b.node(&pb.Data{Type: pb.Data_Symlink.Enum(), Data: []byte(target)}, attrs, nil)
}

// A piece is a file or a part of one.
type piece struct {
	link
	length uint64
}

// file builds a balanced tree, and also returns those of its blocks that have links.
func (b *builder) file(ctx context.Context, content io.Reader, attrs attributes) (piece, nodeList, error) {
	b.in.Reset(content)
	alone := int(b.chunk)
	if b.rawLeaves {
		alone = smallFile
	}
	data, err := b.peek(alone + 1)
	if err != nil {
		return piece{}, nil, err
	}
	if len(data) <= alone {
		only, err := b.leaf(data, !b.preserve, attrs)
		return only, nil, err
	}
	var leaves []piece
	for {
		if data, err = b.peek(int(b.chunk)); err != nil {
			return piece{}, nil, err
		} else if len(data) == 0 {
			return b.tree(leaves, attrs)
		}
		leaf, err := b.leaf(data, !b.preserve || b.rawLeaves, attributes{})
		if err := errors.Join(err, ctx.Err()); err != nil {
			return piece{}, nil, err
		}
		leaves = append(leaves, leaf)
		_, _ = b.in.Discard(len(data)) // they are in the buffer
	}
}

// peek returns fewer bytes at the end of the file.
func (b *builder) peek(n int) ([]byte, error) {
	data, err := b.in.Peek(n)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, unreadable{err}
	}
	return data, nil
}

func (b *builder) leaf(data []byte, raw bool, attrs attributes) (p piece, err error) {
	defer b.progress(len(data))
	p.length = uint64(len(data))
	if raw {
		p.link, err = b.put(cid.Raw, data)
		return p, err
	}
	if len(data) == 0 {
		data = nil // which leaves the field out
	}
	p.link, err = b.node(&pb.Data{Type: pb.Data_File.Enum(), Data: data, Filesize: new(p.length)}, attrs, nil)
	return p, err
}

// tree puts at least one level of nodes over some leaves. The top one gets the attributes.
func (b *builder) tree(level []piece, attrs attributes) (top piece, nodes nodeList, err error) {
	for {
		var above []piece
		for parts := range slices.Chunk(level, b.fanOut()) {
			data, links, own := &pb.Data{Type: pb.Data_File.Enum(), Filesize: new(uint64)}, make([]link, len(parts)), attributes{}
			for i, part := range parts {
				links[i], data.Blocksizes = part.link, append(data.Blocksizes, part.length)
				*data.Filesize += part.length
			}
			if len(parts) == len(level) {
				own = attrs
			}
			l, err := b.node(data, own, links)
			if err != nil {
				return piece{}, nil, err
			}
			above, nodes = append(above, piece{l, data.GetFilesize()}), protowire.AppendBytes(nodes, b.block)
		}
		if level = above; len(level) == 1 {
			return level[0], nodes, nil
		}
	}
}

// restore writes the nodes that an earlier import made of a file.
func (b *builder) restore(nodes nodeList) error {
	for list := (fields{rest: nodes}); len(list.rest) > 0; {
		if _, err := b.put(cid.DagProtobuf, list.bytes()); err != nil {
			return err
		}
	}
	return nil
}
