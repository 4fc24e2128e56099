package dag

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	"github.com/multiformats/go-varint"
)

// A manifest is the magic, a version byte, its own length in four big-endian
// bytes, and the root's CID; then, for each block, its CID and a varint length.
const (
	manifestMagic   = "VDAG"
	manifestVersion = 1
	headerSize      = len(manifestMagic) + 1 + 4
	maxManifestSize = 80 * MaxBlocks // enough for hashes of 64 bytes
)

var errManifest = errors.New("the manifest is malformed")

// A Manifest lists a DAG's blocks with their lengths, in the order of Walk.
type Manifest struct {
	encoded []byte
	root    cid.Cid
	blocks  int
	size    uint64
}

// BuildManifest walks a DAG, which shows that it is whole and within the limits.
// It passes each block to visit, unless that is nil.
func BuildManifest(ctx context.Context, get Getter, root cid.Cid, visit func(blocks.Block) error) (*Manifest, error) {
	encoded := append([]byte(manifestMagic), manifestVersion, 0, 0, 0, 0)
	encoded = append(encoded, root.KeyString()...)
	if err := Walk(ctx, get, root, func(b blocks.Block) error {
		encoded = binary.AppendUvarint(append(encoded, b.Cid().KeyString()...), uint64(len(b.RawData())))
		if visit == nil {
			return nil
		}
		return visit(b)
	}); err != nil {
		return nil, err
	}
	binary.BigEndian.PutUint32(encoded[headerSize-4:], uint32(len(encoded)))
	return parseManifest(encoded)
}

// ReadManifest reads a manifest, and no further. The padded columns of a deal
// start with one. It checks the form, not that the list is the DAG's.
func ReadManifest(r io.Reader) (*Manifest, error) {
	var encoded bytes.Buffer
	if _, err := io.CopyN(&encoded, r, int64(headerSize)); err != nil {
		return nil, fmt.Errorf("reading the manifest: %w", err)
	}
	size, err := manifestSize(encoded.Bytes())
	if err != nil {
		return nil, err
	}
	if _, err := io.CopyN(&encoded, r, int64(size-headerSize)); err != nil {
		return nil, fmt.Errorf("reading the manifest: %w", err)
	}
	return parseManifest(encoded.Bytes())
}

// manifestSize returns the length of the manifest that starts with header.
func manifestSize(header []byte) (int, error) {
	if len(header) < headerSize || !bytes.HasPrefix(header, []byte(manifestMagic)) {
		return 0, errManifest
	}
	if version := header[len(manifestMagic)]; version != manifestVersion {
		return 0, fmt.Errorf("the manifest has version %d, and this program reads version %d: upgrade the program", version, manifestVersion)
	}
	size := int(binary.BigEndian.Uint32(header[headerSize-4:]))
	if size > maxManifestSize {
		return 0, errTooMany
	} else if size <= headerSize {
		return 0, errManifest
	}
	return size, nil
}

func parseManifest(encoded []byte) (*Manifest, error) {
	if _, err := manifestSize(encoded); err != nil {
		return nil, err
	}
	_, root, err := cid.CidFromBytes(encoded[headerSize:])
	if err != nil {
		return nil, errManifest
	}
	m := &Manifest{encoded: encoded, root: root, size: uint64(len(encoded))}
	for rest := m.list(); len(rest) > 0; m.blocks++ {
		it, err := rest.next()
		if err != nil {
			return nil, err
		}
		if m.blocks == MaxBlocks {
			return nil, errTooMany
		}
		m.size += uint64(it.length)
	}
	return m, nil
}

// An item is a block of the manifest, and an itemList the encoding of some.
type (
	item struct {
		cid    cid.Cid
		length uint32
	}
	itemList []byte
)

func (m *Manifest) list() itemList { return m.encoded[headerSize+m.root.ByteLen():] }

func (l *itemList) next() (item, error) {
	n, c, err := cid.CidFromBytes(*l)
	if err != nil {
		return item{}, errManifest
	}
	length, m, err := varint.FromUvarint((*l)[n:])
	if err != nil {
		return item{}, errManifest
	}
	*l = (*l)[n+m:]
	return item{c, uint32(length)}, checkSize(c, length)
}

func (m *Manifest) items() iter.Seq[item] {
	return func(yield func(item) bool) {
		for rest := m.list(); len(rest) > 0; {
			// parseManifest has seen every item.
			if it, err := rest.next(); err != nil || !yield(it) {
				return
			}
		}
	}
}

// CIDs lists the DAG's blocks. It returns nil for a nil Manifest.
func (m *Manifest) CIDs() iter.Seq[cid.Cid] {
	if m == nil {
		return nil
	}
	return func(yield func(cid.Cid) bool) {
		m.items()(func(it item) bool { return yield(it.cid) })
	}
}

// Root returns the DAG's root.
func (m *Manifest) Root() cid.Cid { return m.root }

// Bytes returns the manifest's encoding, which must not be changed.
func (m *Manifest) Bytes() []byte { return m.encoded }

// Blocks returns the number of the DAG's blocks.
func (m *Manifest) Blocks() int { return m.blocks }

// Size returns the bytes of the manifest and all blocks: those of the deal's
// columns without their padding.
func (m *Manifest) Size() uint64 { return m.size }
