package dag

import (
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
)

// Links returns the CIDs that a block names, in the order of [Walk].
func Links(b blocks.Block) ([]cid.Cid, error) { return linksOf(b) }
