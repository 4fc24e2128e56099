package dag

import (
	"context"
	"errors"
	"io/fs"
	"time"

	ft "github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"
)

// EntryType is the kind of an [Entry].
type EntryType string

// The kinds of entries.
const (
	EntryFile   EntryType = "file"
	EntryFolder EntryType = "folder"
	EntryLink   EntryType = "link"
	EntryOther  EntryType = "other" // a block that is not UnixFS
)

// An Entry is one name in a folder.
type Entry struct {
	Name   string
	Type   EntryType
	Size   uint64 // of a file, as the DAG states it
	CID    cid.Cid
	Target string // of a link
	// Mode and ModTime are zero unless the DAG has them. Mode has no bits for the type.
	Mode    fs.FileMode
	ModTime time.Time
}

// List visits the entries of the folder at a path under root, in the order of the DAG, or the one
// entry of anything else there. It reads the first block of each entry, but no raw block
// unless that is the root, whose size no link states. The root's name is empty.
func List(ctx context.Context, get Getter, root cid.Cid, path string, visit func(Entry) error) error {
	l, err := follow(ctx, loaderOf(get), root, path)
	if err != nil {
		return err
	}
	x := extractor{ctx: ctx, get: get, listing: true}
	entry, n, err := x.describe(l)
	if err != nil {
		return err
	} else if entry.Type != EntryFolder {
		return visit(entry)
	}
	return x.names(n, 0, map[cid.Cid]bool{}, func(l link, _ int) error {
		entry, _, err := x.describe(l)
		if err != nil {
			return err
		}
		return visit(entry)
	})
}

// describe also returns the entry's node, if it had to load that.
func (x extractor) describe(l link) (Entry, node, error) {
	e := Entry{Name: l.name, Type: EntryOther, CID: l.cid}
	if l.cid.Type() == cid.Raw && l.name != "" {
		e.Type, e.Size = EntryFile, l.size
		return e, node{}, x.ctx.Err()
	}
	n, err := load(x.ctx, x.get, l.cid, 0)
	switch {
	case errors.Is(err, ErrNotUnixFS):
		return e, n, nil
	case err != nil:
		return e, n, err
	case n.isFile():
		e.Type, e.Size = EntryFile, max(n.GetFilesize(), uint64(len(n.GetData())))
	case n.isFolder():
		e.Type = EntryFolder
	case n.GetType() == ft.TSymlink:
		e.Type, e.Target = EntryLink, string(n.GetData())
	}
	attrs := attributesIn(n.Data)
	e.Mode, e.ModTime = attrs.mode, attrs.modified
	return e, n, nil
}
