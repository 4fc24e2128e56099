// Package server runs the daemon's HTTP listeners, and bounds what strangers can use up of them.
package server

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

	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// shutdownGrace is how long requests get to end once they have been told to.
const shutdownGrace = 2 * time.Second

// Listen opens the address that a setting names, with TLS unless secure is nil.
func Listen(setting, address string, connections uint16, secure *tls.Config) (listener net.Listener, url string, err error) {
	if listener, err = net.Listen("tcp", address); err != nil {
		return nil, "", fmt.Errorf("cannot listen: %w; change %s, or stop what uses the port", err, setting)
	}
	listener = &limitedListener{Listener: listener, places: make(chan struct{}, connections), plain: secure == nil}
	if secure != nil {
		return tls.NewListener(listener, secure), "https://" + listener.Addr().String(), nil
	}
	return listener, "http://" + listener.Addr().String(), nil
}

// Group is the HTTP servers of one daemon. Set its fields before the first call.
type Group struct {
	// Idle is how long a transfer may make no progress.
	Idle     time.Duration
	Problems *problems.Set
	Log      *slog.Logger

	running  []*http.Server
	requests sync.RWMutex // read-locked by each request, which must not outlive the store
}

// Start serves routes. Requests end when ctx does.
func (s *Group) Start(ctx context.Context, listener net.Listener, routes http.Handler) {
	routes = withProgress(routes, s.Idle)
	server := &http.Server{
		Handler: http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
			if s.requests.TryRLock() {
				defer s.requests.RUnlock()
				routes.ServeHTTP(w, req)
			}
		}),
		ReadHeaderTimeout: 10 * time.Second, IdleTimeout: 30 * time.Second, MaxHeaderBytes: 16 << 10,
		BaseContext: func(net.Listener) context.Context { return ctx },
		ErrorLog:    slog.NewLogLogger(s.Log.Handler(), slog.LevelDebug),
	}
	s.running = append(s.running, server)
	go func() {
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			s.Problems.Update("listener", 0, fmt.Errorf("stopped listening at %s: %w; restart the prover", listener.Addr(), err))
		}
	}()
}

// Shutdown returns when every request has ended.
func (s *Group) Shutdown() {
	grace, cancel := context.WithTimeout(context.Background(), shutdownGrace)
	defer cancel()
	for _, server := range s.running {
		if server.Shutdown(grace) != nil {
			_ = server.Close() // it can only report the listeners, which are closed
		}
	}
	s.requests.Lock()
}
