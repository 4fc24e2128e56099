// Package ipfsnode reaches another IPFS node by the address that a person gave.
package ipfsnode

import (
	"context"
	"strings"

	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/p2p"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Node gives verified blocks.
type Node struct {
	unixfs.Getter
	Close func()
}

// Dial reaches a gateway by its URL or its multiaddr, or a Bitswap peer by its multiaddr.
func Dial(ctx context.Context, address string) (*Node, error) {
	address = strings.TrimSpace(address)
	base, err := gatewayURL(address)
	if err != nil {
		return nil, err
	}
	if base == "" {
		peer, err := p2p.Dial(ctx, address)
		if err != nil {
			return nil, err
		}
		return &Node{peer, func() { _ = peer.Close() }}, nil // it was only read from
	}
	client, err := gateway.NewForeignClient(base)
	if err != nil {
		return nil, err
	}
	return &Node{client, func() {}}, nil
}
