// Package rpc talks to a node of an EVM chain through JSON-RPC endpoints, each of
// which may be slow, behind or down. It knows no contract.
//
// Nothing here subscribes. Callers poll for a new block and then work out what
// is due from the contract's state, so a lost event or a reorg costs nothing.
package rpc

import (
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/internal/units"
)

// Client makes JSON-RPC calls at one endpoint, and moves to another when that fails.
type Client struct{ roster }

// roster is the endpoints, and which of them is in use.
type roster struct {
	endpoints []*endpoint // in order of preference

	mu      sync.Mutex
	chain   uint64 // that every endpoint must serve; 0 until it is known
	current *endpoint
	movedAt time.Time
	moved   func(text string)
}

func newClient(urls units.URLs) (*Client, error) {
	c := new(Client)
	for _, url := range urls.List() {
		e, err := newEndpoint(url)
		if err != nil {
			return nil, err
		}
		c.endpoints = append(c.endpoints, e)
	}
	if len(c.endpoints) == 0 {
		return nil, errors.New("no chain is set; give its JSON-RPC URL with --rpc, or as rpc in config.toml")
	}
	c.current = c.endpoints[0]
	return c, nil
}

// Steer names the chain that every endpoint must serve, which is otherwise that of the first
// to answer. Moved, unless nil, hears of each move to another endpoint. Call it before any call.
func (c *Client) Steer(chain uint64, moved func(text string)) { c.chain, c.moved = chain, moved }

// URL returns the endpoint in use.
func (c *Client) URL() units.URL { return c.inOrder()[0].url }

// Close ends the connections.
func (c *Client) Close() {
	for _, e := range c.endpoints {
		e.close()
	}
}

// inOrder returns the endpoint in use, and then the others.
func (r *roster) inOrder() []*endpoint {
	r.mu.Lock()
	defer r.mu.Unlock()
	at := slices.Index(r.endpoints, r.current)
	return slices.Concat(r.endpoints[at:at+1], r.endpoints[:at], r.endpoints[at+1:])
}

// move leaves one endpoint for another, unless some other call has left it already.
func (r *roster) move(from, to *endpoint, why string) {
	r.mu.Lock()
	moving := r.current == from && from != to
	if moving {
		r.current, r.movedAt = to, time.Now()
	}
	r.mu.Unlock()
	if !moving {
		return
	}
	from.chain.Store(0) // what comes back at that address may be another node
	if r.moved != nil {
		r.moved(fmt.Sprintf("Using the node at %s in place of %s (%s).", to.url, from.url, why))
	}
}

func (r *roster) sinceMove() time.Duration {
	r.mu.Lock()
	defer r.mu.Unlock()
	return time.Since(r.movedAt)
}

// wanted returns the chain that endpoints must serve, which becomes seen if there is none yet.
func (r *roster) wanted(seen uint64) uint64 {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.chain == 0 {
		r.chain = seen
	}
	return r.chain
}

// ErrUnreachable means that no endpoint gave a usable reply, even after retries.
var ErrUnreachable = errors.New("cannot reach the chain")

// Unreachable makes an [ErrUnreachable] of something wrong in the reply of the endpoint in use.
func (c *Client) Unreachable(err error) error {
	e := c.inOrder()[0]
	return unreachable(e.describe(e.url.Redact(err.Error())))
}

func unreachable(where string) error {
	return fmt.Errorf("%w at %s; check rpc, and that the node is running", ErrUnreachable, where)
}
