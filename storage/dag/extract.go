package dag

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	ft "github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// Extract writes the UnixFS file, folder or symbolic link at a path under root to
// target, which must not exist. Target appears whole or not at all, and no name
// or link in the DAG makes Extract write elsewhere.
// The modes and times that the DAG has are restored, but never setuid or setgid.
func Extract(ctx context.Context, get Getter, root cid.Cid, path, target string) error {
	target = filepath.Clean(target)
	vacant := func() error {
		_, err := os.Lstat(target)
		if err == nil {
			return fmt.Errorf("%s: %w: remove it, or name another place", target, fs.ErrExist)
		} else if errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		return err
	}
	if err := vacant(); err != nil {
		return err
	}
	c, err := Resolve(ctx, get, root, path)
	if err != nil {
		return err
	}
	partial, err := os.MkdirTemp(filepath.Dir(target), ".partial-")
	if err != nil {
		return err
	}
	defer func() { _ = hostfs.RemoveAll(partial) }()
	dir, err := os.OpenRoot(partial)
	if err != nil {
		return err
	}
	defer dir.Close()
	name := filepath.Base(target)
	if err := errors.Join(extractor{ctx: ctx, get: get}.entry(dir, name, c, 0), vacant()); err != nil {
		return err
	}
	return hostfs.Rename(filepath.Join(partial, name), target)
}

type extractor struct {
	ctx      context.Context
	get      Getter
	at       string // the path of the entry in hand
	parent   *node  // its folder
	listing  bool   // it reads no raw block
	*salvage        // nil if a missing block is an error
}

// entry creates name in dir. It never opens what was there before, so a link
// from the DAG is never followed.
func (x extractor) entry(dir *os.Root, name string, c cid.Cid, depth int) error {
	if name == "" || name == "." || name == ".." || strings.ContainsAny(name, "/\x00") {
		return fmt.Errorf("the DAG has the unsafe name %q, which only a CAR file can hold", name)
	}
	n, ok, err := x.reach(c, depth, Gap{})
	if !ok {
		return err
	}
	attrs := attributesIn(n.Data)
	switch {
	case n.GetType() == ft.TSymlink:
		if err = dir.Symlink(string(n.GetData()), name); err == nil && !attrs.modified.IsZero() {
			err = ifSupported(hostfs.SetLinkTime(dir, name, attrs.modified))
		}
		return err
	case n.isFolder():
		if err := x.folder(dir, name, n, depth); err != nil {
			return err
		}
		if depth == 0 && x.salvage != nil {
			x.top = attrs
			return nil
		}
		return attrs.restore(dir, name)
	}
	file, err := dir.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, attrs.initialMode(0o666))
	if err != nil {
		return err
	}
	if err = x.content(&sparseFile{File: file}, n, depth); err == nil && depth == 0 {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err == nil {
		err = attrs.restore(dir, name)
	}
	if err != nil || depth == 0 {
		return err
	}
	return x.markIncomplete(dir, name)
}

func (x extractor) folder(parent *os.Root, name string, n node, depth int) error {
	if err := parent.Mkdir(name, attributesIn(n.Data).initialMode(0o777)); err != nil {
		return err
	}
	dir, err := parent.OpenRoot(name)
	if err != nil {
		return err
	}
	defer dir.Close()
	return x.names(n, depth, map[cid.Cid]bool{}, func(l link, depth int) error {
		child := x
		child.at, child.parent = path.Join(x.at, l.name), &n
		return child.entry(dir, l.name, l.cid, depth)
	})
}

// each visits a node's links, while fetching those that follow.
func (x extractor) each(n node, visit func(link) error) error {
	for i, l := range n.links {
		for _, ahead := range n.links[i+1 : min(len(n.links), i+1+lookAhead)] {
			if !x.listing || ahead.cid.Type() != cid.Raw {
				prefetch(x.ctx, x.get, ahead.cid)
			}
		}
		if err := visit(l); err != nil {
			return err
		}
	}
	return nil
}

// names visits the entries of a directory, or of one shard of it. No folder has a
// shard twice; if it could, a few blocks would make a listing without end.
func (x extractor) names(n node, depth int, shards map[cid.Cid]bool, visit func(l link, depth int) error) error {
	digits := n.slotDigits()
	return x.each(n, func(l link) error {
		if digits == 0 || len(l.name) > digits {
			return visit(link{l.name[digits:], l.cid, l.size}, depth+1)
		}
		if len(l.name) < digits || shards[l.cid] {
			return notUnixFS(n.cid)
		}
		shards[l.cid] = true
		shard, ok, err := x.reach(l.cid, depth+1, Gap{})
		if !ok {
			return err
		}
		if !shard.isShard() {
			return notUnixFS(l.cid)
		}
		return x.names(shard, depth+1, shards, visit)
	})
}

func (x extractor) content(w *sparseFile, n node, depth int) error {
	if !n.isFile() {
		return notUnixFS(n.cid)
	}
	if err := w.append(n.GetData()); err != nil {
		return err
	}
	sizes := n.GetBlocksizes()
	return x.each(n, func(l link) error {
		gap := Gap{Offset: w.end}
		if len(sizes) > 0 {
			gap.Length, sizes = sizes[0], sizes[1:]
		}
		part, ok, err := x.reach(l.cid, depth+1, gap)
		if err != nil {
			return err
		} else if !ok {
			return w.skip(gap.Length)
		}
		return x.content(w, part, depth+1)
	})
}
