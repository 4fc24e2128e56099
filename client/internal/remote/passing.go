package remote

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strings"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/netguard"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

const (
	// requestPatience is how long one request is tried again, unless the timeout is shorter.
	requestPatience = 20 * time.Second
	// dialPatience is the same where nothing takes the connection, which is often a wrong URL.
	dialPatience = 2 * time.Second
)

// retrying repeats attempt while again accepts its error, for so long after the first failure.
func retrying(ctx context.Context, patience time.Duration, again func(error) bool, attempt func() error) error {
	return retry.Policy{First: 100 * time.Millisecond, Longest: 2 * time.Second, For: patience}.Do(ctx, again, attempt)
}

// persist repeats a request for as long as its trouble may pass.
func (d Dialer) persist(ctx context.Context, attempt func() error) error {
	start := time.Now()
	return retrying(ctx, min(d.Timeout.Std(), requestPatience), func(err error) bool {
		if failed, ok := errors.AsType[*net.OpError](err); ok && failed.Op == "dial" {
			return time.Since(start) < dialPatience
		}
		_, silent := errors.AsType[silence](err) // which has used up the timeout already
		return !silent && Passing(err)
	}, attempt)
}

// Passing reports whether an error may be gone at the next try: the connection failed,
// something in between answered for the prover, or the prover found us too slow.
func Passing(err error) bool {
	if status, ok := errors.AsType[bareStatus](err); ok {
		return status.passing()
	}
	if _, untrusted := errors.AsType[*tls.CertificateVerificationError](err); untrusted || errors.Is(err, netguard.ErrPrivate) {
		return false
	}
	return errors.Is(err, fault.ErrUnreachable) || refusedWith(err, http.StatusRequestTimeout)
}

// silence is the cause of a request that stalled for so long.
type silence units.Duration

func (s silence) Error() string {
	return fmt.Sprintf("it was silent, or nearly so, for %s", units.Duration(s))
}

// bareStatus is a reply that is neither a prover's success nor its refusal.
type bareStatus struct {
	code int
	page bool // it is HTML, which no prover sends on these routes
}

func statusOf(resp *http.Response) bareStatus {
	return bareStatus{resp.StatusCode, strings.HasPrefix(strings.ToLower(resp.Header.Get("Content-Type")), "text/html")}
}

func (s bareStatus) passing() bool {
	switch s.code {
	case http.StatusRequestTimeout, http.StatusTooManyRequests, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout:
		return true
	case http.StatusRequestEntityTooLarge:
		return false
	}
	return s.page
}

func (s bareStatus) Error() string {
	fix := "check the URL"
	switch {
	case s.code == http.StatusRequestEntityTooLarge:
		fix = "its operator must upgrade the prover, or let its proxy pass larger requests"
	case s.passing():
		fix = "check the URL, or try again later"
	}
	return fmt.Sprintf("it answers HTTP %d, and not as a prover does; %s", s.code, fix)
}

// lacksRoute reports whether the reply was that of a prover which is too old for the request.
func lacksRoute(err error) bool {
	status, ok := errors.AsType[bareStatus](err)
	return ok && !status.page && (status.code == http.StatusNotFound || status.code == http.StatusMethodNotAllowed)
}

// gatewayTransport retries the requests for blocks. It also keeps a proxy's page from
// the gateway's client, which would take it for a wrong or a missing block.
type gatewayTransport struct {
	dialer Dialer
	next   http.RoundTripper
}

func (t gatewayTransport) RoundTrip(req *http.Request) (resp *http.Response, err error) {
	err = t.dialer.persist(req.Context(), func() (err error) {
		if resp, err = t.next.RoundTrip(req); err != nil { //nolint:bodyclose // the caller closes it
			return fault.As(fault.ErrUnreachable, err)
		}
		if status := statusOf(resp); status.passing() {
			_ = resp.Body.Close() // we want none of it
			return fault.As(fault.ErrUnreachable, status)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return resp, nil
}

// Patience is how a download that makes no progress is tried again.
func (p *Prover) Patience() retry.Policy {
	return retry.Policy{First: time.Second / 10, Longest: 2 * time.Second, For: min(p.dialer.Timeout.Std(), requestPatience)}
}

// Outage reports whether the error of a download says nothing of the data: no whole
// reply came, the prover is busy, or something else answers in its place.
func (p *Prover) Outage(ctx context.Context, err error) bool {
	if Passing(err) {
		return true
	}
	if refusal, ok := errors.AsType[*wire.Refusal](err); ok {
		return refusal.Status == http.StatusTooManyRequests || refusal.Status >= http.StatusInternalServerError
	}
	if lacksRoute(err) || errors.Is(err, wire.ErrMalformed) {
		_, err := p.Offer(ctx) // a proxy without its backend may give such a reply to everything
		return err != nil
	}
	return errors.Is(err, fault.ErrUnreachable)
}
