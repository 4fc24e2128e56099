package gateway_test

import (
	"bytes"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/gateway/serve"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

func newClient(t testing.TB, url string) *gateway.Client {
	c, err := gateway.NewClient(url, nil)
	st.Check(t, err)
	return c
}

func TestClientReads(t *testing.T) {
	f, url, all := serveFolder(t)
	f.Write("empty", 0, st.Raw(nil))
	c := newClient(t, url+"/")
	for _, want := range append(all, st.Raw(nil)) {
		b, err := c.ReadBlock(t.Context(), want.Cid())
		st.Check(t, err)
		buf := make([]byte, len(want.RawData()))
		err = c.ReadUnverified(t.Context(), want.Cid(), buf)
		if err != nil || !bytes.Equal(b.RawData(), want.RawData()) || !bytes.Equal(buf, want.RawData()) {
			t.Errorf("block %s came back changed: %v", want.Cid(), err)
		}
	}
	for _, wrong := range []string{"", "localhost:80", "ftp://localhost", "http://"} {
		if _, err := gateway.NewClient(wrong, nil); err == nil {
			t.Errorf("the URL %q was accepted", wrong)
		}
	}
}

func TestClientJudgesAnswers(t *testing.T) {
	const good, notServed, unreached = "the block", "not served", "no whole answer"
	data := st.Bytes(1, 40_000)
	id := st.Raw(data).Cid()
	elsewhere := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("a redirect was followed") }))
	defer elsewhere.Close()
	stream := func(w http.ResponseWriter, p []byte) bool {
		_, err := w.Write(p)
		return err == nil && http.NewResponseController(w).Flush() == nil
	}
	var requests atomic.Int64
	for name, c := range map[string]struct {
		want   string
		answer http.HandlerFunc
	}{
		"no length given": {good, func(w http.ResponseWriter, _ *http.Request) { stream(w, data) }},
		"busy at first": {good, func(w http.ResponseWriter, _ *http.Request) {
			if requests.Add(1) < 3 {
				w.WriteHeader(http.StatusTooManyRequests)
			}
			stream(w, data)
		}},
		"moved on the same host": {good, func(w http.ResponseWriter, r *http.Request) {
			if r.URL.Path != "/moved" {
				http.Redirect(w, r, "/moved", http.StatusFound)
			}
			stream(w, data)
		}},
		"not found":   {notServed, http.NotFound},
		"wrong bytes": {notServed, func(w http.ResponseWriter, _ *http.Request) { stream(w, data[1:]) }},
		"no end": {notServed, func(w http.ResponseWriter, _ *http.Request) {
			for more := true; more; {
				more = stream(w, data)
			}
		}},
		"a huge length":  {notServed, func(w http.ResponseWriter, _ *http.Request) { w.Header().Set("Content-Length", "99999999999") }},
		"another host":   {notServed, http.RedirectHandler(elsewhere.URL, http.StatusFound).ServeHTTP},
		"round in rings": {notServed, http.RedirectHandler("/again", http.StatusFound).ServeHTTP},
		"silence":        {unreached, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }},
		"a trickle": {unreached, func(w http.ResponseWriter, _ *http.Request) {
			for stream(w, data[:1]) {
				time.Sleep(20 * time.Millisecond)
			}
		}},
		"a broken connection": {unreached, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", fmt.Sprint(len(data)))
			stream(w, data[:100])
		}},
	} {
		server := httptest.NewServer(c.answer)
		client := newClient(t, server.URL)
		if c.want == unreached {
			client.StallTimeout = 200 * time.Millisecond
		}
		_, err := client.ReadBlock(t.Context(), id)
		errInto := client.ReadUnverified(t.Context(), id, make([]byte, len(data)))
		for _, err := range []error{err, errInto} {
			got := good
			if errors.Is(err, gateway.ErrNotServed) {
				got = notServed
			} else if err != nil {
				got = unreached
			}
			if got != c.want || (err != nil && !strings.Contains(err.Error(), id.String())) {
				t.Errorf("%s counts as %q, want %q: %v", name, got, c.want, err)
			}
		}
		server.Close()
	}
}

func BenchmarkFetch(b *testing.B) {
	f, block := st.New(b, st.Folder(b)), st.Raw(st.Bytes(1, 256<<10))
	f.Write("deal", 0, block)
	server := httptest.NewServer(serve.Handler(f.Blockstore()))
	defer server.Close()
	c, buf := newClient(b, server.URL), make([]byte, 256<<10)
	b.SetBytes(int64(len(buf)))
	for b.Loop() {
		st.Check(b, c.ReadUnverified(b.Context(), block.Cid(), buf))
	}
}
