package daemon

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/prover/internal/blocklist"
	"github.com/vespo-oracle/oracle/storage/p2p"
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
	d.bitswap, err = p2p.Serve(ctx, d.blocked.Public(blocklist.Absent), p2p.Config{
		KeyFile: filepath.Join(d.home, "peer.key"), Listen: c.Listen, Announce: c.Announce, Bootstrap: c.Bootstrap, Log: d.log,
	})
	if err != nil {
		return nil, fmt.Errorf("cannot serve Bitswap: %w; check the settings under [ipfs]", err)
	}
	d.log.Info("serving Bitswap", "multiaddr", strings.Join(d.bitswap.Addrs(), " "))
	d.announce(ctx)
	return func() { _ = d.bitswap.Close() }, nil // nothing is lost if a connection ends badly
}

// dealsChanged brings what the public gets up to date with the store.
func (d *Daemon) dealsChanged(ctx context.Context) {
	if err := d.blocked.Refresh(context.WithoutCancel(ctx)); err != nil {
		d.log.Error("the public gets no blocks until the store shows which are blocked", "cause", err)
	}
	d.announce(ctx)
}

// announce tells peers, and the DHT if that is on, that the deals have changed.
func (d *Daemon) announce(ctx context.Context) {
	if d.bitswap == nil {
		return
	}
	d.bitswap.Notify(ctx)
	if d.config.IPFS.Announce {
		var roots []cid.Cid
		for _, held := range d.store.Deals() {
			root := held.Record().Version.CID
			if withheld, _ := d.blocked.Withholds(ctx, root); !withheld { // after an error it is
				roots = append(roots, root)
			}
		}
		d.bitswap.Announce(roots...)
	}
}
