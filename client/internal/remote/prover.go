// Package remote is the HTTP client of a prover. It checks the form of a reply,
// and leaves its meaning to the caller.
package remote

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/gateway"
)

// Dialer is what all of an owner's requests to provers have in common.
type Dialer struct {
	HTTP    *http.Client
	Guarded *http.Client // for listed provers; nil if they may be anywhere
	Wallet  *wallet.Wallet
	Domain  deal.Domain
	Timeout units.Duration // for a prover's silence
}

// Prover speaks to the prover of one deal.
type Prover struct {
	URL     units.URL
	Gateway *gateway.Client

	dialer Dialer
	hash   common.Hash
	signed atomic.Pointer[credential] // the last
}

// Reach returns the prover at a URL, for the deal with a hash. It sends nothing yet.
func (d Dialer) Reach(at units.URL, hash common.Hash) (*Prover, error) {
	p, web := &Prover{URL: at, dialer: d, hash: hash}, *d.HTTP
	web.Transport = gatewayTransport{d, &ownerTransport{prover: p, next: cmp.Or(web.Transport, http.DefaultTransport)}}
	blocks, err := gateway.NewClient(string(at), &web)
	if err != nil {
		return nil, fmt.Errorf("the prover's URL is not usable: %w", err)
	}
	blocks.StallTimeout = d.Timeout.Std()
	p.Gateway = blocks
	blocks.Patience = p.Patience().For
	return p, nil
}

// Offer returns the terms on which the prover takes deals.
func (p *Prover) Offer(ctx context.Context) (wire.Offer, error) {
	ask := call{route: wire.RouteOffer}
	if p.dialer.Wallet != nil { // so that the offer can say that it is not for us
		ask.query = "?owner=" + p.dialer.Wallet.Address().Hex()
	}
	offer, err := exchange[wire.Offer](ctx, p, ask)
	if ours := p.dialer.Domain; err == nil && offer.Domain != ours {
		err = fmt.Errorf("the prover at %s uses the contract %s on chain %d, and this home %s on chain %d; use another prover, or change contract",
			p.URL, offer.Contract, offer.ChainID, ours.Contract, ours.ChainID)
	}
	return offer, err
}

// Version returns the version that the prover says it has, unchecked.
func (p *Prover) Version(ctx context.Context) (wire.Commit, error) {
	return exchange[wire.Commit](ctx, p, call{route: wire.RouteVersion})
}

// Quote asks the prover to sign an extension.
func (p *Prover) Quote(ctx context.Context, ask wire.ExtensionRequest) (wire.Quote, error) {
	body, err := json.Marshal(ask)
	if err != nil {
		return wire.Quote{}, err
	}
	return exchange[wire.Quote](ctx, p, call{route: wire.RouteExtension, content: body})
}

// Pieces opens the stream of a range of a version's pieces.
func (p *Prover) Pieces(ctx context.Context, version deal.Sequence, pieces merkle.Span) (body io.ReadCloser, err error) {
	err = p.dialer.persist(ctx, func() (err error) {
		body, err = p.do(ctx, call{route: wire.RoutePieces, sequence: version, query: fmt.Sprintf("?first=%d&end=%d", pieces.First, pieces.End)})
		return err
	})
	return body, changedOnConflict(err)
}

func changedOnConflict(err error) error {
	if refusedWith(err, http.StatusConflict) {
		return fault.ErrChanged
	}
	return err
}

// ErrNoRoute means that whatever answers at the URL does not know the request.
var ErrNoRoute = errors.New("the prover does not know the request")

// Audit asks off the chain for the answer to a point, and returns it unchecked.
func (p *Prover) Audit(ctx context.Context, version deal.Sequence, point dpor.Point, thinking time.Duration) (wire.Answer, error) {
	answer, err := exchange[wire.Answer](ctx, p, call{route: wire.RouteAudit.At(point), sequence: version, thinking: thinking, longest: wire.MaxAnswer})
	switch {
	case lacksRoute(err):
		return answer, ErrNoRoute
	case refusedWith(err, http.StatusTooManyRequests):
		return answer, fault.As(fault.ErrTooSoon, err)
	}
	return answer, changedOnConflict(err)
}

// Scrub asks the prover which blocks it has lost.
func (p *Prover) Scrub(ctx context.Context, thinking time.Duration) (wire.Scrub, error) {
	return exchange[wire.Scrub](ctx, p, call{route: wire.RouteScrub, thinking: thinking})
}

// GatewayError sorts a gateway's error into the prover's faults and the rest.
func (p *Prover) GatewayError(ctx context.Context, err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, gateway.ErrNotServed) && !errors.Is(err, gateway.ErrRefused):
		return fault.Prover(err)
	}
	return p.unreachable(ctx, err)
}
