package netguard

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"slices"
	"strings"
	"time"
)

const (
	dialTimeout = 30 * time.Second
	// headStart is how long an address is tried alone, before the next one is tried too.
	headStart = 300 * time.Millisecond
)

// addresses resolves a host once. With onlyPublic it leaves out the other addresses.
func (g Guard) addresses(ctx context.Context, host string, onlyPublic bool) ([]netip.Addr, error) {
	literal, err := netip.ParseAddr(host)
	found := []netip.Addr{literal}
	if err != nil {
		name := host
		if belowLocalhost(host) { // not every resolver knows names below it
			name = "localhost"
		}
		if found, err = g.Lookup(ctx, "ip", name); err != nil {
			return nil, &net.OpError{Op: "dial", Net: "tcp", Err: err}
		}
	}
	if onlyPublic {
		found = slices.DeleteFunc(slices.Clone(found), func(a netip.Addr) bool { return !public(a) })
	}
	if len(found) == 0 {
		return nil, fmt.Errorf("%q %w", host, ErrPrivate)
	}
	return found, nil
}

func belowLocalhost(host string) bool { return strings.HasSuffix(strings.ToLower(host), ".localhost") }

// dialer returns a function that connects to the very addresses that it has checked.
func (g Guard) dialer(onlyPublic bool) func(ctx context.Context, network, address string) (net.Conn, error) {
	return func(ctx context.Context, network, address string) (net.Conn, error) {
		ctx, cancel := context.WithTimeout(ctx, dialTimeout)
		defer cancel()
		host, port, err := net.SplitHostPort(address)
		if err != nil {
			return nil, err
		}
		found, err := g.addresses(ctx, host, onlyPublic)
		if err != nil {
			return nil, err
		}
		return g.race(ctx, network, found, port)
	}
}

// race returns the first connection that is made, so that a dead address costs little.
// The caller then ends ctx, and with it the other attempts.
func (g Guard) race(ctx context.Context, network string, addresses []netip.Addr, port string) (net.Conn, error) {
	made, failed := make(chan net.Conn), make(chan error, len(addresses))
	attempt := func(to netip.Addr) {
		c, err := g.Dial(ctx, network, net.JoinHostPort(to.String(), port))
		if err != nil {
			failed <- err
			return
		}
		select {
		case made <- conn{c, to}:
		case <-ctx.Done():
			failed <- errors.Join(ctx.Err(), c.Close())
		}
	}
	var first error
	for started, over := 0, 0; over < len(addresses); {
		var next <-chan time.Time
		if started < len(addresses) {
			go attempt(addresses[started].Unmap())
			started, next = started+1, time.After(headStart)
		}
		select {
		case c := <-made:
			return c, nil
		case err := <-failed:
			first, over = cmp.Or(first, err), over+1
		case <-next:
		}
	}
	return nil, first
}

// conn knows the address that was asked for, and tells it through any TLS above it.
type conn struct {
	net.Conn
	to netip.Addr
}

func (c conn) RemoteAddr() net.Addr { return peer{c.Conn.RemoteAddr(), c.to} }

type peer struct {
	net.Addr
	dialled netip.Addr
}
