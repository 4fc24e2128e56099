package remote

import (
	"bytes"
	"context"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httptrace"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wire"
)

type pacedLink struct {
	net.Conn
	perByte time.Duration
	longest atomic.Int64
}

func (l *pacedLink) Write(p []byte) (int, error) {
	l.longest.Store(max(l.longest.Load(), int64(len(p))))
	if l.Conn != nil {
		return l.Conn.Write(p)
	}
	time.Sleep(time.Duration(len(p)) * l.perByte)
	return len(p), nil
}

func TestWritesAreLongOnlyAfterAQuickBody(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		link := new(pacedLink)
		conn := &bodyConn{Conn: link}
		for _, step := range []struct {
			size    int
			perByte time.Duration
			longest int64
		}{
			{longWrite, 0, shortWrite}, // the system's buffer can take so little at once on any link
			{wire.PartSize, time.Microsecond, shortWrite},
			{wire.PartSize, 8, shortWrite},
			{wire.PartSize, time.Microsecond, longWrite},
			{wire.PartSize, 8, shortWrite},
		} {
			link.perByte = step.perByte
			link.longest.Store(0)
			body := struct{ io.Reader }{bytes.NewReader(make([]byte, step.size))}
			check.Equal(t, "bytes sent", check.Must(conn.ReadFrom(body)), int64(step.size))
			check.Equal(t, "the longest write", link.longest.Load(), step.longest)
		}
	})
}

func TestATunedTransportSendsBodiesThroughItsConnections(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, req *http.Request) { _, _ = io.Copy(io.Discard, req.Body) }))
	defer server.Close()
	link := new(pacedLink)
	dial := func(ctx context.Context, network, address string) (_ net.Conn, err error) {
		link.Conn, err = new(net.Dialer).DialContext(ctx, network, address)
		return link, err
	}
	ctx := httptrace.WithClientTrace(t.Context(), &httptrace.ClientTrace{GotConn: func(got httptrace.GotConnInfo) {
		if conn, ok := got.Conn.(*bodyConn); ok {
			conn.quick = true
		}
	}})
	for _, transport := range []*http.Transport{{}, {DialContext: dial}} {
		tune(transport)
		req := check.Must(http.NewRequestWithContext(ctx, http.MethodPut, server.URL, bytes.NewReader(make([]byte, wire.PartSize))))
		reply, err := transport.RoundTrip(req)
		check.OK(err)
		check.OK(reply.Body.Close())
		transport.CloseIdleConnections()
	}
	check.Equal(t, "the longest write", link.longest.Load(), longWrite)
}
