package p2p

import (
	"context"
	"errors"
	"fmt"
	"log/slog"

	"github.com/ipfs/boxo/bitswap/network"
	"github.com/ipfs/boxo/bitswap/network/bsnet"
	"github.com/ipfs/boxo/bitswap/server"
	"github.com/ipfs/boxo/blockstore"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p"
	"github.com/libp2p/go-libp2p/core/host"
	"github.com/multiformats/go-multiaddr"
)

// Config is the settings of a Server.
type Config struct {
	// KeyFile holds the peer identity. It is created, with mode 0600, if it is missing.
	KeyFile string
	// Listen has the multiaddrs to listen on: TCP, QUIC or WebSocket. The default
	// is a free TCP port on loopback.
	Listen []string
	// Announce makes the server publish its roots in the DHT, as a client of it.
	Announce bool
	// Bootstrap has the multiaddrs of peers in that DHT. The default is the
	// bootstrap peers of the public IPFS network.
	Bootstrap []string
	// Log, unless nil, is told when announcing fails.
	Log *slog.Logger
}

// A Server answers Bitswap requests from a blockstore. It never asks for a block.
type Server struct {
	host      host.Host
	network   network.BitSwapNetwork
	bitswap   *server.Server
	blocks    blockstore.Blockstore
	announcer *announcer // nil unless announcing
}

// Serve starts a Server, which runs until Close.
func Serve(ctx context.Context, bs blockstore.Blockstore, config Config) (*Server, error) {
	key, err := loadKey(config.KeyFile)
	if err != nil {
		return nil, fmt.Errorf("peer identity: %w", err)
	}
	if len(config.Listen) == 0 {
		config.Listen = []string{"/ip4/127.0.0.1/tcp/0"}
	}
	h, err := newHost(libp2p.Identity(key))
	if err != nil {
		return nil, err
	}
	ctx = context.WithoutCancel(ctx)
	s := &Server{host: h, network: bsnet.NewFromIpfsHost(h), blocks: bs}
	s.bitswap = server.New(ctx, s.network, neverEmpty{bs}, server.EngineBlockstoreWorkerCount(16))
	s.network.Start(serverReceiver{s.bitswap})
	for _, text := range config.Listen {
		address, err := multiaddr.NewMultiaddr(text)
		if err == nil {
			err = h.Network().Listen(address)
		}
		if err != nil {
			return nil, errors.Join(fmt.Errorf("listening for peers on %s: %w", text, err), s.Close())
		}
	}
	if config.Announce {
		if s.announcer, err = startAnnouncer(ctx, h, config); err != nil {
			return nil, errors.Join(err, s.Close())
		}
	}
	return s, nil
}

// neverEmpty gets an empty file's block served: boxo takes a size of zero for a
// block that is not there. The size only steers its scheduling.
type neverEmpty struct{ blockstore.Blockstore }

func (bs neverEmpty) GetSize(ctx context.Context, c cid.Cid) (int, error) {
	size, err := bs.Blockstore.GetSize(ctx, c)
	if err == nil {
		size = max(size, 1)
	}
	return size, err
}

type serverReceiver struct{ *server.Server }

// ReceiveError ignores a peer's broken stream, which is closed already.
func (serverReceiver) ReceiveError(error) {}

// Addrs returns the multiaddrs at which peers can dial the server, with its identity.
func (s *Server) Addrs() (addresses []string) {
	for _, address := range s.host.Addrs() {
		addresses = append(addresses, fmt.Sprintf("%s/p2p/%s", address, s.host.ID()))
	}
	return addresses
}

// Announce sets the roots to publish in the DHT, in place of the earlier ones. It
// returns at once: new roots are published in the background, and all of them
// again before their records expire. Without Config.Announce it does nothing.
func (s *Server) Announce(roots ...cid.Cid) {
	if s.announcer != nil {
		s.announcer.setRoots(roots)
	}
}

// Notify tells the server that the blockstore has new blocks, so that peers who
// are waiting for one of them get it.
func (s *Server) Notify(ctx context.Context) {
	for _, id := range s.host.Network().Peers() {
		for _, wanted := range s.bitswap.WantlistForPeer(id) {
			if b, err := s.blocks.Get(ctx, wanted); err == nil {
				_ = s.bitswap.NotifyNewBlocks(ctx, b) // It fails only once closed.
			}
		}
	}
}

// Close stops the server.
func (s *Server) Close() (err error) {
	if s.announcer != nil {
		err = s.announcer.close()
	}
	s.network.Stop()
	s.bitswap.Close()
	return errors.Join(err, s.host.Close())
}
