package rpc

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	maxReply    = 16 << 20
	callTimeout = 15 * time.Second
	// maxHold bounds how long an endpoint can ask to be left alone.
	maxHold = 5 * time.Minute
	// downFor is how long an endpoint that gave no reply is not asked for a second opinion.
	downFor = time.Minute
)

// endpoint is one URL. It connects when it is first needed.
type endpoint struct {
	url       units.URL
	transport *http.Transport
	chain     atomic.Uint64 // that it was found to serve, or 0

	mu        sync.Mutex
	conn      *gethrpc.Client
	closed    bool
	heldUntil time.Time
	silentAt  time.Time
}

func newEndpoint(url units.URL) (*endpoint, error) {
	if scheme, _, _ := strings.Cut(string(url), "://"); !slices.Contains([]string{"http", "https", "ws", "wss"}, scheme) {
		return nil, fmt.Errorf("the chain's URL %s must start with http, https, ws or wss; check rpc", url)
	}
	transport := http.DefaultTransport.(*http.Transport).Clone()
	transport.MaxIdleConnsPerHost, transport.MaxConnsPerHost = 16, 16
	return &endpoint{url: url, transport: transport}, nil
}

func (e *endpoint) connect(ctx context.Context) (*gethrpc.Client, error) {
	e.mu.Lock()
	conn := e.conn
	e.mu.Unlock()
	if conn != nil {
		return conn, nil
	}
	conn, err := gethrpc.DialOptions(ctx, string(e.url), gethrpc.WithHTTPClient(&http.Client{Transport: e}), gethrpc.WithWebsocketMessageSizeLimit(maxReply))
	if err != nil {
		return nil, err
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.conn != nil || e.closed { // meanwhile
		conn.Close()
	}
	if e.conn == nil {
		e.conn = conn
	}
	return e.conn, nil
}

func (e *endpoint) close() {
	e.mu.Lock()
	conn := e.conn
	e.closed = true
	e.mu.Unlock()
	if conn != nil {
		conn.Close()
	}
	e.transport.CloseIdleConnections()
}

// RoundTrip bounds replies and heeds Retry-After, which go-ethereum's HTTP client does not.
func (e *endpoint) RoundTrip(req *http.Request) (*http.Response, error) {
	resp, err := e.transport.RoundTrip(req)
	if err != nil {
		return nil, err
	}
	resp.Body = http.MaxBytesReader(nil, resp.Body, maxReply)
	if resp.StatusCode == http.StatusTooManyRequests || resp.StatusCode == http.StatusServiceUnavailable {
		after := resp.Header.Get("Retry-After")
		if seconds, err := strconv.ParseUint(after, 10, 32); err == nil {
			e.hold(time.Duration(seconds) * time.Second)
		} else if date, err := http.ParseTime(after); err == nil {
			e.hold(time.Until(date))
		}
	}
	return resp, nil
}

// hold leaves the endpoint alone for a time.
func (e *endpoint) hold(d time.Duration) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if until := time.Now().Add(min(d, maxHold)); until.After(e.heldUntil) {
		e.heldUntil = until
	}
}

// held returns how much longer the endpoint is to be left alone.
func (e *endpoint) held() time.Duration {
	e.mu.Lock()
	defer e.mu.Unlock()
	return max(0, time.Until(e.heldUntil))
}

// down reports whether the endpoint has lately let a call time out.
func (e *endpoint) down() bool {
	e.mu.Lock()
	defer e.mu.Unlock()
	return time.Since(e.silentAt) < downFor
}

// call makes one try. It returns nil if that succeeds.
func (e *endpoint) call(ctx context.Context, q question) *failure {
	if wait := e.held(); wait > 0 {
		return &failure{kind: passing, text: fmt.Sprintf("it asks for no calls in the next %s", wait.Truncate(time.Second)+time.Second)}
	}
	attempt, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	conn, err := e.connect(attempt)
	if err == nil {
		err = q.put(attempt, conn)
	}
	if err == nil {
		return nil
	}
	if attempt.Err() != nil && ctx.Err() == nil {
		e.mu.Lock()
		e.silentAt = time.Now()
		e.mu.Unlock()
	}
	f := classify(q.method, err)
	f.text, f.mayHaveActed = e.url.Redact(f.text), f.mayHaveActed && conn != nil
	e.hold(f.pause)
	return f
}

// describe names the endpoint and its trouble, without the parts of its URL that may hold a key.
func (e *endpoint) describe(trouble string) string {
	return fmt.Sprintf("%s (%.200s)", e.url, units.Printable(trouble))
}
