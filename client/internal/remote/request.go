package remote

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/netguard"
	"github.com/vespo-oracle/oracle/internal/stall"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// call is one request to a prover.
type call struct {
	route    wire.Route
	sequence deal.Sequence
	query    string
	// A request has at most one of these. Only one with content can be repeated.
	content []byte
	body    io.ReadCloser
	// thinking is how much longer than the timeout the prover may be silent.
	thinking time.Duration
	// longest bounds a JSON reply, by default to [wire.MaxMessage].
	longest int64
}

// do makes one try, and returns the body of a successful reply. A refusal is a [wire.Refusal].
func (p *Prover) do(ctx context.Context, c call) (io.ReadCloser, error) {
	method, path := c.route.For(p.hash, c.sequence)
	limit := p.dialer.Timeout + units.Duration(c.thinking)
	ctx, timer, stop := stall.Watch(ctx, wire.StallLimit(limit.Std()), silence(limit))
	req, err := http.NewRequestWithContext(ctx, method, string(p.URL)+path+c.query, http.NoBody)
	if err == nil && len(c.content) > 0 {
		req.ContentLength, req.Body = int64(len(c.content)), &sentBody{ReadCloser: io.NopCloser(bytes.NewReader(c.content)), timer: timer}
	}
	if err == nil && c.body != nil {
		req.ContentLength, req.TransferEncoding = -1, []string{"chunked"} // or the transport would read ahead to see if it is empty
		req.Body = &sentBody{ReadCloser: c.body, timer: timer}
		req.Header.Set("Expect", "100-continue") // so that a refusal leaves the body unused
	}
	if err == nil && c.route != wire.RouteOffer && c.route != wire.RouteSignedOffer {
		var header string
		header, err = p.authorize(method, path)
		req.Header.Set("Authorization", header)
		req.Header.Set(wire.PreferHeader, wire.PreferAsync)
	}
	if err != nil {
		stop()
		return nil, err
	}
	resp, err := p.dialer.HTTP.Do(req) //nolint:bodyclose // the body that we return closes it
	if err != nil {
		defer stop()
		return nil, p.unreachable(ctx, err)
	}
	timer.Moved(0)
	body := receivedBody{resp.Body, timer, stop, func(err error) error { return p.unreachable(ctx, err) }}
	status := statusOf(resp)
	if status == (bareStatus{code: http.StatusOK}) {
		return body, nil
	}
	defer body.Close()
	text, _ := io.ReadAll(io.LimitReader(body, 4096)) // the status says enough without it
	refusal, err := durable.DecodeJSON[wire.Refusal]("the refusal", text, wire.Format)
	if err != nil {
		return nil, fmt.Errorf("%w at %s: %w", fault.ErrUnreachable, p.URL, status)
	}
	refusal.Status = resp.StatusCode
	return nil, fmt.Errorf("the prover refuses: %w", &refusal)
}

type credential struct {
	method, path string
	second       int64
	header       string
}

// authorize is [wire.Authorize], which gives the same for all of an upload's parts within a second.
func (p *Prover) authorize(method, path string) (_ string, err error) {
	c := credential{method: method, path: path, second: time.Now().Unix()}
	if last := p.signed.Load(); last != nil && last.method == method && last.path == path && last.second == c.second {
		return last.header, nil
	}
	if c.header, err = wire.Authorize(p.dialer.Wallet, p.dialer.Domain, p.hash, method, path); err == nil {
		p.signed.Store(&c)
	}
	return c.header, err
}

func (p *Prover) unreachable(ctx context.Context, err error) error {
	if errors.Is(context.Cause(ctx), context.Canceled) {
		return context.Canceled
	}
	if failed, ok := errors.AsType[*url.Error](err); ok {
		err = failed.Err
	}
	if errors.Is(err, netguard.ErrPrivate) {
		return fmt.Errorf("%w at %s, which came from the list of provers: %w; set allow_private_provers if you trust it", fault.ErrUnreachable, p.URL, err)
	}
	return fmt.Errorf("%w at %s (%w); check that it is running, and try again", fault.ErrUnreachable, p.URL, err)
}

func refusedWith(err error, status int) bool {
	refusal, ok := errors.AsType[*wire.Refusal](err)
	return ok && refusal.Status == status
}

// message is a JSON reply.
type message interface {
	wire.Offer | wire.SignedOffer | wire.Commit | wire.Quote | wire.Scrub | wire.Answer | wire.Progress
}

// exchange makes a request that does no harm if it arrives twice, and tries again after passing trouble.
// It also asks again while the prover says that it is at work.
func exchange[T message](ctx context.Context, p *Prover, c call) (reply T, err error) {
	working := func(err error) bool { return refusedWith(err, http.StatusAccepted) }
	err = retrying(ctx, p.dialer.Timeout.Std()+c.thinking, working, func() error {
		return p.dialer.persist(ctx, func() (err error) {
			reply, err = exchangeOnce[T](ctx, p, c)
			return err
		})
	})
	if working(err) {
		err = p.unreachable(ctx, errors.New("it has not finished in the time that it is allowed"))
	}
	return reply, err
}

func exchangeOnce[T message](ctx context.Context, p *Prover, c call) (reply T, err error) {
	body, err := p.do(ctx, c)
	if err != nil {
		return reply, err
	}
	defer body.Close()
	longest := cmp.Or(c.longest, wire.MaxMessage)
	text, err := io.ReadAll(io.LimitReader(body, longest))
	if err != nil {
		return reply, err
	}
	reply, err = durable.DecodeJSON[T]("the reply from "+p.URL.String(), text, wire.Format)
	if err != nil && int64(len(text)) < longest && !json.Valid(text) {
		err = p.unreachable(ctx, errors.New("its reply is cut short, or is not a prover's"))
	}
	return reply, err
}
