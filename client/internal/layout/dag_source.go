package layout

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/local"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/internal/ipfsnode"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// namedLeftOut is how many hidden files are named before they are only counted.
const namedLeftOut = 10

// DAG is a whole, verified DAG on the local disk.
type DAG struct {
	source   *dag.Source
	manifest *dag.Manifest
	input    *local.Input // of a CAR file
	// Moved lists what changed in a folder during its import.
	Moved []Moved
}

// Moved is a name in a folder, and what happened to it.
type Moved struct {
	Path string
	How  dag.Movement
}

// Close frees the DAG's scratch space.
func (d *DAG) Close() {
	_ = d.source.Close() // it holds only a copy
	if d.input != nil {
		d.input.Close()
	}
}

// Importer brings DAGs to the home's disk.
type Importer struct {
	Home home.Home
	UI   ui.UI
}

// Folder builds the DAG that Kubo builds of a folder. It does its own reporting, so it replaces the callbacks in options.
func (im Importer) Folder(ctx context.Context, folder fs.FS, options dag.FolderOptions) (*DAG, error) {
	var moved []Moved
	note := func(path string, how dag.Movement) {
		moved = append(moved, Moved{path, how})
		im.UI.Note(fmt.Sprintf("%s %s.", units.Printable(path), how))
	}
	d, err := im.open(ctx, FolderName(folder), func(scratch string) (*dag.Source, error) {
		progress, leftOut := im.UI.Start("Importing", 0), 0
		options.Progress, options.Moved = progress.Add, note
		options.LeftOut = func(path string) {
			if leftOut++; leftOut <= namedLeftOut {
				im.UI.Note("Left out, since it is hidden: " + units.Printable(path))
			}
		}
		source, err := dag.ImportFS(ctx, folder, scratch, options)
		progress.Done()
		if leftOut > 0 {
			im.UI.Note(fmt.Sprintf("Left out %s in all; StoreOptions.Hidden takes them in.", units.Count(leftOut, "hidden name")))
		}
		return source, err
	})
	if err == nil {
		d.Moved = moved
	}
	return d, err
}

// FolderName returns what to call a folder.
func FolderName(folder fs.FS) string {
	if dir, ok := folder.(hostfs.Dir); ok {
		return filepath.Base(string(dir))
	}
	return "the folder"
}

// CAR reads the DAG in a CAR file.
func (im Importer) CAR(ctx context.Context, r io.Reader) (*DAG, error) {
	in, err := local.OpenInput(ctx, r, im.Home, im.UI)
	if err != nil {
		return nil, err
	}
	d, err := im.open(ctx, in.Name, func(string) (*dag.Source, error) { return dag.ReadCAR(ctx, in, int64(in.Size)) })
	if err != nil {
		in.Close()
		return nil, err
	}
	d.input = in
	return d, nil
}

// Download copies a DAG from a gateway's URL or a peer's multiaddr.
func (im Importer) Download(ctx context.Context, root cid.Cid, from string) (*DAG, error) {
	node, err := ipfsnode.Dial(ctx, from)
	if err != nil {
		return nil, err
	}
	defer node.Close()
	return im.open(ctx, root.String(), func(scratch string) (*dag.Source, error) { return dag.Spool(node, root, scratch) })
}

// open walks a source once, so that a missing or corrupt block is found before anything is spent.
func (im Importer) open(ctx context.Context, name string, open func(scratch string) (*dag.Source, error)) (*DAG, error) {
	scratch, err := im.Home.ScratchDir()
	if err != nil {
		return nil, err
	}
	d := new(DAG)
	if d.source, err = open(scratch); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", name, err)
	}
	progress := im.UI.Start("Checking", 0)
	defer progress.Done()
	d.manifest, err = dag.BuildManifest(ctx, d.source, d.source.Root, func(block blocks.Block) error {
		progress.Add(len(block.RawData()))
		return nil
	})
	if err != nil {
		d.Close()
		return nil, fmt.Errorf("cannot use %s: %w; nothing was spent", name, err)
	}
	return d, nil
}

// Content returns the DAG as the content of a new deal, which keeps its CID.
func (d *DAG) Content(block dpor.BlockSize) (Content, error) {
	root, columns := d.manifest.Root(), d.manifest.Columns(uint32(block))
	if root.ByteLen() > deal.MaxCID {
		return Content{}, fmt.Errorf("the root's CID has over %d bytes, which the contract does not take; use a root that is not inlined", deal.MaxCID)
	}
	draft := &transfer.Draft{Layout: deal.DAG, CID: root, Size: d.manifest.Size(), Columns: columns, Changed: columns, Bytes: d.manifest.Size()}
	draft.Send = func(ctx context.Context, w *transfer.ColumnWriter) error {
		var index uint64
		for bytes, err := range d.manifest.Data(ctx, d.source, uint32(block)) {
			if err != nil {
				return err
			}
			whole := func(column dpor.Column) (from, to int, err error) { return 0, copy(column, bytes), nil }
			if err := w.Put(index, nil, len(bytes), whole); err != nil {
				return err
			}
			index++
		}
		return nil
	}
	return Content{Draft: draft, Padded: true}, nil
}
