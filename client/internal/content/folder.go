package content

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"reflect"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// rendering is the bytes of a space, made from its block map and its blocks. It is for one goroutine.
type rendering struct {
	ctx      context.Context
	renderer *packed.Renderer
}

func (r rendering) ReadAt(p []byte, offset int64) (int, error) {
	if err := r.renderer.Render(r.ctx, p, uint64(offset)); err != nil {
		return 0, err
	}
	return len(p), nil
}

// Pack returns the change that fills a new volume with the DAG.
func (d *DAG) Pack(ctx context.Context) (volume.Change, error) { return d.pack(ctx, nil, d.Source) }

// pack returns the change that leads to the DAG from a space with an old block map, or from nothing.
func (d *DAG) pack(ctx context.Context, old *packed.BlockMap, get dag.Getter) (volume.Change, error) {
	progress := d.ui.Start("Checking", 0)
	defer progress.Done()
	plan, err := packed.Plan(ctx, old, d.Root, get, progress.Add)
	if err != nil {
		return volume.Change{}, d.Unusable(err)
	}
	d.blockMap = plan.BlockMap
	return volume.Change{
		Size: d.blockMap.Size(), Dirty: plan.Dirty, Data: rendering{ctx, d.blockMap.Renderer(get)}, Anew: old == nil || plan.Moved, Root: d.Root, Import: d.Import,
	}, nil
}

// SyncFolder makes a volume equal to a folder, which is read in the way that how makes of the last one.
func (e Editor) SyncFolder(ctx context.Context, folder fs.FS, how func(last volume.Import) Reading) (Findings, error) {
	reading := how(e.Volume.Head().Import)
	return e.syncDAG(ctx, reading.Resend, func(old *space, root cid.Cid) (*DAG, error) {
		reading.Private, reading.earlier = old.Private, earlier{root, e.sparingly(old), nil}
		if !reading.Rescan && !reading.Resend {
			reading.earlier.files = cachedFiles(old.Head, root)
		}
		d, err := e.ImportFolder(ctx, folder, reading)
		if err == nil && d.Root != root && !e.Emptying && d.empty(ctx) {
			d.Close()
			return nil, hint.With(fmt.Errorf("%s has no file to store, which would empty %s, so nothing was changed", d.name, old.Name), "check that it is mounted, or use %s", hint.AllowEmpty)
		}
		return d, err
	})
}

// SyncDAG makes a volume equal to the DAG that open returns, which need not have the blocks that the volume has.
func (e Editor) SyncDAG(ctx context.Context, open func() (*DAG, error)) error {
	_, err := e.syncDAG(ctx, false, func(*space, cid.Cid) (*DAG, error) { return open() })
	return err
}

func (e Editor) syncDAG(ctx context.Context, resend bool, open func(old *space, root cid.Cid) (*DAG, error)) (found Findings, err error) {
	if head := e.Volume.Head(); !head.Folder {
		return found, fmt.Errorf("%s holds a single file; sync it with a file, or store the folder as a deal of its own", head.Name)
	}
	old, err := e.scratchSpace(ctx)
	if err != nil {
		return found, err
	}
	defer old.file.Close()
	root, err := old.root()
	if err != nil {
		return found, err
	}
	d, err := open(old, root)
	if err != nil {
		return found, err
	}
	defer d.Close()
	var c volume.Change
	switch {
	case resend:
		c, err = d.pack(ctx, nil, Either{d.Source, old})
	case d.Root != root:
		var m *packed.BlockMap
		if m, err = old.blockMap(); err == nil {
			c, err = d.pack(ctx, m, Either{d.Source, m.Getter(old)})
		}
	case d.Import != nil && !reflect.DeepEqual(*d.Import, old.Import): // only the way to read it is new
		c = volume.Change{Size: old.Size, Root: root, Import: d.Import}
	}
	if err == nil && c.Root.Defined() {
		err = e.volume.Commit(ctx, c)
	}
	if err == nil {
		d.Remember(e.Volume.Head())
	}
	return d.Findings, err
}

// List visits the entries of a folder at a path, or the one entry of anything else there.
func (s Stored) List(ctx context.Context, path string, visit func(dag.Entry) error) error {
	if head := s.Volume.Head(); !head.Folder {
		return fmt.Errorf("%s is a single file of %s, and no folder; fetch or read gets it", head.Name, units.Size(head.Size))
	}
	within, err := s.scratchSpace(ctx)
	if err != nil {
		return err
	}
	defer within.file.Close()
	root, err := within.root()
	if err != nil {
		return err
	}
	return dag.List(ctx, s.sparingly(within), root, path, visit)
}

// spareFolder makes a folder's bytes again from its block map, and from the blocks that the owner or the volume has.
func (s Stored) spareFolder(ctx context.Context, car *hostio.Input, folder fs.FS, try func(volume.Spare) error) error {
	left, err := s.scratchSpace(ctx)
	if err != nil {
		return err
	}
	defer left.file.Close()
	var d *DAG
	quiet := Host{s.Scratch, ui.UI{OnProgress: s.UI.OnProgress}}
	if car != nil {
		d, err = quiet.ImportCAR(ctx, car)
	} else {
		d, err = quiet.ImportFolder(ctx, folder, Reading{Import: left.Import, Private: left.Private, KeepGoing: true})
	}
	if err != nil {
		return err
	}
	defer d.Close()
	m, err := left.blockMap()
	if root, _ := left.root(); errors.Is(err, dag.ErrMissing) && root == d.Root {
		_, err = d.Pack(ctx) // a folder that has never changed lies as it would in a new volume
		m = d.blockMap
	}
	if errors.Is(err, dag.ErrMissing) {
		return nil
	} else if err != nil {
		return err
	}
	return try(volume.Spare{Data: rendering{ctx, m.Renderer(Either{d.Source, s.sparingly(left)})}})
}
