package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"reflect"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// packedFolder is a DAG that can change. Its content is a space of package packed.
type packedFolder struct{ stored }

// FolderBlockSize returns the block size for a packed folder of some size. A change to a folder touches
// a few bytes in many places, and so is cheap in small blocks, while audits are quick with few.
func FolderBlockSize(size uint64) dpor.BlockSize {
	switch {
	case size <= uint64(256*units.MiB):
		return 32 << 10
	case size <= uint64(16*units.GiB):
		return 64 << 10
	}
	return dpor.DefaultBlockSize
}

// withHeadroom returns a capacity in which a folder can take small changes without an extension, which costs gas.
func withHeadroom(size uint64) units.Size { return units.Size(size + size/32) }

// Packed returns the DAG as the content of a new deal that can change. A block size of 0 chooses one.
func (d *DAG) Packed(ctx context.Context, block dpor.BlockSize, encrypt bool) (Content, dpor.BlockSize, error) {
	change, err := d.plan(ctx, nil, d.source)
	if err != nil {
		return Content{}, 0, err
	}
	b, layout := body{block: cmp.Or(block, FolderBlockSize(change.Manifest.Size()))}, deal.Packed
	if encrypt {
		b.kind, layout = encryption.Folder, deal.File
	}
	content := repacked(b, change, d.source).content(layout)
	content.Reserve, content.Root = withHeadroom(content.Size), d.root
	d.describe(content.Draft, change.Manifest)
	return content, b.block, nil
}

func (d *DAG) plan(ctx context.Context, old *packed.Manifest, get dag.Getter) (packed.Change, error) {
	progress := d.ui.Start("Checking", 0)
	defer progress.Done()
	change, err := packed.Plan(ctx, old, d.source.Root, get, progress.Add)
	if err != nil {
		err = fmt.Errorf("cannot use %s: %w; nothing was spent", d.name, err)
	}
	return change, err
}

// describe has a draft of the DAG say how that was read, and leave in the home what speeds up the next sync.
func (d *DAG) describe(draft *transfer.Draft, m *packed.Manifest) {
	if d.how != nil {
		draft.Relabel(func(l *home.Label) { l.Import = *d.how })
	}
	draft.Stored = func(s *dealview.View, v deal.Version) {
		if m != nil {
			cacheManifest(s, v, m)
		}
		d.keepCache(s)
	}
}

// rendering is the patch of a packed folder's change.
type rendering struct {
	renderer *packed.Renderer
	dirty    packed.Ranges
}

func (r rendering) apply(ctx context.Context, content []byte, start uint64) (from, to int, err error) {
	for part := range r.dirty.Within(packed.Range{Start: start, End: start + uint64(len(content))}) {
		if to == 0 {
			from = int(part.Start - start)
		}
		to = int(part.End - start)
		if err := r.renderer.Render(ctx, content[part.Start-start:to], part.Start); err != nil {
			return 0, 0, err
		}
	}
	return from, to, nil
}

func repacked(b body, change packed.Change, get dag.Getter) *rewrite {
	m := change.Manifest
	r := &rewrite{body: b.resized(m.Size()), patch: rendering{m.Renderer(get), change.Dirty}, root: m.Root()}
	var next uint64 // the first column that is not touched yet
	for _, dirty := range change.Dirty {
		span := r.covering(dirty)
		r.touched, next, r.bytes = r.touched.Add(merkle.Span{First: max(next, span.First), End: span.End}), span.End, r.bytes+dirty.Len()
	}
	return r
}

// root returns the folder's root. An encrypted one's is in its label, and for a home that lacks that in its header.
func (p packedFolder) root(within lazyBlocks) (cid.Cid, error) {
	if p.kind == "" {
		return p.version.CID, nil
	}
	if root := p.s.Record.LabelOf(p.version).Root; root.Defined() {
		return root, nil
	}
	reader, err := within.open()
	if err != nil {
		return cid.Undef, err
	}
	return reader.Root(), nil
}

// sparingly returns what reads single blocks with the least download.
func (p packedFolder) sparingly(within lazyBlocks) dag.Getter {
	if p.kind != "" || len(p.others) > 0 {
		return within
	}
	return either{p.s.Prover.Gateway, within}
}

func (p packedFolder) SyncTree(ctx context.Context, open func(Earlier) (*DAG, error), resend bool, grow Grower) (draft *transfer.Draft, err error) {
	old, err := p.scratchSpace(ctx)
	if err != nil {
		return nil, err
	}
	within := old.blocks()
	earlier := Earlier{s: p.s, Import: p.s.Record.LabelOf(p.version).Import, Encrypted: p.kind != "", blocks: p.sparingly(within)}
	var d *DAG
	if earlier.Root, err = p.root(within); err == nil {
		d, err = open(earlier)
	}
	if err != nil {
		return nil, errors.Join(err, old.file.Close())
	}
	d.held = append(d.held, func() { _ = old.file.Close() }) // the draft may read it
	if d.source.Root == earlier.Root && !resend {
		return p.unchanged(ctx, d, earlier.Import)
	}
	var m *packed.Manifest
	get := either{d.source, within}
	if !resend {
		if m, err = old.manifest(); err != nil {
			return nil, err
		}
		get.second = m.Getter(old)
	}
	change, err := d.plan(ctx, m, get)
	if err != nil {
		return nil, err
	}
	r := repacked(p.body, change, get)
	if change.Moved || resend {
		draft, err = p.replace(ctx, grow, r)
	} else {
		draft, err = p.change(ctx, grow, func() (*rewrite, error) { return r, nil })
	}
	if err == nil {
		d.describe(draft, change.Manifest)
	}
	return draft, err
}

// unchanged returns nil unless the folder is to be read in another way from now on.
func (p packedFolder) unchanged(ctx context.Context, d *DAG, how home.Import) (*transfer.Draft, error) {
	if d.how == nil || reflect.DeepEqual(*d.how, how) {
		d.keepCache(p.s)
		return nil, nil
	}
	draft, err := transfer.Unchanged(ctx, p.s, p.version)
	d.describe(draft, nil)
	return draft, err
}

func (p packedFolder) List(ctx context.Context, path string, visit func(dag.Entry) error) error {
	content, err := p.scratchSpace(ctx)
	if err != nil {
		return err
	}
	defer content.file.Close()
	within := content.blocks()
	root, err := p.root(within)
	if err != nil {
		return err
	}
	return dag.List(ctx, p.sparingly(within), root, path, visit)
}

func (p packedFolder) Read(context.Context, uint64, *uint64, io.Writer) error {
	return fmt.Errorf("deal %d holds a folder, which has no byte offsets; use fetch, with FetchOptions.Path for one file", p.s.State.ID)
}

func (p packedFolder) Write(ctx context.Context, _ *uint64, in *hostio.Input, grow Grower) (*transfer.Draft, error) {
	return p.Sync(ctx, in, grow)
}

func (p packedFolder) Sync(context.Context, *hostio.Input, Grower) (*transfer.Draft, error) {
	return nil, fmt.Errorf("deal %d holds a folder; sync it with a folder, a CAR file or a CID", p.s.State.ID)
}

// Search makes each lost column again from the manifest, and from the blocks that the owner or the prover has.
func (p packedFolder) Search(ctx context.Context, own Copy, lost []wire.Place) (transfer.Found, error) {
	return p.searching(func(s *search) error {
		content, err := p.scratchSpace(ctx)
		if err != nil {
			return err
		}
		defer content.file.Close()
		d, err := p.importCopy(ctx, own)
		if err != nil {
			return err
		}
		defer d.Close()
		m, err := content.manifest()
		if root, _ := p.root(content.blocks()); errors.Is(err, dag.ErrMissing) && root == d.source.Root {
			// A folder that has never changed lies as it would in a new deal.
			var fresh packed.Change
			fresh, err = d.plan(ctx, nil, d.source)
			m = fresh.Manifest
		}
		if errors.Is(err, dag.ErrMissing) {
			return nil
		} else if err != nil {
			return err
		}
		return p.searchInPlace(ctx, s, rendering{m.Renderer(either{d.source, p.sparingly(content.blocks())}), packed.Ranges{{End: p.size}}}, lost)
	})
}

func (p packedFolder) importCopy(ctx context.Context, own Copy) (*DAG, error) {
	im := Importer{Home: p.s.Home, UI: ui.UI{OnProgress: p.s.UI.OnProgress}}
	if own.File != nil {
		return im.car(ctx, own.File)
	}
	return im.Folder(ctx, own.Folder, Reading{Import: p.s.Record.LabelOf(p.version).Import, Encrypted: p.kind != "", KeepGoing: true})
}
