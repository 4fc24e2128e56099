// Package chain reads the Oracle contract's state and sends transactions to
// it, through a JSON-RPC endpoint that may be slow, behind or down.
//
// Nothing here subscribes. Callers poll for a new block and then work out what
// is due from the contract's state, so a lost event or a reorg costs nothing.
package chain

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	maxReply    = 16 << 20
	callTimeout = 15 * time.Second
	callTries   = 5
	firstPause  = 100 * time.Millisecond // doubles after each try
)

// ErrUnreachable means that the endpoint gave no usable reply, even after retries.
var ErrUnreachable = errors.New("cannot reach the chain")

// Node is a connection to a JSON-RPC endpoint.
type Node struct {
	rpc  *rpc.Client
	url  units.URL
	poll time.Duration
	tip  tip
}

// Dial connects to an endpoint, which is asked for new blocks once every poll.
func Dial(ctx context.Context, endpoint units.URL, poll time.Duration) (*Node, error) {
	if endpoint == "" {
		return nil, errors.New("no chain is set; give its JSON-RPC URL with --rpc, or as rpc in config.toml")
	}
	if scheme, _, _ := strings.Cut(string(endpoint), "://"); !slices.Contains([]string{"http", "https", "ws", "wss"}, scheme) {
		return nil, fmt.Errorf("the chain's URL %s must start with http, https, ws or wss; check rpc", endpoint)
	}
	transport := http.DefaultTransport.(*http.Transport).Clone()
	transport.MaxIdleConnsPerHost, transport.MaxConnsPerHost = 16, 16
	dialing, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	n := &Node{url: endpoint, poll: poll}
	var err error
	n.rpc, err = rpc.DialOptions(dialing, string(endpoint),
		rpc.WithHTTPClient(&http.Client{Transport: limitedTransport{transport}}),
		rpc.WithWebsocketMessageSizeLimit(maxReply))
	if err != nil {
		return nil, n.unreachable(err)
	}
	return n, nil
}

// Close ends the connection.
func (n *Node) Close() { n.rpc.Close() }

// limitedTransport bounds replies, which go-ethereum's HTTP client does not.
type limitedTransport struct{ next http.RoundTripper }

func (t limitedTransport) RoundTrip(req *http.Request) (*http.Response, error) {
	resp, err := t.next.RoundTrip(req)
	if err == nil {
		resp.Body = http.MaxBytesReader(nil, resp.Body, maxReply)
	}
	return resp, err
}

// request makes a JSON-RPC call. It retries what may pass, and returns the
// node's own refusals as [rpc.Error].
func request[T any](ctx context.Context, n *Node, method string, params ...any) (T, error) {
	for try, pause := 1, firstPause; ; try, pause = try+1, 2*pause {
		var result T
		attempt, cancel := context.WithTimeout(ctx, callTimeout)
		err := n.rpc.CallContext(attempt, &result, method, params...)
		cancel()
		switch {
		case err == nil:
			return result, nil
		case ctx.Err() != nil:
			return result, context.Cause(ctx)
		case refused(err):
			return result, err
		case try == callTries || !mayPass(err):
			return result, n.unreachable(err)
		}
		if err := Sleep(ctx, pause); err != nil {
			return result, err
		}
	}
}

// read is request for a question that a working node never refuses, so that a
// refusal is the node's trouble, and may pass.
func read[T any](ctx context.Context, n *Node, method string, params ...any) (T, error) {
	result, err := request[T](ctx, n, method, params...)
	if refused(err) {
		err = n.unreachable(err)
	}
	return result, err
}

// refused tells a node's considered answer from overload and from lag, which
// providers also report as JSON-RPC errors.
func refused(err error) bool {
	_, answered := errors.AsType[rpc.Error](err)
	return answered && !says(err, "rate limit", "too many requests", "timed out", "timeout", "header not found",
		"unknown block", "block not found", "blockoutofrange", "indexing is in progress", "try again")
}

func mayPass(err error) bool {
	if status, ok := errors.AsType[rpc.HTTPError](err); ok {
		return status.StatusCode == http.StatusTooManyRequests || status.StatusCode == http.StatusRequestTimeout || status.StatusCode >= 500
	}
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	return !tooLarge
}

// says reports whether an error's text has one of the phrases. Nodes agree on
// no error codes, so their text is all there is.
func says(err error, phrases ...string) bool {
	if err == nil {
		return false
	}
	text := strings.ToLower(err.Error())
	for _, phrase := range phrases {
		if strings.Contains(text, phrase) {
			return true
		}
	}
	return false
}

// unreachable describes a failed call without the URL's path, which may hold an API key.
func (n *Node) unreachable(err error) error {
	cause := err.Error()
	if failed, ok := errors.AsType[*url.Error](err); ok {
		cause = failed.Err.Error()
	}
	if status, ok := errors.AsType[rpc.HTTPError](err); ok {
		cause = "HTTP " + status.Status
	}
	return fmt.Errorf("%w at %s (%.200s); check rpc, and that the node is running", ErrUnreachable, n.url, cause)
}

// Sleep waits for d, or until ctx ends.
func Sleep(ctx context.Context, d time.Duration) error {
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-timer.C:
		return nil
	}
}

// Pause waits for one poll interval.
func (n *Node) Pause(ctx context.Context) error { return Sleep(ctx, n.poll) }
