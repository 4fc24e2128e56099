package e2e

import (
	"fmt"
	"testing"

	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p"
	dht "github.com/libp2p/go-libp2p-kad-dht"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

func TestABlockedRootIsNotAnnounced(t *testing.T) {
	testenv.Thorough(t)
	w := onGeth(t).serving()
	peer := must(libp2p.New(libp2p.ListenAddrStrings("/ip4/127.0.0.1/tcp/0"), libp2p.DisableRelay()))
	defer peer.Close()
	table := must(dht.New(peer, dht.Mode(dht.ModeServer)))
	defer table.Close()
	announced := func(root string) bool {
		return len(must(table.ProviderStore().GetProviders(w.ctx, cid.MustParse(root).Hash()))) > 0
	}

	hidden := w.store(random(1, block))
	w.prover("block", hidden.CID).exits(0)
	w.daemon.stop()
	w.serving("--set", fmt.Sprintf("ipfs.bootstrap=%s/p2p/%s", peer.Addrs()[0], peer.ID()), "--set", "ipfs.announce=true")
	later := w.store(random(2, block))
	eventually(t, "a later deal's root is announced", func() bool { return announced(later.CID) })
	equal(t, "whether the blocked root is", announced(hidden.CID), false)

	w.prover("unblock", hidden.CID).exits(0)
	eventually(t, "the root is announced once it is unblocked", func() bool { return announced(hidden.CID) })
}
