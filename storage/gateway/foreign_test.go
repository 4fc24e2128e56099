package gateway

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/netguard"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

var wanted = st.Raw([]byte("a block"))

// inMemory is a transport without a network, so that it can run on a fake clock.
type inMemory http.HandlerFunc

func (h inMemory) RoundTrip(req *http.Request) (*http.Response, error) {
	reply := httptest.NewRecorder()
	h(reply, req)
	return reply.Result(), nil
}

// scripted gives each answer in turn, as "STATUS RETRY-AFTER", and then the block.
func scripted(t *testing.T, answers ...string) (c *Client, asked *[]time.Duration) {
	var mu sync.Mutex
	asked, start := new([]time.Duration), time.Now()
	c, err := newForeignClient("https://example.com", inMemory(func(w http.ResponseWriter, _ *http.Request) {
		mu.Lock()
		defer mu.Unlock()
		if n := len(*asked); n < len(answers) {
			var status int
			_, _ = fmt.Sscan(answers[n], &status)
			w.Header().Set("Retry-After", strings.TrimSpace(answers[n][3:]))
			w.Header().Set("Date", "Tue, 01 Jan 2030 00:00:00 GMT")
			w.WriteHeader(status)
		}
		*asked = append(*asked, time.Since(start))
		_, _ = w.Write(wanted.RawData())
	}))
	st.Check(t, err)
	return c, asked
}

func TestAForeignGatewayIsAskedAgainWhenItSays(t *testing.T) {
	const s = time.Second
	for name, c := range map[string]struct {
		answers     string
		requests    int
		least, most time.Duration
		failure     string
	}{
		"seconds":           {"429 30", 2, 30 * s, 30 * s, ""},
		"a date":            {"503 Tue, 01 Jan 2030 00:00:45 GMT", 2, 45 * s, 45 * s, ""},
		"a date that is by": {"429 Mon, 31 Dec 2029 00:00:00 GMT", 2, s / 4, s, ""},
		"rubbish":           {"429 -5", 2, s / 4, s, ""},
		"bad gateways":      {"504;502 20", 3, 20 * s, 21 * s, ""},
		"a long rate limit": {strings.Repeat("429 20;", 9) + "503 20", 11, 200 * s, 200 * s, ""},
		"one without end":   {strings.Repeat("429 60;", 9) + "429", 6, 300 * s, 300 * s, "try again in 1m0s"},
		"too long a wait":   {"429 99999999999999999999", 1, 0, 0, "try again in"},
		"only timeouts":     {"504;504;504;504;504", 5, 5 * s, 10 * s, "504 Gateway Timeout, 5 times"},
		"not found":         {"404 1", 1, 0, 0, "404"},
		"blocked":           {"451", 1, 0, 0, "451"},
	} {
		synctest.Test(t, func(t *testing.T) {
			client, asked := scripted(t, strings.Split(c.answers, ";")...)
			start := time.Now()
			_, err := client.ReadBlock(t.Context(), wanted.Cid())
			took := time.Since(start)
			if (err == nil) != (c.failure == "") || !strings.Contains(fmt.Sprint(err), c.failure) || len(*asked) != c.requests || took < c.least || took > c.most {
				t.Errorf("%s: requests at %v, and after %v the error %v", name, *asked, took, err)
			}
		})
	}
}

func TestAPauseHoldsBackEveryRequestOnlyIfTheGatewayIsBusy(t *testing.T) {
	for answer, want := range map[string]string{"429 30": "[0s 30s 30s]", "503 30": "[0s 30s 30s]", "504 30": "[0s 1s 30s]"} {
		synctest.Test(t, func(t *testing.T) {
			client, asked := scripted(t, answer)
			var both sync.WaitGroup
			for range 2 {
				both.Go(func() { _, _ = client.ReadBlock(t.Context(), wanted.Cid()) })
				time.Sleep(time.Second)
			}
			both.Wait()
			if fmt.Sprint(*asked) != want {
				t.Errorf("after %s, requests came at %v", answer, *asked)
			}
		})
	}
}

func TestAForeignGatewaysRedirects(t *testing.T) {
	var location string
	handler := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Host == "example.com" {
			if _, password, _ := r.BasicAuth(); password != "secret" || r.URL.Path == "/ipfs/"+wanted.Cid().String() && r.URL.RawQuery != "format=raw&token=secret" {
				t.Errorf("the gateway was asked for %s with the password %q", r.URL, password)
			}
			w.Header().Set("Location", location)
			w.WriteHeader(http.StatusMovedPermanently)
			return
		}
		_, _, signedIn := r.BasicAuth()
		if signedIn != strings.Contains(r.Host, ".ipfs.") || strings.Contains(fmt.Sprint(r.URL, r.Header), "secret") || r.Header.Get("Accept") != rawType {
			t.Errorf("%s was asked for %s with %v", r.Host, r.URL, r.Header)
		}
		_, _ = w.Write(wanted.RawData())
	})
	server := httptest.NewTLSServer(handler)
	defer server.Close()
	guard := netguard.Guard{ // All names and addresses lead to the server above.
		Proxy: http.ProxyURL(nil), TLS: server.Client().Transport.(*http.Transport).TLSClientConfig,
		Lookup: func(context.Context, string, string) ([]netip.Addr, error) {
			return []netip.Addr{netip.MustParseAddr("1.2.3.4")}, nil
		},
		Dial: func(context.Context, string, string) (net.Conn, error) {
			return net.Dial("tcp", server.Listener.Addr().String())
		},
	}
	guard.TLS.InsecureSkipVerify = true // its certificate has no name as deep as a subdomain gateway's
	for to, failure := range map[string]string{
		"https://cdn.example.com/block": "", "https://" + wanted.Cid().String() + ".ipfs.example.com/?format=raw": "",
		"https://example.com/again": "more than 5 times", "http://cdn.example.com": "not HTTPS", "file:///block": "not HTTPS",
		"https://10.0.0.1/?token=secret": "not known to be a public address", "https://%zz/?token=secret": "not a URL",
	} {
		location = to
		client, err := newForeignClient("https://me:secret@example.com?token=secret", guard.Redirects())
		st.Check(t, err)
		_, err = client.ReadBlock(t.Context(), wanted.Cid())
		if text := fmt.Sprint(err); errors.Is(err, ErrRefused) != (failure != "") || (err == nil) != (failure == "") || !strings.Contains(text, failure) || strings.Contains(text, "secret") {
			t.Errorf("a redirect to %s: %v", to, err)
		}
	}
}

func FuzzRetryAfter(f *testing.F) {
	f.Add("120", "")
	f.Add("Fri, 31 Dec 9999 23:59:59 GMT", "Mon, 01 Jan 0001 00:00:00 GMT")
	f.Fuzz(func(t *testing.T, after, date string) {
		if wait := retryAfter(http.Header{"Retry-After": {after}, "Date": {date}}); wait < 0 {
			t.Errorf("a wait of %v", wait)
		}
	})
}
