package gateway

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/vespo-oracle/oracle/internal/netguard"
	"github.com/vespo-oracle/oracle/internal/retry"
)

const (
	foreignRedirects = 5
	// foreignTries bounds the failures for one block. Being told to slow down is none.
	foreignTries = 5
)

var foreignPauses = retry.Policy{First: 500 * time.Millisecond, Longest: 15 * time.Second}

// NewForeignClient is [NewClient] for a gateway that somebody else runs, such as a
// public one. It follows redirects to other hosts, but none from a public address to a
// private one, and none from HTTPS to HTTP. It waits as Retry-After asks, and after
// the status 429 or 503 all its requests do.
func NewForeignClient(baseURL string) (*Client, error) {
	return newForeignClient(baseURL, netguard.Guard{}.Redirects())
}

func newForeignClient(baseURL string, transport http.RoundTripper) (*Client, error) {
	c, err := NewClient(baseURL, &http.Client{Transport: transport})
	if err != nil {
		return nil, err
	}
	// A gateway may search the network for a minute before it sends anything.
	c.StallTimeout, c.Patience, c.pace = 90*time.Second, 5*time.Minute, new(pacer)
	c.http.CheckRedirect = c.checkForeignRedirect
	return c, nil
}

func (c *Client) checkForeignRedirect(next *http.Request, via []*http.Request) error {
	switch to := next.URL; {
	case len(via) > foreignRedirects:
		return fmt.Errorf("%w: it redirects more than %d times", ErrRefused, foreignRedirects)
	case to.Scheme != "https" && (to.Scheme != "http" || via[len(via)-1].URL.Scheme == "https"):
		return fmt.Errorf("%w: it redirects to a URL that is not HTTPS", ErrRefused)
	case to.Host == c.base.Host, strings.HasSuffix(to.Host, ".ipfs."+c.base.Host):
		to.User = c.base.User
	}
	next.Header.Del("Referer") // The URL may hold a token.
	return nil
}

// A pacer holds back all requests to a gateway that has asked for a pause.
type pacer struct {
	reached atomic.Bool // the gateway has answered, so its address is right

	mu    sync.Mutex
	until time.Time
}

// hold makes the pause last at least until the given time, and returns its end.
func (p *pacer) hold(until time.Time) time.Time {
	p.mu.Lock()
	defer p.mu.Unlock()
	if until.After(p.until) {
		p.until = until
	}
	return p.until
}

// await waits for a request's own time, and for the end of any pause.
func (p *pacer) await(ctx context.Context, own, deadline time.Time, last error) error {
	for {
		wait := max(time.Until(own), time.Until(p.hold(time.Time{})))
		switch {
		case wait <= 0:
			return nil
		case wait > time.Until(deadline):
			return fmt.Errorf("%w; try again in %v, or use another gateway", last, wait.Round(time.Second))
		}
		if err := retry.Sleep(ctx, wait); err != nil {
			return err
		}
	}
}

// persistPolitely repeats an attempt at the pace that the gateway asks for.
func (c *Client) persistPolitely(ctx context.Context, attempt func() error) error {
	deadline, pauses := time.Now().Add(c.Patience), foreignPauses.Backoff()
	if end, ok := ctx.Deadline(); ok && end.Before(deadline) {
		deadline = end
	}
	var next time.Time
	for err, failures := errBusy, 0; ; {
		if err := c.pace.await(ctx, next, deadline, err); err != nil {
			return err
		}
		err = attempt()
		refused, answered := errors.AsType[refusal](err)
		if err == nil || answered {
			c.pace.reached.Store(true)
		}
		if errors.Is(err, netguard.ErrPrivate) {
			return fmt.Errorf("%w: its redirect was not followed, since %w; if you trust that server, name it as the gateway", ErrRefused, err)
		}
		if err == nil || ctx.Err() != nil || !c.worthRepeating(err) {
			return err
		}
		next = time.Now().Add(max(refused.wait, pauses.Next()))
		overloaded := refused.status == http.StatusServiceUnavailable
		if overloaded || refused.status == http.StatusTooManyRequests {
			c.pace.hold(next)
		}
		if refused.status != http.StatusTooManyRequests && (!overloaded || refused.wait == 0) {
			failures++
		}
		if failures == foreignTries {
			return fmt.Errorf("%w, %d times; try again later, or use another gateway", err, failures)
		}
	}
}

// worthRepeating leaves out the errors that show a wrong address, so that those are told at once.
func (c *Client) worthRepeating(err error) bool {
	if _, untrusted := errors.AsType[*tls.CertificateVerificationError](err); untrusted || errors.Is(err, http.ErrSchemeMismatch) {
		return false
	}
	if failed, ok := errors.AsType[*net.OpError](err); ok && failed.Op == "dial" {
		return c.pace.reached.Load()
	}
	return mayPass(err)
}

// retryAfter reads the header of that name, as seconds or as a date. It gives 0 for one that
// is missing or malformed. A date counts from the reply's own, since the clocks may differ.
func retryAfter(header http.Header) time.Duration {
	text := header.Get("Retry-After")
	if seconds, err := strconv.ParseUint(text, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return time.Duration(seconds) * time.Second
	}
	then, err := http.ParseTime(text)
	if err != nil {
		return 0
	}
	now, err := http.ParseTime(header.Get("Date"))
	if err != nil {
		now = time.Now()
	}
	return max(0, then.Sub(now))
}
