package remote

import (
	"cmp"
	"context"
	"crypto/rand"
	"net/http"
	"net/url"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/netguard"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Listed returns the dialer for a prover whose URL came from the contract's list, and so from a stranger.
func (d Dialer) Listed() Dialer {
	d.HTTP = cmp.Or(d.Guarded, d.HTTP)
	return d
}

// Close ends the connections that are not in use.
func (d Dialer) Close() {
	d.HTTP.CloseIdleConnections()
	d.Listed().HTTP.CloseIdleConnections()
}

// Guarded returns a client like web, which is from [NewHTTPClient], that reaches public
// addresses alone. If all of the chain's endpoints are private, its provers may be too.
func Guarded(web *http.Client, guard netguard.Guard, chain units.URLs) *http.Client {
	if transport, ok := web.Transport.(*http.Transport); ok {
		guard.TLS = transport.TLSClientConfig
	}
	guard.Tune = tune
	guarded := *web
	guarded.Transport = &guardedTransport{guard: guard, chain: chain, open: web.Transport, public: guard.Public()}
	return &guarded
}

// guardedTransport looks up the chain's endpoints at its first request, so that other commands need not.
type guardedTransport struct {
	guard        netguard.Guard
	chain        units.URLs
	open, public http.RoundTripper

	mu     sync.Mutex
	chosen http.RoundTripper
}

func (t *guardedTransport) RoundTrip(req *http.Request) (*http.Response, error) {
	return t.choose(req.Context()).RoundTrip(req)
}

func (t *guardedTransport) CloseIdleConnections() {
	(&http.Client{Transport: t.public}).CloseIdleConnections()
}

func (t *guardedTransport) choose(ctx context.Context) http.RoundTripper {
	t.mu.Lock()
	chosen := t.chosen
	t.mu.Unlock()
	if chosen != nil {
		return chosen
	}
	private, err := t.privateChain(ctx)
	if err != nil { // the next request looks again
		return t.public
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	t.chosen = t.public
	if private {
		t.chosen = t.open
	}
	return t.chosen
}

func (t *guardedTransport) privateChain(ctx context.Context) (private bool, err error) {
	for _, endpoint := range t.chain.List() {
		parsed, err := url.Parse(string(endpoint))
		if err != nil {
			return false, err
		}
		if private, err = t.guard.Private(ctx, parsed.Hostname()); !private {
			return false, err
		}
	}
	return private, nil
}

// SignedOffer asks once for the offer at a URL, and returns it if the account that it names has just signed it.
func (d Dialer) SignedOffer(ctx context.Context, at units.URL) (wire.Offer, error) {
	var nonce common.Hash
	_, _ = rand.Read(nonce[:]) // it never fails
	ask := call{route: wire.RouteSignedOffer, query: "?nonce=" + nonce.Hex(), longest: wire.MaxSignedOffer}
	if d.Wallet != nil { // so that the offer can say that it is not for us
		ask.query += "&owner=" + d.Wallet.Address().Hex()
	}
	signed, err := exchangeOnce[wire.SignedOffer](ctx, &Prover{URL: at, dialer: d}, ask)
	if err != nil {
		return wire.Offer{}, err
	}
	return signed.Open(d.Domain, nonce)
}
