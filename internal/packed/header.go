// Package packed lays a DAG's blocks end to end in one run of bytes, the space, and changes that
// in place. The space has a header, a block map of where each block lies, the blocks, and holes of
// zeros. The block map is a hash table, so a reader finds a block without reading the rest of it.
//
// The package does no I/O of its own, and knows nothing of columns. docs/folders.md has the format.
package packed

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/ipfs/go-cid"
)

const (
	magic   = "VPAK"
	version = 1

	maxRoot     = 128
	maxSegments = 32
	segmentSize = 8 + 4
	tableStart  = len(magic) + 4 + maxRoot
	// HeaderSize is the length of the header, with which every space starts.
	HeaderSize = tableStart + maxSegments*segmentSize

	pageSize = 4096
	// maxPages leaves room for [dag.MaxBlocks] entries, and bounds a reader's memory.
	maxPages = 1 << 15
	// maxSize keeps sums of offsets and lengths from overflowing.
	maxSize = 1 << 56

	minWidth, maxWidth = 36, 128
)

// ErrMalformed reports bytes that are not a packed DAG.
var ErrMalformed = errors.New("the packed folder is malformed")

func malformed(reason string) error { return fmt.Errorf("%w: %s", ErrMalformed, reason) }

// Range is the bytes of a space from Start up to End.
type Range struct{ Start, End uint64 }

// Len returns the number of bytes.
func (r Range) Len() uint64 { return r.End - r.Start }

// Within returns the part of r that lies in other, which may be empty.
func (r Range) Within(other Range) Range {
	start := max(r.Start, other.Start)
	return Range{start, max(start, min(r.End, other.End))}
}

// header names the root, and says where the block map is.
type header struct {
	root     cid.Cid
	width    int // the bytes that each slot has for its CID
	segments []segment
}

// segment is one hash table of the block map. An entry is in the first segment whose page for it had room.
type segment struct {
	offset uint64
	pages  uint32
}

func (s segment) place() Range { return Range{s.offset, s.offset + uint64(s.pages)*pageSize} }

// home returns the offset, within segment i, of the one page there that may have a CID.
func (h header) home(i int, c cid.Cid) int {
	sum := sha256.Sum256(append(append(make([]byte, 0, 1+maxWidth), byte(i)), c.KeyString()...))
	return int(binary.BigEndian.Uint64(sum[:])%uint64(h.segments[i].pages)) * pageSize
}

func (h header) encode() []byte {
	out := make([]byte, HeaderSize)
	copy(out, append(append([]byte(magic), version, byte(h.width), byte(len(h.segments)), byte(h.root.ByteLen())), h.root.KeyString()...))
	for i, s := range h.segments {
		row := out[tableStart+i*segmentSize:]
		binary.BigEndian.PutUint64(row, s.offset)
		binary.BigEndian.PutUint32(row[8:], s.pages)
	}
	return out
}

func readHeader(space io.ReaderAt, size uint64) (h header, err error) {
	if size < uint64(HeaderSize) || size > maxSize {
		return h, malformed("its size is impossible")
	}
	encoded := make([]byte, HeaderSize)
	if err := readAt(space, encoded, 0); err != nil {
		return h, err
	}
	fields, ok := bytes.CutPrefix(encoded, []byte(magic))
	switch {
	case !ok:
		return h, malformed("it has no header")
	case fields[0] != version:
		return h, fmt.Errorf("the packed folder has format %d, and this program reads format %d; upgrade the program", fields[0], version)
	case fields[1] < minWidth || fields[1] > maxWidth || fields[2] > maxSegments || fields[3] > maxRoot:
		return h, malformed("a number in its header is out of range")
	}
	if h.root, err = cid.Cast(fields[4:][:fields[3]]); err != nil {
		return h, malformed("its root is not a CID")
	}
	h.width = int(fields[1])
	var pages uint64
	for i := range int(fields[2]) {
		row := encoded[tableStart+i*segmentSize:]
		s := segment{binary.BigEndian.Uint64(row), binary.BigEndian.Uint32(row[8:])}
		if pages += uint64(s.pages); s.pages == 0 || pages > maxPages || s.offset > size || s.place().End > size {
			return h, malformed("its block map is too large, or passes its end")
		}
		h.segments = append(h.segments, s)
	}
	if !bytes.Equal(h.encode(), encoded) {
		return h, malformed("its header's padding is not zero")
	}
	return h, nil
}

func readAt(space io.ReaderAt, out []byte, offset uint64) error {
	if n, err := space.ReadAt(out, int64(offset)); n < len(out) {
		return fmt.Errorf("reading byte %d of the packed folder: %w", offset+uint64(n), err)
	}
	return nil
}

func isZero(data []byte) bool { return bytes.Count(data, []byte{0}) == len(data) }
