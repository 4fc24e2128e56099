// Package shard is the lowest layer of the owner's data path: one deal's columns, with their keys, tags,
// signatures and transfers. It verifies all that it downloads, and signs only what it has uploaded.
//
// A deal with its prover is a [Shard]. Encryption is a Shard around another, and a gateway with a CID is a [Reader].
package shard

import (
	"context"
	"io"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Head is the version that a shard has.
type Head struct {
	Shape // of the content, without what encryption adds
	// Layout and Root are the content's too. An encrypted file has no Root, and an encrypted folder's may be unknown.
	Layout    deal.Layout
	Root      cid.Cid
	Encrypted bool

	Deal    deal.ID
	Version deal.Version // as it is signed
	Label   home.Label
	Folder  home.Folder
	// RolledBack says that the prover has signed a later version. It stays bound to that.
	RolledBack bool
	// Unreported, unless nil, is the other size that it had before this version, whose command did not live to tell of it.
	Unreported *uint64
}

// Sink takes verified content of a column, which it may overwrite, and which is good only until it returns.
type Sink func(index uint64, content []byte) error

// Reader is the part of a [Shard] that needs no owner. It is safe for concurrent use.
type Reader interface {
	Head() Head
	// Read passes on each wanted column that is served, in any order but one at a time, and returns the
	// others. If the prover stays out of reach, it returns those with a [fault.ErrUnreachable].
	Read(ctx context.Context, wanted Spans, got Sink) (missing Spans, err error)
}

// Shard is a run of columns that changes atomically.
type Shard interface {
	Reader
	// Stream passes on a range in order, and fails at the first column that is not served. A
	// column comes in one piece only if the range has all of it, with its padding.
	Stream(ctx context.Context, r packed.Range, got Sink) error
	// Differ returns the columns of own that the shard does not have, and downloads none. With an
	// error, it also returns those that it could not compare. It is for files.
	Differ(ctx context.Context, own *io.SectionReader) (Spans, error)
	// Recover completes a file that lacks some columns, and returns how many took a paid audit.
	Recover(ctx context.Context, missing Spans, rest File) (audits uint64, err error)
	// Getter reads the DAG under the version's CID, as IPFS sees it.
	dag.Getter
	// Doubt returns any reason for not blaming the prover for what it does not serve.
	Doubt(context.Context) error

	// Commit makes the next version, and returns how many columns it has sent.
	Commit(context.Context, Change) (sent uint64, err error)
	// Repair sends the prover the blocks that it has lost, as far as the spares have them.
	Repair(context.Context, Spares) (Repaired, error)
}

// File is content on the owner's disk.
type File interface {
	io.ReaderAt
	io.WriterAt
}

// Shape is how content is cut into columns. Even no content has one.
type Shape struct {
	Size uint64
	Unit uint64 // the content of a full column
}

// Resized returns the shape of content of another size.
func (s Shape) Resized(size uint64) Shape { return Shape{size, s.Unit} }

// Columns returns their number.
func (s Shape) Columns() uint64 { return (max(s.Size, 1)-1)/s.Unit + 1 }

// All returns every column.
func (s Shape) All() Spans { return Spans{{End: s.Columns()}} }

// Part returns the range of the content that a column has.
func (s Shape) Part(index uint64) packed.Range {
	return packed.Range{Start: min(s.Size, index*s.Unit), End: min(s.Size, (index+1)*s.Unit)}
}

// Parts returns the ranges of the content that some columns have.
func (s Shape) Parts(columns Spans) (parts packed.Ranges) {
	for _, span := range columns {
		parts = append(parts, packed.Range{Start: s.Part(span.First).Start, End: s.Part(span.End - 1).End})
	}
	return parts
}

// Trim returns what lies in a range of a column's content.
func (s Shape) Trim(index uint64, content []byte, r packed.Range) []byte {
	part := s.Part(index).Within(r)
	return content[part.Start-index*s.Unit:][:part.Len()]
}

// Covering returns the columns that have some rising ranges of the content.
func (s Shape) Covering(ranges ...packed.Range) (columns Spans) {
	var next uint64 // the first column that is not in yet
	for _, r := range ranges {
		if r.Len() > 0 {
			end := (r.End-1)/s.Unit + 1
			columns, next = columns.Add(merkle.Span{First: max(next, r.Start/s.Unit), End: end}), end
		}
	}
	return columns
}

// readFull fills p from an offset. Unlike ReadAt, it never has an error when it succeeds.
func readFull(data io.ReaderAt, p []byte, offset uint64) error {
	if n, err := data.ReadAt(p, int64(offset)); n < len(p) {
		return err
	}
	return nil
}
