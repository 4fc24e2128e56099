// Package netguard keeps the HTTP requests whose target a stranger chooses out of
// private networks: this machine, its neighbours, and a cloud's metadata service.
//
// It judges the address that a connection is made to, and never a name, so a
// name that resolves differently the second time gains nothing.
package netguard

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/http/httptrace"
	"net/netip"
	"net/url"
	"slices"
	"sync/atomic"
	"time"
)

// ErrPrivate means that a request was not sent, since it might have entered a private network.
var ErrPrivate = errors.New("is not known to be a public address")

// Guard makes transports. A field that is nil stands for the system's own.
type Guard struct {
	Lookup func(ctx context.Context, network, host string) ([]netip.Addr, error)
	Dial   func(ctx context.Context, network, address string) (net.Conn, error)
	Proxy  func(*http.Request) (*url.URL, error)
	TLS    *tls.Config
	// Tune, if set, may change the limits and timeouts of each pool of connections.
	Tune func(*http.Transport)
}

// Public returns a transport for URLs that strangers give. It reaches public addresses alone.
func (g Guard) Public() http.RoundTripper { return g.transport(false) }

// Redirects returns a transport for URLs that the user gives. A request may go
// anywhere, and so may a redirect for as long as every server on its way has been
// a private one. After a public server, it reaches public addresses alone.
func (g Guard) Redirects() http.RoundTripper { return g.transport(true) }

// Private reports whether all of a host's addresses are private ones.
func (g Guard) Private(ctx context.Context, host string) (bool, error) {
	found, err := g.complete().addresses(ctx, host, false)
	return err == nil && !slices.ContainsFunc(found, public), err
}

// transport has two pools of connections, so that a guarded request never gets one that was not checked.
type transport struct {
	Guard
	trustFirst    bool
	open, guarded *http.Transport
}

func (g Guard) complete() Guard {
	if g.Lookup == nil {
		g.Lookup = net.DefaultResolver.LookupNetIP
	}
	if g.Dial == nil {
		g.Dial = new(net.Dialer).DialContext
	}
	if g.Proxy == nil {
		g.Proxy = systemProxy
	}
	return g
}

func (g Guard) transport(trustFirst bool) *transport {
	g = g.complete()
	t := &transport{Guard: g, trustFirst: trustFirst, open: g.pool(false), guarded: g.pool(true)}
	t.open.Proxy = g.Proxy
	return t
}

// CloseIdleConnections is what [http.Client.CloseIdleConnections] calls.
func (t *transport) CloseIdleConnections() {
	t.open.CloseIdleConnections()
	t.guarded.CloseIdleConnections()
}

// systemProxy is that of the environment, which leaves out localhost but not the names below it.
func systemProxy(req *http.Request) (proxy *url.URL, err error) {
	if !belowLocalhost(req.URL.Hostname()) {
		proxy, err = http.ProxyFromEnvironment(req)
	}
	return proxy, err
}

func (g Guard) pool(onlyPublic bool) *http.Transport {
	pool := &http.Transport{
		DialContext: g.dialer(onlyPublic), TLSClientConfig: g.tlsFor(""), ForceAttemptHTTP2: true, TLSHandshakeTimeout: 10 * time.Second,
		MaxIdleConns: 64, MaxIdleConnsPerHost: 16, IdleConnTimeout: 30 * time.Second, MaxResponseHeaderBytes: 64 << 10,
	}
	if g.Tune != nil {
		g.Tune(pool)
	}
	return pool
}

func (g Guard) tlsFor(name string) *tls.Config {
	config := &tls.Config{MinVersion: tls.VersionTLS12}
	if g.TLS != nil {
		config = g.TLS.Clone()
	}
	config.ServerName = name
	return config
}

// insideKey marks the request of a reply that came from a private network.
type insideKey struct{}

func (t *transport) RoundTrip(req *http.Request) (*http.Response, error) {
	proxy, err := t.Proxy(req)
	if err != nil {
		return nil, err
	}
	free := t.trustFirst
	if redirect := req.Response; redirect != nil {
		free = redirect.Request != nil && redirect.Request.Context().Value(insideKey{}) != nil
	}
	switch {
	case free:
		return t.anywhere(req, proxy != nil)
	case proxy != nil:
		return t.throughProxy(req, proxy)
	}
	return t.guarded.RoundTrip(req)
}

// anywhere sends a request unchecked, and notes whether a private server answered.
func (t *transport) anywhere(req *http.Request, proxied bool) (*http.Response, error) {
	var inside atomic.Bool
	ctx := httptrace.WithClientTrace(req.Context(), &httptrace.ClientTrace{GotConn: func(got httptrace.GotConnInfo) {
		server, _ := got.Conn.RemoteAddr().(peer)
		if proxied { // only the proxy knows where a name leads
			server.dialled, _ = netip.ParseAddr(req.URL.Hostname())
		}
		inside.Store(server.dialled.IsValid() && !public(server.dialled))
	}})
	resp, err := t.open.RoundTrip(req.WithContext(ctx))
	if err == nil && inside.Load() {
		resp.Request = req.WithContext(context.WithValue(req.Context(), insideKey{}, true))
	}
	return resp, err
}

// throughProxy asks the proxy for a tunnel to an address that has been checked, since
// it might resolve the name to another. Plain HTTP has no tunnel, so it takes no name.
func (t *transport) throughProxy(req *http.Request, proxy *url.URL) (*http.Response, error) {
	host := req.URL.Hostname()
	found, err := t.addresses(req.Context(), host, true)
	if err != nil {
		return nil, err
	}
	if req.URL.Scheme != "https" {
		if _, err := netip.ParseAddr(host); err != nil {
			return nil, fmt.Errorf("%q, which the proxy would resolve for plain HTTP, %w", host, ErrPrivate)
		}
		return t.open.RoundTrip(req)
	}
	to := found[0].Unmap()
	for _, address := range found {
		if !to.Is4() && address.Unmap().Is4() { // which every proxy can reach
			to = address.Unmap()
		}
	}
	pinned := req.Clone(req.Context())
	pinned.Host, pinned.URL.Host = req.URL.Host, net.JoinHostPort(to.String(), cmp.Or(req.URL.Port(), "443"))
	tunnel := t.pool(false)
	tunnel.Proxy, tunnel.TLSClientConfig, tunnel.DisableKeepAlives = http.ProxyURL(proxy), t.tlsFor(host), true
	// This is called only for a proxy that speaks TLS itself, whose certificate has a name of its own.
	tunnel.DialTLSContext = func(ctx context.Context, network, address string) (net.Conn, error) {
		c, err := tunnel.DialContext(ctx, network, address)
		if err != nil {
			return nil, err
		}
		return tls.Client(c, t.tlsFor(proxy.Hostname())), nil
	}
	return tunnel.RoundTrip(pinned)
}
