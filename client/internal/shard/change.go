package shard

import (
	"context"
	"io"
	"iter"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
)

// Change leads from one version to the next. It is plain data, which can be read as often as it takes.
type Change struct {
	Size uint64
	// Dirty is the merged ranges that get new bytes from Data. All beyond the old size is among them.
	Dirty packed.Ranges
	Data  io.ReaderAt
	// Anew says that Data has all the content. Nothing old is read then, and the audits get new secrets.
	Anew bool
	// Rekey keeps the content, and draws new secrets from a verified download of it.
	Rekey bool

	Layout deal.Layout
	// Root is a DAG's. A file's is worked out, and must be this one unless that is undefined.
	Root  cid.Cid
	Label home.Label
	// Unreported has the home remember the version as such until [Forget], for a command that may be killed before it tells of it.
	Unreported bool
	// Padded takes the place of Data in a fixed DAG.
	Padded *Padded
}

// Padded is content in which any column may be short.
type Padded struct {
	Columns uint64
	All     func(context.Context) iter.Seq2[[]byte, error]
}

// Keeping returns the change that leaves a version's content as it is.
func (h Head) Keeping() Change {
	return Change{Size: h.Size, Layout: h.Layout, Root: h.Root, Label: h.Label}
}

// Keeps reports whether the change leaves content of some shape as it is.
func (c Change) Keeps(old Shape) bool { return !c.Anew && len(c.Dirty) == 0 && c.Size == old.Size }

// Touched returns the columns that the change sends to a shard of some shape. A cut between two columns sends none.
func (c Change) Touched(old Shape) Spans {
	next := old.Resized(c.Size)
	if c.Anew {
		return next.All()
	}
	touched := next.Covering(c.Dirty...)
	if edge := min(old.Columns(), next.Columns()) - 1; old.Part(edge) != next.Part(edge) {
		return touched.With(edge)
	}
	return touched
}

// reviser is Data whose every byte depends on what the column held before.
type reviser interface {
	revise(column, old []byte, start uint64) error
}

// Fill makes the new content of the column at an offset from the old, which is nil if there is
// none. It returns the part that may differ.
func (c Change) Fill(column, old []byte, start uint64) (from, to int, err error) {
	if data, ok := c.Data.(reviser); ok {
		return 0, len(column), data.revise(column, old, start)
	}
	if c.Anew {
		return 0, len(column), readFull(c.Data, column, start)
	}
	copy(column, old)
	for part := range c.Dirty.Within(packed.Range{Start: start, End: start + uint64(len(column))}) {
		if to == 0 {
			from = int(part.Start - start)
		}
		to = int(part.End - start)
		if err := readFull(c.Data, column[part.Start-start:to], part.Start); err != nil {
			return 0, 0, err
		}
	}
	return from, to, nil
}

// Footprint is what some content comes to at a prover.
type Footprint struct {
	Layout        deal.Layout
	Size, Columns uint64
	Encrypted     encryption.Kind // empty for plain content
}

// Footprint returns that of the content after the change.
func (c Change) Footprint(block dpor.BlockSize, encrypt bool) Footprint {
	f := Footprint{Layout: c.Layout, Size: c.Size, Columns: block.Columns(c.Size)}
	switch {
	case c.Padded != nil:
		f.Columns = c.Padded.Columns
	case encrypt:
		f.Layout, f.Size, f.Encrypted = deal.File, encryption.SealedSize(c.Size, block), encryption.File
		f.Columns = block.Columns(f.Size)
		if c.Layout == deal.Packed {
			f.Encrypted = encryption.Folder
		}
	}
	return f
}
