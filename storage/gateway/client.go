// Package gateway fetches blocks over HTTP, by the trustless gateway
// specification: https://specs.ipfs.tech/http-gateways/trustless-gateway/.
package gateway

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/stall"
	"github.com/vespo-oracle/oracle/storage/internal/block"
)

// ErrNotServed reports that a gateway answered, but not with the block. Any
// other error of a Client means that no whole answer came, which may be the
// fault of either side.
var ErrNotServed = block.ErrNotServed

// ErrRefused is an [ErrNotServed] that says nothing about the block: the status
// was neither 404 nor 410, so it may come from overload, or from a proxy.
var ErrRefused = fmt.Errorf("%w", ErrNotServed)

const (
	rawType      = "application/vnd.ipld.raw"
	maxRedirects = 3
	// A gateway must send this much within each stall timeout, so that it cannot
	// keep a client waiting for ever with a trickle.
	minProgress = 16 << 10
)

var whileBusy = retry.Policy{First: 50 * time.Millisecond, Tries: 6}

// A Client reads blocks from a gateway. It is safe for concurrent use.
type Client struct {
	// StallTimeout is how long a request may go without progress. It starts at 30
	// seconds, and may be changed before the first request.
	StallTimeout time.Duration
	// Patience is how long to go on asking after an error that may pass: no whole
	// answer, or the status 408, 429 or 5xx. With 0, only 429 is tried again, briefly.
	// A client from [NewForeignClient] starts with 5 minutes.
	Patience time.Duration

	base *url.URL
	http http.Client
	pace *pacer // nil unless the gateway is a foreign one
}

// NewClient returns a client of the gateway whose /ipfs/ lies under baseURL. It
// uses a copy of hc, or of the default client if hc is nil, that follows no
// redirect to another host but a subdomain gateway's CID.ipfs.HOST.
func NewClient(baseURL string, hc *http.Client) (*Client, error) {
	base, err := url.Parse(baseURL)
	if err != nil || (base.Scheme != "http" && base.Scheme != "https") || base.Host == "" {
		return nil, errors.New("a gateway's URL must have the form http://HOST or https://HOST")
	}
	c := &Client{StallTimeout: 30 * time.Second, base: base}
	if hc != nil {
		c.http = *hc
	}
	c.http.CheckRedirect = func(next *http.Request, via []*http.Request) error {
		subdomain := strings.HasSuffix(next.URL.Host, ".ipfs."+base.Host)
		if len(via) > maxRedirects || next.URL.Host != base.Host && !subdomain || next.URL.Scheme != base.Scheme {
			return http.ErrUseLastResponse
		}
		if subdomain && base.Hostname() == "localhost" { // not every resolver knows names below it
			next.Host, next.URL.Host = next.URL.Host, base.Host
		}
		return nil
	}
	return c, nil
}

// ReadBlock fetches a block of at most 2 MiB, and verifies it.
func (c *Client) ReadBlock(ctx context.Context, id cid.Cid) (blocks.Block, error) {
	if err := block.CheckCID(id); err != nil {
		return nil, err
	}
	if b, ok := block.Inline(id); ok {
		return b, nil
	}
	data, err := c.read(ctx, id, nil, block.MaxSize)
	if err != nil {
		return nil, err
	}
	b, err := block.Verify(id, data)
	if errors.Is(err, block.ErrMismatch) {
		return nil, c.mismatch(id)
	}
	return b, err
}

// ReadUnverified fills buf with a block of exactly that length, and does not
// check it against its CID: the caller must, and can hash many at once. After an
// error buf holds rubbish.
func (c *Client) ReadUnverified(ctx context.Context, id cid.Cid, buf []byte) error {
	data, err := c.read(ctx, id, buf[:0:len(buf)], len(buf))
	if err == nil && len(data) != len(buf) {
		return c.mismatch(id)
	}
	return err
}

func (c *Client) mismatch(id cid.Cid) error {
	return fmt.Errorf("block %s from %s: %w: %w", id, c.base.Host, ErrNotServed, block.ErrMismatch)
}

func (c *Client) read(ctx context.Context, id cid.Cid, buf []byte, limit int) ([]byte, error) {
	repeat := c.persist
	if c.pace != nil {
		repeat = c.persistPolitely
	}
	var data []byte
	err := repeat(ctx, func() (err error) {
		data, err = c.fetch(ctx, id, buf, limit)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("block %s from %s: %w", id, c.base.Host, err)
	}
	return data, nil
}

func (c *Client) persist(ctx context.Context, attempt func() error) error {
	var start time.Time // of the last try; a long one has been repeated by the transport already
	policy, again := whileBusy, func(err error) bool { return errors.Is(err, errBusy) }
	if c.Patience > 0 {
		policy = retry.Policy{First: whileBusy.First, Longest: 2 * time.Second, For: c.Patience}
		again = func(err error) bool {
			return errors.Is(err, errStalled) || mayPass(err) && time.Since(start) < c.Patience/3
		}
	}
	return policy.Do(ctx, again, func() error {
		start = time.Now()
		return attempt()
	})
}

func mayPass(err error) bool {
	return !errors.Is(err, ErrNotServed) || errors.Is(err, errBusy) || errors.Is(err, errTrouble)
}

var (
	errTrouble = fmt.Errorf("%w", ErrRefused)
	errBusy    = fmt.Errorf("%w: the gateway has too many requests", ErrRefused)
	errStalled = errors.New("the gateway has stalled")
)

func (c *Client) fetch(ctx context.Context, id cid.Cid, buf []byte, limit int) (data []byte, err error) {
	ctx, timer, stop := stall.Watch(ctx, stall.Limit{Silence: c.StallTimeout, Rate: minProgress / c.StallTimeout.Seconds()}, errStalled)
	defer stop()

	target := c.base.JoinPath("ipfs", id.String())
	query := target.Query() // which may have a token
	query.Set("format", "raw")
	target.RawQuery = query.Encode()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, target.String(), nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Accept", rawType)
	request.Header.Set("Accept-Encoding", "identity")
	response, err := c.http.Do(request)
	if err != nil {
		if wrapped := new(url.Error); errors.As(err, &wrapped) {
			err = wrapped.Err // The URL may hold a token.
		}
		if strings.HasPrefix(err.Error(), "failed to parse Location") { // net/http quotes it, token and all
			err = fmt.Errorf("%w: it redirects to something that is not a URL", ErrRefused)
		}
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		_, _ = io.CopyN(io.Discard, response.Body, 4096) // so that the connection can be used again
		return nil, refusalOf(response)
	}
	return readBody(response, buf, limit, timer)
}

// A refusal is an answer other than 200.
type refusal struct {
	error
	status int
	wait   time.Duration // that Retry-After asks for
}

func (r refusal) Unwrap() error { return r.error }

func refusalOf(response *http.Response) refusal {
	status, cause := response.StatusCode, ErrRefused
	switch {
	case status == http.StatusTooManyRequests:
		cause = errBusy
	case status == http.StatusNotFound, status == http.StatusGone:
		cause = ErrNotServed
	case status == http.StatusRequestTimeout, status >= http.StatusInternalServerError:
		cause = errTrouble
	}
	return refusal{fmt.Errorf("%w: status %d %s", cause, status, http.StatusText(status)), status, retryAfter(response.Header)}
}

// readBody appends the body to buf, which grows only if it is too small.
func readBody(response *http.Response, buf []byte, limit int, timer *stall.Timer) ([]byte, error) {
	tooLarge := func() error { return fmt.Errorf("%w: the answer has more than %d bytes", ErrNotServed, limit) }
	if response.ContentLength > int64(limit) {
		return nil, tooLarge()
	}
	buf = slices.Grow(buf, int(max(0, response.ContentLength)))
	for int64(len(buf)) != response.ContentLength {
		if len(buf) == cap(buf) && len(buf) < limit {
			buf = slices.Grow(buf, max(len(buf), minProgress))
		}
		free := buf[len(buf):min(cap(buf), limit)]
		if len(free) == 0 {
			free = make([]byte, 1) // to see whether the body ends here
		}
		n, err := response.Body.Read(free)
		if len(buf)+n > limit {
			return nil, tooLarge()
		}
		buf = buf[:len(buf)+n]
		if err == io.EOF {
			break
		} else if err != nil {
			return nil, err
		}
		timer.Moved(n)
		timer.Wait()
	}
	return buf, nil
}
