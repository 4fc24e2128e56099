package scrub

import (
	"context"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/ipfsnode"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// openPeers returns the sources for healing. Each is reached only once a block is wanted of it.
func openPeers(addresses []string) (peers []unixfs.Getter, closeAll func()) {
	lazy := make([]lazyPeer, len(addresses))
	for i, address := range addresses {
		lazy[i].address = address
		peers = append(peers, &lazy[i])
	}
	return peers, func() {
		for _, peer := range lazy {
			if peer.node != nil {
				peer.node.Close()
			}
		}
	}
}

type lazyPeer struct {
	address string
	node    *ipfsnode.Node
	err     error
}

func (p *lazyPeer) ReadBlock(ctx context.Context, id cid.Cid) (blocks.Block, error) {
	if p.node == nil && p.err == nil {
		p.node, p.err = ipfsnode.Dial(ctx, p.address)
	}
	if p.err != nil {
		return nil, p.err
	}
	return p.node.ReadBlock(ctx, id)
}
