// Package volume is the middle layer of the owner's data path: one name's bytes, which change atomically
// from revision to revision. It knows nothing of what they mean, and sees its deals only as shards.
//
// A [Mirror] reads shards with the same content. A [Set] keeps such copies equal, each with a prover of its
// own, and one deal is a set of one. A change makes the next revision on every copy that has the newest and
// answers, and the others are brought up to date from those. No revision is ever written over a later one.
package volume

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// These pass between content and the shards as they are.
type (
	// Shape is how a volume is cut into columns, which are what it reads and sends at a time.
	Shape = shard.Shape
	// Spans is some columns.
	Spans = shard.Spans
	// Sink takes verified content.
	Sink = shard.Sink
	// Spare is data that may have some of the content.
	Spare = shard.Spare
	// Repaired is the outcome of a repair.
	Repaired = shard.Repaired
	// Import is how a folder was read.
	Import = home.Import
)

// Head is a volume's present revision.
type Head struct {
	Shape
	Name string // for messages
	// Folder says that the bytes are a DAG's, and Root is that of the DAG, unless it is only in the bytes.
	Folder bool
	Root   cid.Cid
	Import Import
	// CID names the DAG that ReadBlock reads. That is a folder's own if Addressed is set.
	CID       cid.Cid
	Addressed bool
	// Private says that nobody else sees the content, so that it need not be as IPFS's tools would make it.
	Private bool
	// Unreported, unless nil, is the size before this revision, whose command did not live to tell of it.
	Unreported *uint64
	Caches     []Cache
}

// Cache is a place for files that only save work, and may be deleted at any time.
type Cache struct {
	Stamp  [32]byte // which changes with the volume's bytes
	folder home.Folder
}

// Path returns that of a file.
func (c Cache) Path(name string) string { return c.folder.CachePath(name) }

func headOf(h shard.Head) Head {
	return Head{
		Shape: h.Shape, Name: fmt.Sprint("deal ", h.Deal), Folder: !h.Layout.IsFile(), Root: h.Root, Import: h.Label.Import,
		CID: h.Version.CID, Addressed: !h.Layout.IsFile() && !h.Encrypted, Private: h.Encrypted,
	}
}

// Change leads from one revision to the next. [shard.Change] documents the fields.
type Change struct {
	Size  uint64
	Dirty packed.Ranges
	Data  io.ReaderAt
	Anew  bool
	Root  cid.Cid
	// Import, unless nil, is how the folder is read from now on.
	Import *Import
}

// For returns the change as it goes to a shard with a layout and a label.
func (c Change) For(layout deal.Layout, label home.Label) shard.Change {
	label.Import = *cmp.Or(c.Import, &label.Import)
	return shard.Change{Size: c.Size, Dirty: c.Dirty, Data: c.Data, Anew: c.Anew, Root: c.Root, Layout: layout, Label: label}
}

// Source is the part of a [Volume] that needs no owner. [shard.Shard] documents the methods of these interfaces.
type Source interface {
	Head() Head
	Read(ctx context.Context, wanted Spans, got Sink) (missing Spans, err error)
}

// Reader is the part of a [Volume] that makes no revision.
type Reader interface {
	Source
	dag.Getter
	Stream(context.Context, packed.Range, Sink) error
	Differ(ctx context.Context, own *io.SectionReader) (Spans, error)
	Recover(ctx context.Context, missing Spans, rest shard.File) (audits uint64, err error)
	Doubt(context.Context) error
	Repair(context.Context, shard.Spares) (Repaired, error)
}

// Volume is a name's bytes, held for a change.
type Volume interface {
	Reader
	// Commit makes the next revision, which the head then is.
	Commit(context.Context, Change) error
	// Acknowledge notes that the owner has heard of the revision.
	Acknowledge()
}

// ReadOnly returns the source of a shard that has no owner.
func ReadOnly(r shard.Reader) Source { return readOnly{r} }

type readOnly struct{ shard.Reader }

func (r readOnly) Head() Head { return headOf(r.Reader.Head()) }
