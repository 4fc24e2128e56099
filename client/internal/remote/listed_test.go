package remote

import (
	"context"
	"encoding/json"
	"encoding/pem"
	"errors"
	"net"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/netguard"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// street has one server, on loopback. Its resolver is a table, and every connection
// goes to that server, whatever address was asked for.
type street struct {
	server *httptest.Server
	caFile string
	names  map[string]string
	dials  atomic.Int32
}

const (
	outside = "8.8.8.8"
	inside  = "10.1.2.3"
	// stranger has the name in the certificate of package httptest.
	stranger units.URL = "https://example.com"
)

func newStreet(t *testing.T, handler http.HandlerFunc) *street {
	s := &street{server: httptest.NewTLSServer(handler), caFile: filepath.Join(t.TempDir(), "ca.pem")}
	t.Cleanup(s.server.Close)
	s.names = map[string]string{"example.com": outside, "node.test": outside, "home.test": inside}
	check.OK(os.WriteFile(s.caFile, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: s.server.Certificate().Raw}), 0o600))
	return s
}

func (s *street) lookup(_ context.Context, _, host string) ([]netip.Addr, error) {
	address, err := netip.ParseAddr(s.names[host])
	if err != nil {
		return nil, errors.New("no such host")
	}
	return []netip.Addr{address}, nil
}

func (s *street) dial(ctx context.Context, network, _ string) (net.Conn, error) {
	s.dials.Add(1)
	return new(net.Dialer).DialContext(ctx, network, s.server.Listener.Addr().String())
}

func (s *street) dialer(t *testing.T, chain units.URLs) Dialer {
	web, direct := check.Must(NewHTTPClient(s.caFile)), http.ProxyURL((*url.URL)(nil))
	web.Transport.(*http.Transport).DialContext, web.Transport.(*http.Transport).Proxy = s.dial, direct
	guarded := Guarded(web, netguard.Guard{Lookup: s.lookup, Dial: s.dial, Proxy: direct}, chain)
	d := Dialer{HTTP: web, Guarded: guarded, Wallet: check.Must(wallet.Generate()), Timeout: units.Minute}
	t.Cleanup(d.Close)
	return d
}

func signing() http.HandlerFunc {
	key := check.Must(wallet.Generate())
	return func(w http.ResponseWriter, req *http.Request) {
		offer := wire.Offer{Format: wire.Format, Prover: key.Address()}
		check.OK(json.NewEncoder(w).Encode(check.Must(wire.SignOffer(key, offer, common.HexToHash(req.URL.Query().Get("nonce"))))))
	}
}

func TestAListedProverIsPrivateOnlyIfTheChainIs(t *testing.T) {
	for _, c := range []struct {
		chain  units.URLs
		prover string
		want   error
	}{
		{"https://node.test", outside, nil},
		{"https://node.test", inside, netguard.ErrPrivate},
		{"https://node.test", "127.0.0.1", netguard.ErrPrivate},
		{"https://node.test", "::ffff:" + inside, netguard.ErrPrivate},
		{"https://unknown.test", inside, netguard.ErrPrivate},
		{"http://home.test, https://node.test", inside, netguard.ErrPrivate},
		{"", inside, netguard.ErrPrivate},
		{"http://home.test", inside, nil},
		{"ws://127.0.0.1:8546", inside, nil},
	} {
		s, what := newStreet(t, signing()), string(c.chain)+" and "+c.prover
		s.names["example.com"] = c.prover
		d := s.dialer(t, c.chain)
		_, err := d.Listed().SignedOffer(t.Context(), stranger)
		check.Is(t, what, err, c.want)
		check.Equal(t, "dialled with "+what, s.dials.Load() > 0, c.want == nil)
		_, err = d.SignedOffer(t.Context(), stranger)
		check.Is(t, "the owner's own choice with "+what, err, nil)
	}
}

func TestTheGuardHoldsWhenANameMovesLater(t *testing.T) {
	s := newStreet(t, signing())
	d := s.dialer(t, "https://node.test").Listed()
	check.Must(d.SignedOffer(t.Context(), stranger))
	d.Close()
	s.names["example.com"] = inside
	_, err := check.Must(d.Reach(stranger, common.Hash{})).Version(t.Context())
	check.Says(t, "a deal's request", err, "allow_private_provers")
	check.Equal(t, "worth another try", Passing(err), false)
	check.Equal(t, "connections", s.dials.Load(), 1)
}

func TestAListedURLGetsOneRequestAndNoCredential(t *testing.T) {
	for what, answer := range map[string]http.HandlerFunc{
		"a redirect": func(w http.ResponseWriter, req *http.Request) { http.Redirect(w, req, "/elsewhere", http.StatusFound) },
		"a busy one": func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) },
		"a long reply": func(w http.ResponseWriter, req *http.Request) {
			check.Must(w.Write([]byte(strings.Repeat(" ", wire.MaxSignedOffer))))
			signing()(w, req)
		},
		"a reply to another nonce": func(w http.ResponseWriter, req *http.Request) {
			req.URL.RawQuery = ""
			signing()(w, req)
		},
	} {
		var requests atomic.Int32
		s := newStreet(t, func(w http.ResponseWriter, req *http.Request) {
			requests.Add(1)
			check.Equal(t, "credential", req.Header.Get("Authorization"), "")
			answer(w, req)
		})
		_, err := s.dialer(t, "https://node.test").Listed().SignedOffer(t.Context(), stranger)
		check.Equal(t, "refusal of "+what, err != nil, true)
		check.Equal(t, "requests to "+what, requests.Load(), 1)
	}
}
