package dag

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/bits"
	"strings"

	"github.com/ipfs/boxo/ipld/merkledag"
	ft "github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/boxo/ipld/unixfs/hamt"
	pb "github.com/ipfs/boxo/ipld/unixfs/pb"
	"github.com/ipfs/go-cid"
)

// ErrNotUnixFS reports a block that is not a file, a folder or a symbolic link.
var ErrNotUnixFS = errors.New("not a file or a folder")

// A node is a decoded UnixFS block.
type node struct {
	*pb.Data
	links []link
	cid   cid.Cid
}

func load(ctx context.Context, get Getter, c cid.Cid, depth int) (node, error) {
	if depth > MaxDepth {
		return node{}, errTooDeep
	}
	b, err := read(ctx, get, c)
	if err != nil {
		return node{}, err
	}
	if c.Type() == cid.Raw {
		return node{Data: &pb.Data{Type: pb.Data_Raw.Enum(), Data: b.RawData()}, cid: c}, nil
	}
	if c.Type() != cid.DagProtobuf {
		return node{}, notUnixFS(c)
	}
	proto, err := merkledag.DecodeProtobuf(b.RawData())
	if err != nil {
		return node{}, notUnixFS(c)
	}
	n := node{cid: c}
	if n.Data, err = ft.FromBytes(proto.Data()); err != nil || n.isShard() && (n.GetFanout() < 2 || bits.OnesCount64(n.GetFanout()) != 1) {
		return node{}, notUnixFS(c)
	}
	for _, l := range proto.Links() {
		n.links = append(n.links, link{l.Name, l.Cid, l.Size})
	}
	return n, nil
}

// A loader is load for a certain Getter.
type loader func(context.Context, cid.Cid) (node, error)

func loaderOf(get Getter) loader {
	return func(ctx context.Context, c cid.Cid) (node, error) { return load(ctx, get, c, 0) }
}

func notUnixFS(c cid.Cid) error {
	return fmt.Errorf("block %s is %w", c, ErrNotUnixFS)
}

func (n node) isFile() bool   { return n.GetType() == ft.TFile || n.GetType() == ft.TRaw }
func (n node) isShard() bool  { return n.GetType() == ft.THAMTShard }
func (n node) isFolder() bool { return n.GetType() == ft.TDirectory || n.isShard() }

// slotBits is how much of a name's hash chooses its slot in a shard.
func (n node) slotBits() int { return bits.TrailingZeros64(n.GetFanout()) }

// slotDigits is the length of the slot's number, with which each name in a shard starts.
// A link with no more than that leads to another shard.
func (n node) slotDigits() int {
	if !n.isShard() {
		return 0
	}
	return (n.slotBits() + 3) / 4
}

// Resolve returns the CID at a slash-separated path within a UnixFS folder. It
// follows no symbolic link. A path that is not there gives fs.ErrNotExist.
func Resolve(ctx context.Context, get Getter, root cid.Cid, path string) (cid.Cid, error) {
	l, err := follow(ctx, loaderOf(get), root, path)
	return l.cid, err
}

// noSuchName is the fs.ErrNotExist of a DAG, which no Getter's error can be taken for.
type noSuchName struct{ error }

func (e noSuchName) Unwrap() error { return e.error }

// follow returns the last link of a path. That to the root has only a CID.
func follow(ctx context.Context, load loader, root cid.Cid, path string) (link, error) {
	l := link{cid: root}
	for name := range strings.SplitSeq(path, "/") {
		if name == "" || name == "." {
			continue
		}
		n, err := load(ctx, l.cid)
		if err != nil {
			return link{}, err
		}
		if l, err = n.child(ctx, load, name); err != nil {
			return link{}, fmt.Errorf("%q in path %q: %w", name, path, err)
		}
	}
	return l, nil
}

func (n node) child(ctx context.Context, load loader, name string) (link, error) {
	for hash, used := nameHash(name), 0; n.isFolder(); {
		var slot string
		if n.isShard() {
			if used += n.slotBits(); used > 64 || n.GetHashType() != hamt.HashMurmur3 {
				return link{}, notUnixFS(n.cid)
			}
			slot = fmt.Sprintf("%0*X", n.slotDigits(), hash>>(64-used)%n.GetFanout())
		}
		below, wanted := cid.Undef, slot+name
		for _, l := range n.links {
			if l.name == wanted {
				return link{name, l.cid, l.size}, nil
			} else if n.isShard() && l.name == slot {
				below = l.cid
			}
		}
		if !below.Defined() {
			break
		}
		var err error
		if n, err = load(ctx, below); err != nil {
			return link{}, err
		} else if !n.isShard() {
			return link{}, notUnixFS(below)
		}
	}
	return link{}, noSuchName{fs.ErrNotExist}
}
