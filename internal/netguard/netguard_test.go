package netguard

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"slices"
	"strings"
	"sync"
	"testing"
)

func TestWhichAddressesArePublic(t *testing.T) {
	for want, list := range map[bool]string{
		true: "1.2.3.4 100.128.0.1 172.32.0.1 223.1.1.1 2600::1 ::ffff:1.2.3.4 64:ff9b::1.2.3.4",
		false: `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.9.9.9 169.254.1.1 172.31.0.1 192.0.0.8 192.168.1.1 198.19.0.1 224.0.0.1 255.255.255.255
			:: ::1 ::1.2.3.4 ::ffff:10.0.0.1 ::ffff:0:10.0.0.1 64:ff9b::10.0.0.1 64:ff9b:1::1.2.3.4 2001::1 2002:a00:1:: fd00::1 fe80::1 fe80::1%eth0 2600::1%eth0 fec0::1 ff02::1`,
	} {
		for text := range strings.FieldsSeq(list) {
			if public(netip.MustParseAddr(text)) != want {
				t.Errorf("%s: public should be %t", text, want)
			}
		}
	}
}

// A world is a made-up network. Whatever address is dialled, the connection goes to a
// server of the test's on loopback, which redirects to the URL in its query.
type world struct {
	Guard
	mu      sync.Mutex
	names   map[string][]string // the answer to each lookup in turn; the last one stays
	reached []string            // directly, or through the proxy
}

func (w *world) note(address string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.reached = append(w.reached, address)
}

func newWorld(t *testing.T) *world {
	w := &world{names: map[string][]string{
		"example.com": {"1.2.3.4"}, "cdn.example.com": {"2600::1 1.2.3.5"}, "lan.example.com": {"10.0.0.1"}, "localhost": {"127.0.0.1"},
		"mixed.example.com": {"10.0.0.2 1.2.3.6"}, "fickle.example.com": {"1.2.3.7", "10.0.0.3"}, "half.example.com": {"1.9.9.9 1.2.3.8"},
		"proxy.example.com": {"10.0.0.8"},
	}}
	redirect := http.HandlerFunc(func(out http.ResponseWriter, req *http.Request) {
		if to := req.URL.Query().Get("to"); to != "" {
			http.Redirect(out, req, to, http.StatusFound)
		}
	})
	plain, secure := httptest.NewServer(redirect), httptest.NewTLSServer(redirect)
	tunnel := http.HandlerFunc(func(out http.ResponseWriter, req *http.Request) {
		w.note("via " + req.Host)
		if req.Method != http.MethodConnect {
			redirect(out, req)
			return
		}
		far, err := net.Dial("tcp", secure.Listener.Addr().String())
		near, _, errNear := http.NewResponseController(out).Hijack()
		if err != nil || errNear != nil {
			t.Error(err, errNear)
			return
		}
		defer near.Close()
		_, _ = io.WriteString(near, "HTTP/1.1 200 OK\r\n\r\n")
		go func() { _, _ = io.Copy(far, near); far.Close() }()
		_, _ = io.Copy(near, far)
	})
	ports := map[string]*httptest.Server{"80": plain, "443": secure, "3128": httptest.NewServer(tunnel), "3129": httptest.NewTLSServer(tunnel)}
	for _, server := range ports {
		t.Cleanup(server.Close)
	}
	w.TLS = secure.Client().Transport.(*http.Transport).TLSClientConfig
	w.Proxy = http.ProxyURL(nil)
	w.Lookup = func(_ context.Context, _, host string) (found []netip.Addr, _ error) {
		w.mu.Lock()
		defer w.mu.Unlock()
		answers := w.names[host]
		if answers == nil {
			return nil, errors.New("no such host")
		}
		w.names[host] = answers[min(1, len(answers)-1):]
		for text := range strings.FieldsSeq(answers[0]) {
			found = append(found, netip.MustParseAddr(text))
		}
		return found, nil
	}
	w.Dial = func(ctx context.Context, _, address string) (net.Conn, error) {
		host, port, _ := net.SplitHostPort(address)
		if host == "1.9.9.9" { // it never answers
			<-ctx.Done()
			return nil, ctx.Err()
		}
		if len(port) < 4 {
			w.note(host)
		}
		return net.Dial("tcp", ports[port].Listener.Addr().String())
	}
	return w
}

// follow asks for the first URL, which redirects to the second, and so on.
func follow(transport http.RoundTripper, hops []string) error {
	target := hops[len(hops)-1]
	for _, hop := range slices.Backward(hops[:len(hops)-1]) {
		target = hop + "/?to=" + url.QueryEscape(target)
	}
	resp, err := (&http.Client{Transport: transport}).Get(target)
	if err != nil {
		return err
	}
	return resp.Body.Close()
}

func TestWhereRequestsMayGo(t *testing.T) {
	const proxy, secureProxy = "http://proxy.example.com:3128", "https://proxy.example.com:3129"
	for name, c := range map[string]struct {
		hops, proxy, reached string
		stranger, refused    bool
	}{
		"public to public":      {hops: "https://example.com https://cdn.example.com", reached: "1.2.3.4,2600::1"},
		"public to a name":      {hops: "https://example.com https://lan.example.com", reached: "1.2.3.4", refused: true},
		"public to an address":  {hops: "http://example.com http://[::ffff:10.0.0.1]", reached: "1.2.3.4", refused: true},
		"public to localhost":   {hops: "http://example.com http://a.ipfs.localhost", reached: "1.2.3.4", refused: true},
		"public to both kinds":  {hops: "http://example.com http://mixed.example.com", reached: "1.2.3.4,1.2.3.6"},
		"a name that changes":   {hops: "http://fickle.example.com http://fickle.example.com", reached: "1.2.3.7", refused: true},
		"private to private":    {hops: "https://lan.example.com http://10.0.0.9 http://a.ipfs.localhost", reached: "10.0.0.1,10.0.0.9,127.0.0.1"},
		"out and back in":       {hops: "http://lan.example.com http://example.com http://lan.example.com", reached: "10.0.0.1,1.2.3.4", refused: true},
		"a dead first address":  {hops: "http://half.example.com", reached: "1.2.3.8"},
		"a stranger's public":   {hops: "http://fickle.example.com", stranger: true, reached: "1.2.3.7"},
		"a stranger's private":  {hops: "http://lan.example.com", stranger: true, refused: true},
		"proxied":               {hops: "https://example.com https://cdn.example.com", proxy: proxy, reached: "via example.com:443,via 1.2.3.5:443"},
		"proxied over TLS":      {hops: "https://fickle.example.com", proxy: secureProxy, stranger: true, reached: "via 1.2.3.7:443"},
		"proxied to private":    {hops: "https://example.com https://lan.example.com", proxy: proxy, reached: "via example.com:443", refused: true},
		"proxied to plain HTTP": {hops: "http://example.com http://cdn.example.com", proxy: proxy, reached: "via example.com", refused: true},
		"proxied among private": {hops: "http://10.0.0.1 http://10.0.0.9", proxy: proxy, reached: "via 10.0.0.1,via 10.0.0.9"},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t)
			if c.proxy != "" {
				w.Proxy = func(*http.Request) (*url.URL, error) { return url.Parse(c.proxy) }
			}
			transport := w.Redirects()
			if c.stranger {
				transport = w.Public()
			}
			err := follow(transport, strings.Fields(c.hops))
			w.mu.Lock()
			defer w.mu.Unlock()
			if got := strings.Join(w.reached, ","); got != c.reached || errors.Is(err, ErrPrivate) != c.refused || (err != nil) != c.refused {
				t.Errorf("reached %q, want %q; the error is %v", got, c.reached, err)
			}
		})
	}
}
