package packed

import (
	"context"
	"fmt"
	"io"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage/dag"
)

// Reader finds blocks in a space, and reads no more of it than each needs. It is
// safe for concurrent use if the space is.
type Reader struct {
	header
	space io.ReaderAt
	size  uint64
}

// Open reads the header of a space of some size.
func Open(space io.ReaderAt, size uint64) (*Reader, error) {
	h, err := readHeader(space, size)
	if err != nil {
		return nil, err
	}
	return &Reader{h, space, size}, nil
}

// Root returns the DAG's root.
func (h header) Root() cid.Cid { return h.root }

// Lookup returns a block's entry. The error is [dag.ErrMissing] if there is none.
func (r *Reader) Lookup(c cid.Cid) (Entry, error) {
	p := make(page, pageSize)
	for i, s := range r.segments {
		if err := readAt(r.space, p, s.offset+uint64(r.home(i, c))); err != nil {
			return Entry{}, err
		}
		if _, found := p.find(r.width, c); found != nil {
			return found.entry(r.size)
		}
	}
	return Entry{}, fmt.Errorf("block %s is %w from the packed folder", c, dag.ErrMissing)
}

// ReadBlock implements [dag.Getter].
func (r *Reader) ReadBlock(_ context.Context, c cid.Cid) (blocks.Block, error) {
	e, err := r.Lookup(c)
	if err != nil {
		return nil, err
	}
	return e.Read(r.space)
}
