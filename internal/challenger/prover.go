package challenger

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/gateway"
)

// proverClient speaks to the prover of one deal.
type proverClient struct {
	client  *Client
	url     units.URL
	hash    common.Hash
	gateway *gateway.Client
}

func (c *Client) reach(at units.URL, hash common.Hash) (*proverClient, error) {
	blocks, err := gateway.NewClient(string(at), c.http)
	if err != nil {
		return nil, fmt.Errorf("the prover's URL is not usable: %w", err)
	}
	blocks.StallTimeout = c.config.Timeout.Std()
	return &proverClient{c, at, hash, blocks}, nil
}

// call is one request to a prover.
type call struct {
	route    wire.Route
	sequence deal.Sequence
	query    string
	body     io.ReadCloser
	// thinking is how much longer than the timeout the prover may be silent.
	thinking time.Duration
}

// do returns the body of a successful reply. A refusal is a [wire.Refusal].
func (p *proverClient) do(ctx context.Context, c call) (io.ReadCloser, error) {
	method, path := c.route.For(p.hash, c.sequence)
	ctx, dog := watch(ctx, p.client.config.Timeout.Std()+c.thinking)
	req, err := http.NewRequestWithContext(ctx, method, string(p.url)+path+c.query, http.NoBody)
	if err == nil && c.body != nil {
		req.ContentLength, req.TransferEncoding = -1, []string{"chunked"} // or the transport would read ahead to see if it is empty
		req.Body = &sentBody{ReadCloser: c.body, dog: dog}
		req.Header.Set("Expect", "100-continue") // so that a refusal leaves the body unused
	}
	if err == nil && c.route != wire.RouteOffer && c.route != wire.RoutePieces {
		var credential string
		credential, err = wire.Authorize(p.client.wallet, p.client.Oracle.Domain, p.hash, method, path)
		req.Header.Set("Authorization", credential)
	}
	if err != nil {
		dog.stop()
		return nil, err
	}
	resp, err := p.client.http.Do(req) //nolint:bodyclose // the body that we return closes it
	if err != nil {
		defer dog.stop()
		return nil, p.unreachable(ctx, err)
	}
	dog.moved(0)
	body := receivedBody{resp.Body, dog, func(err error) error { return p.unreachable(ctx, err) }}
	if resp.StatusCode == http.StatusOK {
		return body, nil
	}
	defer body.Close()
	text, _ := io.ReadAll(io.LimitReader(body, 4096)) // the status says enough without it
	refusal, err := durable.DecodeJSON[wire.Refusal]("the refusal", text, wire.Format)
	if err != nil {
		return nil, fmt.Errorf("%w at %s: it answers HTTP %d, and not as a prover does; check the URL", errUnreachable, p.url, resp.StatusCode)
	}
	refusal.Status = resp.StatusCode
	return nil, fmt.Errorf("the prover refuses: %w", &refusal)
}

var errUnreachable = errors.New("cannot reach the prover")

func (p *proverClient) unreachable(ctx context.Context, err error) error {
	if errors.Is(context.Cause(ctx), context.Canceled) {
		return context.Canceled
	}
	if failed, ok := errors.AsType[*url.Error](err); ok {
		err = failed.Err
	}
	return fmt.Errorf("%w at %s (%w); check that it is running, and try again", errUnreachable, p.url, err)
}

func refusedWith(err error, status int) bool {
	refusal, ok := errors.AsType[*wire.Refusal](err)
	return ok && refusal.Status == status
}

func exchange[T wire.Offer | wire.Held | wire.Quote | wire.Scrub](ctx context.Context, p *proverClient, c call) (reply T, err error) {
	body, err := p.do(ctx, c)
	if err != nil {
		return reply, err
	}
	defer body.Close()
	text, err := io.ReadAll(io.LimitReader(body, wire.MaxMessage))
	if err != nil {
		return reply, err
	}
	return durable.DecodeJSON[T]("the reply from "+p.url.String(), text, wire.Format)
}

// stream is exchange with a body of frames that write produces meanwhile. While
// the prover is too busy to start, it waits, for as long as the timeout.
func stream[T wire.Held | wire.Scrub](ctx context.Context, p *proverClient, c call, write func(context.Context, *wire.Writer) error) (T, error) {
	for start := time.Now(); ; {
		body := newFrameBody(ctx, write)
		c.body = body
		reply, err := exchange[T](ctx, p, c)
		started, own := body.finish()
		// Our own reason for breaking off says more than the broken connection does.
		if own != nil && !errors.Is(own, io.ErrClosedPipe) && !errors.Is(own, context.Canceled) {
			return reply, own
		}
		if started || !refusedWith(err, http.StatusTooManyRequests) || time.Since(start) > p.client.config.Timeout.Std() || chain.Sleep(ctx, time.Second) != nil {
			return reply, err
		}
	}
}

// frameBody is a request's body that is produced from its first read on.
type frameBody struct {
	*io.PipeReader
	once    sync.Once
	produce func()
	stop    context.CancelFunc
	written chan error // closed without a value if it never started
}

func newFrameBody(ctx context.Context, write func(context.Context, *wire.Writer) error) *frameBody {
	ctx, stop := context.WithCancel(ctx)
	source, sink := io.Pipe()
	b := &frameBody{PipeReader: source, stop: stop, written: make(chan error, 1)}
	b.produce = func() {
		frames := wire.NewWriter(sink)
		err := write(ctx, frames)
		if err == nil {
			err = frames.Flush()
		}
		b.written <- err
		sink.CloseWithError(err)
	}
	return b
}

func (b *frameBody) Read(p []byte) (int, error) {
	b.once.Do(func() { go b.produce() })
	return b.PipeReader.Read(p)
}

// finish stops the writing, and returns its error.
func (b *frameBody) finish() (started bool, err error) {
	b.stop()
	_ = b.Close() // it never fails
	b.once.Do(func() { close(b.written) })
	err, started = <-b.written
	return started, err
}

func (p *proverClient) offer(ctx context.Context) (wire.Offer, error) {
	offer, err := exchange[wire.Offer](ctx, p, call{route: wire.RouteOffer})
	if ours := p.client.Oracle.Domain; err == nil && offer.Domain != ours {
		err = fmt.Errorf("the prover at %s uses the contract %s on chain %d, and this home %s on chain %d; use another prover, or change contract",
			p.url, offer.Contract, offer.ChainID, ours.Contract, ours.ChainID)
	}
	return offer, err
}

func (p *proverClient) held(ctx context.Context) (wire.Held, error) {
	return exchange[wire.Held](ctx, p, call{route: wire.RouteHeld})
}

func (p *proverClient) quote(ctx context.Context, ask wire.ExtensionRequest) (wire.Quote, error) {
	body, err := json.Marshal(ask)
	if err != nil {
		return wire.Quote{}, err
	}
	return exchange[wire.Quote](ctx, p, call{route: wire.RouteExtension, body: io.NopCloser(bytes.NewReader(body))})
}
