package dag

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"

	"github.com/ipfs/boxo/ipld/merkledag"
	ft "github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/boxo/ipld/unixfs/hamt"
	blocks "github.com/ipfs/go-block-format"
	ipld "github.com/ipfs/go-ipld-format"

	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Under every profile, a directory is sharded once its size passes the threshold.
const (
	shardingThreshold = 256 << 10
	shardWidth        = 256
)

// FolderOptions steer ImportFolder. The zero value gives Kubo's defaults.
type FolderOptions struct {
	Profile   unixfs.Profile    // decides the shape of files and of large directories
	ChunkSize uint32            // the size of the files' leaves, by default the profile's
	Hidden    bool              // take in the names that start with a dot
	LeftOut   func(path string) // is told each hidden file or folder that is left out
	Progress  func(bytes int)   // is told of each piece of a file that was read
	// Moved is told of each name that changed during the import. If it is nil, a name that
	// vanishes and a file that keeps changing are errors, and otherwise they are left out.
	Moved func(path string, how Movement)
}

// ImportFolder builds the DAG that `ipfs add -r --cid-version=1 --chunker=size-N`
// builds under the options' profile, in the folder scratch, which needs room for a copy
// of the data. Symbolic links within dir are stored as links.
// Devices, pipes and sockets are refused.
func ImportFolder(ctx context.Context, dir, scratch string, opts FolderOptions) (*Source, error) {
	return ImportFS(ctx, hostfs.Dir(dir), scratch, opts)
}

// ImportFS is [ImportFolder] for the top of any file system. If that has symbolic
// links, it must implement [fs.ReadLinkFS].
func ImportFS(ctx context.Context, fsys fs.FS, scratch string, opts FolderOptions) (*Source, error) {
	if err := opts.Profile.Validate(); err != nil {
		return nil, err
	}
	if opts.ChunkSize = cmp.Or(opts.ChunkSize, opts.Profile.ChunkSize()); opts.ChunkSize > MaxBlockSize {
		return nil, fmt.Errorf("%w: a chunk has at most %d bytes", ErrLimit, MaxBlockSize)
	}
	s, err := newSpool("the imported folder", scratch)
	if err != nil {
		return nil, err
	}
	im := &importer{FolderOptions: opts, fsys: fsys, nodes: nodeService{s, s}, chunk: make([]byte, opts.ChunkSize)}
	root, err := im.folder(ctx, ".")
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	s.Root = root.Cid
	im.reportOutdated()
	return s, nil
}

type importer struct {
	FolderOptions
	fsys  fs.FS
	nodes nodeService
	chunk []byte
	seen  []seen
}

func (im *importer) folder(ctx context.Context, dir string) (*ipld.Link, error) {
	if info, err := fs.Stat(im.fsys, dir); err == nil {
		im.seen = append(im.seen, seen{dir, hostfs.StampOf(info)})
	}
	entries, err := fs.ReadDir(im.fsys, dir)
	if err != nil {
		return nil, err
	}
	var links []*ipld.Link
	for i, entry := range entries {
		entries[i] = nil
		name := path.Join(dir, entry.Name())
		if !im.Hidden && entry.Name()[0] == '.' {
			if im.LeftOut != nil {
				im.LeftOut(hostfs.Path(im.fsys, name))
			}
			continue
		}
		link, err := im.entry(ctx, name, entry.Type())
		if im.leavesOut(name, err) {
			continue
		}
		if err != nil {
			return nil, err
		}
		link.Name = entry.Name()
		links = append(links, link)
	}
	return im.directory(ctx, links)
}

// directory shards a large directory. The default profile counts only its names and
// CIDs, and that of 2025 the whole block, which is always more.
func (im *importer) directory(ctx context.Context, links []*ipld.Link) (*ipld.Link, error) {
	size := 0
	for _, link := range links {
		size += len(link.Name) + link.Cid.ByteLen()
	}
	if size > shardingThreshold {
		return im.shardedDirectory(ctx, links)
	}
	node := ft.EmptyDirNode()
	if err := node.SetLinks(links); err != nil {
		return nil, err
	}
	if im.Profile == unixfs.Profile2025 && len(node.RawData()) > shardingThreshold {
		return im.shardedDirectory(ctx, links)
	}
	return im.store(ctx, node)
}

func (im *importer) shardedDirectory(ctx context.Context, links []*ipld.Link) (*ipld.Link, error) {
	shard, err := hamt.NewShard(im.nodes, shardWidth)
	if err != nil {
		return nil, err
	}
	shard.SetCidBuilder(merkledag.V1CidPrefix())
	for i, link := range links {
		if err := shard.SetLink(ctx, link.Name, link); err != nil {
			return nil, err
		}
		links[i] = nil
	}
	return shard.Link()
}

func (im *importer) store(ctx context.Context, node *merkledag.ProtoNode) (*ipld.Link, error) {
	if err := node.SetCidBuilder(merkledag.V1CidPrefix()); err != nil {
		return nil, err
	}
	if err := im.nodes.Add(ctx, node); err != nil {
		return nil, err
	}
	return ipld.MakeLink(node)
}

func (im *importer) entry(ctx context.Context, name string, kind fs.FileMode) (*ipld.Link, error) {
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case kind.IsDir():
		return im.folder(ctx, name)
	case kind.IsRegular():
		return im.file(ctx, name)
	case kind&fs.ModeSymlink == 0:
		return nil, fmt.Errorf("%q is a device, pipe or socket, which IPFS cannot store: move it out of the folder", hostfs.Path(im.fsys, name))
	}
	target, err := fs.ReadLink(im.fsys, name)
	if err != nil {
		return nil, err
	}
	data, err := ft.SymlinkData(target)
	if err != nil {
		return nil, err
	}
	return im.store(ctx, merkledag.NodeWithData(data))
}

func (im *importer) leaves(ctx context.Context, file io.Reader) (*ipld.Link, error) {
	var (
		leaves []unixfs.Leaf
		size   uint64
	)
	for more := true; more; {
		n, err := io.ReadFull(file, im.chunk)
		if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
			return nil, err
		}
		more = err == nil
		if n == 0 && len(leaves) > 0 {
			break
		}
		leaf := unixfs.Leaf{Index: uint64(len(leaves)), Digest: sha256.Sum256(im.chunk[:n])}
		if err := errors.Join(ctx.Err(), im.nodes.spool.add(leaf.CID(), im.chunk[:n])); err != nil {
			return nil, err
		}
		leaves, size = append(leaves, leaf), size+uint64(n)
		if im.Progress != nil {
			im.Progress(n)
		}
	}
	var err error
	link := &ipld.Link{Size: size}
	link.Cid, err = unixfs.Update(ctx, nil, unixfs.File{BlockSize: im.ChunkSize, Profile: im.Profile}, size, leaves, func(_ int, _ uint64, node blocks.Block) error {
		link.Size += uint64(len(node.RawData()))
		return im.nodes.spool.add(node.Cid(), node.RawData())
	})
	return link, err
}
