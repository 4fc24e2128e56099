package layout

import (
	"errors"
	"io"
	"os"
	"slices"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/packed"
)

// body is content of some size that is cut into consecutive columns, each encrypted or not.
type body struct {
	size  uint64
	block dpor.BlockSize
	// Both are zero for plain content. A new deal's cipher comes only with its hash.
	kind   encryption.Kind
	cipher *encryption.Cipher
}

// bind gives an encrypted body a deal's cipher.
func (b *body) bind(s *dealview.View) error {
	if b.kind == "" {
		return nil
	}
	seed, err := s.Wallet.DataSeed(s.Record.Hash)
	if err == nil {
		b.cipher, err = encryption.New(seed, b.kind, b.block)
	}
	return err
}

func (b body) resized(size uint64) body {
	b.size = size
	return b
}

// payload returns how much content a full column has.
func (b body) payload() uint64 {
	if b.kind == "" {
		return uint64(b.block)
	}
	return uint64(b.block) - encryption.Overhead
}

// storedSize returns the size of the columns without their padding.
func (b body) storedSize() uint64 {
	if b.kind == "" {
		return b.size
	}
	return encryption.SealedSize(b.size, b.block)
}

func (b body) columns() uint64 { return b.block.Columns(b.storedSize()) }

func (b body) all() transfer.Spans { return transfer.Spans{{End: b.columns()}} }

// columnLength returns a column's length without its padding.
func (b body) columnLength(index uint64) int { return columnLength(b.block, b.storedSize(), index) }

// part returns the range of the content that a column has.
func (b body) part(index uint64) packed.Range {
	return packed.Range{Start: index * b.payload(), End: min(b.size, (index+1)*b.payload())}
}

// covering returns the columns that have a range of the content.
func (b body) covering(r packed.Range) merkle.Span {
	if r.Len() == 0 {
		return merkle.Span{}
	}
	return merkle.Span{First: r.Start / b.payload(), End: (r.End-1)/b.payload() + 1}
}

func (b body) place(index uint64) encryption.Place {
	return encryption.Place{Index: index, Last: index == b.columns()-1}
}

// decode returns a verified column's content, for which it may overwrite the column.
func (b body) decode(index uint64, column dpor.Column) ([]byte, error) {
	column = resize(column, b.columnLength(index))
	if b.kind == "" {
		return column, nil
	}
	return b.cipher.Open(column, b.place(index))
}

// encode makes a column in a buffer of at least its length, from the content that fill writes.
func (b body) encode(index uint64, buffer dpor.Column, fill func(content []byte) error) (dpor.Column, error) {
	column := buffer[:b.columnLength(index)]
	if b.kind == "" {
		return column, fill(column)
	}
	if err := fill(encryption.Content(column)); err != nil {
		return nil, err
	}
	b.cipher.Seal(column, b.place(index))
	return column, nil
}

// columnsIn shows a file of the content as the padded columns, end to end.
func (b body) columnsIn(file *os.File) Columns {
	if b.kind == "" {
		return file
	}
	return sealedView{b, file}
}

// sealedView decrypts what is written to it, and encrypts again what is read, which gives the same columns.
type sealedView struct {
	body
	file *os.File
}

// WriteAt takes one whole column, which it overwrites. One of zeros stands for content of zeros.
func (v sealedView) WriteAt(column []byte, offset int64) (n int, err error) {
	index := uint64(offset) / uint64(v.block)
	content := column[:v.part(index).Len()]
	if slices.ContainsFunc(column, func(b byte) bool { return b != 0 }) {
		if content, err = v.decode(index, column); err != nil {
			return 0, err
		}
	}
	_, err = v.file.WriteAt(content, int64(v.part(index).Start))
	return len(column), err
}

func (v sealedView) ReadAt(p []byte, offset int64) (n int, err error) {
	for buffer := make(dpor.Column, v.block); n < len(p); {
		at := uint64(offset) + uint64(n)
		index := at / uint64(v.block)
		if index >= v.columns() {
			return n, io.EOF
		}
		clear(buffer)
		_, err := v.encode(index, buffer, func(content []byte) error {
			_, err := v.file.ReadAt(content, int64(v.part(index).Start))
			return err
		})
		if err != nil && !errors.Is(err, io.EOF) { // what the file lacks is not yet fetched
			return n, err
		}
		n += copy(p[n:], buffer[at%uint64(v.block):])
	}
	return n, nil
}
