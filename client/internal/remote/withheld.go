package remote

import (
	"net/http"
	"path"
	"strings"
	"sync/atomic"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/wire"
)

// ownerTransport asks as the deal's owner for the blocks that the prover's gateway
// withholds from the public.
type ownerTransport struct {
	prover *Prover
	next   http.RoundTripper
	// needed says that the gateway has withheld a block, so the rest need not be tried there.
	needed atomic.Bool
}

func (t *ownerTransport) RoundTrip(req *http.Request) (*http.Response, error) {
	folder, name := path.Split(req.URL.Path)
	id, err := cid.Decode(name)
	if err != nil || !strings.HasSuffix(folder, "/ipfs/") {
		return t.next.RoundTrip(req)
	}
	if !t.needed.Load() {
		resp, err := t.next.RoundTrip(req)
		if err != nil || resp.StatusCode != http.StatusGone {
			return resp, err
		}
		_ = resp.Body.Close() // the status says all
	}
	p := t.prover
	method, route := wire.RouteBlock.Of(id).For(p.hash, 0)
	signed, err := http.NewRequestWithContext(req.Context(), method, string(p.URL)+route, http.NoBody)
	if err != nil {
		return nil, err
	}
	header, err := p.authorize(method, route)
	if err != nil {
		return nil, err
	}
	signed.Header = req.Header.Clone()
	signed.Header.Set("Authorization", header)
	resp, err := t.next.RoundTrip(signed)
	if err == nil && resp.StatusCode == http.StatusOK {
		t.needed.Store(true)
	}
	return resp, err
}
