package prover

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"
)

// shutdownGrace is how long requests get to end once they have been told to.
const shutdownGrace = 2 * time.Second

// serve starts the listeners. Shutdown returns when every request has ended.
func (d *Daemon) serve(ctx context.Context) (shutdown func(), err error) {
	secure, err := d.tlsConfig()
	if err != nil {
		return nil, err
	}
	group := &servers{daemon: d, ctx: ctx}
	defer func() {
		if err != nil {
			group.shutdown()
		}
	}()
	public := http.NewServeMux()
	d.publicRoutes(public)
	operator := public
	if d.config.OperatorListen != "" {
		operator = http.NewServeMux()
	}
	d.operatorRoutes(operator)

	listener, url, err := listen("listen", d.config.Listen, d.config.Limits.Connections, secure)
	if err != nil {
		return nil, err
	}
	d.url = url
	group.start(listener, public)
	if operator != public {
		listener, url, err := listen("operator_listen", d.config.OperatorListen, d.config.Limits.Connections, secure)
		if err != nil {
			return nil, err
		}
		group.start(listener, operator)
		d.log.Info("serving the operator's pages", "url", url)
	}
	removeControl, err := d.serveControl(group)
	if err != nil {
		return nil, err
	}
	return func() { removeControl(); group.shutdown() }, nil
}

func (d *Daemon) tlsConfig() (*tls.Config, error) {
	if d.config.TLSCertificate == "" {
		return nil, nil
	}
	load := func(*tls.ClientHelloInfo) (*tls.Certificate, error) {
		pair, err := tls.LoadX509KeyPair(d.config.TLSCertificate.In(d.home), d.config.TLSKey.In(d.home))
		return &pair, err
	}
	if _, err := load(nil); err != nil {
		return nil, fmt.Errorf("cannot load the TLS certificate: %w; check tls_certificate and tls_key", err)
	}
	// Reading the files for each connection picks up a renewed certificate.
	return &tls.Config{MinVersion: tls.VersionTLS12, GetCertificate: load}, nil
}

func listen(setting, address string, connections uint16, secure *tls.Config) (listener net.Listener, url string, err error) {
	if listener, err = net.Listen("tcp", address); err != nil {
		return nil, "", fmt.Errorf("cannot listen: %w; change %s, or stop what uses the port", err, setting)
	}
	listener = &limitedListener{Listener: listener, places: make(chan struct{}, connections), plain: secure == nil}
	if secure != nil {
		return tls.NewListener(listener, secure), "https://" + listener.Addr().String(), nil
	}
	return listener, "http://" + listener.Addr().String(), nil
}

// servers is the HTTP servers of one daemon.
type servers struct {
	daemon   *Daemon
	ctx      context.Context // ends the requests
	running  []*http.Server
	requests sync.RWMutex // read-locked by each request, which must not outlive the store
}

func (s *servers) start(listener net.Listener, routes http.Handler) {
	log := s.daemon.log
	routes = withProgress(routes, s.daemon.config.Limits.IdleUpload.Std())
	server := &http.Server{
		Handler: http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
			if s.requests.TryRLock() {
				defer s.requests.RUnlock()
				routes.ServeHTTP(w, req)
			}
		}),
		ReadHeaderTimeout: 10 * time.Second, IdleTimeout: 30 * time.Second, MaxHeaderBytes: 16 << 10,
		BaseContext: func(net.Listener) context.Context { return s.ctx },
		ErrorLog:    slog.NewLogLogger(log.Handler(), slog.LevelDebug),
	}
	s.running = append(s.running, server)
	go func() {
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			s.daemon.problems.set("listener", 0, fmt.Errorf("stopped listening at %s: %w; restart the prover", listener.Addr(), err))
		}
	}()
}

func (s *servers) shutdown() {
	grace, cancel := context.WithTimeout(context.Background(), shutdownGrace)
	defer cancel()
	for _, server := range s.running {
		if server.Shutdown(grace) != nil {
			_ = server.Close() // it can only report the listeners, which are closed
		}
	}
	s.requests.Lock()
}
