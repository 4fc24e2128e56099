package shard

import (
	"context"
	"errors"
	"fmt"

	"github.com/ipfs/boxo/ipld/merkledag"
	ft "github.com/ipfs/boxo/ipld/unixfs"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

var (
	errOtherDeal = errors.New("the read key is for another deal, or that is not the CID of an encrypted deal")
	errShape     = errors.New("its blocks are not the columns of an encrypted deal")
	errSource    = errors.New("a block cannot be had")
)

// published is the file of an encrypted deal, from a source that is not trusted, made by someone who is not either.
type published struct{ leaves }

// Decrypt returns the content of an encrypted deal, for someone who has only its CID and its read key. Nodes reads the same source,
// and should keep what it has read. The size that the root states is believed once the last column has opened at that place.
func Decrypt(ctx context.Context, source, nodes dag.Getter, root cid.Cid, key encryption.ReadKey) (Reader, error) {
	opener, err := key.Opener()
	if err != nil {
		return nil, err
	}
	size, err := sizeOf(ctx, nodes, root)
	if err != nil {
		return nil, err
	}
	file := published{leaves{unixfs.File{Root: root, Size: size, BlockSize: uint32(key.BlockSize)}, marking{nodes}, marking{source}}}
	plain := decrypted{file, opener}
	opens := func(index uint64) error {
		_, err := plain.Read(ctx, Spans{Single(index)}, func(uint64, []byte) error { return nil })
		return err
	}
	foreign := func(err error) bool { return err != nil && !errors.Is(err, errSource) && ctx.Err() == nil }
	if _, err = encryption.ContentSize(size, key.BlockSize); err == nil {
		err = opens(file.shape().Columns() - 1)
	}
	if !foreign(err) {
		return plain, err
	}
	if first := opens(0); first == nil {
		return nil, fmt.Errorf("the key fits %s, but that is cut short or altered: %w; ask the owner for the deal's CID", root, err)
	} else if !foreign(first) {
		return nil, first
	}
	return nil, fmt.Errorf("cannot decrypt %s: %w; ask the owner for the key and the CID that belong together", root, errOtherDeal)
}

// sizeOf returns the size that a file's root states, or 0 if it is none.
func sizeOf(ctx context.Context, get dag.Getter, root cid.Cid) (uint64, error) {
	if root.Type() != cid.Raw && root.Type() != cid.DagProtobuf {
		return 0, nil
	}
	block, err := get.ReadBlock(ctx, root)
	if err != nil {
		return 0, err
	}
	if root.Type() == cid.Raw {
		return uint64(len(block.RawData())), nil
	}
	var size uint64
	if node, err := merkledag.DecodeProtobuf(block.RawData()); err == nil {
		size, _ = ft.DataSize(node.Data())
	}
	return size, nil
}

// marking tells a getter's errors from those about what it gives.
type marking struct{ dag.Getter }

func (m marking) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	block, err := m.Getter.ReadBlock(ctx, c)
	if err != nil {
		return nil, fault.As(errSource, err)
	}
	return block, nil
}

func (p published) Head() Head {
	return Head{Shape: p.shape(), Version: deal.Version{CID: p.file.Root}}
}

// Read fails at a column that is not served, since there is no other way to it.
func (p published) Read(ctx context.Context, wanted Spans, got Sink) (Spans, error) {
	return p.read(ctx, wanted, got, func(err error) error { return err })
}
