package wire

import (
	"encoding/binary"
	"fmt"
	"io"
	"slices"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Begin opens an upload.
type Begin struct {
	Layout deal.Layout `json:"layout"`
	Root   cid.Cid     `json:"cid,omitzero"` // for the first version of a DAG
	// ProofKey is for the first version of a proven deal. The prover needs it before the columns.
	ProofKey *public.Key `json:"proof_key,omitempty"`
}

// Column changes one column: it is cut or zero-extended to Length bytes, and
// then Data is written at Offset. The columns of an upload rise by Index.
type Column struct {
	Index  uint64
	Length uint32
	Offset uint32
	Data   []byte
}

const columnHead = 16

// IncomingColumn is a [Column] whose Size bytes of data are next in a stream. Only a failure may skip Fill.
type IncomingColumn struct {
	Index                uint64
	Length, Offset, Size uint32
	from                 io.Reader
}

// Whole reports whether the change leaves nothing of the old column.
func (c IncomingColumn) Whole() bool { return c.Size == c.Length }

// Fill reads the data into its place in a column of Length bytes.
func (c IncomingColumn) Fill(column dpor.Column) error {
	_, err := io.ReadFull(c.from, column[c.Offset:][:c.Size])
	return cutShort(err)
}

// Shape follows an upload's columns, and introduces its key patch.
type Shape struct {
	Size    uint64 `json:"size"`
	Columns uint64 `json:"columns"`
	NewKey  bool   `json:"new_key"` // the patch starts from no keys
}

// Begin writes an upload's first frame.
func (w *Writer) Begin(b Begin) error { return writeJSON(w, KindBegin, b) }

// Begin reads an upload's first frame.
func (r *Reader) Begin() (Begin, error) { return readJSON[Begin](r, KindBegin) }

// Column writes a change to a column.
func (w *Writer) Column(c Column) error {
	head := binary.BigEndian.AppendUint64(make([]byte, 0, columnHead), c.Index)
	head = binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(head, c.Length), c.Offset)
	return w.frame(KindColumn, head, c.Data)
}

// Column reads a change to a column, up to its data. Ok is false if the columns are over.
func (r *Reader) Column() (c IncomingColumn, ok bool, err error) {
	if kind, err := r.Peek(); kind != KindColumn {
		return c, false, cutShort(err)
	}
	length, err := r.frameLength(KindColumn, columnHead)
	if err != nil {
		return c, false, err
	}
	var head [columnHead]byte
	if _, err := io.ReadFull(r.in, head[:]); err != nil {
		return c, false, cutShort(err)
	}
	c = IncomingColumn{binary.BigEndian.Uint64(head[:]), binary.BigEndian.Uint32(head[8:]), binary.BigEndian.Uint32(head[12:]), uint32(length - columnHead), r.in}
	if uint64(c.Offset)+uint64(c.Size) > uint64(c.Length) {
		return IncomingColumn{}, false, fmt.Errorf("%w: the bytes of column %d pass its end", ErrMalformed, c.Index)
	}
	return c, true, nil
}

// Shape writes the frame that follows the columns.
func (w *Writer) Shape(s Shape) error { return writeJSON(w, KindShape, s) }

// Shape reads the frame that follows the columns.
func (r *Reader) Shape() (Shape, error) { return readJSON[Shape](r, KindShape) }

// Keys returns the writer for the key patch.
func (w *Writer) Keys() io.Writer { return partWriter{w, KindKeys} }

// partWriter cuts a stream of bytes into frames of one kind.
type partWriter struct {
	*Writer
	kind Kind
}

func (w partWriter) Write(p []byte) (written int, err error) {
	for chunk := range slices.Chunk(p, 256<<10) {
		if err := w.frame(w.kind, nil, chunk); err != nil {
			return written, err
		}
		written += len(chunk)
	}
	return written, nil
}

// Keys returns the key patch, which ends where its frames do.
func (r *Reader) Keys() io.Reader { return &partReader{from: r, kind: KindKeys} }

type partReader struct {
	from *Reader
	kind Kind
	rest []byte
}

func (r *partReader) Read(p []byte) (n int, err error) {
	if len(r.rest) == 0 {
		kind, err := r.from.Peek()
		if err != nil {
			return 0, cutShort(err)
		}
		if kind != r.kind {
			return 0, io.EOF
		}
		rest, err := r.from.frame(r.kind, 1)
		if err != nil {
			return 0, err
		}
		r.rest = rest
	}
	n = copy(p, r.rest)
	r.rest = r.rest[n:]
	return n, nil
}

// Powers writes the powers of the proof key, which went in the deal's first [Begin].
func (w *Writer) Powers(powers public.Powers) error {
	_, err := partWriter{w, KindPowers}.Write(powers)
	return err
}

// Powers reads the powers for a block size, unverified.
func (r *Reader) Powers(b dpor.BlockSize) (public.Powers, error) {
	size := public.PowersSize(b)
	powers, err := io.ReadAll(io.LimitReader(&partReader{from: r, kind: KindPowers}, int64(size)+1))
	if err == nil && len(powers) != size {
		err = fmt.Errorf("%w: a proven deal needs %d bytes of powers with a new audit key", ErrMalformed, size)
	}
	return powers, err
}

// Tags returns the writer for the tags, by rising column: those of all the columns
// if the audit key is new, and otherwise those of the columns in this upload.
func (w *Writer) Tags() io.Writer { return partWriter{w, KindTags} }

// Tags returns the tags, which end where their frames do.
func (r *Reader) Tags() io.Reader { return &partReader{from: r, kind: KindTags} }

// Commit writes an upload's last frame: the version that the owner has signed.
func (w *Writer) Commit(c Commit) error { return writeJSON(w, KindCommit, c) }

// Commit reads an upload's last frame.
func (r *Reader) Commit() (Commit, error) { return readJSON[Commit](r, KindCommit) }

// Block writes a block of a repair.
func (w *Writer) Block(b blocks.Block) error { return w.frame(KindBlock, b.Cid().Bytes(), b.RawData()) }

// Block reads a block of a repair, unverified, or returns io.EOF.
func (r *Reader) Block() (blocks.Block, error) {
	if _, err := r.Peek(); err != nil {
		return nil, err
	}
	body, err := r.frame(KindBlock, 1)
	if err != nil {
		return nil, err
	}
	n, id, err := cid.CidFromBytes(body)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	return blocks.NewBlockWithCid(body[n:], id)
}
