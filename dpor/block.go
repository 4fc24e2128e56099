package dpor

import (
	"fmt"
	"math/bits"

	"github.com/vespo-oracle/oracle/internal/arith/matrix"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
)

// A BlockSize is the number of bytes in a column: a power of two from
// [MinBlockSize] to [MaxBlockSize]. Its methods other than
// [BlockSize.Validate] assume that it is one.
type BlockSize uint32

// The default block size, and its bounds.
const (
	DefaultBlockSize BlockSize = 256 << 10
	MinBlockSize     BlockSize = 4 << 10
	MaxBlockSize     BlockSize = 1 << 20
)

// PieceSize is the number of bytes in a leaf of the Merkle tree.
const PieceSize = 1024

// A Column is at most one block of bytes. The zeros that pad it are implied.
type Column []byte

// A Hash is a node of the RFC 6962 SHA-256 tree over the pieces of the padded
// columns. Since a column has a power of two of pieces, the tree's root is also
// the root over the column roots.
type Hash = merkle.Hash

// Validate returns an error unless b is an allowed block size.
func (b BlockSize) Validate() error {
	if b < MinBlockSize || b > MaxBlockSize || bits.OnesCount32(uint32(b)) != 1 {
		return fmt.Errorf("a block size is a power of two from 4 KiB to 1 MiB, not %d bytes", uint32(b))
	}
	return nil
}

// Rows returns m, the number of 31-byte cells in a column.
func (b BlockSize) Rows() int { return matrix.Rows(int(b)) }

// Columns returns n, the number of columns that size bytes take: at least one.
func (b BlockSize) Columns(size uint64) uint64 { return (max(size, 1)-1)/uint64(b) + 1 }

// ColumnRoot returns the root over the pieces of the padded column. It does not
// allocate. It panics if c is longer than a block.
func (b BlockSize) ColumnRoot(c Column) Hash {
	var memory [MaxBlockSize / PieceSize]Hash
	hashes := memory[:b/PieceSize]
	b.hashPieces(hashes, c)
	return merkle.Fold(hashes)
}

// PieceHashes returns the leaf hashes below [BlockSize.ColumnRoot].
func (b BlockSize) PieceHashes(c Column) []Hash {
	hashes := make([]Hash, b/PieceSize)
	b.hashPieces(hashes, c)
	return hashes
}

var zeroPiece = merkle.Leaf(make([]byte, PieceSize))

func (b BlockSize) hashPieces(hashes []Hash, c Column) {
	b.mustFit(c)
	done := len(c) / PieceSize
	merkle.Leaves(hashes[:done], c, PieceSize)
	if rest := c[done*PieceSize:]; len(rest) > 0 {
		var piece [PieceSize]byte
		copy(piece[:], rest)
		hashes[done] = merkle.Leaf(piece[:])
		done++
	}
	for i := done; i < len(hashes); i++ {
		hashes[i] = zeroPiece
	}
}

// mustFit panics if a column is longer than a block.
func (b BlockSize) mustFit(columns ...Column) {
	for _, c := range columns {
		if err := b.checkColumn(c); err != nil {
			panic("dpor: " + err.Error())
		}
	}
}

func (b BlockSize) checkColumn(c Column) error {
	if len(c) > int(b) {
		return fmt.Errorf("a column of %d bytes is longer than a block of %d", len(c), uint32(b))
	}
	return nil
}
