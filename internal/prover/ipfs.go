package prover

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/remote"
	"github.com/vespo-oracle/oracle/storage/p2p"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// IPFSConfig sets how the prover takes part in IPFS, beyond its gateway.
type IPFSConfig struct {
	Listen    []string `toml:"listen" comment:"The multiaddrs at which to serve Bitswap. An empty list switches it off."`
	Announce  bool     `toml:"announce" comment:"Whether to publish the deals' CIDs in the DHT."`
	Bootstrap []string `toml:"bootstrap" comment:"Peers of that DHT. If empty, those of the public IPFS network."`
	HealFrom  []string `toml:"heal_from" comment:"Gateway URLs and peers' multiaddrs that a scrub asks for damaged blocks."`
}

func (d *Daemon) startBitswap(ctx context.Context) (stop func(), err error) {
	c := d.config.IPFS
	if len(c.Listen) == 0 {
		return func() {}, nil
	}
	d.bitswap, err = p2p.Serve(ctx, d.shelf.Blockstore(), p2p.Config{
		KeyFile: filepath.Join(d.home, "peer.key"), Listen: c.Listen, Announce: c.Announce, Bootstrap: c.Bootstrap, Log: d.log,
	})
	if err != nil {
		return nil, fmt.Errorf("cannot serve Bitswap: %w; check the settings under [ipfs]", err)
	}
	d.log.Info("serving Bitswap", "multiaddr", strings.Join(d.bitswap.Addrs(), " "))
	d.announce(ctx)
	return func() { _ = d.bitswap.Close() }, nil // nothing is lost if a connection ends badly
}

// announce tells peers, and the DHT if that is on, that the deals have changed.
func (d *Daemon) announce(ctx context.Context) {
	if d.bitswap == nil {
		return
	}
	d.bitswap.Notify(ctx)
	if d.config.IPFS.Announce {
		var roots []cid.Cid
		for _, held := range d.shelf.Deals() {
			roots = append(roots, held.Record().Version.CID)
		}
		d.bitswap.Announce(roots...)
	}
}

func (d *Daemon) multiaddrs() []string {
	if d.bitswap == nil {
		return nil
	}
	return d.bitswap.Addrs()
}

// openPeers returns the sources for healing. Each is reached only once a block is wanted of it.
func openPeers(c IPFSConfig) (peers []unixfs.Getter, closeAll func()) {
	lazy := make([]lazyPeer, len(c.HealFrom))
	for i, address := range c.HealFrom {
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
	node    *remote.Node
	err     error
}

func (p *lazyPeer) ReadBlock(ctx context.Context, id cid.Cid) (blocks.Block, error) {
	if p.node == nil && p.err == nil {
		p.node, p.err = remote.Dial(ctx, p.address)
	}
	if p.err != nil {
		return nil, p.err
	}
	return p.node.ReadBlock(ctx, id)
}
