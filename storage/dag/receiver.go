package dag

import (
	"bytes"
	"errors"
	"fmt"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage/internal/block"
)

// A Receiver is fed a DAG deal's columns by someone it does not trust. It accepts
// only the one sequence that the root and the block size determine.
type Receiver struct {
	root      cid.Cid
	blockSize uint32
	accept    func(blocks.Block, []Column) error
	err       error
	index     uint64 // of the next column

	manifest *Manifest
	items    itemList // those not yet begun
	walker   *walker

	current item   // the block being put together; the manifest has no CID
	data    []byte // what has come of it
	done    bool
}

// NewReceiver returns a Receiver that calls accept with each verified block and
// its columns, the manifest's own blocks first. Accept may keep both. What it is
// given belongs to the deal only if Finish succeeds.
func NewReceiver(root cid.Cid, blockSize uint32, accept func(b blocks.Block, columns []Column) error) *Receiver {
	return &Receiver{root: root, blockSize: blockSize, accept: accept, walker: newWalker(root)}
}

// Add takes the next column, at its true length. It does not keep it. After an
// error the Receiver is of no further use.
func (r *Receiver) Add(column []byte) error { return r.add(column, false) }

// AddPadded is Add for a column padded with zeros to the block size.
func (r *Receiver) AddPadded(column []byte) error { return r.add(column, true) }

func (r *Receiver) add(column []byte, padded bool) error {
	if r.err != nil {
		return r.err
	}
	if err := r.take(column, padded); err != nil {
		r.err = fmt.Errorf("column %d: %w", r.index, err)
	}
	r.index++
	return r.err
}

func (r *Receiver) take(column []byte, padded bool) error {
	if r.done {
		return errors.New("the DAG has ended")
	}
	if r.index == 0 {
		size, err := manifestSize(column)
		if err != nil {
			return err
		}
		r.current.length = uint32(size)
	}
	length := min(int(r.blockSize), int(r.current.length)-len(r.data))
	want := length
	if padded {
		want = int(r.blockSize)
	}
	if len(column) != want {
		return fmt.Errorf("it has %d bytes, and should have %d", len(column), want)
	}
	if padding := column[length:]; bytes.Count(padding, []byte{0}) != len(padding) {
		return errors.New("its padding is not zero")
	}
	r.data = append(r.data, column[:length]...)
	if r.manifest == nil {
		piece := rawBlock(bytes.Clone(column[:length]))
		if err := r.accept(piece, item{piece.Cid(), uint32(length)}.columns(r.index, r.blockSize)); err != nil {
			return err
		}
	}
	if len(r.data) < int(r.current.length) {
		return nil
	}
	finish := r.finishBlock
	if r.manifest == nil {
		finish = r.finishManifest
	}
	if err := finish(); err != nil {
		return err
	}
	return r.beginBlock()
}

func (r *Receiver) finishManifest() (err error) {
	if r.manifest, err = parseManifest(r.data); err != nil {
		return err
	}
	if r.manifest.root != r.root {
		return fmt.Errorf("the manifest is that of %s, not of %s", r.manifest.root, r.root)
	}
	r.items = r.manifest.list()
	return nil
}

func (r *Receiver) finishBlock() error {
	b, err := block.Verify(r.current.cid, r.data)
	if err != nil {
		return err
	}
	if err := r.walker.enter(b); err != nil {
		return err
	}
	return r.accept(b, r.current.columns(r.index+1-columnsIn(r.current.length, r.blockSize), r.blockSize))
}

// beginBlock checks that the manifest goes on as the walk does.
func (r *Receiver) beginBlock() error {
	want, err := r.walker.next()
	if err != nil {
		return err
	}
	if r.done = len(r.items) == 0; r.done {
		if want.Defined() {
			return fmt.Errorf("block %s is %w from the manifest", want, ErrMissing)
		}
		return nil
	}
	if r.current, err = r.items.next(); err != nil {
		return err
	}
	if r.current.cid != want {
		return fmt.Errorf("the manifest lists block %s, which is not the next in the DAG", r.current.cid)
	}
	r.data = make([]byte, 0, r.current.length)
	return nil
}

// Finish returns the manifest if the columns so far are exactly the deal's.
func (r *Receiver) Finish() (*Manifest, error) {
	switch {
	case r.err != nil:
		return nil, r.err
	case r.manifest == nil:
		return nil, errors.New("the columns end within the manifest")
	case !r.done:
		return nil, fmt.Errorf("the columns end with block %s %w", r.current.cid, ErrMissing)
	}
	return r.manifest, nil
}
