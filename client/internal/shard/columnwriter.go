package shard

import (
	"iter"
	"sync"

	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/arith/parallel"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// maxHashers bounds a columnWriter's memory. That many cores outrun any network.
const maxHashers = 6

// columnWriter sends an upload's columns, and meanwhile works out their hashes and
// coefficients, several at a time on each core.
type columnWriter struct {
	upload   *upload
	block    dpor.BlockSize
	frames   *wire.Writer
	progress *ui.Task

	buffer  *merkle.MultiBuffer      // being filled
	free    chan *merkle.MultiBuffer // nil stands for one not yet made
	working sync.WaitGroup
	written int
	changes []merkle.Change
	leaves  []unixfs.Leaf // of a file
}

func newColumnWriter(u *upload, frames *wire.Writer, progress *ui.Task) *columnWriter {
	w := &columnWriter{upload: u, block: u.s.State.Terms.BlockSize, frames: frames, progress: progress, changes: make([]merkle.Change, u.touched.Count())}
	w.free = make(chan *merkle.MultiBuffer, min(parallel.Cores(), maxHashers)+1)
	for range cap(w.free) {
		w.free <- nil
	}
	if u.next.Layout.IsFile() {
		w.leaves = make([]unixfs.Leaf, len(w.changes))
	}
	return w
}

// put sends the next column. Old is what it held, or nil if it is new or the edit is fresh. Fill writes its new
// bytes, and says which range of them the prover does not have.
func (w *columnWriter) put(index uint64, old dpor.Column, length int, fill func(dpor.Column) (from, to int, err error)) error {
	if w.buffer == nil {
		if w.buffer = <-w.free; w.buffer == nil {
			w.buffer = merkle.NewMultiBuffer(int(w.block), uint64(len(w.changes)))
		}
	}
	column := dpor.Column(w.buffer.Add(length))
	w.changes[w.written].Index = index
	w.written++
	from, to, err := fill(column)
	if err != nil {
		return err
	}
	if old != nil {
		w.upload.edit.replace(index, old, column) // old is good only until we return
	}
	err = w.frames.Column(wire.Column{Index: index, Length: uint32(length), Offset: uint32(from), Data: column[from:to]})
	w.progress.Add(to - from)
	if w.buffer.Full() {
		w.hashBuffer()
	}
	return err
}

// putAll sends whole columns, from the first on.
func (w *columnWriter) putAll(all iter.Seq2[[]byte, error]) error {
	for data, err := range all {
		if err == nil {
			err = w.put(uint64(w.written), nil, len(data), func(column dpor.Column) (from, to int, err error) { return 0, copy(column, data), nil })
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (w *columnWriter) hashBuffer() {
	buffer := w.buffer
	first := w.written - len(buffer.Messages())
	w.buffer = nil
	w.working.Go(func() {
		for i, column := range buffer.Messages() {
			change := &w.changes[first+i]
			change.Hash = w.block.ColumnRoot(column)
			if change.Index >= w.upload.base.Columns || w.upload.edit.newKey {
				w.upload.edit.replace(change.Index, nil, column)
			}
		}
		if w.leaves != nil {
			for i, digest := range buffer.Digests() {
				w.leaves[first+i] = unixfs.Leaf{Index: w.changes[first+i].Index, Digest: digest}
			}
		}
		buffer.Reset()
		w.free <- buffer
	})
}

// finish waits until changes and leaves are complete.
func (w *columnWriter) finish() {
	if w.buffer != nil {
		w.hashBuffer()
	}
	w.working.Wait()
}
