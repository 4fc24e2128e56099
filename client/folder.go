package client

import (
	"cmp"
	"context"
	"io"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Folder is a deal that holds a folder, or any other DAG.
type Folder struct{ deal *Deal }

// Folder returns the deal as one of a folder. If it holds a single file, the Folder's methods say so.
func (d *Deal) Folder() Folder { return Folder{d} }

// SyncOptions steers [Folder.Sync]. With the zero value, the folder is read as it last was.
type SyncOptions struct {
	// Unless they are nil, these replace what [StoreOptions] or an earlier sync has set.
	Hidden, Preserve *bool
	Exclude          []string
	// KeepGoing goes on past what cannot be stored or read. The deal keeps what it had under such a name.
	KeepGoing bool
	// Rescan reads every file, and not only those whose size or times have changed.
	Rescan bool
	// Resend sends everything anew, which needs none of the prover's blocks, and so works if it has lost some.
	Resend bool
}

func (o SyncOptions) reading(how volume.Import) content.Reading {
	how.Hidden, how.Preserve = *cmp.Or(o.Hidden, &how.Hidden), *cmp.Or(o.Preserve, &how.Preserve)
	if o.Exclude != nil {
		how.Exclude = append([]string(nil), o.Exclude...)
	}
	return content.Reading{Import: how, KeepGoing: o.KeepGoing, Rescan: o.Rescan, Resend: o.Resend}
}

// Sync makes the deal equal to the top of a file system, as one atomic version, and sends only what
// differs. The CID is then the one that a new store would give. A change costs no gas unless the folder
// outgrows the deal's capacity. Sync refuses to empty the deal; see [Deal.AllowingEmpty].
func (f Folder) Sync(ctx context.Context, folder fs.FS, options SyncOptions) (Stored, error) {
	var found content.Findings
	result, err := change(ctx, f.deal, func(e content.Editor) (err error) {
		found, err = e.SyncFolder(ctx, folder, options.reading)
		return err
	})
	return result.with(found), err
}

// SyncCAR is [Folder.Sync] for the DAG in a CAR file, which need not have the blocks that the deal has.
func (f Folder) SyncCAR(ctx context.Context, car io.Reader) (Stored, error) {
	return change(ctx, f.deal, func(e content.Editor) error {
		return e.SyncDAG(ctx, func() (*content.DAG, error) { return e.ReadCAR(ctx, car) })
	})
}

// SyncCID is [Folder.Sync] for a DAG that another IPFS node has, as in [Client.StoreCID].
func (f Folder) SyncCID(ctx context.Context, root cid.Cid, from string) (Stored, error) {
	return change(ctx, f.deal, func(e content.Editor) error {
		return e.SyncDAG(ctx, func() (*content.DAG, error) { return e.Download(ctx, root, from) })
	})
}

// Entry is one name in a stored folder.
type Entry struct {
	Name   string `json:"name"`
	Type   string `json:"type"` // file, folder or link
	Size   uint64 `json:"size"` // of a file
	CID    string `json:"cid"`
	Target string `json:"target,omitempty"` // of a link
	// Mode and ModTime are zero unless they were preserved. Mode has the permission bits alone.
	Mode    fs.FileMode `json:"mode,omitempty"`
	ModTime time.Time   `json:"mtime,omitzero"`
}

// List returns, verified and by name, the entries of the folder at a slash-separated path, or the one entry of
// anything else there. It downloads only the blocks on the way, and the first of each entry.
func (f Folder) List(ctx context.Context, path string) (entries []Entry, err error) {
	err = reading(ctx, f.deal, false, func(from origin) error {
		entries = []Entry{}
		return from.content().List(ctx, path, func(e dag.Entry) error {
			entries = append(entries, Entry{e.Name, string(e.Type), e.Size, e.CID.String(), e.Target, e.Mode.Perm(), e.ModTime})
			return nil
		})
	})
	slices.SortFunc(entries, func(a, b Entry) int { return strings.Compare(a.Name, b.Name) })
	return entries, err
}
