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
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/internal/ipfsnode"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// DAG is a DAG on the local disk. After a sync's import it lacks the blocks of unchanged files.
type DAG struct {
	Findings
	name   string
	source *dag.Source
	ui     ui.UI
	input  *hostio.Input // of a CAR file
	held   []func()      // frees what drafts of it read
	// Both are nil unless it is a folder's.
	how   *home.Import
	cache *dag.Cache
}

func (d *DAG) root(context.Context) (cid.Cid, error) { return d.source.Root, nil }

// Close frees the DAG's scratch space.
func (d *DAG) Close() {
	_ = d.source.Close() // it holds only a copy
	for _, free := range d.held {
		free()
	}
	if d.input != nil {
		d.input.Close()
	}
}

// Importer brings DAGs to the home's disk.
type Importer struct {
	Home home.Home
	UI   ui.UI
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
	in, err := hostio.OpenInput(ctx, r, im.Home, im.UI)
	if err != nil {
		return nil, err
	}
	d, err := im.car(ctx, in)
	if err != nil {
		in.Close()
		return nil, err
	}
	d.input = in
	return d, nil
}

func (im Importer) car(ctx context.Context, in *hostio.Input) (*DAG, error) {
	return im.open(in.Name, func(string) (*dag.Source, error) { return dag.ReadCAR(ctx, in, int64(in.Size)) })
}

// Download returns a DAG that is copied from a gateway's URL or a peer's multiaddr as it is read.
func (im Importer) Download(ctx context.Context, root cid.Cid, from string) (*DAG, error) {
	node, err := ipfsnode.Dial(ctx, from)
	if err != nil {
		return nil, err
	}
	d, err := im.open(root.String(), func(scratch string) (*dag.Source, error) { return dag.Spool(node, root, scratch) })
	if err != nil {
		node.Close()
		return nil, err
	}
	d.held = append(d.held, node.Close)
	return d, nil
}

func (im Importer) open(name string, open func(scratch string) (*dag.Source, error)) (*DAG, error) {
	scratch, err := im.Home.ScratchDir()
	if err != nil {
		return nil, err
	}
	d := &DAG{name: name, ui: im.UI}
	if d.source, err = open(scratch); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", name, err)
	}
	return d, nil
}

// Fixed returns the DAG as the content of a new deal that cannot change. It walks the
// DAG once, so that a missing or corrupt block is found before anything is spent.
func (d *DAG) Fixed(ctx context.Context, block dpor.BlockSize) (Content, error) {
	progress := d.ui.Start("Checking", 0)
	defer progress.Done()
	manifest, err := dag.BuildManifest(ctx, d.source, d.source.Root, func(block blocks.Block) error {
		progress.Add(len(block.RawData()))
		return nil
	})
	if err != nil {
		return Content{}, fmt.Errorf("cannot use %s: %w; nothing was spent", d.name, err)
	}
	root, columns := manifest.Root(), manifest.Columns(uint32(block))
	if root.ByteLen() > deal.MaxCID {
		return Content{}, fmt.Errorf("the root's CID has over %d bytes, which the contract does not take; use a root that is not inlined", deal.MaxCID)
	}
	draft := &transfer.Draft{Layout: deal.DAG, CID: root, Size: manifest.Size(), Columns: columns, Changed: columns, Bytes: manifest.Size()}
	draft.Send = func(ctx context.Context, w *transfer.ColumnWriter) error {
		var index uint64
		for bytes, err := range manifest.Data(ctx, d.source, uint32(block)) {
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
	d.describe(draft, nil)
	draft.Stored = nil // no sync follows
	return Content{Draft: draft, Padded: true, Root: d.root}, nil
}
