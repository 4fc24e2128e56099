package content

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/internal/ipfsnode"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// DAG is a DAG on the owner's disk. After a sync's import it lacks the blocks of unchanged files.
type DAG struct {
	*dag.Source
	Findings
	Import *volume.Import // nil unless it is a folder's

	name     string
	ui       ui.UI
	free     func()           // what Source reads, unless nil
	files    *dag.Cache       // of a folder
	blockMap *packed.BlockMap // once it is packed
}

// Close frees the DAG's scratch space.
func (d *DAG) Close() {
	_ = d.Source.Close() // it holds only a copy
	if d.free != nil {
		d.free()
	}
}

// Unusable words an error that a walk of the DAG has met.
func (d *DAG) Unusable(err error) error {
	return fmt.Errorf("cannot use %s: %w; nothing was spent", d.name, err)
}

// FolderName returns what to call a folder.
func FolderName(folder fs.FS) string {
	if dir, ok := folder.(hostfs.Dir); ok {
		return filepath.Base(string(dir))
	}
	return "the folder"
}

// ReadCAR is ImportCAR for a file that is not open as an input yet.
func (h Host) ReadCAR(ctx context.Context, r io.Reader) (*DAG, error) {
	in, err := hostio.OpenInput(ctx, r, h.Scratch, h.UI)
	if err != nil {
		return nil, err
	}
	d, err := h.ImportCAR(ctx, in)
	if err != nil {
		in.Close()
		return nil, err
	}
	d.free = in.Close
	return d, nil
}

// ImportCAR reads the DAG in a CAR file.
func (h Host) ImportCAR(ctx context.Context, in *hostio.Input) (*DAG, error) {
	return h.open(in.Name, func(string) (*dag.Source, error) { return dag.ReadCAR(ctx, in, int64(in.Size)) })
}

// Download returns a DAG that is copied from a gateway's URL or a peer's multiaddr as it is read.
func (h Host) Download(ctx context.Context, root cid.Cid, from string) (*DAG, error) {
	node, err := ipfsnode.Dial(ctx, from)
	if err != nil {
		return nil, err
	}
	d, err := h.open(root.String(), func(scratch string) (*dag.Source, error) { return dag.Spool(node, root, scratch) })
	if err != nil {
		node.Close()
		return nil, err
	}
	d.free = node.Close
	return d, nil
}

func (h Host) open(name string, open func(scratch string) (*dag.Source, error)) (*DAG, error) {
	scratch, err := h.Scratch.ScratchDir()
	if err != nil {
		return nil, err
	}
	d := &DAG{name: name, ui: h.UI}
	if d.Source, err = open(scratch); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", name, err)
	}
	return d, nil
}
