package shard

import (
	"bytes"
	"context"
	"io"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
)

// decrypted shows the content of a reader whose columns are sealed.
type decrypted struct {
	inner  Reader
	opener *encryption.Opener
}

func (d decrypted) Head() Head {
	key, h := d.opener.ReadKey(), d.inner.Head()
	size, _ := encryption.ContentSize(h.Size, key.BlockSize) // a deal without a version has 0, and any other is checked
	h.Shape, h.Root, h.Encrypted = Shape{size, d.opener.Payload()}, cid.Undef, true
	if key.Kind == encryption.Folder {
		h.Layout, h.Root = deal.Packed, h.Label.Root
	}
	if h.Unreported != nil {
		before, _ := encryption.ContentSize(*h.Unreported, key.BlockSize)
		h.Unreported = &before
	}
	return h
}

func (s Shape) place(index uint64) encryption.Place {
	return encryption.Place{Index: index, Last: index == s.Columns()-1}
}

// opening passes on the content of the columns that it is given.
func (d decrypted) opening(got Sink) Sink {
	shape := d.Head().Shape
	return func(index uint64, column []byte) error {
		content, err := d.opener.Open(column, shape.place(index))
		if err != nil {
			return err
		}
		return got(index, content)
	}
}

func (d decrypted) Read(ctx context.Context, wanted Spans, got Sink) (Spans, error) {
	return d.inner.Read(ctx, wanted, d.opening(got))
}

// encrypted is a shard whose content is sealed, column by column, in another.
type encrypted struct {
	Shard
	plain  decrypted
	cipher *encryption.Cipher
}

// Encrypt returns the shard that keeps its content encrypted in another.
func Encrypt(inner Shard, cipher *encryption.Cipher) (Shard, error) {
	if h := inner.Head(); h.Version.Sequence != 0 {
		if _, err := encryption.ContentSize(h.Size, cipher.ReadKey().BlockSize); err != nil {
			return nil, err
		}
	}
	return encrypted{inner, decrypted{inner, cipher.Opener}, cipher}, nil
}

func (e encrypted) Head() Head { return e.plain.Head() }

func (e encrypted) Read(ctx context.Context, wanted Spans, got Sink) (Spans, error) {
	return e.plain.Read(ctx, wanted, got)
}

func (e encrypted) Stream(ctx context.Context, r packed.Range, got Sink) error {
	plain, stored := e.Head().Shape, e.Shard.Head().Shape
	if r.Len() == 0 {
		return nil
	}
	whole, open := plain.Covering(r)[0], e.plain.opening(func(index uint64, content []byte) error { return got(index, plain.Trim(index, content, r)) })
	return e.Shard.Stream(ctx, packed.Range{Start: whole.First * stored.Unit, End: whole.End * stored.Unit}, func(index uint64, column []byte) error {
		return open(index, column[:stored.Part(index).Len()])
	})
}

func (e encrypted) Differ(ctx context.Context, own *io.SectionReader) (Spans, error) {
	view := e.view(uint64(own.Size()), own)
	return e.Shard.Differ(ctx, io.NewSectionReader(view, 0, int64(view.stored.Size)))
}

func (e encrypted) Recover(ctx context.Context, missing Spans, rest File) (uint64, error) {
	return e.Shard.Recover(ctx, missing, sealedFile{e.view(e.Head().Size, rest), rest})
}

// Repair looks for each block in its own place alone, since nowhere else is it sealed the same.
func (e encrypted) Repair(ctx context.Context, spares Spares) (Repaired, error) {
	size := e.Head().Size
	return e.Shard.Repair(ctx, func(lost Spans, try func(Spare) error) error {
		return spares(lost, func(s Spare) error { return try(Spare{Data: e.view(size, s.Data), Exact: s.Exact}) })
	})
}

func (e encrypted) Commit(ctx context.Context, c Change) (uint64, error) {
	old, view := e.Head().Shape, e.view(c.Size, c.Data)
	touched := c.Touched(old)
	if old.Columns() != view.plain.Columns() { // a column's seal says whether it is the last
		touched = touched.With(min(old.Columns(), view.plain.Columns()) - 1)
	}
	sealed := c
	sealed.Size, sealed.Dirty, sealed.Data = view.stored.Size, view.stored.Parts(touched), sealedChange{view, c, old}
	sealed.Layout, sealed.Root, sealed.Label.Root, sealed.Label.Encrypted = deal.File, cid.Undef, c.Root, e.cipher.ReadKey().Kind
	return e.Shard.Commit(ctx, sealed)
}

// sealedView shows content as the columns that it is stored as. The same content always gives the same.
type sealedView struct {
	cipher        *encryption.Cipher
	plain, stored Shape
	content       io.ReaderAt
}

func (e encrypted) view(size uint64, content io.ReaderAt) sealedView {
	block := e.cipher.ReadKey().BlockSize
	return sealedView{e.cipher, Shape{size, e.cipher.Payload()}, Shape{encryption.SealedSize(size, block), uint64(block)}, content}
}

func (v sealedView) ReadAt(p []byte, offset int64) (n int, err error) {
	for n < len(p) {
		at := uint64(offset) + uint64(n)
		if at >= v.stored.Size {
			return n, io.EOF
		}
		index, within := at/v.stored.Unit, at%v.stored.Unit
		column, length := p[n:], int(v.stored.Part(index).Len())
		if within > 0 || len(column) < length {
			column = make([]byte, length)
		}
		if err := readFull(v.content, encryption.Content(column[:length]), v.plain.Part(index).Start); err != nil {
			return n, err
		}
		v.cipher.Seal(column[:length], v.plain.place(index))
		n += copy(p[n:], column[within:length])
	}
	return n, nil
}

// sealedFile also takes whole columns, and writes their content.
type sealedFile struct {
	sealedView
	file io.WriterAt
}

func (f sealedFile) WriteAt(column []byte, offset int64) (int, error) {
	index := uint64(offset) / f.stored.Unit
	content, err := f.cipher.Open(column[:f.stored.Part(index).Len()], f.plain.place(index))
	if err == nil {
		_, err = f.file.WriteAt(content, int64(f.plain.Part(index).Start))
	}
	return len(column), err
}

// sealedChange makes each sealed column from the one that it replaces, which the inner shard downloads anyway.
type sealedChange struct {
	sealedView
	change Change
	old    Shape
}

func (s sealedChange) revise(column, old []byte, start uint64) (err error) {
	index := start / s.stored.Unit
	if old != nil {
		if old, err = s.cipher.Open(bytes.Clone(old), s.old.place(index)); err != nil {
			return err
		}
	}
	if _, _, err := s.change.Fill(encryption.Content(column), old, s.plain.Part(index).Start); err != nil {
		return err
	}
	s.cipher.Seal(column, s.plain.place(index))
	return nil
}
