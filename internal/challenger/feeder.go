package challenger

import (
	"sync"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/parallel"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// maxHashers bounds a feeder's memory. That many cores outrun any network.
const maxHashers = 6

// feeder sends a draft's columns, and meanwhile works out their hashes and
// coefficients, a slab of them at a time on each core.
type feeder struct {
	draft    *draft
	block    dpor.BlockSize
	frames   *wire.Writer
	progress Progress

	slab    *merkle.Slab      // being filled
	free    chan *merkle.Slab // nil stands for one not yet made
	working sync.WaitGroup
	fed     int
	changes []merkle.Change
	leaves  []unixfs.Leaf // of a file
}

func newFeeder(d *draft, block dpor.BlockSize, frames *wire.Writer, progress Progress) *feeder {
	f := &feeder{draft: d, block: block, frames: frames, progress: progress, changes: make([]merkle.Change, d.changed)}
	f.free = make(chan *merkle.Slab, min(parallel.Cores(), maxHashers)+1)
	for range cap(f.free) {
		f.free <- nil
	}
	if d.layout == deal.File {
		f.leaves = make([]unixfs.Leaf, d.changed)
	}
	return f
}

// put sends the next column. Old is what it held, or nil. Fill writes its new
// bytes, and says which range of them the prover does not have.
func (f *feeder) put(index uint64, old dpor.Column, length int, fill func(dpor.Column) (from, to int, err error)) error {
	if f.slab == nil {
		if f.slab = <-f.free; f.slab == nil {
			f.slab = merkle.NewSlab(int(f.block), f.draft.changed)
		}
	}
	column := dpor.Column(f.slab.Add(length))
	f.changes[f.fed].Index = index
	f.fed++
	from, to, err := fill(column)
	if err != nil {
		return err
	}
	if old != nil {
		f.draft.edit.Replace(index, old, column) // old is good only until we return
	}
	err = f.frames.Column(wire.Column{Index: index, Length: uint32(length), Offset: uint32(from), Data: column[from:to]})
	if f.progress.Add(to - from); f.slab.Full() {
		f.hashSlab()
	}
	return err
}

func (f *feeder) hashSlab() {
	slab := f.slab
	first := f.fed - len(slab.Messages())
	f.slab = nil
	f.working.Go(func() {
		for i, column := range slab.Messages() {
			change := &f.changes[first+i]
			if change.Hash = f.block.ColumnRoot(column); change.Index >= f.draft.base.Columns {
				f.draft.edit.Replace(change.Index, nil, column)
			}
		}
		if f.leaves != nil {
			for i, digest := range slab.Digests() {
				f.leaves[first+i] = unixfs.Leaf{Index: f.changes[first+i].Index, Digest: digest}
			}
		}
		slab.Reset()
		f.free <- slab
	})
}

// finish waits until changes and leaves are complete.
func (f *feeder) finish() {
	if f.slab != nil {
		f.hashSlab()
	}
	f.working.Wait()
}
