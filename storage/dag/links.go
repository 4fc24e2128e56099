package dag

import (
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
)

// Links returns the CIDs to which a raw, dag-pb or dag-cbor block links, in the order of their encoding.
func Links(b blocks.Block) ([]cid.Cid, error) { return linksOf(b) }
