package server

import (
	"io"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/internal/stall"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// limitedListener turns connections over its limit away at once.
type limitedListener struct {
	net.Listener
	places chan struct{}
	plain  bool // a refusal can be put into words without TLS
}

func (l *limitedListener) Accept() (net.Conn, error) {
	for {
		conn, err := l.Listener.Accept()
		if err != nil {
			return nil, err
		}
		select {
		case l.places <- struct{}{}:
			return &countedConn{conn, sync.OnceFunc(func() { <-l.places })}, nil
		default:
		}
		if l.plain {
			// The socket's buffer is empty, so this does not block.
			_, _ = io.WriteString(conn, "HTTP/1.1 503 Service Unavailable\r\nRetry-After: 1\r\nConnection: close\r\nContent-Length: 0\r\n\r\n")
		}
		_ = conn.Close()
	}
}

type countedConn struct {
	net.Conn
	leave func()
}

func (c *countedConn) Close() error {
	c.leave()
	return c.Conn.Close()
}

// CloseWrite lets the server end its side first, so that a refusal reaches a
// client that is still sending.
func (c *countedConn) CloseWrite() error { return c.Conn.(*net.TCPConn).CloseWrite() }

// withProgress ends a request whose client stops sending or reading for idle.
// A fixed timeout would not do: an upload may rightly take hours.
func withProgress(next http.Handler, idle time.Duration) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		control := http.NewResponseController(w)
		_ = control.SetWriteDeadline(time.Time{}) // the last request's; only a closed connection refuses
		w.Header().Set("X-Content-Type-Options", "nosniff")
		if req.Body != http.NoBody {
			// The server reads on in a body that the handler left, and must not wait for ever.
			_ = control.SetReadDeadline(time.Now().Add(idle))
			req = req.WithContext(req.Context())
			req.Body = newProgressBody(req.Body, control, idle)
		}
		next.ServeHTTP(progressWriter{w, control, idle}, req)
	})
}

// progressBody ends when its client is too slow.
type progressBody struct {
	io.ReadCloser
	control *http.ResponseController
	idle    time.Duration
	timer   *stall.Timer
}

func newProgressBody(body io.ReadCloser, control *http.ResponseController, idle time.Duration) *progressBody {
	timer := stall.Start(wire.StallLimit(idle), func() { _ = control.SetReadDeadline(time.Now()) }) // which ends the read
	timer.Moved(0)
	return &progressBody{body, control, idle, timer}
}

// Read sets deadlines without looking at the outcome: the read reports a closed connection.
func (b *progressBody) Read(p []byte) (int, error) {
	_ = b.control.SetReadDeadline(time.Time{})
	b.timer.Wait()
	n, err := b.ReadCloser.Read(p)
	b.timer.Moved(n)
	if err == nil {
		_ = b.control.SetReadDeadline(time.Now().Add(b.idle)) // in case the handler leaves the rest
	}
	return n, err
}

type progressWriter struct {
	http.ResponseWriter
	control *http.ResponseController
	idle    time.Duration
}

// Write gives each part the idle time, and cuts parts that a client at half the least rate can take in that time.
func (w progressWriter) Write(p []byte) (written int, _ error) {
	most := max(64<<10, int(wire.StallLimit(w.idle).Rate*w.idle.Seconds()/2))
	for {
		_ = w.control.SetWriteDeadline(time.Now().Add(w.idle)) // the write reports a closed connection
		n, err := w.ResponseWriter.Write(p[written:min(len(p), written+most)])
		written += n
		if err != nil || written == len(p) {
			return written, err
		}
	}
}

func (w progressWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }
