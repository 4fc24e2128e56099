// Package layout turns content into a deal's columns, and back. It alone knows
// how a file differs from a folder, and plain content from encrypted.
package layout

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Layout is one version of a deal, read as the kind of content that it is.
type Layout interface {
	// Fetch writes the verified content.
	Fetch(context.Context, Request) (Fetched, error)
	// Read writes a verified range. A nil length means up to the end.
	Read(ctx context.Context, offset uint64, length *uint64, out io.Writer) error
	// Write drafts the version that has the input at an offset, or at the end if
	// that is nil. Sync drafts the one that equals the input. Both return nil if
	// that is this version.
	Write(ctx context.Context, offset *uint64, in *hostio.Input, grow Grower) (*transfer.Draft, error)
	Sync(ctx context.Context, in *hostio.Input, grow Grower) (*transfer.Draft, error)
	// SyncTree is Sync for the DAG that open returns.
	SyncTree(ctx context.Context, open func(Earlier) (*DAG, error), resend bool, grow Grower) (*transfer.Draft, error)
	// List visits the entries of a folder at a path, or the one entry of anything else there.
	List(ctx context.Context, path string, visit func(dag.Entry) error) error
	// Search finds as many as it can of this version's lost blocks in the owner's own data.
	Search(ctx context.Context, own Copy, lost []wire.Place) (transfer.Found, error)
	// Padding tells data from padding, without the columns that the prover does not serve.
	Padding(ctx context.Context, unserved transfer.Spans) Padding
}

// Padding tells a column's data from its padding, which anybody can produce.
type Padding interface {
	// DataPieces returns how many of a column's first pieces to take for data.
	DataPieces(column uint64) uint64
}

// Of returns a version's layout.
func Of(s *dealview.View, v deal.SignedVersion) (Layout, error) {
	return OfAll([]Source{{s, v.Version}})
}

// Source is a version of one deal.
type Source struct {
	View    *dealview.View
	Version deal.Version
}

// OfAll returns the layout of the first of some versions that have the same content. It reads from all of them.
func OfAll(sources []Source) (Layout, error) {
	s, v := sources[0].View, sources[0].Version
	stored, err := storedIn(sources)
	switch {
	case err != nil:
		return nil, err
	case v.Layout == deal.Packed || stored.kind == encryption.Folder:
		return packedFolder{stored}, nil
	case v.Layout.IsFile():
		return file{stored}, nil
	case v.Layout == deal.DAG:
		return fixedDAG{stored}, nil
	}
	return nil, fmt.Errorf("deal %d has layout %d, which this program does not know; upgrade the program", s.State.ID, uint8(v.Layout))
}

func storedIn(sources []Source) (first stored, err error) {
	for i, source := range sources {
		d, err := storedAs(source.View, source.Version, source.View.Record.Encrypted)
		switch {
		case err != nil:
			return first, err
		case i == 0:
			first = d
		case d.size != first.size || d.block != first.block || d.kind != first.kind:
			return first, fmt.Errorf("deals %d and %d should be copies of each other, and differ in size or kind; use one by its number", first.s.State.ID, d.s.State.ID)
		default:
			first.others = append(first.others, d)
		}
	}
	return first, nil
}

func storedAs(s *dealview.View, v deal.Version, kind encryption.Kind) (d stored, err error) {
	d = stored{s: s, version: v, body: body{size: v.Size, block: s.State.Terms.BlockSize, kind: kind}}
	if kind == "" {
		return d, nil
	}
	if d.size, err = encryption.ContentSize(v.Size, d.block); err != nil {
		return d, err
	}
	return d, d.bind(s)
}

// Request says what to fetch of a deal, and where to.
type Request struct {
	Output hostio.Output
	Path   string // within a folder
	CAR    bool   // write a CAR file
	// Salvage goes on without what the prover does not serve, and buys no audit.
	Salvage bool
	// Recover rebuilds columns of out that the prover withholds.
	Recover func(ctx context.Context, v deal.Version, withheld transfer.Spans, out Columns) error
}

// Columns is a version's padded columns, end to end. It is written a column at a time.
type Columns interface {
	io.ReaderAt
	io.WriterAt
}

// Fetched is what a fetch has done.
type Fetched struct {
	Path      string // that it wrote, unless the output is a writer
	Recovered uint64 // columns that came from audits
	Missing   []dag.Gap
}

// Grower raises a deal's capacity to what is wanted, or failing that to what is needed.
type Grower func(ctx context.Context, needed, wanted units.Size) error

// Copy is the owner's own copy of a deal: a file or a CAR file, or else a folder.
type Copy struct {
	File   *hostio.Input
	Folder fs.FS
}

// Content is what a new deal will hold.
type Content struct {
	*transfer.Draft
	// Padded says that each block is padded to whole columns, which the owner pays for.
	Padded bool
	// Reserve is the capacity to have, if that is more than the content needs.
	Reserve units.Size
	// Encrypted is empty for plain content.
	Encrypted encryption.Kind
	// Root returns the CID that the content has before any encryption.
	Root func(context.Context) (cid.Cid, error)
	// Differs, unless nil, reports whether a glance shows that the content is not that of a version.
	Differs func(context.Context, home.FirstLeaf, deal.Version) bool
	// Bind, unless nil, fits the draft to a deal, before it is sent there.
	Bind func(*dealview.View) error
}

var errNotInDeal = fault.Prover(errors.New("it asks for a block that is not in the deal"))

// stored is what every layout knows of its version.
type stored struct {
	s       *dealview.View
	version deal.Version
	body             // which for a DAG has only the block size right
	others  []stored // copies with the same content, from which to read too
}

// complete fills in the missing columns of out: by their index if the prover serves
// them that way, and from audits if it does not. A salvage leaves those as zeros, and returns them.
func (d stored) complete(ctx context.Context, missing transfer.Spans, out Columns, request Request) (recovered uint64, left transfer.Spans, err error) {
	put := func(index uint64, data dpor.Column) error { // whole, since out may hold older bytes
		_, err := out.WriteAt(resize(data, int(d.block)), int64(index)*int64(d.block))
		return err
	}
	withheld, err := transfer.Collect(ctx, d.s, d.version, missing, put)
	if request.Salvage && ctx.Err() == nil && errors.Is(err, fault.ErrUnreachable) {
		d.s.UI.Note(fmt.Sprintf("What is missing may not be lost: %v", err))
		err = nil
	}
	if err != nil || len(withheld) == 0 {
		return 0, nil, err
	}
	if request.Salvage && withheld.Count() == d.version.Columns {
		return 0, withheld, nil // nothing is delivered, and what out has may yet be verified
	}
	if request.Salvage {
		return 0, withheld, d.blank(out, withheld)
	}
	if err := d.s.ConfirmProver(ctx); err != nil {
		return 0, nil, err
	}
	if err = d.s.RequireActive(); err != nil {
		err = fmt.Errorf("the prover no longer has %s of the data: %w", units.Count(withheld.Count(), "block"), err)
	} else if err = request.Recover(ctx, d.version, withheld, out); err == nil {
		return withheld.Count(), nil, nil
	}
	if ctx.Err() == nil {
		err = fmt.Errorf("%w; FetchOptions.Salvage delivers all that is left", err)
	}
	return 0, nil, err
}

// blank clears what an earlier fetch may have left in some columns.
func (d stored) blank(out Columns, columns transfer.Spans) error {
	old, zeros := make(dpor.Column, d.block), make(dpor.Column, d.block)
	for index := range columns.All() {
		n, err := out.ReadAt(old, int64(index)*int64(d.block))
		if !bytes.Equal(old[:n], zeros[:n]) {
			_, err = out.WriteAt(zeros[:n], int64(index)*int64(d.block))
		}
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
	}
	return nil
}

// nothingLeft is the error of a salvage that has nothing to write.
func (d stored) nothingLeft(ctx context.Context, what string) error {
	return cmp.Or(d.s.ConfirmProver(ctx), fault.Prover(fmt.Errorf("nothing of deal %d could be salvaged, since the prover does not serve %s", d.s.State.ID, what)))
}
