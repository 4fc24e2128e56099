// Package cluster spreads an answer over stateless workers, through a NATS
// JetStream work queue. An answer is linear in the columns, so each worker takes
// a range of them and returns its share.
//
// Workers are trusted: a wrong share gives a failed audit. They hold no wallet
// and no secret, only access to the store.
package cluster

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/url"
	"strconv"
	"time"

	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

const (
	// beat is how often a worker says that it is alive, and still at its range.
	beat = 500 * time.Millisecond
	// silence is how long without a beat means that a worker is lost.
	silence = 3 * time.Second
	// maxMessage has room for the share of the largest block size.
	maxMessage = 2 << 20
	// consumer is the name under which all workers take from the queue.
	consumer = "workers"
)

// Access says how to reach NATS.
type Access struct {
	URL         string
	Name        string // parts one prover's workers from another's
	Token       string
	Credentials string // the path of a NATS credentials file
	CA          string // the path of the certificates that the server's must chain to

	embedded *server.Server
}

// bus is a connection, and the names used on it.
type bus struct {
	conn *nats.Conn
	js   jetstream.JetStream
	name string
}

// connect returns at once, and keeps trying for as long as the server is down.
func (a Access) connect(onError func(error)) (*bus, error) {
	options := []nats.Option{
		nats.Name("vespo-oracle"), nats.RetryOnFailedConnect(true), nats.MaxReconnects(-1), nats.ReconnectWait(beat / 2),
		nats.IgnoreAuthErrorAbort(), nats.PingInterval(silence), nats.Token(a.Token),
		nats.ErrorHandler(func(_ *nats.Conn, _ *nats.Subscription, err error) { onError(err) }),
		nats.ReconnectErrHandler(func(_ *nats.Conn, err error) { onError(err) }),
	}
	if a.embedded != nil {
		options = append(options, nats.InProcessServer(a.embedded))
	} else if a.CA != "" {
		options = append(options, nats.RootCAs(a.CA))
	}
	if a.Credentials != "" {
		options = append(options, nats.UserCredentials(a.Credentials))
	}
	conn, err := nats.Connect(a.URL, options...)
	if _, quotesIt := errors.AsType[*url.Error](err); quotesIt { // with any password
		err = errors.New("url is not of the form nats://HOST:PORT")
	}
	if err != nil {
		return nil, fmt.Errorf("cannot connect to NATS: %w; check the settings under [nats]", err)
	}
	js, err := jetstream.New(conn)
	if err != nil {
		conn.Close()
		return nil, err
	}
	return &bus{conn, js, a.Name}, nil
}

func (b *bus) subject(kind string) string { return b.name + "." + kind }

// queue returns the work queue, creating it if need be. It lives in memory, since a
// range that NATS loses is simply sent again, or in files if the server refuses that.
func (b *bus) queue(ctx context.Context) (jetstream.Consumer, error) {
	ctx, cancel := context.WithTimeout(ctx, silence)
	defer cancel()
	config := jetstream.StreamConfig{
		Name: b.name, Subjects: []string{b.subject("tasks.*")}, Retention: jetstream.WorkQueuePolicy,
		Storage: jetstream.MemoryStorage, MaxAge: time.Hour, MaxBytes: 64 << 20, Discard: jetstream.DiscardNew,
	}
	stream, err := b.js.CreateOrUpdateStream(ctx, config)
	// The code differs for a server, a cluster and an account without memory, and for a queue that is in files already.
	if _, refused := errors.AsType[*jetstream.APIError](err); refused {
		config.Storage = jetstream.FileStorage
		stream, err = b.js.CreateOrUpdateStream(ctx, config)
	}
	if err != nil {
		return nil, err
	}
	return stream.CreateOrUpdateConsumer(ctx, jetstream.ConsumerConfig{
		Durable: consumer, AckPolicy: jetstream.AckExplicitPolicy, AckWait: silence, MaxDeliver: 8, MaxAckPending: -1, MaxWaiting: 1 << 16,
	})
}

// Embed starts a NATS server in this process, which takes only clients with
// a.Token. It returns the access for this process, and the URL for others.
func (a Access) Embed(address, dir string, secure *tls.Config) (local Access, clientURL string, stop func(), err error) {
	host, portText, err := net.SplitHostPort(address)
	if err != nil {
		return a, "", nil, err
	}
	port, err := strconv.Atoi(portText)
	if err != nil {
		return a, "", nil, err
	}
	// The server reports a busy port only in its log, so we look first.
	probe, err := net.Listen("tcp", address)
	if err != nil {
		return a, "", nil, err
	}
	if port == 0 {
		port = server.RANDOM_PORT
	}
	_ = probe.Close() // it was never used
	embedded, err := server.NewServer(&server.Options{
		Host: host, Port: port, Authorization: a.Token, TLSConfig: secure, TLSTimeout: silence.Seconds(), MaxPayload: maxMessage,
		JetStream: true, StoreDir: dir, JetStreamMaxMemory: 128 << 20, NoLog: true, NoSigs: true,
	})
	if err != nil {
		return a, "", nil, err
	}
	stop = func() {
		embedded.Shutdown()
		embedded.WaitForShutdown()
	}
	embedded.Start()
	if !embedded.ReadyForConnections(30 * time.Second) {
		stop()
		return a, "", nil, errors.New("it did not start")
	}
	a.embedded, a.URL = embedded, ""
	return a, embedded.ClientURL(), stop, nil
}
