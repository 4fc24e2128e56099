package packed

import (
	"context"
	"errors"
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

// Index finds entries in what [BlockMap.MarshalBinary] wrote, and reads no more of that than each needs.
type Index struct{ reader *Reader }

// OpenIndex reads the header of the marshaled block map of a space of some size.
func OpenIndex(marshaled io.ReaderAt, size uint64) (Index, error) {
	r, err := Open(marshaled, size)
	if err != nil {
		return Index{}, err
	}
	next := uint64(HeaderSize)
	for i := range r.segments {
		r.segments[i].offset = next
		next = r.segments[i].place().End
	}
	return Index{r}, nil
}

// Find returns the entry of a block with the multihash of c, under any version and codec.
// The error is [dag.ErrMissing] if there is none.
func (x Index) Find(c cid.Cid) (Entry, error) {
	hash := c.Hash()
	forms := []cid.Cid{c, cid.NewCidV1(cid.Raw, hash), cid.NewCidV1(cid.DagProtobuf, hash), cid.NewCidV1(cid.DagCBOR, hash)}
	if v0, err := cid.Cast(hash); err == nil && v0.Version() == 0 {
		forms = append(forms, v0)
	}
	for _, form := range forms {
		if e, err := x.reader.Lookup(form); !errors.Is(err, dag.ErrMissing) {
			return e, err
		}
	}
	return Entry{}, fmt.Errorf("block %s is %w from the packed folder", c, dag.ErrMissing)
}
