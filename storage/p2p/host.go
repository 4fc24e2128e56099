// Package p2p serves and fetches blocks over Bitswap on libp2p.
//
// It talks only to the peers that dial it or that it is told to dial: there is
// no relaying, port mapping, reachability probing or local discovery, and no DHT
// unless announcing is switched on.
package p2p

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/google/renameio/v2"
	"github.com/libp2p/go-libp2p"
	"github.com/libp2p/go-libp2p/core/crypto"
	"github.com/libp2p/go-libp2p/core/host"
	"github.com/libp2p/go-libp2p/core/peer"
	quic "github.com/libp2p/go-libp2p/p2p/transport/quic"
	"github.com/libp2p/go-libp2p/p2p/transport/tcp"
	"github.com/libp2p/go-libp2p/p2p/transport/websocket"
)

// newHost returns a host that does not listen yet.
func newHost(options ...libp2p.Option) (host.Host, error) {
	return libp2p.New(append(options,
		libp2p.NoListenAddrs,
		libp2p.UserAgent("vespo-oracle"),
		// Without port reuse, a port that is taken is an error and not a lottery.
		libp2p.Transport(tcp.NewTCPTransport, tcp.DisableReuseport()),
		libp2p.Transport(quic.NewTransport),
		libp2p.Transport(websocket.New),
		libp2p.DisableRelay(),
		libp2p.DisableMetrics(),
		libp2p.ForceReachabilityPrivate(), // so that no peer is asked to probe it
	)...)
}

func parsePeer(address string) (peer.AddrInfo, error) {
	info, err := peer.AddrInfoFromString(address)
	if err != nil || len(info.Addrs) == 0 {
		return peer.AddrInfo{}, fmt.Errorf("%q is not a peer's multiaddr, such as /ip4/192.0.2.1/tcp/4001/p2p/PEER_ID", address)
	}
	return *info, nil
}

// loadKey reads an identity in libp2p's encoding, and creates it if it is missing.
func loadKey(path string) (crypto.PrivKey, error) {
	encoded, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return createKey(path)
	} else if err != nil {
		return nil, err
	}
	key, err := crypto.UnmarshalPrivateKey(encoded)
	if err != nil {
		return nil, fmt.Errorf("%s is not a libp2p key: restore it, or delete it to get a new peer identity", path)
	}
	return key, nil
}

func createKey(path string) (crypto.PrivKey, error) {
	key, _, err := crypto.GenerateEd25519Key(rand.Reader)
	if err != nil {
		return nil, err
	}
	encoded, err := crypto.MarshalPrivateKey(key)
	if err != nil {
		return nil, err
	}
	return key, renameio.WriteFile(path, encoded, 0o600, renameio.WithTempDir(filepath.Dir(path)))
}
