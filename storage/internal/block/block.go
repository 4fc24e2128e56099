// Package block holds the rules that every IPFS block must meet, wherever it
// comes from.
package block

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/ipfs/boxo/verifcid"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	"github.com/multiformats/go-multihash"
)

// MaxSize is the size of the largest block, which is also Bitswap's limit.
const MaxSize = 2 << 20

// minDigest rules out SHA-1 and truncated hashes. Blocks are shared by
// multihash, so whoever found a collision could swap one for another.
const minDigest = 32

// ErrMismatch reports bytes that are not the block they were said to be.
var ErrMismatch = errors.New("the bytes do not match the CID")

// ErrNotServed reports that a peer or a gateway answered, but not with the block.
var ErrNotServed = errors.New("not served")

// CheckCID refuses a CID whose hash is unknown or too weak to name one block.
func CheckCID(c cid.Cid) error {
	if !c.Defined() {
		return errors.New("the CID is undefined")
	}
	if err := verifcid.ValidateCid(verifcid.DefaultAllowlist, c); err != nil {
		return fmt.Errorf("block %s: %w", c, err)
	}
	if p := c.Prefix(); p.MhType != multihash.IDENTITY && p.MhLength < minDigest {
		return fmt.Errorf("block %s: its hash has %d bytes, and at least %d are needed: import the data again with SHA-256", c, p.MhLength, minDigest)
	}
	return nil
}

// Verify returns data as the block c, without copying it, if that is what it is.
func Verify(c cid.Cid, data []byte) (blocks.Block, error) {
	if err := CheckCID(c); err != nil {
		return nil, err
	}
	sum, err := c.Prefix().Sum(data)
	if err != nil {
		return nil, fmt.Errorf("block %s: %w", c, err)
	}
	if !bytes.Equal(sum.Hash(), c.Hash()) {
		return nil, fmt.Errorf("block %s: %w", c, ErrMismatch)
	}
	return blocks.NewBlockWithCid(data, c)
}

// Inline returns the block that an identity CID carries within itself.
func Inline(c cid.Cid) (blocks.Block, bool) {
	if !c.Defined() || c.Prefix().MhType != multihash.IDENTITY {
		return nil, false
	}
	hash, err := multihash.Decode(c.Hash())
	if err != nil {
		return nil, false
	}
	b, err := blocks.NewBlockWithCid(hash.Digest, c)
	return b, err == nil
}
